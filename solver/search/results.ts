// From a search's archives to the plans that it hands back: thinned, polished, then checked.
import { nonDominated, nonDominatedWithDays } from '../front/dominance.ts';
import { thin } from '../front/thinning.ts';
import { checked } from '../model/checker.ts';
import { planOf } from '../model/evaluator.ts';
import type { Instance } from '../model/instance.ts';
import { costOf, loadGap, type Plan } from '../model/plan.ts';
import type { Found } from '../model/run.ts';
import type { Archived } from './archives.ts';
import type { FrontSearch } from './front-search.ts';
import { routePolisher } from './polish.ts';
import { unpack } from './tour.ts';

/** Stops over all plans of each kind. They bound the memory and the copying that a front takes. */
const MOST_STOPS = { front: 250_000, gapPlans: 60_000, dayPlans: 120_000, progress: 20_000 };
/** After Stop the user is waiting, for each plan to be polished, stored, sent and drawn. */
const SHARE_AFTER_STOP = 0.3;
const FEWEST_PLANS = 20;

function fewOf(front: readonly Archived[], stops: number, { size }: Instance): Archived[] {
  return thin(front, Math.max(FEWEST_PLANS, stops / size));
}

/** A light, unpolished view of the front while the search runs. */
export function plansSoFar({ plan, archives }: FrontSearch): Plan[] {
  const few = fewOf(archives.loadSd.items, MOST_STOPS.progress, plan.instance);
  return nonDominated(few.map(({ tour }) => planOf(plan.instance, unpack(plan, tour))));
}

export function polishedPlans({ plan, archives }: FrontSearch, isStopped: boolean): Plan[] {
  const { instance } = plan;
  const polish = routePolisher(instance);
  const share = isStopped ? SHARE_AFTER_STOP : 1;
  const kept = new Set([
    ...fewOf(archives.loadSd.items, share * MOST_STOPS.front, instance),
    ...fewOf(archives.loadGap.items, share * MOST_STOPS.gapPlans, instance),
    ...(archives.days?.archives ?? []).flatMap(({ items }, _, levels) =>
      fewOf(items, (share * MOST_STOPS.dayPlans) / levels.length, instance),
    ),
  ]);
  return [...kept].map(({ tour }) => planOf(instance, unpack(plan, tour).map(polish)));
}

/** Checks the plans, and splits them into the front and those that are best only by their gap or their day. */
export function sortOut(instance: Instance, plans: readonly Plan[], distanceOnly: boolean): Found {
  const check = (plan: Plan): Plan => checked(instance, plan);
  const front = nonDominated(plans);
  if (distanceOnly) return { plans: front.slice(0, 1).map(check), gapPlans: [] };
  const figuresOf = (plan: Plan): string => `${costOf(plan).toFixed(6)} ${loadGap(plan)}`;
  const onFront = new Set(front.map(figuresOf));
  const gapPlans = nonDominated(plans, loadGap).filter((plan) => !onFront.has(figuresOf(plan)));
  const found = { plans: front.map(check), gapPlans: gapPlans.map(check) };
  if (!instance.timing) return found;
  // The front goes first, so that of two plans with the same figures, its own is the one that stays.
  const all = [...front, ...plans];
  const bySd = nonDominatedWithDays(all).filter((plan) => !front.includes(plan));
  return { ...found, dayPlans: bySd.map(check) };
}
