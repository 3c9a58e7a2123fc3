// Each truck's trips as rings of links, so that a visit goes in or out in constant time.
import { depotOf, mostTripsOf, sum, type Instance } from '../model/instance.ts';
import { visitsOf } from '../model/split.ts';

/** In `truckOf`: the visit is on no route for now, or on one that is closed to edits. */
export const NO_TRUCK = -1;
/** Where the rules allow more trips than this, a truck gets twice its share of the load at most. */
const AMPLE_TRIPS = 32;

/**
 * Links 1 to `visitCount` are visits, and a school's first visit has the number of its node. Each
 * later link is the depot of one trip, and stands for that trip.
 */
export class LinkedTrips {
  readonly instance: Instance;
  readonly visitCount: number;
  readonly trucks: number;
  readonly mostTrips: number;
  /** Per link. */
  readonly nodeOf: Int32Array;
  readonly quantityOf: Int32Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly truckOf: Int32Array;
  readonly tripOf: Int32Array;
  /** Per trip, its number of visits. */
  readonly stopCounts: Int32Array;
  /** Per truck, its trips that have visits, and their total over the fleet. */
  readonly tripCounts: Int32Array;
  tripTotal = 0;
  /** From `truck * mostTrips`: those trips in the order in which they are driven, then the spare ones. */
  private readonly tripOrder: Int32Array;
  /** Per trip, its place in that order among its truck's. */
  private readonly positions: Int32Array;

  constructor(instance: Instance) {
    const { demands, capacities } = instance;
    const visits = visitsOf(instance);
    const ample = Math.max(AMPLE_TRIPS, 2 * Math.ceil(sum(demands) / sum(capacities)));
    this.instance = instance;
    this.visitCount = visits.length;
    this.trucks = capacities.length;
    this.mostTrips = Math.max(1, Math.min(mostTripsOf(instance), visits.length, ample));
    const length = this.trucks * this.mostTrips;
    this.tripOrder = Int32Array.from({ length }, (_, index) => visits.length + 1 + index);
    this.tripCounts = new Int32Array(this.trucks);

    const perLink = (): Int32Array => new Int32Array(visits.length + 1 + length);
    this.nodeOf = perLink();
    this.quantityOf = perLink();
    this.next = perLink();
    this.previous = perLink();
    this.truckOf = perLink().fill(NO_TRUCK);
    this.tripOf = perLink();
    this.stopCounts = perLink();
    this.positions = perLink();
    visits.forEach(({ node, quantity }, index) => {
      this.nodeOf[index + 1] = node;
      this.quantityOf[index + 1] = quantity;
    });
    this.tripOrder.forEach((trip, index) => {
      this.next[trip] = this.previous[trip] = this.tripOf[trip] = trip;
      this.positions[trip] = index % this.mostTrips;
      this.truckOf[trip] = Math.floor(index / this.mostTrips);
      this.nodeOf[trip] = depotOf(instance, this.truckOf[trip]);
    });
  }

  /** At the position after its last trip, the truck has a spare one unless it makes `mostTrips`. */
  tripAt(truck: number, position: number): number {
    return this.tripOrder[truck * this.mostTrips + position];
  }

  positionOf(trip: number): number {
    return this.positions[trip];
  }

  visitsOn(trip: number): number[] {
    const visits: number[] = [];
    for (let link = this.next[trip]; link !== trip; link = this.next[link]) visits.push(link);
    return visits;
  }

  /** The visits of each of the truck's trips. */
  routeOf(truck: number): number[][] {
    const length = this.tripCounts[truck];
    return Array.from({ length }, (_, position) => this.visitsOn(this.tripAt(truck, position)));
  }

  /** If the visit is its trip's first, that trip is driven at `position`. */
  protected link(visit: number, after: number, position: number): void {
    const { next, previous } = this;
    const trip = this.tripOf[after];
    const before = next[after];
    next[after] = previous[before] = visit;
    previous[visit] = after;
    next[visit] = before;
    this.tripOf[visit] = trip;
    this.truckOf[visit] = this.truckOf[trip];
    if (this.stopCounts[trip]++ === 0) this.countTrip(trip, 1, position);
  }

  protected unlink(visit: number): void {
    const { next, previous } = this;
    const trip = this.tripOf[visit];
    next[previous[visit]] = next[visit];
    previous[next[visit]] = previous[visit];
    this.truckOf[visit] = NO_TRUCK;
    if (--this.stopCounts[trip] === 0) {
      this.countTrip(trip, -1, this.tripCounts[this.truckOf[trip]] - 1);
    }
  }

  /** A trip has come into use or fallen out of it, and moves to `position`. */
  protected countTrip(trip: number, change: number, position: number): void {
    const { tripOrder, positions } = this;
    const truck = this.truckOf[trip];
    const first = truck * this.mostTrips;
    const from = first + this.positionOf(trip);
    const to = first + position;
    for (let at = from; at > to; at--) positions[(tripOrder[at] = tripOrder[at - 1])]++;
    for (let at = from; at < to; at++) positions[(tripOrder[at] = tripOrder[at + 1])]--;
    tripOrder[to] = trip;
    positions[trip] = position;
    this.tripCounts[truck] += change;
    this.tripTotal += change;
  }
}
