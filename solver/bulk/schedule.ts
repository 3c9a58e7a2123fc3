// The trips of a bulk run, each on one truck and one day. Trips never change, so a copy is cheap.
import {
  departureSegment,
  excessMinutes,
  routeSegment,
  visitSegment,
  type Timed,
} from '../model/evaluator.ts';
import { depotOf, mostTripsOf, shiftOf, sum, trucksOf } from '../model/instance.ts';
import type { Itinerary, Visit } from '../model/plan.ts';
import { hasClock } from '../model/rules.ts';

export interface BulkTrip {
  readonly visits: readonly Visit[];
  readonly truck: number;
  readonly day: number;
  readonly load: number;
  readonly distance: number;
  /** Without waiting or reloading. */
  readonly minutes: number;
}

/** A trip beyond a truck's most counts as this much overtime. */
const EXTRA_TRIP_MINUTES = 120;

/** What all the schedules of one run share. */
export class Fleet {
  readonly instance: Timed;
  readonly trucks: number;
  /** Per truck. */
  readonly shifts: number[];
  readonly reloadMinutes: number;
  readonly isClocked: boolean;
  /** Per node: the minutes of a visit that brings nothing, and those of each unit. */
  readonly stopMinutes: Float64Array;
  readonly unitMinutes: Float64Array;

  constructor(instance: Timed) {
    this.instance = instance;
    this.trucks = instance.capacities.length;
    this.shifts = trucksOf(instance).map((truck) => shiftOf(instance, truck));
    this.reloadMinutes = departureSegment(instance, 0, false, 0).duration;
    this.isClocked = hasClock(instance);
    this.stopMinutes = Float64Array.from(
      instance.demands,
      (_, node) => visitSegment(instance, { node, quantity: 0 }).duration,
    );
    this.unitMinutes = instance.timing.unitMinutes ?? new Float64Array(instance.size);
  }

  tripOf(visits: readonly Visit[], truck: number, day: number): BulkTrip {
    const { size, distances, timing } = this.instance;
    const depot = depotOf(this.instance, truck);
    let [load, distance, minutes, from] = [0, 0, 0, depot];
    for (const { node, quantity } of visits) {
      load += quantity;
      distance += distances[from * size + node];
      minutes += timing.legMinutes[from * size + node];
      minutes += this.stopMinutes[node] + this.unitMinutes[node] * quantity;
      from = node;
    }
    distance += distances[from * size + depot];
    minutes += timing.legMinutes[from * size + depot];
    return { visits, truck, day, load, distance, minutes };
  }
}

export class Schedule {
  readonly fleet: Fleet;
  readonly days: number;
  /** A truck drives those of one day in this order. */
  trips: BulkTrip[] = [];
  /** Per slot, which is one truck's one day: its minutes with a reload before every trip, and its trips. */
  private minutes: number[];
  private counts: number[];
  /** Per truck, over all days. */
  crewLoads: number[];
  distance = 0;
  visits = 0;

  constructor(fleet: Fleet, days: number) {
    this.fleet = fleet;
    this.days = days;
    this.minutes = Array<number>(days * fleet.trucks).fill(0);
    this.counts = Array<number>(days * fleet.trucks).fill(0);
    this.crewLoads = Array<number>(fleet.trucks).fill(0);
  }

  copyFrom(other: Schedule): this {
    this.trips = other.trips.slice();
    this.minutes = other.minutes.slice();
    this.counts = other.counts.slice();
    this.crewLoads = other.crewLoads.slice();
    this.distance = other.distance;
    this.visits = other.visits;
    return this;
  }

  /** The same trips over another number of days, the longest first to its truck's emptiest day. */
  over(days: number): Schedule {
    const spread = new Schedule(this.fleet, days);
    for (const trip of this.trips.toSorted((a, b) => b.minutes - a.minutes)) {
      spread.add({ ...trip, day: spread.emptiestDayOf(trip.truck) });
    }
    return spread;
  }

  add(trip: BulkTrip): void {
    this.trips.push(trip);
    this.count(trip, 1);
  }

  /** A trip with no visits goes, and the last one takes its place. */
  replace(index: number, trip: BulkTrip): void {
    const { trips } = this;
    this.count(trips[index], -1);
    trips[index] = trip.visits.length > 0 ? trip : trips[trips.length - 1];
    if (trip.visits.length > 0) this.count(trip, 1);
    else trips.pop();
  }

  /** The minutes that the truck could still work on that day, after one more reload. */
  spareMinutes(truck: number, day: number): number {
    return this.fleet.shifts[truck] - this.minutes[day * this.fleet.trucks + truck];
  }

  emptiestDayOf(truck: number): number {
    let emptiest = 0;
    for (let day = 1; day < this.days; day++) {
      if (this.spareMinutes(truck, day) > this.spareMinutes(truck, emptiest)) emptiest = day;
    }
    return emptiest;
  }

  /** Minutes past shifts and windows, over all slots. */
  overtime(): number {
    const { instance, trucks, shifts, reloadMinutes, isClocked } = this.fleet;
    const mostTrips = mostTripsOf(instance);
    const routes = isClocked ? this.itineraries().flat() : [];
    let overtime = 0;
    for (let slot = 0; slot < this.minutes.length; slot++) {
      if (this.counts[slot] === 0) continue;
      const truck = slot % trucks;
      overtime += isClocked
        ? excessMinutes(routeSegment(instance, truck, routes[slot]), shifts[truck])
        : Math.max(0, this.minutes[slot] - reloadMinutes - shifts[truck]);
      if (this.counts[slot] > mostTrips)
        overtime += EXTRA_TRIP_MINUTES * (this.counts[slot] - mostTrips);
    }
    return overtime;
  }

  /** The working minutes of all slots, and the sum of their squares. */
  work(): { minutes: number; squares: number } {
    let [minutes, squares] = [0, 0];
    for (let slot = 0; slot < this.minutes.length; slot++) {
      if (this.counts[slot] === 0) continue;
      minutes += this.minutes[slot] - this.fleet.reloadMinutes;
      squares += this.minutes[slot] ** 2;
    }
    return { minutes, squares };
  }

  /** Σ (crew load − mean)². */
  unevenness(): number {
    const mean = sum(this.crewLoads) / this.crewLoads.length;
    let squares = 0;
    for (const load of this.crewLoads) squares += (load - mean) ** 2;
    return squares;
  }

  /** Per day and truck. */
  itineraries(): Itinerary[][] {
    const all = Array.from({ length: this.days }, () =>
      Array.from({ length: this.fleet.trucks }, (): (readonly Visit[])[] => []),
    );
    for (const { visits, truck, day } of this.trips) all[day][truck].push(visits);
    return all;
  }

  private count({ visits, truck, day, load, distance, minutes }: BulkTrip, sign: number): void {
    const slot = day * this.fleet.trucks + truck;
    this.minutes[slot] += sign * (minutes + this.fleet.reloadMinutes);
    this.counts[slot] += sign;
    this.crewLoads[truck] += sign * load;
    this.distance += sign * distance;
    this.visits += sign * visits.length;
  }
}
