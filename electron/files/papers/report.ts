// The monthly report: what each school got, what each crew carried and drove, and each day's trucks.
import { sum } from '../../../solver/model/instance.ts';
import type { Paper, PaperCell, PaperColumn, PaperTable } from '../../contract/term.ts';
import { crewTotals } from '../../domain/crews.ts';
import { receivedOn, summaryOf } from '../../domain/received.ts';
import { roundKm } from '../out/plan-table.ts';
import { column, totalOf, type Period } from './period.ts';

/** `labels` is the number of columns, from the left, that have no total. */
function tableOf(
  { words }: Period,
  title: string,
  labels: number,
  columns: PaperColumn[],
  rows: PaperCell[][],
): PaperTable {
  return { title, columns, rows, total: totalOf(words.total, rows, columns.length, labels) };
}

/** A longer period than a month has too many dates for a page, and gives only its sums. */
function schoolsTable(period: Period, unit: string): PaperTable {
  const { words } = period;
  const dates = period.month ? [...new Set(period.daysIn(unit).map(({ date }) => date))] : [];
  const columns = [
    ...[
      column(words.code, 'text', 12),
      column(words.name, 'text', 30),
      column(words.deliveryDays, 'count', 7),
    ],
    ...[words.ordered, words.delivered, words.difference].map((head) =>
      column(`${head} (${unit})`, 'count', 10),
    ),
    ...dates.map((date) => column(String(Number(date.slice(8))), 'count', 7)),
  ];
  const rows = period
    .linesIn(unit)
    .map(({ school, ordered, delivered, byDate }) => [
      ...[school.code, school.name, [...byDate.values()].filter(Boolean).length],
      ...[ordered, delivered, delivered - ordered],
      ...dates.map((date) => byDate.get(date) ?? null),
    ]);
  return tableOf(period, words.schools, 2, columns, rows);
}

function crewsTable(period: Period, unit: string): PaperTable {
  const { words } = period;
  const days = period.daysIn(unit);
  const columns = [
    column(words.crew, 'text', 30),
    ...[words.workDays, words.stops, `${words.load} (${unit})`].map((head) =>
      column(head, 'count', 16),
    ),
    column(words.distanceKm, 'tenths', 16),
  ];
  const rows = crewTotals(days.map(summaryOf), days.at(-1)?.snapshot.trucks).map((total) => [
    total.crew || words.truckNumber(total.truck + 1),
    ...[total.days, total.stops, total.load, roundKm(total.distanceKm)],
  ]);
  return tableOf(period, words.crews, 1, columns, rows);
}

function daysTable(period: Period, unit: string): PaperTable {
  const { words } = period;
  const rows = period.daysIn(unit).flatMap((day): PaperCell[][] => {
    const { date, revision, shifts, leftOver } = summaryOf(day);
    const parts = receivedOn(day).flatMap((received) => received.parts);
    const deliveredBy = (truck: number): number =>
      sum(parts.filter((part) => part.truck === truck).map(({ quantity }) => quantity));
    const driven = shifts
      .filter(({ stops }) => stops > 0)
      .map(({ truck, crew, stops, load, distanceKm }) => [
        ...[date, revision, words.truckNumber(truck + 1), crew, stops, load],
        ...[deliveredBy(truck), roundKm(distanceKm), null],
      ]);
    const blanks = Array<PaperCell>(5).fill(null);
    return leftOver > 0
      ? [...driven, [date, revision, words.leftOver, ...blanks, leftOver]]
      : driven;
  });
  const columns = [
    ...[column(words.date, 'date', 14), column(words.revision, 'count', 9)],
    ...[
      column(words.truck, 'text', 20),
      column(words.crew, 'text', 22),
      column(words.stops, 'count', 9),
    ],
    ...[words.load, words.delivered].map((head) => column(`${head} (${unit})`, 'count', 16)),
    ...[column(words.distanceKm, 'tenths', 14), column(`${words.leftOver} (${unit})`, 'count', 18)],
  ];
  return tableOf(period, words.days, 4, columns, rows);
}

/** One for each unit. */
export function reportOf(period: Period): Paper[] {
  const { words, month, name } = period;
  return period.units().map((unit) => ({
    ...period.heading(month ? words.kinds.report : words.periodReport, name),
    isWide: true,
    tables: [schoolsTable, crewsTable, daysTable].map((make) => make(period, unit)),
    notes: [
      month ? `${words.lastRevisionCounts} ${words.numberedColumns}` : words.lastRevisionCounts,
    ],
    signatures: [],
  }));
}
