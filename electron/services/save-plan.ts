// Makes a plan of the stored front, or one edited by hand, into a record that stands alone.
import { planOf } from '../../solver/model/evaluator.ts';
import { checked, findViolations } from '../../solver/model/checker.ts';
import type { Instance } from '../../solver/model/instance.ts';
import { itinerariesOf, type Plan } from '../../solver/model/plan.ts';
import type { ArgumentOf } from '../contract/call.ts';
import { CallFailed } from '../contract/failures.ts';
import { pointsOf } from '../domain/front-points.ts';
import { legsOfPlan } from '../domain/instance.ts';
import { servesList } from '../domain/plan-shape.ts';
import { refuseRuleFaults } from '../domain/rule-faults.ts';
import type { planningCalls, SavedPlan } from '../contract/planning.ts';
import type { PlanRecord } from '../contract/plan-records.ts';
import type { Context } from './context.ts';

type Origin = Pick<PlanRecord, 'snapshot' | 'search' | 'front'>;

const misfit = (): CallFailed =>
  new CallFailed({ code: 'invalid-call', detail: 'The plan does not serve this list' });

function originInStore(store: Context['store'], scenarioId: number): Origin {
  const front = store.fronts.get(scenarioId);
  if (!front) throw new CallFailed({ code: 'not-found', what: 'front' });
  return { snapshot: front.snapshot, search: front.search, front: pointsOf(front.plans) };
}

/** `plan` has been evaluated on `instance`. The rules that it breaks are recorded with it. */
export async function recordOf(
  { sources }: Context,
  instance: Instance,
  plan: Plan,
  origin: Origin,
): Promise<Omit<PlanRecord, 'name'>> {
  const broken = findViolations(instance, plan);
  return {
    savedAt: new Date().toISOString(),
    ...origin,
    plan: broken.length > 0 ? plan : checked(instance, plan),
    ...legsOfPlan(instance, plan),
    ...(await sources.pathsOf(origin.snapshot, plan.routes)),
    ...(broken.length > 0 && { broken }),
  };
}

export async function savePlan(
  context: Context,
  { scenarioId, name, plan, byHand }: ArgumentOf<typeof planningCalls.savePlan>,
): Promise<SavedPlan> {
  const { store, pool } = context;
  const origin = byHand ?? originInStore(store, scenarioId);
  refuseRuleFaults(origin.snapshot);
  if (!servesList(plan, origin.snapshot)) throw misfit();

  const instance = await pool.instanceOf(origin.snapshot);
  const evaluated = planOf(instance, itinerariesOf(plan, instance.demands));
  const record = await recordOf(context, instance, evaluated, origin);
  if (record.broken && !byHand) throw misfit();
  return store.plans.add(scenarioId, { name, ...record, ...(byHand && { byHand: true }) });
}
