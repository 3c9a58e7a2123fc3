// The edits to a day's changes. Each returns new changes, and leaves out entries that have no effect.
import { absenceOf } from '../../../electron/domain/day-roster.ts';
import type { DayChanges, EasedRules, SchoolTimes } from '../../../electron/contract/days.ts';
import type { School } from '../../../electron/contract/records.ts';

function withItem<Item>(items: readonly Item[], item: Item, present: boolean): Item[] {
  return [...items.filter((other) => other !== item), ...(present ? [item] : [])];
}

export function setOut(changes: DayChanges, truck: number, isOut: boolean): DayChanges {
  return { ...changes, outTrucks: withItem(changes.outTrucks, truck, isOut) };
}

export function setClosed(
  changes: DayChanges,
  school: School,
  date: string,
  isClosed: boolean,
): DayChanges {
  const isAbsent = absenceOf(school, date) !== null;
  return {
    ...changes,
    closed: withItem(changes.closed, school.key, isClosed && !isAbsent),
    opened: withItem(changes.opened, school.key, !isClosed && isAbsent),
  };
}

export function setDemand(changes: DayChanges, school: School, demand: number | null): DayChanges {
  const { key } = school;
  const others = changes.demands.filter((other) => other.key !== key);
  const isUsual = demand === null || demand === school.demand;
  return { ...changes, demands: isUsual ? others : [...others, { key, demand }] };
}

/** Without a key, for all schools. 0 days takes it back. */
export function setAhead(changes: DayChanges, key: string | undefined, days: number): DayChanges {
  const others = changes.ahead?.filter((other) => other.key !== key) ?? [];
  const all = days > 0 ? [...others, { key, days }] : others;
  return { ...changes, ahead: all.length > 0 ? all : undefined };
}

/** The school's times on this date. */
export function timesOn({ times }: DayChanges, school: School): SchoolTimes {
  return times?.find(({ key }) => key === school.key) ?? school;
}

/** Null gives the school its own times back. */
export function setTimes(changes: DayChanges, key: string, times: SchoolTimes | null): DayChanges {
  const others = changes.times?.filter((other) => other.key !== key) ?? [];
  const all = times ? [...others, { ...times, key }] : others;
  return { ...changes, times: all.length > 0 ? all : undefined };
}

/** A rule that is given as undefined, or as an empty list, is no longer eased. */
export function ease(changes: DayChanges, rules: EasedRules): DayChanges {
  const eased = Object.entries({ ...changes.eased, ...rules }).filter(([, value]) =>
    Array.isArray(value) ? value.length > 0 : value !== undefined,
  );
  return { ...changes, eased: eased.length > 0 ? Object.fromEntries(eased) : undefined };
}

export function removeAdded(changes: DayChanges, key: string): DayChanges {
  return {
    ...setAhead(setTimes(changes, key, null), key, 0),
    added: changes.added.filter((school) => school.key !== key),
    closed: withItem(changes.closed, key, false),
    demands: changes.demands.filter((other) => other.key !== key),
  };
}
