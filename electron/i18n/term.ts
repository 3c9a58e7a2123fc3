// The words of the calendar: the term, its holidays and how each day stands.
import type { Closing, DayStatus } from '../domain/calendar.ts';
import type { HolidayName, PublicHoliday } from '../domain/thai-holidays.ts';
import { catalogue } from './catalogue.ts';

const en = {
  term: 'The term',
  setTerm: 'Set the term',
  noTerm: 'Its dates are not set.',
  firstDay: 'First day of term',
  lastDay: 'Last day of term',
  weekdays: 'Working weekdays',
  workingDays: (count: number) => `${count} working ${count === 1 ? 'day' : 'days'}`,
  bothDates: 'Enter both dates, or neither.',
  overAYear: 'These dates are more than a year apart. Check the years.',
  oneWeekday: 'Tick at least one weekday.',
  calendarChanged: 'The calendar',

  statuses: {
    accepted: 'Accepted',
    short: 'Short',
    closed: 'Closed',
    'to-do': 'To do',
  } satisfies Record<DayStatus, string>,
  lacks: (count: string) => `${count} not delivered`,
  broughtAhead: 'Brought ahead',

  holidays: 'Holidays',
  noHolidays: 'None.',
  addHoliday: 'Add a holiday',
  reason: 'Reason',
  oneDay: 'Leave it blank for one day.',
  closeAll: 'Close every school',
  closeOn: (date: string) => `Close every school on ${date}`,
  closeFor: (holiday: string) => `Close every school for ${holiday}`,
  openAgain: (date: string) => `Open ${date} again`,
  suggested: 'Public holidays',
  suggestedHint: 'The cabinet adds and moves holidays every year. Check with your schools.',
  takeAll: 'Close on all',
  substitute: (holiday: string) => `Day off for ${holiday}`,
  holidayNames: {
    newYear: 'New Year’s Day',
    makhaBucha: 'Makha Bucha',
    chakri: 'Chakri Day',
    songkran: 'Songkran',
    coronation: 'Coronation Day',
    visakhaBucha: 'Visakha Bucha',
    queensBirthday: 'The Queen’s Birthday',
    kingsBirthday: 'The King’s Birthday',
    asalhaBucha: 'Asalha Bucha',
    buddhistLent: 'Buddhist Lent',
    mothersDay: 'Mother’s Day',
    bhumibolMemorial: 'King Bhumibol Memorial Day',
    chulalongkorn: 'Chulalongkorn Day',
    fathersDay: 'Father’s Day',
    constitution: 'Constitution Day',
    yearEnd: 'New Year’s Eve',
  } satisfies Record<HolidayName, string>,

  noDelivery: 'No delivery on this date',
  closings: {
    holiday: 'It is a holiday.',
    weekday: 'It is not a working weekday.',
    'outside-term': 'It is outside the term.',
  },
  goTo: (date: string) => `Go to ${date}`,
  openCalendar: 'Open the calendar',
  deliverAnyway: 'Deliver anyway',
};

const th: typeof en = {
  term: 'ภาคเรียน',
  setTerm: 'กำหนดภาคเรียน',
  noTerm: 'ยังไม่ได้กำหนดวันเปิดและปิดภาคเรียน',
  firstDay: 'วันเปิดภาคเรียน',
  lastDay: 'วันเรียนวันสุดท้าย',
  weekdays: 'วันทำการ',
  workingDays: (count) => `${count} วันทำการ`,
  bothDates: 'โปรดใส่ทั้งสองวัน หรือเว้นว่างทั้งคู่',
  overAYear: 'สองวันนี้ห่างกันเกินหนึ่งปี โปรดตรวจปี พ.ศ.',
  oneWeekday: 'โปรดเลือกอย่างน้อยหนึ่งวัน',
  calendarChanged: 'ปฏิทิน',

  statuses: { accepted: 'ยืนยันแล้ว', short: 'ส่งไม่ครบ', closed: 'หยุด', 'to-do': 'รอจัดแผน' },
  lacks: (count) => `ขาด ${count}`,
  broughtAhead: 'ส่งล่วงหน้าแล้ว',

  holidays: 'วันหยุด',
  noHolidays: 'ไม่มี',
  addHoliday: 'เพิ่มวันหยุด',
  reason: 'หยุดเนื่องจาก',
  oneDay: 'หยุดวันเดียวให้เว้นว่าง',
  closeAll: 'งดส่งทุกโรงเรียน',
  closeOn: (date) => `งดส่งทุกโรงเรียนวันที่ ${date}`,
  closeFor: (holiday) => `งดส่งทุกโรงเรียนใน${holiday}`,
  openAgain: (date) => `ยกเลิกวันหยุด ${date}`,
  suggested: 'วันหยุดราชการ',
  suggestedHint: 'คณะรัฐมนตรีอาจประกาศเพิ่มหรือเลื่อนวันหยุด โปรดตรวจสอบกับโรงเรียน',
  takeAll: 'หยุดตามนี้ทั้งหมด',
  substitute: (holiday) => `วันหยุดชดเชย${holiday}`,
  holidayNames: {
    newYear: 'วันขึ้นปีใหม่',
    makhaBucha: 'วันมาฆบูชา',
    chakri: 'วันจักรี',
    songkran: 'วันสงกรานต์',
    coronation: 'วันฉัตรมงคล',
    visakhaBucha: 'วันวิสาขบูชา',
    queensBirthday: 'วันเฉลิมพระชนมพรรษาพระราชินี',
    kingsBirthday: 'วันเฉลิมพระชนมพรรษา ร.10',
    asalhaBucha: 'วันอาสาฬหบูชา',
    buddhistLent: 'วันเข้าพรรษา',
    mothersDay: 'วันแม่แห่งชาติ',
    bhumibolMemorial: 'วันนวมินทรมหาราช',
    chulalongkorn: 'วันปิยมหาราช',
    fathersDay: 'วันพ่อแห่งชาติ',
    constitution: 'วันรัฐธรรมนูญ',
    yearEnd: 'วันสิ้นปี',
  },

  noDelivery: 'วันที่เลือกไม่มีการส่งนม',
  closings: { holiday: 'เป็นวันหยุด', weekday: 'ไม่ใช่วันทำการ', 'outside-term': 'อยู่นอกภาคเรียน' },
  goTo: (date) => `ไป${date}`,
  openCalendar: 'เปิดปฏิทิน',
  deliverAnyway: 'ส่งเป็นกรณีพิเศษ',
};

export const termWords = catalogue({ en, th });

export function nameHoliday({ name, isSubstitute }: PublicHoliday): string {
  const own = termWords.holidayNames[name];
  return isSubstitute ? termWords.substitute(own) : own;
}

export function describeClosing(closing: Closing): string {
  return (closing.code === 'holiday' && closing.reason) || termWords.closings[closing.code];
}
