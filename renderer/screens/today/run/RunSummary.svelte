<!-- A planned term-break run: whether it meets its date, and each of its days. -->
<script lang="ts">
  import type { ProposedRun } from '../../../../electron/contract/term.ts';
  import { common } from '../../../../electron/i18n/common.ts';
  import {
    formatDate,
    formatHours,
    formatKm,
    formatNumber,
  } from '../../../../electron/i18n/format.ts';
  import { runWords as words } from '../../../../electron/i18n/run.ts';
  import { todayWords } from '../../../../electron/i18n/today.ts';
  import { tripWords } from '../../../../electron/i18n/trips.ts';
  import { sum } from '../../../../solver/model/instance.ts';
  import Notice from '../../../ui/Notice.svelte';

  let { run }: { run: ProposedRun } = $props();

  const { settings, days, late } = $derived(run);
  const unitsOf = (visits: { quantity: number }[]): number =>
    sum(visits.map(({ quantity }) => quantity));
  const crewLoads = $derived(
    days[0].trips.map((_, truck) => unitsOf(days.flatMap(({ trips }) => trips[truck].flat()))),
  );
  const ending = $derived(words.takes(days.length, formatDate(days[days.length - 1].date)));
</script>

{#if late}
  <Notice tone="warning">{ending} {words.needsMore(late.days, late.trucks)}</Notice>
{:else}
  <Notice tone="good">{ending}</Notice>
{/if}
<p class="muted">
  {formatKm(sum(days.map(({ distanceKm }) => distanceKm)), 0)} ·
  {words.crewLoads(
    formatNumber(Math.min(...crewLoads)),
    `${formatNumber(Math.max(...crewLoads))} ${settings.unit}`,
  )}
</p>
<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keys scroll it) -->
<div tabindex="0">
  <table class="table">
    <thead>
      <tr>
        <th>{todayWords.date}</th>
        <th class="number">{tripWords.trips}</th>
        <th class="number">{settings.unit}</th>
        <th class="number">{common.distance}</th>
        <th class="number">{words.longest}</th>
      </tr>
    </thead>
    <tbody>
      {#each days as { date, trips, distanceKm, longestMinutes } (date)}
        <tr class:late={date > settings.lastDate}>
          <td>{formatDate(date, 'medium')}</td>
          <td class="number">{trips.flat().length}</td>
          <td class="number">{formatNumber(unitsOf(trips.flat(2)))}</td>
          <td class="number">{formatKm(distanceKm, 0)}</td>
          <td class="number">{formatHours(longestMinutes)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    max-height: 17rem;
    overflow-y: auto;
  }
  .late {
    color: var(--danger);
  }
</style>
