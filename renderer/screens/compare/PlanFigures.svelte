<!-- A plan's main figures, each with its change from the first plan. -->
<script lang="ts">
  import type { SavedPlan } from '../../../electron/contract/planning.ts';
  import { bahtOf, ratesOf } from '../../../electron/domain/baht.ts';
  import { loadGap, loadsOf, longestDay, shareOf, tripsOf } from '../../../solver/model/plan.ts';
  import { compareWords } from '../../../electron/i18n/compare.ts';
  import { fleetWords } from '../../../electron/i18n/fleet.ts';
  import { formatNumber } from '../../../electron/i18n/format.ts';
  import { isByShare } from '../../../electron/i18n/gap.ts';
  import { tripWords } from '../../../electron/i18n/trips.ts';
  import { scenarios } from '../../state/scenarios.svelte.ts';
  import Change from '../../ui/Change.svelte';

  let { plans, place }: { plans: readonly SavedPlan[]; place: number } = $props();

  interface Figure {
    label: string;
    of: (record: SavedPlan) => number;
    decimals?: number;
    judged?: boolean;
  }

  // All plans are measured as the first one is, whatever each was made fair by.
  const byShare = $derived(isByShare(plans[0].plan));

  function gapOf({ plan, snapshot }: SavedPlan): number {
    const routes = plan.routes.map((route, truck) => ({
      ...route,
      share: byShare ? shareOf(route.load, snapshot.trucks[truck].capacity) : undefined,
    }));
    return loadGap({ routes });
  }

  const figures: Figure[] = $derived([
    { label: compareWords.distance, of: ({ plan }) => plan.distance, decimals: 1, judged: true },
    {
      label: byShare ? fleetWords.shareGapColumn : compareWords.gap(),
      of: gapOf,
      decimals: byShare ? 1 : 0,
      judged: true,
    },
    { label: compareWords.trucks, of: ({ plan }) => loadsOf(plan.routes).length },
    { label: compareWords.schools, of: ({ snapshot }) => snapshot.schools.length },
  ]);

  // Costs may be set after a plan is saved, so the open scenario's plans go by its present ones.
  const rates = $derived(
    plans.map(
      ({ scenarioId, snapshot }) =>
        (scenarios.current?.id === scenarioId ? ratesOf(scenarios.current) : undefined) ??
        ratesOf(snapshot),
    ),
  );

  const tripCount = ({ plan }: SavedPlan): number =>
    plan.routes.flatMap((route) => tripsOf(route, [])).length;

  /** Each is shown only where a rule that gives it is in use. */
  const ruledFigures = $derived(
    [
      rates.every(Boolean) && {
        label: compareWords.baht,
        of: (record: SavedPlan) => bahtOf(record.plan, rates[plans.indexOf(record)] ?? []),
        judged: true,
      },
      plans.every(({ plan }) => longestDay(plan)) && {
        label: compareWords.longestDay,
        of: ({ plan }: SavedPlan) => (longestDay(plan) ?? 0) / 60,
        decimals: 1,
        judged: true,
      },
      plans.some((record) => tripCount(record) > loadsOf(record.plan.routes).length) && {
        label: tripWords.trips,
        of: tripCount,
      },
    ].filter((figure) => figure !== false),
  );
</script>

<dl>
  {#each [...figures, ...ruledFigures] as { label, of, decimals, judged } (label)}
    <div>
      <dt class="muted truncate">{label}</dt>
      <dd>
        <strong>{formatNumber(of(plans[place]), decimals)}</strong>
        {#if place > 0}<Change by={of(plans[place]) - of(plans[0])} {decimals} {judged} />{/if}
      </dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: var(--space-1) var(--space-3);
    padding: 0 var(--space-3) var(--space-1);
    line-height: 1.4;
  }
  strong {
    font-size: var(--text-large);
  }
</style>
