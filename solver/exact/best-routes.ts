// For every set of a few schools, one truck's shortest route that keeps its rules.
// A set is bits: bit i is node i + 1.
import { departureSegment, excessLoad, excessMinutes, isTimed } from '../model/evaluator.ts';
import { readyOf, returnSegment, visitSegment } from '../model/evaluator.ts';
import { depotOf, mayServe, mostTripsOf, schoolsOf, shiftOf } from '../model/instance.ts';
import type { Instance } from '../model/instance.ts';
import { singleTrip, type Itinerary, type Visit } from '../model/plan.ts';
import { hasTimeLimits } from '../model/rules.ts';
import { Segment } from '../model/segment.ts';
import { RouteOrders } from './route-order.ts';

export interface BestRoutes {
  /** Infinity if the truck cannot serve the set. */
  distanceOf(set: number): number;
  itineraryOf(set: number): Itinerary;
}

/** One trip with no limit on time: the shortest order is the best, and only the load can forbid it. */
function shortestOrders(
  instance: Instance,
  truck: number,
  loads: Float64Array,
  barred: number,
): BestRoutes {
  const schools = schoolsOf(instance);
  const fits = (set: number): boolean =>
    (set & barred) === 0 && excessLoad(loads[set], instance.capacities[truck]) === 0;
  const orders = new RouteOrders(instance, schools.length);
  orders.solve(depotOf(instance, truck), schools, fits);
  return {
    distanceOf: (set) => orders.distance(set),
    itineraryOf: (set) => singleTrip(orders.order(set), instance.demands),
  };
}

/** The shortest order need not be in time, so every order is tried, cut into trips in every way. */
function everyOrder(
  instance: Instance,
  truck: number,
  loads: Float64Array,
  barred: number,
): BestRoutes {
  const { size, demands, capacities } = instance;
  const depot = depotOf(instance, truck);
  const shift = shiftOf(instance, truck);
  const visits = schoolsOf(instance).map((node): Visit => ({ node, quantity: demands[node] }));
  const distances = loads.map(() => Infinity);
  const itineraries: Itinerary[] = [];
  const timed = isTimed(instance) ? instance : undefined;
  const free = (): Segment => new Segment().set(0, 0, Infinity);
  const stays = visits.map((visit) => (timed ? visitSegment(timed, visit) : free()));
  const back = timed ? returnSegment(timed, truck) : free();
  const minutesOf = (from: number, to: number): number =>
    timed?.timing.legMinutes[from * size + to] ?? 0;

  /** `before` are the trips made, up to the return to the depot. `trip` is the one being extended. */
  const extend = (
    before: { trips: Itinerary; set: number; times?: Segment },
    trip: { visits: Visit[]; set: number; times: Segment },
    distance: number,
  ): void => {
    const last = trip.visits.at(-1)?.node ?? depot;
    const set = before.set | trip.set;
    if (last !== depot) {
      const isFirst = before.times === undefined;
      const times = timed
        ? departureSegment(timed, truck, isFirst, readyOf(timed, trip.visits))
        : free();
      if (before.times) times.join(before.times, 0, times);
      if (excessMinutes(times.join(times, 0, trip.times), shift) > 0) return;
      const whole = distance + instance.distances[last * size + depot];
      const isInTime = excessMinutes(times.join(times, minutesOf(last, depot), back), shift) === 0;
      if (isInTime && whole < distances[set]) {
        distances[set] = whole;
        itineraries[set] = [...before.trips, [...trip.visits]];
      }
      if (isInTime && before.trips.length + 1 < mostTripsOf(instance)) {
        const trips = [...before.trips, [...trip.visits]];
        extend({ trips, set, times }, { visits: [], set: 0, times: free() }, whole);
      }
    }
    visits.forEach((visit, bit) => {
      const longer = trip.set | (1 << bit);
      if ((set | barred) & (1 << bit) || excessLoad(loads[longer], capacities[truck]) > 0) return;
      const times = new Segment().join(trip.times, minutesOf(last, visit.node), stays[bit]);
      const leg = instance.distances[last * size + visit.node];
      trip.visits.push(visit);
      extend(before, { visits: trip.visits, set: longer, times }, distance + leg);
      trip.visits.pop();
    });
  };
  extend({ trips: [], set: 0 }, { visits: [], set: 0, times: free() }, 0);
  return { distanceOf: (set) => distances[set], itineraryOf: (set) => itineraries[set] };
}

/** `loads` holds the demand of each set. */
export function bestRoutesOf(instance: Instance, truck: number, loads: Float64Array): BestRoutes {
  const barred = schoolsOf(instance)
    .filter((node) => !mayServe(instance, truck, node))
    .reduce((set, node) => set | (1 << (node - 1)), 0);
  const isSimple = mostTripsOf(instance) === 1 && !hasTimeLimits(instance);
  return (isSimple ? shortestOrders : everyOrder)(instance, truck, loads, barred);
}
