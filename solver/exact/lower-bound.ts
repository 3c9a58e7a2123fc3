// A bound on the cost of plans, from the prices that the relaxation puts on the schools.
import { sum } from '../model/instance.ts';
import { sumsBySet, type Columns } from './columns.ts';
import { Relaxation, TOLERANCE, type Entry } from './relaxation.ts';
import { lowestBit } from './route-order.ts';

/** A plan costs at least `least` plus the `extras` of its columns, and no extra is below 0. */
export interface LowerBound {
  readonly least: number;
  readonly extras: Float64Array;
}

/** What a column uses of the unevenness that is allowed. The uses of a plan add up to 1 at most. */
type Use = (column: number) => number;

const MOST_PASSES = 40;
/** The price of a set is looked up in two halves, whose tables are quick to fill. */
const HALF_BITS = 10;

/** For plans of the columns in `list` alone. All other extras are Infinity. */
export function lowerBoundOf(
  columns: Columns,
  list: Int32Array,
  useOf: Use,
  extras: Float64Array = new Float64Array(columns.costs.length),
): LowerBound {
  const { schools, everyone, types, costs } = columns;
  const needs = [...Array<number>(schools).fill(1), ...types.map(({ length }) => length)];
  const dearest = list.reduce((most, column) => Math.max(most, costs[column]), 1);
  const relaxation = new Relaxation(needs, 2 * dearest);
  const { prices } = relaxation;
  const uses = Float64Array.from(list, useOf);
  const entryAt = (at: number): Entry => {
    const rows = [schools + (list[at] >> schools)];
    for (let set = list[at] & everyone; set !== 0; set &= set - 1) rows.push(lowestBit(set));
    return { cost: costs[list[at]], rows, use: uses[at] };
  };

  extras.fill(Infinity);
  const lows = new Float64Array(1 << Math.min(schools, HALF_BITS));
  const highs = new Float64Array(1 << Math.max(0, schools - HALF_BITS));
  for (let pass = 1; ; pass++) {
    sumsBySet(prices, lows);
    sumsBySet(prices.subarray(HALF_BITS), highs);
    const perUse = relaxation.usePrice;
    // The best column for each pair of a lowest and a highest school, which makes them differ.
    const best = new Int32Array(schools * schools).fill(-1);
    for (let at = 0; at < list.length; at++) {
      const column = list[at];
      const set = column & everyone;
      const price = lows[set & (lows.length - 1)] + highs[set >> HALF_BITS];
      const extra =
        costs[column] - price - prices[schools + (column >> schools)] - perUse * uses[at];
      extras[column] = extra;
      if (extra > -TOLERANCE) continue;
      const pair = lowestBit(set) * schools + 31 - Math.clz32(set);
      if (best[pair] < 0 || extra < extras[list[best[pair]]]) best[pair] = at;
    }
    const news = best.filter((at) => at >= 0);
    if (news.length === 0 || pass === MOST_PASSES) break;
    relaxation.improveWith(Array.from(news, entryAt));
  }

  const lowest = list.reduce((least, column) => Math.min(least, extras[column]), 0);
  for (const column of list) extras[column] -= lowest;
  const covered = sum(needs.map((need, row) => need * prices[row]));
  return { least: covered + relaxation.usePrice + lowest * sum(needs.slice(schools)), extras };
}
