// Plans a term-break run on every worker, and keeps the best.
import {
  BULK_LIMITS,
  plansOfRun,
  UNMODELLED_RULES,
  type BulkSettings,
} from '../../solver/bulk/bulk.ts';
import type { Timed } from '../../solver/model/evaluator.ts';
import { sum } from '../../solver/model/instance.ts';
import { hasRule } from '../../solver/model/rules.ts';
import { Unplannable } from '../contract/problems.ts';
import { labelOf, type Names } from '../domain/readiness.ts';
import type { Watch } from '../threads/threads.ts';
import type { SolverPool } from './pool.ts';

/** Throws Unplannable. */
export async function planRun(
  pool: SolverPool,
  instance: Timed,
  settings: Pick<BulkSettings, 'seed' | 'seconds' | 'iterations'>,
  { schools }: Names,
  watch: Watch = {},
): Promise<ReturnType<typeof plansOfRun>> {
  const unmodelled = UNMODELLED_RULES.filter((rule) => hasRule(instance, rule));
  if (unmodelled.length > 0) throw new Error(`A run has no ${unmodelled.join(', ')}`);
  const loads = Math.ceil(sum(instance.demands) / Math.max(...instance.capacities));
  if (loads > BULK_LIMITS.trips) {
    throw new Unplannable([{ code: 'run-too-large', loads, limit: BULK_LIMITS.trips }]);
  }
  if (loads === 0) return [];

  const outcomes = await pool.threads.runTogether(
    'planBulk',
    Array.from({ length: pool.workers }, (_, worker) => [
      instance,
      { ...settings, seed: settings.seed + worker },
    ]),
    watch,
  );
  const [best] = outcomes
    .filter((outcome) => 'days' in outcome)
    .sort((a, b) => a.days.length - b.days.length || a.distance - b.distance);
  if (best) return plansOfRun(instance, best.days);
  const nodes = 'unreachable' in outcomes[0] ? outcomes[0].unreachable : [];
  throw new Unplannable(
    nodes.length > 0
      ? nodes.map((node) => ({ code: 'run-out-of-reach', school: labelOf(schools[node - 1]) }))
      : [{ code: 'run-not-found', limit: BULK_LIMITS.days }],
  );
}
