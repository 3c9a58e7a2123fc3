// Where a filling round looks for the plans that lie between the ladder's rungs.
import { pickPlans } from '../front/picks.ts';
import type { Random } from '../model/random.ts';
import type { Archived } from './archives.ts';
import type { FairnessLimit } from './ladder.ts';

/** This share of the steps lies within `reach` plans of Balanced, the plan that is offered first. */
const KNEE = { share: 0.6, reach: 4 };

/** A limit at the SD of one plan of the front, and one to start from: the same, or the looser one beside it. */
export function drawStep(
  front: readonly Archived[],
  ladder: readonly FairnessLimit[],
  random: Random,
): { limit: FairnessLimit; from: FairnessLimit } | undefined {
  if (front.length < 2) return undefined;
  const limitAt = (at: number): FairnessLimit => {
    const most = front[at].loadSd;
    const rung = ladder.find((limit) => limit.most <= most) ?? ladder[ladder.length - 1];
    return { measure: 'loadSd', most, leeway: (rung.leeway * most) / rung.most };
  };
  const { balanced } = pickPlans(front.map(({ cost, loadSd }) => ({ distance: cost, loadSd })));
  const drawn =
    random.fraction() < KNEE.share
      ? balanced + 1 - KNEE.reach + random.below(2 * KNEE.reach + 1)
      : 1 + random.below(front.length - 1);
  const at = Math.max(1, Math.min(front.length - 1, drawn));
  return { limit: limitAt(at), from: limitAt(at - random.below(2)) };
}
