// Plans a term-break run, puts its days on the calendar, and says what it takes to meet the last date.
import { evaluateRoute, isTimed } from '../../solver/model/evaluator.ts';
import type { Instance } from '../../solver/model/instance.ts';
import { itinerariesOf, longestDay, type Plan } from '../../solver/model/plan.ts';
import type { AnswerOf, ArgumentOf } from '../contract/call.ts';
import { Unplannable } from '../contract/problems.ts';
import type { RunSettings, termCalls } from '../contract/term.ts';
import { workingDays } from '../domain/calendar.ts';
import { findMissingData, takeSnapshot } from '../domain/readiness.ts';
import { rosterOfRun, timesDemand } from '../domain/run-roster.ts';
import { planRun as planOnPool } from '../pool/bulk.ts';
import type { Context } from './context.ts';
import { SEED } from './day-start.ts';
import { measuredInstance, throwSearchFailure } from './measuring.ts';

type Days = readonly { instance: Instance; plan: Plan }[];

/** The working days of one truck that the trips fill, when the longest are placed first. */
function truckDaysOf(days: Days, { shiftMinutes, reloadMinutes }: RunSettings): number {
  const minutes = days.flatMap(({ instance, plan }) =>
    itinerariesOf(plan, instance.demands).flatMap((trips, truck) =>
      trips.map((trip) => evaluateRoute(instance, truck, [trip]).minutes ?? 0),
    ),
  );
  const spare: number[] = [];
  for (const trip of minutes.sort((a, b) => b - a)) {
    const fitting = spare.findIndex((left) => left >= trip + reloadMinutes);
    if (fitting < 0) spare.push(shiftMinutes - trip);
    else spare[fitting] -= trip + reloadMinutes;
  }
  return spare.length;
}

export async function planRun(
  context: Context,
  { scenarioId, settings }: ArgumentOf<typeof termCalls.planRun>,
  signal: AbortSignal,
): Promise<AnswerOf<typeof termCalls.planRun>> {
  const { store, pool, emit } = context;
  const scenario = store.scenarios.get(scenarioId);
  const roster = rosterOfRun(scenario, settings, timesDemand(settings.milkDays));
  const snapshot = takeSnapshot({ ...roster, packSize: settings.packSize }, findMissingData);
  if (snapshot.schools.length === 0) throw new Unplannable([{ code: 'no-schools' }]);
  const instance = await measuredInstance(context, scenarioId, snapshot, signal);
  if (!instance || !isTimed(instance)) return { problems: [] };

  const onProgress = (done: number): void => emit('runProgress', { scenarioId, done });
  const plans = await planOnPool(pool, instance, { seed: SEED }, snapshot, {
    signal,
    onProgress,
  }).catch((error: unknown) => (signal.aborted ? [] : throwSearchFailure(error)));
  if (signal.aborted) return { problems: [] };

  const dates = workingDays(scenario.calendar, settings.firstDate, plans.length);
  const days = plans.map(({ instance: { demands }, plan }, day) => ({
    date: dates[day],
    trips: itinerariesOf(plan, demands).map((trips) =>
      trips.map((trip) =>
        trip.map(({ node, quantity }) => ({ key: snapshot.schools[node - 1].key, quantity })),
      ),
    ),
    distanceKm: plan.distance,
    longestMinutes: longestDay(plan) ?? 0,
  }));
  const inTime = dates.filter((date) => date <= settings.lastDate).length;
  if (inTime === days.length) return { settings, days };
  const more = Math.ceil(truckDaysOf(plans, settings) / inTime) - snapshot.trucks.length;
  return {
    settings,
    days,
    late: { days: days.length - inTime, trucks: inTime > 0 ? Math.max(1, more) : null },
  };
}
