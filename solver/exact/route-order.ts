// The shortest order of every subset of a few stops (Held and Karp's dynamic programme).
import type { Instance } from '../model/instance.ts';

/** The index of the lowest stop in a set of stops held as bits. */
export function lowestBit(set: number): number {
  return 31 - Math.clz32(set & -set);
}

export function bitCount(set: number): number {
  let count = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) count++;
  return count;
}

const LEFT_OUT = -1;

export class RouteOrders {
  private depot = 0;
  private stops: readonly number[] = [];
  /** Legs between the stops, by their indexes. */
  private readonly legs: Float64Array;
  /** Per set, where its paths start, or LEFT_OUT. */
  private readonly starts: Int32Array;
  /** For each stop of a set, lowest first: the shortest path from the depot through the set to it. */
  private paths = new Float64Array(0);
  private readonly instance: Instance;
  private readonly width: number;

  constructor(instance: Instance, mostStops: number) {
    this.instance = instance;
    this.width = mostStops;
    this.legs = new Float64Array(mostStops * mostStops);
    this.starts = new Int32Array(1 << mostStops);
  }

  /** Bit i of a set then stands for `stops[i]`. Every part of a set that `isWanted` must be wanted too. */
  solve(depot: number, stops: readonly number[], isWanted?: (set: number) => boolean): this {
    const { legs, starts, width } = this;
    const { distances, size } = this.instance;
    this.depot = depot;
    this.stops = stops;
    stops.forEach((to, last) => {
      stops.forEach((from, before) => (legs[last * width + before] = distances[from * size + to]));
    });
    let length = 0;
    for (let set = 1; set < 1 << stops.length; set++) {
      starts[set] = isWanted?.(set) === false ? LEFT_OUT : length;
      if (starts[set] !== LEFT_OUT) length += bitCount(set);
    }
    if (this.paths.length < length) this.paths = new Float64Array(length);
    for (let set = 1; set < 1 << stops.length; set++) if (this.has(set)) this.extendTo(set);
    return this;
  }

  /** The length of the shortest route through a set. Infinity if it is empty or was not wanted. */
  distance(set: number): number {
    return this.has(set) ? this.shortestTo(set, this.depot).length : Infinity;
  }

  order(set: number): number[] {
    const order: number[] = [];
    for (let rest = set; rest !== 0;) {
      const { last } = this.shortestTo(rest, order[0] ?? this.depot);
      order.unshift(this.stops[last]);
      rest ^= 1 << last;
    }
    return order;
  }

  private has(set: number): boolean {
    return set > 0 && this.starts[set] !== LEFT_OUT;
  }

  private extendTo(set: number): void {
    const { legs, paths, starts, width } = this;
    const { distances, size } = this.instance;
    for (let ends = set, to = starts[set]; ends !== 0; ends &= ends - 1, to++) {
      const last = lowestBit(ends);
      const rest = set ^ (1 << last);
      let shortest = rest === 0 ? distances[this.depot * size + this.stops[last]] : Infinity;
      for (let others = rest, from = starts[rest]; others !== 0; others &= others - 1, from++) {
        const length = paths[from] + legs[last * width + lowestBit(others)];
        if (length < shortest) shortest = length;
      }
      paths[to] = shortest;
    }
  }

  /** The shortest path through `set` and on to `node`, and the stop that comes just before `node`. */
  private shortestTo(set: number, node: number): { length: number; last: number } {
    const { distances, size } = this.instance;
    let length = Infinity;
    let last = lowestBit(set);
    for (let ends = set, at = this.starts[set]; ends !== 0; ends &= ends - 1, at++) {
      const via = this.paths[at] + distances[this.stops[lowestBit(ends)] * size + node];
      if (via >= length) continue;
      length = via;
      last = lowestBit(ends);
    }
    return { length, last };
  }
}
