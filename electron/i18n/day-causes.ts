// Why a day cannot be served, and the remedies that hold for that date alone.
import { catalogue } from './catalogue.ts';
import { formatNumber, formatQuantity } from './format.ts';

const en = {
  noTrucks: 'Every truck is out.',
  short: (demand: number, capacity: number, trips: number) =>
    `The schools need ${formatQuantity(demand)}, but the trucks that can leave carry ${formatNumber(capacity)}${trips > 1 ? ` in ${trips} trips each` : ''}: ${formatNumber(demand - capacity)} short.`,
  noPacking: 'The total fits, but no way was found to share whole orders among the trucks.',
  noFit: (rules: string) => `No way was found to serve every school and keep to ${rules}.`,

  allowTrips: (trips: number) => `Allow ${trips} trips today`,
  split: 'Split large orders today',
  allowUntil: (clock: string) => `Allow until ${clock} today`,
  dropTimes: 'Drop its times today',
  dropAllTimes: 'Drop the times of those left over',
  anyTruck: 'Allow any truck today',
  lengthenShift: (duration: string) => `Allow ${duration} more today`,
  freePins: 'Lift the pins today',

  tripsAllowed: (trips: number) => `Up to ${trips} trips`,
  splitAllowed: 'Large orders are split',
  shiftLengthened: (duration: string) => `Shift longer by ${duration}`,
  takesAnyTruck: (school: string) => `${school}: any truck`,
  isFreed: (truck: string) => `${truck}: no pins`,
};

const th: typeof en = {
  noTrucks: 'งดใช้รถทุกคัน',
  short: (demand, capacity, trips) =>
    `โรงเรียนต้องการ ${formatQuantity(demand)} แต่รถที่ออกได้ขนได้ ${formatNumber(capacity)}${trips > 1 ? ` เมื่อวิ่งคันละ ${trips} เที่ยว` : ''} ขาดอยู่ ${formatNumber(demand - capacity)}`,
  noPacking: 'ยอดรวมไม่เกินความจุ แต่ไม่พบวิธีจัดทุกโรงเรียนลงรถโดยไม่แบ่งส่ง',
  noFit: (rules) => `ไม่พบวิธีส่งให้ครบทุกโรงเรียนภายใต้${rules}`,

  allowTrips: (trips) => `ให้วิ่งได้ ${trips} เที่ยวเฉพาะวันที่เลือก`,
  split: 'ให้แบ่งส่งได้เฉพาะวันที่เลือก',
  allowUntil: (clock) => `ให้ส่งได้ถึง ${clock} เฉพาะวันที่เลือก`,
  dropTimes: 'ไม่กำหนดเวลาเฉพาะวันที่เลือก',
  dropAllTimes: 'ไม่กำหนดเวลาของโรงเรียนที่ตกค้าง',
  anyTruck: 'ให้รถคันใดส่งก็ได้เฉพาะวันที่เลือก',
  lengthenShift: (duration) => `เพิ่มเวลาทำงาน ${duration} เฉพาะวันที่เลือก`,
  freePins: 'งดใช้รถประจำเฉพาะวันที่เลือก',

  tripsAllowed: (trips) => `วิ่งได้ถึง ${trips} เที่ยว`,
  splitAllowed: 'แบ่งส่งได้',
  shiftLengthened: (duration) => `เพิ่มเวลาทำงาน ${duration}`,
  takesAnyTruck: (school) => `${school}: รถคันใดก็ได้`,
  isFreed: (truck) => `${truck}: ไม่ต้องส่งโรงเรียนประจำ`,
};

export const dayCauseWords = catalogue({ en, th });
