// The log of the temperatures that were recorded, with those that were too warm marked.
import type { Paper, PaperCell } from '../../contract/term.ts';
import { isTooWarm, receivedOn } from '../../domain/received.ts';
import { column, type Period } from './period.ts';

/** Empty if no temperature was recorded. */
export function temperatureLogOf(period: Period): Paper[] {
  const { words } = period;
  let unmeasured = 0;
  const readings = period.days.flatMap((day) => {
    const { temperatures = [], lot = '' } = day.details ?? {};
    const recorded = new Map(temperatures.map(({ key, celsius }) => [key, celsius]));
    return receivedOn(day).flatMap(({ school, parts, delivered }) => {
      const celsius = recorded.get(school.key);
      if (celsius === undefined) {
        if (delivered > 0 && !day.isOfRun) unmeasured++;
        return [];
      }
      const trucks = [...new Set(parts.map(({ truck }) => truck + 1))].join(', ');
      const cells: PaperCell[] = [day.date, trucks, school.code, school.name, lot, celsius];
      return {
        cells: [...cells, isTooWarm(celsius) ? words.tooWarm : null],
        isWarm: isTooWarm(celsius),
      };
    });
  });
  if (readings.length === 0) return [];

  const marked = readings.flatMap(({ isWarm }, row) => (isWarm ? row : []));
  const columns = [
    ...[
      column(words.date, 'date', 14),
      column(words.truck, 'text', 7),
      column(words.code, 'text', 13),
    ],
    ...[
      column(words.name, 'text', 34),
      column(words.lot, 'text', 13),
      column(words.celsius, 'tenths', 11),
    ],
    column(words.notes, 'text', 15),
  ];
  return [
    {
      ...period.heading(words.kinds.temperatures, period.name),
      isWide: false,
      tables: [
        { title: words.readings, columns, rows: readings.map(({ cells }) => cells), marked },
      ],
      notes: [words.readingCounts(readings.length, marked.length, unmeasured)],
      signatures: [words.recorder, words.checker],
    },
  ];
}
