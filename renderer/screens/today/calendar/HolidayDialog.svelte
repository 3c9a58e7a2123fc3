<!-- Closes every school on one date or on several, for a reason. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { LIMITS, type Calendar } from '../../../../electron/contract/records.ts';
  import { datesFrom, withHolidays } from '../../../../electron/domain/calendar.ts';
  import { addDays } from '../../../../electron/domain/day-roster.ts';
  import { publicHolidays } from '../../../../electron/domain/thai-holidays.ts';
  import { calendarWords } from '../../../../electron/i18n/calendar.ts';
  import { common } from '../../../../electron/i18n/common.ts';
  import { nameHoliday, termWords as words } from '../../../../electron/i18n/term.ts';
  import Button from '../../../ui/Button.svelte';
  import DateField from '../../../ui/DateField.svelte';
  import Dialog from '../../../ui/Dialog.svelte';
  import Notice from '../../../ui/Notice.svelte';
  import TextField from '../../../ui/TextField.svelte';
  import { changeCalendar, LONGEST_SPAN_DAYS } from './edits.ts';

  let {
    calendar,
    date = '',
    onclose,
  }: { calendar?: Calendar; date?: string; onclose: () => void } = $props();

  const typed = $state(
    untrack(() => ({
      from: date,
      to: '',
      reason: date ? publicHolidays(date, date).map(nameHoliday).join() : '',
    })),
  );
  const refused = $state({ from: false, to: false });
  let error = $state<string>();

  function faultOf(from: string, to: string): string | undefined {
    if (!from) return calendarWords.dateNeeded;
    if (to < from) return calendarWords.endsEarly;
    if (to > addDays(from, LONGEST_SPAN_DAYS)) return words.overAYear;
    const count = (calendar?.holidays?.length ?? 0) + datesFrom(from, to).length;
    return count > LIMITS.holidays ? calendarWords.tooMany : undefined;
  }

  async function save(): Promise<void> {
    const [from, to] = [typed.from, typed.to || typed.from];
    error = faultOf(from, to);
    if (error || refused.from || refused.to) return;
    if (await changeCalendar((now) => withHolidays(now, datesFrom(from, to), typed.reason.trim())))
      onclose();
  }
</script>

<Dialog title={words.addHoliday} size="medium" {onclose} onsubmit={save}>
  <TextField label={words.reason} maxlength={200} bind:value={typed.reason} />
  <div class="field-pair">
    <DateField label={calendarWords.from} bind:value={typed.from} bind:refused={refused.from} />
    <DateField
      label={calendarWords.to}
      hint={words.oneDay}
      bind:value={typed.to}
      bind:refused={refused.to}
    />
  </div>
  {#if error}<Notice tone="danger">{error}</Notice>{/if}
  {#snippet actions()}
    <Button onclick={onclose}>{common.cancel}</Button>
    <Button variant="primary" type="submit">{words.closeAll}</Button>
  {/snippet}
</Dialog>
