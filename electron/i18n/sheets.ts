// The words on the route sheets, and on their screen.
import { catalogue } from './catalogue.ts';
import { formatNumber, formatQuantity } from './format.ts';

const range = (first: number, last: number): string =>
  first === last ? `${first}` : `${first}–${last}`;
import { locale } from './locale.ts';

const pack = (count: number): string =>
  (locale.isInCases ? 'case' : 'bag') + (count === 1 ? '' : 's');
const packTh = (): string => (locale.isInCases ? 'ลัง' : 'แพ็ก');

const en = {
  routeSheets: 'Route sheets',
  date: 'Delivery date',
  noDate: 'The date is left blank, to be written in.',
  whichSheets: 'Sheets to print',
  allSheets: 'All: the summary and every truck',
  print: 'Print',
  savePdf: 'Save as PDF',
  pdfSaved: 'The PDF is saved.',
  noPrinter: 'No printer was found',
  printFailed: 'The printer did not take the sheets',
  notPrintedAdvice:
    'Check that the printer is switched on and set up on this computer. Or save the sheets as a PDF, and print that somewhere else.',
  preview: 'Preview',
  outOfDate:
    'The schools or trucks have changed since this plan was made. It prints as it was then.',
  noContractor: 'Your company’s name can head every sheet.',
  addContractor: 'Add it in Settings',

  routeSheet: 'School milk route sheet',
  dockSheet: 'Summary for the loading dock',
  planName: (name: string) => `Plan: ${name}`,
  page: (number: number, count: number) => `Page ${number} of ${count}`,
  blankDate: 'Date ........................................',
  trucks: 'Trucks',
  schools: 'Schools',
  totalLoad: 'Total load',
  gap: 'Gap between crews',
  distanceBy: {
    haversine: 'Distance, in straight lines',
    roads: 'Distance, along roads',
    table: 'Distance, by own table',
  },
  packsOf: (size: number) => `In ${pack(2)} of ${formatNumber(size)}`,
  perPack: (size: number) => `(${pack(2)} of ${formatNumber(size)})`,
  packed: ({ packs, loose }: { packs: number; loose: number }) =>
    `${formatNumber(packs)} ${pack(packs)} + ${formatNumber(loose)} loose`,
  northIsUp: 'North is up',
  depotOffMap: 'The depot is off the map',
  scan: 'Scan for Google Maps',
  stopRange: (first: number, last: number) =>
    `${first === last ? 'Stop' : 'Stops'} ${range(first, last)}`,

  stop: 'Stop',
  deliver: 'Deliver',
  get packsAndLoose(): string {
    return locale.isInCases ? 'Cases + loose' : 'Bags + loose';
  },
  legKm: 'Leg (km)',
  km: 'Distance (km)',
  leftOnBoard: 'Left on board',
  time: 'Time',
  temperature: 'Temp. (°C)',
  signature: 'Received by',
  phone: (number: string) => `Tel. ${number}`,
  note: (text: string) => `Note: ${text}`,
  backTo: (depot: string) => (depot ? `Back to the depot: ${depot}` : 'Back to the depot'),
  total: 'Total',
  driver: 'Driver’s signature',
  timeOut: 'Time out',
  temperatureOut: 'Temperature at loading (°C)',

  capacity: 'Capacity',
  loaded: 'Loaded',
  staysHome: 'Stays at the depot',
  notVisited: (count: number) => `Not visited, as their demand is 0 (${formatNumber(count)})`,
  loadedBy: 'Loaded by',
  checkedBy: 'Checked by',
};

const th: typeof en = {
  routeSheets: 'ใบเส้นทาง',
  date: 'วันที่ส่งนม',
  noDate: 'เว้นวันที่ไว้ให้เขียนเอง',
  whichSheets: 'ใบที่จะพิมพ์',
  allSheets: 'ทั้งหมด: ใบสรุปและรถทุกคัน',
  print: 'พิมพ์',
  savePdf: 'บันทึกเป็น PDF',
  noPrinter: 'ไม่พบเครื่องพิมพ์',
  printFailed: 'ส่งงานไปยังเครื่องพิมพ์ไม่สำเร็จ',
  notPrintedAdvice: 'โปรดตรวจว่าเปิดเครื่องพิมพ์และติดตั้งในคอมพิวเตอร์เครื่องนี้แล้ว หรือบันทึกเป็น PDF แล้วนำไปพิมพ์ที่อื่น',
  pdfSaved: 'บันทึกไฟล์ PDF แล้ว',
  preview: 'ตัวอย่างก่อนพิมพ์',
  outOfDate: 'ข้อมูลโรงเรียนหรือรถเปลี่ยนไปหลังจากทำแผนนี้ ใบเส้นทางจะพิมพ์ตามข้อมูลเดิมของแผน',
  noContractor: 'ใส่ชื่อผู้รับจ้างส่งนมไว้ที่หัวกระดาษทุกใบได้',
  addContractor: 'ใส่ชื่อในหน้าตั้งค่า',

  routeSheet: 'ใบเส้นทางส่งนมโรงเรียน',
  dockSheet: 'ใบสรุปสำหรับจุดขึ้นของ',
  planName: (name) => `แผน: ${name}`,
  page: (number, count) => `หน้า ${number} จาก ${count}`,
  blankDate: 'วันที่ ........................................',
  trucks: 'จำนวนรถ',
  schools: 'โรงเรียน',
  totalLoad: 'ยอดบรรทุกรวม',
  gap: 'ส่วนต่างระหว่างทีม',
  distanceBy: {
    haversine: 'ระยะเส้นตรง',
    roads: 'ระยะทาง (ตามถนน)',
    table: 'ระยะทาง (ตามตาราง)',
  },
  packsOf: (size) => `${packTh()}ละ ${formatQuantity(size)}`,
  perPack: (size) => `(${packTh()}ละ ${formatNumber(size)})`,
  packed: ({ packs, loose }) => `${formatNumber(packs)} ${packTh()} + ${formatQuantity(loose)}`,
  northIsUp: 'ด้านบนคือทิศเหนือ',
  depotOffMap: 'คลังอยู่นอกแผนที่',
  scan: 'สแกนเปิด Google Maps',
  stopRange: (first, last) => `จุดที่ ${range(first, last)}`,

  stop: 'จุดที่',
  deliver: 'จำนวนส่ง',
  get packsAndLoose() {
    return `${packTh()} + เศษ`;
  },
  legKm: 'ระยะ (กม.)',
  km: 'ระยะทาง (กม.)',
  leftOnBoard: 'คงเหลือบนรถ',
  time: 'เวลา',
  temperature: 'อุณหภูมิ (°C)',
  signature: 'ลงชื่อผู้รับของ',
  phone: (number) => `โทร. ${number}`,
  note: (text) => `หมายเหตุ: ${text}`,
  backTo: (depot) => (depot ? `กลับคลัง: ${depot}` : 'กลับคลัง'),
  total: 'รวม',
  driver: 'ลงชื่อผู้ส่งของ',
  timeOut: 'เวลาออก',
  temperatureOut: 'อุณหภูมิตอนขึ้นของ (°C)',

  capacity: 'ความจุ',
  loaded: 'ขึ้นครบ',
  staysHome: 'จอดที่คลัง ไม่ออกส่ง',
  notVisited: (count) => `โรงเรียนที่ไม่ต้องไปส่ง เพราะจำนวนเป็น 0 (${formatNumber(count)} แห่ง)`,
  loadedBy: 'ลงชื่อผู้ขึ้นของ',
  checkedBy: 'ลงชื่อผู้ตรวจสอบ',
};

export const sheetWords = catalogue({ en, th });
