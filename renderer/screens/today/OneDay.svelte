<!-- One date: its accepted sheets, or its planning, or first the choice of a routine. -->
<script lang="ts">
  import CalendarCheck from '@lucide/svelte/icons/calendar-check';
  import Pencil from '@lucide/svelte/icons/pencil';
  import { untrack } from 'svelte';
  import type { AcceptedDay, DayDraft } from '../../../electron/contract/days.ts';
  import type { Scenario } from '../../../electron/contract/planning.ts';
  import { closingOn } from '../../../electron/domain/calendar.ts';
  import { handPlanOf } from '../../../electron/domain/hand-plan.ts';
  import { formatDate } from '../../../electron/i18n/format.ts';
  import { planWords } from '../../../electron/i18n/plan.ts';
  import { presentWords } from '../../../electron/i18n/present.ts';
  import { todayWords as words } from '../../../electron/i18n/today.ts';
  import { navigation } from '../../state/navigation.svelte.ts';
  import { savedPlans } from '../../state/saved-plans.svelte.ts';
  import { screenHistory } from '../../state/screen-history.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Loading from '../../ui/Loading.svelte';
  import Select from '../../ui/Select.svelte';
  import MakeRoutine from '../present/MakeRoutine.svelte';
  import AcceptedSheets from './AcceptedSheets.svelte';
  import ClosedDay from './calendar/ClosedDay.svelte';
  import DayChanges from './DayChanges.svelte';
  import DayPlan from './DayPlan.svelte';
  import { OpenDay } from './open-day.svelte.ts';

  interface Props {
    /** For a day of a term-break run: the run's id and its list for the date. */
    scenario: Scenario;
    date: string;
    runUnit?: string;
  }

  let { scenario, date, runUnit }: Props = $props();

  const day = untrack(() => new OpenDay(scenario.id, date, () => scenario, runUnit));
  void day.load();
  $effect(() => screenHistory.use(day));

  const routines = $derived(
    savedPlans.list
      .filter(({ scenarioId }) => scenarioId === scenario.id)
      .map(({ id, name }) => ({ value: id, label: name })),
  );
  let suggested = $derived(routines[0]?.value);

  // A fleet may hold each weekday's schools but not all at once, and then no plan can be saved.
  const mayLackRoutine = $derived(
    savedPlans.loaded && routines.length === 0 && scenario.schools.some(({ weekdays }) => weekdays),
  );
  let startsAfresh = $state(false);
  const hasStart = $derived(
    Boolean(runUnit ?? day.state?.routinePlanId ?? day.draft.handPlan) ||
      (mayLackRoutine && (startsAfresh || day.canUndo || day.earlierDays.length > 0)),
  );

  const closing = $derived(
    day.draft.isOpened || runUnit ? null : closingOn(scenario.calendar, date),
  );

  /** A re-plan would mend the rules that the dispatcher chose to break, so such a day stays by hand. */
  function revisionOf(accepted: AcceptedDay): Partial<DayDraft> {
    const { snapshot, plan, changes, byHand, broken = [], unserved } = accepted;
    if (!byHand || broken.length + unserved.length === 0) return { revising: true };
    const noRoomFor = unserved.map((node) => snapshot.schools[node - 1].key);
    return {
      revising: true,
      handPlan: { ...handPlanOf(snapshot, plan, broken, noRoomFor), changes },
    };
  }
</script>

{#if !day.state || !savedPlans.loaded}
  <Loading />
{:else if closing && hasStart && !day.accepted}
  <ClosedDay {day} {closing} calendar={scenario.calendar} />
{:else if day.accepted ? day.isRevising : hasStart}
  <div class="planner no-print">
    <DayChanges {day} />
    <DayPlan {day} {routines} />
  </div>
{:else if day.accepted}
  {@const { accepted } = day}
  <AcceptedSheets last={accepted} ondeleted={() => day.load()}>
    <Button icon={Pencil} onclick={() => day.edit(() => revisionOf(accepted))}>
      {words.revise}
    </Button>
    {#if accepted.unserved.length === 0 && !runUnit}
      <MakeRoutine
        name={presentWords.routineOf(formatDate(date, 'medium'))}
        proposed={accepted}
        ondone={() => day.load()}
      />
    {/if}
  </AcceptedSheets>
{:else if routines.length > 0}
  <EmptyState icon={CalendarCheck} title={words.noRoutine} text={words.noRoutineText}>
    <Select label={words.routine} hideLabel options={routines} bind:value={suggested} />
    <Button variant="primary" onclick={() => day.setRoutine(suggested)}>{words.useRoutine}</Button>
  </EmptyState>
{:else}
  <EmptyState icon={CalendarCheck} title={words.noPlans} text={words.noPlansText}>
    <Button variant="primary" onclick={() => navigation.go('plan')}>{planWords.goToPlan}</Button>
    {#if mayLackRoutine}
      <Button onclick={() => (startsAfresh = true)}>{words.withoutRoutine}</Button>
    {/if}
  </EmptyState>
{/if}

<style>
  .planner {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / clamp(19rem, 26%, 26rem) minmax(0, 1fr);
    gap: var(--space-3);
    min-height: 34rem;
    padding: var(--space-3);
  }
  /* A zoomed window scrolls, so that the map keeps a size that is of use. */
  @media (max-height: 40rem) {
    .planner {
      flex: none;
      height: 44rem;
    }
  }
</style>
