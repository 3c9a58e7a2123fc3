// The words of past days and of the crews' running loads.
import { catalogue } from './catalogue.ts';
import { unitName } from './format.ts';

const en = {
  noDays: 'No day has been accepted yet',
  noDaysText: 'Accepted days are listed here, to be printed again and added up by month.',
  noCrewsText: 'Once days are accepted, this shows which crews have carried more than the others.',
  daysOf: 'Days of',
  deletedScenario: (name: string) => `${name} (deleted scenario)`,
  monthlyReport: 'Monthly report (Excel)',
  reportSaved: 'The monthly report is saved.',
  open: 'Open',
  back: 'Back to past days',

  chart: 'Running load of each crew, against the average',
  chartHint: 'A line above 0 is a crew that has carried more than its share so far.',
  axis: () => `Above or below the average (${unitName()})`,
  crew: 'Crew',
  days: 'Days',
  balance: 'Against the average',
  hourBalance: 'Hours against it',
  start: 'Start',
};

const th: typeof en = {
  noDays: 'ยังไม่มีวันที่ยืนยันแผน',
  noDaysText: 'วันที่ยืนยันแผนแล้วจะแสดงที่นี่ เพื่อพิมพ์ซ้ำและสรุปเป็นรายเดือน',
  noCrewsText: 'เมื่อยืนยันแผนของวันแล้ว หน้านี้จะแสดงว่าทีมใดขนมากกว่าทีมอื่น',
  daysOf: 'งานของแฟ้มงาน',
  deletedScenario: (name) => `${name} (แฟ้มงานที่ลบแล้ว)`,
  monthlyReport: 'รายงานประจำเดือน (Excel)',
  reportSaved: 'บันทึกรายงานประจำเดือนแล้ว',
  open: 'เปิด',
  back: 'กลับไปประวัติการส่ง',

  chart: 'ยอดบรรทุกสะสมของแต่ละทีม เทียบกับค่าเฉลี่ย',
  chartHint: 'เส้นที่อยู่เหนือ 0 คือทีมที่ขนมามากกว่าค่าเฉลี่ย',
  axis: () => `มากหรือน้อยกว่าค่าเฉลี่ย (${unitName()})`,
  crew: 'ทีมส่ง',
  days: 'จำนวนวัน',
  balance: 'เทียบค่าเฉลี่ย',
  hourBalance: 'ชั่วโมงเทียบค่าเฉลี่ย',
  start: 'เริ่ม',
};

export const pastDayWords = catalogue({ en, th });
