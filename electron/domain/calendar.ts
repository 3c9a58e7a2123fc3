// The office's calendar: the days on which it delivers, and how each of them stands.
import type { DaySummary } from '../contract/days.ts';
import type { Calendar } from '../contract/records.ts';
import { addDays, weekdayOf } from './day-roster.ts';

/** A scenario with no calendar works every day. */
export const NEW_CALENDAR: Calendar = { weekdays: [1, 2, 3, 4, 5] };
/** The take-home milk is due this many working days before the term ends. */
const RUN_DUE_DAYS = 7;

export type Closing =
  { code: 'holiday'; reason: string } | { code: 'weekday' } | { code: 'outside-term' };

/** Null on a working day. */
export function closingOn(
  { weekdays, term, holidays }: Calendar = {},
  date: string,
): Closing | null {
  const holiday = holidays?.find((one) => one.date === date);
  if (holiday) return { code: 'holiday', reason: holiday.reason };
  if (term && (date < term.from || date > term.to)) return { code: 'outside-term' };
  return weekdays && !weekdays.includes(weekdayOf(date)) ? { code: 'weekday' } : null;
}

/** The first `count` working days from a date on, or back from it with a `step` of −1. They may lie outside the term. */
export function workingDays(
  calendar: Calendar = {},
  from: string,
  count: number,
  step = 1,
): string[] {
  const dates: string[] = [];
  for (let date = from; dates.length < count; date = addDays(date, step)) {
    if (!closingOn({ ...calendar, term: undefined }, date)) dates.push(date);
  }
  return dates;
}

/** The holidays on working weekdays that lie between this date and the next working day. */
export function holidaysAfter(calendar: Calendar = {}, date: string): number {
  const next = addDays(date, 1);
  const between = datesFrom(next, workingDays(calendar, next, 1)[0]).slice(0, -1);
  return between.filter((one) => !closingOn({ ...calendar, holidays: [] }, one)).length;
}

/** Undefined without the term's dates. */
export function runDueDate(calendar: Calendar = {}): string | undefined {
  return (
    calendar.term && workingDays(calendar, addDays(calendar.term.to, -1), RUN_DUE_DAYS, -1).at(-1)
  );
}

export function datesFrom(from: string, to: string): string[] {
  const dates: string[] = [];
  for (let date = from; date <= to; date = addDays(date, 1)) dates.push(date);
  return dates;
}

/** `month` is as 2026-05. */
export function spanOfMonth(month: string): { from: string; to: string } {
  return { from: `${month}-01`, to: addDays(`${addMonths(month, 1)}-01`, -1) };
}

export function addMonths(month: string, step: 1 | -1): string {
  return addDays(`${month}-15`, 30 * step).slice(0, 7);
}

/** A reason of null opens the dates again. */
export function withHolidays(
  calendar: Calendar = {},
  dates: readonly string[],
  reason: string | null,
): Calendar {
  const others = calendar.holidays?.filter(({ date }) => !dates.includes(date)) ?? [];
  const added = reason === null ? [] : dates.map((date) => ({ date, reason }));
  return {
    ...calendar,
    holidays: [...others, ...added].sort((a, b) => a.date.localeCompare(b.date)),
  };
}

export type DayStatus = 'accepted' | 'short' | 'closed' | 'to-do';

/** What was accepted counts, whatever the calendar says. */
export function statusOf(
  isClosed: boolean,
  accepted?: Pick<DaySummary, 'leftOver' | 'lacking'>,
): DayStatus {
  if (accepted) return (accepted.lacking ?? accepted.leftOver) > 0 ? 'short' : 'accepted';
  return isClosed ? 'closed' : 'to-do';
}
