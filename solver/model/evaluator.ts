// What a route costs and by how much it breaks its truck's limits. Every method prices routes with
// these functions: whole, or piece by piece where a search keeps the pieces up to date.
import { depotOf, mayServe, mostTripsOf, shiftOf, sum, type Instance } from './instance.ts';
import type { Timing } from './instance.ts';
import { loadSd, loadsOf, shareOf, singleTrip } from './plan.ts';
import type { Itinerary, Plan, Route, Trip, Visit } from './plan.ts';
import { Segment } from './segment.ts';

/** Sums of minutes differ by rounding with the order in which they are added. */
export const MINUTE_TOLERANCE = 1e-6;

export function tripDistance(
  { distances, size }: Instance,
  depot: number,
  stops: readonly number[],
): number {
  let distance = 0;
  let from = depot;
  for (const node of stops) {
    distance += distances[from * size + node];
    from = node;
  }
  return stops.length > 0 ? distance + distances[from * size + depot] : 0;
}

/** Without costs, a truck costs its distance. */
export function costPerKm({ costs }: Pick<Instance, 'costs'>, truck: number): number {
  return costs?.perKm[truck] ?? 1;
}

export function costPerDay({ costs }: Pick<Instance, 'costs'>, truck: number): number {
  return costs?.perDay[truck] ?? 0;
}

/** A truck that stays at the depot costs nothing. */
export function routeCost(
  instance: Pick<Instance, 'costs'>,
  truck: number,
  { stops, distance }: Pick<Route, 'stops' | 'distance'>,
): number {
  if (stops.length === 0) return 0;
  return costPerDay(instance, truck) + costPerKm(instance, truck) * distance;
}

/** max(0, load − capacity) with no branch: in a search the sign is too random to predict. */
export function excessLoad(tripLoad: number, capacity: number): number {
  const excess = tripLoad - capacity;
  return 0.5 * (excess + Math.abs(excess));
}

/** Time warp, and time past the shift. It is stricter than the checker, to leave room for rounding. */
export function excessMinutes({ duration, timeWarp }: Segment, shiftMinutes: number): number {
  return overtimeOf(duration, timeWarp, shiftMinutes);
}

/** The same, from a segment's two figures. */
export function overtimeOf(duration: number, timeWarp: number, shiftMinutes: number): number {
  const excess = timeWarp + (duration > shiftMinutes ? duration - shiftMinutes : 0);
  return excess > MINUTE_TOLERANCE / 2 ? excess : 0;
}

function stayAt(timing: Timing, node: number, minutes: number, into: Segment): Segment {
  const { windows } = timing;
  return into.set(minutes, windows?.earliest[node] ?? 0, windows?.latest[node] ?? Infinity);
}

/** An instance with times. */
export type Timed = Instance & { readonly timing: Timing };

export function isTimed(instance: Instance): instance is Timed {
  return instance.timing !== undefined;
}

export function visitSegment(
  { timing, demands }: Timed,
  { node, quantity }: Visit,
  into = new Segment(),
): Segment {
  const saved = (timing.unitMinutes?.[node] ?? 0) * (demands[node] - quantity);
  return stayAt(timing, node, timing.serviceMinutes[node] - saved, into);
}

/** The stay at the depot before a trip: it reloads unless it is the first, and leaves from `ready` on. */
export function departureSegment(
  instance: Timed,
  truck: number,
  isFirst: boolean,
  ready: number,
  into = new Segment(),
): Segment {
  const minutes = isFirst ? 0 : (instance.trips?.reloadMinutes ?? 0);
  const start = instance.timing.startMinutes?.[truck] ?? 0;
  const { earliest } = stayAt(instance.timing, depotOf(instance, truck), minutes, into);
  // The depot's closing time is left to the last return, which comes later.
  return into.set(minutes, Math.max(earliest, start, ready - minutes), Infinity);
}

export function returnSegment(instance: Timed, truck: number, into = new Segment()): Segment {
  return stayAt(instance.timing, depotOf(instance, truck), 0, into);
}

export function readyOf({ timing }: Timed, trip: readonly Visit[]): number {
  return trip.reduce((ready, { node }) => Math.max(ready, timing.readyMinutes?.[node] ?? 0), 0);
}

/** The drive to `to`, which is leg number `leg` of its route. */
export type LegMinutes = (from: number, to: number, leg: number) => number;

export function matrixMinutes({ timing, size }: Timed): LegMinutes {
  return (from, to) => timing.legMinutes[from * size + to];
}

/** A truck's whole day. `itinerary` has at least one trip. */
export function routeSegment(
  instance: Timed,
  truck: number,
  itinerary: Itinerary,
  minutesOf = matrixMinutes(instance),
): Segment {
  const depot = depotOf(instance, truck);
  const stay = new Segment();
  const route = departureSegment(instance, truck, true, readyOf(instance, itinerary[0]));
  let leg = 0;
  itinerary.forEach((trip, index) => {
    let from = depot;
    for (const visit of trip) {
      route.join(route, minutesOf(from, visit.node, leg++), visitSegment(instance, visit, stay));
      from = visit.node;
    }
    const next = itinerary.at(index + 1);
    if (next) departureSegment(instance, truck, false, readyOf(instance, next), stay);
    route.join(
      route,
      minutesOf(from, depot, leg++),
      next ? stay : returnSegment(instance, truck, stay),
    );
  });
  return route;
}

export function loadOf(visits: readonly Visit[]): number {
  return visits.reduce((load, { quantity }) => load + quantity, 0);
}

/** How far a route is from being allowed. All are 0 for one that is. */
export interface Excess {
  /** Visits that the truck may not make, and trips beyond its most. */
  forbidden: number;
  load: number;
  minutes: number;
}

export function excessOf(instance: Instance, truck: number, itinerary: Itinerary): Excess {
  const barred = itinerary.flat().filter(({ node }) => !mayServe(instance, truck, node));
  return {
    forbidden: barred.length + Math.max(0, itinerary.length - mostTripsOf(instance)),
    load: sum(itinerary.map((trip) => excessLoad(loadOf(trip), instance.capacities[truck]))),
    minutes:
      isTimed(instance) && itinerary.length > 0
        ? excessMinutes(routeSegment(instance, truck, itinerary), shiftOf(instance, truck))
        : 0,
  };
}

export function routeFits(instance: Instance, truck: number, itinerary: Itinerary): boolean {
  const { forbidden, load, minutes } = excessOf(instance, truck, itinerary);
  return forbidden + load + minutes === 0;
}

export interface TripTimes {
  leaves: number;
  /** One per stop. Unloading begins on arrival, or when the school's window opens. */
  arrivals: number[];
  begins: number[];
  returns: number;
}

/**
 * When each trip leaves, reaches its schools and is back. A truck leaves after its start time only
 * as far as that saves waiting and makes it no later anywhere. Empty without times.
 */
export function timetableOf(
  instance: Instance,
  truck: number,
  itinerary: Itinerary,
  legMinutes?: LegMinutes,
): TripTimes[] {
  if (!isTimed(instance) || itinerary.length === 0) return [];
  const minutesOf = legMinutes ?? matrixMinutes(instance);
  const depot = depotOf(instance, truck);
  const stay = new Segment();
  let now = routeSegment(instance, truck, itinerary, minutesOf).earliest;
  let leg = 0;
  return itinerary.map((trip, index) => {
    departureSegment(instance, truck, index === 0, readyOf(instance, trip), stay);
    now = Math.max(now, stay.earliest) + stay.duration;
    const times: TripTimes = { leaves: now, arrivals: [], begins: [], returns: NaN };
    let from = depot;
    for (const visit of trip) {
      times.arrivals.push((now += minutesOf(from, visit.node, leg++)));
      times.begins.push((now = Math.max(now, visitSegment(instance, visit, stay).earliest)));
      now += stay.duration;
      from = visit.node;
    }
    times.returns = now += minutesOf(from, depot, leg++);
    return times;
  });
}

export function evaluateRoute(instance: Instance, truck: number, itinerary: Itinerary): Route {
  const { demands, capacities, fairness } = instance;
  const trips = itinerary.map((visits): Trip => {
    const stops = visits.map(({ node }) => node);
    const quantities = visits.map(({ quantity }) => quantity);
    const distance = tripDistance(instance, depotOf(instance, truck), stops);
    return { stops, quantities, load: sum(quantities), distance };
  });
  const route: Route = {
    stops: trips.length === 1 ? trips[0].stops : trips.flatMap(({ stops }) => stops),
    load: sum(trips.map(({ load }) => load)),
    distance: sum(trips.map(({ distance }) => distance)),
  };
  const isSplit = ({ node, quantity }: Visit): boolean => quantity !== demands[node];
  if (trips.length > 1 || itinerary[0]?.some(isSplit)) route.trips = trips;
  if (fairness === 'share') route.share = shareOf(route.load, capacities[truck]);
  if (isTimed(instance)) {
    const times = timetableOf(instance, truck, itinerary);
    route.minutes = (times.at(-1)?.returns ?? 0) - (times.at(0)?.leaves ?? 0);
  }
  return route;
}

/** The figures of a plan from those of its routes. */
export function planOfRoutes(instance: Instance, routes: Route[]): Plan {
  const distance = routes.reduce((total, route) => total + route.distance, 0);
  const plan: Plan = { distance, loadSd: loadSd(loadsOf(routes)), routes };
  if (instance.costs)
    plan.cost = sum(routes.map((route, truck) => routeCost(instance, truck, route)));
  return plan;
}

/** Works out a plan's figures from each truck's trips alone. */
export function planOf(instance: Instance, itineraries: readonly Itinerary[]): Plan {
  const routes = itineraries.map((itinerary, truck) => evaluateRoute(instance, truck, itinerary));
  return planOfRoutes(instance, routes);
}

/** The same for one trip a truck, with whole orders. */
export function evaluatePlan(
  instance: Instance,
  stopsByTruck: readonly (readonly number[])[],
): Plan {
  return planOf(
    instance,
    stopsByTruck.map((stops) => singleTrip(stops, instance.demands)),
  );
}
