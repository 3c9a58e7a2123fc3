<!-- Each crew's running load over the accepted days, as a chart and in figures. -->
<script lang="ts">
  import Users from '@lucide/svelte/icons/users';
  import { crewTotals } from '../../../electron/domain/crews.ts';
  import type { DaySummary } from '../../../electron/contract/days.ts';
  import type { Scenario } from '../../../electron/contract/planning.ts';
  import { truckColour } from '../../../electron/domain/truck-colour.ts';
  import { api } from '../../bridge.ts';
  import { drawCrewChart } from '../../chart/crew-chart.ts';
  import { common } from '../../../electron/i18n/common.ts';
  import {
    formatChange,
    formatKm,
    formatNumber,
    unitWords,
  } from '../../../electron/i18n/format.ts';
  import { pastDayWords as words } from '../../../electron/i18n/past-days.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import TruckBadge from '../../ui/TruckBadge.svelte';
  import { showUnit } from './day-unit.svelte.ts';

  let { scenario }: { scenario: Scenario } = $props();

  let days = $state.raw<DaySummary[]>();
  let pointedAt = $state<number | null>(null);

  $effect(() => void attempt(async () => (days = await api.listDays({ scenarioId: scenario.id }))));

  // The chart's axis names the unit of the days that it shows.
  showUnit(() => {
    const units = [...new Set(days?.map(({ unit }) => unit))];
    return units.length > 1 ? units.map((unit) => unit || unitWords.pouches).join(', ') : units[0];
  });

  const dates = $derived(days?.map(({ date }) => date) ?? []);
  const crews = $derived(
    crewTotals(days ?? [], scenario.trucks).map((total, index) => ({
      ...total,
      name: total.crew || common.truckNumber(total.truck + 1),
      colour: truckColour(total.truck),
      faded: pointedAt !== null && pointedAt !== index,
    })),
  );
</script>

{#if days?.length === 0}
  <EmptyState icon={Users} title={words.noDays} text={words.noCrewsText} />
{:else if days}
  <div class="screen">
    <section class="card chart">
      <h2>{words.chart}</h2>
      <p class="muted">{words.chartHint}</p>
      <div class="frame" role="img" aria-label={words.chart}>
        <canvas aria-hidden="true" {@attach (canvas) => drawCrewChart(canvas, dates, crews)}
        ></canvas>
      </div>
    </section>
    <section class="card">
      <table class="table" aria-label={words.chart}>
        <thead>
          <tr>
            <th>{words.crew}</th>
            <th class="number">{words.days}</th>
            <th class="number">{common.load}</th>
            <th class="number">{words.balance}</th>
            <th class="number">{words.hourBalance}</th>
            <th class="number">{common.distance}</th>
          </tr>
        </thead>
        <tbody>
          {#each crews as crew, index (index)}
            <tr
              onpointerenter={() => (pointedAt = index)}
              onpointerleave={() => (pointedAt = null)}
            >
              <td><span class="crew"><TruckBadge index={crew.truck} />{crew.name}</span></td>
              <td class="number">{formatNumber(crew.days)}</td>
              <td class="number">{formatNumber(crew.load)}</td>
              <td class="number"><strong>{formatChange(crew.balances.at(-1) ?? 0)}</strong></td>
              <td class="number">{formatChange(crew.minuteBalance / 60, 1)}</td>
              <td class="number">{formatKm(crew.distanceKm, 0)}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    </section>
  </div>
{/if}

<style>
  .screen {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 3fr) minmax(34rem, 2fr);
    gap: var(--space-3);
    min-height: 22rem;
    padding: var(--space-3);
  }
  section {
    padding: var(--space-3);
    overflow: auto;
  }
  .chart {
    display: flex;
    flex-direction: column;
    overflow: hidden;
  }
  .frame {
    position: relative;
    flex: 1;
    min-height: 0;
    margin-top: var(--space-3);
  }
  .crew {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    overflow-wrap: anywhere;
  }
  tbody tr:hover {
    background: var(--hover);
  }
</style>
