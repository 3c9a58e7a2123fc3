<!-- The accepted days by month, newest first, to reprint and to report. Those of deleted scenarios too. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import CalendarDays from '@lucide/svelte/icons/calendar-days';
  import type {
    AcceptedDay,
    DaySummary,
    ScenarioWithDays,
  } from '../../../electron/contract/days.ts';
  import type { Scenario } from '../../../electron/contract/planning.ts';
  import { api } from '../../bridge.ts';
  import { pastDayWords as words } from '../../../electron/i18n/past-days.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Select from '../../ui/Select.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import AcceptedSheets from './AcceptedSheets.svelte';
  import MonthOfDays from './MonthOfDays.svelte';
  import PapersScreen from './papers/PapersScreen.svelte';
  import { daysWithRuns } from './run/runs.svelte.ts';
  import { today } from './today.svelte.ts';

  let { scenario }: { scenario: Scenario } = $props();

  let scenarioId = $derived(scenario.id);
  let withDays = $state.raw<ScenarioWithDays[]>([]);
  let days = $state.raw<(DaySummary & { isOfRun: boolean })[]>();
  /** The month whose papers are shown. */
  let papersOf = $state<string>();
  /** A day of a deleted scenario, which can be printed but not revised. */
  let opened = $state.raw<AcceptedDay>();

  void attempt(async () => (withDays = await api.listLogbooks()));
  $effect(() => {
    if (!opened) void attempt(async () => (days = await daysWithRuns(scenarioId)));
  });

  const options = $derived([
    { value: scenario.id, label: scenario.name },
    ...withDays
      .filter(({ deleted }) => deleted)
      .map((one) => ({
        value: one.scenarioId,
        label: words.deletedScenario(one.name),
      })),
  ]);
  const months = $derived([...new Set(days?.map(({ date }) => date.slice(0, 7)))].reverse());

  async function open(date: string, isOfRun: boolean): Promise<void> {
    if (scenarioId === scenario.id) today.showDay(date, !isOfRun);
    else opened = await attempt(() => api.getAcceptedDay({ scenarioId, date }));
  }
</script>

{#if papersOf}
  <PapersScreen
    {scenarioId}
    scenario={scenarioId === scenario.id ? scenario : undefined}
    {months}
    month={papersOf}
    onback={() => (papersOf = undefined)}
  />
{:else if opened}
  <AcceptedSheets last={opened} ondeleted={() => (opened = undefined)}>
    <Button icon={ArrowLeft} onclick={() => (opened = undefined)}>{words.back}</Button>
  </AcceptedSheets>
{:else if days}
  <div class="scroller">
    <div class="months">
      {#if options.length > 1}<Select label={words.daysOf} {options} bind:value={scenarioId} />{/if}
      {#each months as month (month)}
        <MonthOfDays
          {scenarioId}
          {month}
          days={days.filter(({ date }) => date.startsWith(month))}
          onopen={open}
          onpapers={() => (papersOf = month)}
        />
      {:else}
        <EmptyState icon={CalendarDays} title={words.noDays} text={words.noDaysText} />
      {/each}
    </div>
  </div>
{/if}

<style>
  .scroller {
    position: relative;
    overflow-y: auto;
  }
  .months {
    display: grid;
    gap: var(--space-3);
    max-width: 60rem;
    margin: 0 auto;
    padding: var(--space-4);
  }
</style>
