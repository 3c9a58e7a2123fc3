<!-- The chosen sheets of a plan, in the order in which they print. -->
<script lang="ts" module>
  /** A number is one truck, counted from 0. */
  export type Choice = 'all' | 'dock' | 'notes' | number;
</script>

<script lang="ts">
  import type { BaseMap } from '../map/base/format.ts';
  import { loadBaseMap } from '../map/base/load.ts';
  import DeliveryNotes from './DeliveryNotes.svelte';
  import DockSheet from './DockSheet.svelte';
  import { sheetsOf, type PrintedPlan, type Printing } from './sheet.ts';
  import TruckSheet from './TruckSheet.svelte';
  import { unfinished } from './unfinished.svelte.ts';

  interface Props {
    record: PrintedPlan;
    choice: Choice;
    /** Each truck's sheet is followed by its delivery notes. */
    withNotes: boolean;
    printing: Printing;
    /** Whether all the sheets are drawn. Printing before that would leave some out. */
    onready: (ready: boolean) => void;
  }

  const { record, choice, withNotes, printing, onready }: Props = $props();

  const SHEETS_PER_STEP = 3;

  let base = $state.raw<BaseMap>();
  void loadBaseMap().then((loaded) => (base = loaded));

  const sheets = $derived(sheetsOf(record));
  const chosen = $derived(
    sheets.filter(
      ({ truck, stops }) => stops.length > 0 && ['all', 'notes', truck].includes(choice),
    ),
  );

  // A few sheets at a time, so that a large fleet does not freeze the window.
  let progress = $derived({ of: chosen, drawn: 0 });
  $effect(() => {
    const { of, drawn } = progress;
    const isDone = drawn >= of.length;
    onready(isDone && base !== undefined && unfinished.size === 0);
    if (isDone || !base) return undefined;
    const step = setTimeout(() => (progress = { of, drawn: drawn + SHEETS_PER_STEP }));
    return () => clearTimeout(step);
  });
</script>

{#if base}
  {#if choice === 'all' || choice === 'dock'}
    <DockSheet {base} {record} {sheets} {printing} />
  {/if}
  {#each chosen.slice(0, progress.drawn) as sheet (sheet)}
    {#if choice !== 'notes'}<TruckSheet {base} {record} {sheet} {printing} />{/if}
    {#if choice === 'notes' || withNotes}
      <DeliveryNotes {record} {sheet} {sheets} {printing} />
    {/if}
  {/each}
{/if}
