// Numbers, quantities and dates in the language on screen. Thai dates use the Buddhist era.
import type { Language } from '../contract/records.ts';
import { catalogue } from './catalogue.ts';
import { locale } from './locale.ts';

const TAGS = { en: 'en-GB', th: 'th-TH-u-ca-buddhist-nu-latn' };

export const unitWords = catalogue({
  en: { km: 'km', hours: 'h', minutes: 'min', pouch: 'pouch', pouches: 'pouches' },
  th: { km: 'กม.', hours: 'ชม.', minutes: 'นาที', pouch: 'ถุง', pouches: 'ถุง' },
});

export const localeTag = (language = locale.language): string => TAGS[language];

// Making a format costs far more than using it, and a table uses thousands.
const numberFormats = new Map<string, Intl.NumberFormat>();

function numberFormat(decimals: number, signDisplay: 'auto' | 'exceptZero'): Intl.NumberFormat {
  const key = `${locale.language} ${decimals} ${signDisplay}`;
  let format = numberFormats.get(key);
  if (!format) {
    format = new Intl.NumberFormat(localeTag(), {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      signDisplay,
    });
    numberFormats.set(key, format);
  }
  return format;
}

export function formatNumber(value: number, decimals = 0): string {
  return numberFormat(decimals, 'auto').format(value);
}

/** A difference, with its sign: "+12", "−3.5", "0". */
export function formatChange(value: number, decimals = 0): string {
  return numberFormat(decimals, 'exceptZero').format(value).replace('-', '−');
}

export function formatKm(km: number, decimals = 1): string {
  return `${formatNumber(km, decimals)} ${unitWords.km}`;
}

/** Rounded up, so that a time over its limit never reads as the limit itself. */
export function formatDuration(minutes: number, language: Language): string {
  const whole = Math.max(0, Math.ceil(minutes - 1e-6));
  const units = unitWords[language];
  const hours = `${Math.floor(whole / 60).toLocaleString('en')} ${units.hours}`;
  const rest = `${whole % 60} ${units.minutes}`;
  if (whole < 60) return rest;
  return whole % 60 === 0 ? hours : `${hours} ${rest}`;
}

/** For narrow places: "8:05 h". It is rounded up too. */
export function formatHours(minutes: number): string {
  const whole = Math.max(0, Math.ceil(minutes - 1e-6));
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')} ${unitWords.hours}`;
}

/** What is delivered: the name given in Settings, or pouches. */
export function unitName(count?: number): string {
  return locale.unit || (count === 1 ? unitWords.pouch : unitWords.pouches);
}

/** "1,620 pouches". */
export function formatQuantity(count: number): string {
  return `${formatNumber(count)} ${unitName(count)}`;
}

/** A bare ISO day, such as 2026-05-18, is that day wherever the PC is. */
function dateOf(date: Date | string): Date {
  return new Date(typeof date === 'string' && !date.includes('T') ? `${date}T00:00` : date);
}

export function formatDate(
  date: Date | string,
  dateStyle: 'medium' | 'long' | 'full' = 'long',
  language = locale.language,
): string {
  return dateOf(date).toLocaleDateString(localeTag(language), { dateStyle });
}

/** As the user would type it: "18/05/2569". */
export function formatTypedDate(date: string): string {
  const parts = { day: '2-digit', month: '2-digit', year: 'numeric' } as const;
  return dateOf(date).toLocaleDateString(localeTag(), parts);
}

/** `month` is as 2026-05. */
export function formatMonth(month: string, language = locale.language): string {
  const parts = { month: 'long', year: 'numeric' } as const;
  return dateOf(`${month}-01`).toLocaleDateString(localeTag(language), parts);
}

export function formatDateTime(date: Date | string): string {
  return dateOf(date).toLocaleString(localeTag(), {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
}
