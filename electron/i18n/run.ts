// The words of the term-break run.
import { catalogue } from './catalogue.ts';

const days = (count: number): string => `working ${count === 1 ? 'day' : 'days'}`;

const en = {
  title: 'Term-break run',
  brief: 'Break run',
  hint: 'The milk that pupils take home for the break, in one run of full loads.',
  dailyMilk: 'Daily milk',
  whichMilk: 'Which milk',
  plan: 'Plan the term-break run',

  milkDays: 'Days of milk',
  unit: 'Unit',
  cartons: 'cartons',
  unitNeeded: 'Name the unit, such as cartons.',
  packSize: 'In one case',
  eachHolds: (unit: string) => `Each truck holds (${unit})`,
  unequal: 'The trucks hold different amounts',
  start: 'Trucks leave at',
  hours: 'Working hours a day',
  reload: 'Minutes to reload',
  firstDate: 'First date',
  lastDate: 'Last date',
  lastDateHint: 'Usually seven working days before the term ends.',
  ownRules:
    'Pins, allowed trucks and depots hold. The schools’ weekdays and times for daily milk do not.',
  total: (quantity: string) => `${quantity} in all`,
  method:
    'Milkrun fills the trucks, splits orders, and sends trucks out several times a day, over as few working days as it can.',
  find: 'Plan the run',
  planning: 'Planning…',

  takes: (count: number, last: string) => `It takes ${count} ${days(count)}, and ends on ${last}.`,
  needsMore: (count: number, trucks: number | null) =>
    `That misses the last date. It needs ${count} more ${days(count)}${trucks ? `, or about ${trucks} more ${trucks === 1 ? 'truck' : 'trucks'}` : ''}.`,
  crewLoads: (least: string, most: string) => `Each crew unloads ${least} to ${most}`,
  longest: 'Longest day',
  use: 'Put it on the calendar',
  useLate: 'Put it on the calendar, though late',

  progress: (delivered: string, all: string) => `${delivered} of ${all} delivered`,
  endsLate: (end: string, due: string) => `It now ends on ${end}, after the last date of ${due}.`,
  openDay: (date: string) => `Open ${date}`,
  asPlanned: 'As planned',
  movesOn: 'What is not delivered moves on to the run’s next day.',
  end: 'End the run',
  endTitle: 'Delete the run’s remaining days?',
  endText: 'The days that are accepted stay in the reports. The others leave the calendar.',
};

const th: typeof en = {
  title: 'นมช่วงปิดภาคเรียน',
  brief: 'นมปิดเทอม',
  hint: 'นมที่นักเรียนรับกลับบ้านช่วงปิดภาคเรียน ส่งรอบเดียวแบบเต็มคันรถ',
  dailyMilk: 'นมประจำวัน',
  whichMilk: 'ประเภทนม',
  plan: 'จัดแผนส่งนมปิดภาคเรียน',

  milkDays: 'ส่งนมสำหรับกี่วัน',
  unit: 'หน่วยนับ',
  cartons: 'กล่อง',
  unitNeeded: 'โปรดใส่หน่วยนับ เช่น กล่อง',
  packSize: 'จำนวนต่อลัง',
  eachHolds: (unit) => `รถบรรทุกได้คันละ (${unit})`,
  unequal: 'รถแต่ละคันบรรทุกได้ไม่เท่ากัน',
  start: 'ออกรถเวลา',
  hours: 'ทำงานวันละ (ชั่วโมง)',
  reload: 'ขึ้นของเที่ยวใหม่ (นาที)',
  firstDate: 'เริ่มส่งวันที่',
  lastDate: 'ต้องส่งครบภายในวันที่',
  lastDateHint: 'ปกติคือ 7 วันทำการก่อนปิดภาคเรียน',
  ownRules: 'ยังใช้รถประจำโรงเรียน รถที่เข้าได้ และคลังตามเดิม แต่ไม่ใช้วันและเวลารับนมประจำวันของโรงเรียน',
  total: (quantity) => `รวมทั้งสิ้น ${quantity}`,
  method: 'Milkrun จะจัดให้รถเต็มคัน แบ่งส่ง และวิ่งวันละหลายเที่ยว เพื่อให้ใช้วันทำการน้อยที่สุด',
  find: 'จัดเส้นทาง',
  planning: 'กำลังจัดเส้นทาง…',

  takes: (count, last) => `ใช้ ${count} วันทำการ ส่งครบวันที่ ${last}`,
  needsMore: (count, trucks) =>
    `ซึ่งไม่ทันกำหนด ต้องเพิ่มอีก ${count} วันทำการ${trucks ? ` หรือเพิ่มรถราว ${trucks} คัน` : ''}`,
  crewLoads: (least, most) => `แต่ละทีมขน ${least} ถึง ${most}`,
  longest: 'ทำงานนานสุด',
  use: 'ลงปฏิทิน',
  useLate: 'ลงปฏิทินทั้งที่ไม่ทันกำหนด',

  progress: (delivered, all) => `ส่งแล้ว ${delivered} จาก ${all}`,
  endsLate: (end, due) => `จะส่งครบวันที่ ${end} ซึ่งเลยกำหนด ${due}`,
  openDay: (date) => `เปิดวันที่ ${date}`,
  asPlanned: 'ตามแผน',
  movesOn: 'ยอดที่ส่งไม่ครบจะยกไปวันส่งถัดไป',
  end: 'ยกเลิกวันที่เหลือ',
  endTitle: 'ลบวันส่งที่เหลือหรือไม่',
  endText: 'วันที่ยืนยันแล้วยังอยู่ในรายงาน ส่วนวันที่เหลือจะหายไปจากปฏิทิน',
};

export const runWords = catalogue({ en, th });
