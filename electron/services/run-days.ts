// A stored term-break run as it now stands, and the list and the routes that one of its dates starts from.
import { sum } from '../../solver/model/instance.ts';
import type { TripsByTruck } from '../contract/days.ts';
import { LIMITS, type Roster } from '../contract/records.ts';
import type { Run } from '../contract/term.ts';
import { ledgerOf, type LedgerDate } from '../domain/run-ledger.ts';
import { rosterOfRun } from '../domain/run-roster.ts';
import type { StoredRun } from '../store/runs.ts';
import type { Store } from '../store/store.ts';

function ledgerFor({ days, scenarios }: Store, run: StoredRun): LedgerDate[] {
  const { calendar, schools } = scenarios.get(run.scenarioId);
  const listed = new Set(schools.map(({ key }) => key));
  // Nothing more is owed to a school that has left the list.
  const owed = run.days.map((day) => ({
    ...day,
    trips: day.trips.map((trips) => trips.map((trip) => trip.filter(({ key }) => listed.has(key)))),
  }));
  const accepted = days.list(run.id).map(({ date }) => days.get(run.id, date));
  return ledgerOf({ ...run, days: owed }, accepted, calendar);
}

export function runAsItStands(store: Store, stored: StoredRun): Run {
  const { id, settings, days, isEnded } = stored;
  const dates = ledgerFor(store, stored)
    .filter(({ delivered, due }) => delivered !== null || (!isEnded && due.size > 0))
    .map(({ date, due, delivered }) => ({ date, units: sum([...due.values()]), delivered }));
  return {
    ...{ id, settings, days, isEnded, dates },
    units: sum(days.flatMap(({ trips }) => trips.flat(2)).map(({ quantity }) => quantity)),
    delivered: sum(dates.map(({ delivered }) => delivered ?? 0)),
  };
}

export function listOfRunDate(store: Store, run: StoredRun, date: string): Roster {
  const due = ledgerFor(store, run).find((one) => one.date === date)?.due;
  return rosterOfRun(store.scenarios.get(run.scenarioId), run.settings, ({ key }) =>
    Math.min(LIMITS.quantity, due?.get(key) ?? 0),
  );
}

/** Empty on a date that was added for what was left. */
export function tripsOfRunDate({ days }: StoredRun, date: string): TripsByTruck {
  return days.find((day) => day.date === date)?.trips ?? [];
}
