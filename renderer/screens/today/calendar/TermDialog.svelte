<!-- The term's dates and the office's working weekdays. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Calendar } from '../../../../electron/contract/records.ts';
  import { addDays, WEEK } from '../../../../electron/domain/day-roster.ts';
  import { isSame } from '../../../../electron/domain/same.ts';
  import { calendarWords } from '../../../../electron/i18n/calendar.ts';
  import { common } from '../../../../electron/i18n/common.ts';
  import { termWords as words } from '../../../../electron/i18n/term.ts';
  import Button from '../../../ui/Button.svelte';
  import DateField from '../../../ui/DateField.svelte';
  import Dialog from '../../../ui/Dialog.svelte';
  import Notice from '../../../ui/Notice.svelte';
  import WeekdayTicks from '../../../ui/WeekdayTicks.svelte';
  import { changeCalendar, LONGEST_SPAN_DAYS } from './edits.ts';

  let { calendar, onclose }: { calendar?: Calendar; onclose: () => void } = $props();

  const stored = untrack(() => ({
    from: '',
    to: '',
    ...calendar?.term,
    weekdays: calendar?.weekdays ?? WEEK,
  }));
  const typed = $state({ ...stored });
  const refused = $state({ from: false, to: false });
  let error = $state<string>();

  function faultOf({ from, to, weekdays }: typeof stored): string | undefined {
    if (!from !== !to) return words.bothDates;
    if (to < from) return calendarWords.endsEarly;
    if (from && to > addDays(from, LONGEST_SPAN_DAYS)) return words.overAYear;
    return weekdays.length === 0 ? words.oneWeekday : undefined;
  }

  async function save(): Promise<void> {
    const { from, to, weekdays } = $state.snapshot(typed);
    error = faultOf(typed);
    if (error || refused.from || refused.to) return;
    if (
      await changeCalendar((now) => ({ ...now, weekdays, term: from ? { from, to } : undefined }))
    )
      onclose();
  }
</script>

<Dialog title={words.term} size="medium" unsaved={!isSame(typed, stored)} {onclose} onsubmit={save}>
  <div class="field-pair">
    <DateField label={words.firstDay} bind:value={typed.from} bind:refused={refused.from} />
    <DateField label={words.lastDay} bind:value={typed.to} bind:refused={refused.to} />
  </div>
  <WeekdayTicks label={words.weekdays} bind:weekdays={typed.weekdays} />
  {#if error}<Notice tone="danger">{error}</Notice>{/if}
  {#snippet actions()}
    <Button onclick={onclose}>{common.cancel}</Button>
    <Button variant="primary" type="submit">{common.save}</Button>
  {/snippet}
</Dialog>
