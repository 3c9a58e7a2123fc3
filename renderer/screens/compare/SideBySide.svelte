<!-- The plans with their linked maps, and under them how each differs from the first. -->
<script lang="ts">
  import Columns2 from '@lucide/svelte/icons/columns-2';
  import Plus from '@lucide/svelte/icons/plus';
  import type { SavedPlan } from '../../../electron/contract/planning.ts';
  import FrontChart from '../../chart/FrontChart.svelte';
  import { seriesColour } from '../../chart/series.ts';
  import { schoolName } from '../../../electron/i18n/common.ts';
  import { compareWords } from '../../../electron/i18n/compare.ts';
  import { distanceWords } from '../../../electron/i18n/distances.ts';
  import { fleetWords } from '../../../electron/i18n/fleet.ts';
  import { isByShare } from '../../../electron/i18n/gap.ts';
  import { planWords } from '../../../electron/i18n/plan.ts';
  import { MapLink } from '../../map/link.ts';
  import RoutesMap from '../../map/RoutesMap.svelte';
  import { compared, MOST_COMPARED } from '../../state/compared.svelte.ts';
  import { navigation } from '../../state/navigation.svelte.ts';
  import { savedPlans } from '../../state/saved-plans.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { changedKeys, comparePlans, type SchoolAcross } from './comparison.ts';
  import { planLetter } from './letters.ts';
  import PlanFigures from './PlanFigures.svelte';
  import PlanHeading from './PlanHeading.svelte';
  import SchoolChanges from './SchoolChanges.svelte';
  import TruckDifferences from './TruckDifferences.svelte';

  let { plans }: { plans: readonly SavedPlan[] } = $props();

  /** More rings than this would hide the routes. */
  const MOST_RINGED_UNASKED = 8;
  const MOST_NAMED = 5;

  const link = new MapLink();
  let highlightedTruck = $state<number | null>(null);
  let pointedAt = $state.raw<SchoolAcross | null>(null);

  const { changes, unshared, changesIfSwapped } = $derived(comparePlans(plans));
  let ringed = $derived(changes.length <= MOST_RINGED_UNASKED);
  const marked = $derived(pointedAt ? [pointedAt] : ringed ? changes : []);
  // Different tables count as different sources. Different extracts all count as roads.
  const sources = $derived(
    plans.map(({ snapshot: { distanceSource, distancesId } }) =>
      distanceSource === 'table' ? distancesId : distanceSource,
    ),
  );
  const spare = $derived(savedPlans.list.find(({ id }) => !compared.ids.includes(id)));

  // Pouches and shares of capacity cannot share an axis, so the first plan's measure decides.
  const byShare = $derived(isByShare(plans[0].plan));
  const isDrawn = (_: unknown, place: number): boolean => isByShare(plans[place].plan) === byShare;
  const undrawn = $derived([...plans.keys()].filter((place) => !isDrawn(null, place)));

  const series = $derived(
    plans.map(({ name, front }, place) => ({
      name: `${planLetter(place)}  ${name}`,
      colour: seriesColour(place),
      points: front,
    })),
  );
  const marks = $derived(
    plans.map(({ plan }, place) => ({
      point: plan,
      label: planLetter(place),
      colour: seriesColour(place),
      filled: true,
    })),
  );
</script>

<div class="screen">
  {#if sources.some((source) => source !== sources[0])}<Notice tone="warning">
      {distanceWords.sourcesDiffer}
    </Notice>{/if}
  {#if unshared.length > 0}
    <Notice tone="warning">
      {compareWords.schoolsDiffer(unshared.length)}
      {unshared.length > MOST_NAMED
        ? ''
        : unshared.map(({ school }) => schoolName(school)).join(', ')}
    </Notice>
  {/if}
  <div class="plans">
    {#each plans as saved, place (place)}
      <section class="card plan" aria-label={compareWords.plan(planLetter(place))}>
        <PlanHeading {saved} {place} />
        <PlanFigures {plans} {place} />
        <div class="map">
          <RoutesMap
            snapshot={saved.snapshot}
            plan={saved.plan}
            record={saved}
            markedKeys={changedKeys(marked, place)}
            {link}
            bind:highlightedTruck
          />
        </div>
      </section>
    {/each}
    {#if plans.length === 1}
      <div class="card plan">
        <EmptyState
          icon={Columns2}
          title={compareWords.needSecondTitle}
          text={compareWords.needSecondText}
        >
          <Button variant="primary" onclick={() => navigation.go('plan')}>
            {planWords.goToPlan}
          </Button>
        </EmptyState>
      </div>
    {:else if spare && plans.length < MOST_COMPARED}
      <button type="button" class="add" onclick={() => compared.add(spare.id)}>
        <Plus size={20} aria-hidden="true" />{compareWords.addThird}
      </button>
    {/if}
  </div>

  {#if plans.length > 1}
    <div class="differences" class:three={plans.length > 2}>
      <section class="card chart">
        <h2>{compareWords.fronts}</h2>
        <FrontChart
          series={series.filter(isDrawn)}
          marks={marks.filter(isDrawn)}
          {byShare}
          label={compareWords.fronts}
        />
        {#if undrawn.length > 0}
          <p class="muted">{fleetWords.otherFairness(undrawn.map(planLetter).join(', '))}</p>
        {/if}
      </section>
      <TruckDifferences {plans} bind:highlightedTruck />
      <SchoolChanges
        {changes}
        {changesIfSwapped}
        planCount={plans.length}
        bind:ringed
        onpoint={(school) => (pointedAt = school)}
      />
    </div>
  {/if}
</div>

<style>
  .screen {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: var(--space-3);
    padding: var(--space-3);
  }
  .plans {
    display: flex;
    flex: 1 0 20rem;
    gap: var(--space-3);
  }
  .plan {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    overflow: hidden;
  }
  .map {
    display: grid;
    flex: 1;
    border-top: 1px solid var(--line);
  }
  .add {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: var(--space-1);
    width: 5.5rem;
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius-large);
    background: none;
    color: var(--accent);
    font-size: var(--text-small);
    font-weight: 600;
    cursor: pointer;
  }
  .add:hover {
    background: var(--accent-soft);
  }
  .differences {
    display: grid;
    grid-auto-rows: max(16rem, 37vh);
    grid-template-columns: minmax(0, 9fr) minmax(0, 11fr) minmax(0, 8fr);
    gap: var(--space-3);
  }
  .three {
    grid-template-columns: minmax(0, 8fr) minmax(0, 15fr) minmax(0, 8fr);
  }
  .chart {
    display: flex;
    flex-direction: column;
    padding: var(--space-2) var(--space-3);
  }
  @media (max-width: 75rem) {
    .differences {
      grid-auto-flow: dense;
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
    .differences > :global(:nth-child(2)) {
      grid-column: span 2;
    }
  }
</style>
