import { expect, test } from 'vitest';
import { readHours, readMinutes, readTime, readWindow } from './time.ts';

const at = (hours: number, minutes = 0) => 60 * hours + minutes;

test.each([
  [at(9), ['9', '9.00', '09:00 น.', '๙.๐๐น', '0900', '900', '9:00:00', '9 AM', '0.375', '9 โมง']],
  [at(9), ['เก้าโมงเช้า', 'สามโมงเช้า', '9 นาฬิกา', 'เวลา 9.00 น.', '2026-12-24 09:00']],
  [at(9, 30), ['9.30', '9.3', '9,30', '9 โมงครึ่ง', '9 โมง 30 นาที', 'เก้าโมงสามสิบ', '0.395833333']],
  [at(11, 15), ['สิบเอ็ดโมงสิบห้า', '11.15 a.m.']],
  [at(12), ['เที่ยง', 'เที่ยงวัน', 'noon', '12 pm', '0.5']],
  [at(12, 30), ['เที่ยงครึ่ง']],
  [at(13), ['บ่ายโมง', 'บ่าย 1', '1 pm', '13.00']],
  [at(14, 30), ['บ่ายสองครึ่ง', 'บ่าย 2 โมงครึ่ง', '2:30 PM']],
  [at(16), ['4 โมงเย็น', 'บ่ายสี่']],
  [at(5, 30), ['ตีห้าครึ่ง']],
  [at(20), ['สองทุ่ม']],
  [null, ['', '25.00', '9.75', 'สาย', '2 โมง', '8.00-9.00', '-9', 'ตี 9', 'ครึ่ง']],
])('%s minutes after midnight is read from %j', (minute, texts) => {
  expect(texts.map(readTime)).toEqual(texts.map(() => minute));
});

test.each([
  [
    { earliest: at(8), latest: at(9, 30) },
    ['8.00-9.30', '08:00 – 09:30 น.', '8 โมงถึง 9 โมงครึ่ง', 'หลัง 8.00 แต่ก่อน 9.30', '8 to 9:30'],
  ],
  [{ earliest: at(8), latest: at(9) }, ['8-9 โมง', 'ระหว่าง 8.00 และ 9.00 น.', 'between 8 and 9']],
  [{ earliest: at(13), latest: at(15) }, ['1-3 pm', 'บ่ายโมง-3 โมง', 'บ่ายโมงถึงบ่ายสาม']],
  [{ earliest: at(11), latest: at(13) }, ['11-1 pm']],
  [{ latest: at(9) }, ['ก่อน 9 โมง', 'ส่งก่อน 9.00 น.', 'ไม่เกิน 09:00', 'by 9am', '<9', '-9.00']],
  [{ latest: at(12) }, ['ก่อนเที่ยง', 'ช่วงเช้า', 'not after noon']],
  [
    { earliest: at(13) },
    ['หลังบ่ายโมง', '13.00 เป็นต้นไป', 'not before 1 pm', 'ไม่ก่อน 13.00', '13.00-'],
  ],
  [{}, ['', '-', 'ทั้งวัน', 'any time']],
  [null, ['ก่อน', 'ก่อนเข้าแถว', '8.00-สาย', '8-9, 13-14']],
])('the window %j is read from %j', (window, texts) => {
  expect(texts.map((text) => readWindow(text, 'latest'))).toEqual(texts.map(() => window));
});

test('a bare time is the side that its column names', () => {
  expect(readWindow('9.00', 'earliest')).toEqual({ earliest: at(9) });
  expect(readWindow('9.00', 'latest')).toEqual({ latest: at(9) });
});

test.each([
  [10, ['10', '๑๐ นาที', '10 min', '0:10', '00:10:00']],
  [90, ['1 ชม. 30 นาที', '1.5 h', '1:30']],
  [30, ['ครึ่งชั่วโมง']],
  [null, ['', 'นาน', '-5', '1.2.3']],
])('%s minutes are read from %j', (minutes, texts) => {
  expect(texts.map(readMinutes)).toEqual(texts.map(() => minutes));
});

test.each([
  ['8', 480],
  ['7:30', 450],
  ['7.30', 450],
  ['7.5', 450],
  ['7,25', 435],
  ['๘', 480],
  ['6 ชม. 15 นาที', 375],
  ['soon', null],
])('%s hours are %s minutes', (text, minutes) => expect(readHours(text)).toBe(minutes));
