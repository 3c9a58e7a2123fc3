// With windows or release times, each link keeps its route up to it and onward from it as segments.
// An edit spoils those that reach over it, and each is joined anew only when it is asked for.
import { departureSegment, overtimeOf, returnSegment, type Timed } from '../model/evaluator.ts';
import { DURATION, EARLIEST, joinAt, LATEST, Segment, TIME_WARP } from '../model/segment.ts';
import { SEGMENT_LENGTH } from '../model/segment.ts';
import type { LinkedTrips } from './linked-trips.ts';
import { RouteTimes } from './route-times.ts';

/** A link's row of the table: its stay, its route up to and including it, and from the next link on. */
const STAY = 0;
const UP_TO = SEGMENT_LENGTH;
const ONWARD = 2 * SEGMENT_LENGTH;
/** Only with release times: its trip up to it, without the stay at the depot. */
const SINCE_DEPOT = 3 * SEGMENT_LENGTH;
const ROW = 4 * SEGMENT_LENGTH;
/** No link has this number, so it ends a route, and its row is for trials. */
const END = 0;
const TRIAL = END * ROW + UP_TO;
const DEPOT_STAY = END * ROW + ONWARD;

export class SegmentTimes extends RouteTimes {
  /** After the links' rows, each truck has one: its return as the stay, and its whole day up to that. */
  private readonly table = new Float64Array((this.plan.nodeOf.length + this.plan.trucks) * ROW);
  /** Per link, those on either side in its truck's day, over the reloads. */
  private readonly earlier = new Int32Array(this.plan.nodeOf.length);
  private readonly later = new Int32Array(this.plan.nodeOf.length);
  private readonly hasUpTo = new Uint8Array(this.plan.nodeOf.length);
  private readonly hasOnward = new Uint8Array(this.plan.nodeOf.length);
  private readonly hasDay = new Uint8Array(this.plan.trucks).fill(1);
  /** Per truck, a link beside its last edit, where the least needs joining to make its day. */
  private readonly lastEdited = new Int32Array(this.plan.trucks);
  private readonly hasReleases = this.instance.timing.readyMinutes !== undefined;
  /** Per link, the release time of its visit or trip. */
  private readonly ready = Float64Array.from(this.plan.nodeOf, (node, link) =>
    link > this.plan.visitCount ? 0 : (this.instance.timing.readyMinutes?.[node] ?? 0),
  );
  /** The links that wait to be joined, in `upTo` and `onward`. */
  private readonly waiting = new Int32Array(this.plan.nodeOf.length);
  private readonly segment = new Segment();

  constructor(plan: LinkedTrips, instance: Timed) {
    super(plan, instance);
    for (let truck = 0; truck < plan.trucks; truck++)
      returnSegment(instance, truck).writeTo(this.table, this.rowOf(truck) + STAY);
  }

  count(visit: number, truck: number, sign: number): void {
    const { hasOnward, earlier, later, plan } = this;
    const trip = plan.tripOf[visit];
    const isAlone = plan.stopCounts[trip] === 1;
    if (sign > 0) {
      this.renewStay(visit);
      if (isAlone) this.chainTrip(trip, truck);
      this.chain(visit, plan.previous[visit], later[plan.previous[visit]]);
    }
    this.hasDay[truck] = 0;
    this.lastEdited[truck] = sign > 0 ? visit : isAlone ? END : earlier[visit];
    if (this.hasReleases && this.release(visit, trip, sign)) this.spoilUpTo(trip);
    this.spoilUpTo(later[visit]);
    for (let link = earlier[isAlone ? trip : visit]; hasOnward[link] === 1; link = earlier[link])
      hasOnward[link] = 0;
    if (sign > 0) return;
    const before = earlier[isAlone ? trip : visit];
    later[before] = later[visit];
    earlier[later[visit]] = before;
  }

  minutesOf(truck: number): number {
    return this.table[this.dayOf(truck) + DURATION];
  }

  addedBy(visit: number, after: number, most: number): number {
    const { table, ready, plan } = this;
    const trip = plan.tripOf[after];
    const truck = plan.truckOf[trip];
    const next = plan.next[after];
    this.renewStay(visit);
    const stay = visit * ROW + STAY;
    const leaves = table[stay + EARLIEST] + table[stay + DURATION];
    // Most places are at the wrong time of day, which shows in the windows on either side.
    if (next !== trip && leaves - table[next * ROW + STAY + LATEST] > most) return Infinity;
    if (after !== trip && table[after * ROW + STAY + EARLIEST] - table[stay + LATEST] > most)
      return Infinity;

    let start = this.upTo(after);
    if (ready[visit] > ready[trip]) {
      this.segment.set(0, ready[visit], Infinity).writeTo(table, DEPOT_STAY);
      joinAt(table, TRIAL, trip * ROW + UP_TO, 0, DEPOT_STAY);
      joinAt(table, (start = DEPOT_STAY), TRIAL, 0, after * ROW + SINCE_DEPOT);
    }
    joinAt(table, TRIAL, start, this.leg(after, visit), stay);
    if (table[TRIAL + TIME_WARP] - table[start + TIME_WARP] > most) return Infinity;
    return this.addedByJoining(truck, TRIAL, this.leg(visit, next), this.onward(after));
  }

  addedByTrip(visit: number, truck: number, position: number): number {
    const { plan, table, ready } = this;
    const depot = plan.tripAt(truck, 0);
    const last = this.lastBefore(truck, position);
    const start = last === END ? END : this.upTo(last);
    this.renewStay(visit);
    this.depart(truck, last === END, ready[visit], TRIAL);
    if (last !== END) joinAt(table, TRIAL, start, this.leg(last, depot), TRIAL);
    joinAt(table, TRIAL, TRIAL, this.leg(depot, visit), visit * ROW + STAY);
    let rest = this.rowOf(truck) + STAY;
    if (position < plan.tripCounts[truck]) {
      const trip = plan.tripAt(truck, position);
      const onward = this.onward(trip);
      this.depart(truck, false, ready[trip], (rest = DEPOT_STAY));
      joinAt(table, rest, rest, this.leg(trip, plan.next[trip]), onward);
    }
    return this.addedByJoining(truck, TRIAL, this.leg(visit, depot), rest);
  }

  addedBySwap(link: number, other: number): number {
    return this.addedByGoingOn(link, other) + this.addedByGoingOn(other, link);
  }

  protected timeWarpOf(truck: number): number {
    return this.table[this.dayOf(truck) + TIME_WARP];
  }

  protected setStay(visit: number, stay: Segment): void {
    stay.writeTo(this.table, visit * ROW + STAY);
  }

  private addedByGoingOn(link: number, other: number): number {
    const { truckOf, next } = this.plan;
    const leg = this.leg(link, next[other]);
    return this.addedByJoining(truckOf[link], this.upTo(link), leg, this.onward(other));
  }

  private addedByJoining(truck: number, start: number, legMinutes: number, rest: number): number {
    const { table } = this;
    joinAt(table, TRIAL, start, legMinutes, rest);
    const overtime = overtimeOf(
      table[TRIAL + DURATION],
      table[TRIAL + TIME_WARP],
      this.limits[truck],
    );
    return overtime - this.overtimeOf(truck);
  }

  private rowOf(truck: number): number {
    return (this.hasUpTo.length + truck) * ROW;
  }

  private chain(link: number, before: number, after: number): void {
    const { earlier, later } = this;
    later[before] = earlier[after] = link;
    earlier[link] = before;
    later[link] = after;
    this.hasUpTo[link] = this.hasOnward[link] = 0;
  }

  private chainTrip(trip: number, truck: number): void {
    const { plan } = this;
    const position = plan.positionOf(trip);
    const isLast = position === plan.tripCounts[truck] - 1;
    this.chain(
      trip,
      this.lastBefore(truck, position),
      isLast ? END : plan.tripAt(truck, position + 1),
    );
  }

  /** The last visit of the trip before this position. */
  private lastBefore(truck: number, position: number): number {
    return position > 0 ? this.plan.previous[this.plan.tripAt(truck, position - 1)] : END;
  }

  private spoilUpTo(first: number): void {
    const { hasUpTo, later } = this;
    for (let link = first; hasUpTo[link] === 1; link = later[link]) hasUpTo[link] = 0;
  }

  /** Sets the trip's release time, and answers whether that has changed. */
  private release(visit: number, trip: number, sign: number): boolean {
    const { ready } = this;
    const { next } = this.plan;
    const old = ready[trip];
    if (ready[visit] < old) return false;
    ready[trip] = sign > 0 ? ready[visit] : 0;
    for (let link = next[trip]; sign < 0 && link !== trip; link = next[link])
      if (link !== visit && ready[link] > ready[trip]) ready[trip] = ready[link];
    return ready[trip] !== old;
  }

  private depart(truck: number, isFirst: boolean, ready: number, into: number): void {
    departureSegment(this.instance, truck, isFirst, ready, this.segment).writeTo(this.table, into);
  }

  /** This and the next two answer where the segment is in the table. */
  private upTo(target: number): number {
    if (this.hasUpTo[target] === 0) this.joinUpTo(target);
    return target * ROW + UP_TO;
  }

  private onward(target: number): number {
    if (this.hasOnward[target] === 0) this.joinOnward(target);
    return target * ROW + ONWARD;
  }

  private dayOf(truck: number): number {
    const day = this.rowOf(truck) + UP_TO;
    if (this.hasDay[truck] === 0) this.joinDay(truck, day);
    return day;
  }

  private joinDay(truck: number, day: number): void {
    const { plan, table } = this;
    this.hasDay[truck] = 1;
    if (plan.tripCounts[truck] === 0) return void table.fill(0, day, day + SEGMENT_LENGTH);
    const link = this.lastEdited[truck] || plan.tripAt(truck, 0);
    joinAt(table, day, this.upTo(link), this.leg(link, plan.next[link]), this.onward(link));
  }

  private joinUpTo(target: number): void {
    const { table, hasUpTo, waiting, plan } = this;
    let count = 0;
    let last = target;
    for (; last !== END && hasUpTo[last] === 0; last = this.earlier[last]) waiting[count++] = last;
    while (count > 0) {
      const link = waiting[--count];
      const row = link * ROW;
      const leg = last === END ? 0 : this.leg(last, link);
      if (link > plan.visitCount) {
        const into = row + (last === END ? UP_TO : STAY);
        this.depart(plan.truckOf[link], last === END, this.ready[link], into);
        if (this.hasReleases) this.segment.set(0, 0, Infinity).writeTo(table, row + SINCE_DEPOT);
      } else if (this.hasReleases) {
        joinAt(table, row + SINCE_DEPOT, last * ROW + SINCE_DEPOT, leg, row + STAY);
      }
      if (last !== END) joinAt(table, row + UP_TO, last * ROW + UP_TO, leg, row + STAY);
      hasUpTo[(last = link)] = 1;
    }
  }

  private joinOnward(target: number): void {
    const { table, hasOnward, waiting, plan } = this;
    const truck = plan.truckOf[plan.tripOf[target]];
    let count = 0;
    let next = target;
    for (; next !== END && hasOnward[next] === 0; next = this.later[next]) waiting[count++] = next;
    while (count > 0) {
      const link = waiting[--count];
      const into = link * ROW + ONWARD;
      const row = next * ROW;
      if (next === END) returnSegment(this.instance, truck, this.segment).writeTo(table, into);
      else {
        if (next > plan.visitCount) this.depart(truck, false, this.ready[next], row + STAY);
        joinAt(table, into, row + STAY, this.leg(next, plan.next[next]), row + ONWARD);
      }
      hasOnward[(next = link)] = 1;
    }
  }
}
