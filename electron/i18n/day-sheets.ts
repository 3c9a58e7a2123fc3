// The words that an accepted day adds to the sheets, and those of the delivery notes.
import { catalogue } from './catalogue.ts';
import { formatNumber, formatQuantity } from './format.ts';

const en = {
  revision: (number: number) => `Revision ${number}`,
  truckOut: 'Out of service',
  incomplete: (schools: number, quantity: number) =>
    `INCOMPLETE: ${formatNumber(schools)} ${schools === 1 ? 'school is' : 'schools are'} on no truck (${formatQuantity(quantity)})`,
  noDelivery: (count: number) => `No delivery on this day (${formatNumber(count)})`,

  withNotes: 'With a delivery note for each school',
  notesOnly: 'Delivery notes only',
  note: 'School milk delivery note',
  noteNumber: (number: string) => `No. ${number}`,
  original: 'Original, for the supplier',
  schoolsCopy: 'School’s copy',
  kind: 'Milk',
  lot: 'Lot',
  expiry: 'Use by',
  pasteurised: 'Pasteurised',
  uht: 'UHT',
  quantity: 'Quantity',
  received: 'Quantity received',
  sender: 'Delivered by',
  receiver: 'Received by',
};

const th: typeof en = {
  revision: (number) => `ฉบับที่ ${number}`,
  truckOut: 'งดใช้รถ',
  incomplete: (schools, quantity) =>
    `ส่งไม่ครบ: มี ${formatNumber(schools)} โรงเรียนที่ยังไม่มีรถไปส่ง (${formatQuantity(quantity)})`,
  noDelivery: (count) => `โรงเรียนที่ไม่มีการส่งตามใบนี้ (${formatNumber(count)} แห่ง)`,

  withNotes: 'พิมพ์ใบส่งของของแต่ละโรงเรียนด้วย',
  notesOnly: 'เฉพาะใบส่งของ',
  note: 'ใบส่งของ นมโรงเรียน',
  noteNumber: (number) => `เลขที่ ${number}`,
  original: 'ต้นฉบับ สำหรับผู้ส่ง',
  schoolsCopy: 'สำเนา สำหรับโรงเรียน',
  kind: 'ชนิดนม',
  lot: 'ล็อต',
  expiry: 'หมดอายุ',
  pasteurised: 'พาสเจอร์ไรส์',
  uht: 'ยู.เอช.ที.',
  quantity: 'จำนวน',
  received: 'จำนวนที่รับจริง',
  sender: 'ลงชื่อผู้ส่งของ',
  receiver: 'ลงชื่อผู้รับของ',
};

export const daySheetWords = catalogue({ en, th });
