// What a fairer plan costs, in one plain sentence.
import type { Costs } from '../../../electron/contract/records.ts';
import { bahtOf } from '../../../electron/domain/baht.ts';
import { costOf, loadGap, longestDay, type Plan } from '../../../solver/model/plan.ts';
import { formatBaht } from '../../../electron/i18n/fleet.ts';
import { formatHours, formatKm } from '../../../electron/i18n/format.ts';
import { formatGap, formatPercent, isByShare } from '../../../electron/i18n/gap.ts';
import { planWords, wordsOfCost } from '../../../electron/i18n/plan.ts';

const NOTABLE_MINUTES = 5;

/** As few decimals as still show that there is a cost. */
export function formatExtraKm(km: number): string {
  if (km < 0.05) return formatKm(Math.max(km, 0.01), 2);
  return formatKm(km, km < 10 ? 1 : 0);
}

export function describeExtra(shortest: Plan, fairer: Plan, rates?: readonly Costs[]): string {
  if (fairer.cost !== undefined) {
    // The difference of the whole baht that the two cards show.
    const extra = Math.round(costOf(fairer)) - Math.round(costOf(shortest));
    return formatBaht(extra || Math.max(costOf(fairer) - costOf(shortest), 0.01));
  }
  const km = formatExtraKm(fairer.distance - shortest.distance);
  // Where the trucks' rates differ, the longer plan may cost no more.
  const baht = rates ? bahtOf(fairer, rates) - bahtOf(shortest, rates) : 0;
  return baht > 0 ? `${km} (${formatBaht(baht)})` : km;
}

/** With each truck's `rates`, extra kilometres are given in baht too. */
export function describeTradeOff(shortest: Plan, fairer: Plan, rates?: readonly Costs[]): string {
  const words = wordsOfCost(fairer);
  if (fairer === shortest) return words.noTradeOff;
  const extra = words.extra(describeExtra(shortest, fairer, rates));
  const [before = 0, after = 0] = [longestDay(shortest), longestDay(fairer)];
  if (before - after < NOTABLE_MINUTES) return describeLoads(extra, shortest, fairer);
  const days = [formatHours(before), formatHours(after)] as const;
  if (loadGap(fairer) >= loadGap(shortest)) return planWords.dayTradeOff(extra, ...days);
  return `${describeLoads(extra, shortest, fairer)} ${planWords.daySaved(...days)}`;
}

function describeLoads(extra: string, shortest: Plan, fairer: Plan): string {
  const [from, to] = [loadGap(shortest), loadGap(fairer)];
  // The front minimises the SD, so a more even plan may still have as wide a gap between crews.
  if (isByShare(fairer)) {
    return to < from
      ? planWords.shareTradeOff(extra, formatPercent(from), formatGap(fairer))
      : planWords.shareEvensOut(extra, formatGap(fairer));
  }
  return to < from ? planWords.tradeOff(extra, from, to) : planWords.evensOut(extra, to);
}
