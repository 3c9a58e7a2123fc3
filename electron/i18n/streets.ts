// The words of street maps: on the maps, and in the Maps part of Settings.
import type { PlaceKind } from '../contract/map-kinds.ts';
import { catalogue } from './catalogue.ts';
import { formatKm, formatNumber } from './format.ts';

export function formatBytes(bytes: number): string {
  if (bytes < 2 ** 20) return `${formatNumber(Math.ceil(bytes / 2 ** 10))} KB`;
  const [size, unit] = bytes < 2 ** 30 ? [bytes / 2 ** 20, 'MB'] : [bytes / 2 ** 30, 'GB'];
  return `${formatNumber(size, 1)} ${unit}`;
}

const en = {
  offer: 'Add a street map',
  offerHint: 'One file gives real streets and road distances, with no internet.',
  outsideBriefly: 'Some places are off the street map',
  faultBriefly: 'The map file cannot be read',
  search: 'Find a village or school',
  noPlace: 'Nothing on the map has that name. Try a part of it, or the village.',
  near: (name: string) => `near ${name}`,
  placeHere: 'Place it here',
  dashedIsStraight: 'Dashed: a straight line, not a road',
  kinds: {
    country: 'Country',
    city: 'City',
    town: 'Town',
    suburb: 'District',
    village: 'Village',
    hamlet: 'Village',
    lake: 'Lake',
    school: 'School',
    hospital: 'Hospital',
    temple: 'Place of worship',
  } satisfies Record<PlaceKind, string>,

  heading: 'Maps',
  intro:
    'One OpenStreetMap file gives real streets and road distances, with no internet. Milkrun keeps the part around your schools.',
  where:
    'On any computer with internet, download thailand-latest.osm.pbf from download.geofabrik.de, and bring it on a USB stick.',
  addExtract: 'Add a street map (.osm.pbf)',
  addTiles: 'Add a base map (.pmtiles)',
  needsScenario: 'Open a list of schools first, so that Milkrun knows which area to keep.',
  reading: (fileName: string) => `Reading ${fileName}`,
  keepWorking: 'You can go on working meanwhile.',
  added: 'The street map is ready.',
  stillStraight: 'This list is still planned by straight lines.',
  useRoads: 'Measure along the roads',
  unchanged: 'The maps already here are as they were.',
  stored: 'Stored maps',
  extractFacts: (wideKm: number, highKm: number, roadKm: number) =>
    `${formatNumber(wideKm)} × ${formatKm(highKm, 0)}, with ${formatKm(roadKm, 0)} of roads`,
  old: 'Stored by an earlier version. Read its file again to gain private streets and Thai driving times.',
  readAgain: 'Read again',
  vector: 'Base map, read where it lies',
  raster: 'Base map of pictures, read where it lies',
  coarse: 'It has little detail, so it appears only when you zoom far out.',
  elsewhere: 'It does not cover this list’s schools.',
  locate: 'Choose the file again',
  remove: (fileName: string) => `Remove ${fileName}`,
  removeText:
    'Its streets and road distances will no longer be available. Saved plans keep their routes and distances, and your own file stays where it is.',
  shown: 'Map to show',
  streets: 'Street map',
  builtIn: 'Built-in map only',
  preview: 'Preview of the map',
  outside: (count: number, names: string) =>
    count === 1
      ? `${names} lies outside the stored map.`
      : `${formatNumber(count)} places lie outside the stored map: ${names}.`,
  andMore: (count: number) => `and ${formatNumber(count)} more`,
  widen: 'Widen the map',
  beyondFile:
    'The file does not reach that far. Check the position, or add a file of a larger area.',

  pick: { extract: 'Choose a street map (.osm.pbf)', tiles: 'Choose a base map (.pmtiles)' },
  path: 'Folder or file',
  open: 'Open',
  up: 'Up one folder',
  noFiles: 'This folder holds no such file.',
  noFolder: 'There is no such folder or file, or it cannot be opened.',
};

const th: typeof en = {
  offer: 'เพิ่มแผนที่ถนน',
  offerHint: 'ไฟล์เดียวให้ทั้งถนนจริงและระยะทางตามถนน โดยไม่ต้องต่ออินเทอร์เน็ต',
  outsideBriefly: 'บางแห่งอยู่นอกแผนที่ถนน',
  faultBriefly: 'อ่านไฟล์แผนที่ไม่ได้',
  search: 'ค้นหาหมู่บ้านหรือโรงเรียน',
  noPlace: 'ไม่พบชื่อนี้ในแผนที่ ลองพิมพ์บางส่วนของชื่อ หรือชื่อหมู่บ้าน',
  near: (name) => `ใกล้${name}`,
  placeHere: 'ปักหมุดที่นี่',
  dashedIsStraight: 'เส้นประคือเส้นตรง ไม่ใช่ถนน',
  kinds: {
    country: 'ประเทศ',
    city: 'เมือง',
    town: 'เมือง',
    suburb: 'ย่าน',
    village: 'หมู่บ้าน',
    hamlet: 'หมู่บ้าน',
    lake: 'แหล่งน้ำ',
    school: 'โรงเรียน',
    hospital: 'โรงพยาบาล',
    temple: 'ศาสนสถาน',
  },

  heading: 'แผนที่',
  intro:
    'ไฟล์ OpenStreetMap ไฟล์เดียวให้ทั้งถนนจริงและระยะทางตามถนน โดยไม่ต้องต่ออินเทอร์เน็ต Milkrun จะเก็บไว้เฉพาะพื้นที่รอบโรงเรียนของคุณ',
  where:
    'ดาวน์โหลด thailand-latest.osm.pbf จาก download.geofabrik.de ด้วยเครื่องที่ต่ออินเทอร์เน็ตได้ แล้วใส่แฟลชไดรฟ์มา',
  addExtract: 'เพิ่มแผนที่ถนน (.osm.pbf)',
  addTiles: 'เพิ่มแผนที่ฐาน (.pmtiles)',
  needsScenario: 'โปรดเปิดรายชื่อโรงเรียนก่อน เพื่อให้ Milkrun รู้ว่าต้องเก็บพื้นที่ใด',
  reading: (fileName) => `กำลังอ่าน ${fileName}`,
  keepWorking: 'ระหว่างนี้ทำงานอื่นต่อได้',
  added: 'แผนที่ถนนพร้อมใช้แล้ว',
  stillStraight: 'รายชื่อนี้ยังจัดแผนด้วยระยะทางเส้นตรง',
  useRoads: 'ใช้ระยะทางตามถนน',
  unchanged: 'แผนที่ที่มีอยู่ยังเหมือนเดิม',
  stored: 'แผนที่ที่เก็บไว้',
  extractFacts: (wideKm, highKm, roadKm) =>
    `พื้นที่ ${formatNumber(wideKm)} × ${formatKm(highKm, 0)} มีถนน ${formatKm(roadKm, 0)}`,
  old: 'แผนที่นี้เก็บด้วยโปรแกรมรุ่นก่อน อ่านไฟล์อีกครั้งเพื่อให้มีถนนส่วนบุคคลและเวลาขับรถตามถนนในไทย',
  readAgain: 'อ่านอีกครั้ง',
  vector: 'แผนที่ฐาน อ่านจากไฟล์ต้นทาง',
  raster: 'แผนที่ฐานแบบรูปภาพ อ่านจากไฟล์ต้นทาง',
  coarse: 'มีรายละเอียดน้อย จึงแสดงเมื่อซูมออกมาก ๆ เท่านั้น',
  elsewhere: 'ไม่ครอบคลุมโรงเรียนในรายชื่อนี้',
  locate: 'เลือกไฟล์อีกครั้ง',
  remove: (fileName) => `ลบ ${fileName}`,
  removeText:
    'จะใช้ถนนและระยะทางตามถนนจากแผนที่นี้ไม่ได้อีก แผนส่งนมที่บันทึกไว้ยังมีเส้นทางและระยะทางเดิม และไฟล์ต้นฉบับของคุณยังอยู่ที่เดิม',
  shown: 'แผนที่ที่ใช้แสดง',
  streets: 'แผนที่ถนน',
  builtIn: 'แผนที่ในโปรแกรมเท่านั้น',
  preview: 'ตัวอย่างแผนที่',
  outside: (count, names) =>
    count === 1
      ? `${names} อยู่นอกแผนที่ที่เก็บไว้`
      : `มี ${formatNumber(count)} แห่งอยู่นอกแผนที่ที่เก็บไว้: ${names}`,
  andMore: (count) => `และอีก ${formatNumber(count)} แห่ง`,
  widen: 'ขยายพื้นที่แผนที่',
  beyondFile: 'ไฟล์นี้ครอบคลุมไม่ถึง โปรดตรวจตำแหน่ง หรือเพิ่มไฟล์ที่มีพื้นที่กว้างกว่า',

  pick: { extract: 'เลือกแผนที่ถนน (.osm.pbf)', tiles: 'เลือกแผนที่ฐาน (.pmtiles)' },
  path: 'โฟลเดอร์หรือไฟล์',
  open: 'เปิด',
  up: 'ขึ้นไปหนึ่งระดับ',
  noFiles: 'ไม่มีไฟล์ชนิดนี้ในโฟลเดอร์',
  noFolder: 'ไม่พบโฟลเดอร์หรือไฟล์นี้ หรือเปิดไม่ได้',
};

export const streetWords = catalogue({ en, th });
