// Hands whole routes or trips to other trucks: to match the routine, to even out crews, or to send
// the truck that is back soonest on a further trip.
import { cheapestAssignment } from '../model/assignment.ts';
import { evaluateRoute, loadOf, routeCost, routeFits } from '../model/evaluator.ts';
import { depotOf } from '../model/instance.ts';
import type { Itinerary } from '../model/plan.ts';
import { workOf, type Day } from './day.ts';

type Routes = readonly Itinerary[];

/** Answers, per truck, the truck whose route it takes. A route keeps its depot, and so its distance. */
function handOver(
  { instance, trucks }: Day,
  routes: Routes,
  cost: (truck: number, route: number) => number,
): number[] {
  const mayTake = (truck: number, route: number): boolean =>
    depotOf(instance, truck) === depotOf(instance, route) &&
    !instance.locks?.[truck] &&
    routeFits(instance, truck, routes[route]);
  // Costs are whole numbers, so this fraction only settles ties, in favour of no change.
  const changeCost = 1 / (2 * trucks.length);
  const taken = cheapestAssignment(
    trucks.map((truck) =>
      trucks.map((route) => {
        if (route === truck) return cost(truck, route);
        return mayTake(truck, route) ? cost(truck, route) + changeCost : Infinity;
      }),
    ),
  );
  const routeOf = [...routes.keys()];
  trucks.forEach((truck, index) => (routeOf[truck] = trucks[taken[index]]));
  return routeOf;
}

/** The same routes and figures, on the trucks that leave the most schools where they were. */
export function matchToRoutine(day: Day, routes: Routes): Itinerary[] {
  const { instance, homes } = day;
  const own = routes.map((trips, truck) => evaluateRoute(instance, truck, trips));
  const routeOf = handOver(day, routes, (truck, route) => {
    const { capacities, fairness } = instance;
    const changesShare = fairness === 'share' && capacities[truck] !== capacities[route];
    const isDearer =
      routeCost(instance, truck, own[route]) > routeCost(instance, route, own[route]);
    if (changesShare || isDearer) return Infinity;
    return -own[route].stops.filter((node) => homes[node].includes(truck)).length;
  });
  return routeOf.map((route) => routes[route]);
}

/** Each crew's running minutes, each route's minutes, and how many squared units a squared minute counts for. */
export interface Hours {
  readonly running: readonly number[];
  readonly ofRoutes: readonly number[];
  readonly weight: number;
}

/**
 * Per truck, the route that its crew should drive so that the running loads, and hours, end as even
 * as the rules allow. Σ (running + today)² is least where Σ running × today is.
 */
export function rotateCrews(
  day: Day,
  routes: Routes,
  runningLoads: readonly number[],
  hours?: Hours,
): number[] {
  const loads = routes.map((trips) => loadOf(trips.flat()));
  return handOver(day, routes, (truck, route) => {
    const ofHours = hours ? hours.weight * hours.running[truck] * hours.ofRoutes[route] : 0;
    return Math.round(runningLoads[truck]) * loads[route] + Math.round(ofHours);
  });
}

/** A further trip that has none of its truck's own schools goes to the truck that ends it soonest. */
export function sendSoonestBack({ instance, trucks, homes }: Day, routes: Routes): Itinerary[] {
  const result = [...routes];
  routes.forEach((trips, giver) => {
    for (const trip of trips) {
      const isOwn = trip.some(({ node }) => homes[node].includes(giver));
      const rest = result[giver].filter((other) => other !== trip);
      if (isOwn || rest.length === 0 || !routeFits(instance, giver, rest)) continue;
      const addedBy = (truck: number, before: Itinerary, after: Itinerary): number =>
        routeCost(instance, truck, evaluateRoute(instance, truck, after)) -
        routeCost(instance, truck, evaluateRoute(instance, truck, before));
      const present = addedBy(giver, rest, result[giver]);
      const [soonest] = trucks
        .map((truck) => {
          const before = truck === giver ? rest : result[truck];
          const after = [...before, trip];
          const mayGo =
            routeFits(instance, truck, after) && addedBy(truck, before, after) < present + 1e-6;
          return {
            truck,
            after,
            work: mayGo ? workOf(evaluateRoute(instance, truck, after)) : Infinity,
          };
        })
        .sort((a, b) => a.work - b.work || 0);
      if (soonest.work === Infinity) continue;
      result[giver] = rest;
      result[soonest.truck] = soonest.after;
    }
  });
  return result;
}
