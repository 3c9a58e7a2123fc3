// Locked routes are set aside, and the rest is solved as an instance of its own.
import { nonDominated } from '../front/dominance.ts';
import { findViolations } from '../model/checker.ts';
import { evaluateRoute, planOf, routeFits } from '../model/evaluator.ts';
import { schoolsOf, sum, trucksOf, type Instance } from '../model/instance.ts';
import { lockedItinerary } from '../model/itineraries.ts';
import { narrowPlan, partOf } from '../model/part.ts';
import { itinerariesOf, shareOf, type Itinerary, type Plan } from '../model/plan.ts';
import { allPlansOf } from '../model/run.ts';
import type { EngineSettings, Searched } from './engine.ts';
import { sortOut } from './results.ts';

export interface AroundLocks<Settings> {
  /** The other trucks and schools, and the settings to search them with. */
  rest: Instance;
  settings: Settings;
  /** Set if the locks leave nothing to search: the whole result. */
  decided?: Searched;
  /** The rest's front so far, and its result, with the locked routes back in their places. */
  widenFront(plans: readonly Plan[]): Plan[];
  widen(searched: Searched): Searched;
}

/** The gap to aim at in the rest, so that its loads also lie within `maxGap` of the locked ones. */
function gapOfRest(whole: Instance, locked: Itinerary[], rest: Instance, maxGap: number): number {
  const total = sum(rest.demands);
  const mean =
    whole.fairness === 'share'
      ? shareOf(total, sum(rest.capacities))
      : total / rest.capacities.length;
  const offsets = locked.map((itinerary, truck) => {
    const { load, share = load } = evaluateRoute(whole, truck, itinerary);
    return itinerary.length > 0 ? Math.abs(share - mean) : 0;
  });
  return Math.max(0, Math.floor(Math.min(maxGap, 2 * (maxGap - Math.max(...offsets)))));
}

/**
 * The rest's total load is fixed, so its variance and the whole fleet's differ by a constant: with
 * fairness by load, the front of the rest is the front of the whole.
 */
export function setLocksAside<Settings extends EngineSettings>(
  whole: Instance,
  settings: Settings,
): AroundLocks<Settings> {
  const locked = trucksOf(whole).map((truck) => lockedItinerary(whole, truck));
  const taken = new Set(whole.locks?.flat());
  const schools = schoolsOf(whole).filter((node) => !taken.has(node));
  const trucks = trucksOf(whole).filter((truck) => !whole.locks?.[truck]);
  const part = partOf(whole, schools, trucks);
  const rest = part.instance;
  const widenPlan = (plan: Plan): Plan =>
    planOf(whole, part.widen(itinerariesOf(plan, rest.demands), locked));

  const isSearched =
    schools.length > 0 &&
    trucks.length > 0 &&
    locked.every((itinerary, truck) => routeFits(whole, truck, itinerary));
  const plans = [planOf(whole, locked)].filter((plan) => findViolations(whole, plan).length === 0);
  const { maxGap, startFrom, objective } = settings;
  return {
    rest,
    settings: {
      ...settings,
      maxGap: maxGap === undefined ? undefined : gapOfRest(whole, locked, rest, maxGap),
      startFrom: startFrom?.map((plan) => narrowPlan(whole, part, plan)),
    },
    decided: isSearched ? undefined : { plans, gapPlans: [], exact: true, iterations: 0 },
    widenFront: (front) => nonDominated(front.map(widenPlan)),
    widen(searched) {
      const found = allPlansOf(searched).map(widenPlan);
      return {
        ...searched,
        ...sortOut(whole, found, objective === 'distance'),
        // The mean of the rest's shares is not fixed, so its front may lack a plan of the whole's.
        exact: searched.exact && (whole.fairness !== 'share' || found.length === 0),
      };
    },
  };
}
