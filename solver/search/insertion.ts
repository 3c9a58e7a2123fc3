// Cheapest insertion: the caller names the places to try for one visit, and the best is taken.
import { hasClock } from '../model/rules.ts';
import type { Penalties } from './penalties.ts';
import type { WorkingPlan } from './working-plan.ts';

/**
 * An insertion overlooks the links whose low bits equal its blink, one place in 64. That lets the
 * search make second-best choices, for one random draw instead of one per place.
 */
export const BLINKS = 64;
export const NO_BLINK = -1;
const NOWHERE = -1;

export class Insertion {
  /** What the best place so far adds to the cost and the penalties. */
  price = NaN;
  /**
   * While other visits wait to be put back, loads are lower than they will be, and the full
   * penalties would mislead. These scale the penalty of imbalance, the part of it that filling a
   * light truck saves, and the cost per day of a truck that has no visit yet.
   */
  imbalanceWeight = 1;
  reliefWeight = 1;
  dayCostWeight = 1;
  private visit = 0;
  /** The visit's node, the start of its row in the matrix, and its quantity. */
  private node = 0;
  private row = 0;
  private quantity = 0;
  private blink = NO_BLINK;
  private after = NOWHERE;
  private position = 0;
  private addsOvertime = false;
  private readonly plan: WorkingPlan;
  private readonly penalties: Penalties;
  private readonly isSymmetric: boolean;
  /**
   * Legs are the same both ways, each visit has the number of its node, and the time of day does not
   * count, so that the shortest detour on a trip is the quickest too, or nearly so.
   */
  private readonly isByDistance: boolean;
  /** Every truck may take every visit, and none is its home. */
  private readonly isAnyTruck: boolean;

  constructor(plan: WorkingPlan, penalties: Penalties, isSymmetric: boolean) {
    this.plan = plan;
    this.penalties = penalties;
    this.isSymmetric = isSymmetric;
    this.isByDistance = isSymmetric && !hasClock(plan.instance) && plan.splitOrders.length === 0;
    this.isAnyTruck = !plan.barred && !plan.homes;
  }

  /** Only a place that is cheaper than `mostPrice` is taken. */
  begin(visit: number, blink: number, mostPrice: number): void {
    const { nodeOf, quantityOf, size } = this.plan;
    this.visit = visit;
    this.node = nodeOf[visit];
    this.row = this.node * size;
    this.quantity = quantityOf[visit];
    this.blink = blink;
    this.price = mostPrice;
    this.after = NOWHERE;
  }

  get hasPlace(): boolean {
    return this.after !== NOWHERE;
  }

  /** Whether a place has been found that overloads no trip and adds no overtime. */
  fits(): boolean {
    const { tripOf, tripRooms } = this.plan;
    return (
      this.after !== NOWHERE && !this.addsOvertime && this.quantity <= tripRooms[tripOf[this.after]]
    );
  }

  /** Puts the visit at the best place. False if there is none. */
  apply(): boolean {
    if (this.after !== NOWHERE) this.plan.insert(this.visit, this.after, this.position);
    return this.after !== NOWHERE;
  }

  /** Every place on the truck's trips, and a new trip. */
  tryTruck(truck: number): void {
    const { plan } = this;
    for (let position = 0; position < plan.tripCounts[truck]; position++) {
      this.tryTrip(plan.tripAt(truck, position));
    }
    this.tryNewTrip(truck);
  }

  tryNewTrip(truck: number): void {
    const { plan, visit } = this;
    const { nodeOf, distances, size, times } = plan;
    const count = plan.tripCounts[truck];
    if (count === plan.mostTrips) return;
    const trip = plan.tripAt(truck, count);
    const distance =
      distances[nodeOf[trip] * size + nodeOf[visit]] +
      distances[nodeOf[visit] * size + nodeOf[trip]];
    const dayCost =
      count === 0 ? this.dayCostWeight * plan.costsPerDay[truck] + this.penalties.usedTruck : 0;
    const price = this.priceOfCarrying(trip) + dayCost + plan.costsPerKm[truck] * distance;
    for (let position = count; position >= 0 && price < this.price; position--) {
      const overtime = times ? times.addedByTrip(visit, truck, position) : 0;
      if (this.take(trip, price, overtime)) this.position = position;
    }
  }

  /** Every place on a trip that has visits. */
  tryTrip(trip: number): void {
    const price = this.priceOfCarrying(trip);
    if (price >= this.price) return;
    if (this.isByDistance) this.scanByDistance(trip, price);
    else this.scan(trip, price);
  }

  /** The places on either side of a link. */
  tryBeside(link: number): void {
    const price = this.priceOfCarrying(this.plan.tripOf[link]);
    if (price >= this.price) return;
    this.tryLeg(link, price);
    this.tryLeg(this.plan.previous[link], price);
  }

  /** The visit goes on no trip with this room or less, as the overload alone would cost too much. */
  hopelessRoom(): number {
    const units = this.price / this.penalties.overload;
    return units > this.quantity ? -Infinity : this.quantity - units;
  }

  /** All that the visit adds on this trip, wherever it stands in it. */
  private priceOfCarrying(trip: number): number {
    const { penalties, quantity } = this;
    const room = this.plan.tripRooms[trip];
    const price =
      quantity <= room ? 0 : (room > 0 ? quantity - room : quantity) * penalties.overload;
    // Only the relief of a light truck can bring a price down again.
    if (penalties.imbalance === 0 && (this.isAnyTruck || price >= this.price)) return price;
    return price + this.priceOfTruck(this.plan.truckOf[trip]);
  }

  private priceOfTruck(truck: number): number {
    const { plan, penalties, visit, quantity } = this;
    let price = 0;
    if (!this.isAnyTruck) {
      if (!plan.mayMake(truck, visit)) return Infinity;
      if (plan.moves >= penalties.freeMoves) price = plan.movesOn(truck, visit) * penalties.move;
    }
    // The change in `Penalties.ofCrewLoad`, multiplied out: two calls of it would cost twice as much.
    const above = plan.crewLoads[truck] + quantity - penalties.highLoads[truck];
    const below = penalties.lowLoads[truck] - plan.crewLoads[truck];
    const rise =
      above > quantity ? quantity * (2 * above - quantity) : above > 0 ? above * above : 0;
    const relief =
      below > quantity ? quantity * (2 * below - quantity) : below > 0 ? below * below : 0;
    return price + this.imbalanceWeight * penalties.imbalance * (rise - this.reliefWeight * relief);
  }

  /** The common case, with no call in the loop and one read of the matrix per leg, all from one row. */
  private scanByDistance(trip: number, price: number): void {
    const { next, nodeOf, legAfter, distances, costsPerKm, truckOf } = this.plan;
    const { row, blink } = this;
    const perKm = costsPerKm[truckOf[trip]];
    const depotLeg = distances[row + nodeOf[trip]];
    let least = (this.price - price) / perKm;
    let best = NOWHERE;
    let link = trip;
    let legIn = depotLeg;
    for (let following = next[trip]; following !== trip; following = next[following]) {
      const legOut = distances[row + following];
      const detour = legIn + legOut - legAfter[link];
      if (detour < least && (link & (BLINKS - 1)) !== blink) {
        least = detour;
        best = link;
      }
      legIn = legOut;
      link = following;
    }
    const last = legIn + depotLeg - legAfter[link];
    if (last < least && (link & (BLINKS - 1)) !== blink) this.consider(link, price + perKm * last);
    else if (best !== NOWHERE) this.consider(best, price + perKm * least);
  }

  private scan(trip: number, price: number): void {
    const { next, nodeOf, legAfter, distances, size, costsPerKm, truckOf } = this.plan;
    const { row, node, isSymmetric } = this;
    const perKm = costsPerKm[truckOf[trip]];
    let link = trip;
    let legOut = distances[row + nodeOf[trip]];
    do {
      const legIn = isSymmetric ? legOut : distances[nodeOf[link] * size + node];
      const following = next[link];
      legOut = distances[row + nodeOf[following]];
      const total = price + perKm * (legIn + legOut - legAfter[link]);
      if (total < this.price) this.consider(link, total);
      link = following;
    } while (link !== trip);
  }

  private tryLeg(link: number, price: number): void {
    const { next, nodeOf, legAfter, distances, size, costsPerKm, truckOf } = this.plan;
    const { row } = this;
    const legIn =
      distances[this.isSymmetric ? row + nodeOf[link] : nodeOf[link] * size + this.node];
    const detour = legIn + distances[row + nodeOf[next[link]]] - legAfter[link];
    const total = price + costsPerKm[truckOf[link]] * detour;
    if (total < this.price) this.consider(link, total);
  }

  /** Time is looked at last, and only for a place that is good without it. */
  private consider(link: number, price: number): void {
    if ((link & (BLINKS - 1)) === this.blink) return;
    const { times } = this.plan;
    if (times === undefined) return void this.take(link, price, 0);
    const most = (this.price - price) / this.penalties.overtime;
    this.take(link, price, times.addedBy(this.visit, link, most));
  }

  private take(link: number, price: number, overtime: number): boolean {
    const total = price + overtime * this.penalties.overtime;
    if (total >= this.price) return false;
    this.price = total;
    this.after = link;
    this.addsOvertime = overtime > 0;
    return true;
  }
}
