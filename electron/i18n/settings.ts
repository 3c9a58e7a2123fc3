// The words of the Settings screen.
import { catalogue } from './catalogue.ts';
import { formatNumber, formatQuantity, unitName } from './format.ts';

const en = {
  language: 'Language',
  languageName: 'English',
  kept: 'Changes are kept as you make them.',
  office: 'Your office',
  contractor: 'Contractor’s name',
  contractorHint: 'Printed at the top of every route sheet.',
  delivery: 'What you deliver',
  unit: 'Name of the unit',
  unitHint: 'Such as cartons. Leave it empty for pouches.',
  packSize: () => `Bag size (${unitName()})`,
  packHint: (count: number, bags: number, loose: number) =>
    `Sheets show ${formatQuantity(count)} as ${formatNumber(bags)} ${bags === 1 ? 'bag' : 'bags'} + ${formatNumber(loose)} loose.`,
  about: 'About Milkrun',
  aboutText:
    'Milkrun plans school-milk deliveries with short routes and fair loads. It works offline, and your data stays on this computer.',
  thaiUnreviewed: 'The Thai text has not been reviewed by a native speaker.',
  credits: [
    { part: 'Land, water and borders', source: 'Natural Earth (public domain)' },
    { part: 'Streets and road distances', source: '© OpenStreetMap contributors (ODbL)' },
    { part: 'Speeds on Thai roads', source: 'OpenStreetMapSpeeds (MIT)' },
    { part: 'Towns', source: 'GeoNames (CC BY 4.0)' },
    { part: 'Thai place names', source: 'thai-address-universal (ISC)' },
    {
      part: 'Sub-districts, in the installers',
      source: 'thailand-geodata, by Tom Dhanabhon (MIT)',
    },
    { part: 'Font', source: 'Sarabun (SIL Open Font License 1.1)' },
    { part: 'Example schools', source: 'Made up' },
  ],
};

const th: typeof en = {
  language: 'ภาษา',
  languageName: 'ไทย',
  kept: 'การเปลี่ยนแปลงจะถูกบันทึกทันที',
  office: 'สำนักงานของคุณ',
  contractor: 'ชื่อผู้รับจ้างส่งนม',
  contractorHint: 'พิมพ์ไว้ที่หัวใบเส้นทางทุกใบ',
  delivery: 'สิ่งที่จัดส่ง',
  unit: 'ชื่อหน่วยนับ',
  unitHint: 'เช่น กล่อง หากเว้นว่างจะใช้ “ถุง”',
  packSize: () => `จำนวนต่อแพ็ก (${unitName()})`,
  packHint: (count, bags, loose) =>
    `ใบเส้นทางจะแสดง ${formatQuantity(count)} เป็น ${formatNumber(bags)} แพ็ก + เศษ ${formatNumber(loose)}`,
  about: 'เกี่ยวกับ Milkrun',
  aboutText:
    'Milkrun จัดแผนส่งนมโรงเรียนให้เส้นทางสั้นและแบ่งงานอย่างเป็นธรรม ใช้งานได้โดยไม่ต้องต่ออินเทอร์เน็ต และข้อมูลของคุณอยู่ในเครื่องนี้เท่านั้น',
  thaiUnreviewed: 'ข้อความภาษาไทยยังไม่ผ่านการตรวจโดยเจ้าของภาษา',
  credits: [
    { part: 'แผ่นดิน แหล่งน้ำ และเขตแดน', source: 'Natural Earth (สาธารณสมบัติ)' },
    { part: 'ถนนและระยะทางตามถนน', source: '© OpenStreetMap contributors (ODbL)' },
    { part: 'ความเร็วบนถนนในไทย', source: 'OpenStreetMapSpeeds (MIT)' },
    { part: 'ชื่อเมือง', source: 'GeoNames (CC BY 4.0)' },
    { part: 'ชื่อสถานที่ภาษาไทย', source: 'thai-address-universal (ISC)' },
    { part: 'พิกัดตำบลในตัวติดตั้ง', source: 'thailand-geodata โดย Tom Dhanabhon (MIT)' },
    { part: 'แบบอักษร', source: 'Sarabun (SIL Open Font License 1.1)' },
    { part: 'โรงเรียนตัวอย่าง', source: 'ข้อมูลสมมติ' },
  ],
};

export const settingsWords = catalogue({ en, th });
