// A crossover for any rules: a few neighbouring routes of one plan take the place of the most similar routes of another.
import type { Random } from '../model/random.ts';
import type { Neighbours } from './neighbours.ts';
import { differsAt, type Parents } from './population.ts';
import { routesOf } from './tour.ts';
import type { WorkingPlan } from './working-plan.ts';

/** Up to half of the donor's routes go, but never more than this. */
const MOST_ROUTES = 8;

/** The donor's trucks whose routes pass nearest to a visit where the two plans differ. */
function chooseDonated(
  routes: readonly number[][][],
  differing: readonly number[],
  { nearest, perVisit }: Neighbours,
  random: Random,
): number[] {
  const truckOf: number[] = [];
  routes.forEach((trips, truck) => trips.flat().forEach((visit) => (truckOf[visit] = truck)));
  const used = routes.filter((trips) => trips.length > 0).length;
  const wanted = 1 + random.below(Math.min(MOST_ROUTES, Math.ceil(used / 2)));
  const centre = differing[random.below(differing.length)];
  const trucks = new Set([truckOf[centre]]);
  for (let rank = 0; rank < perVisit && trucks.size < wanted; rank++) {
    trucks.add(truckOf[nearest[centre * perVisit + rank]]);
  }
  return [...trucks];
}

/** Per donated route, the truck of its type whose own route is most nearly donated. */
function chooseTakers(plan: WorkingPlan, donated: ReadonlyMap<number, number[][]>): number[] {
  const kept = new Int32Array(plan.trucks);
  const shared = new Int32Array(plan.trucks);
  for (const visit of plan.openVisits) kept[plan.truckOf[visit]]++;
  for (const visit of [...donated.values()].flat(2)) {
    kept[plan.truckOf[visit]]--;
    shared[plan.truckOf[visit]]++;
  }
  const takers: number[] = [];
  const scoreOf = (truck: number): number => shared[truck] / (shared[truck] + kept[truck] || 1);
  for (const donor of donated.keys()) {
    const type = plan.truckTypes.find((trucks) => trucks.includes(donor)) ?? [];
    const free = type.filter((truck) => !takers.includes(truck));
    takers.push(free.reduce((best, truck) => (scoreOf(truck) > scoreOf(best) ? truck : best)));
  }
  return takers;
}

/**
 * Makes the working plan the base with some of the donor's routes, which may leave visits on no truck.
 * Answers the visits that lost a neighbour.
 */
export function transplantRoutes(
  plan: WorkingPlan,
  [base, donor]: Parents,
  neighbours: Neighbours,
  random: Random,
): number[] {
  plan.load(base.tour);
  const differing = plan.openVisits.filter((visit) => differsAt(base, donor, visit));
  if (differing.length === 0) return [];
  const routes = routesOf(plan, donor.tour);
  const trucks = chooseDonated(routes, differing, neighbours, random);
  const donated = new Map(trucks.map((truck) => [truck, routes[truck]]));
  const takers = chooseTakers(plan, donated);

  const moved = [...donated.values()].flat(2);
  const given = takers.flatMap((truck) => plan.routeOf(truck).flat());
  for (const visit of new Set([...moved, ...given])) plan.remove(visit);
  trucks.forEach((truck, index) =>
    routes[truck].forEach((visits, position) => plan.insertTrip(visits, takers[index], position)),
  );
  return moved
    .flatMap((visit) => [base.before[visit], base.after[visit]])
    .filter((visit) => visit > 0 && !takers.includes(plan.truckOf[visit]));
}
