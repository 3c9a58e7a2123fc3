// Each crew's work over the accepted days, and how far it is above or below the others'.
import { sum } from '../../solver/model/instance.ts';
import { loadSd, type Route } from '../../solver/model/plan.ts';
import { drivingMinutes } from '../../solver/model/timing.ts';
import type { DaySummary, Shift } from '../contract/days.ts';
import type { Truck } from '../contract/records.ts';
import { DEFAULT_TIMING } from './rules.ts';

type Days = readonly Pick<DaySummary, 'shifts'>[];

type Work = Required<Shift>;

/** What crews are evened by. */
export type Burden = 'load' | 'minutes';

/** A spread within this share of the mean is too small to weigh much. */
const SLIGHT_SPREAD = 0.05;
/** Without times the minutes are an estimate, and their spread weighs this much against that of the loads. */
const ESTIMATE_TRUST = 0.25;

export interface CrewTotals extends Work {
  /** The number of days on which it drove, with one truck or with several. */
  days: number;
  /** After each day: the running sum of (its load − that day's mean load). A new crew starts at 0. */
  balances: number[];
  /** The same of its minutes, after the last day. */
  minuteBalance: number;
}

/** Without times, they are estimated at the usual pace. */
function minutesOf({ minutes, distanceKm, stops, load }: Omit<Shift, 'truck' | 'crew'>): number {
  const { stopMinutes, unitMinutes } = DEFAULT_TIMING;
  return (
    minutes ?? drivingMinutes(DEFAULT_TIMING, distanceKm) + stops * stopMinutes + load * unitMinutes
  );
}

export function burdenOf({ stops, distance, ...route }: Route, burden: Burden): number {
  return burden === 'load'
    ? route.load
    : minutesOf({ ...route, stops: stops.length, distanceKm: distance });
}

/** How many squared units a squared minute counts for, so that the day's two spreads weigh alike. */
export function minuteWeightOf(routes: readonly Route[]): number {
  const driven = routes.filter(({ stops }) => stops.length > 0);
  const [load, minutes] = (['load', 'minutes'] as const).map((burden) => {
    const all = driven.map((route) => burdenOf(route, burden));
    return Math.max(loadSd(all), (SLIGHT_SPREAD * sum(all)) / all.length);
  });
  const trust = driven.every((route) => route.minutes !== undefined) ? 1 : ESTIMATE_TRUST;
  return minutes > 0 ? ((trust * load) / minutes) ** 2 : 0;
}

/** A crew is known by its name, and a crew with no name by its truck. */
function crewIdOf(crew: string | undefined, truck: number): string {
  return crew?.trim() ? `crew ${crew.trim()}` : `truck ${truck}`;
}

function addWork(total: Work, { truck, stops, load, distanceKm, minutes }: Work): void {
  total.minutes += minutes;
  total.truck = truck;
  total.stops += stops;
  total.load += load;
  total.distanceKm += distanceKm;
}

/** One day's work by crew. The shifts of a crew that has several trucks are added up. */
function workByCrew(shifts: readonly Shift[], trucks: readonly Truck[]): Map<string, Work> {
  const work = new Map<string, Work>();
  for (const shift of shifts) {
    const crew = shift.crew || (trucks[shift.truck]?.crew?.trim() ?? '');
    const id = crewIdOf(crew, shift.truck);
    const total = work.get(id);
    const timed = { ...shift, crew, minutes: minutesOf(shift) };
    if (total) addWork(total, timed);
    else work.set(id, timed);
  }
  return work;
}

function totalsById(days: Days, trucks: readonly Truck[]): Map<string, CrewTotals> {
  const totals = new Map<string, CrewTotals>();
  days.forEach(({ shifts }, index) => {
    for (const { balances } of totals.values()) balances.push(balances[index - 1]);
    const work = workByCrew(shifts, trucks);
    const meanLoad = sum(shifts.map(({ load }) => load)) / work.size;
    const meanMinutes = sum(shifts.map(minutesOf)) / work.size;
    for (const [id, shift] of work) {
      const total = totals.get(id) ?? {
        ...shift,
        ...{ days: 0, stops: 0, load: 0, distanceKm: 0, minutes: 0, minuteBalance: 0 },
        balances: Array<number>(index + 1).fill(0),
      };
      totals.set(id, total);
      addWork(total, shift);
      total.days += shift.stops > 0 ? 1 : 0;
      total.balances[index] += shift.load - meanLoad;
      total.minuteBalance += shift.minutes - meanMinutes;
    }
  });
  return totals;
}

/**
 * `days` are oldest first, and each crew's `truck` is the one that it had last. Work from before
 * the crews had names goes to those now on `trucks`.
 */
export function crewTotals(days: Days, trucks: readonly Truck[] = []): CrewTotals[] {
  return [...totalsById(days, trucks).values()].sort((a, b) => a.truck - b.truck);
}

/** Per truck, its crew's balance after these days. */
export function balancesByTruck(
  days: Days,
  trucks: readonly Truck[],
  burden: Burden = 'load',
): number[] {
  const totals = totalsById(days, trucks);
  return trucks.map(({ crew }, truck) => {
    const total = totals.get(crewIdOf(crew, truck));
    return (burden === 'load' ? total?.balances.at(-1) : total?.minuteBalance) ?? 0;
  });
}

/** Each crew's balance with one more day's loads on it. Trucks that are out do not count. */
export function runningLoads(
  balances: readonly number[],
  trucks: readonly Truck[],
  routes: readonly { load: number }[],
  outTrucks: readonly number[],
): number[] {
  const loads = new Map<string, number>();
  routes.forEach(({ load }, truck) => {
    const id = crewIdOf(trucks[truck].crew, truck);
    if (!outTrucks.includes(truck)) loads.set(id, (loads.get(id) ?? balances[truck]) + load);
  });
  return [...loads.values()];
}

/** The same for either burden, from the days before. */
export function runningAfter(
  days: Days,
  trucks: readonly Truck[],
  outTrucks: readonly number[],
  burden: Burden,
): (routes: readonly Route[]) => number[] {
  const balances = balancesByTruck(days, trucks, burden);
  return (routes) => {
    const today = routes.map((route) => ({ load: burdenOf(route, burden) }));
    return runningLoads(balances, trucks, today, outTrucks);
  };
}
