<!-- One school's window, and when its order is ready, for one date alone. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { School } from '../../../electron/contract/records.ts';
  import { isSame } from '../../../electron/domain/same.ts';
  import { common, schoolName } from '../../../electron/i18n/common.ts';
  import { todayWords as words } from '../../../electron/i18n/today.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { readTypedTimes, typedTimesOf, type TypedTimes } from '../schools/typed-times.ts';
  import { setTimes, timesOn } from './changes.ts';
  import type { OpenDay } from './open-day.svelte.ts';

  let { day, school, onclose }: { day: OpenDay; school: School; onclose: () => void } = $props();

  const FIELDS = ['earliest', 'latest', 'ready'] as const;

  const opened = typedTimesOf({
    ...untrack(() => timesOn(day.changes, school)),
    unloadMinutes: undefined,
  });
  const typed = $state({ ...opened });
  let errors = $state<Partial<TypedTimes>>({});

  async function save(): Promise<void> {
    const read = readTypedTimes(typed);
    const { earliest, latest, ready } = read.times;
    const times = { earliest, latest, ready };
    errors = read.errors;
    if (Object.keys(errors).length > 0) return;
    const isUsual = FIELDS.every((field) => times[field] === school[field]);
    if (await day.change((now) => setTimes(now, school.key, isUsual ? null : times))) onclose();
  }
</script>

<Dialog
  title={words.timesOf(schoolName(school))}
  unsaved={!isSame(typed, opened)}
  {onclose}
  onsubmit={save}
>
  <p class="muted">{words.timesHint}</p>
  <div>
    {#each FIELDS as field (field)}
      <TextField label={words.timeNames[field]} error={errors[field]} bind:value={typed[field]} />
    {/each}
  </div>
  {#snippet actions()}
    <Button onclick={onclose}>{common.cancel}</Button>
    <Button variant="primary" type="submit">{common.save}</Button>
  {/snippet}
</Dialog>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: start;
    gap: var(--space-2) var(--space-3);
  }
  div > :global(:last-child) {
    grid-column: span 2;
  }
</style>
