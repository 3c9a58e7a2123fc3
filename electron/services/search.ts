// Runs a search on the pool, passes its progress on, and stores its front.
import type { Plan } from '../../solver/model/plan.ts';
import { allPlansOf } from '../../solver/model/run.ts';
import type { ArgumentOf } from '../contract/call.ts';
import type { planningCalls, SearchOutcome } from '../contract/planning.ts';
import { takeSnapshot } from '../domain/readiness.ts';
import type { SearchSettings } from '../contract/plan-records.ts';
import { problemsOf } from '../pool/outcome.ts';
import type { Context } from './context.ts';
import { throwSearchFailure, measuredInstance, renamingRules } from './measuring.ts';
import { MOST_MATCHED_TRUCKS, truckMatcher } from './truck-numbers.ts';

type Request = ArgumentOf<typeof planningCalls.search>;

export async function search(
  context: Context,
  { scenarioId, settings, resume }: Request,
  signal: AbortSignal,
): Promise<SearchOutcome> {
  const { store, pool, emit } = context;
  const stored = resume ? store.fronts.get(scenarioId) : null;
  const earlier = stored?.outOfDate ? null : stored;
  const { packSize } = store.settings.get();
  // The earlier plans number their schools by their own snapshot, so that one is reused.
  const snapshot =
    earlier?.snapshot ?? takeSnapshot({ ...store.scenarios.get(scenarioId), packSize });
  const startFrom = earlier ? allPlansOf(earlier) : undefined;
  const chosen: SearchSettings = {
    ...settings,
    algorithm: settings.algorithm ?? 'auto',
    // With the same seed, a resumed search would try the same moves again.
    seed: settings.seed ?? (earlier?.search.seed ?? 0) + 1,
  };

  emit('searchStarted', { scenarioId, snapshot });
  const instance = await measuredInstance(context, scenarioId, snapshot, signal);
  // Stopped while the roads were being measured: there is no plan, and nothing is wrong.
  if (!instance) return { problems: [] };
  const match = truckMatcher(store, scenarioId, snapshot, instance);
  const { whileSearching, atTheEnd } = MOST_MATCHED_TRUCKS;
  const onProgress = (done: number, plans: Plan[]): void =>
    emit('searchProgress', { scenarioId, done, plans: match(plans, whileSearching) });
  const solved = await pool
    .solve(instance, { ...chosen, startFrom }, { signal, onProgress })
    .catch(renamingRules(snapshot))
    .catch(throwSearchFailure);

  const { stopped } = solved;
  const exact = solved.exact || (earlier?.exact ?? false);
  const [plans, gapPlans] = [match(solved.plans, atTheEnd), match(solved.gapPlans, atTheEnd)];
  const dayPlans = solved.dayPlans && match(solved.dayPlans, atTheEnd);
  if (plans.length === 0) return { problems: problemsOf(instance, solved, snapshot) };
  const front = store.fronts.put(scenarioId, {
    plans,
    gapPlans,
    ...(dayPlans && { dayPlans }),
    exact,
    snapshot,
    search: chosen,
  });
  return { front, stopped };
}
