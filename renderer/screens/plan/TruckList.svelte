<!-- Load and distance per truck. Pointing at a truck highlights its route; opening it lists its stops. -->
<script lang="ts">
  import type { PlanRecord } from '../../../electron/contract/plan-records.ts';
  import type { Snapshot } from '../../../electron/contract/records.ts';
  import { minimisedRatesOf, routeBaht } from '../../../electron/domain/baht.ts';
  import { deliveriesOf } from '../../../electron/domain/deliveries.ts';
  import { timesOf } from '../../../electron/domain/rules.ts';
  import { formatClock, timetableOf, type Timetable } from '../../../electron/domain/timetable.ts';
  import { truckColour } from '../../../electron/domain/truck-colour.ts';
  import type { Plan } from '../../../solver/model/plan.ts';
  import { common, schoolName } from '../../../electron/i18n/common.ts';
  import { fleetWords, formatBaht, formatMinutes } from '../../../electron/i18n/fleet.ts';
  import { formatKm, formatNumber, unitName } from '../../../electron/i18n/format.ts';
  import { formatPercent } from '../../../electron/i18n/gap.ts';
  import { planWords } from '../../../electron/i18n/plan.ts';
  import { describeHome, tripWords } from '../../../electron/i18n/trips.ts';
  import { watchLegs } from '../../state/legs.svelte.ts';
  import TruckBadge from '../../ui/TruckBadge.svelte';
  import TruckStops from './TruckStops.svelte';

  interface Props {
    snapshot: Snapshot;
    plan: Plan;
    /** Of this plan, for its times. Null: not known yet. Absent: the list looks them up. */
    legs?: Pick<PlanRecord, 'legsKm' | 'legsMinutes'> | null;
    highlightedTruck: number | null;
  }

  let { snapshot, plan, legs, highlightedTruck = $bindable() }: Props = $props();

  let openTruck = $state<number | null>(null);
  const visitedKeys = $derived(new Set(snapshot.schools.map(({ key }) => key)));

  const deliveries = $derived(deliveriesOf(snapshot, plan.routes));
  const rates = $derived(minimisedRatesOf(snapshot));
  const lookedUp = watchLegs(() =>
    legs === undefined && timesOf(snapshot) ? { snapshot, plan } : null,
  );

  function timetableFor(truck: number): Timetable | null {
    const known = legs ?? lookedUp();
    return known && timetableOf({ ...known, snapshot, plan }, truck);
  }

  /** What the fleet editor adds to a truck. Empty in the plain case. */
  function detailsOf(truck: number, timetable: Timetable | null): string[] {
    const { name, plate, crew, locked, pinned = [] } = snapshot.trucks[truck];
    const pinCount = pinned.filter((key) => visitedKeys.has(key)).length;
    const parts = [
      name,
      plate,
      crew,
      describeHome(snapshot, truck),
      pinCount > 0 && (locked ? fleetWords.lockedRoute : fleetWords.pinCount(pinCount)),
      rates && formatBaht(routeBaht(plan.routes[truck], rates[truck])),
      timetable && formatMinutes(timetable.returns - timetable.leaves),
      timetable && fleetWords.backAt(formatClock(timetable.returns)),
    ];
    return parts.flatMap((part) => part || []);
  }

  const largest = $derived(Math.max(...snapshot.trucks.map(({ capacity }) => capacity)));
</script>

{#snippet bar(truck: number, load: number)}
  {@const { capacity } = snapshot.trucks[truck]}
  <span class="track" style:width="{(100 * capacity) / largest}%">
    <span style:width="{(100 * load) / capacity}%" style:background={truckColour(truck)}></span>
  </span>
{/snippet}

<div class="trucks">
  <h3 class="muted">
    {common.load} ({snapshot.rules?.fairness === 'share' ? fleetWords.ofCapacity('%') : unitName()})
  </h3>
  <ul aria-label={planWords.trucks}>
    {#each plan.routes as route, truck (truck)}
      {@const { capacity } = snapshot.trucks[truck]}
      {@const timetable = timetableFor(truck)}
      {@const details = detailsOf(truck, timetable)}
      {@const trips = route.trips && route.trips.length > 1 ? route.trips : null}
      <li class:highlighted={highlightedTruck === truck}>
        <button
          type="button"
          aria-expanded={openTruck === truck}
          title={trips ? tripWords.tripCount(trips.length) : planWords.share(route.load, capacity)}
          onclick={() => (openTruck = openTruck === truck ? null : truck)}
          onpointerenter={() => (highlightedTruck = truck)}
          onpointerleave={() => (highlightedTruck = openTruck)}
          onfocus={() => (highlightedTruck = truck)}
          onblur={() => (highlightedTruck = null)}
        >
          <span class="badge"><TruckBadge index={truck} /></span>
          <strong>
            {route.share === undefined ? formatNumber(route.load) : formatPercent(route.share)}
          </strong>
          <span class="muted number">
            {planWords.stops(route.stops.length)} · {formatKm(route.distance)}
          </span>
          {#each trips ?? [] as { load }, trip (trip)}
            <span class="trip">
              <span>{tripWords.trip(trip + 1)} · <b>{formatNumber(load)}</b></span>
              {#if timetable}
                <span class="muted">
                  {tripWords.leaves(formatClock(timetable.trips[trip].leaves))}
                </span>
              {/if}
            </span>
            {@render bar(truck, load)}
          {:else}
            {@render bar(truck, route.load)}
          {/each}
          {#if details.length > 0}<span class="muted details">
              {#each details as detail, index (index)}<span class="truncate" title={detail}>
                  {detail}
                </span>{/each}
            </span>{/if}
        </button>
        {#if openTruck === truck}<TruckStops trips={deliveries[truck]} />{/if}
      </li>
    {/each}
  </ul>
  {#if snapshot.unvisited.length > 0}
    <details open={snapshot.unvisited.length <= 5}>
      <summary class="muted">{planWords.notVisited(snapshot.unvisited.length)}</summary>
      <ul>
        {#each snapshot.unvisited as school (school.key)}<li>{schoolName(school)}</li>{/each}
      </ul>
    </details>
  {/if}
</div>

<style>
  .trucks {
    position: relative;
    overflow-y: auto;
  }
  h3 {
    padding: var(--space-2) var(--space-3) var(--space-1);
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .highlighted {
    background: var(--hover);
  }
  button {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: 2px var(--space-2);
    width: 100%;
    padding: 0.35rem var(--space-3) var(--space-2);
    border: 0;
    outline-offset: -2px;
    background: none;
    text-align: start;
    cursor: pointer;
  }
  .badge {
    display: flex;
    grid-row: span 2;
  }
  .track {
    grid-column: 2 / -1;
    height: 6px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--line);
  }
  .details {
    display: flex;
    flex-wrap: wrap;
    grid-column: 2 / -1;
    gap: 0 var(--space-3);
    min-width: 0;
  }
  .trip {
    display: flex;
    grid-column: 2 / -1;
    justify-content: space-between;
    gap: var(--space-2);
    font-size: var(--text-small);
  }
  .track span {
    display: block;
    height: 100%;
  }
  details {
    font-size: var(--text-small);
    overflow-wrap: anywhere;
    margin-top: var(--space-2);
    padding: var(--space-2) var(--space-3);
    border-top: 1px solid var(--line);
  }
  summary {
    font-weight: 600;
    cursor: pointer;
  }
</style>
