// The linear relaxation of choosing routes that cover each school once, by the revised simplex method.
// Its prices say what each school is worth, and any prices give a true bound, so it may end early.

/** A route: 1 in each of `rows`, and in the last row its use of the unevenness that a plan may have. */
export interface Entry {
  readonly cost: number;
  readonly rows: readonly number[];
  readonly use: number;
}

export const TOLERANCE = 1e-7;
const MOST_PIVOTS = 300;

/** There is a row for each need, and a last one in which a plan's uses add up to 1 at most. */
export class Relaxation {
  readonly prices: Float64Array;
  private readonly inverse: Float64Array[];
  private readonly amounts: number[];
  /** The first takes up what is left of the last row. */
  private readonly pool: Entry[] = [{ cost: 0, rows: [], use: 1 }];

  /** Starts from a stand-in for each need, at a cost that no real column has. */
  constructor(needs: readonly number[], standInCost: number) {
    const all = [...needs, 1];
    this.prices = Float64Array.from(all, (_, row) => (row < needs.length ? standInCost : 0));
    this.inverse = all.map((_, row) => Float64Array.from(all, (_, other) => +(row === other)));
    // Needs that all differ a little keep the method from stalling.
    this.amounts = all.map((need, row) => need + 1e-5 * Math.sqrt(row + 1));
  }

  /** The price of the whole of the last row. */
  get usePrice(): number {
    return Math.min(0, this.prices[this.prices.length - 1]);
  }

  /** Brings in the best entry, again and again, until none lowers the cost. Answers how many it priced. */
  improveWith(entries: readonly Entry[]): number {
    this.pool.push(...entries);
    for (let pivot = 0; pivot < MOST_PIVOTS; pivot++) {
      let best: Entry | undefined;
      let least = -TOLERANCE;
      for (const entry of this.pool) {
        const extra = entry.cost - times(this.prices, entry);
        if (extra < least) [best, least] = [entry, extra];
      }
      if (!best) return pivot * this.pool.length;
      this.bringIn(best, least);
    }
    return MOST_PIVOTS * this.pool.length;
  }

  private bringIn(entry: Entry, extra: number): void {
    const { inverse, amounts, prices } = this;
    const steps = inverse.map((line) => times(line, entry));
    const ratios = steps.map((step, at) => (step > TOLERANCE ? amounts[at] / step : Infinity));
    const ratio = Math.min(...ratios);
    if (ratio === Infinity) return;
    const out = ratios.indexOf(ratio);
    const line = inverse[out].map((value) => value / steps[out]);
    steps.forEach((step, at) => {
      amounts[at] = at === out ? ratio : amounts[at] - step * ratio;
      for (let i = 0; i < line.length; i++) inverse[at][i] -= step * line[i];
      prices[at] += extra * line[at];
    });
    inverse[out] = line;
  }
}

function times(line: Float64Array, { rows, use }: Entry): number {
  let total = use * line[line.length - 1];
  for (const row of rows) total += line[row];
  return total;
}
