// What pins, locks, allowed trucks, shifts and windows make impossible: what is wrong, then what would mend it.
import type { Rule } from '../../solver/model/rules.ts';
import type { RuleProblem, TruckLabel } from '../contract/problems.ts';
import type { Language } from '../contract/records.ts';
import { formatClock } from '../domain/timetable.ts';
import { catalogue, type Wording } from './catalogue.ts';
import { truckTitle } from './fleet.ts';
import { formatDuration } from './format.ts';
import { figure, school, schoolTh } from './labels.ts';
import { truckLimitWords } from './truck-limits.ts';

const truck = (label: TruckLabel): string => truckTitle(label.index, label, 'en');
const truckTh = (label: TruckLabel): string => truckTitle(label.index, label, 'th');
const time = (minutes: number): string => formatDuration(minutes, 'en');
const timeTh = (minutes: number): string => formatDuration(minutes, 'th');

/** Each rule's name, and how to ease it where it can forbid a plan. */
type RuleWords = Record<Rule, readonly [name: string, remedy?: string]>;

const RULES_EN: RuleWords = {
  capacities: ['trucks of different sizes'],
  freeFleet: ['trucks that stay at the depot'],
  pins: ['pinned schools', 'take off a pin'],
  allowedTrucks: ['the schools’ allowed trucks', 'allow a school more trucks'],
  locks: ['locked routes'],
  fairness: ['fairness by share of capacity'],
  depots: ['several depots', 'let any depot serve a school'],
  trips: ['second trips'],
  split: ['split orders'],
  costs: ['each truck’s costs'],
  shiftMinutes: ['the longest shift', 'lengthen the shift'],
  truckShiftMinutes: ['the longest shift', 'lengthen the shift'],
  startMinutes: ['each truck’s start time'],
  windows: ['the schools’ time windows', 'widen a window'],
  readyMinutes: ['the times when orders are ready', 'have an order ready sooner'],
};

const RULES_TH: RuleWords = {
  capacities: ['รถหลายขนาด'],
  freeFleet: ['รถที่จอดอยู่ที่คลัง'],
  pins: ['รถประจำโรงเรียน', 'ยกเลิกรถประจำของบางโรงเรียน'],
  allowedTrucks: ['การกำหนดรถที่เข้าโรงเรียนได้', 'เพิ่มรถที่เข้าโรงเรียนได้'],
  locks: ['เส้นทางที่ล็อกไว้'],
  fairness: ['ความเป็นธรรมตามสัดส่วนความจุ'],
  depots: ['คลังหลายแห่ง', 'ให้ส่งจากคลังใดก็ได้'],
  trips: ['การวิ่งหลายเที่ยว'],
  split: ['การแบ่งส่ง'],
  costs: ['ค่าใช้จ่ายของรถแต่ละคัน'],
  shiftMinutes: ['เวลาทำงานสูงสุด', 'เพิ่มเวลาทำงาน'],
  truckShiftMinutes: ['เวลาทำงานสูงสุด', 'เพิ่มเวลาทำงาน'],
  startMinutes: ['เวลาออกรถของแต่ละคัน'],
  windows: ['ช่วงเวลารับนมของโรงเรียน', 'ขยายช่วงเวลารับนม'],
  readyMinutes: ['เวลาที่นมพร้อมออกจากคลัง', 'เตรียมนมให้เร็วขึ้น'],
};

/** `part` is 0 for the rules' names, and 1 for their remedies. */
const listed = (words: RuleWords, rules: readonly Rule[], part: 0 | 1, joint: string): string =>
  [...new Set(rules.flatMap((rule) => words[rule][part] ?? []))].join(joint);

const en: Wording<RuleProblem> = {
  ...truckLimitWords.en,
  'window-out-of-reach': (p) =>
    `${school(p.school)} must be reached by ${formatClock(p.latest)}, but no truck can be there before ${formatClock(Math.ceil(p.arrival))}, ${time(p.arrival - p.latest)} too late. ${p.ready === undefined ? 'Start earlier' : `Have its order ready before ${formatClock(p.ready)}`}, or ask the school for a later time.`,
  'lock-misses-window': (p) =>
    `In its locked order, the route of ${truck(p.truck)} reaches a school too late. Unlock the route, or widen the window.`,
  'school-over-pinned-truck': (p) =>
    `${school(p.school)} needs ${figure(p.demand)}, but is pinned to ${truck(p.truck)}, which holds ${figure(p.capacity)}. Take the pin off, or pin the school to a larger truck.`,
  'pins-over-capacity': (p) =>
    `${p.locked ? 'The locked route of' : 'What is pinned to'} ${truck(p.truck)} comes to ${figure(p.load)}, which is ${figure(p.load - p.capacity)} more than it holds. ${p.locked ? 'Unlock the route' : 'Take off a pin'}, or raise the truck’s capacity.`,
  'pins-leave-truck-empty': (p) =>
    `The pins leave ${truck(p.truck)} with no school, and every truck must leave (trucks without a pin: ${p.emptyTrucks}, schools without a pin: ${p.freeSchools}). Take off a pin, or remove a truck.`,
  'truck-too-small': (p) =>
    `${truck(p.truck)} holds ${figure(p.capacity)}, but the smallest school left for it needs ${figure(p.demand)}, and every truck must leave. Raise its capacity, or remove it.`,
  'all-routes-locked': (p) =>
    `Every route is locked, so no truck can take the ${p.freeSchools === 1 ? 'school that is' : `${figure(p.freeSchools)} schools that are`} on none of them. Unlock a route, or add a truck.`,
  'no-room-beside-pins': (p) =>
    `The schools that any truck may take need ${figure(p.demand)}, and ${p.demand > p.room ? `those tied to a truck leave room for ${figure(p.room)}` : 'do not fit into the spaces left by those tied to a truck'}. Free a school from its truck, or add a truck.`,
  'round-trip-over-shift': (p) =>
    `Driving to ${school(p.school)}, unloading and coming back takes ${time(p.minutes)}, but the longest shift is ${time(p.shiftMinutes)}. Lengthen the shift, or check the school’s position and the average speed.`,
  'pins-over-shift': (p) =>
    `${p.locked ? `The locked route of ${truck(p.truck)} takes` : `The schools pinned to ${truck(p.truck)} take at least`} ${time(p.minutes)}, but the longest shift is ${time(p.shiftMinutes)}. ${p.locked ? 'Unlock the route' : 'Take off a pin'}, or lengthen the shift.`,
  'work-over-shifts': (p) =>
    `Driving and unloading take at least ${time(p.minutes)} in all, but the fleet’s shifts come to ${time(p.trucks * p.shiftMinutes)}. Use at least ${p.trucksNeeded} trucks, or lengthen the shift.`,
  'rules-not-met': (p) => {
    const rules = listed(RULES_EN, p.rules, 0, ' and ');
    const eased = listed(RULES_EN, p.rules, 1, ', ');
    return p.proven
      ? `A plan is impossible: no way of sharing the schools fits the trucks and keeps to ${rules}. You could ${eased}, or add a truck.`
      : `No plan that fits the trucks and keeps to ${rules} has been found yet, though one may exist. Search longer, ${eased}, or add a truck.`;
  },
  'rules-beyond-algorithm': (p) =>
    `The paper’s methods know nothing of ${listed(RULES_EN, p.rules, 0, ' or ')}. Use the default engine.`,
};

const th: Wording<RuleProblem> = {
  ...truckLimitWords.th,
  'window-out-of-reach': (p) =>
    `ต้องถึง ${schoolTh(p.school)} ภายใน ${formatClock(p.latest)} น. แต่รถไปถึงได้เร็วที่สุด ${formatClock(Math.ceil(p.arrival))} น. ช้าไป ${timeTh(p.arrival - p.latest)} โปรด${p.ready === undefined ? 'ออกรถให้เช้าขึ้น' : `เตรียมนมให้พร้อมก่อน ${formatClock(p.ready)} น.`} หรือขอเลื่อนเวลากับโรงเรียน`,
  'lock-misses-window': (p) =>
    `ตามลำดับที่ล็อกไว้ ${truckTh(p.truck)} จะถึงบางโรงเรียนไม่ทันเวลา โปรดปลดล็อกเส้นทาง หรือขยายช่วงเวลารับนม`,
  'school-over-pinned-truck': (p) =>
    `${schoolTh(p.school)} ต้องการ ${figure(p.demand)} แต่รถประจำคือ${truckTh(p.truck)} ซึ่งบรรทุกได้ ${figure(p.capacity)} โปรดยกเลิกรถประจำ หรือให้รถคันที่ใหญ่กว่าส่งประจำ`,
  'pins-over-capacity': (p) =>
    `${p.locked ? 'เส้นทางที่ล็อกไว้ของ' : 'โรงเรียนประจำของ'}${truckTh(p.truck)} มียอดรวม ${figure(p.load)} เกินความจุ ${figure(p.load - p.capacity)} โปรด${p.locked ? 'ปลดล็อกเส้นทาง' : 'ยกเลิกรถประจำของบางโรงเรียน'} หรือเพิ่มความจุรถ`,
  'pins-leave-truck-empty': (p) =>
    `การกำหนดรถประจำทำให้${truckTh(p.truck)} ไม่เหลือโรงเรียนให้ส่ง แต่รถทุกคันต้องออกวิ่ง (รถที่ไม่มีโรงเรียนประจำ ${p.emptyTrucks} คัน โรงเรียนที่ไม่มีรถประจำ ${p.freeSchools} แห่ง) โปรดยกเลิกรถประจำของบางโรงเรียน หรือลดจำนวนรถ`,
  'truck-too-small': (p) =>
    `${truckTh(p.truck)} บรรทุกได้ ${figure(p.capacity)} แต่โรงเรียนเล็กที่สุดที่เหลือให้คันนี้ต้องการ ${figure(p.demand)} และรถทุกคันต้องออกวิ่ง โปรดเพิ่มความจุ หรือนำรถคันนี้ออก`,
  'all-routes-locked': (p) =>
    `ทุกเส้นทางถูกล็อก จึงไม่มีรถรับโรงเรียนอีก ${figure(p.freeSchools)} แห่งที่ยังไม่อยู่ในเส้นทางใด โปรดปลดล็อกบางเส้นทาง หรือเพิ่มรถ`,
  'no-room-beside-pins': (p) =>
    `โรงเรียนที่ไม่ได้กำหนดรถต้องการรวม ${figure(p.demand)} แต่${p.demand > p.room ? `โรงเรียนที่กำหนดรถไว้แล้วทำให้เหลือที่ว่างเพียง ${figure(p.room)}` : 'ใส่ในที่ว่างที่เหลือจากโรงเรียนที่กำหนดรถไว้แล้วไม่ได้'} โปรดเลิกกำหนดรถให้บางแห่ง หรือเพิ่มรถ`,
  'round-trip-over-shift': (p) =>
    `การไป ${schoolTh(p.school)} ลงของ แล้วกลับคลัง ใช้เวลา ${timeTh(p.minutes)} แต่เวลาทำงานสูงสุดคือ ${timeTh(p.shiftMinutes)} โปรดเพิ่มเวลาทำงาน หรือตรวจพิกัดโรงเรียนและความเร็วเฉลี่ย`,
  'pins-over-shift': (p) =>
    `${p.locked ? `เส้นทางที่ล็อกไว้ของ${truckTh(p.truck)} ใช้เวลา` : `โรงเรียนประจำของ${truckTh(p.truck)} ใช้เวลาอย่างน้อย`} ${timeTh(p.minutes)} แต่เวลาทำงานสูงสุดคือ ${timeTh(p.shiftMinutes)} โปรด${p.locked ? 'ปลดล็อกเส้นทาง' : 'ยกเลิกรถประจำของบางโรงเรียน'} หรือเพิ่มเวลาทำงาน`,
  'work-over-shifts': (p) =>
    `การขับรถและลงของใช้เวลารวมอย่างน้อย ${timeTh(p.minutes)} แต่รถทั้งหมดมีเวลาทำงานรวม ${timeTh(p.trucks * p.shiftMinutes)} ต้องใช้รถอย่างน้อย ${p.trucksNeeded} คัน หรือเพิ่มเวลาทำงาน`,
  'rules-not-met': (p) => {
    const rules = listed(RULES_TH, p.rules, 0, 'และ');
    const eased = listed(RULES_TH, p.rules, 1, ' ');
    return p.proven
      ? `จัดแผนไม่ได้: ไม่มีวิธีแบ่งโรงเรียนที่รถบรรทุกได้หมดและเป็นไปตาม${rules} โปรด${eased} หรือเพิ่มรถ`
      : `ยังไม่พบแผนที่รถบรรทุกได้หมดและเป็นไปตาม${rules} แต่อาจมีอยู่ โปรดให้คำนวณนานขึ้น ${eased} หรือเพิ่มรถ`;
  },
  'rules-beyond-algorithm': (p) =>
    `วิธีจากงานวิจัยไม่รองรับ${listed(RULES_TH, p.rules, 0, ' และ')} โปรดใช้วิธีมาตรฐาน`,
};

export const ruleProblemWords = catalogue({ en, th });

export function nameRules(rules: readonly Rule[], language: Language): string {
  return language === 'th'
    ? listed(RULES_TH, rules, 0, 'และ')
    : listed(RULES_EN, rules, 0, ' and ');
}
