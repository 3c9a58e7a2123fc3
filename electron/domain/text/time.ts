// Times as people type them: 9.00, 09:00 น., 2 pm, บ่ายโมง, a range, or the number that Excel stores.
import { plainText } from './number.ts';

/** Minutes after midnight. A side that is absent has no limit. */
export interface TypedWindow {
  earliest?: number;
  latest?: number;
}

const DAY = 24 * 60;
const NOON = DAY / 2;
const THAI_DIGITS = ['หนึ่ง|เอ็ด', 'สอง|ยี่', 'สาม', 'สี่', 'ห้า', 'หก', 'เจ็ด', 'แปด', 'เก้า'];

/** In lower case, with Thai number words as digits and without the words that say nothing. */
function plainTime(text: string): string {
  return THAI_DIGITS.reduce(
    (typed, words, index) => typed.replace(new RegExp(words, 'g'), `#${index + 1}`),
    plainText(text).toLowerCase(),
  )
    .replace(/(?:#(\d))?สิบ(?:#(\d))?/g, (_, tens = '1', ones = '0') => `${tens}${ones}`)
    .replace(/#|^'|\d{1,4}([-/])\d\d?\1\d{1,4}[ t](?=\d\d?:)/g, '')
    .replace(/เวลา|ประมาณ|ช่วง|ตอน|ตรง|ต้อง|ส่ง|(?<=\d) ?(น\.|น(?![ก-๙])|hrs?\b\.?|o'clock)/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}

const CLOCK = /^(\d\d?)(?: ?[:.,h] ?(\d\d?)(?::\d\d)?|(\d\d))? ?(?:([ap])\.?m\.?|นาฬิกา)?$/;
const SPOKEN =
  /^(ตี|บ่าย|เที่ยง(?:วัน)?)? ?(\d\d?)? ?(โมง|ทุ่ม|นาฬิกา)? ?(เช้า|เย็น)? ?(?:(ครึ่ง)|(?<!\d)(\d\d?) ?(?:นาที)?)? ?(เช้า|เย็น)?$/;

/** The hour on the six-hour clock of spoken Thai, or NaN. */
function spokenHour(before: string, hour: number | undefined, unit: string, half: string): number {
  if (before === 'ตี') return hour && hour <= 6 ? hour : NaN;
  if (before === 'บ่าย' || half === 'เย็น') return (hour ?? 1) <= 6 ? 12 + (hour ?? 1) : NaN;
  if (unit === 'ทุ่ม') return 18 + (hour ?? 1);
  if (unit === 'นาฬิกา') return hour ?? NaN;
  if (unit !== 'โมง') return NaN;
  if ((hour ?? 1) >= 6) return hour ?? NaN;
  // สองโมง is 8:00 in the countryside and 14:00 in Bangkok, so it needs เช้า or บ่าย.
  return half === 'เช้า' ? 6 + (hour ?? 1) : NaN;
}

function minuteOf(plain: string): number | null {
  const within = (hours: number, minutes: number): number | null =>
    minutes < 60 && 60 * hours + minutes <= DAY ? Math.min(60 * hours + minutes, DAY - 1) : null;
  // Excel stores a time as a share of the day. A typed 0.30 is half past midnight.
  if (/^0\.\d*[1-9]$/.test(plain)) return Math.min(Math.round(Number(plain) * DAY), DAY - 1);
  if (/^(noon|midday)$/.test(plain)) return NOON;

  const clock = CLOCK.exec(plain);
  if (clock) {
    const [, hours, parted, joined = '0', half] = clock;
    // Excel keeps a typed 9.30 as the number 9.3.
    const minutes = Number(
      parted && /[.,]/.test(plain) ? parted.padEnd(2, '0') : (parted ?? joined),
    );
    if (!half || Number(hours) > 12) return within(Number(hours), minutes);
    return within((Number(hours) % 12) + (half === 'p' ? 12 : 0), minutes);
  }

  const spoken = SPOKEN.exec(plain);
  if (!spoken || plain === 'บ่าย') return null;
  const [, before = '', hour, unit = '', half, isHalfPast, minutes = '0', lastHalf] = spoken;
  if (before.startsWith('เที่ยง')) return within(12, isHalfPast ? 30 : Number(hour ?? 0));
  const hours = spokenHour(before, hour ? Number(hour) : undefined, unit, half ?? lastHalf);
  return within(hours, isHalfPast ? 30 : Number(minutes));
}

/** One time of day, in minutes after midnight. Null if the text is none. */
export function readTime(text: string): number | null {
  return minuteOf(plainTime(text));
}

const AFTER = String.raw`(?:ไม่ก่อน|หลัง(?:จาก)?|ตั้งแต่|ระหว่าง|not before|after|from|between|>=?|≥)`;
const BEFORE = String.raw`(?:ก่อน|ไม่เกิน|ภายใน|ถึง|not? (?:later than|after)|before|by|until|till|to|<=?|≤|-|~)`;
const SIDES = new RegExp(
  `^(${AFTER})? ?(.*?) ?(?:(เป็นต้นไป|onwards?)|(?:(?:แต่|และ|,|and|but) ?)?(${BEFORE}|และ|and) ?(.*))?$`,
);
const ANY_TIME = /^(-*|ทั้งวัน|ได้ทั้งวัน|ตลอดวัน|ไม่(กำหนด|ระบุ|จำกัด|มี)|any ?(time)?|all day|none|n\/a)$/;
/** In "1-3 pm" and "บ่าย 1-3" the one word holds for both times. */
function readRange(from: string, to: string): (number | null)[] {
  const latest = minuteOf(from.startsWith('บ่าย') && /^[1-6]/.test(to) ? `บ่าย ${to}` : to);
  const earliest = minuteOf(from);
  const isAfternoon = earliest !== null && latest !== null && /p\.?m|เย็น/.test(to);
  const isShared = isAfternoon && /^[\d:.]+$/.test(from) && earliest + NOON <= latest;
  return [isShared ? earliest + NOON : earliest, latest];
}

/**
 * A range such as 8.00-9.30, or one limit such as ก่อน 9 โมง. A time with no word beside it is the
 * side given as `bare`. Null if the text is none of these. The sides may be in the wrong order.
 */
export function readWindow(text: string, bare: keyof TypedWindow): TypedWindow | null {
  const plain = plainTime(text);
  if (ANY_TIME.test(plain)) return {};
  if (/^(เช้า|morning|am)$/.test(plain)) return { latest: NOON };
  if (/^(บ่าย|afternoon|pm)$/.test(plain)) return { earliest: NOON };

  const [, after, from = '', onwards, before, to = ''] = SIDES.exec(plain) ?? [];
  const [earliest, latest] = readRange(from, to);
  if ((from && earliest === null) || (to && latest === null) || !(from || to)) return null;
  if (earliest !== null && !(after || onwards || before)) return { [bare]: earliest };
  return { ...(earliest !== null && { earliest }), ...(latest !== null && { latest }) };
}

/** The same where a bare number is hours: 8, 8.5, 8:30, or 8.30 as a clock is written. */
export function readHours(text: string): number | null {
  const [, hours, parting = '.', rest = ''] =
    /^(\d\d?)(?:([.,:])(\d\d?)?)?$/.exec(plainText(text)) ?? [];
  if (hours === undefined) return readMinutes(text);
  const isClock = parting === ':' || (rest.length === 2 && Number(rest) < 60 && rest !== '25');
  return 60 * Number(hours) + (isClock ? Number(rest) : 60 * Number(`0.${rest}0`));
}

/** A length of time in minutes, from 10, 10 นาที, 0:10 or 1 ชม. Null if the text is none. */
export function readMinutes(text: string): number | null {
  const plain = plainText(text).toLowerCase().replace('ครึ่งชั่วโมง', '30').replace(',', '.');
  const clock = /^(\d\d?):([0-5]\d)(?::([0-5]\d))?$/.exec(plain);
  const spelt =
    /^(?:([\d.]+) ?(?:ชั่วโมง|ชม|hours?|hrs?|h)\.? ?)?(?:([\d.]+) ?(?:นาที|น|minutes?|mins?|m)?\.?)?$/;
  const parts = clock ?? (plain ? spelt.exec(plain) : null);
  if (!parts) return null;
  const [hours = 0, minutes = 0, seconds = 0] = parts.slice(1).map((part) => Number(part ?? 0));
  const total = 60 * hours + minutes + seconds / 60;
  return Number.isFinite(total) ? total : null;
}
