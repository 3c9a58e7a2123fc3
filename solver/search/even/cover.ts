// The pooled routes that cover each stop once with the least extra, by depth-first search.
import { lowestBit } from '../../exact/route-order.ts';
import type { PooledRoute } from './route-pool.ts';

export class Cover {
  /** Routes looked at so far. */
  work = 0;
  best: PooledRoute[] | undefined;
  private mostExtra = NaN;
  private mostWork = NaN;
  private readonly chosen: number[] = [];
  private readonly routes: readonly PooledRoute[];
  private readonly stops: number;
  private readonly lows: Int32Array;
  private readonly highs: Int32Array;
  private readonly extras: Float64Array;
  /** Per route, its extra for each of its stops. */
  private readonly shares: Float64Array;
  private readonly uses: Float64Array;
  /** Per number of chosen routes, those that may still join them. */
  private readonly lists: Int32Array[];
  private readonly counts: Int32Array;
  private readonly leastShares: Float64Array;

  /** `routes` have the least extra first. */
  constructor(routes: readonly PooledRoute[], stops: number, trucks: number) {
    this.routes = routes;
    this.stops = stops;
    this.lows = Int32Array.from(routes, ({ low }) => low);
    this.highs = Int32Array.from(routes, ({ high }) => high);
    this.extras = Float64Array.from(routes, ({ extra }) => extra);
    this.shares = Float64Array.from(routes, ({ extra, rows }) => extra / (rows.length - 1));
    this.uses = Float64Array.from(routes, ({ use }) => use);
    this.lists = Array.from({ length: trucks + 1 }, () => Int32Array.from(routes.keys()));
    this.counts = new Int32Array(stops);
    this.leastShares = new Float64Array(stops);
  }

  /** Looks for a cover below `mostExtra`, until `work` has reached `mostWork`. */
  search(mostExtra: number, mostWork: number): void {
    this.mostExtra = mostExtra;
    this.mostWork = mostWork;
    const count = this.extras.findLastIndex((extra) => extra < mostExtra) + 1;
    this.branch(count, 0, 0, this.stops, 0, 0);
  }

  /** The first `count` of this depth's list may join the chosen routes, whose stops and sums follow. */
  private branch(
    count: number,
    low: number,
    high: number,
    stopsLeft: number,
    extra: number,
    use: number,
  ): void {
    const { chosen, lows, highs, extras, uses, routes } = this;
    const trucksLeft = this.lists.length - 1 - chosen.length;
    if (stopsLeft === 0 && trucksLeft === 0) {
      this.best = chosen.map((route) => routes[route]);
      this.mostExtra = extra - 1e-6;
    }
    if (count < trucksLeft || stopsLeft === 0 || trucksLeft === 0) return;
    const list = this.lists[chosen.length];
    const stop = this.hardestStop(list, count, low, high, this.mostExtra - extra);
    if (stop < 0) return;
    const shorter = this.lists[chosen.length + 1];
    const words = stop < 32 ? lows : highs;
    for (let at = 0; at < count && this.work < this.mostWork; at++) {
      const route = list[at];
      if (((words[route] >> (stop & 31)) & 1) === 0) continue;
      const extraLeft = this.mostExtra - extra - extras[route];
      if (extraLeft <= 0) return;
      const useLeft = 1 + 1e-9 - use - uses[route];
      const [routeLow, routeHigh] = [lows[route], highs[route]];
      let kept = 0;
      let looked = 0;
      for (; looked < count; looked++) {
        const other = list[looked];
        if (extras[other] >= extraLeft) break;
        const overlap = (lows[other] & routeLow) | (highs[other] & routeHigh);
        if (overlap === 0 && uses[other] <= useLeft) shorter[kept++] = other;
      }
      this.work += looked + 8 * kept + 30;
      chosen.push(route);
      const left = stopsLeft - routes[route].rows.length + 1;
      this.branch(
        kept,
        low | routeLow,
        high | routeHigh,
        left,
        extra + extras[route],
        use + uses[route],
      );
      chosen.pop();
    }
  }

  /** The stop with the fewest routes. −1 if the stops' least shares already come to `extraLeft`. */
  private hardestStop(
    list: Int32Array,
    count: number,
    low: number,
    high: number,
    extraLeft: number,
  ): number {
    const { counts, leastShares, lows, highs, shares } = this;
    counts.fill(0);
    leastShares.fill(Infinity);
    for (let at = 0; at < count; at++) {
      const route = list[at];
      const share = shares[route];
      for (let word = 0; word < 2; word++) {
        for (let bits = word === 0 ? lows[route] : highs[route]; bits !== 0; bits &= bits - 1) {
          const stop = 32 * word + lowestBit(bits);
          counts[stop]++;
          if (share < leastShares[stop]) leastShares[stop] = share;
        }
      }
    }
    let hardest = -1;
    let least = 0;
    for (let stop = 0; stop < this.stops; stop++) {
      if ((((stop < 32 ? low : high) >> (stop & 31)) & 1) === 1) continue;
      least += leastShares[stop];
      if (hardest < 0 || counts[stop] < counts[hardest]) hardest = stop;
    }
    return least < extraLeft ? hardest : -1;
  }
}
