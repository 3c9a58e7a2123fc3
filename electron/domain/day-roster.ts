// The scenario's roster as it stands on one date: after each school's calendar and the day's changes.
import type { DayChanges, EasedRules } from '../contract/days.ts';
import {
  LIMITS,
  type FleetRules,
  type Roster,
  type School,
  type Truck,
} from '../contract/records.ts';
import { tripRulesOf } from './rules.ts';
import { unpin } from './trucks.ts';

export const NO_CHANGES: DayChanges = {
  closed: [],
  opened: [],
  demands: [],
  added: [],
  outTrucks: [],
};

const DAY_MINUTES = 24 * 60;
const DAY_MS = DAY_MINUTES * 60_000;

export const WEEK = [1, 2, 3, 4, 5, 6, 7];

/** Monday is 1, and Sunday 7. */
export function weekdayOf(date: string): number {
  return new Date(date).getUTCDay() || 7;
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/** Why the school's own calendar has no delivery on this date, or null if it has one. */
export function absenceOf(
  { weekdays, closures }: School,
  date: string,
): 'closure' | 'weekday' | 'has-milk' | null {
  const closure = closures?.find(({ from, to }) => from <= date && date <= to);
  if (closure) return closure.hasMilk ? 'has-milk' : 'closure';
  return weekdays && !weekdays.includes(weekdayOf(date)) ? 'weekday' : null;
}

export function isClosedOn(school: School, date: string, { closed, opened }: DayChanges): boolean {
  if (closed.includes(school.key)) return true;
  return absenceOf(school, date) !== null && !opened.includes(school.key);
}

/** How many later days' milk the school gets too. */
export function daysAheadFor({ ahead }: DayChanges, key: string): number {
  return (
    (ahead?.find((one) => one.key === key) ?? ahead?.find((one) => one.key === undefined))?.days ??
    0
  );
}

function lengthened<Limited extends { shiftMinutes?: number }>(
  limited: Limited,
  { extraMinutes }: EasedRules,
): Limited {
  if (!extraMinutes || limited.shiftMinutes === undefined) return limited;
  return { ...limited, shiftMinutes: Math.min(DAY_MINUTES, limited.shiftMinutes + extraMinutes) };
}

function rulesOfDay(rules: FleetRules | undefined, eased: EasedRules): FleetRules {
  const { reloadMinutes } = tripRulesOf({ rules });
  return {
    ...rules,
    ...(rules?.timing && { timing: lengthened(rules.timing, eased) }),
    ...(eased.mostTrips && { trips: { most: eased.mostTrips, reloadMinutes } }),
    ...(eased.split && { split: true }),
  };
}

/** A school with no delivery has demand 0. A truck that is out keeps its place, but no pins. */
export function rosterOfDay<Whole extends Roster>(
  roster: Whole,
  date: string,
  changes: DayChanges,
): Whole {
  const { eased = {}, outTrucks } = changes;
  const { anyTruck = [], unpinned = [] } = eased;
  const demands = new Map(changes.demands.map(({ key, demand }) => [key, demand]));
  const times = new Map(changes.times?.map((one) => [one.key, one]));
  const listed = new Set(roster.schools.map(({ key }) => key));
  const added = new Map(
    changes.added.filter(({ key }) => !listed.has(key)).map((one) => [one.key, one]),
  );

  const schoolOf = (school: School): School => {
    const { key } = school;
    const { earliest, latest, ready } = times.get(key) ?? {};
    const own = demands.get(key) ?? school.demand;
    const ahead = daysAheadFor(changes, key) * (school.demand ?? 0);
    return {
      ...school,
      demand: isClosedOn(school, date, changes)
        ? 0
        : own === null
          ? null
          : Math.min(LIMITS.quantity, own + ahead),
      ...(times.has(key) && { earliest, latest, ready }),
      ...(anyTruck.includes(key) && { allowedTrucks: undefined, depot: undefined }),
    };
  };
  const truckOf = (truck: Truck, index: number): Truck => {
    const isFree = outTrucks.includes(index) || unpinned.includes(index);
    return lengthened(isFree ? { ...truck, pinned: undefined, locked: undefined } : truck, eased);
  };
  return {
    ...roster,
    schools: [...roster.schools, ...added.values()].map(schoolOf),
    trucks: unpin(roster.trucks, anyTruck).map(truckOf),
    ...(changes.eased && { rules: rulesOfDay(roster.rules, eased) }),
  };
}
