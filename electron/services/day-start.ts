// What one date is planned from: its list with the day's changes, and the plan that the crews know.
import type { Itinerary } from '../../solver/model/plan.ts';
import type { Day } from '../../solver/replan/day.ts';
import type { DayChanges, DayRecord, TripsByTruck } from '../contract/days.ts';
import type { PlanRecord } from '../contract/plan-records.ts';
import type { Roster, Snapshot, TripRules } from '../contract/records.ts';
import { acceptedList } from '../domain/accepted-list.ts';
import { rosterOfDay, weekdayOf } from '../domain/day-roster.ts';
import { tripsByKey } from '../domain/keyed-trips.ts';
import { withMilkInHand } from '../domain/milk-ahead.ts';
import { findMissingData, takeSnapshot } from '../domain/readiness.ts';
import { spareTripsOf, withMorningRules } from '../domain/rules.ts';
import { runWords } from '../i18n/run.ts';
import type { Store } from '../store/store.ts';
import { listOfRunDate, tripsOfRunDate } from './run-days.ts';

/** The same changes always give the same offers, unless the clock cuts the search short. */
export const SEED = 1;

interface Request {
  scenarioId: number;
  date: string;
  changes: DayChanges;
  takesList?: boolean;
}

/** The routes that the crews know. */
interface Baseline {
  name: string;
  trips: TripsByTruck;
}

function baselineOf({
  name,
  snapshot,
  plan,
}: Pick<PlanRecord, 'name' | 'snapshot' | 'plan'>): Baseline {
  return { name, trips: tripsByKey(snapshot, plan) };
}

export interface DayStart {
  /** Before the day's changes. */
  list: Roster;
  snapshot: Snapshot;
  printing: DayRecord['printing'];
  /** The date's last revision. */
  accepted: DayRecord | undefined;
  baseline: Baseline | undefined;
  isOfRun: boolean;
  /** The trips that may be added where one for each truck is too few. */
  spareTrips: TripRules | undefined;
}

/**
 * A fleet that cannot carry every weekday's schools at once has no routine. It starts from the last
 * accepted day on the same weekday, or else from the last accepted day.
 */
function routineOf({ days, plans }: Store, { scenarioId, date }: Request): Baseline | undefined {
  const planId = days.routineOf(scenarioId);
  if (planId !== null) return baselineOf(plans.get(planId));
  const earlier = days.list(scenarioId).filter((day) => day.date < date);
  const last = earlier.findLast((day) => weekdayOf(day.date) === weekdayOf(date)) ?? earlier.at(-1);
  return last && baselineOf(days.get(scenarioId, last.date));
}

/** Throws Unplannable if the list lacks data. A fleet that is too small only leaves schools over. */
export function startOfDay(store: Store, request: Request): DayStart {
  const { scenarioId, date, changes, takesList } = request;
  const run = store.runs.find(scenarioId);
  const present = run
    ? listOfRunDate(store, run, date)
    : withMilkInHand(store.scenarios.get(scenarioId), date, store.days.list(scenarioId));
  const settings = {
    ...store.settings.get(),
    ...(run && { unit: run.settings.unit, packSize: run.settings.packSize }),
  };
  const isAccepted = store.days.lastRevision(scenarioId, date) > 0;
  const accepted = isAccepted ? store.days.get(scenarioId, date) : undefined;

  const kept = takesList ? undefined : accepted;
  const list = kept ? acceptedList(kept, present) : present;
  const { contractor, unit, packSize } = kept?.printing ?? settings;
  const roster = rosterOfDay(list, date, changes);
  const usual = (): Baseline | undefined =>
    run
      ? { name: runWords[settings.language].title, trips: tripsOfRunDate(run, date) }
      : routineOf(store, request);
  return {
    list,
    snapshot: takeSnapshot({ ...withMorningRules(roster), packSize }, findMissingData),
    printing: { contractor, unit, packSize, language: settings.language },
    accepted,
    baseline: accepted ? baselineOf(accepted) : usual(),
    isOfRun: run !== undefined,
    spareTrips: spareTripsOf(roster),
  };
}

/** As many of the spare trips as these routes use. Undefined if they use none. */
export function spareTripsUsed(
  spareTrips: TripRules | undefined,
  itineraries: readonly Itinerary[],
): TripRules | undefined {
  const used = Math.max(...itineraries.map((trips) => trips.length));
  if (!spareTrips || used <= 1) return undefined;
  return { ...spareTrips, most: Math.min(used, spareTrips.most) };
}

export function withSpareTrips(day: Day, trips: TripRules | undefined): Day {
  return trips ? { ...day, instance: { ...day.instance, trips } } : day;
}
