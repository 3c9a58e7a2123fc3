// A front as a saved plan keeps it: the figures of its plans, without their routes.
import { loadGap, type Plan } from '../../solver/model/plan.ts';
import type { PlanRecord } from '../contract/plan-records.ts';

export function pointsOf(plans: readonly Plan[]): PlanRecord['front'] {
  return plans.map((plan) => {
    const { distance, cost, loadSd } = plan;
    return { distance, cost, loadSd, loadGap: loadGap(plan) };
  });
}
