// Pareto dominance over cost, which is distance unless money is minimised, and load SD.
import { MINUTE_TOLERANCE } from '../model/evaluator.ts';
import { costOf, longestDay, type Objectives, type Plan } from '../model/plan.ts';

/** The same legs added in another order differ by less than this. */
export const DISTANCE_TOLERANCE = 1e-7;

/** No worse in either figure, and better in one. */
export function dominates(a: Objectives, b: Objectives): boolean {
  return (
    costOf(a) <= costOf(b) && a.loadSd <= b.loadSd && (costOf(a) < costOf(b) || a.loadSd < b.loadSd)
  );
}

/** The plans that no other beats on cost, load SD and the longest day: shortest first, no two alike. */
export function nonDominatedWithDays(plans: readonly Plan[]): Plan[] {
  type Rated = { plan: Plan; cost: number; day: number };
  const covers = (a: Rated, b: Rated): boolean =>
    a.plan.loadSd <= b.plan.loadSd &&
    a.day <= b.day + MINUTE_TOLERANCE &&
    a.cost <= b.cost + DISTANCE_TOLERANCE;
  let kept: Rated[] = [];
  for (const plan of plans) {
    const rated = { plan, cost: costOf(plan), day: longestDay(plan) ?? 0 };
    if (kept.some((other) => covers(other, rated))) continue;
    kept = [...kept.filter((other) => !covers(rated, other)), rated];
  }
  return kept.sort((a, b) => a.cost - b.cost).map(({ plan }) => plan);
}

/** The items that no other beats on both cost and `spread`: shortest first, no two alike. */
export function nonDominated<T extends Objectives>(
  items: readonly T[],
  spread: (item: T) => number = (item) => item.loadSd,
): T[] {
  const front: T[] = [];
  let lowest = Infinity;
  for (const item of items.toSorted((a, b) => costOf(a) - costOf(b))) {
    const value = spread(item);
    if (value >= lowest) continue;
    lowest = value;
    const last = front.at(-1);
    if (last && costOf(item) - costOf(last) <= DISTANCE_TOLERANCE) front.pop();
    front.push(item);
  }
  return front;
}
