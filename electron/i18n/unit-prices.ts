// The price of one unit, for statements. Pouches are one unit, whichever language names them.
import type { Settings } from '../contract/records.ts';
import { unitWords } from './format.ts';

const keyOf = (unit: string): string =>
  [unitWords.en.pouches, unitWords.th.pouches].includes(unit) ? '' : unit;

export function priceOf({ prices }: Pick<Settings, 'prices'>, unit: string): number | undefined {
  return prices?.find((price) => price.unit === keyOf(unit))?.baht;
}

/** Without `baht`, the unit has no price. */
export function withPrice(
  { prices = [] }: Pick<Settings, 'prices'>,
  unit: string,
  baht?: number,
): Settings['prices'] {
  const others = prices.filter((price) => price.unit !== keyOf(unit));
  return baht === undefined
    ? others
    : [...others, { unit: keyOf(unit), baht: Math.round(100 * baht) / 100 }];
}
