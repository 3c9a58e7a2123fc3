// The open routes of a plan, as a small problem of their own.
import { routeFits } from '../../model/evaluator.ts';
import { sum, type Instance } from '../../model/instance.ts';
import { singleTrip } from '../../model/plan.ts';
import { hasTimeLimits, rulesOf, truckTypesOf, type Rule } from '../../model/rules.ts';
import type { WorkingPlan } from '../working-plan.ts';

/** Two words of bits. */
export const MOST_STOPS = 64;
/** No route's load lies further from the mean than this many times the limit on the SD. */
const WINDOW_SDS = 2;
const MODELLED: readonly Rule[] = ['shiftMinutes', 'costs'];

/** Its stops count from 0 in the order of the open visits, and its depot comes after them. */
export interface Region {
  readonly stops: number;
  /** The cost of the leg from a to b is at `a * (stops + 1) + b`. */
  readonly legs: Float64Array;
  readonly quantities: Int32Array;
  readonly lowLoad: number;
  readonly highLoad: number;
  /** What a route of this load uses of the unevenness that the region may have. */
  useOf(load: number): number;
  isInTime(route: readonly number[]): boolean;
}

/** Whether any route may go to any truck, and has no rule but its load and its length of day. */
export function hasInterchangeableRoutes(instance: Instance): boolean {
  return (
    truckTypesOf(instance).length === 1 &&
    rulesOf(instance).every((rule) => MODELLED.includes(rule))
  );
}

/** `mostSd` is that of the whole plan. */
export function regionOf(plan: WorkingPlan, mostSd: number): Region {
  const { instance, openVisits, openTrucks, crewLoads, trucks, distances, size } = plan;
  const mean = sum(crewLoads) / trucks;
  const closed = crewLoads.map((load, truck) =>
    openTrucks.includes(truck) ? 0 : (load - mean) ** 2,
  );
  const squares = Math.max(1e-9, trucks * mostSd ** 2 - sum(closed));
  const reach = Math.min(Math.sqrt(squares), Math.max(1, WINDOW_SDS * mostSd));
  const nodes = [...openVisits, plan.tripAt(0, 0)].map((link) => plan.nodeOf[link]);
  const legs = nodes.flatMap((from) => nodes.map((to) => distances[from * size + to]));
  const isTimeBound = hasTimeLimits(instance);
  return {
    stops: openVisits.length,
    legs: Float64Array.from(legs, (km) => plan.costsPerKm[0] * km),
    quantities: Int32Array.from(openVisits, (visit) => plan.quantityOf[visit]),
    lowLoad: Math.ceil(mean - reach),
    highLoad: Math.min(plan.capacities[0], Math.floor(mean + reach)),
    useOf: (load) => (load - mean) ** 2 / squares,
    isInTime: (route) =>
      !isTimeBound ||
      routeFits(
        instance,
        0,
        singleTrip(
          route.map((stop) => nodes[stop]),
          instance.demands,
        ),
      ),
  };
}
