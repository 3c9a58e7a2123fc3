// What a plan saves over the routes as they are driven today, and which schools it moves.
import type { Plan } from '../../solver/model/plan.ts';
import type { PlanRecord } from '../contract/plan-records.ts';
import type { Settings, VisitedSchool } from '../contract/records.ts';
import { bahtOf, ratesOf } from './baht.ts';

export type Planned = Pick<PlanRecord, 'snapshot' | 'plan'>;

/** Two terms of 100 school days. */
const USUAL_DAYS_PER_YEAR = 200;

export function daysPerYearOf({ daysPerYear }: Settings): number {
  return daysPerYear ?? USUAL_DAYS_PER_YEAR;
}

/** Per day. Negative where the plan takes more. */
export interface Saving {
  km: number;
  /** Only where costs are set. */
  baht?: number;
}

/** Both plans are priced at the rates of `present`, which follows the scenario. */
export function savingOf(present: Planned, plan: Plan): Saving {
  const rates = ratesOf(present.snapshot);
  return {
    km: present.plan.distance - plan.distance,
    ...(rates && { baht: bahtOf(present.plan, rates) - bahtOf(plan, rates) }),
  };
}

export interface Move {
  school: VisitedSchool;
  /** Undefined: the school had no truck. */
  from: number | undefined;
  /** More than one truck for a split order, and none if the school is left over. */
  to: number[];
}

/** Those left over come first, and then by the truck that they go to. */
export function movesIn(
  { snapshot, plan }: Planned,
  homeOf: (school: VisitedSchool, node: number) => number | undefined,
): Move[] {
  const trucksAt = snapshot.schools.map(() => new Set<number>());
  plan.routes.forEach(({ stops }, truck) => stops.forEach((node) => trucksAt[node - 1].add(truck)));
  return snapshot.schools
    .map((school, index) => ({ school, from: homeOf(school, index + 1), to: [...trucksAt[index]] }))
    .filter(({ from, to }) => from === undefined || !to.includes(from))
    .sort((a, b) => (a.to[0] ?? -1) - (b.to[0] ?? -1));
}

export function movesFromDriven(
  { asDriven }: Pick<PlanRecord, 'asDriven'>,
  proposed: Planned,
): Move[] {
  const routes = asDriven?.routes ?? [];
  const homes = new Map(routes.flatMap(({ stops }, truck) => stops.map((key) => [key, truck])));
  return movesIn(proposed, ({ key }) => homes.get(key));
}
