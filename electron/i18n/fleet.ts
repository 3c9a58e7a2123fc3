// The words of the fleet editor, and of times, shares and costs wherever they show.
import type { Language, Truck } from '../contract/records.ts';
import { catalogue } from './catalogue.ts';
import { common } from './common.ts';
import { formatDuration, formatNumber, unitName } from './format.ts';
import { locale } from './locale.ts';

const en = {
  open: 'Fleet',
  title: 'The fleet',
  storedAtOnce: 'Each change is stored at once. Ctrl+Z undoes it.',
  trucks: 'Trucks',
  name: 'Truck name',
  plate: 'Plate',
  crew: 'Crew',
  capacity: () => `Holds (${unitName()})`,
  ofTruck: (field: string, number: number) => `${field}, truck ${number}`,
  addTruck: 'Add a truck',
  removeTruck: (number: number) => `Remove truck ${number}`,
  mixed: (least: number, most: number) => `${formatNumber(least)}–${formatNumber(most)}`,

  pins: 'Pins and locked routes',
  pinsHint:
    'A pinned school always goes with its truck, in any order. To lock a whole route, edit a plan by hand.',
  pinSchool: 'School to pin',
  chooseSchool: 'Choose a school',
  pinTruck: 'To truck',
  pin: 'Pin',
  unpin: (school: string) => `Take the pin off ${school}`,
  lockedRoute: 'Locked route',
  unlock: 'Unlock',
  pinCount: (count: number) => `${formatNumber(count)} pinned`,
  takeOffPin: 'Take off the pin',
  openFleet: 'Open the fleet',
  useDefaultEngine: 'Use the default engine',

  fairness: 'What is fair',
  byLoad: () => `Each crew carries as many ${unitName()}`,
  byShare: 'Each truck is as full, for its size',

  times: 'Times',
  useTimes: 'Work out arrival times',
  start: 'Trucks leave at',
  badClock: 'Enter a time such as 06:30.',
  speed: 'Average speed (km/h)',
  stopMinutes: 'Minutes per stop',
  unitMinutes: () => `Minutes per 100 ${unitName()}`,
  shift: 'Longest shift (hours)',
  noShift: 'Blank: no limit',
  shiftEnds: (duration: string, clock: string) => `${duration}: back by ${clock}`,
  backAt: (clock: string) => `back ${clock}`,

  costs: 'Costs',
  perKm: 'Baht per km',
  perTruckDay: 'Baht per truck-day',
  baht: (amount: string) => `${amount} baht`,

  ofCapacity: (percent: string) => `${percent} of capacity`,
  shareGapMeaning: 'The fullest truck less the emptiest, in percent of each one’s capacity',
  briefShareGap: (percent: string) => `Gap ${percent}`,
  shareGap: 'Gap between trucks',
  shareGapColumn: 'Gap (% of capacity)',
  shareTradeOff: (km: string, from: string, to: string) =>
    `${km} more cuts the gap between the fullest truck and the emptiest from ${from} to ${to}.`,
  shareEvensOut: (km: string, gap: string) =>
    `${km} more fills the trucks more evenly, with a gap of ${gap}.`,
  shareLimitBefore: 'No truck is more than',
  shareLimitAfter: '% of capacity fuller than another',
  shareAxis: 'Load SD (% full)',
  shareSpread: (spread: string) => `Trucks are typically ${spread}% of capacity from the average`,
  otherFairness: (letters: string) => `Not drawn, as fairness is measured another way: ${letters}`,

  eta: 'Due',
  outAndBack: 'Leaves – back (planned)',
  breaksRules: 'This plan breaks a rule',
  byHand: 'Edited by hand',
};

const th: typeof en = {
  open: 'รถและทีม',
  title: 'รถและทีม',
  storedAtOnce: 'ทุกการแก้ไขบันทึกทันที กด Ctrl+Z เพื่อเลิกทำ',
  trucks: 'รถ',
  name: 'ชื่อรถ',
  plate: 'ทะเบียน',
  crew: 'ทีม',
  capacity: () => `ความจุ (${unitName()})`,
  ofTruck: (field, number) => `${field} รถคันที่ ${number}`,
  addTruck: 'เพิ่มรถ',
  removeTruck: (number) => `นำรถคันที่ ${number} ออก`,
  mixed: en.mixed,

  pins: 'รถประจำและเส้นทางที่ล็อก',
  pinsHint:
    'โรงเรียนที่มีรถประจำจะได้นมจากรถคันนั้นเสมอ โดยไม่กำหนดลำดับ หากต้องการล็อกทั้งเส้นทาง ให้ใช้ “แก้แผนเอง” ในหน้าจัดแผน',
  pinSchool: 'โรงเรียนที่จะกำหนดรถประจำ',
  chooseSchool: 'เลือกโรงเรียน',
  pinTruck: 'รถประจำ',
  pin: 'กำหนด',
  unpin: (school) => `ยกเลิกรถประจำของ ${school}`,
  lockedRoute: 'ล็อกเส้นทาง',
  unlock: 'ปลดล็อก',
  pinCount: (count) => `มีรถประจำ ${formatNumber(count)} แห่ง`,
  takeOffPin: 'ยกเลิกรถประจำ',
  openFleet: 'เปิดรถและทีม',
  useDefaultEngine: 'ใช้วิธีมาตรฐาน',

  fairness: 'แบ่งงานให้เท่ากันโดยดูจาก',
  byLoad: () => `ทุกทีมยกจำนวน${unitName()}เท่ากัน`,
  byShare: 'รถทุกคันเต็มเท่ากัน เมื่อเทียบกับความจุ',

  times: 'เวลา',
  useTimes: 'คำนวณเวลาถึงโรงเรียน',
  start: 'เวลารถออก',
  badClock: 'โปรดใส่เวลา เช่น 06:30',
  speed: 'ความเร็วเฉลี่ย (กม./ชม.)',
  stopMinutes: 'นาทีต่อจุดส่ง',
  unitMinutes: () => `นาทีต่อ 100 ${unitName()}`,
  shift: 'เวลาทำงานสูงสุด (ชม.)',
  noShift: 'เว้นว่าง: ไม่จำกัด',
  shiftEnds: (duration, clock) => `${duration} กลับถึงภายใน ${clock}`,
  backAt: (clock) => `กลับ ${clock}`,

  costs: 'ค่าใช้จ่าย',
  perKm: 'บาทต่อ กม.',
  perTruckDay: 'บาทต่อคันต่อวัน',
  baht: (amount) => `${amount} บาท`,

  ofCapacity: (percent) => `${percent} ของความจุ`,
  shareGapMeaning: 'ร้อยละของความจุของคันที่เต็มที่สุด ลบด้วยของคันที่ว่างที่สุด',
  briefShareGap: (percent) => `ส่วนต่าง ${percent}`,
  shareGap: 'ส่วนต่างระหว่างรถ',
  shareGapColumn: 'ส่วนต่าง (% ของความจุ)',
  shareTradeOff: (km, from, to) =>
    `วิ่งเพิ่ม ${km} จะลดส่วนต่างระหว่างคันที่เต็มที่สุดกับว่างที่สุดจาก ${from} เหลือ ${to}`,
  shareEvensOut: (km, gap) => `วิ่งเพิ่ม ${km} จะทำให้รถเต็มใกล้เคียงกันขึ้น โดยมีส่วนต่าง ${gap}`,
  shareLimitBefore: 'รถแต่ละคันเต็มต่างกันไม่เกิน',
  shareLimitAfter: '% ของความจุ',
  shareAxis: 'SD (% ความจุ)',
  shareSpread: (spread) => `รถเต็มห่างจากค่าเฉลี่ยราว ${spread}% ของความจุ`,
  otherFairness: (letters) => `ไม่แสดงแผน ${letters} เพราะเทียบงานคนละแบบ`,

  eta: 'ถึงประมาณ',
  outAndBack: 'ออก – กลับ (ตามแผน)',
  breaksRules: 'แผนนี้ผิดเงื่อนไข',
  byHand: 'แก้เอง',
};

export const fleetWords = catalogue({ en, th });

/** "Truck 3", or "Truck 3 (Blue Isuzu)". The number always shows: maps and sheets go by it. */
export function truckTitle(
  index: number,
  { name }: Pick<Truck, 'name'>,
  language: Language,
): string {
  const numbered = common[language].truckNumber(index + 1);
  return name ? `${numbered} (${name})` : numbered;
}

export function nameTruck(index: number, truck: Pick<Truck, 'name'>): string {
  return truckTitle(index, truck, locale.language);
}

export function formatMinutes(minutes: number): string {
  return formatDuration(minutes, locale.language);
}

/** Satang show only where whole baht would hide the amount. */
export function formatBaht(amount: number): string {
  return fleetWords.baht(formatNumber(amount, amount > 0 && amount < 1 ? 2 : 0));
}
