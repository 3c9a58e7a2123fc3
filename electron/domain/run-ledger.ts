// What each date of a term-break run has to bring: its own share, and what earlier days did not.
import type { AcceptedDay } from '../contract/days.ts';
import type { Calendar } from '../contract/records.ts';
import type { RunPlan } from '../contract/term.ts';
import { workingDays } from './calendar.ts';
import { addDays } from './day-roster.ts';
import { receivedOn } from './received.ts';

export interface LedgerDate {
  date: string;
  /** By school key. */
  due: Map<string, number>;
  /** Null until the date is accepted. */
  delivered: number | null;
}

/**
 * `accepted` are oldest first. A day that was passed over moves on once a later one is accepted, and
 * so does one that has become a holiday. While anything is owed after the last day, there is one more.
 */
export function ledgerOf(
  { days }: RunPlan,
  accepted: readonly AcceptedDay[],
  calendar?: Calendar,
): LedgerDate[] {
  const lastAccepted = accepted.at(-1)?.date ?? '';
  const dates = [...new Set([...days, ...accepted].map(({ date }) => date))].sort();
  const owed = new Map<string, number>();
  const add = (key: string, quantity: number): unknown =>
    owed.set(key, quantity + (owed.get(key) ?? 0));
  const dueNow = (): Map<string, number> =>
    new Map([...owed].filter(([, quantity]) => quantity > 0));

  const ledger: LedgerDate[] = [];
  for (const date of dates) {
    const planned = days.find((day) => day.date === date)?.trips.flat(2) ?? [];
    for (const { key, quantity } of planned) add(key, quantity);
    const day = accepted.find((one) => one.date === date);
    const isHoliday = calendar?.holidays?.some((one) => one.date === date);
    if (!day && (date < lastAccepted || isHoliday)) continue;
    const due = dueNow();
    const got = day
      ? receivedOn(day).map(({ school, delivered }) => [school.key, delivered] as const)
      : [...due];
    for (const [key, quantity] of got) add(key, -quantity);
    ledger.push({
      date,
      due,
      delivered: day ? got.reduce((all, [, quantity]) => all + quantity, 0) : null,
    });
  }
  if (dueNow().size === 0) return ledger;
  const [date] = workingDays(calendar, addDays(dates[dates.length - 1], 1), 1);
  return [...ledger, { date, due: dueNow(), delivered: null }];
}
