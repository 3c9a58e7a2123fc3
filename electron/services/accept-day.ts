// Freezes a day's plan as a numbered revision that stands alone.
import { findDayViolations, type Violation } from '../../solver/model/checker.ts';
import { planOf } from '../../solver/model/evaluator.ts';
import { dayOf } from '../../solver/replan/day.ts';
import type { ArgumentOf } from '../contract/call.ts';
import type { AcceptedDay, dayCalls, DayRecord, TripsByTruck } from '../contract/days.ts';
import { CallFailed } from '../contract/failures.ts';
import { id } from '../contract/records.ts';
import { usualOf } from '../domain/accepted-list.ts';
import { legsOfPlan } from '../domain/instance.ts';
import { itinerariesIn, nodesByKey, stopsByKey } from '../domain/keyed-trips.ts';
import { coverOf } from '../domain/milk-ahead.ts';
import { withTrips } from '../domain/rules.ts';
import { isSame } from '../domain/same.ts';
import { tripsFromStops } from '../domain/trips-from-stops.ts';
import type { Context } from './context.ts';
import { spareTripsUsed, startOfDay, withSpareTrips } from './day-start.ts';

const NEXT_NOTE = 'next-note';
/** Not even a plan edited by hand may lose a school, or bring it another quantity than its order. */
const NEVER_ALLOWED: Violation['code'][] = ['not-served', 'served-again', 'wrong-quantity'];

/** `offered` are recent offers, in which the trips are looked up if the request has only `routes`. */
export async function acceptDay(
  { store, pool, sources }: Context,
  request: ArgumentOf<typeof dayCalls.acceptDay>,
  offered: readonly TripsByTruck[],
): Promise<AcceptedDay> {
  const { scenarioId, date, revision, changes, routes, trips, rotated, byHand } = request;
  const start = startOfDay(store, request);
  const { snapshot, spareTrips } = start;
  if (trips && !isSame(stopsByKey(trips), routes)) {
    throw new CallFailed({ code: 'invalid-call', detail: 'The trips and the routes differ' });
  }
  const nodeOf = nodesByKey(snapshot);
  const keys = [...new Set(routes.flat()), ...request.unserved];
  const isOfThisDay =
    routes.length === snapshot.trucks.length &&
    changes.outTrucks.every((truck) => !routes[truck]?.length) &&
    keys.length === nodeOf.size &&
    new Set(keys.filter((key) => nodeOf.has(key))).size === nodeOf.size;
  if (!isOfThisDay) throw new CallFailed({ code: 'day-changed' });

  const nodesOf = (some: string[]): number[] => some.flatMap((key) => nodeOf.get(key) ?? []);
  const unserved = nodesOf(request.unserved);
  const usual = dayOf(await pool.instanceOf(snapshot), [], changes.outTrucks);
  // A truck that is overloaded by hand is stored as overloaded, and gets no trip that was not asked for.
  const { instance: cuttable } = withSpareTrips(usual, byHand ? undefined : spareTrips);
  const candidates = trips
    ? [itinerariesIn(snapshot, trips)]
    : [
        ...offered
          .filter((one) => isSame(stopsByKey(one), routes))
          .map((one) => itinerariesIn(snapshot, one)),
        tripsFromStops(cuttable, routes.map(nodesOf)),
      ];
  const valid = candidates
    .map((itineraries) => {
      const { instance } = withSpareTrips(usual, spareTripsUsed(spareTrips, itineraries));
      const plan = planOf(instance, itineraries);
      return { instance, plan, broken: findDayViolations(instance, plan, unserved) };
    })
    .find(({ broken }) => broken.every(({ code }) => byHand && !NEVER_ALLOWED.includes(code)));
  if (!valid) throw new CallFailed({ code: 'day-changed' });

  const { instance, plan, broken } = valid;
  const scenario = store.scenarios.get(scenarioId);
  const covers = coverOf(scenario.calendar, { date, snapshot, unserved }, changes);
  const record: DayRecord = {
    name: (start.baseline ?? scenario).name,
    savedAt: new Date().toISOString(),
    ...{ date, revision, changes, plan, unserved, rotated },
    snapshot: withTrips(snapshot, instance.trips),
    usual: usualOf(start.list, snapshot),
    ...legsOfPlan(instance, plan),
    ...(await sources.pathsOf(snapshot, plan.routes)),
    ...(byHand && { byHand }),
    ...(broken.length > 0 && { broken }),
    ...(covers && { covers }),
    ...(start.isOfRun && { isOfRun: true }),
    printing: start.printing,
  };
  store.transaction(() => {
    // The numbers run on through all scenarios and revisions, so none is ever used twice.
    const firstNote = store.preferences.get(NEXT_NOTE, id) ?? 1;
    store.preferences.set(NEXT_NOTE, firstNote + plan.routes.flatMap(({ stops }) => stops).length);
    store.days.add(scenarioId, { ...record, firstNote });
    const kind = revision === 1 ? store.days.lastKind(scenarioId, date) : undefined;
    if (kind !== undefined) store.days.putDetails(scenarioId, date, { kind });
  });
  return store.days.get(scenarioId, date);
}
