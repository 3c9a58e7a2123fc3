// The plans of a front that the dispatcher is offered first.
import { MINUTE_TOLERANCE } from '../model/evaluator.ts';
import { costOf, loadGap, longestDay, type Objectives, type Plan } from '../model/plan.ts';
import { allPlansOf, type Found } from '../model/run.ts';
import { nonDominated } from './dominance.ts';

/** Indexes into the front. Two or all three may be the same plan. */
export interface Picks {
  shortest: number;
  balanced: number;
  fairest: number;
}

/** The knee is judged up to the first plan with this share of the shortest one's SD. Beyond, fronts vary by the seed. */
const FAR_END_SD_SHARE = 0.01;
/** For Balanced, a longest day that is 1% shorter is worth this many percent more distance. */
const DAY_WORTH = 0.5;

const dayOf = (plan: Objectives | Plan): number => ('routes' in plan ? (longestDay(plan) ?? 0) : 0);

/** Lowest for the knee: cost and SD are each scaled from 0 to 1 between the front's two ends. */
function scorerOf(front: readonly Objectives[]): (plan: Objectives) => number {
  const [first] = front;
  const far =
    front.find(({ loadSd }) => loadSd <= FAR_END_SD_SHARE * first.loadSd) ?? front.at(-1) ?? first;
  const costPerSd = (costOf(far) - costOf(first)) / (first.loadSd - far.loadSd) || 0;
  const costPerMinute = dayOf(first) > 0 ? (DAY_WORTH * costOf(first)) / dayOf(first) : 0;
  return (plan) => costOf(plan) + costPerSd * plan.loadSd + costPerMinute * dayOf(plan);
}

/** `front` is not empty and has its shortest plan first. Balanced is the knee between its two ends. */
export function pickPlans(front: readonly Objectives[]): Picks {
  const fairest = front.length - 1;
  const score = scorerOf(front);
  let balanced = Math.min(1, fairest);
  for (let index = 2; index < fairest; index++) {
    if (score(front[index]) < score(front[balanced])) balanced = index;
  }
  return { shortest: 0, balanced, fairest };
}

/** The picks as plans. Balanced may be one of the `dayPlans`, if that is no less fair than the shortest. */
export function namedPlans({
  plans,
  dayPlans = [],
}: Pick<Found, 'plans' | 'dayPlans'>): Record<keyof Picks, Plan> {
  const picks = pickPlans(plans);
  const score = scorerOf(plans);
  const balanced = dayPlans
    .filter(({ loadSd }) => loadSd <= plans[0].loadSd)
    .reduce((best, plan) => (score(plan) < score(best) ? plan : best), plans[picks.balanced]);
  return { shortest: plans[0], balanced, fairest: plans[picks.fairest] };
}

/** The fronts of the plans in which no crew works longer. If there are none, of those that come nearest. */
export function withinDay(found: Found, minutes: number): Found {
  const all = allPlansOf(found);
  const most = Math.max(
    minutes,
    all.reduce((least, plan) => Math.min(least, dayOf(plan)), Infinity),
  );
  const within = all.filter((plan) => dayOf(plan) <= most + MINUTE_TOLERANCE);
  return { plans: nonDominated(within), gapPlans: nonDominated(within, loadGap) };
}

/** The shortest plan in which no crew carries more than `maxGap` above another. */
export function shortestWithinGap(plans: readonly Plan[], maxGap: number): Plan | undefined {
  let shortest: Plan | undefined;
  for (const plan of plans) {
    if ((!shortest || costOf(plan) < costOf(shortest)) && loadGap(plan) <= maxGap) {
      shortest = plan;
    }
  }
  return shortest;
}
