// The words that offices head their columns with, in Thai and English.
import type { Role } from '../../contract/reading.ts';
import { plainText } from '../../domain/text/number.ts';

/** Lower case, without spaces and punctuation, and with one spelling of ำ and แ. */
export function keyOf(text: string): string {
  return plainText(text)
    .normalize()
    .toLowerCase()
    .replace(/\u0e4d([่-๋]?)า/g, '$1ำ')
    .replaceAll('เเ', 'แ')
    .replace(/[^\p{L}\p{M}\p{N}]/gu, '');
}

const SCHOOL = '(โรงเรียน|รร|สถานศึกษา|หน่วยงาน|ศพด|ลูกค้า|จุดส่ง(นม)?|school|sch|customer|site|stop)';
const GRID = '(ค่า)?(พิกัด)?(utm|gps|point|coord)?';
const GRID_UNIT = String.raw`(coord(inate)?)?(utm)?(zone)?(\d\d[a-z]?)?(wgs84)?m?`;
const ANGLE_OF = '(ค่า)?(พิกัด|gps|school|geo)?';
const ANGLE_UNIT =
  '(deg(rees)?|min(utes)?|sec(onds)?|องศา|(ฟิ|พิ)?ลิปดา|dd|dms|decimal|wgs84|โรงเรียน)?';

const WINDOW = '(time)?window|tw|ช่วงเวลา|กรอบเวลา';
const DELIVERY = '(ที่)?(ต้อง)?(จัด)?(ส่ง|รับ|ลง)(นม|ของ|สินค้า)?(ได้)?';
const TRUCK = '(truck|vehicle|van|lorry)';

/**
 * Besides the roles, words that only the values under them can settle: X and Y are degrees or UTM,
 * and "from", "to" and "time" are a window only if times stand under them.
 */
export type Meaning = Role | 'x' | 'y' | 'from' | 'to' | 'time';

/** Whole headers. An earlier entry wins, both for one header and among columns for one role. */
const MEANINGS = (
  [
    ['position', '(พิกัด|gps)?(lat(itude)?(lng|lon|long|longitude)|ละติจูด(และ)?ลองจิจูด)'],
    ['lat', `${ANGLE_OF}(lat|latt?itude|แ?ล[ะา]?ต+ิ[จต][ูุ][ดต]|(เส้น)?รุ้ง)${ANGLE_UNIT}n?`],
    ['lon', `${ANGLE_OF}(lon|lng|long|longt?itude|ลอง[จตก]+ิ[จต][ูุ][ดต]|(เส้น)?แวง)${ANGLE_UNIT}e?`],
    ['x', `${GRID}(x|e|east|easting|ตะวันออก)${GRID_UNIT}`],
    ['y', `${GRID}(y|n|north|northing|เหนือ)${GRID_UNIT}`],
    ['zone', '(utm|grid)?(zone|โซน)(utm)?|เขตutm'],
    ['position', '(ลิงก์|ลิงค์|ลิ้งค์|link)?(พิกัด.*|แผนที่|(google)?maps?)(link|url)?'],
    ['position', 'position|coord(inate)?s?|gps|wkt|geom(etry)?|utm.*|location|ที่ตั้ง|ตำแหน่ง(ที่ตั้ง)?'],
    [
      'code',
      `((เลข)?รหัส|เลข(ที่|ประจำ)|หมายเลข|id|code)${SCHOOL}(\\d+หลัก)?|${SCHOOL}(id|code|no|number)`,
    ],
    [
      'code',
      String.raw`(เลข)?รหัส(smis|obec|moe|percode|กระทรวง)?(\d+หลัก)?|code(no)?|(smis|obec|moe)(code|id)?`,
    ],
    ['code', '(location|place|node)?id(no|number)?|ref(no)?|node'],
    ['name', `(ราย)?(ชื่อ|name(of)?)${SCHOOL}(th|thai|(ภาษา)?ไทย)?|${SCHOOL}name(th|thai)?`],
    ['name', `${SCHOOL}s?`],
    [
      'name',
      '(ราย)?ชื่อ(สถานที่)?|name(th|thai)?|สถานที่((จัด)?ส่ง(นม)?)?|ปลายทาง|place|(place|location)name|destination|title|label|alias|recipient(name)?',
    ],
    ['serial', 'ลำดับ(ที่)?|ที่|เลขที่|no|nr|num|number|seq|order|index|row|item'],
    ['type', '(stop|site|node|point|location)?type|kind|role|category|ประเภท(จุด(ส่ง)?|สถานที่)?|ชนิด'],
    ['phone', '(เบอร์|หมายเลข)?(โทร(?!สาร).*|มือถือ)|เบอร์(ติดต่อ)?'],
    ['phone', '(contact|school)?(tel|telephone|phone|mobile)(no|number)?\\d?'],
    ['contact', '(ชื่อ)?(ผู้ติดต่อ|ผู้ประสานงาน|ผู้รับ(นม|ของ|ผิดชอบ)?|ครูผู้.*|ผู้อำนวยการ|ผอ)'],
    ['contact', 'contact(name|person)?|principal'],
    ['address', 'ที่อยู่.*|(school|street)?addr(ess)?\\d?'],
    ['address', '(ชื่อ)?(หมู่(ที่|บ้าน)?|ถนน|ซอย|ตำบล|แขวง|อำเภอ|จังหวัด)|รหัสไปรษณีย์'],
    ['address', 'street|village|(sub)?district|tambon|amphoe|province|postcode'],
    ['payer', 'payer(name)?|paidby|bill(ed)?to|(ชื่อ)?(ผู้|หน่วยงาน(ที่|ผู้)?)(จ่าย|ชำระ)(เงิน|ค่านม)?'],
    [
      'payer',
      '(ชื่อ)?((ผู้|หน่วย(งาน)?(ที่|ผู้)?)(จัด)?ซื้อ(นม)?|อปท(ผู้(จัด)?ซื้อ)?|องค์กรปกครองส่วนท้องถิ่น|อบตเทศบาล|เทศบาลอบต|อบต|เทศบาล)|buyer|purchaser|localgovernment',
    ],
    ['notes', 'หมายเหตุ|รายละเอียด|คำอธิบาย|notes?|remarks?|comments?|description'],
    [
      'earliest',
      `earliest(time|start|arrival|delivery)?|notbefore|(${WINDOW})(start|from|open|begin|เริ่ม(ต้น)?)`,
    ],
    [
      'earliest',
      `(เวลา)?(${DELIVERY})?(เร็ว(ที่)?สุด|ไม่ก่อน)(เวลา)?|(เวลา)?(${DELIVERY}(ตั้งแต่|หลัง)|เริ่ม${DELIVERY})(เวลา)?`,
    ],
    [
      'latest',
      `latest(time|start|arrival|delivery)?|notafter|deadline|deliverby|(${WINDOW})(end|to|close|สิ้นสุด)`,
    ],
    [
      'latest',
      `(เวลา)?(${DELIVERY})?((ช้า|สาย)(ที่)?สุด|อย่างช้า)(เวลา)?|(เวลา)?${DELIVERY}(ก่อน|ไม่เกิน|ภายใน|ถึง(?=เวลา))(เวลา)?|เส้นตาย`,
    ],
    ['window', `(delivery)?(time)?windows?|(ช่วง|กรอบ)เวลา(${DELIVERY})?`],
    [
      'minutes',
      `((service|unload(ing)?|stop)(time|duration)?(in)?)?min(ute)?s?((of|to)unload(ing)?)?|(service|unload(ing)?|stop)(time|duration)|duration`,
    ],
    [
      'minutes',
      '(จำนวน)?นาที((ที่ใช้)?(ลง|ขน|จอด|ส่ง).*)?|(ระยะ)?เวลา(ที่ใช้|ในการ)?((ลง(ของ|นม|สินค้า)|ขน(ถ่าย|ลง|ของลง)|จอด|(ให้)?บริการ)(นาที)?)|(ลง|ขน)(ของ|นม)นาที',
    ],
    [
      'ready',
      '(order|milk)?(ready|release)(time|at|from)?((at)?(the)?depot)?|(เวลา)?(ที่)?(นม|ของ|สินค้า)?พร้อม(ส่ง|ที่คลัง|ออก|จ่าย)?(เวลา|ตั้งแต่|เมื่อ)?',
    ],
    [
      'trucks',
      `(allowed|permitted|only)${TRUCK}s?|${TRUCK}s?(allowed|permitted)|${TRUCK}s|รถ(คัน)?(ที่)?((เข้า|ใช้|ส่ง|ไป)ได้|อนุญาต)|เฉพาะรถ(คันที่)?`,
    ],
    [
      'depot',
      '(is|from|serving|home)?(depot|warehouse)(id|code|name)?|(ชื่อ|รหัส|ส่งจาก|รับจาก|เป็น)?(คลัง(นม|สินค้า)?|โรงนม|ศูนย์กระจาย(นม|สินค้า)?)(ที่ส่ง|ที่จ่าย|ต้นทาง)?',
    ],
    [
      'route',
      `(ชื่อ)?(สาย(รถ|การ)?((จัด)?ส่ง(นม)?)?|เส้นทาง(ส่ง(นม)?)?)(ที่|เดิม|ปัจจุบัน)?|(present|current|milk|delivery)?(route|run|tour)(no|number|name|id)?`,
    ],
    [
      'route',
      `รถ(ส่ง(นม)?|ที่ส่ง|ประจำ)?(คัน)?(ที่)?|คัน(รถ)?(ที่)?|(หมายเลข|เบอร์|ชื่อ)รถ|(assigned|current|present)?${TRUCK}(no|number|name|id)?`,
    ],
    ['route', `(เลข|ป้าย)?ทะเบียนรถ|ทะเบียน|(licen[cs]e|number|${TRUCK})?plate(no|number)?`],
    [
      'route',
      '(ชื่อ)?(คนขับ(รถ)?|พนักงาน(ขับรถ|ส่ง(นม|ของ)?)|ผู้ส่ง(นม)?|พขร|ทีม(ส่ง(นม)?)?)|(driver|crew|team)(name)?',
    ],
    [
      'order',
      'ลำดับ(ที่)?(การ|ใน)?((จัด)?ส่ง(นม)?|สาย|จุด(ส่ง|จอด)?|แวะ)|(จุด(ส่ง)?|คิว|ส่ง(เป็น)?ลำดับ)ที่|คิว(ส่ง)?|(stop|visit|delivery|route)(order|seq(uence)?)|sequence(no)?',
    ],
    [
      'from',
      '(time)?(from|start|begin|opens?|opening)(time)?|(เวลา)?(ตั้งแต่|เริ่ม(ต้น)?|หลัง)(เวลา)?|เวลาเปิด',
    ],
    [
      'to',
      '(time)?(to|until|end|closes?|closing|due|before)(time|date)?|(เวลา)?(ถึง(?=เวลา)|สิ้นสุด|ก่อน|ไม่เกิน|ภายใน)(เวลา)?|ถึง|เวลาปิด',
    ],
    ['time', `(delivery)?(time|hours)|(กำหนด)?เวลา(${DELIVERY})?|กำหนดส่ง`],
  ] satisfies [Meaning, string][]
).map(([meaning, words]) => ({ meaning, pattern: new RegExp(`^(${words})$`) }));

export const LONGEST_HEADER = 120;

/** In "Pupils (N)" the letter is no axis, and in "Travel (minutes)" the unit is no role. */
const NEEDS_WHOLE_HEADER: readonly Meaning[] = [
  'x',
  'y',
  'minutes',
  'from',
  'to',
  'time',
  'route',
  'depot',
];

/** Other programs put a word before an axis: cust_lat, Dropoff Longitude, ละติจูดปลายทาง. */
function axisIn(label: string): Meaning | undefined {
  const words = label.replace(/(?<=[a-z])(?=[A-Z])|[_\d]/g, ' ');
  const isLat = /\b(lat|latitude)\b|ละติจูด/i.test(words);
  const isLon = /\b(lon|lng|long|longitude)\b|ลอง[จต]ิจูด/i.test(words);
  if (isLat) return isLon ? 'position' : 'lat';
  return isLon ? 'lon' : undefined;
}

/** A lower `rank` is the surer word. "ชื่อ / Name" and "พิกัด (lat)" are also tried by their parts. */
export function meaningOf(label: string): { meaning: Meaning; rank: number } | undefined {
  if (label.length > LONGEST_HEADER) return undefined;
  const parts = [label.replace(/#\s*$/, 'no'), ...label.split(/[()[\]/\n]/)];
  const keys = parts.map(keyOf);
  const leading = /พิกัด|utm|coord/.test(keys[0]) ? keys : keys.slice(0, 2);
  const rank = MEANINGS.findIndex(({ meaning, pattern }) =>
    (NEEDS_WHOLE_HEADER.includes(meaning) ? leading : keys).some((key) => pattern.test(key)),
  );
  const axis = rank < 0 || MEANINGS[rank].meaning === 'position' ? axisIn(label) : undefined;
  if (axis) return { meaning: axis, rank: MEANINGS.length };
  return rank < 0 ? undefined : { meaning: MEANINGS[rank].meaning, rank };
}

export function isDepotWord(text: string): boolean {
  return /^(depot|warehouse|โรงนม|คลัง(นม|สินค้า)?|ศูนย์)$/.test(keyOf(text));
}

export function beginsLikeSchool(name: string): boolean {
  return /^(โรงเรียน|ร\.?ร\.|ศูนย์|ศพด|วัด|บ้าน|อนุบาล)|\bschool\b/i.test(name);
}

const NUMBERED_TRUCK = String.raw`(สาย(ส่ง)?(นม)?|รถ(ส่งนม)?(คัน)?|คัน|เส้นทาง|ทีม) ?(ที่)? ?(\d+|[a-zก-ฮ](?![a-zก-๙]))|(truck|route|vehicle|van|lorry|crew) ?(no\.? ?|#)?(\d+|\b[a-z]\b)`;
const PLATE = String.raw`\d?[ก-ฮ]{2}[ -]?\d{3,4}|\d\d-\d{4}`;
const TRUCK_NAME = new RegExp(
  `^(${NUMBERED_TRUCK}|(${PLATE})( |$)|(สาย(?!ไหม)|รถ|ทีม)[ก-๙ ]{3,20}$|[rtv]\\d\\d?$|(รถ)?ทะเบียน|คนขับ|(driver|route|truck)[: ])`,
  'i',
);
const TRUCK_WITHIN = new RegExp(
  `(?<=^|[ (])(${NUMBERED_TRUCK}|(?<=ทะเบียน(รถ)?:? )(${PLATE}))`,
  'i',
);

const withoutNumbering = (text: string): string => plainText(text).replace(/^\d\d?[.)] /, '');

/** Of a sheet's name or a heading: สาย 1, รถคันที่ 2, Truck A, a plate. */
export function namesTruck(text: string): boolean {
  return TRUCK_NAME.test(withoutNumbering(text));
}

/** The truck in a longer title, such as "ใบส่งนม สายที่ 2 ภาคเรียนที่ 1". */
export function truckIn(text: string): string | undefined {
  const plain = withoutNumbering(text);
  return TRUCK_WITHIN.exec(plain)?.[0] ?? (namesTruck(plain) ? plain : undefined);
}
