// Recreate: visits go back one by one, each to its cheapest place among a few likely routes.
import { UNPINNED } from '../model/instance.ts';
import type { Random } from '../model/random.ts';
import { hasRule, hasTimeLimits } from '../model/rules.ts';
import { BLINKS, NO_BLINK, type Insertion } from './insertion.ts';
import { NO_TRUCK } from './linked-trips.ts';
import type { Neighbours } from './neighbours.ts';
import type { Penalties } from './penalties.ts';
import type { WorkingPlan } from './working-plan.ts';

/** A place beside a visit this many times farther than the best price is seldom cheaper. */
const REACH = 1.5;
/** Where allowed trucks or narrow windows limit a visit's places, many neighbours are of no use. */
const NEIGHBOURS_TRIED = { usual: 16, limited: 28 };
/** A longer trip is tried only at its ends and beside the visit's neighbours. */
const LONGEST_SCAN = 30;
/** The chance of trying every truck for a visit that fits none of the likely ones. */
const WIDE_CHANCE = { usual: 0.1, replan: 0.5, limited: 0.3 };

export class Recreate {
  private readonly plan: WorkingPlan;
  private readonly neighbours: Neighbours;
  private readonly penalties: Penalties;
  private readonly insertion: Insertion;
  private readonly random: Random;
  private readonly sortKeys: Float64Array;
  private readonly leastPerKm: number;
  private readonly wideChance: number;
  private readonly neighboursTried: number;
  /** Whether an empty truck may be better than a place that fits, as it is of another type. */
  private readonly triesEmptyTrucks: boolean;

  constructor(
    plan: WorkingPlan,
    neighbours: Neighbours,
    penalties: Penalties,
    insertion: Insertion,
    random: Random,
  ) {
    this.plan = plan;
    this.neighbours = neighbours;
    this.penalties = penalties;
    this.insertion = insertion;
    this.random = random;
    this.sortKeys = new Float64Array(plan.visitCount + 1);
    this.leastPerKm = Math.min(...plan.costsPerKm) || Number.MIN_VALUE;
    const isLimited = hasRule(plan.instance, 'allowedTrucks') || neighbours.hasNarrowWindows;
    const kind = isLimited ? 'limited' : 'usual';
    this.wideChance = WIDE_CHANCE[plan.homes ? 'replan' : kind];
    this.neighboursTried = NEIGHBOURS_TRIED[kind];
    this.triesEmptyTrucks = plan.truckTypes.length > 1 || hasTimeLimits(plan.instance);
  }

  /** Puts the visits on trucks in the order given, trying every place. */
  complete(visits: readonly number[]): void {
    const { insertion } = this;
    insertion.imbalanceWeight = insertion.dayCostWeight = 1;
    insertion.reliefWeight = 0;
    visits.forEach((visit, i) =>
      this.place(visit, visits.length - i, this.priceOfLeaving(visit, 0), true),
    );
    this.plan.commit();
  }

  /**
   * Puts back the first `count` of `visits`. Gives up, leaving the plan to be undone, as soon as its
   * cost plus the change in its penalties is sure to end above `limit`.
   */
  apply(visits: Int32Array, count: number, limit: number): boolean {
    const { plan, penalties, insertion, random } = this;
    this.sort(visits, count);
    const relief = random.fraction();
    const imbalance = random.fraction();
    insertion.reliefWeight = relief * relief * relief * relief;
    insertion.imbalanceWeight = imbalance * imbalance;
    insertion.dayCostWeight = relief;
    let leftOver = plan.loose;
    for (let i = 0; i < count; i++) leftOver -= plan.quantityOf[visits[i]];
    // Penalties only rise as visits go back, so each place must fit within what the earlier ones left.
    const mostCost = limit - penalties.leastOfEdits();
    let penalty = 0;
    for (let i = 0; i < count; i++) {
      const visit = visits[i];
      const before = plan.cost;
      const slack = mostCost - penalty - before;
      const leaving = this.priceOfLeaving(visit, leftOver);
      if (this.place(visit, count - i, Math.min(slack, leaving), false)) {
        penalty += Math.max(0, insertion.price - (plan.cost - before));
      } else if (leaving > slack) return false;
      else {
        leftOver += plan.quantityOf[visit];
        penalty += leaving;
      }
    }
    return true;
  }

  /** `leftOver` is the units that stay off the trucks so far. Only a re-plan leaves any. */
  private priceOfLeaving(visit: number, leftOver: number): number {
    const { plan, penalties } = this;
    if (plan.homes === undefined) return Infinity;
    return penalties.ofLeftOver(leftOver + plan.quantityOf[visit]) - penalties.ofLeftOver(leftOver);
  }

  /** At random, by quantity, farthest first or nearest first, in the ratio 4 : 4 : 2 : 1. */
  private sort(visits: Int32Array, count: number): void {
    const { quantityOf } = this.plan;
    const { depotLegs } = this.neighbours;
    const keys = this.sortKeys;
    const rule = this.random.below(11);
    if (rule < 4) return this.random.shuffle(visits, count);
    for (let i = 0; i < count; i++) {
      const visit = visits[i];
      const key = rule < 8 ? -quantityOf[visit] : rule < 10 ? -depotLegs[visit] : depotLegs[visit];
      let at = i;
      for (; at > 0 && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
        visits[at] = visits[at - 1];
      }
      keys[at] = key;
      visits[at] = visit;
    }
  }

  /** `waiting` counts this visit and those after it. False if it finds no place below `mostPrice`. */
  private place(visit: number, waiting: number, mostPrice: number, isThorough: boolean): boolean {
    const { plan, insertion, random } = this;
    const { homes } = plan;
    const pin = plan.barred ? (plan.instance.pins?.[plan.nodeOf[visit]] ?? UNPINNED) : UNPINNED;
    insertion.begin(visit, isThorough ? NO_BLINK : random.below(BLINKS), mostPrice);
    if (pin !== UNPINNED) insertion.tryTruck(pin);
    else if (waiting <= plan.idleTrucks && !homes) this.tryEmptyTrucks();
    else {
      if (homes && homes[visit] >= 0 && homes[visit] < plan.trucks)
        insertion.tryTruck(homes[visit]);
      this.tryLikelyTrips(visit);
      const fits = insertion.fits();
      if (isThorough || (!fits && random.fraction() < this.wideChance)) this.tryUsedTrucks();
      // An empty truck costs at least the way out.
      const mayGain = insertion.price > this.leastPerKm * this.neighbours.depotLegs[visit];
      if (plan.emptyTrucks > 0 && (!fits || this.triesEmptyTrucks) && mayGain) {
        this.tryEmptyTrucks();
      }
    }
    if (isThorough && !insertion.hasPlace)
      for (const truck of plan.openTrucks) insertion.tryTruck(truck);
    return insertion.apply();
  }

  /** The routes that the ruin made room on, and the places beside the visit's neighbours. */
  private tryLikelyTrips(visit: number): void {
    const { plan, insertion } = this;
    const { touched, touchedCount, isTouched, truckOf, tripOf, tripRooms, stopCounts, tripCounts } =
      plan;
    const { nearest, legs, perVisit } = this.neighbours;
    for (let i = 0; i < touchedCount; i++) {
      const truck = touched[i];
      for (let position = 0; position < tripCounts[truck]; position++) {
        const trip = plan.tripAt(truck, position);
        if (stopCounts[trip] <= LONGEST_SCAN) insertion.tryTrip(trip);
        else insertion.tryBeside(trip);
      }
      if (tripCounts[truck] < plan.mostTrips) insertion.tryNewTrip(truck);
    }
    const start = visit * perVisit;
    const end = start + Math.min(perVisit, this.neighboursTried);
    let reach = (REACH * insertion.price) / this.leastPerKm;
    let hopelessRoom = insertion.hopelessRoom();
    for (let at = start; at < end && legs[at] <= reach; at++) {
      const neighbour = nearest[at];
      const trip = tripOf[neighbour];
      if (tripRooms[trip] <= hopelessRoom) continue;
      const truck = truckOf[neighbour];
      if (truck === NO_TRUCK || (isTouched[truck] === 1 && stopCounts[trip] <= LONGEST_SCAN))
        continue;
      insertion.tryBeside(neighbour);
      reach = (REACH * insertion.price) / this.leastPerKm;
      hopelessRoom = insertion.hopelessRoom();
    }
  }

  private tryUsedTrucks(): void {
    const { openTrucks, tripCounts } = this.plan;
    for (const truck of openTrucks) if (tripCounts[truck] > 0) this.insertion.tryTruck(truck);
  }

  /** One of each type. */
  private tryEmptyTrucks(): void {
    const { plan } = this;
    for (let type = 0; type < plan.truckTypes.length; type++) {
      const truck = plan.emptyTruckOf(type);
      if (truck !== NO_TRUCK) this.insertion.tryNewTrip(truck);
    }
  }
}
