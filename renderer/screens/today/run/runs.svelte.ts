// The open scenario's term-break runs.
import type { DaySummary } from '../../../../electron/contract/days.ts';
import type { Run } from '../../../../electron/contract/term.ts';
import { api } from '../../../bridge.ts';
import { attempt } from '../../../ui/toasts.svelte.ts';

class Runs {
  #loaded = $state.raw<{ scenarioId: number; list: Run[] } | null>(null);
  /** Counted so that a late answer cannot replace a newer one. */
  #loads = 0;

  /** The newest, unless it was ended. */
  readonly current = $derived.by(() => {
    const last = this.#loaded?.list.at(-1);
    return last?.isEnded ? undefined : last;
  });
  /** What the next run starts from. */
  readonly lastSettings = $derived(this.#loaded?.list.at(-1)?.settings);

  areOf(scenarioId: number): boolean {
    return this.#loaded?.scenarioId === scenarioId;
  }

  on(date: string): Run | undefined {
    return this.#loaded?.list.findLast(({ dates }) => dates.some((one) => one.date === date));
  }

  async load(scenarioId: number): Promise<void> {
    const turn = ++this.#loads;
    const list = (await attempt(() => api.listRuns({ scenarioId }))) ?? [];
    if (turn === this.#loads) this.#loaded = { scenarioId, list };
  }
}

export const runs = new Runs();

/** A scenario's accepted days with those of its runs, oldest first. */
export async function daysWithRuns(
  scenarioId: number,
): Promise<(DaySummary & { isOfRun: boolean })[]> {
  const ids = [scenarioId, ...(await api.listRuns({ scenarioId })).map(({ id }) => id)];
  const lists = await Promise.all(ids.map((id) => api.listDays({ scenarioId: id })));
  return lists
    .flatMap((days, at) => days.map((day) => ({ ...day, isOfRun: at > 0 })))
    .sort((a, b) => a.date.localeCompare(b.date));
}
