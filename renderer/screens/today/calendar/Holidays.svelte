<!-- The holidays of the term, or without one of the month, with Thailand's public holidays as suggestions. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { Calendar } from '../../../../electron/contract/records.ts';
  import { closingOn, spanOfMonth, withHolidays } from '../../../../electron/domain/calendar.ts';
  import { publicHolidays, type PublicHoliday } from '../../../../electron/domain/thai-holidays.ts';
  import { formatDate } from '../../../../electron/i18n/format.ts';
  import { nameHoliday, termWords as words } from '../../../../electron/i18n/term.ts';
  import Button from '../../../ui/Button.svelte';
  import { changeCalendar } from './edits.ts';
  import HolidayDialog from './HolidayDialog.svelte';

  let { calendar, month }: { calendar?: Calendar; month: string } = $props();

  let isAdding = $state(false);

  const { from, to } = $derived(calendar?.term ?? spanOfMonth(month));
  const own = $derived(
    calendar?.holidays?.filter(
      ({ date }) => (from <= date && date <= to) || date.startsWith(month),
    ) ?? [],
  );
  const suggested = $derived(
    publicHolidays(from, to).filter(({ date }) => !closingOn(calendar, date)),
  );

  function take(holidays: PublicHoliday[]): Promise<boolean> {
    return changeCalendar((now) =>
      holidays.reduce((all, one) => withHolidays(all, [one.date], nameHoliday(one)), now),
    );
  }
</script>

<section class="card" aria-label={words.holidays}>
  <header>
    <h2>{words.holidays}</h2>
    <Button size="small" icon={Plus} onclick={() => (isAdding = true)}>{words.addHoliday}</Button>
  </header>
  <div class="list">
    {#each own as { date, reason } (date)}
      <p>
        <span class="date">{formatDate(date, 'medium')}</span>
        <span class="truncate" title={reason}>{reason}</span>
        <Button
          variant="quiet"
          size="small"
          icon={X}
          label={words.openAgain(formatDate(date))}
          onclick={() => changeCalendar((now) => withHolidays(now, [date], null))}
        />
      </p>
    {:else}
      {#if suggested.length === 0}<p class="muted">{words.noHolidays}</p>{/if}
    {/each}
    {#if suggested.length > 0}
      <p>
        <strong class="truncate" title={words.suggestedHint}>{words.suggested}</strong>
        <Button size="small" onclick={() => take(suggested)}>{words.takeAll}</Button>
      </p>
      {#each suggested as holiday (holiday.date)}
        <p class="muted">
          <span class="date">{formatDate(holiday.date, 'medium')}</span>
          <span class="truncate" title={nameHoliday(holiday)}>{nameHoliday(holiday)}</span>
          <Button
            variant="quiet"
            size="small"
            icon={Plus}
            label={words.closeFor(nameHoliday(holiday))}
            onclick={() => take([holiday])}
          />
        </p>
      {/each}
      <p class="muted">{words.suggestedHint}</p>
    {/if}
  </div>
</section>

{#if isAdding}<HolidayDialog {calendar} onclose={() => (isAdding = false)} />{/if}

<style>
  section {
    flex: 1;
    min-height: 9rem;
  }
  .list {
    position: relative;
    overflow-y: auto;
  }
  p {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  .date {
    flex: 0 0 5.75rem;
  }
  .truncate {
    flex: 1;
  }
</style>
