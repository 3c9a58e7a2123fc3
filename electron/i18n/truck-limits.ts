// What a school's allowed trucks or its depot make impossible: what is wrong, then what would mend it.
import type { NoTruckCause, RuleProblem } from '../contract/problems.ts';
import { catalogue, type Wording } from './catalogue.ts';
import { figure, school, schoolTh } from './labels.ts';

type LimitProblem = Extract<
  RuleProblem,
  { code: 'no-allowed-truck' | 'school-over-allowed-trucks' | 'allowed-trucks-full' }
>;

const CAUSES_EN: Record<NoTruckCause, string> = {
  removed: 'the trucks allowed there have been removed. Allow it another truck.',
  'empty-depot': 'its depot has no truck. Give that depot a truck, or let any depot serve it.',
  'other-depot':
    'none of its allowed trucks is at its depot. Allow it another truck, or let any depot serve it.',
  pinned: 'it is pinned to a truck that may not go there. Take off the pin, or let that truck go.',
  locked: 'each truck that may go there has a locked route. Unlock one, or let another truck go.',
  out: 'each truck that may go there is out. Let another truck go.',
};

const CAUSES_TH: Record<NoTruckCause, string> = {
  removed: 'รถที่เข้าได้ถูกนำออกหมดแล้ว โปรดเลือกรถคันอื่น',
  'empty-depot': 'คลังของโรงเรียนนี้ไม่มีรถ โปรดย้ายรถไปประจำคลังนั้น หรือให้ส่งจากคลังใดก็ได้',
  'other-depot': 'รถที่เข้าได้ประจำอยู่คลังอื่นทุกคัน โปรดเลือกรถคันอื่น หรือให้ส่งจากคลังใดก็ได้',
  pinned: 'มีรถประจำที่ไปส่งที่นี่ไม่ได้ โปรดยกเลิกรถประจำ หรือให้รถคันนั้นส่งได้',
  locked: 'รถที่ไปส่งได้ถูกล็อกเส้นทางทุกคัน โปรดปลดล็อก หรือให้รถคันอื่นส่งได้',
  out: 'รถที่ไปส่งได้หยุดวิ่งทุกคัน โปรดให้รถคันอื่นส่งได้',
};

export const truckLimitWords = catalogue<Wording<LimitProblem>>({
  en: {
    'no-allowed-truck': (p) =>
      `No truck can go to ${school(p.school)}: ${CAUSES_EN[p.cause ?? 'out']}`,
    'school-over-allowed-trucks': (p) =>
      `${school(p.school)} needs ${figure(p.demand)}, which is ${figure(p.demand - p.capacity)} more than ${p.byDepot ? 'the largest truck of its depot holds. Give that depot' : 'its largest allowed truck holds. Allow it'} a larger truck, or split large orders.`,
    'allowed-trucks-full': (p) =>
      `The trucks ${p.byDepot ? 'at the depot of' : 'allowed at'} ${school(p.school)} carry ${figure(p.capacity)}, which is ${figure(p.demand - p.capacity)} too little for ${p.schools === 1 ? 'it' : `the ${figure(p.schools)} schools that no others may serve`}. ${p.byDepot ? 'Give that depot another truck, or allow' : 'Allow more trucks, or'} more trips.`,
  },
  th: {
    'no-allowed-truck': (p) =>
      `ไม่มีรถไปส่ง ${schoolTh(p.school)} เพราะ${CAUSES_TH[p.cause ?? 'out']}`,
    'school-over-allowed-trucks': (p) =>
      `${schoolTh(p.school)} ต้องการ ${figure(p.demand)} เกินความจุของรถคันใหญ่ที่สุด${p.byDepot ? 'ในคลังของโรงเรียนนี้' : 'ที่เข้าได้'} ${figure(p.demand - p.capacity)} โปรด${p.byDepot ? 'ย้ายรถคันใหญ่กว่านี้ไปประจำคลังนั้น' : 'ให้รถคันใหญ่กว่านี้เข้าได้'} หรือแบ่งส่ง`,
    'allowed-trucks-full': (p) =>
      `${p.byDepot ? `รถในคลังที่ส่ง ${schoolTh(p.school)}` : `รถที่เข้า ${schoolTh(p.school)} ได้`} บรรทุกได้รวม ${figure(p.capacity)} ยังขาดอีก ${figure(p.demand - p.capacity)} สำหรับ${p.schools === 1 ? 'โรงเรียนนี้' : `โรงเรียน ${figure(p.schools)} แห่งที่ใช้รถคันอื่นไม่ได้`} โปรดเพิ่มรถ${p.byDepot ? 'ให้คลังนั้น' : 'ที่เข้าได้'} หรือเพิ่มจำนวนเที่ยว`,
  },
});
