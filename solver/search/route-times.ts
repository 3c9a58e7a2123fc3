// Each route's overtime, kept so that the overtime with one more visit takes constant time.
// Overtime is the evaluator's excess minutes: lateness, and work past the shift or the day aimed at.
import { departureSegment, excessMinutes, isTimed, returnSegment } from '../model/evaluator.ts';
import { visitSegment, type Timed } from '../model/evaluator.ts';
import { shiftOf, trucksOf } from '../model/instance.ts';
import { hasClock, hasTimeLimits } from '../model/rules.ts';
import { Segment } from '../model/segment.ts';
import type { LinkedTrips } from './linked-trips.ts';

export abstract class RouteTimes {
  protected readonly plan: LinkedTrips;
  protected readonly instance: Timed;
  /** Per truck, its shift or the day that is aimed at, whichever is shorter. */
  protected readonly limits: Float64Array;
  private readonly shifts: Float64Array;
  protected readonly trial = new Segment();
  /** Per link, the stay at its school or depot. */
  protected readonly stays: Segment[];
  private readonly legMinutes: Float64Array;
  private readonly size: number;
  /** Per visit, the quantity that its stay was worked out for. */
  private readonly stayQuantities: Int32Array;

  constructor(plan: LinkedTrips, instance: Timed) {
    this.plan = plan;
    this.instance = instance;
    this.shifts = Float64Array.from(trucksOf(instance), (truck) => shiftOf(instance, truck));
    this.limits = this.shifts.slice();
    this.legMinutes = instance.timing.legMinutes;
    this.size = instance.size;
    this.stays = Array.from(plan.nodeOf, () => new Segment());
    this.stayQuantities = new Int32Array(plan.visitCount + 1).fill(-1);
  }

  /** Called once the visit is linked, or with a `sign` of −1 just before it is unlinked. */
  abstract count(visit: number, truck: number, sign: number): void;
  /** The truck's whole day. It holds until the next call. */
  abstract dayOf(truck: number): Segment;
  abstract overtimeOf(truck: number): number;
  /** With the visit put behind `after`, on a trip that has visits. */
  abstract overtimeWith(visit: number, after: number, most: number): number;
  /** With the visit alone on a new trip. */
  abstract overtimeWithTrip(visit: number, truck: number, position: number): number;

  /** Work beyond these minutes is overtime from the plan's next `load`, though it breaks no rule. */
  aimAt(dayMinutes: number): void {
    this.shifts.forEach((shift, truck) => (this.limits[truck] = Math.min(shift, dayMinutes)));
  }

  breaksRule(truck: number): boolean {
    return excessMinutes(this.dayOf(truck), this.shifts[truck]) > 0;
  }

  protected leg(from: number, to: number): number {
    const { nodeOf } = this.plan;
    return this.legMinutes[nodeOf[from] * this.size + nodeOf[to]];
  }

  protected stayOf(visit: number): Segment {
    const quantity = this.plan.quantityOf[visit];
    if (this.stayQuantities[visit] !== quantity) {
      this.stayQuantities[visit] = quantity;
      visitSegment(this.instance, { node: this.plan.nodeOf[visit], quantity }, this.stays[visit]);
    }
    return this.stays[visit];
  }
}

/** With shifts alone nobody waits, so a route's minutes are one sum that each edit corrects. */
class SummedTimes extends RouteTimes {
  /** Per truck, with a reload before every trip, the first included. */
  private readonly minutes = new Float64Array(this.plan.trucks);
  private readonly reload = departureSegment(this.instance, 0, false, 0).duration;

  count(visit: number, truck: number, sign: number): void {
    const { previous, next } = this.plan;
    this.minutes[truck] += sign * this.between(previous[visit], visit, next[visit]);
  }

  dayOf(truck: number): Segment {
    return this.trial.set(this.minutes[truck] - this.reload, 0, Infinity);
  }

  overtimeOf(truck: number): number {
    return this.overtimeAfter(truck, 0);
  }

  overtimeWith(visit: number, after: number): number {
    const { truckOf, next } = this.plan;
    return this.overtimeAfter(truckOf[after], this.between(after, visit, next[after]));
  }

  overtimeWithTrip(visit: number, truck: number): number {
    const depot = this.plan.tripAt(truck, 0);
    return this.overtimeAfter(truck, this.between(depot, visit, depot));
  }

  private between(from: number, visit: number, to: number): number {
    const added = this.leg(from, visit) + this.stayOf(visit).duration + this.leg(visit, to);
    return from === to ? added + this.reload : added - this.leg(from, to);
  }

  private overtimeAfter(truck: number, added: number): number {
    const route = this.trial.set(this.minutes[truck] + added - this.reload, 0, Infinity);
    return excessMinutes(route, this.limits[truck]);
  }
}

/** With windows or release times. An edited route's segments are joined anew when next asked for. */
class SegmentTimes extends RouteTimes {
  /** Per link: the route up to and including it, and the route from the next link on. */
  private readonly upTo = this.stays.map(() => new Segment());
  private readonly onward = this.stays.map(() => new Segment());
  /** Only with release times. Per link: its trip up to it, without the stay at the depot. */
  private readonly sinceDepot =
    this.instance.timing.readyMinutes && this.stays.map(() => new Segment());
  /** Per link, the release time of its visit or trip. */
  private readonly ready = Float64Array.from(
    this.plan.nodeOf,
    (node) => this.instance.timing.readyMinutes?.[node] ?? 0,
  );
  private readonly returns = trucksOf(this.instance).map((truck) =>
    returnSegment(this.instance, truck),
  );
  private readonly days = this.returns.map(() => new Segment().set(0, 0, Infinity));
  private readonly overtimes = new Float64Array(this.plan.trucks);
  private readonly isUpToStale = new Uint8Array(this.plan.trucks);
  private readonly isOnwardStale = new Uint8Array(this.plan.trucks);
  private readonly depotStay = new Segment();

  count(visit: number, truck: number): void {
    this.stayOf(visit);
    this.isUpToStale[truck] = this.isOnwardStale[truck] = 1;
  }

  dayOf(truck: number): Segment {
    this.overtimeOf(truck);
    return this.days[truck];
  }

  overtimeOf(truck: number): number {
    if (this.isUpToStale[truck] === 1) this.joinForwards(truck);
    return this.overtimes[truck];
  }

  overtimeWith(visit: number, after: number, most: number): number {
    const { trial, sinceDepot, ready } = this;
    const trip = this.plan.tripOf[after];
    const truck = this.plan.truckOf[trip];
    if (this.isOnwardStale[truck] === 1) this.joinBackwards(truck);
    let start = this.upTo[after];
    const stay = this.stayOf(visit);
    const rest = this.onward[after];
    // Most places are at the wrong time of day, which shows without a look at the legs.
    const arrives = start.earliest + start.duration - start.timeWarp;
    const least =
      start.timeWarp +
      rest.timeWarp +
      Math.max(arrives - stay.latest, stay.earliest + stay.duration - rest.latest);
    if (least > most) return least;
    if (sinceDepot !== undefined && ready[visit] > ready[trip]) {
      trial.join(this.upTo[trip], 0, this.depotStay.set(0, ready[visit], Infinity));
      start = trial.join(trial, 0, sinceDepot[after]);
    }
    trial.join(start, this.leg(after, visit), stay);
    trial.join(trial, this.leg(visit, this.plan.next[after]), rest);
    return excessMinutes(trial, this.limits[truck]);
  }

  overtimeWithTrip(visit: number, truck: number, position: number): number {
    const { plan, instance, trial, depotStay, ready } = this;
    const depot = plan.tripAt(truck, 0);
    if (this.isOnwardStale[truck] === 1) this.joinBackwards(truck);
    departureSegment(instance, truck, position === 0, ready[visit], trial);
    if (position > 0) {
      const last = plan.previous[plan.tripAt(truck, position - 1)];
      trial.join(this.upTo[last], this.leg(last, depot), trial);
    }
    trial.join(trial, this.leg(depot, visit), this.stayOf(visit));
    let rest = this.returns[truck];
    if (position < plan.tripCounts[truck]) {
      const trip = plan.tripAt(truck, position);
      departureSegment(instance, truck, false, ready[trip], depotStay);
      rest = depotStay.join(depotStay, this.leg(trip, plan.next[trip]), this.onward[trip]);
    }
    return excessMinutes(trial.join(trial, this.leg(visit, depot), rest), this.limits[truck]);
  }

  private joinForwards(truck: number): void {
    const { plan, upTo, stays } = this;
    const { next } = plan;
    let last = 0;
    for (let position = 0; position < plan.tripCounts[truck]; position++) {
      const trip = plan.tripAt(truck, position);
      if (this.sinceDepot !== undefined) this.joinTrip(trip, this.sinceDepot);
      const isFirst = position === 0;
      departureSegment(
        this.instance,
        truck,
        isFirst,
        this.ready[trip],
        isFirst ? upTo[trip] : stays[trip],
      );
      if (!isFirst) upTo[trip].join(upTo[last], this.leg(last, trip), stays[trip]);
      last = trip;
      for (let link = next[trip]; link !== trip; last = link, link = next[link]) {
        upTo[link].join(upTo[last], this.leg(last, link), stays[link]);
      }
    }
    const day = this.days[truck];
    if (last === 0) day.set(0, 0, Infinity);
    else day.join(upTo[last], this.leg(last, next[last]), this.returns[truck]);
    this.overtimes[truck] = excessMinutes(day, this.limits[truck]);
    this.isUpToStale[truck] = 0;
  }

  private joinTrip(trip: number, sinceDepot: Segment[]): void {
    const { next } = this.plan;
    this.ready[trip] = 0;
    sinceDepot[trip].set(0, 0, Infinity);
    for (let last = trip, link = next[trip]; link !== trip; last = link, link = next[link]) {
      sinceDepot[link].join(sinceDepot[last], this.leg(last, link), this.stays[link]);
      this.ready[trip] = Math.max(this.ready[trip], this.ready[link]);
    }
  }

  private joinBackwards(truck: number): void {
    const { plan, onward, stays } = this;
    const { next, previous } = plan;
    // The forward pass sets the stays at the depot.
    this.overtimeOf(truck);
    let later = 0;
    for (let position = plan.tripCounts[truck] - 1; position >= 0; position--) {
      const trip = plan.tripAt(truck, position);
      const last = previous[trip];
      if (later === 0) returnSegment(this.instance, truck, onward[last]);
      else onward[last].join(stays[later], this.leg(later, next[later]), onward[later]);
      for (let link = last; link !== trip; link = previous[link]) {
        onward[previous[link]].join(stays[link], this.leg(link, next[link]), onward[link]);
      }
      later = trip;
    }
    this.isOnwardStale[truck] = 0;
  }
}

export function routeTimesOf(plan: LinkedTrips, tradesDays: boolean): RouteTimes | undefined {
  const { instance } = plan;
  if (!isTimed(instance) || !(tradesDays || hasTimeLimits(instance))) return undefined;
  return hasClock(instance) ? new SegmentTimes(plan, instance) : new SummedTimes(plan, instance);
}
