// The words of backups, recovery and the report for support.
import type { BackupKind, News } from '../contract/safety.ts';
import { catalogue } from './catalogue.ts';

const en = {
  backups: 'Backups',
  automatic:
    'Milkrun backs up by itself each day, on this computer. In case the computer is lost or breaks, also back up to a USB stick now and then.',
  lastAutomatic: 'Last automatic backup',
  lastOutside: 'Last backup of your own',
  never: 'None yet',
  backUp: 'Back up to a folder…',
  backUpTitle: 'Back up to a folder',
  folder: 'Folder',
  folderHint: 'Its whole path, such as E:\\ for a USB stick.',
  folderNeeded: 'Enter a folder.',
  backUpNow: 'Back up',
  backedUp: (path: string) => `The backup is saved and checked: ${path}`,

  restore: 'Restore…',
  restoreTitle: 'Restore a backup',
  restoreText:
    'All scenarios, plans, accepted days and settings go back to how they were at the time that you choose.',
  presentIsKept: 'The present data is kept as a backup first, so you can change your mind.',
  noBackups: 'There is no backup on this computer.',
  chooseFile: 'Choose a backup file…',
  chosenFile: 'Your file',
  restoreNow: 'Restore',
  kinds: {
    daily: 'Daily',
    'before-upgrade': 'Before an update of Milkrun',
    'before-restore': 'Before a restore',
    'before-damage': 'Last before the damage',
  } satisfies Record<BackupKind, string>,

  offer: (when: string) =>
    `The newest good backup is from ${when}. Changes made after that are not in it.`,
  noOffer: 'There is no good backup on this computer. You can choose one from a USB stick.',
  restoreOffer: 'Restore this backup',
  otherBackup: 'Choose a backup…',
  startEmpty: 'Start with no data',
  tryAgain: 'Try again',
  stillTheSame: 'The problem is still there.',

  support: 'Support',
  saveReport: 'Save a report for support',
  reportHolds:
    'The report is a text file that you can read. It holds the versions of Milkrun and of the system, the computer’s size, the names of folders and backups, how many schools and plans there are, and a log of starts and errors. It holds no names, addresses or phone numbers from your lists. Nothing is sent anywhere.',

  news: {
    'page-crashed':
      'The window stopped working and has been opened again. Your changes are safe. If a search was running, it was stopped.',
    restored: 'The backup has been restored.',
    'backup-failed': 'Today’s backup could not be made. Check that the disk is not full.',
  } satisfies Record<News, string>,
};

const th: typeof en = {
  backups: 'การสำรองข้อมูล',
  automatic:
    'Milkrun สำรองข้อมูลไว้ในเครื่องนี้ให้เองทุกวัน เผื่อเครื่องเสียหรือสูญหาย ควรสำรองลงแฟลชไดรฟ์เป็นครั้งคราวด้วย',
  lastAutomatic: 'สำรองอัตโนมัติครั้งล่าสุด',
  lastOutside: 'คุณสำรองเองครั้งล่าสุด',
  never: 'ยังไม่มี',
  backUp: 'สำรองไปยังโฟลเดอร์…',
  backUpTitle: 'สำรองไปยังโฟลเดอร์',
  folder: 'โฟลเดอร์',
  folderHint: 'ใส่ที่อยู่เต็ม เช่น E:\\ สำหรับแฟลชไดรฟ์',
  folderNeeded: 'โปรดใส่โฟลเดอร์',
  backUpNow: 'สำรองข้อมูล',
  backedUp: (path) => `สำรองและตรวจสอบข้อมูลแล้ว: ${path}`,

  restore: 'กู้คืนข้อมูล…',
  restoreTitle: 'กู้คืนจากข้อมูลสำรอง',
  restoreText: 'แฟ้มงาน แผน วันที่ยืนยันแล้ว และการตั้งค่าทั้งหมดจะกลับไปเป็นเหมือนเวลาที่เลือก',
  presentIsKept: 'ข้อมูลปัจจุบันจะถูกสำรองไว้ก่อน จึงเปลี่ยนใจได้ภายหลัง',
  noBackups: 'ไม่มีข้อมูลสำรองในเครื่องนี้',
  chooseFile: 'เลือกไฟล์สำรอง…',
  chosenFile: 'ไฟล์ที่เลือก',
  restoreNow: 'กู้คืน',
  kinds: {
    daily: 'ประจำวัน',
    'before-upgrade': 'ก่อนอัปเดต Milkrun',
    'before-restore': 'ก่อนกู้คืนข้อมูล',
    'before-damage': 'ล่าสุดก่อนไฟล์เสียหาย',
  },

  offer: (when) => `ข้อมูลสำรองล่าสุดที่ใช้ได้คือของ ${when} การแก้ไขหลังจากนั้นจะไม่รวมอยู่ด้วย`,
  noOffer: 'ไม่มีข้อมูลสำรองที่ใช้ได้ในเครื่องนี้ คุณเลือกไฟล์สำรองจากแฟลชไดรฟ์ได้',
  restoreOffer: 'กู้คืนจากข้อมูลสำรองนี้',
  otherBackup: 'เลือกข้อมูลสำรอง…',
  startEmpty: 'เริ่มใหม่โดยไม่มีข้อมูล',
  tryAgain: 'ลองอีกครั้ง',
  stillTheSame: 'ยังพบปัญหาเดิม',

  support: 'ขอความช่วยเหลือ',
  saveReport: 'บันทึกรายงานสำหรับผู้ดูแล',
  reportHolds:
    'รายงานเป็นไฟล์ข้อความที่คุณเปิดอ่านได้ มีรุ่นของ Milkrun และของระบบ สเปกเครื่อง ชื่อโฟลเดอร์และไฟล์สำรอง จำนวนโรงเรียนและแผน และบันทึกการเปิดใช้กับข้อผิดพลาด ไม่มีชื่อ ที่อยู่ หรือเบอร์โทรจากรายชื่อของคุณ และจะไม่ถูกส่งไปที่ใด',

  news: {
    'page-crashed':
      'หน้าต่างหยุดทำงานและเปิดขึ้นใหม่แล้ว การแก้ไขของคุณยังอยู่ครบ หากกำลังจัดเส้นทางอยู่ งานนั้นหยุดแล้ว',
    restored: 'กู้คืนข้อมูลแล้ว',
    'backup-failed': 'สำรองข้อมูลของวันนี้ไม่ได้ โปรดตรวจว่าดิสก์ยังไม่เต็ม',
  },
};

export const safetyWords = catalogue({ en, th });
