// The words of "How many trucks?".
import { catalogue } from './catalogue.ts';

const en = {
  title: 'How many trucks?',
  from: 'From',
  to: 'To',
  compare: 'Compare',
  badRange: (most: number) => `Give the smaller number first, and at most ${most} sizes.`,
  rule: 'A smaller fleet leaves out the last trucks, with their pins. An added truck is like the last one.',
  chart: 'The plans of each fleet size',
  nothingYet: 'Each size’s plans appear here as they are found.',
  fleet: 'Fleet',
  now: 'Now',
  cheapest: 'Cheapest',
  waiting: 'Waiting…',
  notSearched: 'Not searched.',
  impossible: 'Impossible',
  noneYet: 'None found yet',
  perDay: (baht: string) => `${baht} a day`,
};

const th: typeof en = {
  title: 'ใช้รถกี่คันดี',
  from: 'ตั้งแต่',
  to: 'ถึง',
  compare: 'เปรียบเทียบ',
  badRange: (most) => `โปรดใส่จำนวนที่น้อยกว่าก่อน และเทียบได้ไม่เกิน ${most} ขนาด`,
  rule: 'เมื่อลดรถ จะตัดคันท้าย ๆ ออกและยกเลิกโรงเรียนประจำของคันนั้น รถที่เพิ่มจะเหมือนคันสุดท้าย',
  chart: 'แผนของจำนวนรถแต่ละแบบ',
  nothingYet: 'แผนของจำนวนรถแต่ละแบบจะแสดงที่นี่เมื่อคำนวณเสร็จ',
  fleet: 'จำนวนรถ',
  now: 'ปัจจุบัน',
  cheapest: 'ถูกที่สุด',
  waiting: 'รอคำนวณ…',
  notSearched: 'ยังไม่ได้คำนวณ',
  impossible: 'จัดไม่ได้',
  noneYet: 'ยังไม่พบแผน',
  perDay: (baht) => `วันละ ${baht}`,
};

export const sizeWords = catalogue({ en, th });
