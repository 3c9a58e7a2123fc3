<!-- The day's offers, the one that is picked on the map with who moves, and its acceptance. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Hand from '@lucide/svelte/icons/hand';
  import { tick, untrack } from 'svelte';
  import type { Snapshot } from '../../../electron/contract/records.ts';
  import { withTrips } from '../../../electron/domain/rules.ts';
  import { formatDate, formatKm, unitName } from '../../../electron/i18n/format.ts';
  import { handWords } from '../../../electron/i18n/hand.ts';
  import { locale } from '../../../electron/i18n/locale.ts';
  import { planWords } from '../../../electron/i18n/plan.ts';
  import { presentWords } from '../../../electron/i18n/present.ts';
  import { runWords } from '../../../electron/i18n/run.ts';
  import { todayWords as words } from '../../../electron/i18n/today.ts';
  import { describeViolation } from '../../../electron/i18n/violations.ts';
  import type { Violation } from '../../../solver/model/checker.ts';
  import { onEvent } from '../../bridge.ts';
  import RoutesMap from '../../map/RoutesMap.svelte';
  import Button from '../../ui/Button.svelte';
  import Loading from '../../ui/Loading.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Select from '../../ui/Select.svelte';
  import { notify } from '../../ui/toasts.svelte.ts';
  import { HandDraft } from '../hand/draft.svelte.ts';
  import TruckList from '../plan/TruckList.svelte';
  import MakeRoutine from '../present/MakeRoutine.svelte';
  import ProblemList from '../problems/ProblemList.svelte';
  import Causes from './Causes.svelte';
  import { DayPlanner } from './day-planner.svelte.ts';
  import { showUnit } from './day-unit.svelte.ts';
  import DayHandEditor from './DayHandEditor.svelte';
  import ExtraTrips from './ExtraTrips.svelte';
  import LeftOverNotice from './LeftOverNotice.svelte';
  import ListChanges from './ListChanges.svelte';
  import { movesOf } from './moves.ts';
  import OfferCards from './OfferCards.svelte';
  import type { OpenDay } from './open-day.svelte.ts';
  import PlanningNotice from './PlanningNotice.svelte';
  import Rotation from './Rotation.svelte';
  import WhoMoves from './WhoMoves.svelte';

  interface Props {
    day: OpenDay;
    routines: { value: number; label: string }[];
  }

  let { day, routines }: Props = $props();

  /** More rings would bury the routes. The list beside the map still names every move. */
  const MOST_RINGED = 12;

  const planner = new DayPlanner(untrack(() => day));
  let highlightedTruck = $state<number | null>(null);
  let handDraft = $state.raw<HandDraft>();

  const { accepted } = $derived(day);
  const { offered, offer, plan, legs, leftOver, isPlanning } = $derived(planner);
  const moves = $derived(offered && plan ? movesOf(offered, plan, planner.routeOf) : []);

  showUnit(
    () => day.runUnit ?? (day.draft.takesList ? undefined : accepted?.printing.unit),
    () => day.runUnit !== undefined,
  );

  async function editByHand(): Promise<void> {
    if (!offered || !plan) return;
    const { snapshot, spareTrips } = offered;
    // The editor's controls for trips stay out of sight on a day that has no use for them.
    const mayNeedTrips =
      snapshot.rules?.trips !== undefined || day.changes.outTrucks.length + leftOver.length > 0;
    const editable = withTrips(snapshot, mayNeedTrips ? spareTrips : undefined);
    handDraft = await HandDraft.open(editable, plan, day.changes);
  }

  /** Ctrl+Enter. An incomplete day is accepted only by its red button. */
  async function onkeydown({ key, ctrlKey, target }: KeyboardEvent): Promise<void> {
    if (key !== 'Enter' || !ctrlKey || (target as HTMLElement).closest('[role=dialog]')) return;
    // A figure that is still being typed counts: the day is then planned again, and not accepted.
    if (target instanceof HTMLInputElement) target.blur();
    await tick();
    if (leftOver.length === 0) await planner.accept();
  }

  $effect(() =>
    onEvent('menuCommand', ({ command }) => {
      if (command === 'print' || command === 'save-pdf')
        notify(words.acceptFirst, { tone: 'info' });
    }),
  );
</script>

<svelte:window {onkeydown} />

{#snippet rules(violations: Violation[], snapshot: Snapshot)}
  <div class="rules">
    {#each violations as violation, index (index)}
      <p>{describeViolation(violation, snapshot, locale.language, unitName())}</p>
    {/each}
  </div>
{/snippet}

<section
  id="day-plan"
  class="card"
  tabindex="-1"
  aria-label={planWords.pickedPlan}
  aria-busy={!planner.isSettled}
>
  <div class="head">
    <PlanningNotice {planner} />
    {#if accepted}<ListChanges {day} {accepted} present={day.presentList} />{/if}
    <div class="outcome" class:stale={isPlanning}>
      <ProblemList problems={planner.problems} />
      {#if offered && plan && planner.handPlan}
        <Notice tone={offered.broken.length > 0 ? 'warning' : 'info'}>
          <strong>{words.byHand}</strong>: {formatKm(plan.distance)} · {planWords.gapOf(plan)}
          {@render rules(offered.broken, offered.snapshot)}
          {#snippet actions()}
            <Button size="small" onclick={() => day.edit(() => ({ handPlan: undefined }))}>
              {words.dropEdits}
            </Button>
          {/snippet}
        </Notice>
      {:else if offered}
        {#if offered.forcedBy.length > 0}
          <Notice tone="warning">
            <strong>{accepted ? words.forcedRevision : words.forcedRoutine}</strong>
            {@render rules(offered.forcedBy, offered.snapshot)}
          </Notice>
        {/if}
        <OfferCards {planner} {offered} />
      {/if}
      <LeftOverNotice lacking={leftOver.map((school) => ({ school, quantity: school.demand }))}>
        {#if offered}<Causes {planner} {offered} />{/if}
      </LeftOverNotice>
      {#if offered && plan && legs && !day.runUnit}<ExtraTrips
          snapshot={offered.snapshot}
          {plan}
          {legs}
          isEstimate={!day.list.rules?.timing}
        />{/if}
    </div>
  </div>

  <div class="routes" class:stale={isPlanning}>
    {#if offered && offer && plan}
      {@const { snapshot } = offered}
      <RoutesMap
        {snapshot}
        {plan}
        markedKeys={moves.length > MOST_RINGED ? [] : moves.map(({ school }) => school.key)}
        bind:highlightedTruck
      />
      <div class="side">
        <Rotation {planner} {offer} trucks={snapshot.trucks} />
        <WhoMoves {moves} {accepted} />
        <TruckList snapshot={{ ...snapshot, unvisited: [] }} {plan} {legs} bind:highlightedTruck />
      </div>
    {:else if isPlanning}
      <Loading />
    {/if}
  </div>

  <footer>
    {#if accepted}
      <p class="muted">{words.revising(accepted.revision)}</p>
      <Button onclick={() => day.cancelRevision()}>{words.stopRevising}</Button>
    {:else if day.runUnit}
      <p class="muted">{runWords.movesOn}</p>
    {:else if !day.state?.routinePlanId}
      <p class="muted">{planner.handPlan ? '' : words.followsEarlierDays}</p>
    {:else}
      <div class="routine">
        <span class="muted" aria-hidden="true">{words.routine}</span>
        <Select
          label={words.routine}
          hideLabel
          value={day.state.routinePlanId}
          options={routines}
          onchange={(planId: number) => day.setRoutine(planId)}
        />
      </div>
    {/if}
    {#if offered && plan && leftOver.length === 0 && !day.runUnit && (!offered.isUnchanged || planner.handPlan)}
      <MakeRoutine
        name={presentWords.routineOf(formatDate(day.date, 'medium'))}
        proposed={{ snapshot: offered.snapshot, plan }}
        disabled={isPlanning}
        ondone={() => day.load()}
      />
    {/if}
    <Button
      icon={Hand}
      disabled={isPlanning || !offered?.snapshot.schools.length}
      onclick={editByHand}
    >
      {handWords.open}
    </Button>
    <Button
      variant={leftOver.length > 0 && !isPlanning ? 'danger' : 'primary'}
      icon={Check}
      title={leftOver.length === 0 ? 'Ctrl+Enter' : undefined}
      busy={isPlanning || planner.accepting}
      disabled={!plan}
      onclick={() => planner.accept()}
    >
      {#if isPlanning}
        {words.planning}
      {:else if leftOver.length > 0}
        {words.acceptIncomplete}
      {:else}
        {accepted ? words.acceptRevision(accepted.revision + 1) : words.accept}
      {/if}
    </Button>
  </footer>
</section>

{#if handDraft}
  <DayHandEditor {planner} draft={handDraft} onclose={() => (handDraft = undefined)} />
{/if}

<style>
  section {
    display: flex;
    flex-direction: column;
    overflow: clip;
  }
  .rules {
    max-height: 4.5em;
    overflow-y: auto;
  }
  .stale {
    opacity: 0.6;
  }
  .head,
  .outcome {
    display: grid;
    grid-auto-rows: max-content;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  .head {
    flex: none;
    max-height: 45%;
    padding: var(--space-3);
    overflow-y: auto;
  }
  .routes {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(16rem, 33%, 24rem);
    min-height: 0;
    border-top: 1px solid var(--line);
  }
  .side {
    position: relative;
    overflow-y: auto;
    border-left: 1px solid var(--line);
  }
  footer,
  .routine {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  /* In a low window the screen scrolls, and the button that accepts stays in view. */
  footer {
    position: sticky;
    bottom: 0;
    padding: var(--space-2) var(--space-3);
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
  footer > p,
  .routine {
    flex: 1;
    min-width: 0;
  }
  .routine span {
    flex: none;
  }
  @media (max-width: 64rem) {
    .routine span {
      display: none;
    }
  }
</style>
