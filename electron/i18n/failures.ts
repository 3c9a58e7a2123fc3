// Each failure in English and Thai: what happened, then what to do.
import type { Failure } from '../contract/failures.ts';
import { catalogue, describer, type Wording } from './catalogue.ts';
import { figure } from './labels.ts';
import { describeProblem } from './problems.ts';

const things = catalogue({
  en: {
    scenario: 'scenario',
    front: 'search result',
    plan: 'saved plan',
    backup: 'backup',
    day: 'accepted day',
  },
  th: {
    scenario: 'แฟ้มงาน',
    front: 'ผลการจัดเส้นทาง',
    plan: 'แผน',
    backup: 'ข้อมูลสำรอง',
    day: 'วันที่ยืนยันแผน',
  },
});

const en: Wording<Failure> = {
  'invalid-call': (f) => `That value cannot be used, so nothing was changed. (${f.detail})`,
  'not-found': (f) => `That ${things.en[f.what]} no longer exists.`,
  'day-changed': () =>
    'This day has changed in the meantime, so nothing was stored. Look it over again.',
  unplannable: (f) => f.problems.map((problem) => describeProblem(problem, 'en')).join('\n'),
  'too-many-schools': (f) =>
    `A scenario holds at most ${figure(f.limit)} schools. Split the list in two.`,
  'file-too-large': (f) => `The file is larger than ${f.limitMb} MB, the most that Milkrun reads.`,
  'file-not-saved': (f) =>
    `${f.path} could not be saved. Close it if another program has it open, or choose another folder. (${f.detail})`,
  'file-held': (f) =>
    `Another program is using ${f.path}. Close the file if you have it open. If not, it may be an antivirus or OneDrive: wait a minute, then try again.`,
  storage: (f) =>
    `Milkrun could not use its data file, so nothing was changed. Check that the disk is not full, then try again. (${f.detail})`,
  'disk-full': () =>
    'The disk is full, so nothing was changed. Delete files that you do not need, then try again.',
  'data-closed': () => 'The data is not open just now, so nothing was changed.',
  'bad-backup': () =>
    'That file is damaged or is not a Milkrun backup, so nothing was changed. Choose another.',
  'newer-backup': () =>
    'That backup was made by a newer Milkrun, so nothing was changed. Install the latest version first.',
  'no-such-folder': (f) =>
    `There is no folder ${f.path}. Give its whole path, and check that the stick is plugged in.`,
  'backup-not-saved': (f) =>
    `The backup could not be saved in ${f.path}. Check that there is room, or choose another folder. (${f.detail})`,
  'search-broke': (f) => `The search broke off. Your data is safe: search again. (${f.detail})`,
  disconnected: () =>
    'This page has lost touch with Milkrun. Start Milkrun again and open the address that it prints.',
  unexpected: (f) => `Something went wrong. Try again, or restart Milkrun. (${f.detail})`,
};

const th: Wording<Failure> = {
  'invalid-call': (f) => `ใช้ค่านี้ไม่ได้ ข้อมูลจึงยังเหมือนเดิม (${f.detail})`,
  'not-found': (f) => `ไม่มี${things.th[f.what]}นี้แล้ว`,
  'day-changed': () => 'ข้อมูลของวันที่เลือกเปลี่ยนไปแล้ว จึงยังไม่ได้บันทึก โปรดตรวจดูอีกครั้ง',
  unplannable: (f) => f.problems.map((problem) => describeProblem(problem, 'th')).join('\n'),
  'too-many-schools': (f) =>
    `หนึ่งแฟ้มงานมีโรงเรียนได้ไม่เกิน ${figure(f.limit)} แห่ง โปรดแบ่งรายชื่อเป็นสองแฟ้ม`,
  'file-too-large': (f) => `ไฟล์มีขนาดเกิน ${f.limitMb} MB ซึ่งเป็นขนาดสูงสุดที่ Milkrun อ่านได้`,
  'file-not-saved': (f) =>
    `บันทึก ${f.path} ไม่ได้ หากเปิดไฟล์นี้อยู่ในโปรแกรมอื่นโปรดปิดก่อน หรือเลือกโฟลเดอร์อื่น (${f.detail})`,
  'file-held': (f) =>
    `โปรแกรมอื่นกำลังใช้ ${f.path} หากเปิดไฟล์นี้อยู่โปรดปิดก่อน หากไม่ได้เปิด อาจเป็นโปรแกรมป้องกันไวรัสหรือ OneDrive โปรดรอสักครู่แล้วลองอีกครั้ง`,
  storage: (f) =>
    `Milkrun ใช้ไฟล์ข้อมูลไม่ได้ ข้อมูลจึงยังเหมือนเดิม โปรดตรวจว่าดิสก์ยังไม่เต็ม แล้วลองอีกครั้ง (${f.detail})`,
  'disk-full': () => 'ดิสก์เต็ม ข้อมูลจึงยังเหมือนเดิม โปรดลบไฟล์ที่ไม่ใช้แล้ว จากนั้นลองอีกครั้ง',
  'data-closed': () => 'ขณะนี้ยังไม่ได้เปิดข้อมูล ข้อมูลจึงยังเหมือนเดิม',
  'bad-backup': () => 'ไฟล์นี้เสียหายหรือไม่ใช่ข้อมูลสำรองของ Milkrun ข้อมูลจึงยังเหมือนเดิม โปรดเลือกไฟล์อื่น',
  'newer-backup': () => 'ข้อมูลสำรองนี้มาจาก Milkrun รุ่นที่ใหม่กว่า ข้อมูลจึงยังเหมือนเดิม โปรดติดตั้งรุ่นล่าสุดก่อน',
  'no-such-folder': (f) => `ไม่พบโฟลเดอร์ ${f.path} โปรดใส่ที่อยู่เต็มของโฟลเดอร์ และตรวจว่าเสียบแฟลชไดรฟ์แล้ว`,
  'backup-not-saved': (f) =>
    `สำรองข้อมูลไปที่ ${f.path} ไม่ได้ โปรดตรวจว่ายังมีที่ว่าง หรือเลือกโฟลเดอร์อื่น (${f.detail})`,
  'search-broke': (f) => `การจัดเส้นทางหยุดกลางคัน ข้อมูลยังอยู่ครบ โปรดลองอีกครั้ง (${f.detail})`,
  disconnected: () => 'หน้านี้ติดต่อ Milkrun ไม่ได้ โปรดเปิด Milkrun ใหม่ แล้วเข้าที่อยู่ที่แสดงขึ้น',
  unexpected: (f) => `เกิดข้อผิดพลาด โปรดลองอีกครั้ง หรือปิดแล้วเปิด Milkrun ใหม่ (${f.detail})`,
};

export const describeFailure = describer<Failure>({ en, th });
