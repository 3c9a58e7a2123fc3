<!-- The term: a month of days with how each stands, beside its dates, its holidays and the term-break run. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Pencil from '@lucide/svelte/icons/pencil';
  import type { DaySummary } from '../../../../electron/contract/days.ts';
  import type { Scenario } from '../../../../electron/contract/planning.ts';
  import { addMonths, closingOn, datesFrom } from '../../../../electron/domain/calendar.ts';
  import { WEEK } from '../../../../electron/domain/day-roster.ts';
  import { calendarWords } from '../../../../electron/i18n/calendar.ts';
  import { dateWords } from '../../../../electron/i18n/dates.ts';
  import { formatDate, formatMonth } from '../../../../electron/i18n/format.ts';
  import { termWords as words } from '../../../../electron/i18n/term.ts';
  import { api } from '../../../bridge.ts';
  import { stepList } from '../../../edits/history.ts';
  import { screenHistory } from '../../../state/screen-history.svelte.ts';
  import Button from '../../../ui/Button.svelte';
  import { attempt } from '../../../ui/toasts.svelte.ts';
  import RunCard from '../run/RunCard.svelte';
  import { runs } from '../run/runs.svelte.ts';
  import { today } from '../today.svelte.ts';
  import Holidays from './Holidays.svelte';
  import MonthGrid from './MonthGrid.svelte';
  import TermDialog from './TermDialog.svelte';

  let { scenario }: { scenario: Scenario } = $props();

  let month = $state(today.date.slice(0, 7));
  let days = $state.raw<DaySummary[]>([]);
  let isEditing = $state(false);

  const scenarioId = $derived(scenario.id);
  $effect(() => {
    void runs.load(scenarioId);
    void attempt(async () => (days = await api.listDays({ scenarioId })));
  });

  $effect(() =>
    screenHistory.use({ canUndo: scenario.canUndo, canRedo: scenario.canRedo, step: stepList }),
  );

  const { calendar } = $derived(scenario);
  const { term, weekdays = WEEK } = $derived(calendar ?? {});
  const workingCount = $derived(
    term && datesFrom(term.from, term.to).filter((date) => !closingOn(calendar, date)).length,
  );
</script>

<div class="screen">
  <section class="card month" aria-label={formatMonth(month)}>
    <header>
      <Button
        icon={ChevronLeft}
        label={dateWords.monthBefore}
        onclick={() => (month = addMonths(month, -1))}
      />
      <Button
        icon={ChevronRight}
        label={dateWords.monthAfter}
        onclick={() => (month = addMonths(month, 1))}
      />
      <h2>{formatMonth(month)}</h2>
    </header>
    <MonthGrid {scenario} {month} {days} />
  </section>
  <aside>
    <section class="card" aria-label={words.term}>
      <header>
        <h2>{words.term}</h2>
        <Button size="small" icon={Pencil} onclick={() => (isEditing = true)}>
          {words.setTerm}
        </Button>
      </header>
      {#if term}
        <p>
          {formatDate(term.from, 'medium')} – {formatDate(term.to, 'medium')} · {words.workingDays(
            workingCount ?? 0,
          )}
        </p>
      {:else}
        <p class="muted">{words.noTerm}</p>
      {/if}
      <p class="muted">{weekdays.map((day) => calendarWords.weekdayNames[day - 1]).join(' ')}</p>
    </section>
    <Holidays {calendar} {month} />
    <RunCard {scenario} onstarted={(date) => (month = date.slice(0, 7))} />
  </aside>
</div>

{#if isEditing}<TermDialog {calendar} onclose={() => (isEditing = false)} />{/if}

<style>
  .screen {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(19rem, 29%, 26rem);
    gap: var(--space-3);
    min-height: 30rem;
    padding: var(--space-3);
  }
  aside,
  .month,
  aside > :global(section) {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
  }
  aside {
    position: relative;
    gap: var(--space-3);
    overflow-y: auto;
  }
  .month,
  aside > :global(section) {
    padding: var(--space-3);
  }
  .screen :global(section > header) {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  .screen :global(section > header h2) {
    flex: 1;
  }
</style>
