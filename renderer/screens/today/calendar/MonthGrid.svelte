<!-- The days of one month: accepted, short, closed, or still to do. A press opens a day, or closes every school on it. -->
<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import type { DaySummary } from '../../../../electron/contract/days.ts';
  import type { Scenario } from '../../../../electron/contract/planning.ts';
  import {
    closingOn,
    datesFrom,
    spanOfMonth,
    statusOf,
    type DayStatus,
  } from '../../../../electron/domain/calendar.ts';
  import { absenceOf, weekdayOf } from '../../../../electron/domain/day-roster.ts';
  import { withMilkInHand } from '../../../../electron/domain/milk-ahead.ts';
  import { calendarWords } from '../../../../electron/i18n/calendar.ts';
  import { formatDate, formatNumber } from '../../../../electron/i18n/format.ts';
  import { runWords } from '../../../../electron/i18n/run.ts';
  import { termWords as words } from '../../../../electron/i18n/term.ts';
  import Button from '../../../ui/Button.svelte';
  import { runs } from '../run/runs.svelte.ts';
  import { today } from '../today.svelte.ts';
  import HolidayDialog from './HolidayDialog.svelte';

  let { scenario, month, days }: { scenario: Scenario; month: string; days: DaySummary[] } =
    $props();

  /** The date that is being made a holiday. */
  let closing = $state<string>();

  const span = $derived(spanOfMonth(month));

  function standingOf(date: string): { status: DayStatus; detail: string } {
    const accepted = days.find((day) => day.date === date);
    const closed = closingOn(scenario.calendar, date);
    const absences = withMilkInHand(scenario, date, days)
      .schools.filter(({ demand }) => demand !== 0)
      .map((school) => absenceOf(school, date));
    const isIdle = absences.length > 0 && absences.every(Boolean);
    const status = statusOf(closed !== null || isIdle, accepted);
    if (accepted) {
      const lacking = accepted.lacking ?? accepted.leftOver;
      return { status, detail: lacking > 0 ? words.lacks(formatNumber(lacking)) : '' };
    }
    if (closed?.code === 'holiday') return { status, detail: closed.reason };
    return {
      status,
      detail: !closed && isIdle && absences.includes('has-milk') ? words.broughtAhead : '',
    };
  }
</script>

<div class="grid">
  {#each calendarWords.weekdayNames as name (name)}<p class="muted head">{name}</p>{/each}
  {#each datesFrom(span.from, span.to) as date, index (date)}
    {@const { status, detail } = standingOf(date)}
    {@const ofRun = runs.on(date)?.dates.find((one) => one.date === date)}
    <div
      class="day {status}"
      class:now={date === today.clockDate}
      style:grid-column-start={index === 0 ? weekdayOf(date) : undefined}
    >
      <button
        type="button"
        class="open"
        title={detail}
        aria-label={[formatDate(date, 'full'), words.statuses[status], detail]
          .filter(Boolean)
          .join(', ')}
        onclick={() => today.showDay(date, true)}
      >
        <span>
          <strong>{index + 1}</strong> <span class="status">{words.statuses[status]}</span>
        </span>
        <span class="detail">{detail}</span>
      </button>
      {#if ofRun}
        {@const runStatus =
          ofRun.delivered === null ? 'to-do' : ofRun.delivered < ofRun.units ? 'short' : 'accepted'}
        <button
          type="button"
          class="run {runStatus}"
          aria-label="{runWords.title}, {formatDate(date)}, {words.statuses[runStatus]}"
          onclick={() => today.showDay(date)}
        >
          {runWords.brief} · {words.statuses[runStatus]}
        </button>
      {/if}
      {#if status === 'to-do'}
        <span class="close">
          <Button
            variant="quiet"
            size="small"
            icon={Ban}
            label={words.closeOn(formatDate(date))}
            onclick={() => (closing = date)}
          />
        </span>
      {/if}
    </div>
  {/each}
</div>

{#if closing}<HolidayDialog
    calendar={scenario.calendar}
    date={closing}
    onclose={() => (closing = undefined)}
  />{/if}

<style>
  .grid {
    display: grid;
    flex: 1;
    grid-auto-rows: minmax(3.6rem, 1fr);
    grid-template: max-content / repeat(7, minmax(0, 1fr));
    gap: var(--space-1);
    min-height: 0;
  }
  .head {
    padding-left: var(--space-2);
  }
  .day {
    position: relative;
    display: flex;
    flex-direction: column;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .now {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
  button {
    border: 0;
    outline-offset: -2px;
    background: none;
    color: inherit;
    font-size: var(--text-small);
    text-align: start;
    cursor: pointer;
  }
  .open {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    padding: var(--space-1) var(--space-2);
    overflow: hidden;
  }
  .open:hover {
    background: rgb(23 34 47 / 5%);
  }
  strong {
    margin-right: var(--space-1);
    color: var(--ink);
    font-size: var(--text-large);
  }
  .detail {
    line-height: 1.35;
    overflow-wrap: anywhere;
  }
  .to-do,
  .closed {
    color: var(--ink-soft);
  }
  .closed {
    border-color: transparent;
    background: var(--page);
  }
  .accepted {
    background: var(--good-soft);
    color: var(--good);
  }
  .short {
    background: var(--danger-soft);
    color: var(--danger);
  }
  .run {
    flex: none;
    padding: 1px var(--space-2);
    border-top: 1px solid var(--line);
    font-weight: 600;
    line-height: 1.3;
  }
  .run.to-do {
    background: var(--accent-soft);
    color: var(--accent-strong);
  }
  .close {
    position: absolute;
    top: 2px;
    right: 2px;
    opacity: 0;
  }
  .day:is(:hover, :focus-within) .close {
    opacity: 1;
  }
</style>
