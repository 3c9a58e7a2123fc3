// A run of visits summed up so that two runs join in constant time (Vidal, Crainic, Gendreau and
// Prins, 2013). Distance and load join by adding, so only time needs a type of its own.

/** A search keeps its segments in one table, as four numbers each: that is much faster than objects. */
export const SEGMENT_LENGTH = 4;
export const DURATION = 0;
export const TIME_WARP = 1;
export const EARLIEST = 2;
export const LATEST = 3;

/** Writes at `into` the segment at `first`, a drive, and then the one at `second`. Any may be the same. */
export function joinAt(
  table: Float64Array,
  into: number,
  first: number,
  legMinutes: number,
  second: number,
): void {
  const duration = table[first + DURATION] + legMinutes;
  const timeWarp = table[first + TIME_WARP];
  const earliest = table[first + EARLIEST];
  const latest = table[first + LATEST];
  const opens = table[second + EARLIEST] - duration + timeWarp;
  const closes = table[second + LATEST] - duration + timeWarp;
  const wait = opens > latest ? opens - latest : 0;
  const warp = earliest > closes ? earliest - closes : 0;
  table[into + DURATION] = duration + wait + table[second + DURATION];
  table[into + TIME_WARP] = timeWarp + warp + table[second + TIME_WARP];
  table[into + EARLIEST] = (opens > earliest ? opens : earliest) - wait;
  table[into + LATEST] = (closes < latest ? closes : latest) + warp;
}

const pair = new Float64Array(2 * SEGMENT_LENGTH);

export class Segment {
  // NaN makes the JavaScript engine store these as doubles from the start.
  /** The least minutes from the start of the first visit to the end of the last, waiting included. */
  duration = NaN;
  /** The minutes by which the clock must be turned back for every visit to begin in its window. */
  timeWarp = NaN;
  /** The span of start times that give the least duration and time warp. */
  earliest = NaN;
  latest = NaN;

  /** Becomes a single stay of `minutes` that must begin within a window. */
  set(minutes: number, earliest: number, latest: number): this {
    this.duration = minutes;
    this.timeWarp = 0;
    this.earliest = earliest;
    this.latest = latest;
    return this;
  }

  /** Becomes `first`, a drive, and then `second`. Either of them may be this segment. */
  join(first: Segment, legMinutes: number, second: Segment): this {
    first.writeTo(pair, 0);
    second.writeTo(pair, SEGMENT_LENGTH);
    joinAt(pair, 0, 0, legMinutes, SEGMENT_LENGTH);
    return this.readFrom(pair, 0);
  }

  readFrom(table: Float64Array, at: number): this {
    this.duration = table[at + DURATION];
    this.timeWarp = table[at + TIME_WARP];
    this.earliest = table[at + EARLIEST];
    this.latest = table[at + LATEST];
    return this;
  }

  writeTo(table: Float64Array, at: number): void {
    table[at + DURATION] = this.duration;
    table[at + TIME_WARP] = this.timeWarp;
    table[at + EARLIEST] = this.earliest;
    table[at + LATEST] = this.latest;
  }
}
