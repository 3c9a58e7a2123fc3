// What the reader found in a file, in English and Thai: what is wrong, then what would mend it.
import {
  locateRow,
  totalsOf,
  type FileFault,
  type ListReading,
  type Notice,
  type Question,
  type Role,
  type RowGap,
  type RowWarning,
} from '../contract/reading.ts';
import type { Language } from '../contract/records.ts';
import { formatClock } from '../domain/timetable.ts';
import { catalogue, describer, type Wording } from './catalogue.ts';
import { cellWords, quoted } from './cells.ts';
import { figure } from './labels.ts';

export type Finding = FileFault | Question | Notice | RowGap | RowWarning;

const listed = (texts: readonly string[], joint = ', '): string => texts.map(quoted).join(joint);

/** The names of the sheets that were read, which a message needs to point at a row. */
type Sheets = [sheets?: readonly string[]];
const MOST_ROWS_NAMED = 6;

/** "12", or "12 (หน้า 2)" where several sheets were read. */
export function rowLabel(number: number, sheets: readonly string[] = []): string {
  const { row, sheet } = locateRow(number, sheets);
  return sheet === undefined ? String(row) : `${row} (${sheet})`;
}

function rowLabels(rows: readonly number[], sheets?: readonly string[]): string {
  const labels = rows.slice(0, MOST_ROWS_NAMED).map((row) => rowLabel(row, sheets));
  return [...labels, ...(rows.length > labels.length ? ['…'] : [])].join(', ');
}

export const roleNames = catalogue<Record<Role, string>>({
  en: {
    code: 'Code',
    name: 'Name',
    demand: 'Demand',
    lat: 'Latitude',
    lon: 'Longitude',
    position: 'Position or link',
    easting: 'UTM easting',
    northing: 'UTM northing',
    zone: 'UTM zone',
    type: 'Type',
    serial: 'Row number',
    address: 'Address',
    contact: 'Contact',
    payer: 'Payer',
    phone: 'Phone',
    notes: 'Notes',
    earliest: 'Not before',
    latest: 'Not after',
    window: 'Delivery window',
    minutes: 'Minutes to unload',
    ready: 'Ready at the depot',
    trucks: 'Allowed trucks',
    depot: 'Depot',
    route: 'Present route',
    order: 'Order on the route',
  },
  th: {
    code: 'รหัส',
    name: 'ชื่อ',
    demand: 'จำนวน',
    lat: 'ละติจูด',
    lon: 'ลองจิจูด',
    position: 'พิกัดหรือลิงก์',
    easting: 'UTM ตะวันออก',
    northing: 'UTM เหนือ',
    zone: 'โซน UTM',
    type: 'ประเภท',
    serial: 'ลำดับ',
    address: 'ที่อยู่',
    contact: 'ผู้ติดต่อ',
    payer: 'ผู้จ่ายเงิน',
    phone: 'โทรศัพท์',
    notes: 'หมายเหตุ',
    earliest: 'ส่งได้ตั้งแต่',
    latest: 'ส่งไม่เกิน',
    window: 'ช่วงเวลาส่ง',
    minutes: 'นาทีลงของ',
    ready: 'นมพร้อมที่คลัง',
    trucks: 'รถที่เข้าได้',
    depot: 'คลัง',
    route: 'สายส่งปัจจุบัน',
    order: 'ลำดับส่ง',
  },
});

const DOUBTS = {
  en: {
    'total-differs': 'The file’s own total differs from the columns that would be read. ',
    'several-days': 'The file seems to count several days, but Milkrun plans one delivery. ',
  },
  th: {
    'total-differs': 'ยอดรวมในไฟล์ไม่ตรงกับคอลัมน์ที่จะอ่าน ',
    'several-days': 'ไฟล์นี้น่าจะนับรวมหลายวัน แต่โปรแกรมจัดแผนสำหรับการส่งหนึ่งครั้ง ',
  },
};

const en: Wording<Finding, Sheets> = {
  ...cellWords.en,
  'empty-file': () => 'The file is empty. Choose the file that holds the list.',
  'damaged-file': () =>
    'The file is damaged and cannot be read. Copy it again, or open it in the program that made it and save it anew.',
  'password-protected': () =>
    'The file is protected by a password. Open it in Excel and save a copy without one.',
  'unknown-format': () =>
    'The file is damaged, or is not a list. Use Excel (XLSX, XLS), ODS, CSV, TSV, KML, KMZ or GeoJSON.',
  'linked-map': () =>
    'The file only links to an online map. Export it from My Maps again, without “Keep data up to date”.',
  'newer-version': () => 'The file was made by a newer Milkrun. Update Milkrun to open it.',
  'file-too-large': (f) =>
    `The file is larger than the limit of ${f.megabytes} MB${f.unpacked ? ' once unpacked' : ''}. Copy just the list into a new file.`,
  'too-many-schools': (f) =>
    `The list is longer than the limit of ${figure(f.limit)} schools. Split it, by district for example.`,
  'too-many-rows': (f) =>
    `The sheet has cells below the limit of ${figure(f.limit)} rows. Delete the empty rows above them, or copy just the list into a new file.`,
  'too-many-columns': (f) =>
    `The file is wider than the limit of ${figure(f.limit)} columns. Copy just the list into a new file.`,
  'unclosed-quote': (f) =>
    `Row ${f.row} has a quotation mark (") that is not closed at the end of its cell, so the file may be damaged. Remove the mark or close it.`,
  'unknown-encoding': (f) =>
    `${quoted(f.encoding)} is not a known encoding. Try utf-8, utf-16 or windows-874.`,
  'unknown-sheet': (f) => `No sheet is called ${quoted(f.sheet)}. Choose from ${listed(f.sheets)}.`,

  'which-sheet': (f) =>
    `Several sheets could be the list: ${listed(f.sheets)}. Choose one, or read them as one list.`,
  'which-column': (f) =>
    `${f.doubt ? DOUBTS.en[f.doubt] : ''}It is not clear which column holds the ${roleNames.en[f.role].toLowerCase()}: ${listed(f.labels)}. Choose it.`,
  'which-zone': () =>
    'The positions are UTM numbers with no zone. Give the zone: in Thailand, 47N west of 102°E and 48N east of it.',
  'which-depot': (f, sheets) =>
    `Rows ${rowLabels(f.rows, sheets)} each name a depot. Choose one, or use them all.`,
  'which-unit': (f) =>
    `The demand in ${listed(f.labels, ' + ')} seems to be counted in ${quoted(f.unit)}, and not in pouches. How many pouches make one?`,
  'further-rows': (f, sheets) =>
    `${quoted(f.name)}${f.rows.length > 1 ? ', and perhaps others,' : ''} seems to be on more than one row: see row ${rowLabels(f.rows, sheets)}. Should such rows be added to the school’s first row?`,

  'no-header': () => 'No header row was found, so the columns were guessed from their values.',
  'damaged-text': () => 'Some letters in the file are damaged, and show as �. Check the names.',
  'encoding-guessed': (f) =>
    `The text is neither UTF-8 nor Thai, and was read as ${f.encoding}. Check the names.`,
  'older-datum': () =>
    'The file names the Indian 1975 datum, but its positions were read as WGS 84, so they may be some hundreds of metres out. Check them on the map.',
  'second-list': (f) =>
    `Column ${f.column} seems to hold a second list of schools, which was not read. Move it below the first.`,
  'other-sheets': (f) => `The sheet ${quoted(f.sheet)} was read, and not ${listed(f.others)}.`,
  'demand-summed': (f) => `The demand is the sum of ${listed(f.labels, ' + ')}.`,
  'demand-multiplied': (f) => `Each was counted as ${f.pouchesPerUnit} pouches.`,
  'title-names-days': (f) =>
    `${quoted(f.title)} speaks of several days, but the demand was read as one delivery. Check it.`,
  'sheets-joined': (f) => `The sheets ${listed(f.sheets)} were read as one list.`,
  'columns-passed-over': (f) =>
    `${listed(f.labels)} was not read as the demand, since it seems to count something else.`,
  'hidden-columns': (f) => `${listed(f.labels)} is hidden in the sheet, and was not read.`,
  'hidden-demand': (f) => `${listed(f.labels)} is hidden in the sheet, but was read as the demand.`,
  'total-column-differs': (f) =>
    `The file’s own total ${quoted(f.label)} differs from the levels that were added up (rows: ${figure(f.count)}). Check that it takes in only secondary pupils besides.`,
  'times-not-read': (f) =>
    `The times in ${quoted(f.label)} were not read, since the file does not say whether they are the earliest or the latest. Set that column if they are.`,
  'time-unit-unclear': (f) =>
    `${quoted(f.label)} was not read, since its numbers seem to be seconds or the like. Write times as 9.00, and unloading in minutes.`,
  'stated-figure-differs': (f) =>
    `The file says ${quoted(f.text)}, but ${figure(f.read)} were read. Check for missing rows.`,
  'called-off': (f) =>
    `The row says ${quoted(f.text)}, but was read. Leave it out if it takes no milk.`,
  'implausible-positions': () =>
    'The positions do not look like latitudes and longitudes of one area. They may be X and Y on a plane, and then the distances are wrong. Check them on the map.',
  'position-filled-down': (f, sheets) =>
    `${figure(f.count)} rows, from row ${rowLabel(f.firstRow, sheets)} on, seem to have one position that was copied down. Check them.`,
  'rows-added': (f) => `Further rows of a school (${figure(f.count)}) were added to its first row.`,
  'hidden-rows': (f) => `Rows that are hidden in the sheet (${figure(f.count)}) were read too.`,
  'shapes-left-out': (f) =>
    `Lines and areas (${figure(f.count)}) were left out: only points are read.`,

  'blank-demand': () => 'The demand is blank. Enter a number, or 0 if it takes no delivery.',
  'no-position': () => 'It has no position. Give its latitude and longitude, or a map link.',
  'extra-cells': () =>
    'The row has more cells than the header, so its values may have shifted. Look for a stray separator, as in 1,247 without quotes.',

  'not-a-time': (f) =>
    `${quoted(f.text)} is not a time. Write it as 9.00, 8.00-9.30 or before 9.00.`,
  'not-minutes': (f) => `${quoted(f.text)} is not a number of minutes up to 600. Write it as 10.`,
  'window-reversed': (f) =>
    `The window ends at ${formatClock(f.latest)}, before it starts at ${formatClock(f.earliest)}. Correct one of them.`,
  'unknown-truck': (f) =>
    `There is no truck ${quoted(f.text)}. Give a truck’s name, its plate, or its number from 1 to ${f.trucks}.`,
  'unknown-depot': (f) =>
    `There is no depot ${quoted(f.text)}. ${f.depots.length > 0 ? `Choose from ${listed(f.depots)}, or add` : 'Add'} a row for it.`,

  'repeated-school': (f, sheets) =>
    `The same school seems to be on row ${rowLabel(f.firstRow, sheets)} too. Both are kept, so leave one out if it is.`,
  'struck-out': () => 'Left out, since it is struck out in the sheet.',
  'demand-struck-out': () => 'Its demand is struck out in the sheet, but was read. Check it.',
  'hidden-row': () => 'The row is hidden or filtered out in the sheet, but was read.',
  'secondary-level': () => 'Left out, since the milk programme does not cover secondary pupils.',
  'time-taken-as-latest': (f) => `${quoted(f.text)} was read as the latest time of delivery.`,
  'not-an-order': (f) => `${quoted(f.text)} is not a number, so this is its route’s last stop.`,
  'repeated-code': (f, sheets) =>
    `The code ${f.was} is also on row ${rowLabel(f.firstRow, sheets)}. Both are kept, this one as ${f.now}.`,
  'rounded-code': (f) =>
    `The code ${f.text} looks rounded by Excel. Format the column as text, and save the file again.`,
  'far-from-others': (f) => `It lies ${figure(f.km)} km from the others. Check its position.`,
  'view-centre': () =>
    'The link has no pin, so the centre of its map was taken. Check the position.',
  'whole-degrees': () => 'The position has no decimals, so it may be far out. Check it.',
  'not-a-school': () => 'Left out as a heading or a note, since it has no demand and no position.',
  'taken-for-total': () =>
    'Taken for a subtotal, since it has no code and no position, and the schools above add up to it.',
  'text-cut': (f) => `A text was cut to the limit of ${figure(f.limit)} letters.`,
  'total-disagrees': (f) =>
    `The total says ${figure(f.total)}, but the schools add up to ${figure(f.sum)}. Check for a missing row or a wrong number.`,
};

const th: Wording<Finding, Sheets> = {
  ...cellWords.th,
  'empty-file': () => 'ไฟล์นี้ว่างเปล่า โปรดเลือกไฟล์ที่มีรายชื่อโรงเรียน',
  'damaged-file': () => 'ไฟล์นี้เสียหายจึงอ่านไม่ได้ โปรดคัดลอกไฟล์มาใหม่ หรือเปิดด้วยโปรแกรมเดิมแล้วบันทึกอีกครั้ง',
  'password-protected': () => 'ไฟล์นี้มีรหัสผ่าน โปรดเปิดใน Excel แล้วบันทึกสำเนาแบบไม่มีรหัสผ่าน',
  'unknown-format': () =>
    'ไฟล์นี้เสียหายหรือไม่ใช่ไฟล์รายชื่อ โปรดใช้ไฟล์ Excel (XLSX, XLS), ODS, CSV, TSV, KML, KMZ หรือ GeoJSON',
  'linked-map': () =>
    'ไฟล์นี้มีเพียงลิงก์ไปยังแผนที่ออนไลน์ โปรดส่งออกจาก My Maps อีกครั้ง โดยไม่เลือกให้อัปเดตข้อมูลผ่านลิงก์เครือข่าย',
  'newer-version': () => 'ไฟล์นี้สร้างจาก Milkrun รุ่นที่ใหม่กว่า โปรดอัปเดต Milkrun ก่อนเปิด',
  'file-too-large': (f) =>
    `ไฟล์นี้${f.unpacked ? 'เมื่อคลายการบีบอัดแล้ว' : ''}ใหญ่เกินขีดจำกัด ${f.megabytes} MB โปรดคัดลอกเฉพาะรายชื่อไปไว้ในไฟล์ใหม่`,
  'too-many-schools': (f) =>
    `รายชื่อยาวเกินขีดจำกัด ${figure(f.limit)} โรงเรียน โปรดแบ่งไฟล์ เช่น แบ่งตามอำเภอ`,
  'too-many-rows': (f) =>
    `แผ่นงานมีข้อมูลอยู่เลยขีดจำกัด ${figure(f.limit)} แถว โปรดลบแถวว่างที่คั่นอยู่ หรือคัดลอกเฉพาะรายชื่อไปไว้ในไฟล์ใหม่`,
  'too-many-columns': (f) =>
    `ไฟล์นี้กว้างเกินขีดจำกัด ${figure(f.limit)} คอลัมน์ โปรดคัดลอกเฉพาะรายชื่อไปไว้ในไฟล์ใหม่`,
  'unclosed-quote': (f) =>
    `แถว ${f.row} มีเครื่องหมายคำพูด (") ที่ไม่ได้ปิดท้ายช่อง ไฟล์อาจเสียหาย โปรดลบหรือปิดเครื่องหมายให้ครบ`,
  'unknown-encoding': (f) =>
    `ไม่รู้จักรหัสอักขระ ${quoted(f.encoding)} โปรดลอง utf-8, utf-16 หรือ windows-874`,
  'unknown-sheet': (f) => `ไม่มีแผ่นงานชื่อ ${quoted(f.sheet)} โปรดเลือกจาก ${listed(f.sheets)}`,

  'which-sheet': (f) =>
    `มีหลายแผ่นงานที่อาจเป็นรายชื่อ: ${listed(f.sheets)} โปรดเลือกหนึ่งแผ่น หรืออ่านรวมเป็นรายชื่อเดียว`,
  'which-column': (f) =>
    `${f.doubt ? DOUBTS.th[f.doubt] : ''}ยังไม่แน่ใจว่าคอลัมน์ใดคือ${roleNames.th[f.role]}: ${listed(f.labels)} โปรดเลือก`,
  'which-zone': () =>
    'พิกัดเป็นแบบ UTM แต่ไม่ได้ระบุโซน โปรดเลือกโซน: ด้านตะวันตกของเส้น 102°E คือ 47N ด้านตะวันออกคือ 48N',
  'which-depot': (f, sheets) =>
    `แถว ${rowLabels(f.rows, sheets)} ต่างก็ระบุว่าเป็นคลัง โปรดเลือกหนึ่งแห่ง หรือใช้ทุกแห่ง`,
  'which-unit': (f) =>
    `จำนวนใน ${listed(f.labels, ' + ')} น่าจะนับเป็น ${quoted(f.unit)} ไม่ใช่ถุง หนึ่งหน่วยมีกี่ถุง`,
  'further-rows': (f, sheets) =>
    `${quoted(f.name)}${f.rows.length > 1 ? ' และอาจมีโรงเรียนอื่น' : ''} น่าจะมีมากกว่าหนึ่งแถว (ดูแถว ${rowLabels(f.rows, sheets)}) จะรวมจำนวนเข้ากับแถวแรกของโรงเรียนหรือไม่`,

  'no-header': () => 'ไม่พบแถวหัวตาราง จึงเดาคอลัมน์จากข้อมูลในช่อง',
  'damaged-text': () => 'ตัวอักษรบางตัวในไฟล์เสียหายและแสดงเป็น � โปรดตรวจสอบชื่อ',
  'encoding-guessed': (f) => `ข้อความไม่ใช่ UTF-8 หรือภาษาไทย จึงอ่านแบบ ${f.encoding} โปรดตรวจสอบชื่อ`,
  'older-datum': () =>
    'ไฟล์ระบุพื้นหลักฐาน Indian 1975 แต่โปรแกรมอ่านพิกัดแบบ WGS 84 จึงอาจคลาดเคลื่อนหลายร้อยเมตร โปรดตรวจสอบบนแผนที่',
  'second-list': (f) =>
    `คอลัมน์ ${f.column} น่าจะเป็นรายชื่อโรงเรียนอีกชุดหนึ่ง ซึ่งยังไม่ได้อ่าน โปรดย้ายไปต่อท้ายชุดแรก`,
  'other-sheets': (f) => `อ่านจากแผ่นงาน ${quoted(f.sheet)} โดยไม่ได้อ่าน ${listed(f.others)}`,
  'demand-summed': (f) => `จำนวนคือผลรวมของ ${listed(f.labels, ' + ')}`,
  'demand-multiplied': (f) => `นับหน่วยละ ${f.pouchesPerUnit} ถุง`,
  'title-names-days': (f) =>
    `${quoted(f.title)} พูดถึงหลายวัน แต่โปรแกรมอ่านจำนวนเป็นการส่งหนึ่งครั้ง โปรดตรวจสอบ`,
  'sheets-joined': (f) => `อ่านแผ่นงาน ${listed(f.sheets)} รวมเป็นรายชื่อเดียว`,
  'columns-passed-over': (f) => `ไม่ได้ใช้ ${listed(f.labels)} เป็นจำนวน เพราะน่าจะนับสิ่งอื่น`,
  'hidden-columns': (f) => `ไม่ได้อ่าน ${listed(f.labels)} เพราะถูกซ่อนไว้ในแผ่นงาน`,
  'hidden-demand': (f) => `${listed(f.labels)} ถูกซ่อนไว้ในแผ่นงาน แต่ใช้เป็นจำนวน`,
  'total-column-differs': (f) =>
    `ยอด ${quoted(f.label)} ในไฟล์ไม่ตรงกับผลรวมของระดับชั้นที่อ่าน (${figure(f.count)} แถว) โปรดตรวจว่าส่วนที่ต่างเป็นนักเรียนมัธยมเท่านั้น`,
  'times-not-read': (f) =>
    `ไม่ได้อ่านเวลาใน ${quoted(f.label)} เพราะไฟล์ไม่ได้บอกว่าเป็นเวลาเร็วสุดหรือช้าสุด หากต้องการใช้ โปรดกำหนดคอลัมน์นี้`,
  'time-unit-unclear': (f) =>
    `ไม่ได้อ่าน ${quoted(f.label)} เพราะตัวเลขน่าจะเป็นวินาทีหรือหน่วยอื่น โปรดพิมพ์เวลา เช่น 9.00 และเวลาลงของเป็นนาที`,
  'stated-figure-differs': (f) =>
    `ไฟล์ระบุว่า ${quoted(f.text)} แต่อ่านได้ ${figure(f.read)} โปรดตรวจว่ามีแถวขาดหรือไม่`,
  'called-off': (f) => `แถวนี้ระบุว่า ${quoted(f.text)} แต่ยังอ่านไว้ หากไม่ต้องส่งโปรดข้ามแถวนี้`,
  'implausible-positions': () =>
    'พิกัดดูไม่เหมือนละติจูดและลองจิจูดของพื้นที่เดียวกัน อาจเป็นค่า X และ Y บนระนาบ ซึ่งจะทำให้ระยะทางผิด โปรดตรวจสอบบนแผนที่',
  'position-filled-down': (f, sheets) =>
    `พิกัดของ ${figure(f.count)} แถว ตั้งแต่แถว ${rowLabel(f.firstRow, sheets)} น่าจะถูกคัดลอกลงมาจากแถวเดียวกัน โปรดตรวจสอบ`,
  'rows-added': (f) => `รวมแถวย่อย ${figure(f.count)} แถวเข้ากับแถวแรกของโรงเรียนแล้ว`,
  'hidden-rows': (f) => `อ่านแถวที่ซ่อนอยู่ในแผ่นงานด้วย (${figure(f.count)} แถว)`,
  'shapes-left-out': (f) => `ข้ามเส้นและพื้นที่ ${figure(f.count)} รายการ เพราะอ่านเฉพาะหมุด`,

  'blank-demand': () => 'ยังไม่ได้ระบุจำนวน โปรดใส่ตัวเลข หรือใส่ 0 หากไม่ต้องส่ง',
  'no-position': () => 'ยังไม่มีพิกัด โปรดใส่ละติจูดและลองจิจูด หรือลิงก์แผนที่',
  'extra-cells': () =>
    'แถวนี้มีช่องมากกว่าหัวตาราง ข้อมูลอาจเลื่อนคอลัมน์ โปรดตรวจหาตัวคั่นที่เกินมา เช่น 1,247 ที่ไม่มีเครื่องหมายคำพูด',

  'not-a-time': (f) =>
    `อ่าน ${quoted(f.text)} เป็นเวลาไม่ได้ โปรดพิมพ์ เช่น 9.00, 8.00-9.30 หรือ ก่อน 9 โมง`,
  'not-minutes': (f) => `${quoted(f.text)} ไม่ใช่จำนวนนาทีที่ไม่เกิน 600 โปรดพิมพ์ เช่น 10`,
  'window-reversed': (f) =>
    `ช่วงเวลาสิ้นสุด ${formatClock(f.latest)} น. ก่อนเวลาเริ่ม ${formatClock(f.earliest)} น. โปรดแก้เวลาใดเวลาหนึ่ง`,
  'unknown-truck': (f) => `ไม่มีรถ ${quoted(f.text)} โปรดใส่ชื่อรถ ทะเบียน หรือหมายเลข 1 ถึง ${f.trucks}`,
  'unknown-depot': (f) =>
    `ไม่มีคลัง ${quoted(f.text)} โปรด${f.depots.length > 0 ? `เลือกจาก ${listed(f.depots)} หรือ` : ''}เพิ่มแถวของคลังนี้`,

  'repeated-school': (f, sheets) =>
    `น่าจะเป็นโรงเรียนเดียวกับแถว ${rowLabel(f.firstRow, sheets)} ตอนนี้เก็บไว้ทั้งสองแถว หากซ้ำโปรดข้ามแถวใดแถวหนึ่ง`,
  'struck-out': () => 'ข้ามแถวนี้ เพราะถูกขีดฆ่าในแผ่นงาน',
  'demand-struck-out': () => 'จำนวนถูกขีดฆ่าในแผ่นงาน แต่ยังอ่านไว้ โปรดตรวจสอบ',
  'hidden-row': () => 'แถวนี้ถูกซ่อนหรือกรองออกในแผ่นงาน แต่ยังอ่านไว้',
  'secondary-level': () => 'ข้ามแถวนี้ เพราะโครงการนมโรงเรียนไม่รวมนักเรียนมัธยม',
  'time-taken-as-latest': (f) => `อ่าน ${quoted(f.text)} เป็นเวลาส่งช้าที่สุด`,
  'not-an-order': (f) => `${quoted(f.text)} ไม่ใช่ตัวเลข จึงให้เป็นจุดสุดท้ายของสาย`,
  'repeated-code': (f, sheets) =>
    `รหัส ${f.was} ซ้ำกับแถว ${rowLabel(f.firstRow, sheets)} จึงเก็บไว้ทั้งสองแห่ง โดยแถวนี้ใช้รหัส ${f.now}`,
  'rounded-code': (f) =>
    `รหัส ${f.text} น่าจะถูก Excel ปัดเศษ โปรดตั้งรูปแบบคอลัมน์เป็นข้อความ แล้วบันทึกไฟล์อีกครั้ง`,
  'far-from-others': (f) => `อยู่ห่างจากแห่งอื่น ${figure(f.km)} กม. โปรดตรวจสอบพิกัด`,
  'view-centre': () => 'ลิงก์นี้ไม่มีหมุด จึงใช้จุดกึ่งกลางของแผนที่แทน โปรดตรวจสอบพิกัด',
  'whole-degrees': () => 'พิกัดไม่มีทศนิยม จึงอาจคลาดเคลื่อนมาก โปรดตรวจสอบ',
  'not-a-school': () => 'ข้ามแถวนี้ เพราะไม่มีจำนวนและพิกัด น่าจะเป็นหัวข้อหรือหมายเหตุ',
  'taken-for-total': () => 'ถือเป็นยอดรวมย่อย เพราะไม่มีรหัสและพิกัด และเท่ากับผลรวมของโรงเรียนด้านบน',
  'text-cut': (f) => `ข้อความถูกตัดให้เหลือ ${figure(f.limit)} ตัวอักษรตามขีดจำกัด`,
  'total-disagrees': (f) =>
    `ยอดรวมในไฟล์คือ ${figure(f.total)} แต่รวมจากรายโรงเรียนได้ ${figure(f.sum)} โปรดตรวจว่ามีแถวขาดหรือตัวเลขผิดหรือไม่`,
};

export const findingWords = catalogue({ en, th });
export const describeFinding = describer<Finding, Sheets>(findingWords);

const summaries = catalogue({
  en: {
    read: (schools: number, pouches: string, columns: string) =>
      `${figure(schools)} ${schools === 1 ? 'school' : 'schools'} and ${pouches} were read, from the column ${columns}.`,
    noDemands: (schools: number) =>
      `${figure(schools)} ${schools === 1 ? 'school was' : 'schools were'} read, with no demands.`,
    pouches: (count: number) => `${figure(count)} pouches`,
  },
  th: {
    read: (schools, pouches, columns) =>
      `อ่านได้ ${figure(schools)} โรงเรียน รวม ${pouches} จากคอลัมน์ ${columns}`,
    noDemands: (schools) => `อ่านได้ ${figure(schools)} โรงเรียน โดยไม่มีจำนวนนม`,
    pouches: (count) => `${figure(count)} ถุง`,
  },
});

/** What every import ends with. */
export function summariseReading(
  reading: ListReading,
  language: Language,
  inUnits = summaries[language].pouches,
): string {
  const { schools, demand, columns } = totalsOf(reading);
  if (columns.length === 0) return summaries[language].noDemands(schools);
  const factor = reading.notices.find((one) => one.code === 'demand-multiplied')?.pouchesPerUnit;
  const source = listed(columns, ' + ') + (factor ? ` (× ${factor})` : '');
  return summaries[language].read(schools, inUnits(demand), source);
}
