// The words of the Compare screen.
import { catalogue } from './catalogue.ts';
import { formatNumber, unitName } from './format.ts';

const en = {
  emptyTitle: 'No saved plans yet',
  emptyText:
    'Save two or three plans, from this scenario or from others, and see them side by side.',
  needSecondTitle: 'Save one more plan to compare',
  needSecondText: 'Pick another plan, or duplicate the scenario, change something and plan that.',
  plan: (letter: string) => `Plan ${letter}`,
  actions: (letter: string) => `More for plan ${letter}`,
  addThird: 'Add a third plan',
  takeOut: 'Take out of the comparison',
  renamePlan: 'Rename the plan',
  deletePlan: 'Delete the plan',
  deleteTitle: (name: string) => `Delete “${name}”?`,
  deleteText: 'The saved plan is deleted. This cannot be undone.',
  outOfDateText: 'Its scenario has changed since. The plan still shows and prints as it was saved.',
  gap: () => `Gap (${unitName()})`,
  load: 'Load',
  km: 'km',
  distance: 'Distance (km)',
  trucks: 'Trucks',
  schools: 'Schools',
  baht: 'Cost (baht)',
  longestDay: 'Longest day (h)',
  fronts: 'Each plan among its alternatives',
  perTruck: 'Truck by truck',
  schoolsDiffer: (count: number) =>
    `These plans do not serve the same schools, so their figures cannot be held against each other. ${formatNumber(count)} ${count === 1 ? 'school is' : 'schools are'} in only some of them.`,
  ifSwapped: (count: number) =>
    `If trucks swapped whole routes, ${formatNumber(count)} would change.`,
  changes: (count: number) => `Schools that change truck (${formatNumber(count)})`,
  noChanges: 'Every school stays with the same truck.',
  ring: 'Ring them on the maps',
  absent: 'Not in this plan',
};

const th: typeof en = {
  emptyTitle: 'ยังไม่ได้บันทึกแผน',
  emptyText: 'บันทึกแผนสองหรือสามแผน จากแฟ้มงานนี้หรือแฟ้มอื่น แล้วนำมาดูเทียบกัน',
  needSecondTitle: 'บันทึกอีกหนึ่งแผนเพื่อเปรียบเทียบ',
  needSecondText: 'เลือกแผนอื่น หรือทำสำเนาแฟ้มงาน แก้ไขบางอย่าง แล้วจัดแผนจากสำเนานั้น',
  plan: (letter) => `แผน ${letter}`,
  actions: (letter) => `คำสั่งสำหรับแผน ${letter}`,
  addThird: 'เพิ่มแผนอีกหนึ่งแผน',
  takeOut: 'เอาออกจากการเปรียบเทียบ',
  renamePlan: 'เปลี่ยนชื่อแผน',
  deletePlan: 'ลบแผน',
  deleteTitle: (name) => `ลบ “${name}” หรือไม่`,
  deleteText: 'แผนนี้จะถูกลบ และเลิกทำไม่ได้',
  outOfDateText: 'แฟ้มงานเปลี่ยนไปหลังจากบันทึก แผนนี้ยังแสดงและพิมพ์ตามที่บันทึกไว้',
  gap: () => `ส่วนต่าง (${unitName()})`,
  load: 'ยอด',
  km: 'กม.',
  distance: 'ระยะทาง (กม.)',
  trucks: 'จำนวนรถ',
  schools: 'โรงเรียน',
  baht: 'ค่าใช้จ่าย (บาท)',
  longestDay: 'ทำงานนานสุด (ชม.)',
  fronts: 'แต่ละแผนเทียบกับทางเลือกอื่น',
  perTruck: 'เทียบรายคัน',
  schoolsDiffer: (count) =>
    `แผนเหล่านี้ส่งโรงเรียนไม่เหมือนกัน จึงเทียบตัวเลขกันตรง ๆ ไม่ได้ มี ${formatNumber(count)} โรงเรียนที่อยู่ในบางแผนเท่านั้น`,
  ifSwapped: (count) => `ถ้าสลับรถกันทั้งสาย จะเหลือที่เปลี่ยนรถ ${formatNumber(count)} แห่ง`,
  changes: (count) => `โรงเรียนที่เปลี่ยนรถ (${formatNumber(count)})`,
  noChanges: 'ทุกโรงเรียนอยู่กับรถคันเดิม',
  ring: 'วงไว้บนแผนที่',
  absent: 'ไม่อยู่ในแผนนี้',
};

export const compareWords = catalogue({ en, th });
