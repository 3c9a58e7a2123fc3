// The language and the unit that a page shows. Code on Node names its language in each call.
import type { Language } from '../contract/records.ts';

export interface Locale {
  language: Language;
  /** What is delivered. Empty means pouches. */
  unit: string;
  /** It is packed in cases, as in a term-break run, and not in bags. */
  isInCases?: boolean;
}

export let locale: Locale = { language: 'th', unit: '' };

/** A page passes reactive state, so that it is drawn again when the language changes. */
export function followLocale(state: Locale): void {
  locale = state;
}
