<!-- Load and distance of each truck in each plan. Pointing at a row highlights it on the maps. -->
<script lang="ts">
  import type { PlanRecord } from '../../../electron/contract/plan-records.ts';
  import { truckDetails } from '../../../electron/domain/trucks.ts';
  import { common } from '../../../electron/i18n/common.ts';
  import { compareWords } from '../../../electron/i18n/compare.ts';
  import { formatMinutes } from '../../../electron/i18n/fleet.ts';
  import { formatNumber } from '../../../electron/i18n/format.ts';
  import { describeHome, tripWords } from '../../../electron/i18n/trips.ts';
  import Change from '../../ui/Change.svelte';
  import TruckBadge from '../../ui/TruckBadge.svelte';
  import DifferenceCard from './DifferenceCard.svelte';
  import PlanLetter from './PlanLetter.svelte';

  interface Props {
    plans: readonly PlanRecord[];
    highlightedTruck: number | null;
  }

  let { plans, highlightedTruck = $bindable() }: Props = $props();

  const trucks = $derived(Math.max(...plans.map(({ plan }) => plan.routes.length)));

  /** A line under a truck's figures. Empty in the plain case. */
  function detailsOf({ plan, snapshot }: PlanRecord, truck: number): string {
    if (truck >= plan.routes.length) return '';
    const { trips = [], minutes } = plan.routes[truck];
    const details = [
      trips.length > 1 && tripWords.tripCount(trips.length),
      minutes && formatMinutes(minutes),
      describeHome(snapshot, truck),
      truckDetails(snapshot.trucks[truck]),
    ];
    return details.filter(Boolean).join(' · ');
  }
</script>

{#snippet figure(value: number, first: number | null, decimals: number)}
  <td class="number">
    {formatNumber(value, decimals)}
    {#if first !== null}<span class="change"><Change by={value - first} {decimals} /></span>{/if}
  </td>
{/snippet}

<DifferenceCard title={compareWords.perTruck}>
  <table class="table">
    <thead>
      <tr>
        <th scope="col">{common.truck}</th>
        {#each plans.keys() as place (place)}
          <th scope="col" class="start"><PlanLetter {place} /></th>
          <th scope="col" class="number" class:changing={place > 0}>{compareWords.load}</th>
          <th scope="col" class="number" class:changing={place > 0}>{compareWords.km}</th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each { length: trucks }, truck (truck)}
        <tr
          class:highlighted={highlightedTruck === truck}
          onpointerenter={() => (highlightedTruck = truck)}
          onpointerleave={() => (highlightedTruck = null)}
        >
          <th scope="row"><TruckBadge index={truck} /></th>
          {#each plans as { plan }, place (place)}
            {@const route = plan.routes.at(truck)}
            {#if route === undefined}
              <td class="start muted" colspan="3">{compareWords.absent}</td>
            {:else}
              {@const base = plans[0].plan.routes.at(truck) ?? route}
              <td class="start"></td>
              {@render figure(route.load, place > 0 ? base.load : null, 0)}
              {@render figure(route.distance, place > 0 ? base.distance : null, 1)}
            {/if}
          {/each}
        </tr>
        {@const names = plans.map((record) => detailsOf(record, truck))}
        {#if names.some(Boolean)}
          <tr class="names" class:highlighted={highlightedTruck === truck}>
            <td></td>
            {#each names as name, place (place)}<td class="start muted" colspan="3">
                <div class="truncate" title={name}>{name}</div>
              </td>{/each}
          </tr>
        {/if}
      {/each}
    </tbody>
  </table>
</DifferenceCard>

<style>
  table {
    --change-width: 3rem;
  }
  .table :is(td, th) {
    padding-inline: var(--space-1);
  }
  .table .start {
    padding-left: var(--space-2);
    border-left: 1px solid var(--line);
  }
  .table .changing {
    padding-right: calc(var(--change-width) + var(--space-2));
  }
  .table tr:has(+ .names) > * {
    padding-bottom: 0;
    border-bottom: 0;
  }
  .table .names td {
    max-width: 0;
    padding-top: 0;
  }
  .change {
    display: inline-block;
    min-width: var(--change-width);
    text-align: start;
  }
  .highlighted {
    background: var(--hover);
  }
</style>
