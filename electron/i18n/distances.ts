// Words for where distances come from, and for what can be wrong with their source.
import type { DistanceNote, TableFault, TableSummary } from '../contract/distances.ts';
import type { DistanceProblem, OffRoad, SchoolLabel } from '../contract/problems.ts';
import type { DistanceSource } from '../contract/records.ts';
import { catalogue, describer, type Wording } from './catalogue.ts';
import { quoted } from './cells.ts';
import { formatNumber } from './format.ts';
import { figure, school, schoolTh } from './labels.ts';
import { findingWords } from './reading.ts';

const en = {
  title: 'Distances',
  question: 'How should distances be measured?',
  sources: { haversine: 'Straight lines', roads: 'Along roads', table: 'Own distance table' },
  hints: {
    haversine: 'Needs no file. The real roads are longer.',
    roads: 'The fastest way for a light truck, from the street map.',
    table: 'Excel or CSV, in km: a grid of codes, or rows of from, to and km.',
  } satisfies Record<DistanceSource, string>,
  importTable: 'Choose a table…',
  replaceTable: 'Choose another…',
  table: ({ fileName, places, depotLabel }: TableSummary) =>
    `${fileName}: ${formatNumber(places)} places. The depot is “${depotLabel}”.`,
  notImported: (fileName: string) => `${fileName} was not imported, and nothing has changed.`,
  checking: 'Checking the schools…',
  allCovered: 'Every school has its distances.',
  measuring: 'Measuring the roads…',
  openMaps: 'Open Maps',
  useStraight: 'Use straight lines',
  useStraightForAll: (count: number) => `Use straight lines for all ${formatNumber(count)}`,
  straightSchools: 'Measured in straight lines instead',
  measureAgain: 'Stop using straight lines',
  straightCount: (count: number) => `${formatNumber(count)} by straight line`,
  straightLeg: 'straight line',
  sourcesDiffer:
    'These plans measure distance in different ways, so their km cannot be compared directly.',
  done: 'Done',
};

const th: typeof en = {
  title: 'ระยะทาง',
  question: 'ต้องการวัดระยะทางแบบใด',
  sources: { haversine: 'ระยะเส้นตรง', roads: 'ตามถนน', table: 'ตารางระยะทางของสำนักงาน' },
  hints: {
    haversine: 'ไม่ต้องใช้ไฟล์ ระยะตามถนนจริงจะยาวกว่า',
    roads: 'เส้นทางที่เร็วที่สุดสำหรับรถกระบะ จากแผนที่ถนน',
    table: 'ไฟล์ Excel หรือ CSV หน่วยกิโลเมตร เป็นตารางไขว้ หรือแถว ต้นทาง ปลายทาง กม.',
  },
  importTable: 'เลือกตาราง…',
  replaceTable: 'เลือกตารางอื่น…',
  table: ({ fileName, places, depotLabel }) =>
    `${fileName}: ${formatNumber(places)} จุด โดยคลังคือ “${depotLabel}”`,
  notImported: (fileName) => `นำเข้า ${fileName} ไม่ได้ ข้อมูลเดิมยังอยู่ครบ`,
  checking: 'กำลังตรวจโรงเรียน…',
  allCovered: 'ทุกโรงเรียนมีระยะทางครบ',
  measuring: 'กำลังวัดระยะตามถนน…',
  openMaps: 'ไปที่แผนที่',
  useStraight: 'ใช้เส้นตรง',
  useStraightForAll: (count) => `ใช้เส้นตรงทั้ง ${formatNumber(count)} โรงเรียน`,
  straightSchools: 'โรงเรียนที่ใช้ระยะเส้นตรงแทน',
  measureAgain: 'เลิกใช้เส้นตรง',
  straightCount: (count) => `เส้นตรง ${formatNumber(count)} แห่ง`,
  straightLeg: 'เส้นตรง',
  sourcesDiffer: 'แผนเหล่านี้วัดระยะทางคนละแบบ จึงนำกิโลเมตรมาเทียบกันโดยตรงไม่ได้',
  done: 'เสร็จ',
};

export const distanceWords = catalogue({ en, th });

const offRoad = catalogue<Record<OffRoad, string>>({
  en: {
    outside: 'lies outside the street map',
    'far-from-road': 'is more than 1 km from any road that a truck may use',
    'cut-off': 'is unreachable on this map, which does not join its street to the depot’s roads',
  },
  th: {
    outside: 'อยู่นอกพื้นที่ของแผนที่ถนน',
    'far-from-road': 'อยู่ห่างจากถนนที่รถวิ่งได้เกิน 1 กม.',
    'cut-off': 'ไปไม่ถึง เพราะในแผนที่นี้ถนนหน้าโรงเรียนไม่เชื่อมกับถนนจากคลัง',
  },
});

export const distanceProblemWords = catalogue<Wording<DistanceProblem>>({
  en: {
    'no-extract': () =>
      'Distances are to follow the roads, but there is no street map. Add one in Settings.',
    'extract-lost': () => 'The stored street map is damaged. Add its file again in Settings.',
    'off-road': (p) =>
      `${school(p.school)} ${offRoad.en[p.cause]}. ${p.cause === 'cut-off' ? 'The map may be cut too tightly. Add a wider one' : 'Check its position'}, or use straight lines for it.`,
    'depot-off-road': (p) =>
      `The depot ${p.cause === 'cut-off' ? 'has no road within 1 km that leads out and back' : offRoad.en[p.cause]}. Check its position, and that the map reaches well beyond it.`,
    'no-table': () => 'The distance table is not on this computer. Import it again.',
    'not-in-table': (p) =>
      `${school(p.school)} is not in the distance table. Add it there, or use straight lines for it.`,
    'table-gap': (p) =>
      `The table has no distance between ${school(p.school)} and ${p.other ? school(p.other) : 'the depot'}. Fill it in, or use straight lines for the first.`,
  },
  th: {
    'no-extract': () => 'เลือกวัดระยะทางตามถนนไว้ แต่ยังไม่มีแผนที่ถนน โปรดเพิ่มแผนที่ในหน้าตั้งค่า',
    'extract-lost': () => 'แผนที่ถนนที่เก็บไว้เสียหาย โปรดเพิ่มไฟล์แผนที่อีกครั้งในหน้าตั้งค่า',
    'off-road': (p) =>
      `${schoolTh(p.school)} ${offRoad.th[p.cause]} ${p.cause === 'cut-off' ? 'แผนที่อาจตัดมาแคบเกินไป โปรดเพิ่มแผนที่ที่กว้างขึ้น' : 'โปรดตรวจพิกัด'} หรือใช้เส้นตรงสำหรับจุดนี้`,
    'depot-off-road': (p) =>
      `คลัง${p.cause === 'cut-off' ? 'ไม่มีถนนที่เข้าออกได้ในระยะ 1 กม.' : offRoad.th[p.cause]} โปรดตรวจพิกัดของคลัง และตรวจว่าแผนที่ครอบคลุมพื้นที่รอบคลัง`,
    'no-table': () => 'ไม่พบตารางระยะทางในเครื่องนี้ โปรดนำเข้าอีกครั้ง',
    'not-in-table': (p) =>
      `${schoolTh(p.school)} ไม่มีในตารางระยะทาง โปรดเพิ่มลงในตาราง หรือใช้เส้นตรงสำหรับจุดนี้`,
    'table-gap': (p) =>
      `ตารางไม่มีระยะทางระหว่าง ${schoolTh(p.school)} กับ ${p.other ? schoolTh(p.other) : 'คลัง'} โปรดเติมตัวเลข หรือใช้เส้นตรงสำหรับจุดแรก`,
  },
});

const times = (ratio: number): string => figure(Number(ratio.toPrecision(2)));

const MOST_NAMED = 3;

/** "A, B, C (+2 more)". Null is the depot. */
function someOf(
  places: (SchoolLabel | null)[],
  nameOf: (school: SchoolLabel) => string,
  depot: string,
  more: string,
): string {
  const names = places.slice(0, MOST_NAMED).map((place) => (place ? nameOf(place) : depot));
  const left = places.length - names.length;
  return names.join(', ') + (left > 0 ? ` (+${formatNumber(left)} ${more})` : '');
}

export const describeRemark = describer<TableFault | DistanceNote>({
  en: {
    ...findingWords.en,
    'not-a-table': () =>
      'This is not a distance table. Its first row and its first column should both hold the codes of the depot and the schools, or else each row should give from, to and km.',
    'table-without-depot': () => 'The table has no depot. Add a row and a column named “depot”.',
    'table-which-depot': (f) =>
      `No place in the table is called “depot”. Which is it: ${f.labels.map(quoted).join(', ')}? If none is, add a row and a column for it.`,
    'table-which-part': (f) =>
      `Which holds the distances in km: ${f.names.map(quoted).join(', ')}?`,
    'table-other-unit': (f) =>
      `The table says ${quoted(f.text)}, so its numbers are not km. Choose a table of distances or, if they are km, write “km” in its top left cell.`,
    'table-of-others': (f) =>
      `None of the list’s schools is in the table, which begins with ${f.labels.map(quoted).join(', ')}. Use the list’s codes.`,
    'table-repeat': (f) => `Cell ${f.cell}: ${quoted(f.label)} is in the table twice. Keep one.`,
    'table-other-label': (f) =>
      `Cell ${f.cell}: the row is called ${quoted(f.label)}, but its column ${quoted(f.columnLabel)}. Give both the same code.`,
    'table-no-label': (f) => `Cell ${f.cell}: the row has distances but no code. Add it.`,
    'table-long-row': (f) =>
      `Row ${f.row} has more cells than the first row. Look for a stray comma.`,
    'table-not-a-number': (f) => `Cell ${f.cell}: ${quoted(f.text)} is not a number of km.`,
    'table-negative': (f) => `Cell ${f.cell}: ${quoted(f.text)} is negative, which no distance is.`,
    'table-too-far': (f) => `Cell ${f.cell}: ${quoted(f.text)} is too far. Give km, not metres.`,
    'away-from-road': (f) =>
      `${f.school ? school(f.school) : 'The depot'} is ${f.metres} m from the nearest road that can be used. That stretch is not counted.${f.isMoved ? ' The map does not join its own street to the other roads, and may be cut too tightly.' : ''}`,
    'map-cut': (f) =>
      `The map is cut too tightly: a U-turn lies beyond its edge for ${someOf(f.schools, school, 'the depot', 'more')}. The truck is taken to turn at the edge, so the km may be too few. Add a wider map.`,
    'table-not-km': (f) =>
      `The table’s distances are about ${times(f.ratio)} times the straight lines. Check that they are km, not minutes or baht, and that the positions are right.`,
  },
  th: {
    ...findingWords.th,
    'not-a-table': () =>
      'ไฟล์นี้ไม่ใช่ตารางระยะทาง แถวแรกและคอลัมน์แรกต้องเป็นรหัสของคลังและโรงเรียน หรือแต่ละแถวต้องมีต้นทาง ปลายทาง และกิโลเมตร',
    'table-without-depot': () => 'ในตารางไม่มีคลัง โปรดเพิ่มแถวและคอลัมน์ชื่อ “คลัง”',
    'table-which-depot': (f) =>
      `ในตารางไม่มีจุดที่ชื่อ “คลัง” จุดใดคือคลัง: ${f.labels.map(quoted).join(', ')} หากไม่มี โปรดเพิ่มแถวและคอลัมน์ของคลัง`,
    'table-which-part': (f) => `ระยะทางเป็นกิโลเมตรอยู่ที่ใด: ${f.names.map(quoted).join(', ')}`,
    'table-other-unit': (f) =>
      `ตารางระบุว่า ${quoted(f.text)} ตัวเลขจึงไม่ใช่กิโลเมตร โปรดเลือกตารางระยะทาง หรือหากเป็นกิโลเมตรอยู่แล้ว ให้พิมพ์ “กม.” ในช่องมุมซ้ายบน`,
    'table-of-others': (f) =>
      `ในตารางไม่มีโรงเรียนของรายชื่อนี้เลย (ตารางขึ้นต้นด้วย ${f.labels.map(quoted).join(', ')}) โปรดใช้รหัสให้ตรงกับรายชื่อ`,
    'table-repeat': (f) => `เซลล์ ${f.cell}: ${quoted(f.label)} ซ้ำกันในตาราง โปรดเก็บไว้เพียงรายการเดียว`,
    'table-other-label': (f) =>
      `เซลล์ ${f.cell}: แถวนี้ชื่อ ${quoted(f.label)} แต่คอลัมน์ของแถวนี้ชื่อ ${quoted(f.columnLabel)} โปรดใช้รหัสเดียวกัน`,
    'table-no-label': (f) => `เซลล์ ${f.cell}: แถวนี้มีระยะทางแต่ไม่มีรหัส โปรดใส่รหัส`,
    'table-long-row': (f) => `แถวที่ ${f.row} มีช่องมากกว่าแถวแรก โปรดตรวจว่ามีจุลภาคเกินมาหรือไม่`,
    'table-not-a-number': (f) => `เซลล์ ${f.cell}: ${quoted(f.text)} ไม่ใช่ตัวเลขกิโลเมตร`,
    'table-negative': (f) => `เซลล์ ${f.cell}: ${quoted(f.text)} ติดลบ ระยะทางต้องไม่ติดลบ`,
    'table-too-far': (f) => `เซลล์ ${f.cell}: ${quoted(f.text)} ไกลเกินไป โปรดใช้หน่วยกิโลเมตร ไม่ใช่เมตร`,
    'away-from-road': (f) =>
      `${f.school ? schoolTh(f.school) : 'คลัง'} อยู่ห่างจากถนนที่ใช้ได้ ${f.metres} ม. ระยะช่วงนี้ไม่ได้นับรวม${f.isMoved ? ' ถนนที่ใกล้กว่านั้นไม่เชื่อมกับถนนสายอื่นในแผนที่ แผนที่อาจตัดมาแคบเกินไป' : ''}`,
    'map-cut': (f) =>
      `แผนที่ตัดมาแคบเกินไป จุดกลับรถของ ${someOf(f.schools, schoolTh, 'คลัง', 'แห่ง')} อยู่นอกแผนที่ โปรแกรมจึงถือว่ากลับรถที่ขอบแผนที่ ระยะทางอาจสั้นกว่าจริง โปรดเพิ่มแผนที่ที่กว้างขึ้น`,
    'table-not-km': (f) =>
      `ระยะทางในตารางเป็นประมาณ ${times(f.ratio)} เท่าของเส้นตรง โปรดตรวจว่าเป็นกิโลเมตร ไม่ใช่นาทีหรือบาท และพิกัดถูกต้อง`,
  },
});
