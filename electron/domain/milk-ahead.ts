// Milk that is brought for later days too: it adds to one day's orders, and the later days skip the school.
import type { DayChanges, DayRecord, DaySummary } from '../contract/days.ts';
import type { Calendar, Roster, School } from '../contract/records.ts';
import { addDays, daysAheadFor, WEEK, weekdayOf } from './day-roster.ts';

/** The last of the school's next delivery days. Holidays count: they are what the milk is for. */
export function lastDayCovered(
  calendar: Calendar | undefined,
  { weekdays }: Pick<School, 'weekdays'>,
  date: string,
  days: number,
): string {
  const office = calendar?.weekdays ?? WEEK;
  const own = office.filter((weekday) => weekdays?.includes(weekday) ?? true);
  let last = date;
  for (let left = days; left > 0;) {
    last = addDays(last, 1);
    if ((own.length > 0 ? own : office).includes(weekdayOf(last))) left--;
  }
  return last;
}

/** For the schools that were served. Undefined if the day brings nothing ahead. */
export function coverOf(
  calendar: Calendar | undefined,
  { date, snapshot, unserved }: Pick<DayRecord, 'date' | 'snapshot' | 'unserved'>,
  changes: DayChanges,
): DayRecord['covers'] {
  const covers = snapshot.schools.flatMap((school, index) => {
    const days = unserved.includes(index + 1) ? 0 : daysAheadFor(changes, school.key);
    return days > 0 ? { key: school.key, until: lastDayCovered(calendar, school, date, days) } : [];
  });
  return covers.length > 0 ? covers : undefined;
}

/** The list with each school closed on this date if an earlier day brought its milk. The same list if none did. */
export function withMilkInHand<Whole extends Roster>(
  list: Whole,
  date: string,
  days: readonly Pick<DaySummary, 'date' | 'covers'>[],
): Whole {
  const covered = new Set(
    days
      .filter((day) => day.date < date)
      .flatMap(({ covers = [] }) => covers.flatMap(({ key, until }) => (until >= date ? key : []))),
  );
  if (covered.size === 0) return list;
  const closure = { from: date, to: date, hasMilk: true as const };
  const schools = list.schools.map((school) =>
    covered.has(school.key)
      ? { ...school, closures: [closure, ...(school.closures ?? [])] }
      : school,
  );
  return { ...list, schools };
}
