// The open scenario's front: the stored one, or the one that grows while a search runs.
import { failureOf } from '../../electron/contract/failures.ts';
import type { Front } from '../../electron/contract/planning.ts';
import type { Problem } from '../../electron/contract/problems.ts';
import type { SearchSettings } from '../../electron/contract/plan-records.ts';
import type { Snapshot } from '../../electron/contract/records.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { api, onEvent } from '../bridge.ts';
import { attempt } from '../ui/toasts.svelte.ts';
import { measuring } from './measuring.svelte.ts';
import { scenarios } from './scenarios.svelte.ts';

export type ShownFront = Pick<Front, 'snapshot' | 'plans' | 'gapPlans' | 'dayPlans'>;

/** "Search longer" takes twice as long as the search before it, and at least this. */
const LEAST_LONGER_SECONDS = 15;

type Aim = Pick<SearchSettings, 'maxGap' | 'maxDayMinutes'>;

interface Run {
  scenarioId: number;
  /** Null until the search has begun. */
  snapshot: Snapshot | null;
  plans: Plan[];
  /** The front that the search goes on from. */
  resumed: Front | null;
  done: number;
}

/** Deleting a scenario ends its search, which is no failure to report. */
function unlessDeleted(error: unknown): undefined {
  if (failureOf(error).code !== 'not-found') throw error;
}

class Search {
  /** What the next search runs with. Left empty, the default engine decides. */
  settings = $state.raw<Partial<SearchSettings>>({});

  /** A new object for each search. */
  latest = $state.raw<{ scenarioId: number } | null>(null);

  #stored = $state.raw<{ scenarioId: number; front: Front | null } | null>(null);
  #run = $state.raw<Run | null>(null);
  #refusal = $state.raw<{ roster: unknown; problems: Problem[] } | null>(null);
  /** Counted so that a late answer cannot replace a newer one. */
  #loads = 0;
  #lastSeconds = 0;
  /** While stopping, progress is ignored: drawing it would only delay the stored front. */
  #stopping = false;

  /** The id of the scenario that is being searched, which need not be the open one. */
  readonly runningIn = $derived(this.#run?.scenarioId);
  readonly running = $derived(this.runningIn !== undefined && this.runningIn === scenarios.id);
  /** While this is true, `done` is the progress of measuring the roads, before the search starts. */
  readonly measuring = $derived(measuring.running && this.#run?.plans.length === 0);
  readonly done = $derived(this.measuring ? measuring.done : (this.#run?.done ?? 0));
  readonly loaded = $derived(this.#stored?.scenarioId === scenarios.id);
  readonly front = $derived(this.loaded ? (this.#stored?.front ?? null) : null);
  /** Why the last search gave no plan. An edit clears it. */
  readonly problems = $derived(
    this.#refusal?.roster === scenarios.current ? this.#refusal.problems : [],
  );

  /** Null unless there is at least one plan. */
  readonly shown = $derived.by((): ShownFront | null => {
    if (!this.running || !this.#run) return this.front;
    const { snapshot, plans, resumed } = this.#run;
    if (!snapshot || plans.length === 0) return resumed;
    return { snapshot, plans, gapPlans: resumed?.gapPlans ?? [], dayPlans: resumed?.dayPlans };
  });

  constructor() {
    onEvent('searchStarted', ({ scenarioId, snapshot }) => {
      if (this.#run?.scenarioId === scenarioId) this.#run = { ...this.#run, snapshot };
    });
    onEvent('searchProgress', ({ scenarioId, done, plans }) => {
      if (this.#run?.scenarioId === scenarioId && this.#run.snapshot && !this.#stopping)
        this.#run = { ...this.#run, done, plans };
    });
  }

  /** Fetches the stored front, and with it whether it is out of date. */
  async load(scenarioId: number): Promise<void> {
    const turn = ++this.#loads;
    const front = await attempt(() => api.getFront({ scenarioId }));
    if (turn === this.#loads) this.#stored = { scenarioId, front: front ?? null };
  }

  /** With `longer` or an `aim`, it goes on from the stored front. */
  async start({ longer = false, aim }: { longer?: boolean; aim?: Aim } = {}): Promise<void> {
    await scenarios.settled();
    const roster = scenarios.current;
    if (!roster || scenarios.problems.length > 0) return;
    const scenarioId = roster.id;
    const turn = (this.latest = { scenarioId });
    const resume = longer || aim !== undefined;
    const resumed = resume && !this.front?.outOfDate ? this.front : null;
    this.#run = { scenarioId, snapshot: null, plans: [], resumed, done: 0 };
    this.#refusal = null;
    this.#stopping = false;

    const settings = { ...this.settings, ...aim };
    if (longer) settings.seconds ??= Math.max(LEAST_LONGER_SECONDS, 2 * this.#lastSeconds);
    const startedMs = performance.now();
    const outcome = await attempt(() =>
      api.search({ scenarioId, settings, resume }).catch(unlessDeleted),
    );
    if (turn !== this.latest) return;
    this.#lastSeconds = (performance.now() - startedMs) / 1000;
    if (outcome && 'problems' in outcome) {
      this.#refusal = { roster, problems: outcome.problems };
    } else if (outcome && scenarioId === scenarios.id) {
      this.#loads++;
      this.#stored = { scenarioId, front: outcome.front };
    }
    this.#run = null;
  }

  /** Searches only if the stored front is out of date, since it may have come from a long search. */
  async startUnlessCurrent(): Promise<void> {
    await scenarios.settled();
    if (scenarios.id === undefined || this.running) return;
    await this.load(scenarios.id);
    if (!this.front || this.front.outOfDate) void this.start();
  }

  async stop(): Promise<void> {
    this.#stopping = true;
    await attempt(() => api.stopSearch());
  }
}

export const search = new Search();
