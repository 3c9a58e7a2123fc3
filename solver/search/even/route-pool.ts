// Routes of a region whose loads lie within a few units of even. Each is a known route with up to
// three stops taken off and up to three put on, matched by load in a hash table.
import type { Entry } from '../../exact/relaxation.ts';
import { sum } from '../../model/instance.ts';
import type { Random } from '../../model/random.ts';
import { MOST_STOPS, type Region } from './region.ts';

export interface PooledRoute extends Entry {
  cost: number;
  /** Its stops in order, and then the row of the trucks, which has the depot's number. */
  rows: number[];
  /** Its stops as bits: the first 32, and the others. */
  readonly low: number;
  readonly high: number;
  /** Its cost less the prices of its rows. */
  extra: number;
  isVaried: boolean;
}

/** The stops that may join a route. Where loads must agree to a unit or two, few choices match. */
const CANDIDATES = { narrow: 24, wide: 17, narrowWidth: 3 };
/** A likely stop is a candidate with this chance, so that each pool is another. */
const CANDIDATE_CHANCE = 0.85;
/** More than there are choices of up to three candidates. */
const MOST_ADDITIONS = Math.ceil((CANDIDATES.narrow + 1) ** 3 / 6);
/** Building a route takes as long as listing this many additions. */
const BUILD_WORK = 20;
const BUCKETS = 4096;
const NONE = -1;

/** Calls `use` for every choice of up to three of `count` things. NONE stands for one that is not chosen. */
function forChoices(count: number, use: (a: number, b: number, c: number) => void): void {
  use(NONE, NONE, NONE);
  for (let a = 0; a < count; a++) {
    use(a, NONE, NONE);
    for (let b = 0; b < a; b++) for (let c = NONE; c < b; c++) use(a, b, c);
  }
}

export class RoutePool {
  readonly routes: PooledRoute[] = [];
  /** In additions listed. */
  work = 0;
  private readonly byHash = new Map<number, PooledRoute>();
  private readonly region: Region;
  private readonly random: Random;
  private readonly firstInBucket = new Int32Array(BUCKETS);
  private readonly nextInBucket = new Int32Array(MOST_ADDITIONS);
  /** Per addition: its three stops, its load, and about the least that it adds to the extra. */
  private readonly addedStops = new Int32Array(3 * MOST_ADDITIONS);
  private readonly addedLoads = new Int32Array(MOST_ADDITIONS);
  private readonly addedExtras = new Float64Array(MOST_ADDITIONS);
  /** The route being built, with the depot at its end, and the route that it is built on. */
  private readonly path = new Int32Array(MOST_STOPS + 1);
  private readonly stem = new Int32Array(MOST_STOPS + 1);
  private bestPlace = 0;

  constructor(region: Region, random: Random) {
    this.region = region;
    this.random = random;
  }

  /** Adds a route, whatever its load, and answers its cost. */
  add(stops: readonly number[]): number {
    const { legs, quantities, stops: depot } = this.region;
    const path = [...stops, depot];
    const cost = sum(path.map((to, at) => legs[(stops[at - 1] ?? depot) * (depot + 1) + to]));
    this.path.set(path);
    this.keep(path.length, cost, sum(stops.map((stop) => quantities[stop])));
    return cost;
  }

  /** Adds the variants of a route whose extra under these prices is below `mostExtra`. */
  vary(stops: readonly number[], prices: Float64Array, mostExtra: number): void {
    const { region, stem, firstInBucket, nextInBucket, addedLoads, addedExtras } = this;
    const { quantities, lowLoad, highLoad, legs, stops: depot } = region;
    const width = highLoad - lowLoad + 1;
    if (width < 1) return;
    this.listAdditions(stops, prices, width);
    forChoices(stops.length, (a, b, c) => {
      let [length, load, cost, price, from] = [0, 0, 0, prices[depot], depot];
      for (let at = 0; at < stops.length; at++) {
        if (at === a || at === b || at === c) continue;
        const stop = (stem[length++] = stops[at]);
        load += quantities[stop];
        price += prices[stop];
        cost += legs[from * (depot + 1) + stop];
        from = stop;
      }
      stem[length++] = depot;
      cost += legs[from * (depot + 1) + depot];
      const last = Math.floor((highLoad - load) / width);
      for (
        let bucket = Math.max(0, Math.floor((lowLoad - load) / width));
        bucket <= last;
        bucket++
      ) {
        for (
          let one = firstInBucket[bucket & (BUCKETS - 1)];
          one !== NONE;
          one = nextInBucket[one]
        ) {
          const total = load + addedLoads[one];
          if (total < lowLoad || total > highLoad || cost - price + addedExtras[one] > mostExtra)
            continue;
          this.build(length, one, total, cost, price + mostExtra, prices);
        }
      }
    });
  }

  private listAdditions(stops: readonly number[], prices: Float64Array, width: number): void {
    const { region, path, firstInBucket, addedStops, addedLoads, addedExtras } = this;
    path.set(stops);
    path[stops.length] = region.stops;
    const candidates: { stop: number; detour: number }[] = [];
    for (let stop = 0; stop < region.stops; stop++) {
      if (stops.includes(stop) || this.random.fraction() > CANDIDATE_CHANCE) continue;
      candidates.push({ stop, detour: this.detourOf(stop, stops.length + 1) });
    }
    candidates.sort((a, b) => a.detour - prices[a.stop] - (b.detour - prices[b.stop]));
    firstInBucket.fill(NONE);
    let count = 0;
    const most = width <= CANDIDATES.narrowWidth ? CANDIDATES.narrow : CANDIDATES.wide;
    forChoices(Math.min(most, candidates.length), (a, b, c) => {
      let [load, price, detour] = [0, 0, 0];
      for (let part = 0; part < 3; part++) {
        const rank = part === 0 ? a : part === 1 ? b : c;
        addedStops[3 * count + part] = rank === NONE ? NONE : candidates[rank].stop;
        if (rank === NONE) continue;
        load += region.quantities[candidates[rank].stop];
        price += prices[candidates[rank].stop];
        // Stops that lie together share one detour.
        detour = Math.max(detour, candidates[rank].detour);
      }
      const bucket = Math.floor(load / width) & (BUCKETS - 1);
      addedLoads[count] = load;
      addedExtras[count] = detour - price;
      this.nextInBucket[count] = firstInBucket[bucket];
      firstInBucket[bucket] = count++;
    });
    this.work += count + stops.length ** 3 / 3;
  }

  /** The least that the stop adds to the path. Sets `bestPlace`. */
  private detourOf(stop: number, length: number): number {
    const { path } = this;
    const { legs, stops: depot } = this.region;
    let least = Infinity;
    for (let at = 0, from = depot; at < length; from = path[at++]) {
      const row = from * (depot + 1);
      const detour = legs[row + stop] + legs[stop * (depot + 1) + path[at]] - legs[row + path[at]];
      if (detour >= least) continue;
      least = detour;
      this.bestPlace = at;
    }
    return least;
  }

  private build(
    stemLength: number,
    addition: number,
    load: number,
    stemCost: number,
    stemAllowance: number,
    prices: Float64Array,
  ): void {
    const { path, stem } = this;
    let [length, cost, allowance] = [stemLength, stemCost, stemAllowance];
    this.work += BUILD_WORK;
    for (let at = 0; at < length; at++) path[at] = stem[at];
    for (let part = 0; part < 3; part++) {
      const stop = this.addedStops[3 * addition + part];
      if (stop === NONE) break;
      cost += this.detourOf(stop, length);
      allowance += prices[stop];
      for (let at = length++; at > this.bestPlace; at--) path[at] = path[at - 1];
      path[this.bestPlace] = stop;
    }
    if (cost < allowance && length > 1) this.keep(length, cost, load);
  }

  private keep(length: number, cost: number, load: number): void {
    const { path } = this;
    let [low, high] = [0, 0];
    for (let at = 0; at < length - 1; at++) {
      if (path[at] < 32) low |= 1 << path[at];
      else high |= 1 << (path[at] - 32);
    }
    // Of two sets with one hash, the later is lost, which costs only a chance.
    const hash =
      (Math.imul(low, 0x9e3779b1) ^ Math.imul(high ^ (low >>> 15), 0x85ebca6b) ^ (high >>> 13)) >>
      2;
    const known = this.byHash.get(hash);
    if (known && (known.low !== low || known.high !== high || known.cost <= cost + 1e-9)) return;
    const rows = Array.from(path.subarray(0, length));
    if (!this.region.isInTime(rows.slice(0, -1))) return;
    if (known) return void Object.assign(known, { rows, cost });
    const route = {
      cost,
      rows,
      use: this.region.useOf(load),
      low,
      high,
      extra: NaN,
      isVaried: false,
    };
    this.byHash.set(hash, route);
    this.routes.push(route);
  }
}
