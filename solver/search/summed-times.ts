// With shifts alone nobody waits, so a route's minutes are one sum that each edit corrects.
import { departureSegment, overtimeOf } from '../model/evaluator.ts';
import type { Segment } from '../model/segment.ts';
import { RouteTimes } from './route-times.ts';

export class SummedTimes extends RouteTimes {
  /** Per truck, with a reload before every trip, the first included. */
  private readonly minutes = new Float64Array(this.plan.trucks);
  private readonly stays = new Float64Array(this.plan.visitCount + 1);
  private readonly reload = departureSegment(this.instance, 0, false, 0).duration;

  count(visit: number, truck: number, sign: number): void {
    const { previous, next } = this.plan;
    this.minutes[truck] += sign * this.between(previous[visit], visit, next[visit]);
  }

  minutesOf(truck: number): number {
    return this.minutes[truck] - this.reload;
  }

  addedBy(visit: number, after: number): number {
    const { truckOf, next } = this.plan;
    return this.addedWith(truckOf[after], this.between(after, visit, next[after]));
  }

  addedByTrip(visit: number, truck: number): number {
    const depot = this.plan.tripAt(truck, 0);
    return this.addedWith(truck, this.between(depot, visit, depot));
  }

  /** The minutes of a route's end are not kept, and a rebuild can often mend a shift. */
  addedBySwap(): number {
    return 0;
  }

  protected timeWarpOf(): number {
    return 0;
  }

  protected setStay(visit: number, { duration }: Segment): void {
    this.stays[visit] = duration;
  }

  private between(from: number, visit: number, to: number): number {
    this.renewStay(visit);
    const added = this.leg(from, visit) + this.stays[visit] + this.leg(visit, to);
    return from === to ? added + this.reload : added - this.leg(from, to);
  }

  private addedWith(truck: number, minutes: number): number {
    const longer = this.minutesOf(truck) + minutes;
    return overtimeOf(longer, 0, this.limits[truck]) - this.overtimeOf(truck);
  }
}
