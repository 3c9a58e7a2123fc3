<!-- The suggestion of which crew drives which route, and what it does for their running loads and hours. -->
<script lang="ts">
  import type { DayOffer } from '../../../electron/contract/days.ts';
  import type { Truck } from '../../../electron/contract/records.ts';
  import { runningAfter, type Burden } from '../../../electron/domain/crews.ts';
  import { todayWords as words } from '../../../electron/i18n/today.ts';
  import type { Plan } from '../../../solver/model/plan.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import TruckBadge from '../../ui/TruckBadge.svelte';
  import type { DayPlanner } from './day-planner.svelte.ts';

  let { planner, offer, trucks }: { planner: DayPlanner; offer: DayOffer; trucks: Truck[] } =
    $props();

  const { day } = $derived(planner);

  /** Between the crews' running figures: as the offer stands, and after the swap. */
  function gapsOf(burden: Burden, rotated: Plan): [number, number] {
    const running = runningAfter(day.earlierDays, trucks, day.changes.outTrucks, burden);
    const gapOf = ({ routes }: Plan): number =>
      Math.round(Math.max(...running(routes)) - Math.min(...running(routes)));
    return [gapOf(offer), gapOf(rotated)];
  }
</script>

{#if offer.rotation}
  <section aria-label={words.rotate}>
    <Checkbox checked={planner.rotates} onchange={(rotates) => day.edit(() => ({ rotates }))}>
      <strong>{words.rotate}</strong>
    </Checkbox>
    <p class="muted">
      {words.rotationGain(
        gapsOf('load', offer.rotation.plan),
        gapsOf('minutes', offer.rotation.plan),
      )}
    </p>
    <details>
      <summary class="muted">{words.whoDrives}</summary>
      {#each offer.rotation.routeOf as route, truck (truck)}
        {#if route !== truck}
          <p class="swap">
            <TruckBadge index={truck} />
            <span class="truncate">{trucks[truck].crew}</span>
            <span class="muted">{words.takesRouteOf}</span>
            <TruckBadge index={route} />
          </p>
        {/if}
      {/each}
    </details>
  </section>
{/if}

<style>
  section {
    padding: var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--line);
  }
  summary {
    cursor: pointer;
  }
  .swap {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    margin-top: var(--space-1);
  }
  .truncate {
    flex: 1;
  }
</style>
