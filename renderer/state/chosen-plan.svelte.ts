// A whole plan to print or export: a saved one, or the one now picked on the Plan screen.
import type { Legs } from '../../electron/contract/distances.ts';
import type { SavedPlan } from '../../electron/contract/planning.ts';
import { pointsOf } from '../../electron/domain/front-points.ts';
import { pickLabel, planWords } from '../../electron/i18n/plan.ts';
import { watchLegs } from './legs.svelte.ts';
import { navigation } from './navigation.svelte.ts';
import { FIRST_CHOICE, pick } from './pick.svelte.ts';
import { savedPlans } from './saved-plans.svelte.ts';
import { scenarios } from './scenarios.svelte.ts';
import { search } from './search.svelte.ts';

/** `id` is null while the plan is not saved. */
export type ChosenPlan = Omit<SavedPlan, 'id'> & { id: number | null };

class ChosenPlans {
  #legs: () => Legs | null = () => null;

  constructor() {
    $effect.root(() => {
      this.#legs = watchLegs(() => {
        const [{ front }, { plan }] = [search, pick];
        return front && plan && !search.running ? { snapshot: front.snapshot, plan } : null;
      });
    });
  }

  /** The Plan screen's plan. Null while a search runs, and until its legs are known. */
  readonly picked = $derived.by((): ChosenPlan | null => {
    const { front } = search;
    const { plan } = pick;
    if (!scenarios.current || !front || !plan || search.running) return null;
    const legs = this.#legs();
    if (!legs) return null;
    return {
      id: null,
      scenarioId: scenarios.current.id,
      scenarioName: scenarios.current.name,
      name: pick.name ? pickLabel(pick.name, plan) : planWords.gapOf(plan),
      savedAt: new Date().toISOString(),
      outOfDate: front.outOfDate,
      snapshot: front.snapshot,
      search: front.search,
      plan,
      ...legs,
      front: pointsOf(front.plans),
    };
  });

  /** Set when the user asks for a plan. The next search or pick on the Plan screen resets it. */
  wanted = $derived.by((): number | 'picked' | null => {
    const searched = search.latest?.scenarioId === scenarios.id;
    return pick.choice !== FIRST_CHOICE || pick.maxDayMinutes !== null || searched
      ? 'picked'
      : null;
  });

  /** What the route sheets show: the user's choice, or else the scenario's newest saved plan. */
  readonly source = $derived.by((): number | 'picked' => {
    if (this.wanted === 'picked' && this.picked) return 'picked';
    const { list } = savedPlans;
    const saved =
      list.find(({ id }) => id === this.wanted) ??
      list.find(({ scenarioId }) => scenarioId === scenarios.id);
    return saved?.id ?? 'picked';
  });

  showSheets(source: number | 'picked'): void {
    this.wanted = source;
    navigation.go('sheets');
  }
}

export const chosenPlans = new ChosenPlans();
