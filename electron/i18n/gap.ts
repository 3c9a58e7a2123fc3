// The gap between crews in words: in pouches, or in percent where fairness is by share of capacity.
import { loadGap, type Plan } from '../../solver/model/plan.ts';
import { fleetWords } from './fleet.ts';
import { formatNumber, formatQuantity } from './format.ts';

type Routes = Pick<Plan, 'routes'>;

export function isByShare({ routes }: Routes): boolean {
  return routes[0]?.share !== undefined;
}

export function formatPercent(percent: number): string {
  return `${formatNumber(percent, percent > 0 && percent < 0.1 ? 2 : 1)}%`;
}

/** "140 pouches", or "4.2% of capacity". */
export function formatGapOf(gap: number, byShare: boolean): string {
  return byShare ? fleetWords.ofCapacity(formatPercent(gap)) : formatQuantity(gap);
}

export function formatGap(plan: Routes): string {
  return formatGapOf(loadGap(plan), isByShare(plan));
}
