// What a reader must know of how today's routes were worked out.
import type { PlanRecord } from '../../../electron/contract/plan-records.ts';
import { movesFromDriven } from '../../../electron/domain/savings.ts';
import { presentWords } from '../../../electron/i18n/present.ts';

export function notesOn(present: PlanRecord): string[] {
  const fitted = movesFromDriven(present, present).filter(({ from }) => from === undefined).length;
  return [
    ...(present.asDriven ? [presentWords.orderFrom[present.asDriven.orderFrom]] : []),
    ...(fitted > 0 ? [presentWords.fitted(fitted)] : []),
  ];
}
