<!-- The morning's work for any date, with the calendar, the days that have passed and the crews' running loads. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { onMount } from 'svelte';
  import { addDays } from '../../../electron/domain/day-roster.ts';
  import type { Scenario } from '../../../electron/contract/planning.ts';
  import { formatDate } from '../../../electron/i18n/format.ts';
  import { todayWords as words } from '../../../electron/i18n/today.ts';
  import { runWords } from '../../../electron/i18n/run.ts';
  import Loading from '../../ui/Loading.svelte';
  import Switcher from '../../ui/Switcher.svelte';
  import Button from '../../ui/Button.svelte';
  import DateField from '../../ui/DateField.svelte';
  import CrewLoads from './CrewLoads.svelte';
  import OneDay from './OneDay.svelte';
  import PastDays from './PastDays.svelte';
  import CalendarView from './calendar/CalendarView.svelte';
  import RunDay from './run/RunDay.svelte';
  import { runs } from './run/runs.svelte.ts';
  import { today, VIEWS } from './today.svelte.ts';

  let { scenario }: { scenario: Scenario } = $props();

  onMount(() => today.followClock());

  const scenarioId = $derived(scenario.id);
  const { calendar } = $derived(scenario);
  $effect(() => {
    void calendar;
    void runs.load(scenarioId);
  });
  const run = $derived(runs.on(today.date));

  const goTo = (date: string): string => (today.date = date);
</script>

<header class="no-print">
  <Switcher
    label={words.viewsLabel}
    options={VIEWS.map((view) => ({ value: view, label: words.views[view] }))}
    bind:value={today.view}
  />
  {#if today.view === 'day' && today.date}
    <div class="date">
      <Button
        icon={ChevronLeft}
        label={words.dayBefore}
        onclick={() => goTo(addDays(today.date, -1))}
      />
      <DateField label={words.date} hideLabel required bind:value={today.date} />
      <Button
        icon={ChevronRight}
        label={words.dayAfter}
        onclick={() => goTo(addDays(today.date, 1))}
      />
    </div>
    <h2>{formatDate(today.date, 'full')}</h2>
    {#if today.date !== today.clockDate}
      <Button size="small" variant="quiet" onclick={() => goTo(today.clockDate)}>
        {words.backToToday}
      </Button>
    {/if}
    {#if run}
      <span class="milk">
        <Switcher
          label={runWords.whichMilk}
          options={[
            { value: false, label: runWords.title },
            { value: true, label: runWords.dailyMilk },
          ]}
          bind:value={today.showsDailyMilk}
        />
      </span>
    {/if}
  {/if}
</header>

{#if !runs.areOf(scenario.id)}
  <Loading />
{:else if today.view === 'calendar'}
  <CalendarView {scenario} />
{:else if today.view === 'past'}
  <PastDays {scenario} />
{:else if today.view === 'crews'}
  <CrewLoads {scenario} />
{:else if run && !today.showsDailyMilk}
  {#key `${run.id} ${today.date}`}<RunDay {scenario} {run} date={today.date} />{/key}
{:else if today.date}
  {#key today.date}<OneDay {scenario} date={today.date} />{/key}
{/if}

<style>
  header,
  .date {
    display: flex;
    align-items: center;
  }
  header {
    flex: none;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-4);
    padding: var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  .date {
    align-items: start;
    gap: var(--space-1);
    width: 13.5rem;
  }
  .milk {
    margin-left: auto;
  }
</style>
