// The words of import and export.
import type { PresentRoutes } from '../contract/reading.ts';
import { catalogue } from './catalogue.ts';
import { formatNumber } from './format.ts';

const count = (value: number, one: string, many = `${one}s`): string =>
  `${formatNumber(value)} ${value === 1 ? one : many}`;

const en = {
  import: 'Import',
  importTitle: 'Import a list of schools',
  chooseFile: 'Choose a file',
  dropOrPaste: 'or drop it here, or copy cells in Excel and press Ctrl+V',
  dropHere: 'Drop the file to see what is in it',
  formats: 'Excel, ODS, CSV, Google My Maps (KML, KMZ), GeoJSON, or a Milkrun scenario',
  asItIs:
    'Titles, totals and Thai headers can stay as they are. You check it all before it is stored.',
  oneFile: 'Drop one file at a time.',
  reading: 'Reading…',
  pasted: 'Pasted cells',
  checkTitle: (name: string) => `Check before importing: ${name}`,

  into: 'Import as',
  modes: {
    new: 'A new scenario',
    replace: 'The new list of this scenario',
    add: 'Additions to this list',
    positions: 'Positions for this list, by code',
  },
  scenarioName: 'Name of the scenario',
  sheet: 'Sheet',
  headerRow: 'Header',
  noHeader: 'None',
  rowNumber: (row: number | string) => `Row ${row}`,
  allSheets: (sheets: number) => `All ${formatNumber(sheets)} as one list`,
  zone: 'UTM zone',
  chooseZone: 'Choose…',
  depotLater: 'Place it on the map later',
  depotKept: 'The present depot',
  depotQuestion: 'No row is marked as the depot. Where are the trucks loaded?',

  columns: 'Columns',
  column: (letter: string) => `Column ${letter}`,
  notUsed: 'Not used',
  addAll: 'Add them all up',
  allDepots: 'Use them all',
  pouchesEach: (pouches: number) => `${pouches} each`,
  pouchesPerUnit: 'Pouches in one',
  useNumber: 'Use this number',
  arePouches: 'They are pouches',
  furtherRows: { add: 'Add them up', skip: 'Leave them out', keep: 'They are other schools' },
  skipHidden: 'Leave hidden rows out',
  noDemandColumn: 'No column is set as the demand. Choose one above, or enter the demands later.',
  presentRoutes: ({ names, from, orderFrom }: PresentRoutes) =>
    `The file shows ${count(names.length, 'route')} as driven today, ${{ column: 'in a column', sheets: 'one to a sheet', blocks: 'under headings' }[from]}. Their stops are in the order of ${orderFrom === 'column' ? 'the order column' : 'the rows'}.`,
  noPositions:
    'The list has no positions. After the import, one press places the schools by their addresses. You can also place them on the map, or choose your own distance table under Distances.',
  noNameColumn: 'No column is set as the name or the code. Choose one above.',
  noSchools: 'No schools were found. Check the sheet, the header and the columns.',
  noMatches: 'No code in the file is that of a school in this list.',
  tooMany: (limit: number) => `The list would pass the limit of ${formatNumber(limit)} schools.`,
  manySwapped: (rows: number) => `Latitude and longitude look swapped on ${count(rows, 'row')}.`,
  swapAll: 'Swap them all',
  manyAmbiguous: (rows: number) =>
    `The demand on ${count(rows, 'row')} could be thousands or a decimal.`,
  readAsThousands: 'Read them as thousands',
  placedDiffer: (places: number) =>
    `The file differs from ${count(places, 'position')} that you placed yourself.`,
  useFilePositions: 'Use the file’s positions',

  show: 'Rows to show',
  filters: { all: 'All', check: 'To check', new: 'New', changed: 'Changed', gone: 'Gone' },
  row: 'Row',
  position: 'Position',
  status: 'Status',
  tags: {
    new: 'New',
    changed: 'Changed',
    gone: 'Gone',
    unmatched: 'Not in this list',
    depot: 'Depot',
    total: 'Total',
    'left-out': 'Left out',
    added: 'Added above',
  },
  toBePlaced: 'To be placed',
  positionKept: 'The position that you placed is kept.',
  showMore: (rows: number) => `Show more (${formatNumber(rows)} left)`,
  swap: 'Swap them',
  use: (value: string) => `Use ${value}`,
  noDelivery: 'No delivery (0)',
  leaveOut: 'Leave this row out',
  isSchool: 'Take this row as a school',
  fieldOnRow: (field: string, row: string) => `${field}, row ${row}`,

  gaps: (blank: number, unplaced: number) =>
    [
      blank && `${formatNumber(blank)} with no demand yet`,
      unplaced && `${formatNumber(unplaced)} to be placed`,
    ]
      .filter(Boolean)
      .join(' · '),
  willRemove: (schools: number) => `${count(schools, 'school')} will be removed`,
  imported: 'Imported.',
  listHas: (schools: number) => `The list has ${count(schools, 'school')}.`,

  scenarioTitle: 'Open a scenario file',
  scenarioHolds: (name: string, schools: number, plans: number) =>
    `“${name}” has ${count(schools, 'school')} and ${count(plans, 'saved plan')}. It is added as a new scenario, and the others stay as they are.`,

  export: 'Export',
  planFormats: {
    xlsx: { label: 'Excel workbook', hint: 'A summary, and a sheet for each truck' },
    csv: { label: 'CSV', hint: 'Every stop in one table. Excel drops its codes’ leading zeros' },
    gpx: { label: 'GPX', hint: 'For a navigator' },
    kml: { label: 'KML', hint: 'For Google My Maps and Google Earth' },
    geojson: { label: 'GeoJSON', hint: 'For mapping programs' },
  },
  list: { label: 'School list (Excel)', hint: 'Can be edited and imported again' },
  scenario: { label: 'Whole scenario', hint: 'With its saved plans, to carry to another PC' },
  template: { label: 'Blank template (Excel)', hint: 'To start a list from nothing' },
  saved: (name: string) => `Saved “${name}”.`,
};

const th: typeof en = {
  import: 'นำเข้า',
  importTitle: 'นำเข้ารายชื่อโรงเรียน',
  chooseFile: 'เลือกไฟล์',
  dropOrPaste: 'หรือลากไฟล์มาวางที่นี่ หรือคัดลอกเซลล์จาก Excel แล้วกด Ctrl+V',
  dropHere: 'วางไฟล์เพื่อดูข้อมูลก่อนนำเข้า',
  formats: 'Excel, ODS, CSV, Google My Maps (KML, KMZ), GeoJSON หรือไฟล์แฟ้มงาน Milkrun',
  asItIs: 'ไม่ต้องลบหัวเรื่องหรือแถวรวม ใช้หัวตารางภาษาไทยได้ และได้ตรวจดูก่อนบันทึกเสมอ',
  oneFile: 'โปรดวางครั้งละหนึ่งไฟล์',
  reading: 'กำลังอ่าน…',
  pasted: 'เซลล์ที่วาง',
  checkTitle: (name) => `ตรวจก่อนนำเข้า: ${name}`,

  into: 'นำเข้าเป็น',
  modes: {
    new: 'แฟ้มงานใหม่',
    replace: 'รายชื่อใหม่ของแฟ้มงานนี้',
    add: 'รายการเพิ่มเติมในรายชื่อนี้',
    positions: 'พิกัดของรายชื่อนี้ จับคู่ด้วยรหัส',
  },
  scenarioName: 'ชื่อแฟ้มงาน',
  sheet: 'แผ่นงาน',
  headerRow: 'หัวตาราง',
  noHeader: 'ไม่มี',
  rowNumber: (row) => `แถว ${row}`,
  allSheets: (sheets) => `รวม ${formatNumber(sheets)} แผ่นงาน`,
  zone: 'โซน UTM',
  chooseZone: 'เลือก…',
  depotLater: 'ปักหมุดบนแผนที่ภายหลัง',
  depotKept: 'ใช้คลังเดิม',
  depotQuestion: 'ไม่มีแถวใดระบุว่าเป็นคลัง รถรับนมที่ใด',

  columns: 'คอลัมน์',
  column: (letter) => `คอลัมน์ ${letter}`,
  notUsed: 'ไม่ใช้',
  addAll: 'รวมทุกคอลัมน์',
  allDepots: 'ใช้ทุกแห่ง',
  pouchesEach: (pouches) => `หน่วยละ ${pouches} ถุง`,
  pouchesPerUnit: 'จำนวนถุงต่อหน่วย',
  useNumber: 'ใช้จำนวนนี้',
  arePouches: 'นับเป็นถุงอยู่แล้ว',
  furtherRows: { add: 'รวมจำนวน', skip: 'ข้ามแถวเหล่านี้', keep: 'เป็นคนละโรงเรียน' },
  skipHidden: 'ข้ามแถวที่ซ่อน',
  noDemandColumn: 'ยังไม่มีคอลัมน์จำนวน โปรดเลือกจากด้านบน หรือกรอกจำนวนภายหลัง',
  presentRoutes: ({ names, from, orderFrom }) =>
    `พบสายส่งปัจจุบัน ${formatNumber(names.length)} สาย ${{ column: 'จากคอลัมน์', sheets: 'แยกตามแผ่นงาน', blocks: 'แยกตามหัวข้อ' }[from]} โดยเรียงจุดส่งตาม${orderFrom === 'column' ? 'คอลัมน์ลำดับ' : 'ลำดับแถว'}`,
  noPositions:
    'รายชื่อนี้ไม่มีพิกัด หลังนำเข้า กดปุ่มเดียวก็ใส่พิกัดจากที่อยู่ได้ หรือจะปักหมุดเองบนแผนที่ หรือเลือกตารางระยะทางของสำนักงานที่ปุ่มระยะทาง',
  noNameColumn: 'ยังไม่มีคอลัมน์ชื่อหรือรหัส โปรดเลือกจากด้านบน',
  noSchools: 'ไม่พบโรงเรียน โปรดตรวจแผ่นงาน หัวตาราง และคอลัมน์',
  noMatches: 'ไม่มีรหัสใดในไฟล์ตรงกับโรงเรียนในรายชื่อนี้',
  tooMany: (limit) => `รายชื่อจะเกินขีดจำกัด ${formatNumber(limit)} โรงเรียน`,
  manySwapped: (rows) => `ละติจูดกับลองจิจูดน่าจะสลับกัน ${formatNumber(rows)} แถว`,
  swapAll: 'สลับทั้งหมด',
  manyAmbiguous: (rows) => `จำนวนใน ${formatNumber(rows)} แถวอาจเป็นหลักพันหรือทศนิยม`,
  readAsThousands: 'อ่านเป็นหลักพัน',
  placedDiffer: (places) => `พิกัดในไฟล์ต่างจากที่คุณปักไว้เอง ${formatNumber(places)} แห่ง`,
  useFilePositions: 'ใช้พิกัดจากไฟล์',

  show: 'แถวที่แสดง',
  filters: { all: 'ทั้งหมด', check: 'ควรตรวจ', new: 'ใหม่', changed: 'เปลี่ยน', gone: 'หายไป' },
  row: 'แถว',
  position: 'พิกัด',
  status: 'สถานะ',
  tags: {
    new: 'ใหม่',
    changed: 'เปลี่ยน',
    gone: 'หายไป',
    unmatched: 'ไม่อยู่ในรายชื่อ',
    depot: 'คลัง',
    total: 'แถวรวม',
    'left-out': 'ข้าม',
    added: 'รวมกับแถวบน',
  },
  toBePlaced: 'รอปักหมุด',
  positionKept: 'ใช้พิกัดที่คุณปักไว้ตามเดิม',
  showMore: (rows) => `แสดงเพิ่ม (เหลือ ${formatNumber(rows)})`,
  swap: 'สลับให้ถูก',
  use: (value) => `ใช้ ${value}`,
  noDelivery: 'ไม่ต้องส่ง (0)',
  leaveOut: 'ข้ามแถวนี้',
  isSchool: 'นับแถวนี้เป็นโรงเรียน',
  fieldOnRow: (field, row) => `${field} แถว ${row}`,

  gaps: (blank, unplaced) =>
    [
      blank && `ยังไม่มีจำนวน ${formatNumber(blank)} แห่ง`,
      unplaced && `รอปักหมุด ${formatNumber(unplaced)} แห่ง`,
    ]
      .filter(Boolean)
      .join(' · '),
  willRemove: (schools) => `จะลบออก ${formatNumber(schools)} โรงเรียน`,
  imported: 'นำเข้าแล้ว',
  listHas: (schools) => `รายชื่อมี ${formatNumber(schools)} โรงเรียน`,

  scenarioTitle: 'เปิดไฟล์แฟ้มงาน',
  scenarioHolds: (name, schools, plans) =>
    `“${name}” มี ${formatNumber(schools)} โรงเรียน และแผนจัดส่งที่บันทึกไว้ ${formatNumber(plans)} แผน จะเพิ่มเป็นแฟ้มงานใหม่ โดยไม่กระทบแฟ้มงานอื่น`,

  export: 'ส่งออก',
  planFormats: {
    xlsx: { label: 'สมุดงาน Excel', hint: 'แผ่นสรุป และแผ่นงานของรถแต่ละคัน' },
    csv: { label: 'CSV', hint: 'ทุกจุดส่งในตารางเดียว Excel จะตัดเลข 0 หน้ารหัส' },
    gpx: { label: 'GPX', hint: 'สำหรับเครื่องนำทาง' },
    kml: { label: 'KML', hint: 'สำหรับ Google My Maps และ Google Earth' },
    geojson: { label: 'GeoJSON', hint: 'สำหรับโปรแกรมแผนที่' },
  },
  list: { label: 'รายชื่อโรงเรียน (Excel)', hint: 'แก้ไขแล้วนำเข้าอีกครั้งได้' },
  scenario: { label: 'ทั้งแฟ้มงาน', hint: 'พร้อมแผนจัดส่งที่บันทึกไว้ สำหรับย้ายไปเครื่องอื่น' },
  template: { label: 'แบบฟอร์มเปล่า (Excel)', hint: 'สำหรับเริ่มทำรายชื่อใหม่' },
  saved: (name) => `บันทึก “${name}” แล้ว`,
};

export const fileWords = catalogue({ en, th });
