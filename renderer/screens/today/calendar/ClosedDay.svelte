<!-- A date on which the office does not deliver. -->
<script lang="ts">
  import CalendarOff from '@lucide/svelte/icons/calendar-off';
  import type { Calendar } from '../../../../electron/contract/records.ts';
  import { workingDays, type Closing } from '../../../../electron/domain/calendar.ts';
  import { addDays } from '../../../../electron/domain/day-roster.ts';
  import { formatDate } from '../../../../electron/i18n/format.ts';
  import { describeClosing, termWords as words } from '../../../../electron/i18n/term.ts';
  import Button from '../../../ui/Button.svelte';
  import EmptyState from '../../../ui/EmptyState.svelte';
  import type { OpenDay } from '../open-day.svelte.ts';
  import { today } from '../today.svelte.ts';

  let { day, closing, calendar }: { day: OpenDay; closing: Closing; calendar?: Calendar } =
    $props();

  const { from, to } = $derived(calendar?.term ?? { from: '', to: undefined });
  const [next] = $derived(workingDays(calendar, day.date < from ? from : addDays(day.date, 1), 1));
</script>

<EmptyState icon={CalendarOff} title={words.noDelivery} text={describeClosing(closing)}>
  {#if to === undefined || next <= to}
    <Button variant="primary" onclick={() => today.showDay(next)}>
      {words.goTo(formatDate(next, 'full'))}
    </Button>
  {:else}
    <Button variant="primary" onclick={() => (today.view = 'calendar')}>
      {words.openCalendar}
    </Button>
  {/if}
  <Button onclick={() => day.edit(() => ({ isOpened: true }))}>{words.deliverAnyway}</Button>
</EmptyState>
