// Which plan of the front the dispatcher has picked. The choice holds while a search adds plans.
import { nonDominated } from '../../solver/front/dominance.ts';
import { namedPlans, shortestWithinGap, withinDay, type Picks } from '../../solver/front/picks.ts';
import { costOf, loadGap, longestDay, type Plan } from '../../solver/model/plan.ts';
import type { Found } from '../../solver/model/run.ts';
import { perScenario } from './scenarios.svelte.ts';
import { search } from './search.svelte.ts';

export type PickName = keyof Picks;
export const PICK_NAMES: readonly PickName[] = ['shortest', 'balanced', 'fairest'];

type Choice = { name: PickName } | { nearCost: number } | { maxGap: number };

export const FIRST_CHOICE: Choice = { name: 'balanced' };

function lowest(plans: readonly Plan[], cost: (plan: Plan) => number): Plan {
  return plans.reduce((best, plan) => (cost(plan) < cost(best) ? plan : best));
}

class PlanPick {
  choice = $derived(perScenario<Choice>(FIRST_CHOICE));

  readonly maxGap = $derived('maxGap' in this.choice ? this.choice.maxGap : null);

  /** No crew works longer. It narrows the plans that all the other ways of picking choose from. */
  maxDayMinutes = $derived(perScenario<number | null>(null));

  readonly hasTimes = $derived(
    search.shown !== null && longestDay(search.shown.plans[0]) !== undefined,
  );

  readonly #found = $derived.by((): Found | null => {
    const { shown } = search;
    const { maxDayMinutes, hasTimes } = this;
    return shown && hasTimes && maxDayMinutes !== null ? withinDay(shown, maxDayMinutes) : shown;
  });

  /** The plans on the chart: each is the shortest for its gap between crews. */
  readonly byGap = $derived(
    this.#found ? nonDominated([...this.#found.plans, ...this.#found.gapPlans], loadGap) : [],
  );

  readonly named = $derived(this.#found && namedPlans(this.#found));

  /** Where no plan meets the limit on the gap, this is the one that comes closest. */
  readonly plan = $derived.by((): Plan | null => {
    const { choice, named, byGap } = this;
    if (!named) return null;
    if ('name' in choice) return named[choice.name];
    if ('nearCost' in choice) {
      return lowest(byGap, (plan) => Math.abs(costOf(plan) - choice.nearCost));
    }
    return shortestWithinGap(byGap, choice.maxGap) ?? lowest(byGap, loadGap);
  });

  /** The named pick (shortest, fairest and so on) that this plan is, if any. */
  readonly name = $derived.by((): PickName | undefined => {
    if ('name' in this.choice) return this.choice.name;
    return PICK_NAMES.find((name) => this.named?.[name] === this.plan);
  });
}

export const pick = new PlanPick();
