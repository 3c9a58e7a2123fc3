<!-- Plans a term-break run from a few figures, shows its days, and puts them on the calendar. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { Scenario } from '../../../../electron/contract/planning.ts';
  import type { Problem } from '../../../../electron/contract/problems.ts';
  import type { ProposedRun } from '../../../../electron/contract/term.ts';
  import { isSame } from '../../../../electron/domain/same.ts';
  import { calendarWords } from '../../../../electron/i18n/calendar.ts';
  import { common } from '../../../../electron/i18n/common.ts';
  import { formatNumber } from '../../../../electron/i18n/format.ts';
  import { runWords as words } from '../../../../electron/i18n/run.ts';
  import { sum } from '../../../../solver/model/instance.ts';
  import { api, onEvent } from '../../../bridge.ts';
  import Button from '../../../ui/Button.svelte';
  import Dialog from '../../../ui/Dialog.svelte';
  import Notice from '../../../ui/Notice.svelte';
  import ProgressBar from '../../../ui/ProgressBar.svelte';
  import { attempt } from '../../../ui/toasts.svelte.ts';
  import ProblemList from '../../problems/ProblemList.svelte';
  import { today } from '../today.svelte.ts';
  import { firstSettings } from './first-settings.ts';
  import RunFields from './RunFields.svelte';
  import { runs } from './runs.svelte.ts';
  import RunSummary from './RunSummary.svelte';

  interface Props {
    scenario: Scenario;
    onstarted: (date: string) => void;
    onclose: () => void;
  }

  let { scenario, onstarted, onclose }: Props = $props();

  let settings = $state.raw(untrack(() => firstSettings(scenario, today.date, runs.lastSettings)));
  let answer = $state.raw<ProposedRun | { problems: Problem[] }>();
  /** Null unless it is being planned. */
  let done = $state<number | null>(null);

  const asked = $derived({ ...settings, unit: settings.unit.trim() });
  const proposed = $derived(
    answer && 'days' in answer && isSame(answer.settings, asked) ? answer : undefined,
  );
  const fault = $derived(
    !asked.unit
      ? words.unitNeeded
      : asked.lastDate < asked.firstDate
        ? calendarWords.endsEarly
        : undefined,
  );
  const units = $derived(
    settings.milkDays * sum(scenario.schools.map(({ demand }) => demand ?? 0)),
  );

  $effect(() => onEvent('runProgress', (progress) => done !== null && (done = progress.done)));
  onDestroy(() => done !== null && void attempt(() => api.stopPlanningRun()));

  async function plan(): Promise<void> {
    if (fault || done !== null) return;
    done = 0;
    answer = await attempt(() => api.planRun({ scenarioId: scenario.id, settings: asked }));
    done = null;
  }

  async function start({ settings, days }: ProposedRun): Promise<void> {
    const run = await attempt(() =>
      api.startRun({ scenarioId: scenario.id, plan: { settings, days } }),
    );
    if (!run) return;
    await runs.load(scenario.id);
    onstarted(days[0].date);
    onclose();
  }
</script>

<Dialog title={words.plan} size="large" unsaved={proposed !== undefined} {onclose}>
  <div class="sides">
    <div class="side">
      <RunFields bind:settings trucks={scenario.trucks} />
      <p class="muted">{words.ownRules}</p>
    </div>
    <div class="side outcome">
      <p><strong>{words.total(`${formatNumber(units)} ${asked.unit}`)}</strong></p>
      {#if fault}
        <Notice tone="danger">{fault}</Notice>
      {:else if done !== null}
        <ProgressBar {done} label={words.planning} />
        <p class="muted">{words.planning}</p>
      {:else if proposed}
        <RunSummary run={proposed} />
      {:else}
        <ProblemList problems={answer && 'problems' in answer ? answer.problems : []} />
        <p class="muted">{words.method}</p>
      {/if}
    </div>
  </div>
  {#snippet actions()}
    <Button onclick={onclose}>{common.cancel}</Button>
    {#if proposed}
      <Button variant={proposed.late ? 'danger' : 'primary'} onclick={() => start(proposed)}>
        {proposed.late ? words.useLate : words.use}
      </Button>
    {:else}
      <Button variant="primary" busy={done !== null} disabled={fault !== undefined} onclick={plan}>
        {words.find}
      </Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .sides {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(24rem, 1fr));
    gap: var(--space-5);
  }
  .side {
    display: flex;
    flex-direction: column;
    gap: var(--space-3);
  }
  .outcome {
    gap: var(--space-2);
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-soft);
  }
</style>
