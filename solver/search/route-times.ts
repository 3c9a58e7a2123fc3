// Each route's overtime, kept so that what one more visit adds to it is quick to tell.
// Overtime is the evaluator's excess minutes: lateness, and work past the shift or the day aimed at.
import { overtimeOf, visitSegment, type Timed } from '../model/evaluator.ts';
import { shiftOf, trucksOf } from '../model/instance.ts';
import { Segment } from '../model/segment.ts';
import type { LinkedTrips } from './linked-trips.ts';

/** The minutes per unit of distance, if all legs have the same, and that is not 0. */
function paceOf({ distances, timing: { legMinutes } }: Timed): number | undefined {
  const first = distances.findIndex((distance) => distance > 0);
  const pace = legMinutes[first] / distances[first];
  const agrees = (minutes: number, leg: number): boolean =>
    Math.abs(minutes - pace * distances[leg]) < 1e-10;
  return pace > 0 && legMinutes.every(agrees) ? pace : undefined;
}

export abstract class RouteTimes {
  protected readonly plan: LinkedTrips;
  protected readonly instance: Timed;
  /** Per truck, its shift or the day that is aimed at, whichever is shorter. */
  protected readonly limits: Float64Array;
  private readonly shifts: Float64Array;
  /** At one speed these are the distances, which the search has in its cache already. */
  private readonly legs: Float64Array;
  private readonly pace: number;
  private readonly size: number;
  /** Per visit, the quantity that its stay was worked out for. */
  private readonly stayQuantities: Int32Array;
  private readonly stay = new Segment();

  constructor(plan: LinkedTrips, instance: Timed) {
    this.plan = plan;
    this.instance = instance;
    this.shifts = Float64Array.from(trucksOf(instance), (truck) => shiftOf(instance, truck));
    this.limits = this.shifts.slice();
    const pace = paceOf(instance);
    this.legs = pace ? instance.distances : instance.timing.legMinutes;
    this.pace = pace ?? 1;
    this.size = instance.size;
    this.stayQuantities = new Int32Array(plan.visitCount + 1).fill(-1);
  }

  /** Called once the visit is linked, or with a `sign` of −1 just before it is unlinked. */
  abstract count(visit: number, truck: number, sign: number): void;
  /** The length of the truck's day. */
  abstract minutesOf(truck: number): number;
  /**
   * The overtime that the visit adds behind `after`, on a trip that has visits. Once that is seen to be
   * above `most`, any figure above it may be the answer.
   */
  abstract addedBy(visit: number, after: number, most: number): number;
  /** The overtime that the visit adds alone on a new trip. */
  abstract addedByTrip(visit: number, truck: number, position: number): number;
  /** About the overtime that it adds if the trucks of two links swap all that follows them. */
  abstract addedBySwap(link: number, other: number): number;
  protected abstract timeWarpOf(truck: number): number;
  protected abstract setStay(visit: number, stay: Segment): void;

  /** Work beyond these minutes is overtime from the plan's next `load`, though it breaks no rule. */
  aimAt(dayMinutes: number): void {
    this.shifts.forEach((shift, truck) => (this.limits[truck] = Math.min(shift, dayMinutes)));
  }

  overtimeOf(truck: number): number {
    return overtimeOf(this.minutesOf(truck), this.timeWarpOf(truck), this.limits[truck]);
  }

  breaksRule(truck: number): boolean {
    return overtimeOf(this.minutesOf(truck), this.timeWarpOf(truck), this.shifts[truck]) > 0;
  }

  protected leg(from: number, to: number): number {
    const { nodeOf } = this.plan;
    return this.pace * this.legs[nodeOf[from] * this.size + nodeOf[to]];
  }

  /** A stay depends on the quantity, which a split order may change. */
  protected renewStay(visit: number): void {
    const quantity = this.plan.quantityOf[visit];
    if (this.stayQuantities[visit] === quantity) return;
    this.stayQuantities[visit] = quantity;
    const node = this.plan.nodeOf[visit];
    this.setStay(visit, visitSegment(this.instance, { node, quantity }, this.stay));
  }
}
