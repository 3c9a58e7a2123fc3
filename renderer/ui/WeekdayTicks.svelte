<!-- A tick for each day of the week. -->
<script lang="ts">
  import { WEEK } from '../../electron/domain/day-roster.ts';
  import { calendarWords } from '../../electron/i18n/calendar.ts';
  import Checkbox from './Checkbox.svelte';

  let { label, weekdays = $bindable() }: { label: string; weekdays: number[] } = $props();

  function tick(weekday: number, isTicked: boolean): void {
    weekdays = WEEK.filter((day) => (day === weekday ? isTicked : weekdays.includes(day)));
  }
</script>

<h3>{label}</h3>
<div role="group" aria-label={label}>
  {#each WEEK as day (day)}
    <Checkbox checked={weekdays.includes(day)} onchange={(checked) => tick(day, checked)}>
      {calendarWords.weekdayNames[day - 1]}
    </Checkbox>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-4);
  }
</style>
