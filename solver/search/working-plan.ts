// The plan that a search edits. Its figures follow each edit, and edits are kept or taken back together.
import { costPerDay, costPerKm, excessLoad, isTimed } from '../model/evaluator.ts';
import { mayServe, sum, trucksOf, type Instance } from '../model/instance.ts';
import { hasClock, hasRule, hasTimeLimits, truckTypesOf, type Rule } from '../model/rules.ts';
import { LinkedTrips, NO_TRUCK } from './linked-trips.ts';
import type { RouteTimes } from './route-times.ts';
import { SegmentTimes } from './segment-times.ts';
import { SummedTimes } from './summed-times.ts';
import { routesOf, splitVisitsOf, type Tour } from './tour.ts';

/** How the search keeps each rule. */
const KEPT_BY: Record<Rule, 'penalty' | 'barring' | 'layout' | 'objective' | 'set aside'> = {
  capacities: 'penalty',
  freeFleet: 'penalty',
  shiftMinutes: 'penalty',
  truckShiftMinutes: 'penalty',
  startMinutes: 'penalty',
  windows: 'penalty',
  readyMinutes: 'penalty',
  pins: 'barring',
  allowedTrucks: 'barring',
  depots: 'layout',
  trips: 'layout',
  split: 'layout',
  fairness: 'objective',
  costs: 'objective',
  locks: 'set aside',
};

function hasRuleKeptBy(instance: Instance, way: (typeof KEPT_BY)[Rule]): boolean {
  const rules = Object.keys(KEPT_BY) as Rule[];
  return rules.some((rule) => KEPT_BY[rule] === way && hasRule(instance, rule));
}

function routeTimesOf(plan: LinkedTrips, tradesDays: boolean): RouteTimes | undefined {
  const { instance } = plan;
  if (!isTimed(instance) || !(tradesDays || hasTimeLimits(instance))) return undefined;
  return hasClock(instance) ? new SegmentTimes(plan, instance) : new SummedTimes(plan, instance);
}

/** In `homes`: the routine does not have the visit. */
export const NEW = -1;
/** In the journal, in place of the link that a visit was removed from behind. */
const INSERTED = -1;
const RESIZED = -2;

export class WorkingPlan extends LinkedTrips {
  readonly size: number;
  readonly distances: Float64Array;
  readonly capacities: Int32Array;
  readonly costsPerKm: Float64Array;
  readonly costsPerDay: Float64Array;
  readonly truckTypes: readonly (readonly number[])[];
  /** The visits of each split order. */
  readonly splitOrders: readonly (readonly number[])[];
  /** At `visit * trucks + truck`: 1 if that truck may not make that visit. Only with such rules. */
  readonly barred: Uint8Array | undefined;
  /** Only with rules of time, or where the longest day is traded. */
  readonly times: RouteTimes | undefined;
  /** Per visit, its truck in the routine. Only in a re-plan, which may also leave visits over. */
  readonly homes: Int32Array | undefined;
  /** Per truck, 1 if it may not stay at the depot. A change counts from the next `load`. */
  readonly mustLeave: Uint8Array;

  /** Per link, the length of the leg that leaves it. */
  readonly legAfter: Float64Array;
  /** Per trip, the units that it could still take. Below 0 if it is overloaded. */
  readonly tripRooms: Int32Array;
  readonly crewLoads: Float64Array;
  // NaN makes the JavaScript engine store these as doubles from the start.
  cost = NaN;
  /** The units that are on no truck. */
  loose = NaN;
  /** Visits that are on a truck other than their home. */
  moves = 0;
  /** Trucks that must leave and have no visit. */
  idleTrucks = 0;
  emptyTrucks: number;

  /** Figures as of the last `commit`. The arrays are per truck. */
  readonly kept: {
    crewLoads: Float64Array;
    overloads: Float64Array;
    overtimes: Float64Array;
    minutes: Float64Array;
    /** 1 if the truck breaks a rule of time. */
    isLate: Float64Array;
    cost: number;
    leftOver: number;
    moves: number;
    idleTrucks: number;
    emptyTrucks: number;
    overload: number;
    /** The trucks that have overtime. Minutes are fractions, so their total would not return to 0. */
    overtimeTrucks: number;
    lateTrucks: number;
    /** Σ (crew load − baseLoad)². */
    squares: number;
  };
  /** The whole part of the mean load, which keeps `squares` a whole number. */
  readonly baseLoad: number;

  /** The routes that moves may edit, and their visits with those that are left over. */
  openTrucks: number[];
  openVisits: number[] = [];
  /** The trucks edited since the last `commit`. */
  readonly touched: Int32Array;
  touchedCount = 0;
  readonly isTouched: Uint8Array;
  /** Three numbers an edit: the visit, where it was or what was done, and its position or quantity. */
  private readonly journal: Int32Array;
  private journalLength = 0;
  /** Per type, the truck that was last found empty, and most likely still is. */
  private readonly lastEmpty: Int32Array;

  constructor(instance: Instance, homes?: Int32Array, tradesDays = false) {
    super(instance);
    if (hasRuleKeptBy(instance, 'set aside')) throw new Error('Locked routes are not set aside');
    const { trucks, nodeOf, visitCount } = this;
    const perTruck = (value: (truck: number) => number = () => 0): Float64Array =>
      Float64Array.from({ length: trucks }, (_, truck) => value(truck));
    this.size = instance.size;
    this.distances = instance.distances;
    this.capacities = instance.capacities;
    this.costsPerKm = perTruck((truck) => costPerKm(instance, truck));
    this.costsPerDay = perTruck((truck) => costPerDay(instance, truck));
    this.truckTypes = truckTypesOf(instance);
    this.lastEmpty = Int32Array.from(this.truckTypes, ([truck]) => truck);
    this.splitOrders = [...splitVisitsOf(this).values()];
    this.barred = hasRuleKeptBy(instance, 'barring')
      ? new Uint8Array((visitCount + 1) * trucks).map((_, at) =>
          mayServe(instance, at % trucks, nodeOf[Math.floor(at / trucks)]) ? 0 : 1,
        )
      : undefined;
    this.times = routeTimesOf(this, tradesDays);
    this.homes = homes;
    this.mustLeave = new Uint8Array(trucks).fill(instance.freeFleet ? 0 : 1);

    this.legAfter = new Float64Array(nodeOf.length);
    this.tripRooms = this.truckOf.map((truck) => this.capacities[truck] ?? 0);
    this.crewLoads = perTruck();
    this.loose = sum(instance.demands);
    this.emptyTrucks = trucks;
    this.baseLoad = Math.floor(this.loose / trucks);
    this.kept = {
      ...{ crewLoads: perTruck(), overloads: perTruck(), overtimes: perTruck() },
      ...{ minutes: perTruck(), isLate: perTruck(), overtimeTrucks: 0, emptyTrucks: trucks },
      ...{ cost: NaN, leftOver: NaN, moves: 0, idleTrucks: 0, overload: 0, lateTrucks: 0 },
      squares: trucks * this.baseLoad ** 2,
    };
    this.openTrucks = trucksOf(instance);
    this.touched = new Int32Array(trucks);
    this.isTouched = new Uint8Array(trucks);
    this.journal = new Int32Array(24 * (visitCount + 4));
    this.load({ links: new Uint16Array(trucks) });
  }

  /** Starts again from `tour`, with every route open. Visits that are not in it are left off. */
  load(tour: Tour): void {
    this.open(trucksOf(this.instance));
    for (const visit of this.openVisits) if (this.truckOf[visit] !== NO_TRUCK) this.remove(visit);
    this.cost = 0;
    this.idleTrucks = sum(this.mustLeave);
    if (tour.quantities) this.quantityOf.set(tour.quantities);
    routesOf(this, tour).forEach((trips, truck) =>
      trips.forEach((visits, position) => this.insertTrip(visits, truck, position)),
    );
    this.commit();
  }

  /** Closes all other routes to edits, or opens them again. */
  open(trucks: number[]): void {
    this.truckOf.fill(NO_TRUCK, 0, this.visitCount + 1);
    this.openTrucks = trucks;
    this.openVisits = [];
    for (const truck of trucks) {
      for (const visit of this.routeOf(truck).flat()) {
        this.truckOf[visit] = truck;
        this.openVisits.push(visit);
      }
    }
    if (trucks.length < this.trucks) return;
    this.openVisits = Array.from({ length: this.visitCount }, (_, index) => index + 1);
  }

  mayMake(truck: number, visit: number): boolean {
    return this.barred === undefined || this.barred[visit * this.trucks + truck] === 0;
  }

  /** NO_TRUCK if all trucks of the type have visits. An empty truck is never closed to edits. */
  emptyTruckOf(type: number): number {
    const { tripCounts, lastEmpty } = this;
    if (tripCounts[lastEmpty[type]] === 0) return lastEmpty[type];
    for (const truck of this.truckTypes[type]) {
      if (tripCounts[truck] === 0) return (lastEmpty[type] = truck);
    }
    return NO_TRUCK;
  }

  /** 1 if the visit counts as moved on this truck, else 0. */
  movesOn(truck: number, visit: number): number {
    const { homes } = this;
    return homes === undefined || homes[visit] === NEW || homes[visit] === truck ? 0 : 1;
  }

  overloadOf(truck: number): number {
    let overload = 0;
    for (let position = 0; position < this.tripCounts[truck]; position++) {
      overload += excessLoad(0, this.tripRooms[this.tripAt(truck, position)]);
    }
    return overload;
  }

  /** The units of the schools that are left over. One that lacks a part of its order counts whole. */
  leftOver(): number {
    let units = this.loose;
    for (let order = 0; this.loose > 0 && order < this.splitOrders.length; order++) {
      const carried = this.splitOrders[order].filter((visit) => this.truckOf[visit] !== NO_TRUCK);
      if (carried.length === this.splitOrders[order].length) continue;
      for (const visit of carried) units += this.quantityOf[visit];
    }
    return units;
  }

  remove(visit: number): void {
    const position = this.positionOf(this.tripOf[visit]);
    this.record(this.truckOf[visit], visit, this.previous[visit], position);
    this.takeOff(visit);
  }

  /** If `after` is a spare trip, that is driven at `position`. */
  insert(visit: number, after: number, position: number): void {
    this.record(this.truckOf[after], visit, INSERTED, 0);
    this.putOn(visit, after, position);
  }

  insertTrip(visits: readonly number[], truck: number, position: number): void {
    const trip = this.tripAt(truck, this.tripCounts[truck]);
    for (const visit of visits) this.insert(visit, this.previous[trip], position);
  }

  /** Changes the quantity of a visit that is on a truck. Another part of its order must make up for it. */
  resize(visit: number, quantity: number): void {
    this.record(this.truckOf[visit], visit, RESIZED, this.quantityOf[visit]);
    this.setQuantity(visit, quantity);
  }

  /** Keeps the edits. */
  commit(): void {
    const { kept, times } = this;
    for (let i = 0; i < this.touchedCount; i++) {
      const truck = this.touched[i];
      const load = this.crewLoads[truck];
      const old = kept.crewLoads[truck];
      kept.squares += (load - old) * (load + old - 2 * this.baseLoad);
      kept.crewLoads[truck] = load;
      kept.overload -= kept.overloads[truck];
      kept.overload += kept.overloads[truck] = this.overloadOf(truck);
      if (times === undefined) continue;
      kept.overtimeTrucks -= Math.sign(kept.overtimes[truck]);
      kept.overtimeTrucks += Math.sign((kept.overtimes[truck] = times.overtimeOf(truck)));
      kept.lateTrucks -= kept.isLate[truck];
      kept.lateTrucks += kept.isLate[truck] = times.breaksRule(truck) ? 1 : 0;
      kept.minutes[truck] = times.minutesOf(truck);
    }
    kept.cost = this.cost;
    kept.leftOver = this.leftOver();
    kept.moves = this.moves;
    kept.idleTrucks = this.idleTrucks;
    kept.emptyTrucks = this.emptyTrucks;
    this.forgetEdits();
  }

  /** Takes back every edit since the last `commit`. */
  undo(): void {
    const { journal } = this;
    for (let at = this.journalLength - 3; at >= 0; at -= 3) {
      const after = journal[at + 1];
      if (after === INSERTED) this.takeOff(journal[at]);
      else if (after === RESIZED) this.setQuantity(journal[at], journal[at + 2]);
      else this.putOn(journal[at], after, journal[at + 2]);
    }
    // Putting the old sum back keeps rounding errors from piling up.
    this.cost = this.kept.cost;
    this.forgetEdits();
  }

  /** As of the last `commit`. Visits that a re-plan leaves over break no rule. */
  isFeasible(): boolean {
    const { overload, lateTrucks, idleTrucks, leftOver } = this.kept;
    const isWhole = leftOver === 0 || this.homes !== undefined;
    return overload === 0 && lateTrucks === 0 && idleTrucks === 0 && isWhole;
  }

  private record(truck: number, visit: number, edit: number, detail: number): void {
    const { journal, journalLength } = this;
    journal[journalLength] = visit;
    journal[journalLength + 1] = edit;
    journal[journalLength + 2] = detail;
    this.journalLength = journalLength + 3;
    if (this.isTouched[truck] === 1) return;
    this.isTouched[truck] = 1;
    this.touched[this.touchedCount++] = truck;
  }

  private forgetEdits(): void {
    for (let i = 0; i < this.touchedCount; i++) this.isTouched[this.touched[i]] = 0;
    this.touchedCount = this.journalLength = 0;
  }

  private putOn(visit: number, after: number, position: number): void {
    const { nodeOf, legAfter, distances, size } = this;
    const truck = this.truckOf[after];
    const legIn = distances[nodeOf[after] * size + nodeOf[visit]];
    const legOut = distances[nodeOf[visit] * size + nodeOf[this.next[after]]];
    this.cost += this.costsPerKm[truck] * (legIn + legOut - legAfter[after]);
    legAfter[after] = legIn;
    legAfter[visit] = legOut;
    this.link(visit, after, position);
    this.carry(visit, truck, 1);
  }

  private takeOff(visit: number): void {
    const { nodeOf, legAfter } = this;
    const truck = this.truckOf[visit];
    const after = this.previous[visit];
    const before = this.next[visit];
    const leg = after === before ? 0 : this.distances[nodeOf[after] * this.size + nodeOf[before]];
    this.cost += this.costsPerKm[truck] * (leg - legAfter[after] - legAfter[visit]);
    legAfter[after] = leg;
    this.carry(visit, truck, -1);
    this.unlink(visit);
  }

  private setQuantity(visit: number, quantity: number): void {
    this.carry(visit, this.truckOf[visit], -1);
    this.quantityOf[visit] = quantity;
    this.carry(visit, this.truckOf[visit], 1);
  }

  /** Adds a visit that is linked to the sums, or with a `sign` of −1 takes it out of them. */
  private carry(visit: number, truck: number, sign: number): void {
    const units = sign * this.quantityOf[visit];
    this.tripRooms[this.tripOf[visit]] -= units;
    this.crewLoads[truck] += units;
    this.loose -= units;
    if (this.homes !== undefined) this.moves += sign * this.movesOn(truck, visit);
    this.times?.count(visit, truck, sign);
  }

  protected override countTrip(trip: number, change: number, position: number): void {
    super.countTrip(trip, change, position);
    const truck = this.truckOf[trip];
    const isOnlyTrip = this.tripCounts[truck] === (change > 0 ? 1 : 0);
    if (!isOnlyTrip) return;
    this.cost += change * this.costsPerDay[truck];
    this.emptyTrucks -= change;
    this.idleTrucks -= change * this.mustLeave[truck];
  }
}
