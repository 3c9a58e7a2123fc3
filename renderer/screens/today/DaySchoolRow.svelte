<!-- The cells of one school on one date: whether it is closed, and its demand. -->
<script lang="ts">
  import Clock from '@lucide/svelte/icons/clock';
  import { absenceOf, daysAheadFor, isClosedOn } from '../../../electron/domain/day-roster.ts';
  import { LIMITS, type School } from '../../../electron/contract/records.ts';
  import { schoolName } from '../../../electron/i18n/common.ts';
  import { todayWords as words } from '../../../electron/i18n/today.ts';
  import Button from '../../ui/Button.svelte';
  import CountField from '../../ui/CountField.svelte';
  import TickBox from '../../ui/TickBox.svelte';
  import { nameTimes } from './change-names.ts';
  import { setClosed, setDemand, timesOn } from './changes.ts';
  import type { OpenDay } from './open-day.svelte.ts';

  let { day, school, ontimes }: { day: OpenDay; school: School; ontimes: () => void } = $props();

  const id = $props.id();
  const name = $derived(schoolName(school));
  const absence = $derived(absenceOf(school, day.date));
  const closed = $derived(isClosedOn(school, day.date, day.changes));
  const demand = $derived(day.changes.demands.find(({ key }) => key === school.key)?.demand);
  const ahead = $derived(daysAheadFor(day.changes, school.key));
  const times = $derived(nameTimes(timesOn(day.changes, school)));
</script>

<td>
  <TickBox
    {id}
    aria-label={words.isClosed(name)}
    checked={closed}
    onchange={(isClosed) => day.change((now) => setClosed(now, school, day.date, isClosed))}
  />
</td>
<td class="name">
  {#if !closed}
    <span class="times">
      <Button
        variant="quiet"
        size="small"
        icon={Clock}
        label={words.timesOf(name)}
        onclick={ontimes}
      />
    </span>
  {/if}
  <label for={id} class:closed title={school.code}>{name}</label>
  {#if absence}
    <p class="muted">{words.absences[absence]}</p>
  {:else if demand !== undefined && school.demand !== null && !closed}
    <p class="muted">{words.usually(school.demand)}</p>
  {/if}
  {#if ahead > 0 && !closed}<p class="muted">
      {words.plusAhead(ahead * (school.demand ?? 0))}
    </p>{/if}
  {#if times && !closed}<p class="muted">{times}</p>{/if}
</td>
<td>
  {#if !closed}
    <CountField
      label={words.demandOf(name)}
      hideLabel
      value={demand ?? school.demand ?? 0}
      min={0}
      max={LIMITS.quantity}
      onchange={(typed) => day.change((now) => setDemand(now, school, typed))}
    />
  {/if}
</td>

<style>
  td {
    height: 2.45rem;
  }
  td > :global(input) {
    display: block;
  }
  label {
    display: block;
    cursor: pointer;
  }
  .name {
    position: relative;
  }
  /* Few schools ever need a time, so the button shows only on the row that is pointed at or focused. */
  .times {
    position: absolute;
    top: 50%;
    right: 0;
    border-radius: var(--radius);
    background: var(--surface);
    opacity: 0;
    transform: translateY(-50%);
  }
  :global(tr:is(:hover, :focus-within)) .times {
    opacity: 1;
  }
  .closed {
    color: var(--ink-soft);
    text-decoration: line-through;
  }
</style>
