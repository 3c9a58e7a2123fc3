// The words of finding positions for a list, and of registers.
import type { RegisterFacts, RegisterFault } from '../contract/placing.ts';
import type { FileFault } from '../contract/reading.ts';
import type { Doubt, Language, Precision, School } from '../contract/records.ts';
import { isApproximate } from '../domain/found.ts';
import { catalogue, describer, type Wording } from './catalogue.ts';
import { describeCellFault, quoted } from './cells.ts';
import { exportWords } from './exports.ts';
import { figure } from './labels.ts';
import { describeFinding } from './reading.ts';

const schools = (count: number): string => `${figure(count)} ${count === 1 ? 'school' : 'schools'}`;
const KINDS: Record<Precision, string> = {
  school: 'schools',
  village: 'villages',
  'sub-district': 'sub-districts',
  district: 'districts',
};

const en = {
  precisions: exportWords.en.precisions,
  doubts: {
    'not-found': 'No district or sub-district was recognised in its address.',
    'no-position': 'Its district is known, but no register has a position for it.',
    'other-province':
      'The likeliest place is in another province than its address or the rest of the list.',
    namesakes: 'More than one place has this name.',
    mismatch: 'The sub-district in its address is not in that district.',
    spelling: 'The name is spelt differently there.',
  } satisfies Record<Doubt, string>,
  unplaced: (count: number) => `${schools(count)} ${count === 1 ? 'has' : 'have'} no position.`,
  findable: (count: number) => `Milkrun can place ${figure(count)} by name and address.`,
  improvable: (count: number) => `There is now a better position for ${schools(count)}.`,
  looking: 'Looking up names and addresses…',
  placeAll: 'Place them',
  approximate: (count: number) =>
    `${schools(count)} ${count === 1 ? 'has an approximate position' : 'have approximate positions'}, which will do for planning.`,
  doubtful: (count: number) => `${figure(count)} should be checked.`,
  byDistrictOnly:
    'Without a register of sub-districts, schools are placed by their district, often 10 km off.',
  review: 'Review positions',
  foundAt: (place: string) => `Position of ${place}`,
  approximateAt: (place: string) => `${exportWords.en.approximate}: ${place}`,
  search: 'Find a sub-district or town',
  onSheets: `≈ ${exportWords.en.approximate}`,
  onMap: 'Hollow pin: approximate position',
  onPaperMap: 'Dashed circle: approximate, so its QR code searches by name',

  reviewTitle: 'Review positions, least certain first',
  progress: (place: number, count: number) => `${figure(place)} of ${figure(count)}`,
  noAddress: 'The list gives no address',
  goodEnough: 'This will do for planning, and so will those that follow.',
  depotHint: 'Where are the trucks loaded? Search the map, then click it, or paste a link.',
  candidates: 'Places where it may be',
  present: 'Now',
  paste: 'Paste a link, a plus code or coordinates',
  accept: 'Accept',
  skip: 'Skip',
  back: 'Back',
  keys: 'Enter accepts · ↑ ↓ choose · Page Down skips · Ctrl+V pastes a link · or click the map',
  done: 'That was the last one',
  left: (count: number) =>
    count > 0 ? `${schools(count)} still to place.` : 'Every school has a position.',

  heading: 'Registers of places',
  intro:
    'A register is a table of names with their latitude and longitude, such as a national list of schools, villages or sub-districts. Milkrun finds schools’ positions in it, for every list.',
  where:
    'For sub-districts, download csv/sub_districts.csv from github.com/Dhanabhon/thailand-geodata on any computer with internet.',
  add: 'Add a register',
  refused: (fileName: string) => `${fileName} was not added`,
  holds: ({ kind, count }: RegisterFacts) => `${figure(count)} ${KINDS[kind]}`,
  skipped: (count: number, firstRow: number) =>
    `${figure(count)} with no name or position left out, the first on row ${firstRow}`,
  added: (holds: string) => `The register was added: ${holds}.`,
  unchanged: 'Nothing was changed.',
  builtIn: 'Comes with Milkrun',
  damaged: 'This register is damaged and is not used. Remove it, and add its file again.',
  remove: (fileName: string) => `Remove ${fileName}`,
  removeText:
    'Schools keep the positions that were found in it, and your own file stays where it is.',
};

const th: typeof en = {
  precisions: exportWords.th.precisions,
  doubts: {
    'not-found': 'ไม่พบชื่อตำบลหรืออำเภอในที่อยู่',
    'no-position': 'ทราบอำเภอแล้ว แต่ยังไม่มีทะเบียนใดที่มีพิกัดของอำเภอนี้',
    'other-province': 'สถานที่ที่น่าจะใช่อยู่คนละจังหวัดกับที่อยู่หรือกับโรงเรียนอื่นในรายชื่อ',
    namesakes: 'มีสถานที่ชื่อนี้มากกว่าหนึ่งแห่ง',
    mismatch: 'ตำบลในที่อยู่ไม่ได้อยู่ในอำเภอที่ระบุ',
    spelling: 'ชื่อสะกดไม่ตรงกัน',
  },
  unplaced: (count) => `มี ${figure(count)} โรงเรียนที่ยังไม่มีพิกัด`,
  findable: (count) => `หาจากชื่อและที่อยู่ได้ ${figure(count)} แห่ง`,
  improvable: (count) => `พบพิกัดที่ดีกว่าเดิมสำหรับ ${figure(count)} โรงเรียน`,
  looking: 'กำลังค้นจากชื่อและที่อยู่…',
  placeAll: 'ใส่พิกัดให้ทั้งหมด',
  approximate: (count) => `มี ${figure(count)} โรงเรียนที่ใช้พิกัดโดยประมาณ ซึ่งใช้จัดเส้นทางได้`,
  doubtful: (count) => `ควรตรวจสอบ ${figure(count)} แห่ง`,
  byDistrictOnly: 'ยังไม่มีทะเบียนตำบล จึงใส่พิกัดได้เพียงระดับอำเภอ ซึ่งมักคลาดเคลื่อนราว 10 กม.',
  review: 'ตรวจพิกัด',
  foundAt: (place) => `พิกัดของ ${place}`,
  approximateAt: (place) => `${exportWords.th.approximate}: ${place}`,
  search: 'ค้นหาตำบลหรืออำเภอ',
  onSheets: `≈ ${exportWords.th.approximate}`,
  onMap: 'หมุดกลวงคือพิกัดโดยประมาณ',
  onPaperMap: 'วงเส้นประคือพิกัดโดยประมาณ QR code จะค้นหาจากชื่อ',

  reviewTitle: 'ตรวจพิกัด เริ่มจากแห่งที่ไม่แน่ใจที่สุด',
  progress: (place, count) => `${figure(place)} จาก ${figure(count)}`,
  noAddress: 'ไม่มีที่อยู่ในรายชื่อ',
  goodEnough: 'พิกัดนี้และแห่งที่เหลือใช้จัดเส้นทางได้แล้ว',
  depotHint: 'รถรับนมที่ใด ค้นหาในแผนที่แล้วคลิกตรงนั้น หรือวางลิงก์',
  candidates: 'สถานที่ที่อาจใช่',
  present: 'ใช้อยู่',
  paste: 'วางลิงก์ Plus Code หรือพิกัด',
  accept: 'ใช้ตำแหน่งนี้',
  skip: 'ข้าม',
  back: 'ย้อนกลับ',
  keys: 'Enter ยืนยัน · ↑ ↓ เลือก · Page Down ข้าม · Ctrl+V วางลิงก์ · หรือคลิกบนแผนที่',
  done: 'ตรวจครบทุกแห่งแล้ว',
  left: (count) => (count > 0 ? `เหลือ ${figure(count)} โรงเรียนที่ยังไม่มีพิกัด` : 'ทุกโรงเรียนมีพิกัดแล้ว'),

  heading: 'ทะเบียนสถานที่',
  intro:
    'ทะเบียนคือตารางรายชื่อสถานที่พร้อมละติจูดและลองจิจูด เช่น รายชื่อโรงเรียน หมู่บ้าน หรือตำบลทั่วประเทศ Milkrun ใช้หาพิกัดของโรงเรียนให้กับทุกรายชื่อ',
  where:
    'ทะเบียนตำบลดาวน์โหลดได้จากเครื่องที่มีอินเทอร์เน็ต ที่ github.com/Dhanabhon/thailand-geodata ไฟล์ csv/sub_districts.csv',
  add: 'เพิ่มทะเบียน',
  refused: (fileName) => `เพิ่ม ${fileName} ไม่ได้`,
  holds: ({ kind, count }) => `${figure(count)} ${exportWords.th.precisions[kind]}`,
  skipped: (count, firstRow) => `ข้าม ${figure(count)} แถวที่ไม่มีชื่อหรือพิกัด แถวแรกคือแถวที่ ${firstRow}`,
  added: (holds) => `เพิ่มทะเบียนแล้ว มี ${holds}`,
  unchanged: 'ข้อมูลเดิมไม่เปลี่ยนแปลง',
  builtIn: 'มากับโปรแกรม',
  damaged: 'ทะเบียนนี้เสียหายจึงไม่ถูกนำมาใช้ โปรดลบออกแล้วเพิ่มไฟล์ใหม่อีกครั้ง',
  remove: (fileName) => `ลบ ${fileName}`,
  removeText: 'พิกัดที่ใส่ให้โรงเรียนไปแล้วยังคงอยู่ และไฟล์ต้นฉบับของคุณยังอยู่ที่เดิม',
};

export const placingWords = catalogue({ en, th });

/** Where a school's position was found, and any doubt about it. Empty for a position of its own. */
export function describeFound(school: Pick<School, 'found'>): string {
  if (!school.found) return '';
  const { place, doubt } = school.found;
  const where = isApproximate(school) ? placingWords.approximateAt : placingWords.foundAt;
  return [where(place), doubt && placingWords.doubts[doubt]].filter(Boolean).join(' · ');
}

type OwnFault = Exclude<RegisterFault, FileFault>;

const faultsEn: Wording<OwnFault> = {
  'register-not-a-table': () => 'This is a scenario or a routing instance, not a table of places.',
  'register-too-long': (f) =>
    `It has more than ${figure(f.limit)} rows. Keep only the provinces that you need.`,
  'register-without-names': () =>
    'No column of names was found. Head one “name”, “school”, “village”, “sub-district” or “district”.',
  'register-without-positions': () =>
    'It holds no positions. A register needs a latitude and a longitude for each name. A list of schools to deliver to is imported on the Schools screen.',
  'register-positions-unreadable': (f) =>
    `The positions of ${figure(f.count)} rows cannot be read. Row ${f.row}: ${describeCellFault(f.cause, 'en')}`,
  'register-one-position': () => 'Every row has the same position, so it cannot tell places apart.',
  'register-divisions-unknown': (f) =>
    `${figure(f.count)} of its rows, such as ${quoted(f.name)}, are no Thai district or sub-district at the position given. Check its names and positions.`,
};

const faultsTh: Wording<OwnFault> = {
  'register-not-a-table': () => 'ไฟล์นี้เป็นไฟล์แฟ้มงานหรือโจทย์จัดเส้นทาง ไม่ใช่ตารางสถานที่',
  'register-too-long': (f) => `ไฟล์มีเกิน ${figure(f.limit)} แถว โปรดเก็บไว้เฉพาะจังหวัดที่ต้องใช้`,
  'register-without-names': () =>
    'ไม่พบคอลัมน์ชื่อ โปรดตั้งหัวคอลัมน์ว่า “ชื่อ” “โรงเรียน” “หมู่บ้าน” “ตำบล” หรือ “อำเภอ”',
  'register-without-positions': () =>
    'ไฟล์นี้ไม่มีพิกัด ทะเบียนต้องมีละติจูดและลองจิจูดของแต่ละชื่อ หากเป็นรายชื่อโรงเรียนที่จะส่งนม โปรดนำเข้าที่หน้าโรงเรียน',
  'register-positions-unreadable': (f) =>
    `อ่านพิกัดไม่ได้ ${figure(f.count)} แถว เช่น แถวที่ ${f.row}: ${describeCellFault(f.cause, 'th')}`,
  'register-one-position': () => 'ทุกแถวมีพิกัดเดียวกัน จึงใช้แยกสถานที่ไม่ได้',
  'register-divisions-unknown': (f) =>
    `มี ${figure(f.count)} แถว เช่น ${quoted(f.name)} ที่ไม่ตรงกับตำบลหรืออำเภอใดในบริเวณพิกัดนั้น โปรดตรวจสอบชื่อและพิกัด`,
};

const describeOwn = describer<OwnFault>({ en: faultsEn, th: faultsTh });
const isOwn = (fault: RegisterFault): fault is OwnFault => fault.code in faultsEn;

export function describeRegisterFault(fault: RegisterFault, language: Language): string {
  return isOwn(fault) ? describeOwn(fault, language) : describeFinding(fault, language);
}
