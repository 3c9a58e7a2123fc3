<!-- The day's offers side by side: what each moves, and what that buys. -->
<script lang="ts">
  import type { DayOffer, DayOffers } from '../../../electron/contract/days.ts';
  import { formatMinutes } from '../../../electron/i18n/fleet.ts';
  import { formatKm } from '../../../electron/i18n/format.ts';
  import { planWords } from '../../../electron/i18n/plan.ts';
  import { runWords } from '../../../electron/i18n/run.ts';
  import { todayWords as words } from '../../../electron/i18n/today.ts';
  import { sum } from '../../../solver/model/instance.ts';
  import { longestDay } from '../../../solver/model/plan.ts';
  import ChoiceCard from '../../ui/ChoiceCard.svelte';
  import type { DayPlanner } from './day-planner.svelte.ts';

  let { planner, offered }: { planner: DayPlanner; offered: DayOffers } = $props();

  const { offers, snapshot, isUnchanged } = $derived(offered);
  const { day } = $derived(planner);

  const leftOverOf = ({ unserved }: DayOffer): number =>
    sum(unserved.map((node) => snapshot.schools[node - 1].demand));
  const differInLeftOver = $derived(new Set(offers.map(leftOverOf)).size > 1);

  function titleOf(offer: DayOffer): string {
    if (isUnchanged && day.accepted) return words.asAccepted;
    if (isUnchanged) return day.runUnit ? runWords.asPlanned : words.theRoutine;
    const deliversMore = offer.kind === 'fewest-moves' && leftOverOf(offer) < leftOverOf(offers[0]);
    return deliversMore ? words.leastLeftOver : words.kinds[offer.kind];
  }

  function pick(offer: DayOffer): void {
    void day.edit(() => ({ offerKind: offer === offers[0] ? undefined : offer.kind }));
  }
</script>

<div role="group" aria-label={words.offers} style:max-width="{14.5 * offers.length}rem">
  {#each offers as offer (offer.kind)}
    {@const goingAgain = offer.routes.filter(({ trips = [] }) => trips.length > 1).length}
    {@const minutes = longestDay(offer)}
    <ChoiceCard name={titleOf(offer)} pressed={planner.offer === offer} onclick={() => pick(offer)}>
      <strong>{words.moves(offer.moved.length)}</strong>
      <span class="muted">
        {formatKm(offer.distance)}{goingAgain > 0 ? ` · ${words.goAgain(goingAgain)}` : ''}
      </span>
      {#if differInLeftOver}
        <span class="muted">{words.leavesOver(leftOverOf(offer))}</span>
      {:else}
        <span class="muted" title={planWords.gapMeaning}>{planWords.gapOf(offer)}</span>
      {/if}
      {#if minutes}<span class="muted hours">{words.longestDay(formatMinutes(minutes))}</span>{/if}
    </ChoiceCard>
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(7.5rem, 1fr));
    gap: var(--space-2);
  }
  /* In a zoomed window the map needs the room, and the list of trucks gives the rest. */
  @media (max-height: 40rem) {
    .muted {
      max-width: 100%;
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    .hours {
      display: none;
    }
  }
</style>
