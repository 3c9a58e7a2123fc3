// The words of the Plan screen and of the front's chart.
import type { Picks } from '../../solver/front/picks.ts';
import type { Objectives, Plan } from '../../solver/model/plan.ts';
import { catalogue } from './catalogue.ts';
import { formatBaht } from './fleet.ts';
import { formatKm, formatNumber, formatQuantity, unitName } from './format.ts';
import { formatGap } from './gap.ts';

const en = {
  findPlans: 'Find plans',
  blockedTitle: 'The list cannot be planned yet',
  goToSchools: 'Go to Schools',
  showSchool: 'Show',
  useTrucks: (count: number) => `Use ${count} ${count === 1 ? 'truck' : 'trucks'}`,
  placeDepot: 'Place the depot',
  refusedEntries:
    'An entry on the Schools screen could not be read. Plans use the value that stood there before.',
  searching: 'Searching…',
  found: (count: number) => `${formatNumber(count)} ${count === 1 ? 'plan' : 'plans'} found`,
  exact: 'No better plans exist',
  searchLonger: 'Search longer',
  planAgain: 'Plan again',
  outOfDate: 'The schools, trucks or rules have changed.',
  choices: 'Choose a plan',
  picks: { shortest: 'Shortest', balanced: 'Balanced', fairest: 'Fairest' },

  /** The words that depend on what is minimised. */
  km: {
    readyText:
      'Milkrun looks for short routes and for fair loads, and shows what fairness costs in kilometres.',
    chart: 'Plans found, from the shortest to the fairest',
    axis: 'Total distance (km)',
    extra: (amount: string) => `${amount} more`,
    noTradeOff: 'The shortest plan found is also the fairest.',
    limitHint: 'Type a limit to get the shortest plan within it.',
    limitMet: (amount: string) => `The shortest plan found within this limit is ${amount}.`,
  },
  baht: {
    readyText:
      'Milkrun looks for cheap routes and for fair loads, and shows what fairness costs in baht.',
    chart: 'Plans found, from the cheapest to the fairest',
    axis: 'Cost of the day (baht)',
    extra: (amount: string) => `${amount} more`,
    noTradeOff: 'The cheapest plan found is also the fairest.',
    limitHint: 'Type a limit to get the cheapest plan within it.',
    limitMet: (amount: string) => `The cheapest plan found within this limit costs ${amount}.`,
  },
  cheapest: 'Cheapest',

  gapMeaning: 'The heaviest load less the lightest',
  shareTradeOff: (extra: string, from: string, to: string) =>
    `${extra} cuts the gap between the fullest truck and the emptiest from ${from} to ${to}.`,
  shareEvensOut: (extra: string, gap: string) =>
    `${extra} fills the trucks more evenly, with a gap of ${gap}.`,
  gap: (gap: string) => `Gap ${gap}`,
  gapOf: (plan: Pick<Plan, 'routes'>): string => en.gap(formatGap(plan)),
  tradeOff: (extra: string, from: number, to: number) =>
    `${extra} cuts the gap between crews from ${formatNumber(from)} to ${formatQuantity(to)}.`,
  evensOut: (extra: string, gap: number) =>
    `${extra} brings the loads closer to their average, with a gap between crews of ${formatQuantity(gap)}.`,
  limitBefore: 'No crew carries more than',
  limitAfter: () => `${unitName()} above another`,
  limitMissed: (gap: string) =>
    `No plan found is within this limit. The closest, shown here, has a gap of ${gap}.`,
  limitImpossible: 'The total does not divide evenly among the trucks, so the gap is at least 1.',
  searchForLimit: 'Search for this limit',
  longestDay: 'The longest working day of any crew',
  briefDay: (hours: string) => `Longest ${hours}`,
  dayLimit: 'No crew works longer than',
  dayLimitUnit: 'hours',
  dayUnreadable: 'Enter hours, such as 8 or 7:30.',
  dayMissed: (limit: string, closest: string) =>
    `No plan found ends within ${limit}. The closest, shown here, takes ${closest}.`,
  dayPrice: (limit: string, extra: string) => `Ending within ${limit} takes ${extra}.`,
  dayIsFree: (limit: string) => `Ending within ${limit} costs nothing more.`,
  daySaved: (from: string, to: string) => `The longest day falls from ${from} to ${to}.`,
  dayTradeOff: (extra: string, from: string, to: string) =>
    `${extra} cuts the longest day from ${from} to ${to}.`,
  gapAxis: () => `Gap (${unitName()})`,
  shareGapAxis: 'Gap (% full)',
  chartHint: 'Each dot is a plan. Click one, or use the arrow keys.',
  spreadAxis: () => `Load SD (${unitName()})`,
  spreadOf: (spread: string) => `Loads are typically ${spread} ${unitName()} from the average`,
  pickedPlan: 'Chosen plan',
  savePlan: 'Save plan',
  saved: (name: string) => `Saved as “${name}”.`,
  print: 'Print',
  trucks: 'Trucks',
  stops: (count: number) => `${count} ${count === 1 ? 'stop' : 'stops'}`,
  share: (load: number, capacity: number) => `${formatNumber(load)} of ${formatQuantity(capacity)}`,
  notVisited: (count: number) => `Not visited, as demand is 0 (${formatNumber(count)})`,
  sheetsPlan: 'Plan to print',
  unsaved: (name: string) => `${name} (on the Plan screen, not saved)`,
  noSheets: 'No plan to print yet',
  noSheetsText: 'Find plans and choose one. Its route sheets then appear here.',
  goToPlan: 'Go to Plan',
};

const th: typeof en = {
  findPlans: 'จัดเส้นทาง',
  blockedTitle: 'ยังจัดแผนจากรายชื่อนี้ไม่ได้',
  goToSchools: 'ไปหน้าโรงเรียน',
  showSchool: 'ดู',
  useTrucks: (count) => `ใช้รถ ${count} คัน`,
  placeDepot: 'ปักหมุดคลัง',
  refusedEntries: 'มีค่าที่อ่านไม่ได้ในหน้าโรงเรียน แผนจะใช้ค่าเดิมของช่องนั้น',
  searching: 'กำลังจัดเส้นทาง…',
  found: (count) => `พบ ${formatNumber(count)} แผน`,
  exact: 'ไม่มีแผนใดดีกว่านี้',
  searchLonger: 'คำนวณต่อ',
  planAgain: 'จัดแผนใหม่',
  outOfDate: 'โรงเรียน รถ หรือเงื่อนไขเปลี่ยนไปแล้ว',
  choices: 'เลือกแผน',
  picks: { shortest: 'สั้นที่สุด', balanced: 'สมดุล', fairest: 'งานเท่ากันที่สุด' },

  km: {
    readyText:
      'Milkrun จะหาเส้นทางที่สั้นและแบ่งงานให้เท่า ๆ กัน แล้วแสดงว่าการแบ่งให้เท่ากันต้องแลกกับระยะทางเท่าไร',
    chart: 'แผนทั้งหมด เรียงจากสั้นที่สุดถึงงานเท่ากันที่สุด',
    axis: 'ระยะทางรวม (กม.)',
    extra: (amount) => `วิ่งเพิ่ม ${amount}`,
    noTradeOff: 'แผนสั้นที่สุดที่พบ เป็นแผนซึ่งแบ่งงานได้เท่ากันที่สุดด้วย',
    limitHint: 'พิมพ์เกณฑ์ที่ต้องการ เพื่อดูแผนสั้นที่สุดที่ไม่เกินเกณฑ์นั้น',
    limitMet: (amount) => `แผนสั้นที่สุดที่พบภายในเกณฑ์นี้ คือ ${amount}`,
  },
  baht: {
    readyText: 'Milkrun จะหาเส้นทางที่ประหยัดและแบ่งงานให้เท่า ๆ กัน แล้วแสดงว่าการแบ่งให้เท่ากันต้องจ่ายเพิ่มกี่บาท',
    chart: 'แผนทั้งหมด เรียงจากถูกที่สุดถึงงานเท่ากันที่สุด',
    axis: 'ค่าใช้จ่ายต่อวัน (บาท)',
    extra: (amount) => `จ่ายเพิ่ม ${amount}`,
    noTradeOff: 'แผนถูกที่สุดที่พบ เป็นแผนซึ่งแบ่งงานได้เท่ากันที่สุดด้วย',
    limitHint: 'พิมพ์เกณฑ์ที่ต้องการ เพื่อดูแผนถูกที่สุดที่ไม่เกินเกณฑ์นั้น',
    limitMet: (amount) => `แผนถูกที่สุดที่พบภายในเกณฑ์นี้ มีค่าใช้จ่าย ${amount}`,
  },
  cheapest: 'ถูกที่สุด',

  gapMeaning: 'ยอดบรรทุกของคันที่มากที่สุด ลบด้วยคันที่น้อยที่สุด',
  shareTradeOff: (extra, from, to) =>
    `${extra} จะลดส่วนต่างระหว่างคันที่เต็มที่สุดกับว่างที่สุดจาก ${from} เหลือ ${to}`,
  shareEvensOut: (extra, gap) => `${extra} จะทำให้รถเต็มใกล้เคียงกันขึ้น โดยมีส่วนต่าง ${gap}`,
  gap: (gap) => `ส่วนต่าง ${gap}`,
  gapOf: (plan) => th.gap(formatGap(plan)),
  tradeOff: (extra, from, to) =>
    `${extra} จะลดส่วนต่างระหว่างทีมจาก ${formatNumber(from)} เหลือ ${formatQuantity(to)}`,
  evensOut: (extra, gap) =>
    `${extra} จะทำให้ยอดบรรทุกใกล้ค่าเฉลี่ยขึ้น โดยมีส่วนต่างระหว่างทีม ${formatQuantity(gap)}`,
  limitBefore: 'แต่ละทีมบรรทุกต่างกันไม่เกิน',
  limitAfter: () => unitName(),
  limitMissed: (gap) => `ยังไม่พบแผนภายในเกณฑ์นี้ แผนนี้ใกล้เคียงที่สุด มีส่วนต่าง ${gap}`,
  limitImpossible: 'ยอดรวมหารด้วยจำนวนรถไม่ลงตัว ส่วนต่างจึงเป็น 1 เป็นอย่างน้อย',
  searchForLimit: 'จัดตามเกณฑ์นี้',
  longestDay: 'เวลาทำงานของทีมที่ทำงานนานที่สุด',
  briefDay: (hours) => `นานสุด ${hours}`,
  dayLimit: 'แต่ละทีมทำงานไม่เกิน',
  dayLimitUnit: 'ชั่วโมง',
  dayUnreadable: 'โปรดใส่จำนวนชั่วโมง เช่น 8 หรือ 7:30',
  dayMissed: (limit, closest) => `ยังไม่พบแผนที่เสร็จภายใน ${limit} แผนนี้ใกล้เคียงที่สุด ใช้เวลา ${closest}`,
  dayPrice: (limit, extra) => `หากให้เสร็จภายใน ${limit} ต้อง${extra}`,
  dayIsFree: (limit) => `เสร็จภายใน ${limit} ได้โดยไม่ต้องวิ่งเพิ่ม`,
  daySaved: (from, to) => `และเวลาทำงานนานสุดลดจาก ${from} เหลือ ${to}`,
  dayTradeOff: (extra, from, to) => `${extra} จะลดเวลาทำงานนานสุดจาก ${from} เหลือ ${to}`,
  gapAxis: () => `ส่วนต่าง (${unitName()})`,
  shareGapAxis: 'ส่วนต่าง (% ความจุ)',
  chartHint: 'หนึ่งจุดคือหนึ่งแผน คลิกที่จุด หรือใช้ปุ่มลูกศรเพื่อเลือก',
  spreadAxis: () => `SD ของยอดบรรทุก (${unitName()})`,
  spreadOf: (spread) => `ยอดบรรทุกห่างจากค่าเฉลี่ยราว ${spread} ${unitName()}`,
  pickedPlan: 'แผนส่งนมที่เลือก',
  savePlan: 'บันทึกแผน',
  saved: (name) => `บันทึกเป็น “${name}” แล้ว`,
  print: 'พิมพ์',
  trucks: 'รถ',
  stops: (count) => `${count} จุด`,
  share: (load, capacity) => `${formatNumber(load)} จาก ${formatQuantity(capacity)}`,
  notVisited: (count) => `ไม่ต้องส่ง เพราะจำนวนเป็น 0 (${formatNumber(count)})`,
  sheetsPlan: 'เลือกแผน',
  unsaved: (name) => `${name} (จากหน้าจัดแผน ยังไม่บันทึก)`,
  noSheets: 'ยังไม่มีแผนให้พิมพ์',
  noSheetsText: 'จัดเส้นทางแล้วเลือกหนึ่งแผน ใบเส้นทางจะแสดงที่นี่',
  goToPlan: 'ไปหน้าจัดแผน',
};

export const planWords = catalogue({ en, th });

/** A plan has a cost only where baht is minimised. */
export function wordsOfCost({ cost }: Pick<Objectives, 'cost'>): typeof en.km {
  return cost === undefined ? planWords.km : planWords.baht;
}

/** What the plan was made to minimise: its km, or its baht. */
export function formatCost({ cost, distance }: Omit<Objectives, 'loadSd'>): string {
  return cost === undefined ? formatKm(distance) : formatBaht(cost);
}

export function pickLabel(name: keyof Picks, { cost }: Pick<Objectives, 'cost'>): string {
  return name === 'shortest' && cost !== undefined ? planWords.cheapest : planWords.picks[name];
}
