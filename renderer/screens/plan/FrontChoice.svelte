<!-- Three ways to pick a plan from the front: a card, a dot on the chart, or a limit. -->
<script lang="ts">
  import { ratesOf } from '../../../electron/domain/baht.ts';
  import { costOf, loadGap, longestDay, type Plan } from '../../../solver/model/plan.ts';
  import FrontChart from '../../chart/FrontChart.svelte';
  import { seriesColour, type Mark } from '../../chart/series.ts';
  import { fleetWords } from '../../../electron/i18n/fleet.ts';
  import { formatHours, formatKm } from '../../../electron/i18n/format.ts';
  import { formatPercent, isByShare } from '../../../electron/i18n/gap.ts';
  import { formatCost, pickLabel, planWords, wordsOfCost } from '../../../electron/i18n/plan.ts';
  import { presentWords } from '../../../electron/i18n/present.ts';
  import { present } from '../../state/present.svelte.ts';
  import { pick, PICK_NAMES, type PickName } from '../../state/pick.svelte.ts';
  import { scenarios } from '../../state/scenarios.svelte.ts';
  import ChoiceCard from '../../ui/ChoiceCard.svelte';
  import PlanLimits from './PlanLimits.svelte';
  import { describeTradeOff } from './trade-off.ts';

  interface Props {
    named: Record<PickName, Plan>;
    plan: Plan;
  }

  let { named, plan }: Props = $props();

  const plans = $derived(pick.byGap);
  const byShare = $derived(isByShare(plan));
  const rates = $derived(scenarios.current ? ratesOf(scenarios.current) : undefined);
  const chartName = $derived(wordsOfCost(plan).chart);
  const series = $derived([{ name: chartName, colour: seriesColour(0), points: plans }]);

  const marks = $derived.by((): Mark[] => {
    const label = pick.name ? pickLabel(pick.name, plan) : planWords.pickedPlan;
    const all: Mark[] = [{ point: plan, label, colour: seriesColour(0), filled: true }];
    for (const name of ['shortest', 'fairest', 'balanced'] as const) {
      if (all.some(({ point }) => point === named[name])) continue;
      all.push({ point: named[name], label: pickLabel(name, plan), colour: '#546274' });
    }
    const today = present.besideFront?.plan;
    if (today)
      all.push({
        point: today,
        label: presentWords.onChart,
        colour: seriesColour(1),
        filled: true,
      });
    return all;
  });

  // A named plan may lie off the chart's line: the arrow keys then go on from its neighbour.
  const index = $derived(
    Math.max(
      0,
      plans.findLastIndex((other) => costOf(other) <= costOf(plan)),
    ),
  );
</script>

<div class="cards" role="group" aria-label={planWords.choices}>
  {#each PICK_NAMES as name (name)}
    <ChoiceCard
      name={pickLabel(name, plan)}
      pressed={pick.name === name}
      onclick={() => (pick.choice = { name })}
    >
      <strong>{formatCost(named[name])}</strong>
      {#if plan.cost !== undefined}<span class="muted">{formatKm(named[name].distance)}</span>{/if}
      <span class="muted" title={byShare ? fleetWords.shareGapMeaning : planWords.gapMeaning}>
        {byShare
          ? fleetWords.briefShareGap(formatPercent(loadGap(named[name])))
          : planWords.gapOf(named[name])}
      </span>
      {#if pick.hasTimes}
        <span class="muted" title={planWords.longestDay}>
          {planWords.briefDay(formatHours(longestDay(named[name]) ?? 0))}
        </span>
      {/if}
    </ChoiceCard>
  {/each}
</div>
<p class="sentence">
  {describeTradeOff(named.shortest, plan === named.shortest ? named.balanced : plan, rates)}
</p>
<figure>
  <FrontChart
    {series}
    {marks}
    {byShare}
    label={chartName}
    picked={index}
    onpick={(picked) => (pick.choice = { nearCost: costOf(plans[picked]) })}
  />
  <figcaption class="muted">{planWords.chartHint}</figcaption>
</figure>
<PlanLimits {plan} />

<style>
  .cards {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-2);
  }
  strong {
    font-size: clamp(1rem, 1.5vw, var(--text-title));
    font-variant-numeric: tabular-nums;
  }
  /* Two lines are kept free, so that the chart stays still while the sentence changes. */
  .sentence {
    display: flex;
    flex: none;
    align-items: center;
    min-height: 3.5em;
    padding: 0 var(--space-3);
    border-radius: var(--radius);
    background: var(--page);
    font-weight: 600;
  }
  figure {
    display: flex;
    flex: 1 0 12.5rem;
    flex-direction: column;
  }
  figcaption {
    text-align: center;
  }
</style>
