<!-- The sheets of one plan or day: choose which, look them over, print or save as PDF. -->
<script lang="ts" module>
  /** It outlasts a visit to another screen: an office that wants notes wants them every day. */
  let withNotes = $state(false);
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import { common } from '../../../electron/i18n/common.ts';
  import { daySheetWords } from '../../../electron/i18n/day-sheets.ts';
  import { sheetWords } from '../../../electron/i18n/sheets.ts';
  import Printout, { type Choice } from '../../sheets/Printout.svelte';
  import type { PrintedPlan, Printing } from '../../sheets/sheet.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Select from '../../ui/Select.svelte';
  import PrintFrame from './PrintFrame.svelte';

  interface Props {
    record: PrintedPlan;
    printing: Printing;
    /** Controls above and below those for printing. */
    above: Snippet;
    below: Snippet;
    /** A control that shows only while delivery notes do. */
    forNotes?: Snippet;
  }

  const { record, printing, above: own, below, forNotes }: Props = $props();

  let wanted = $state<Choice>('all');
  let ready = $state(false);

  const choices = $derived<{ value: Choice; label: string }[]>([
    { value: 'all', label: sheetWords.allSheets },
    { value: 'dock', label: sheetWords.dockSheet },
    { value: 'notes', label: daySheetWords.notesOnly },
    ...record.plan.routes.flatMap(({ stops }, truck) =>
      stops.length > 0 ? { value: truck, label: common.truckNumber(truck + 1) } : [],
    ),
  ]);
  const choice = $derived(choices.find(({ value }) => value === wanted) ?? choices[0]);
  const part = $derived(choice.value === 'all' ? sheetWords.routeSheets : choice.label);
</script>

<PrintFrame fileName={[part, printing.date, record.name].filter(Boolean).join(' ')} {ready} {below}>
  {#snippet above()}
    {@render own()}
    <Select
      label={sheetWords.whichSheets}
      value={choice.value}
      options={choices}
      onchange={(value: Choice) => (wanted = value)}
    />
    {#if choice.value !== 'dock' && choice.value !== 'notes'}
      <Checkbox checked={withNotes} onchange={(checked) => (withNotes = checked)}>
        {daySheetWords.withNotes}
      </Checkbox>
    {/if}
    {#if choice.value === 'notes' || (withNotes && choice.value !== 'dock')}{@render forNotes?.()}{/if}
  {/snippet}
  <Printout
    {record}
    choice={choice.value}
    {withNotes}
    {printing}
    onready={(value) => (ready = value)}
  />
</PrintFrame>
