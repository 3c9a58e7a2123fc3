// The routes that an office drives today: their saved plan, their improvement, and a new routine.
import { findViolations } from '../../solver/model/checker.ts';
import { planOf } from '../../solver/model/evaluator.ts';
import type { Instance } from '../../solver/model/instance.ts';
import type { Itinerary } from '../../solver/model/plan.ts';
import { dayOf } from '../../solver/replan/day.ts';
import type { AnswerOf, ArgumentOf, Services } from '../contract/call.ts';
import { CallFailed } from '../contract/failures.ts';
import type { SavedPlan } from '../contract/planning.ts';
import type { presentCalls } from '../contract/present.ts';
import type { PlanRecord } from '../contract/plan-records.ts';
import type { Roster, Snapshot } from '../contract/records.ts';
import { drivenItineraries, withDrivenFleet } from '../domain/driven-routes.ts';
import { itinerariesFrom, itinerariesIn } from '../domain/keyed-trips.ts';
import { findMissingData, takeSnapshot } from '../domain/readiness.ts';
import { spareTripsOf, withMorningRules, withTrips } from '../domain/rules.ts';
import { isSame } from '../domain/same.ts';
import { presentWords } from '../i18n/present.ts';
import { improve } from '../pool/improve.ts';
import type { Context } from './context.ts';
import { SEED, spareTripsUsed } from './day-start.ts';
import { LatestJob } from './latest-job.ts';
import { asProblems, measuredInstance } from './measuring.ts';
import { recordOf } from './save-plan.ts';

type Calls = typeof presentCalls;

function snapshotOf({ store }: Context, roster: Roster): Snapshot {
  return takeSnapshot({ ...roster, packSize: store.settings.get().packSize }, findMissingData);
}

/** No search made such a plan, and a truck may stay home in it. */
async function wholeRecord(
  context: Context,
  snapshot: Snapshot,
  measured: Instance,
  given: readonly Itinerary[],
  usual: readonly Itinerary[] = [],
): Promise<Omit<PlanRecord, 'name'>> {
  const instance = { ...measured, freeFleet: true };
  const routes = await context.pool.threads.run('wholeRoutes', [instance, given, usual]);
  const search = { algorithm: 'auto', seed: SEED } as const;
  return recordOf(context, instance, planOf(instance, routes), { snapshot, search, front: [] });
}

async function presentPlan(
  context: Context,
  scenarioId: number,
  signal: AbortSignal,
): Promise<SavedPlan | null> {
  const { store } = context;
  const scenario = store.scenarios.get(scenarioId);
  const asDriven = scenario.drivenRoutes;
  if (!asDriven) {
    store.plans.dropAsDriven(scenarioId);
    return null;
  }
  const snapshot = snapshotOf(context, withDrivenFleet(scenario, asDriven));
  const stored = store.plans.asDrivenOf(scenarioId);
  if (stored && isSame([stored.snapshot, stored.asDriven], [snapshot, asDriven])) return stored;

  const instance = await measuredInstance(context, scenarioId, snapshot, signal);
  if (!instance || snapshot.schools.length === 0) return null;
  const given = drivenItineraries(instance, snapshot.schools, asDriven);
  const record = await wholeRecord(context, snapshot, instance, given);
  const { asDrivenToday: name } = presentWords[store.settings.get().language];
  return store.plans.putAsDriven(scenarioId, { ...record, name, asDriven });
}

async function improveRoutes(
  context: Context,
  scenarioId: number,
  signal: AbortSignal,
): Promise<AnswerOf<Calls['improveRoutes']>> {
  const { store, pool } = context;
  const scenario = store.scenarios.get(scenarioId);
  if (!scenario.drivenRoutes) throw new CallFailed({ code: 'not-found', what: 'plan' });
  const snapshot = snapshotOf(context, scenario);
  const measured = await measuredInstance(context, scenarioId, snapshot, signal);
  if (!measured) return { problems: [] };

  const day = dayOf(measured, drivenItineraries(measured, snapshot.schools, scenario.drivenRoutes));
  const present = await pool.threads.run('wholeRoutes', [day.instance, day.routine]);
  const { offers, shortfall, stillBroken } = await improve(
    pool,
    day,
    present,
    { seed: SEED },
    signal,
  );
  if (signal.aborted) return { problems: [] };
  return {
    snapshot,
    offers: shortfall ? [] : offers,
    ...(stillBroken && {
      stillBroken: { plan: stillBroken, broken: findViolations(day.instance, stillBroken) },
    }),
  };
}

async function makeRoutine(
  context: Context,
  { scenarioId, name, trips }: ArgumentOf<Calls['makeRoutine']>,
): Promise<AnswerOf<Calls['makeRoutine']>> {
  const { store, closing } = context;
  const scenario = store.scenarios.get(scenarioId);
  // What Today may add to the office's rules stays only as far as these trips use it.
  const keys = trips.flat(2).map(({ key }) => key);
  const list = new Set(keys).size < keys.length ? withMorningRules(scenario) : scenario;
  const usual = snapshotOf(context, list);
  const given = itinerariesIn(usual, trips);
  const snapshot = withTrips(usual, spareTripsUsed(spareTripsOf(list), given));
  const instance = await measuredInstance(context, scenarioId, snapshot, closing);
  if (!instance) return { problems: [] };

  const formerId = store.days.routineOf(scenarioId);
  const former = formerId === null ? undefined : store.plans.get(formerId);
  const known = former && itinerariesFrom(former, snapshot);
  const record = await wholeRecord(context, snapshot, instance, given, known);
  return store.transaction(() => {
    const saved = store.plans.add(scenarioId, { ...record, name });
    store.days.setRoutine(scenarioId, saved.id);
    return saved;
  });
}

export function presentServices(context: Context): Services<Calls> {
  const [updates, improvements] = [new LatestJob(context.closing), new LatestJob(context.closing)];
  return {
    async getPresentPlan({ scenarioId }) {
      const answer = await updates
        .start((signal) => presentPlan(context, scenarioId, signal))
        .catch(asProblems);
      return answer && 'problems' in answer ? null : answer;
    },
    improveRoutes: ({ scenarioId }) =>
      improvements.start((signal) => improveRoutes(context, scenarioId, signal)).catch(asProblems),
    makeRoutine: (request) => makeRoutine(context, request).catch(asProblems),
  };
}
