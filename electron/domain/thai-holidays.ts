// Thailand's public holidays of any year, to be offered as suggestions. The cabinet adds and moves
// days every year, and sets that of the Royal Ploughing Ceremony, so the list is never complete.
import { addDays, weekdayOf } from './day-roster.ts';

/** By month and day. */
const FIXED = {
  newYear: ['01-01'],
  chakri: ['04-06'],
  songkran: ['04-13', '04-14', '04-15'],
  coronation: ['05-04'],
  queensBirthday: ['06-03'],
  kingsBirthday: ['07-28'],
  mothersDay: ['08-12'],
  bhumibolMemorial: ['10-13'],
  chulalongkorn: ['10-23'],
  fathersDay: ['12-05'],
  constitution: ['12-10'],
  yearEnd: ['12-31'],
};

export type HolidayName =
  keyof typeof FIXED | 'makhaBucha' | 'visakhaBucha' | 'asalhaBucha' | 'buddhistLent';

export interface PublicHoliday {
  date: string;
  name: HolidayName;
  /** It stands in for one that fell on a weekend. */
  isSubstitute?: true;
}

/** A lunar year has 354 days, or 30 more, or in these years one more. They are known up to `lastYear`. */
const LUNAR = {
  firstYear: 2024,
  firstAsalha: '2024-07-20',
  lastYear: 2054,
  extraDayYears: [2025, 2032, 2035, 2043, 2046, 2052],
};

/** About seven years in nineteen have a second eighth month. */
const hasExtraMonth = (year: number): boolean => (year - 78.45222) % 2.7118886 < 1;
const extraDaysOf = (year: number): number =>
  hasExtraMonth(year) ? 30 : Number(LUNAR.extraDayYears.includes(year));

function buddhistHolidaysOf(year: number): PublicHoliday[] {
  if (year < LUNAR.firstYear || year > LUNAR.lastYear) return [];
  let asalha = LUNAR.firstAsalha;
  for (let later = LUNAR.firstYear + 1; later <= year; later++)
    asalha = addDays(asalha, 354 + extraDaysOf(later));
  // With an extra month all three full moons are kept a month later. An extra day falls between the last two.
  const visakha = addDays(asalha, extraDaysOf(year) === 1 ? -60 : -59);
  return [
    { date: addDays(visakha, hasExtraMonth(year) ? -89 : -88), name: 'makhaBucha' },
    { date: visakha, name: 'visakhaBucha' },
    { date: asalha, name: 'asalhaBucha' },
    { date: addDays(asalha, 1), name: 'buddhistLent' },
  ];
}

/** From one date to another, both included, in order. A run of days off gets one substitute at most. */
export function publicHolidays(from: string, to: string): PublicHoliday[] {
  const all: PublicHoliday[] = [];
  for (let year = Number(from.slice(0, 4)) - 1; year <= Number(to.slice(0, 4)); year++) {
    const fixed = Object.entries(FIXED).flatMap(([name, days]) =>
      days.map((day) => ({ date: `${year}-${day}`, name: name as HolidayName })),
    );
    all.push(...fixed, ...buddhistHolidaysOf(year));
  }
  const isOff = (date: string): boolean =>
    weekdayOf(date) > 5 || all.some((one) => one.date === date);
  const substitutes = all
    .filter(({ date }) => weekdayOf(date) > 5)
    .map(({ date, name }): PublicHoliday => {
      let next = date;
      while (isOff(next)) next = addDays(next, 1);
      return { date: next, name, isSubstitute: true };
    });
  const byDate = new Map([...substitutes, ...all].map((one) => [one.date, one]));
  return [...byDate.values()]
    .filter(({ date }) => from <= date && date <= to)
    .sort((a, b) => a.date.localeCompare(b.date));
}
