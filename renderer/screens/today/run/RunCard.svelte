<!-- How far the term-break run has come, or the way to plan one. -->
<script lang="ts">
  import Package from '@lucide/svelte/icons/package';
  import type { Scenario } from '../../../../electron/contract/planning.ts';
  import { formatDate, formatNumber } from '../../../../electron/i18n/format.ts';
  import { runWords as words } from '../../../../electron/i18n/run.ts';
  import { api } from '../../../bridge.ts';
  import Button from '../../../ui/Button.svelte';
  import DeleteDialog from '../../../ui/DeleteDialog.svelte';
  import ProgressBar from '../../../ui/ProgressBar.svelte';
  import { attempt } from '../../../ui/toasts.svelte.ts';
  import { today } from '../today.svelte.ts';
  import RunDialog from './RunDialog.svelte';
  import { runs } from './runs.svelte.ts';

  /** `onstarted` gets the run's first date. */
  let { scenario, onstarted }: { scenario: Scenario; onstarted: (date: string) => void } = $props();

  let dialog = $state<'plan' | 'end' | null>(null);

  const run = $derived(runs.current);
  const next = $derived(run?.dates.find(({ delivered }) => delivered === null));
  const lastDate = $derived(run?.dates.at(-1)?.date ?? '');

  async function end(runId: number): Promise<void> {
    await attempt(() => api.endRun({ runId }));
    await runs.load(scenario.id);
    dialog = null;
  }
</script>

<section class="card" aria-label={words.title}>
  <header><h2>{words.title}</h2></header>
  {#if run}
    {@const progress = words.progress(
      formatNumber(run.delivered),
      `${formatNumber(run.units)} ${run.settings.unit}`,
    )}
    <p>{progress}</p>
    <ProgressBar done={Math.min(1, run.delivered / run.units)} label={progress} />
    {#if next && lastDate > run.settings.lastDate}
      <p class="late">
        {words.endsLate(
          formatDate(lastDate, 'medium'),
          formatDate(run.settings.lastDate, 'medium'),
        )}
      </p>
    {/if}
  {:else}
    <p class="muted">{words.hint}</p>
  {/if}
  <div class="button-row">
    {#if next}
      <Button size="small" variant="primary" onclick={() => today.showDay(next.date)}>
        {words.openDay(formatDate(next.date, 'medium'))}
      </Button>
      <Button size="small" onclick={() => (dialog = 'end')}>{words.end}</Button>
    {:else}
      <Button size="small" icon={Package} onclick={() => (dialog = 'plan')}>{words.plan}</Button>
    {/if}
  </div>
</section>

{#if dialog === 'plan'}
  <RunDialog {scenario} {onstarted} onclose={() => (dialog = null)} />
{:else if dialog === 'end' && run}
  {@const { id } = run}
  <DeleteDialog
    title={words.endTitle}
    text={words.endText}
    ondelete={() => end(id)}
    onclose={() => (dialog = null)}
  />
{/if}

<style>
  .late {
    color: var(--warning);
  }
</style>
