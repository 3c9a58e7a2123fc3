<!-- The summary for the loading dock: what goes onto each truck. -->
<script lang="ts">
  import { countSchools } from '../../electron/domain/deliveries.ts';
  import { depotKeyOf, depotsOf } from '../../electron/domain/places.ts';
  import { formatClock } from '../../electron/domain/timetable.ts';
  import { truckDetails } from '../../electron/domain/trucks.ts';
  import { sum } from '../../solver/model/instance.ts';
  import { common } from '../../electron/i18n/common.ts';
  import { fleetWords } from '../../electron/i18n/fleet.ts';
  import { daySheetWords } from '../../electron/i18n/day-sheets.ts';
  import { formatKm, formatNumber, formatQuantity, unitName } from '../../electron/i18n/format.ts';
  import { formatGap, isByShare } from '../../electron/i18n/gap.ts';
  import { sheetWords } from '../../electron/i18n/sheets.ts';
  import { depotName, describeHome, tripWords } from '../../electron/i18n/trips.ts';
  import type { BaseMap } from '../map/base/format.ts';
  import { canBeDrawn, extentOfTracks, routesScene } from '../map/scene.ts';
  import Blanks from './Blanks.svelte';
  import BrokenRules from './BrokenRules.svelte';
  import Facts from './Facts.svelte';
  import LeftOver from './LeftOver.svelte';
  import Pages from './Pages.svelte';
  import QuantityCells from './QuantityCells.svelte';
  import {
    headingOf,
    hoursOf,
    PAPER_MM,
    type PrintedPlan,
    type Printing,
    type Sheet,
  } from './sheet.ts';
  import SheetMap from './SheetMap.svelte';

  interface Props {
    base: BaseMap;
    record: PrintedPlan;
    sheets: Sheet[];
    printing: Printing;
  }

  const { base, record, sheets, printing }: Props = $props();

  const { snapshot, plan } = $derived(record);
  const { unvisited } = $derived(snapshot);
  const leftOver = $derived((record.unserved ?? []).map((node) => snapshot.schools[node - 1]));
  const { packSize } = $derived(printing);
  const packColumns = $derived(packSize > 1 ? 1 : 0);
  const loadOf = (some: Sheet[]): number => sum(some.map((sheet) => sheet.load));
  const schoolCount = $derived(countSchools(plan.routes));
  const leaving = $derived(sheets.filter((sheet) => sheet.stops.length > 0).length);
  const hasTrips = $derived(sheets.some(({ trips }) => trips.length > 1));
  const plansLeaving = $derived(hasTrips && sheets.some(({ timetable }) => timetable));
  /** After the truck's own. */
  const columns = $derived(8 + packColumns + Number(hasTrips) + Number(plansLeaving));

  const depotLoads = $derived(
    depotsOf(snapshot).map((depot): [string, string] => [
      tripWords.loadedAt(depotName(depot)),
      formatQuantity(
        loadOf(sheets.filter(({ truck }) => depotKeyOf(snapshot.trucks[truck]) === depot.key)),
      ),
    ]),
  );

  /** A line under each truck's rows. Empty in the plain case. */
  const details = $derived(
    sheets.map(({ truck, trips, load, timetable }) =>
      [
        truckDetails(snapshot.trucks[truck]),
        describeHome(snapshot, truck),
        trips.length > 1 && `${tripWords.dayLoad} ${formatQuantity(load)}`,
        timetable && `${fleetWords.outAndBack} ${hoursOf(timetable)}`,
      ]
        .filter(Boolean)
        .join(' · '),
    ),
  );
  const linesOf = ({ truck, trips }: Sheet): number =>
    Math.max(1, trips.length) + (details[truck] ? 1 : 0);

  // The lines shrink for a large fleet, and a small one leaves room for a map.
  const rowMm = $derived(Math.max(4.4, Math.min(8.5, 180 / sum(sheets.map(linesOf)))));
  /** The rows are the trucks, and then the schools that are not visited, two to a line. */
  const rowCount = $derived(sheets.length + Math.ceil(unvisited.length / 2));
  const scene = $derived.by(() => {
    const whole = routesScene(snapshot, plan, new Set(), record.paths);
    return { ...whole, extent: extentOfTracks(whole.tracks), numbersFromZoom: Infinity };
  });
</script>

{#snippet truckRows(sheet: Sheet)}
  {@const { truck, trips, timetable } = sheet}
  {#each trips as { stops, load, distanceKm }, trip (trip)}
    <tr>
      {#if trip === 0}<td class="centred strong" rowspan={linesOf(sheet)}>{truck + 1}</td>{/if}
      {#if hasTrips}<td class="centred">{trip + 1}</td>{/if}
      <td class="number">{formatNumber(new Set(stops.map(({ node }) => node)).size)}</td>
      <QuantityCells quantity={load} {packSize} />
      <td class="number">{formatNumber(sheet.capacity)}</td>
      <td class="number">{formatNumber(distanceKm, 1)}</td>
      {#if plansLeaving}
        <td class="number strong">{timetable && formatClock(timetable.trips[trip].leaves)}</td>
      {/if}
      <td></td>
      <td></td>
      <td></td>
      <td></td>
    </tr>
  {:else}
    <tr>
      <td class="centred strong" rowspan={linesOf(sheet)}>{truck + 1}</td>
      <td colspan={columns}>
        {record.changes?.outTrucks.includes(truck) ? daySheetWords.truckOut : sheetWords.staysHome}
      </td>
    </tr>
  {/each}
  {#if details[truck]}
    <tr class="details"><td class="fine" colspan={columns}>{details[truck]}</td></tr>
  {/if}
  {#if truck === sheets.length - 1}
    <tr class="total">
      <td class="centred" colspan={hasTrips ? 2 : 1}>{sheetWords.total}</td>
      <td class="number">{formatNumber(schoolCount)}</td>
      <QuantityCells quantity={loadOf(sheets)} {packSize} />
      <td></td>
      <td class="number">{formatNumber(plan.distance, 1)}</td>
      <td colspan={plansLeaving ? 5 : 4}></td>
    </tr>
  {/if}
{/snippet}

<Pages
  heading={headingOf(sheetWords.dockSheet, record.name, printing)}
  source={record}
  wording={String(packSize)}
  {rowCount}
>
  {#snippet children({ from, to, spareMm })}
    {#if from === 0}
      <div data-row="0">
        <BrokenRules {record} />
        {#if leftOver.length > 0}<LeftOver schools={leftOver} />{/if}
        <Facts
          facts={[
            [sheetWords.trucks, formatNumber(leaving)],
            [sheetWords.schools, formatNumber(schoolCount)],
            [sheetWords.totalLoad, formatQuantity(loadOf(sheets))],
            [isByShare(plan) ? fleetWords.shareGap : sheetWords.gap, formatGap(plan)],
            [sheetWords.distanceBy[snapshot.distanceSource], formatKm(plan.distance)],
          ]}
        />
        {#if depotLoads.length > 1}<Facts facts={depotLoads} inline />{/if}
      </div>
    {/if}
    {#if from < sheets.length}
      <table class="ruled" class:tight={rowMm < 6.5} style:--row-height="{rowMm}mm">
        <thead>
          <tr>
            <th style:width="11mm">{common.truck}</th>
            {#if hasTrips}<th style:width="10mm">{tripWords.tripColumn}</th>{/if}
            <th style:width="14mm">{sheetWords.schools}</th>
            <th style:width="19mm">{common.load}<br />({unitName()})</th>
            {#if packColumns}
              <th style:width="23mm">
                {sheetWords.packsAndLoose}<br />{sheetWords.perPack(packSize)}
              </th>
            {/if}
            <th style:width="16mm">{sheetWords.capacity}</th>
            <th style:width="16mm">{sheetWords.km}</th>
            {#if plansLeaving}<th style:width="16mm">{tripWords.leavesColumn}</th>{/if}
            <th style:width="12mm">{sheetWords.loaded}</th>
            <th style:width="13mm">{sheetWords.timeOut}</th>
            <th style:width="13mm">{sheetWords.temperature}</th>
            <th>{sheetWords.driver}</th>
          </tr>
        </thead>
        {#each sheets.slice(from, to) as sheet (sheet.truck)}
          <tbody data-row={sheet.truck}>{@render truckRows(sheet)}</tbody>
        {/each}
      </table>
    {/if}
    {#each { length: Math.max(0, to - Math.max(from, sheets.length)) }, index (index)}
      {@const row = Math.max(from, sheets.length) + index}
      {@const first = 2 * (row - sheets.length)}
      <div data-row={row}>
        {#if first === 0}
          <h3>
            {(record.changes ? daySheetWords.noDelivery : sheetWords.notVisited)(unvisited.length)}
          </h3>
        {/if}
        <ul class="fine">
          {#each unvisited.slice(first, first + 2) as { key, code, name } (key)}<li>
              {name}
              {code}
            </li>{/each}
        </ul>
      </div>
    {/each}
    {#if to === rowCount}
      {#if spareMm !== null && spareMm >= 60 && canBeDrawn(scene)}
        <div class="map">
          <SheetMap {base} {scene} widthMm={PAPER_MM.width} heightMm={Math.min(125, spareMm - 4)} />
        </div>
      {/if}
      <div data-row={to - 1}><Blanks labels={[sheetWords.loadedBy, sheetWords.checkedBy]} /></div>
    {/if}
  {/snippet}
</Pages>

<style>
  tbody tr {
    height: var(--row-height);
  }

  tbody .details {
    height: auto;
  }

  h3 {
    margin-top: 2.5mm;
    font-size: 9pt;
  }

  ul {
    margin: 0;
    padding: 0;
    display: grid;
    grid-template-columns: 1fr 1fr;
    list-style: inside;
  }

  .map {
    margin-top: 4mm;
  }
</style>
