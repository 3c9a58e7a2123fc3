// Deals a day's routes out to the crews so that their running loads and hours even out.
import { planOf } from '../../solver/model/evaluator.ts';
import { sum } from '../../solver/model/instance.ts';
import { itinerariesOf, type Plan } from '../../solver/model/plan.ts';
import type { Day } from '../../solver/replan/day.ts';
import { rotateCrews } from '../../solver/replan/handover.ts';
import type { DaySummary } from '../contract/days.ts';
import type { Truck } from '../contract/records.ts';
import { balancesByTruck, burdenOf, minuteWeightOf, runningAfter } from '../domain/crews.ts';

/** `routeOf` is, per truck, whose route it takes. Null if no swap makes the crews more even. */
export function rotationOf(
  day: Day,
  plan: Plan,
  earlier: readonly Pick<DaySummary, 'shifts'>[],
  trucks: readonly Truck[],
): { plan: Plan; routeOf: number[] } | null {
  const { instance } = day;
  const routes = itinerariesOf(plan, instance.demands);
  const weight = minuteWeightOf(plan.routes);
  const routeOf = rotateCrews(day, routes, balancesByTruck(earlier, trucks), {
    running: balancesByTruck(earlier, trucks, 'minutes'),
    ofRoutes: plan.routes.map((route) => burdenOf(route, 'minutes')),
    weight,
  });
  const rotated = planOf(
    instance,
    routeOf.map((route) => routes[route]),
  );

  // The solver's own measure counts a crew once for each of its trucks.
  const out = [...trucks.keys()].filter((truck) => !day.trucks.includes(truck));
  const [loads, minutes] = (['load', 'minutes'] as const).map((burden) =>
    runningAfter(earlier, trucks, out, burden),
  );
  const squares = (values: number[]): number => sum(values.map((value) => value ** 2));
  const unevenness = ({ routes }: Plan): number =>
    squares(loads(routes)) + weight * squares(minutes(routes));
  return unevenness(rotated) < unevenness(plan) - 1e-6 ? { plan: rotated, routeOf } : null;
}
