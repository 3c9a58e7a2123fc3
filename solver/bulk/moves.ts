// The moves of a bulk run's search. Unlike the engine's, they split an order wherever a trip has room.
import { depotOf, mayServe, trucksOf } from '../model/instance.ts';
import type { Visit } from '../model/plan.ts';
import type { Random } from '../model/random.ts';
import type { BulkTrip, Fleet, Schedule } from './schedule.ts';

const RUIN = { mostTrips: 4, longestString: 4, fullLoadChance: 0.1, nearnessNoise: 0.3 };
/** The chance of overlooking a trip. */
const BLINK = 0.02;
/** An order that fills a truck mostly gets a trip of its own at once. */
const FULL_LOAD_CHANCE = 0.9;
const NEW_TRIP = -1;

interface Placing {
  /** Of a trip, or NEW_TRIP. */
  index: number;
  position: number;
  quantity: number;
  price: number;
}

export class BulkMoves {
  /** Per minute of overtime. */
  overtimePrice = 0;
  /** Per node: the trucks that may serve it, and the way there and back for the nearest of them. */
  readonly trucksAt: number[][];
  readonly roundTrips: number[];
  /** What a visit counts for in km, so that no order is split for nothing. */
  visitKm = 0;
  private readonly fleet: Fleet;
  private readonly random: Random;
  private readonly packSize: number;

  constructor(fleet: Fleet, random: Random) {
    const { instance } = fleet;
    const { packSize = 1 } = instance.split ?? {};
    this.fleet = fleet;
    this.random = random;
    this.packSize = packSize <= Math.min(...instance.capacities) ? packSize : 1;
    this.trucksAt = Array.from(instance.demands, (_, node) =>
      trucksOf(instance).filter(
        (truck) =>
          mayServe(instance, truck, node) &&
          this.aloneHolds(truck, node, instance.demands[node]) > 0,
      ),
    );
    this.roundTrips = this.trucksAt.map((trucks, node) =>
      Math.min(...trucks.map((truck) => fleet.tripOf([{ node, quantity: 0 }], truck, 0).distance)),
    );
  }

  /** Takes strings of visits off the trips that pass near one school, and puts their units back. */
  rebuild(schedule: Schedule): void {
    const { random } = this;
    const { visits } = schedule.trips[random.below(schedule.trips.length)];
    const centre = visits[random.below(visits.length)].node;
    const waiting = new Map<number, number>();
    const freed: number[] = [];
    // From the highest index down, as an emptied trip's place is taken by the last.
    for (const { index, at } of this.tripsNear(schedule, centre).sort(
      (a, b) => b.index - a.index,
    )) {
      const trip = schedule.trips[index];
      const length = 1 + random.below(Math.min(RUIN.longestString, trip.visits.length));
      const first = Math.min(Math.max(0, at - random.below(length)), trip.visits.length - length);
      const left = trip.visits.slice();
      for (const { node, quantity } of left.splice(first, length)) {
        waiting.set(node, quantity + (waiting.get(node) ?? 0));
      }
      if (left.length === 0) freed.push(trip.truck);
      schedule.replace(index, this.fleet.tripOf(left, trip.truck, trip.day));
    }
    const nodes = [...waiting.keys()];
    random.shuffle(nodes);
    if (random.below(2) === 0) nodes.sort((a, b) => this.roundTrips[b] - this.roundTrips[a]);
    for (const node of nodes) this.deliver(schedule, node, waiting.get(node) ?? 0, freed);
  }

  /** A trip goes to another truck or day, or swaps with one there. False if it may not. */
  handOver(schedule: Schedule): boolean {
    const { random, fleet } = this;
    const { trips } = schedule;
    const [index, other] = [random.below(trips.length), random.below(trips.length)];
    const [trip, partner] = [trips[index], trips[other]];
    const swaps = random.below(3) > 0 && index !== other;
    const { truck, day } = swaps
      ? partner
      : { truck: random.below(fleet.trucks), day: random.below(schedule.days) };
    if (!this.mayDrive(truck, trip) || (swaps && !this.mayDrive(trip.truck, partner))) return false;
    // Each takes the other's place in the list, which within one day changes their order.
    schedule.replace(swaps ? other : index, fleet.tripOf(trip.visits, truck, day));
    if (swaps) schedule.replace(index, fleet.tripOf(partner.visits, trip.truck, trip.day));
    return true;
  }

  /** Puts the units on trips, in as many parts as pays. A new trip goes to a `freed` truck if it can. */
  deliver(schedule: Schedule, node: number, units: number, freed: number[] = []): void {
    const { fleet, random } = this;
    for (let rest = units; rest > 0;) {
      const truck = this.truckFor(schedule, node, freed.at(-1));
      const quantity = this.aloneHolds(truck, node, rest);
      const alone = fleet.tripOf([{ node, quantity }], truck, schedule.emptiestDayOf(truck));
      const late = Math.max(0, alone.minutes - schedule.spareMinutes(truck, alone.day));
      const price = alone.distance + this.overtimePrice * Math.min(late, alone.minutes);
      const own: Placing = { index: NEW_TRIP, position: 0, quantity, price };
      const isFullLoad = quantity < rest && random.fraction() < FULL_LOAD_CHANCE;
      const best = isFullLoad ? own : this.bestPlacing(schedule, node, own);
      rest -= best.quantity;
      if (best.index === NEW_TRIP) {
        schedule.add(alone);
        freed.pop();
      } else {
        const trip = schedule.trips[best.index];
        const visits = withUnits(trip.visits, best.position, { node, quantity: best.quantity });
        schedule.replace(best.index, fleet.tripOf(visits, trip.truck, trip.day));
      }
    }
  }

  private mayDrive(truck: number, { visits, load }: BulkTrip): boolean {
    const { instance } = this.fleet;
    return (
      load <= instance.capacities[truck] &&
      visits.every(({ node }) => mayServe(instance, truck, node))
    );
  }

  private tripsNear(schedule: Schedule, centre: number): { index: number; at: number }[] {
    const { random } = this;
    const { distances, size, capacities } = this.fleet.instance;
    const wanted = 2 + random.below(RUIN.mostTrips - 1);
    const noise = RUIN.nearnessNoise * this.roundTrips[centre] * random.fraction();
    const near: { index: number; at: number; away: number }[] = [];
    const takesFullLoads = random.fraction() < RUIN.fullLoadChance;
    for (let index = 0; index < schedule.trips.length; index++) {
      const { visits, load, truck } = schedule.trips[index];
      const isFullLoad = visits.length === 1 && load + this.packSize > capacities[truck];
      if (isFullLoad && !takesFullLoads) continue;
      let [at, away] = [0, Infinity];
      for (let stop = 0; stop < visits.length; stop++) {
        const leg = distances[centre * size + visits[stop].node];
        if (leg < away) [at, away] = [stop, leg];
      }
      away += noise * random.fraction();
      if (near.length === wanted && away >= near[wanted - 1].away) continue;
      near.splice(near.findLastIndex((other) => other.away <= away) + 1, 0, { index, at, away });
      if (near.length > wanted) near.pop();
    }
    return near;
  }

  /** The freed truck if it may go there, or else the less busy of two. */
  private truckFor(schedule: Schedule, node: number, freed?: number): number {
    const { random } = this;
    const trucks = this.trucksAt[node];
    if (freed !== undefined && trucks.includes(freed) && random.below(4) > 0) return freed;
    const [one, other] = [trucks[random.below(trucks.length)], trucks[random.below(trucks.length)]];
    const spareOf = (truck: number): number =>
      schedule.spareMinutes(truck, schedule.emptiestDayOf(truck));
    return spareOf(one) >= spareOf(other) ? one : other;
  }

  /** Of `units`: all if there is room and time for them, or else as many whole packs as there is. */
  private fitting(node: number, units: number, room: number, spareMinutes: number): number {
    const perUnit = this.fleet.unitMinutes[node];
    const most = spareMinutes < 0 ? 0 : Math.min(room, perUnit > 0 ? spareMinutes / perUnit : room);
    return units <= most ? units : this.packSize * Math.floor(most / this.packSize);
  }

  private aloneHolds(truck: number, node: number, units: number): number {
    const { fleet } = this;
    const { minutes } = fleet.tripOf([{ node, quantity: 0 }], truck, 0);
    return this.fitting(
      node,
      units,
      fleet.instance.capacities[truck],
      fleet.shifts[truck] - minutes,
    );
  }

  /** The cheapest place for all of `own`'s units, or a part if its share of that price covers the detour. */
  private bestPlacing(schedule: Schedule, node: number, own: Placing): Placing {
    const { random, fleet } = this;
    const { instance } = fleet;
    const { distances, size, capacities, timing } = instance;
    const parts: Placing[] = [];
    let whole = own;
    for (let index = 0; index < schedule.trips.length; index++) {
      const { visits, truck, day, load, minutes } = schedule.trips[index];
      const room = capacities[truck] - load;
      if (room < Math.min(own.quantity, this.packSize)) continue;
      if (random.fraction() < BLINK || !mayServe(instance, truck, node)) continue;
      const depot = depotOf(instance, truck);
      let position = visits.findIndex((visit) => visit.node === node);
      let [price, added] = [-this.visitKm, 0];
      if (position < 0) {
        price = Infinity;
        for (let at = 0, from = depot; at <= visits.length; at++) {
          const to = at < visits.length ? visits[at].node : depot;
          const [legIn, legOut, leg] = [from * size + node, node * size + to, from * size + to];
          const detour = distances[legIn] + distances[legOut] - distances[leg];
          from = to;
          if (detour >= price) continue;
          [price, position] = [detour, at];
          added = timing.legMinutes[legIn] + timing.legMinutes[legOut] - timing.legMinutes[leg];
        }
        added += fleet.stopMinutes[node];
      }
      if (price >= whole.price) continue;
      const quantity = this.fitting(
        node,
        own.quantity,
        room,
        fleet.shifts[truck] - minutes - added,
      );
      added += quantity * fleet.unitMinutes[node];
      const spare = schedule.spareMinutes(truck, day) + fleet.reloadMinutes;
      price += this.overtimePrice * Math.max(0, added - Math.max(0, spare));
      if (quantity === 0 || price >= whole.price) continue;
      if (quantity === own.quantity) whole = { index, position, quantity, price };
      else parts.push({ index, position, quantity, price });
    }
    // What the units that are left will cost is not known, so each placing guesses anew.
    const perUnit = (whole.price / own.quantity) * (0.4 + 0.8 * random.fraction());
    const totalOf = ({ price, quantity }: Placing): number =>
      quantity === own.quantity
        ? price
        : price + this.visitKm + perUnit * (own.quantity - quantity);
    return parts.reduce((best, part) => (totalOf(part) < totalOf(best) ? part : best), whole);
  }
}

/** If the visit at `position` is to the same school, it brings that much more. */
function withUnits(visits: readonly Visit[], position: number, { node, quantity }: Visit): Visit[] {
  const there = visits.at(position);
  return there?.node === node
    ? visits.with(position, { node, quantity: quantity + there.quantity })
    : visits.toSpliced(position, 0, { node, quantity });
}
