<!-- "Also bring milk for the next N days", for one school or for all. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { LIMITS } from '../../../electron/contract/records.ts';
  import { holidaysAfter } from '../../../electron/domain/calendar.ts';
  import { isClosedOn } from '../../../electron/domain/day-roster.ts';
  import { lastDayCovered } from '../../../electron/domain/milk-ahead.ts';
  import { common, schoolName } from '../../../electron/i18n/common.ts';
  import { formatDate } from '../../../electron/i18n/format.ts';
  import { todayWords as words } from '../../../electron/i18n/today.ts';
  import Button from '../../ui/Button.svelte';
  import CountField from '../../ui/CountField.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Select from '../../ui/Select.svelte';
  import { setAhead } from './changes.ts';
  import type { OpenDay } from './open-day.svelte.ts';

  let { day, onclose }: { day: OpenDay; onclose: () => void } = $props();

  const ALL = '';
  const { calendar } = $derived(day.presentList);
  let days = $state(
    untrack(() => Math.min(LIMITS.daysAhead, holidaysAfter(calendar, day.date) || 1)),
  );
  let key = $state(ALL);

  const served = $derived(
    day.list.schools.filter(
      (school) => school.demand && !isClosedOn(school, day.date, day.changes),
    ),
  );
  const options = $derived([
    { value: ALL, label: words.allSchools },
    ...served.map((school) => ({ value: school.key, label: schoolName(school) })),
  ]);
  const until = $derived(
    lastDayCovered(calendar, served.find((school) => school.key === key) ?? {}, day.date, days),
  );

  async function add(): Promise<void> {
    if (await day.change((now) => setAhead(now, key || undefined, days))) onclose();
  }
</script>

<Dialog title={words.ahead} {onclose} onsubmit={add}>
  <p class="muted">{words.aheadHint}</p>
  <Select label={words.aheadFor} {options} bind:value={key} />
  <CountField
    label={words.aheadDays}
    value={days}
    min={1}
    max={LIMITS.daysAhead}
    onchange={(typed) => (days = typed)}
  />
  <p role="status">{words.aheadUntil(formatDate(until, 'full'))}</p>
  {#snippet actions()}
    <Button onclick={onclose}>{common.cancel}</Button>
    <Button variant="primary" type="submit">{words.add}</Button>
  {/snippet}
</Dialog>
