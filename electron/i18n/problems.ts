// Each problem in English and Thai: what is wrong, then what would mend it.
import type { Problem } from '../contract/problems.ts';
import { describer, type Wording } from './catalogue.ts';
import { distanceProblemWords } from './distances.ts';
import { truckTitle } from './fleet.ts';
import { figure, school, schoolTh } from './labels.ts';
import { describeParameterFault } from './parameters.ts';
import { ruleFaultWords } from './rule-faults.ts';
import { ruleProblemWords } from './rule-problems.ts';

const en: Wording<Problem> = {
  ...ruleProblemWords.en,
  ...ruleFaultWords.en,
  ...distanceProblemWords.en,
  'bad-parameter': (p) => describeParameterFault(p, 'en'),
  'no-depot': () => 'There is no depot. Set the place where the trucks are loaded.',
  'no-schools': () => 'There are no schools to visit. Add a school with a demand above 0.',
  'no-position': (p) => `${school(p.school)} has no position. Give its latitude and longitude.`,
  'blank-demand': (p) =>
    `${school(p.school)} has a blank demand. Enter a number, or 0 if it takes no delivery.`,
  'demand-over-capacity': (p) =>
    `${school(p.school)} needs ${figure(p.demand)}, but the largest truck holds ${figure(p.capacity)}, which is ${figure(p.demand - p.capacity)} too little. Split large orders, or raise the capacity.`,
  'total-over-fleet': (p) =>
    `The schools need ${figure(p.demand)} in all, but the fleet holds ${figure(p.capacity)}${p.trips ? ` in ${p.trips} trips each` : ''}, which is ${figure(p.demand - p.capacity)} too little. Use at least ${p.trucksNeeded} trucks, or larger ones, or allow ${p.trips ? 'more' : 'second'} trips.`,
  'more-trucks-than-schools': (p) =>
    `There are more trucks (${p.trucks}) than schools to visit (${p.schools}), and every truck must leave. Lower the number of trucks to ${p.schools} or fewer.`,
  'no-packing': (p) =>
    `A plan is impossible: the total fits, but the schools cannot be shared among ${p.trucks} trucks without overloading one. Use at least ${p.trucksNeeded} trucks, or larger ones, or allow more trips.`,
  'truck-without-school': (p) =>
    `${truckTitle(p.truck.index, p.truck, 'en')} may serve none of the schools, and every truck must leave. ${p.byDepot ? 'Move it to another depot' : 'Let it serve a school'}, or remove it.`,
  'run-too-large': (p) =>
    `The run would take ${figure(p.loads)} full loads, and the limit is ${figure(p.limit)}. Check the days of milk and what the trucks hold.`,
  'run-out-of-reach': (p) =>
    `No truck that may serve ${school(p.school)} can get there, unload and be back within the working hours. Lengthen the hours.`,
  'run-not-found': (p) =>
    `No run of up to ${p.limit} working days keeps every rule. Add trucks, lengthen the hours or ease the schools' times.`,
  'none-found': () =>
    'No plan that fits the trucks has been found yet, though one may exist. Search longer, add a truck or raise the capacity.',
  'too-large-for-algorithm': (p) =>
    `This method takes at most ${p.limit} schools, and the list has ${figure(p.schools)}. Use the default engine.`,
};

const th: Wording<Problem> = {
  ...ruleProblemWords.th,
  ...ruleFaultWords.th,
  ...distanceProblemWords.th,
  'bad-parameter': (p) => describeParameterFault(p, 'th'),
  'no-depot': () => 'ยังไม่มีคลัง โปรดกำหนดจุดที่รถรับนม',
  'no-schools': () => 'ยังไม่มีโรงเรียนที่ต้องส่ง โปรดเพิ่มโรงเรียนที่มีจำนวนมากกว่า 0',
  'no-position': (p) => `${schoolTh(p.school)} ยังไม่มีพิกัด โปรดระบุละติจูดและลองจิจูด`,
  'blank-demand': (p) => `${schoolTh(p.school)} ยังไม่ได้ระบุจำนวน โปรดใส่ตัวเลข หรือใส่ 0 หากไม่ต้องส่ง`,
  'demand-over-capacity': (p) =>
    `${schoolTh(p.school)} ต้องการ ${figure(p.demand)} แต่รถคันใหญ่ที่สุดบรรทุกได้ ${figure(p.capacity)} ยังขาดอีก ${figure(p.demand - p.capacity)} โปรดแบ่งส่ง หรือเพิ่มความจุรถ`,
  'total-over-fleet': (p) =>
    `โรงเรียนต้องการรวม ${figure(p.demand)} แต่รถทั้งหมดบรรทุกได้ ${figure(p.capacity)}${p.trips ? ` เมื่อวิ่งคันละ ${p.trips} เที่ยว` : ''} ยังขาดอีก ${figure(p.demand - p.capacity)} ต้องใช้รถอย่างน้อย ${p.trucksNeeded} คัน ใช้รถที่ใหญ่ขึ้น หรือ${p.trips ? 'เพิ่มจำนวนเที่ยว' : 'ให้วิ่งเที่ยวที่สอง'}`,
  'more-trucks-than-schools': (p) =>
    `มีรถ ${p.trucks} คัน แต่มีโรงเรียนที่ต้องส่งเพียง ${p.schools} แห่ง และรถทุกคันต้องออกวิ่ง โปรดลดรถให้เหลือไม่เกิน ${p.schools} คัน`,
  'no-packing': (p) =>
    `จัดแผนไม่ได้: ยอดรวมไม่เกินความจุ แต่ไม่ว่าจะแบ่งโรงเรียนให้รถ ${p.trucks} คันอย่างไร ก็จะมีรถบรรทุกเกิน ต้องใช้รถอย่างน้อย ${p.trucksNeeded} คัน ใช้รถที่ใหญ่ขึ้น หรือเพิ่มจำนวนเที่ยว`,
  'truck-without-school': (p) =>
    `ไม่มีโรงเรียนที่${truckTitle(p.truck.index, p.truck, 'th')} ไปส่งได้ แต่รถทุกคันต้องออกวิ่ง โปรด${p.byDepot ? 'ย้ายรถคันนี้ไปคลังอื่น' : 'ให้รถคันนี้ส่งได้บางแห่ง'} หรือนำรถคันนี้ออก`,
  'run-too-large': (p) =>
    `ต้องวิ่งเต็มคัน ${figure(p.loads)} เที่ยว เกินขีดจำกัด ${figure(p.limit)} เที่ยว โปรดตรวจจำนวนวันของนมและความจุรถ`,
  'run-out-of-reach': (p) =>
    `ไม่มีรถคันใดไปส่ง ${schoolTh(p.school)} และกลับถึงคลังได้ทันเวลาทำงาน โปรดเพิ่มชั่วโมงทำงาน`,
  'run-not-found': (p) =>
    `ไม่พบแผนที่ส่งครบตามเงื่อนไขภายใน ${p.limit} วันทำการ โปรดเพิ่มรถ เพิ่มชั่วโมงทำงาน หรือผ่อนเวลารับนมของโรงเรียน`,
  'none-found': () => 'ยังไม่พบแผนที่รถบรรทุกได้หมด แต่อาจมีอยู่ โปรดให้คำนวณนานขึ้น เพิ่มรถ หรือเพิ่มความจุรถ',
  'too-large-for-algorithm': (p) =>
    `วิธีนี้ใช้ได้กับโรงเรียนไม่เกิน ${p.limit} แห่ง แต่รายชื่อนี้มี ${figure(p.schools)} แห่ง โปรดใช้วิธีมาตรฐาน`,
};

export const describeProblem = describer<Problem>({ en, th });
