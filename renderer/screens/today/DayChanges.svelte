<!-- Where the dispatcher ticks what is different: trucks out, schools closed, other demands. -->
<script lang="ts">
  import CalendarPlus from '@lucide/svelte/icons/calendar-plus';
  import Plus from '@lucide/svelte/icons/plus';
  import type { School } from '../../../electron/contract/records.ts';
  import { holidaysAfter } from '../../../electron/domain/calendar.ts';
  import { truckDetails } from '../../../electron/domain/trucks.ts';
  import { common } from '../../../electron/i18n/common.ts';
  import { nameTruck } from '../../../electron/i18n/fleet.ts';
  import { todayWords as words } from '../../../electron/i18n/today.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import TickBox from '../../ui/TickBox.svelte';
  import TruckBadge from '../../ui/TruckBadge.svelte';
  import AddSchoolDialog from './AddSchoolDialog.svelte';
  import AheadDialog from './AheadDialog.svelte';
  import ChangeChips from './ChangeChips.svelte';
  import { setOut } from './changes.ts';
  import DaySchoolRow from './DaySchoolRow.svelte';
  import DayTimesDialog from './DayTimesDialog.svelte';
  import type { OpenDay } from './open-day.svelte.ts';
  import SchoolFinder from './SchoolFinder.svelte';

  let { day }: { day: OpenDay } = $props();

  let adding = $state(false);
  let isAskingAhead = $state(false);
  const holidays = $derived(holidaysAfter(day.presentList.calendar, day.date));
  /** The school whose times are being edited. */
  let timed = $state.raw<School>();
</script>

<section class="card" aria-label={words.different}>
  <header>
    <h2 title={words.onlyThisDate}>{words.different}</h2>
    {#if !day.runUnit}
      <Button size="small" icon={Plus} onclick={() => (adding = true)}>{words.addSchool}</Button>
      <Button
        size="small"
        icon={CalendarPlus}
        label={words.ahead}
        onclick={() => (isAskingAhead = true)}
      />
    {/if}
  </header>
  {#if holidays > 0 && !day.changes.ahead}
    <Notice>
      {words.holidaysFollow(holidays)}
      {#snippet actions()}
        <Button size="small" onclick={() => (isAskingAhead = true)}>{words.bringAhead}</Button>
      {/snippet}
    </Notice>
  {/if}
  <fieldset>
    <legend class="muted">{words.trucksOut}</legend>
    <div class="trucks">
      {#each day.list.trucks as truck, index (index)}
        {@const name = nameTruck(index, truck)}
        <label title={[name, truckDetails(truck)].filter(Boolean).join(' · ')}>
          <TickBox
            aria-label={words.isOut(name)}
            checked={day.changes.outTrucks.includes(index)}
            onchange={(isOut) => day.change((now) => setOut(now, index, isOut))}
          />
          <TruckBadge {index} />
        </label>
      {/each}
    </div>
  </fieldset>
  <button type="button" class="skip" onclick={() => document.getElementById('day-plan')?.focus()}>
    {words.skipList}
  </button>
  <SchoolFinder
    schools={[...day.changes.added, ...day.list.schools].filter(
      ({ demand }) => !day.runUnit || demand,
    )}
  >
    {#snippet head()}
      <th class="tick">{words.closed}</th>
      <th>{common.school}</th>
      <th class="number quantity">{words.demand}</th>
    {/snippet}
    {#snippet row(school)}<DaySchoolRow {day} {school} ontimes={() => (timed = school)} />{/snippet}
  </SchoolFinder>
  <ChangeChips {day} />
</section>

{#if adding}
  <AddSchoolDialog
    scenario={day.list}
    onadd={(school) => day.change((now) => ({ ...now, added: [...now.added, school] }))}
    onclose={() => (adding = false)}
  />
{:else if isAskingAhead}
  <AheadDialog {day} onclose={() => (isAskingAhead = false)} />
{:else if timed}
  <DayTimesDialog {day} school={timed} onclose={() => (timed = undefined)} />
{/if}

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    padding: var(--space-3);
  }
  header {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  h2 {
    flex: 1;
  }
  fieldset,
  legend {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  .trucks {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(3.6rem, 1fr));
    gap: var(--space-1);
    max-height: 6.5rem;
    overflow-y: auto;
  }
  label {
    display: flex;
    align-items: center;
    gap: 2px;
    padding: 3px 0;
    border-radius: var(--radius);
    cursor: pointer;
  }
  label:has(:global(:checked:not([aria-busy]))) {
    background: var(--danger-soft);
  }
  /* Shown only when focused. It saves keyboard users from tabbing through every school. */
  .skip {
    border: 0;
    background: none;
    color: var(--accent);
    font-weight: 600;
  }
  .skip:not(:focus) {
    position: absolute;
    clip-path: inset(50%);
  }
  .tick {
    width: 3.4rem;
  }
  .quantity {
    width: 5.75rem;
  }
</style>
