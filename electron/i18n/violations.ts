// Each broken rule of a plan, with its amount, in English and Thai.
import type { Violation } from '../../solver/model/checker.ts';
import type { Language, Snapshot } from '../contract/records.ts';
import { describer, type Wording } from './catalogue.ts';
import { truckTitle } from './fleet.ts';
import { formatDuration } from './format.ts';
import { figure, schoolLabel } from './labels.ts';

interface Naming {
  truck(index: number): string;
  school(node: number): string;
  quantity(count: number): string;
}

const en: Wording<Violation, [Naming]> = {
  'not-served': (v, name) => `${name.school(v.node)} is on no route.`,
  'served-again': (v, name) => `${name.school(v.node)} is visited ${v.visits} times.`,
  'truck-stays': (v, name) => `${name.truck(v.truck)} has no school, and stays at the depot.`,
  'over-capacity': (v, name) =>
    `${name.truck(v.truck)} is over its capacity by ${name.quantity(v.excess)}${v.trip === undefined ? '' : ` on trip ${v.trip + 1}`}.`,
  'wrong-quantity': (v, name) =>
    `${name.school(v.node)} gets ${name.quantity(v.quantity)}, but has ordered ${figure(v.demand)}.`,
  'too-many-trips': (v, name) =>
    `${name.truck(v.truck)} makes ${v.trips} trips, and the most allowed is ${v.most}.`,
  late: (v, name) =>
    `${name.truck(v.truck)} is ${formatDuration(v.excessMinutes, 'en')} late at ${name.school(v.node)}.`,
  'late-return': (v, name) =>
    `${name.truck(v.truck)} is back ${formatDuration(v.excessMinutes, 'en')} after its depot closes.`,
  'truck-not-allowed': (v, name) =>
    `${name.school(v.node)} is on ${name.truck(v.truck)}, which is not one of its allowed trucks.`,
  'over-shift': (v, name) =>
    `${name.truck(v.truck)} is over the longest shift by ${formatDuration(v.excessMinutes, 'en')}.`,
  'off-pin': (v, name) =>
    `${name.school(v.node)} is pinned to ${name.truck(v.pinnedTo)}, but is on ${name.truck(v.truck)}.`,
  'lock-broken': (v, name) =>
    `${name.truck(v.truck)} differs from its locked route at ${v.places} ${v.places === 1 ? 'stop' : 'stops'}.`,
};

const th: Wording<Violation, [Naming]> = {
  'not-served': (v, name) => `${name.school(v.node)} ไม่อยู่ในเส้นทางใด`,
  'served-again': (v, name) => `${name.school(v.node)} ถูกส่งซ้ำ ${v.visits} ครั้ง`,
  'truck-stays': (v, name) => `${name.truck(v.truck)} ไม่มีโรงเรียนให้ส่ง และจอดที่คลัง`,
  'over-capacity': (v, name) =>
    `${name.truck(v.truck)} บรรทุกเกินความจุ ${name.quantity(v.excess)}${v.trip === undefined ? '' : ` ในเที่ยวที่ ${v.trip + 1}`}`,
  'wrong-quantity': (v, name) =>
    `${name.school(v.node)} ได้รับ ${name.quantity(v.quantity)} แต่สั่งไว้ ${figure(v.demand)}`,
  'too-many-trips': (v, name) =>
    `${name.truck(v.truck)} วิ่ง ${v.trips} เที่ยว แต่กำหนดไว้ไม่เกิน ${v.most} เที่ยว`,
  late: (v, name) =>
    `${name.truck(v.truck)} ถึง ${name.school(v.node)} ช้ากว่ากำหนด ${formatDuration(v.excessMinutes, 'th')}`,
  'late-return': (v, name) =>
    `${name.truck(v.truck)} กลับถึงคลังหลังคลังปิด ${formatDuration(v.excessMinutes, 'th')}`,
  'truck-not-allowed': (v, name) =>
    `${name.school(v.node)} อยู่กับ${name.truck(v.truck)} ซึ่งไม่ใช่รถที่เข้าโรงเรียนนี้ได้`,
  'over-shift': (v, name) =>
    `${name.truck(v.truck)} เกินเวลาทำงานสูงสุด ${formatDuration(v.excessMinutes, 'th')}`,
  'off-pin': (v, name) =>
    `${name.school(v.node)} มีรถประจำคือ${name.truck(v.pinnedTo)} แต่อยู่กับ${name.truck(v.truck)}`,
  'lock-broken': (v, name) => `${name.truck(v.truck)} ต่างจากเส้นทางที่ล็อกไว้ ${v.places} จุด`,
};

const describe = describer<Violation, [Naming]>({ en, th });

/** `unit` is the name of what is delivered. */
export function describeViolation(
  violation: Violation,
  { schools, trucks }: Pick<Snapshot, 'schools' | 'trucks'>,
  language: Language,
  unit: string,
): string {
  return describe(violation, language, {
    truck: (index) => truckTitle(index, trucks[index], language),
    school: (node) => schoolLabel(schools[node - 1], language),
    quantity: (count) => `${figure(count)} ${unit}`,
  });
}
