// A plan as an Excel workbook: a summary, the trips if some truck makes several, and a sheet per truck.
import { sum } from '../../../solver/model/instance.ts';
import { loadGap } from '../../../solver/model/plan.ts';
import { localeTag } from '../../i18n/format.ts';
import { describeViolation } from '../../i18n/violations.ts';
import { routeTitle, type ExportRoute, type ExportTrip, type PlanExport } from './plan-export.ts';
import {
  legRowsOf,
  packColumns,
  roundKm,
  stopColumns,
  tableOf,
  truckColumns,
} from './plan-table.ts';
import type { Cell, Column } from './plan-table.ts';
import { sheetOfTable, writeXlsx, type Worksheet } from './xlsx.ts';

/** A truck's whole day, or one trip of it. */
interface Outing {
  route: ExportRoute;
  trips: ExportTrip[];
}

/** Stops, load, bags, loose and capacity follow the truck's column. */
const SUMMED_COLUMNS = [1, 2, 3, 4, 5];

function brokenRules({ record, settings, words, unit }: PlanExport): Cell[][] {
  return (record.broken ?? []).map((broken) => [
    `${words.breaksRules}: ${describeViolation(broken, record.snapshot, settings.language, unit)}`,
  ]);
}

function outingColumns(plan: PlanExport): Column<Outing>[] {
  const { record, words, unit } = plan;
  const shown = Boolean(record.snapshot.rules?.timing);
  const total =
    (of: (trip: ExportTrip) => number) =>
    ({ trips }: Outing): number =>
      sum(trips.map(of));
  const loadOf = total(({ load }) => load);
  const kmOf = total(({ distanceKm }) => distanceKm);
  return [
    { head: words.truck, of: ({ route }) => words.truckNumber(route.truck) },
    { head: words.stops, of: total(({ stops }) => stops.length) },
    { head: `${words.load} (${unit})`, of: loadOf },
    ...packColumns(plan, loadOf),
    { head: words.capacity, of: ({ route }) => route.vehicle.capacity },
    { head: words.distanceKm, of: (outing) => roundKm(kmOf(outing)) },
    ...truckColumns(plan),
    { head: words.leaves, shown, of: ({ trips }) => trips[0].leaves },
    { head: words.returns, shown, of: ({ trips }) => trips.at(-1)?.back.due },
  ];
}

function summaryOf(laidOut: PlanExport): Worksheet {
  const { record, settings, words, unit, routes, hasTrips } = laidOut;
  const { plan, snapshot } = record;
  const date = new Date(record.savedAt).toLocaleDateString(localeTag(settings.language), {
    dateStyle: 'long',
  });
  const above: Cell[][] = [
    [record.name],
    ...brokenRules(laidOut),
    ...(settings.contractor ? [[words.contractor, settings.contractor]] : []),
    [words.date, date],
    snapshot.rules?.fairness === 'share'
      ? [words.shareGap, Number(loadGap(plan).toFixed(2))]
      : [`${words.gap} (${unit})`, loadGap(plan)],
    ...(plan.cost === undefined ? [] : [[words.baht, Number(plan.cost.toFixed(2))]]),
    [`${words.packSize} (${unit})`, settings.packSize],
    [],
  ];
  const table = tableOf<Outing>(
    [
      ...outingColumns(laidOut),
      { head: words.trips, shown: hasTrips, of: ({ trips }) => trips.length },
    ],
    routes.map((route) => ({ route, trips: route.trips })),
  );
  const totals = SUMMED_COLUMNS.map((column) =>
    sum(table.slice(1).map((row) => Number(row[column]))),
  );
  const unvisited = snapshot.unvisited.map(({ code, name }) => [name, code]);
  return {
    name: words.summary,
    table: { headerRow: above.length, lastRow: above.length + table.length, hasTotal: true },
    rows: [
      ...above,
      ...table,
      [words.total, ...totals, roundKm(plan.distance)],
      ...(unvisited.length > 0 ? [[], [words.notVisited], ...unvisited] : []),
    ],
  };
}

/** For the dock: what each trip loads, and when. */
function tripSheetOf(plan: PlanExport): Worksheet {
  const { record, words, routes } = plan;
  const above = [[`${words.trips} · ${record.name}`], ...brokenRules(plan), []];
  const table = tableOf(
    outingColumns(plan).toSpliced(1, 0, {
      head: words.tripColumn,
      of: ({ trips }) => trips[0].number,
    }),
    routes.flatMap((route) => route.trips.map((trip) => ({ route, trips: [trip] }))),
  );
  return sheetOfTable(words.trips, [...above, ...table], above.length);
}

export function writePlanWorkbook(plan: PlanExport): Promise<Uint8Array> {
  const { words, record, depots, hasTrips } = plan;
  const columns = stopColumns(plan);
  const sheets = plan.routes.map((route): Worksheet => {
    const home = depots.length > 1 ? [words.fromDepot(route.depot.name)] : [];
    const title = [routeTitle(route, words), ...home, record.name].join(' · ');
    const above = [[title], ...brokenRules(plan), []];
    const total = [null, null, words.total, route.load, null, null, roundKm(route.distanceKm)];
    const rows = [
      ...above,
      ...tableOf(columns, legRowsOf(route)),
      hasTrips ? [null, ...total] : total,
    ];
    return sheetOfTable(words.truckNumber(route.truck), rows, above.length, true);
  });
  return writeXlsx(
    [summaryOf(plan), ...(hasTrips ? [tripSheetOf(plan)] : []), ...sheets],
    plan.settings.language,
  );
}
