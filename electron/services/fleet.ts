// Matrices for editing by hand, and the comparison of fleet sizes.
import type { Plan } from '../../solver/model/plan.ts';
import type { ArgumentOf, Services } from '../contract/call.ts';
import type { fleetCalls, SizeResult } from '../contract/fleet.ts';
import type { Front } from '../contract/planning.ts';
import { scenarioAfter } from '../domain/edited.ts';
import { findProblems, takeSnapshot } from '../domain/readiness.ts';
import { resizeFleet } from '../domain/fleet-edits.ts';
import { problemsOf } from '../pool/outcome.ts';
import { fingerprintOf } from '../store/fingerprint.ts';
import type { Context } from './context.ts';
import { LatestJob } from './latest-job.ts';
import { throwSearchFailure, measuredInstance } from './measuring.ts';

type Request = ArgumentOf<typeof fleetCalls.compareFleetSizes>;

/** By their number of trucks. */
type Fronts = Map<number, Omit<Front, 'outOfDate'>>;

/** A copy, since shared memory cannot be sent to a page. */
const bytesOf = (matrix: Float64Array): Uint8Array =>
  new Uint8Array(new Float64Array(matrix).buffer);

async function compare(
  context: Context,
  { scenarioId, sizes, seconds }: Request,
  fronts: Fronts,
  signal: AbortSignal,
): Promise<SizeResult[]> {
  const { store, pool, emit } = context;
  const scenario = store.scenarios.get(scenarioId);
  const { packSize } = store.settings.get();
  const rosters = sizes.map((size) => {
    const { trucks, put } = resizeFleet(scenario, size);
    return { ...scenarioAfter(scenario, { ...scenario, trucks, put }), packSize };
  });
  const results = rosters.map((roster, index): SizeResult => ({
    trucks: sizes[index],
    plans: [],
    problems: findProblems(roster),
  }));
  const possible = [...sizes.keys()].filter((index) => results[index].problems.length === 0);
  for (const result of results) emit('fleetSizesProgress', { scenarioId, done: 0, result });

  for (const [sizesDone, index] of possible.entries()) {
    if (signal.aborted) break;
    const report = (part: number, result: SizeResult): void =>
      emit('fleetSizesProgress', {
        scenarioId,
        done: (sizesDone + part) / possible.length,
        result,
      });
    const onProgress = (part: number, plans: Plan[]): void =>
      report(part, { ...results[index], plans });

    const snapshot = takeSnapshot(rosters[index]);
    const search = { algorithm: 'auto', seed: 1, seconds } as const;
    const instance = await measuredInstance(context, scenarioId, snapshot, signal);
    if (!instance) break;
    const solved = await pool
      .solve(instance, search, { signal, onProgress })
      .catch(throwSearchFailure);

    const { plans, gapPlans, dayPlans, exact } = solved;
    const front = { plans, gapPlans, ...(dayPlans && { dayPlans }), exact, snapshot, search };
    if (plans.length > 0) fronts.set(sizes[index], front);
    results[index] = { ...results[index], plans, problems: problemsOf(instance, solved, snapshot) };
    report(1, results[index]);
  }
  return results;
}

export function fleetServices(context: Context): Services<typeof fleetCalls> {
  const { store, pool, closing } = context;
  const comparisons = new LatestJob(closing);
  let lastFronts: Fronts | undefined;

  return {
    async getMatrices({ snapshot }) {
      const { distances, timing } = await pool.instanceOf(snapshot);
      return { distances: bytesOf(distances), legMinutes: timing && bytesOf(timing.legMinutes) };
    },

    compareFleetSizes(request) {
      const fronts: Fronts = (lastFronts = new Map());
      return comparisons.start((signal) => compare(context, request, fronts, signal));
    },
    stopFleetSizes: comparisons.stop,

    adoptFleetSize: ({ scenarioId, trucks }) =>
      store.transaction(() => {
        const resized = resizeFleet(store.scenarios.get(scenarioId), trucks);
        const scenario = store.scenarios.edit(scenarioId, resized);
        const front = lastFronts?.get(trucks);
        if (front && fingerprintOf(front.snapshot) === fingerprintOf(scenario)) {
          store.fronts.put(scenarioId, front);
        }
        return scenario;
      }),
  };
}
