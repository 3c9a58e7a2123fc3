<!-- The sheet that one crew takes. -->
<script lang="ts">
  import { countSchools } from '../../electron/domain/deliveries.ts';
  import { hasMap } from '../../electron/domain/unplaced.ts';
  import { common } from '../../electron/i18n/common.ts';
  import { fleetWords } from '../../electron/i18n/fleet.ts';
  import { formatKm, formatNumber, formatQuantity } from '../../electron/i18n/format.ts';
  import { sheetWords } from '../../electron/i18n/sheets.ts';
  import { depotName, tripWords } from '../../electron/i18n/trips.ts';
  import type { BaseMap } from '../map/base/format.ts';
  import Blanks from './Blanks.svelte';
  import BrokenRules from './BrokenRules.svelte';
  import Facts from './Facts.svelte';
  import { stopsScene } from './framing.ts';
  import { navigationLinks } from './navigation-links.ts';
  import Pages from './Pages.svelte';
  import type { Span } from './pagination.ts';
  import RouteCodes from './RouteCodes.svelte';
  import {
    headingOf,
    hoursOf,
    packsOf,
    PAPER_MM,
    type PrintedPlan,
    type Printing,
    type Sheet,
  } from './sheet.ts';
  import SheetMap from './SheetMap.svelte';
  import StopsTable from './StopsTable.svelte';

  interface Props {
    base: BaseMap;
    record: PrintedPlan;
    sheet: Sheet;
    printing: Printing;
  }

  const { base, record, sheet, printing }: Props = $props();

  /** Each page has a map of its own stops, and beside it their codes in two rows or more. */
  const MOST_MAP_MM = 120;
  const CODES = { columns: 4, rows: 4, leastMm: 22, captionMm: 3, headingMm: 4 };
  /** More would crowd the map. */
  const MOST_STOPS = 24;

  const { snapshot } = $derived(record);
  const { packSize } = $derived(printing);
  const hasTrips = $derived(sheet.trips.length > 1);
  const tripSpans = $derived(
    sheet.trips.map(({ stops }) => ({
      from: stops[0].stop - 1,
      to: stops[0].stop - 1 + stops.length,
    })),
  );

  const rowsFor = (codes: number): number => Math.max(2, Math.ceil(codes / CODES.columns));
  const leastMapMm = (rows: number): number =>
    CODES.headingMm + rows * (CODES.leastMm + CODES.captionMm);

  function leastSpareMm({ from, to }: Span): number {
    if (!hasMap(snapshot)) return 0;
    if (to - from > MOST_STOPS) return Infinity;
    const rows = rowsFor(navigationLinks(sheet.stops.slice(from, to)).length);
    return rows <= CODES.rows ? leastMapMm(rows) : Infinity;
  }

  /** The codes leave the map half the width or more, and room for their text. */
  const codeSizeMm = (columns: number, rows: number, heightMm: number): number =>
    Math.min(
      33,
      PAPER_MM.width / 2 / columns,
      (heightMm - CODES.headingMm) / rows - CODES.captionMm,
    );

  /** A fact with no value is left out. */
  const given = (facts: [string, string | false | null | undefined][]): [string, string][] =>
    facts.flatMap(([label, value]) => (value ? [[label, value]] : []));

  const identity = $derived.by(() => {
    const { name, plate, crew } = snapshot.trucks[sheet.truck];
    return given([
      [fleetWords.name, name],
      [fleetWords.plate, plate],
      [fleetWords.crew, crew],
      [common.depot, Boolean(snapshot.otherDepots?.length) && depotName(sheet.depot)],
    ]);
  });

  const facts = $derived(
    given([
      [sheetWords.schools, formatNumber(countSchools([record.plan.routes[sheet.truck]]))],
      [tripWords.trips, hasTrips && formatNumber(sheet.trips.length)],
      [hasTrips ? tripWords.dayLoad : common.load, formatQuantity(sheet.load)],
      [
        sheetWords.packsOf(packSize),
        packSize > 1 && !hasTrips && sheetWords.packed(packsOf(sheet.load, packSize)),
      ],
      [sheetWords.distanceBy[snapshot.distanceSource], formatKm(sheet.distanceKm)],
      [fleetWords.outAndBack, sheet.timetable && hoursOf(sheet.timetable)],
    ]),
  );
</script>

<Pages
  heading={headingOf(
    sheetWords.routeSheet,
    record.name,
    printing,
    common.truckNumber(sheet.truck + 1),
  )}
  source={record}
  wording={String(packSize)}
  rowCount={sheet.stops.length}
  {leastSpareMm}
  preferred={tripSpans}
>
  {#snippet children({ from, to, spareMm })}
    {@const stops = sheet.stops.slice(from, to)}
    {#if from === 0}
      <div data-row="0">
        <BrokenRules {record} truck={sheet.truck} />
        {#if identity.length > 0}<Facts facts={identity} inline />{/if}
        <Facts {facts} />
      </div>
    {/if}
    {#if spareMm !== null && hasMap(snapshot)}
      {@const links = navigationLinks(stops)}
      {@const rows = rowsFor(links.length)}
      {@const columns = Math.ceil(links.length / rows)}
      {@const heightMm = Math.max(leastMapMm(rows), Math.min(MOST_MAP_MM, spareMm))}
      {@const sizeMm = codeSizeMm(columns, rows, heightMm)}
      <div class="way">
        <SheetMap
          {base}
          scene={stopsScene(record, stops)}
          widthMm={PAPER_MM.width - 1 - columns * sizeMm}
          {heightMm}
        />
        <RouteCodes {links} {sizeMm} namesTrips={hasTrips} />
      </div>
    {/if}
    {#if from === 0}
      <div data-row="0">
        <Blanks
          labels={[
            sheetWords.driver,
            ...(hasTrips ? [] : [sheetWords.timeOut, sheetWords.temperatureOut]),
          ]}
        />
      </div>
    {/if}
    <StopsTable {sheet} {stops} {packSize} />
  {/snippet}
</Pages>

<style>
  .way {
    display: flex;
  }
</style>
