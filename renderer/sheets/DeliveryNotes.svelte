<!-- One truck's delivery notes, in the order of its stops: three to a page, each beside the school's copy. -->
<script lang="ts">
  import { sum } from '../../solver/model/instance.ts';
  import { common, schoolName } from '../../electron/i18n/common.ts';
  import { daySheetWords as words } from '../../electron/i18n/day-sheets.ts';
  import { truckTitle } from '../../electron/i18n/fleet.ts';
  import { formatDate, formatNumber, formatQuantity } from '../../electron/i18n/format.ts';
  import { locale } from '../../electron/i18n/locale.ts';
  import { sheetWords } from '../../electron/i18n/sheets.ts';
  import { formatWindow, tripWords } from '../../electron/i18n/trips.ts';
  import Blanks from './Blanks.svelte';
  import './paper.css';
  import {
    packsOf,
    partsOf,
    type PrintedPlan,
    type Printing,
    type Sheet,
    type Stop,
  } from './sheet.ts';

  interface Props {
    record: PrintedPlan;
    sheet: Sheet;
    /** The whole plan's, for the other parts of a split order. */
    sheets: Sheet[];
    printing: Printing;
  }

  const { record, sheet, sheets, printing }: Props = $props();

  const { contractor, date, packSize, revision = 1, milk } = $derived(printing);
  const truck = $derived(record.snapshot.trucks[sheet.truck]);
  const title = $derived(truckTitle(sheet.truck, truck, locale.language));

  const earlierStops = $derived(sum(sheets.slice(0, sheet.truck).map(({ stops }) => stops.length)));

  /** A day with no running numbers goes by its date, revision, truck and stop. */
  const numberOf = (stop: number): string =>
    record.firstNote === undefined
      ? [date.replaceAll('-', ''), revision, sheet.truck + 1, stop].join('-')
      : String(record.firstNote + earlierStops + stop - 1).padStart(6, '0');

  const tripOf = ({ truck, trip }: Stop): string =>
    sheets[truck].trips.length > 1 ? tripWords.trip(trip + 1) : '';

  /** "3,500 (this note) + 300 (Truck 2 · Trip 2)". Empty for a whole order. */
  function sumOfParts(stop: Stop): string {
    const placeOf = (part: Stop): string =>
      [common.truckNumber(part.truck + 1), tripOf(part)].filter(Boolean).join(' · ');
    return partsOf(sheets, stop)
      .map(
        (part) =>
          `${formatNumber(part.quantity)} (${part === stop ? tripWords.thisNote : placeOf(part)})`,
      )
      .join(' + ');
  }
</script>

{#snippet entry(label: string, value?: string)}
  <p class="entry" class:blank={!value}><span class="fine">{label}</span> {value}</p>
{/snippet}

{#snippet note(stop: Stop, copy: string)}
  {@const { stop: number, school, quantity } = stop}
  {@const parts = sumOfParts(stop)}
  {@const window = formatWindow(school)}
  <div class="note">
    <header>
      <div>
        <p class="strong fine">{contractor}</p>
        <h2>{words.note}</h2>
      </div>
      <div class="end fine">
        <p>{copy}</p>
        {#if printing.revision}<p class="strong">{words.noteNumber(numberOf(number))}</p>{/if}
      </div>
    </header>
    <div>
      <p class="fine">{date ? formatDate(date, 'full') : sheetWords.blankDate}</p>
      <h3>{schoolName(school)}</h3>
      <p class="small">{[school.code, school.address].filter(Boolean).join(' · ')}</p>
      <p class="small">
        {[
          title,
          truck.plate,
          truck.crew,
          tripOf(stop),
          sheetWords.stopRange(number, number),
          window && tripWords.window(window),
        ]
          .filter(Boolean)
          .join(' · ')}
      </p>
    </div>
    <div class="goods">
      <div>
        {@render entry(words.kind, milk?.kind)}
        {@render entry(words.lot, milk?.lot)}
        {@render entry(words.expiry, milk?.expiry && formatDate(milk.expiry, 'medium'))}
      </div>
      <div class="end">
        <p class="fine">{words.quantity}</p>
        <h2>{formatQuantity(quantity)}</h2>
        {#if packSize > 1}
          <p class="small">{sheetWords.packed(packsOf(quantity, packSize))}</p>
          <p class="small">{sheetWords.perPack(packSize)}</p>
        {/if}
      </div>
    </div>
    {#if parts}
      <p class="strong small">
        {tripWords.splitOrder(`${parts} = ${formatQuantity(school.demand)}`)}
      </p>
    {/if}
    <div>
      <Blanks
        labels={[
          words.received,
          sheetWords.time,
          ...(record.isOfRun ? [] : [sheetWords.temperature]),
        ]}
      />
      <Blanks labels={[words.sender, words.receiver]} />
    </div>
  </div>
{/snippet}

<article class="sheet notes paper" aria-label="{words.note}: {title}">
  {#each sheet.stops as stop (stop.stop)}
    <section>
      {@render note(stop, words.original)}
      {@render note(stop, words.schoolsCopy)}
    </section>
  {/each}
</article>

<style>
  section {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    box-sizing: border-box;
    min-height: 90mm;
    border-bottom: 0.2mm dashed;
    break-inside: avoid;
  }

  .note {
    display: flex;
    flex-direction: column;
    justify-content: space-between;
    padding: 3mm 4mm 4mm 0;
    --blank-size: 7.5pt;
    --blank-gap: 2mm;
  }

  .note + .note {
    padding-inline: 4mm 0;
    border-left: 0.2mm dashed;
  }

  header,
  .goods {
    display: flex;
    justify-content: space-between;
    gap: 3mm;
  }

  header {
    align-items: end;
    border-bottom: 0.5mm solid;
  }

  .goods {
    padding: 1mm 2mm;
    border: 0.2mm solid;
  }

  .goods > :first-child {
    flex: 1;
    min-width: 0;
  }

  h2,
  h3 {
    font-size: 11pt;
    font-weight: 700;
    line-height: 1.5;
  }

  .strong {
    font-weight: 600;
  }

  .small {
    font-size: 7pt;
  }

  .entry {
    font-size: 9pt;
  }

  .blank {
    display: flex;
    gap: 1.5mm;
    min-height: 4.5mm;
  }

  .blank::after {
    flex: 1;
    margin-bottom: 1mm;
    border-bottom: 0.2mm dotted;
    content: '';
  }

  .end {
    flex: none;
    text-align: end;
  }
</style>
