// The term-break run: many days' milk in full loads and split orders, over as few working days as it can.
import { checked } from '../model/checker.ts';
import { planOf, visitSegment, type Timed } from '../model/evaluator.ts';
import { schoolsOf, sum, type Instance } from '../model/instance.ts';
import type { Itinerary, Plan } from '../model/plan.ts';
import { Random } from '../model/random.ts';
import type { Rule } from '../model/rules.ts';
import { BulkMoves } from './moves.ts';
import { Fleet, Schedule } from './schedule.ts';

export interface BulkSettings {
  seed: number;
  /** With neither limit, it takes a few seconds. */
  seconds?: number;
  iterations?: number;
  shouldStop(): boolean;
  /** From 0 to 1. */
  report?(done: number): void;
}

export type BulkOutcome =
  /** Per working day and truck. */
  | { days: Itinerary[][]; distance: number }
  /** Schools that no truck may reach and serve within its shift. Empty if none was singled out. */
  | { unreachable: number[] };

/** The rules that a run does not model. It evens out units and minimises km, and no route is fixed. */
export const UNMODELLED_RULES: readonly Rule[] = ['locks', 'fairness', 'costs'];
/** A longer run is refused: its search and its paper would both be out of hand. */
export const BULK_LIMITS = { trips: 5000, days: 200 };

const ITERATIONS = { perSchool: 4000, most: 600_000, batch: 64, handOverShare: 0.3 };
/** The shares of the budget: for distance alone, and for each try at a number of days. */
const SHARES = { routing: 0.5, packing: 0.06 };
/** All in mean round trips. */
const HEAT = { routing: [0.03, 0.002], packing: [0.01, 0.002], last: [0.006, 0.0003] } as const;
const WEIGHTS = { visit: 0.002, fullLoadOfUnevenness: 0.05, squaredShift: 0.02 };
/** A shift's worth of overtime costs this many round trips: while routing, and at most. */
const OVERTIME = { slight: 0.05, most: 2000, rise: 1.03, fall: 0.98 };

class BulkSearch {
  current: Schedule;
  /** The cheapest since the number of days was last set that keeps every rule. */
  best: Schedule | undefined;
  iterations = 0;
  private bestCost = Infinity;
  private readonly moves: BulkMoves;
  private readonly random: Random;
  private readonly roundKm: number;
  private readonly meanShift: number;
  private readonly meanCapacity: number;

  constructor(fleet: Fleet, moves: BulkMoves, random: Random) {
    const { demands, capacities } = fleet.instance;
    const schools = schoolsOf(fleet.instance);
    this.moves = moves;
    this.random = random;
    this.roundKm = sum(schools.map((node) => moves.roundTrips[node])) / schools.length || 1;
    this.meanShift = sum(fleet.shifts) / fleet.trucks;
    this.meanCapacity = sum(capacities) / fleet.trucks;
    moves.visitKm = WEIGHTS.visit * this.roundKm;
    this.current = new Schedule(fleet, 1);
    for (const node of schools.toSorted((a, b) => moves.roundTrips[b] - moves.roundTrips[a])) {
      moves.deliver(this.current, node, demands[node]);
    }
    this.spreadOver(this.leastDays());
  }

  /** What the working minutes of the present trips allow. */
  leastDays(): number {
    const { trips, fleet } = this.current;
    const minutes = sum(trips.map((trip) => trip.minutes + fleet.reloadMinutes));
    return Math.max(
      1,
      Math.ceil(minutes / (sum(fleet.shifts) + fleet.trucks * fleet.reloadMinutes)),
    );
  }

  spreadOver(days: number, from = this.current): void {
    this.current = from.over(days);
    this.moves.overtimePrice = (OVERTIME.slight * this.roundKm) / this.meanShift;
    this.best = undefined;
    this.bestCost = Infinity;
    this.notice(this.costOf(this.current), this.current.overtime());
  }

  /** With `presses`, the price of overtime rises while there is any. */
  batch(heat: number, presses: boolean): void {
    const { moves, random } = this;
    let trial = new Schedule(this.current.fleet, this.current.days);
    let overtime = this.current.overtime();
    let total = this.costOf(this.current) + moves.overtimePrice * overtime;
    const handOvers =
      presses && !this.best ? 1 - ITERATIONS.handOverShare : ITERATIONS.handOverShare;
    for (let i = 0; i < ITERATIONS.batch; i++, this.iterations++) {
      trial.copyFrom(this.current);
      if (random.fraction() >= handOvers) moves.rebuild(trial);
      else if (!moves.handOver(trial)) continue;
      const limit = total - heat * this.roundKm * Math.log(1 - random.fraction());
      const cost = this.costOf(trial);
      const late = cost > limit ? Infinity : trial.overtime();
      if (cost + moves.overtimePrice * late > limit) continue;
      [this.current, trial] = [trial, this.current];
      [total, overtime] = [cost + moves.overtimePrice * late, late];
      this.notice(cost, late);
    }
    if (!presses) return;
    const perMinute = this.roundKm / this.meanShift;
    const price = moves.overtimePrice * (overtime > 0 ? OVERTIME.rise : OVERTIME.fall);
    moves.overtimePrice = Math.min(
      OVERTIME.most * perMinute,
      Math.max(OVERTIME.slight * perMinute, price),
    );
  }

  private notice(cost: number, overtime: number): void {
    if (overtime > 0 || cost >= this.bestCost) return;
    this.best = new Schedule(this.current.fleet, this.current.days).copyFrom(this.current);
    this.bestCost = cost;
  }

  private costOf(schedule: Schedule): number {
    const loads = (WEIGHTS.fullLoadOfUnevenness * schedule.unevenness()) / this.meanCapacity ** 2;
    const hours = (WEIGHTS.squaredShift * schedule.work().squares) / this.meanShift ** 2;
    return (
      schedule.distance + this.moves.visitKm * schedule.visits + this.roundKm * (loads + hours)
    );
  }
}

/** `instance` has the whole run's demands, a shift, and leave to split orders. */
export function planBulk(instance: Timed, settings: BulkSettings): BulkOutcome {
  const startMs = performance.now();
  const fleet = new Fleet(instance);
  const random = new Random(settings.seed);
  const moves = new BulkMoves(fleet, random);
  const unreachable = schoolsOf(instance).filter((node) => moves.trucksAt[node].length === 0);
  if (unreachable.length > 0) return { unreachable };

  const search = new BulkSearch(fleet, moves, random);
  const usual = Math.min(ITERATIONS.most, ITERATIONS.perSchool * instance.size);
  const { seconds = Infinity, iterations = seconds < Infinity ? Infinity : usual } = settings;
  const spent = (): number =>
    Math.max(search.iterations / iterations, (performance.now() - startMs) / 1000 / seconds);
  const anneal = (
    until: number,
    [from, to]: readonly number[],
    presses: boolean,
    isDone = (): boolean => false,
  ): void => {
    const start = spent();
    for (let now = start; now < until && !isDone() && !settings.shouldStop(); now = spent()) {
      settings.report?.(Math.min(1, now));
      search.batch(from * (to / from) ** ((now - start) / (until - start)), presses);
    }
  };

  anneal(SHARES.routing, HEAT.routing, false);
  const routed = search.current;
  // Each failure adds days faster, so that rules which no number of days can meet end the search soon.
  for (let days = search.leastDays(), tries = 0; ; days += Math.ceil(2 ** (++tries - 3))) {
    if (days > BULK_LIMITS.days) return { unreachable: [] };
    search.spreadOver(days, routed);
    anneal(spent() + SHARES.packing, HEAT.packing, true, () => search.best !== undefined);
    if (search.best) break;
  }
  anneal(1, HEAT.last, true);
  const best = search.best ?? search.current;
  const days = best.itineraries().filter((routes) => routes.some((trips) => trips.length > 0));
  return { days, distance: best.distance };
}

/** Each day as a checked plan, on an instance whose demands are that day's. Together they bring every order. */
export function plansOfRun(
  whole: Timed,
  days: readonly Itinerary[][],
): { instance: Instance; plan: Plan }[] {
  const owed = whole.demands.slice();
  const plans = days.map((routes) => {
    const demands = new Int32Array(whole.size);
    for (const { node, quantity } of routes.flat(2)) demands[node] += quantity;
    demands.forEach((quantity, node) => (owed[node] -= quantity));
    const serviceMinutes = Float64Array.from(
      demands,
      (quantity, node) => visitSegment(whole, { node, quantity }).duration,
    );
    const instance = { ...whole, demands, timing: { ...whole.timing, serviceMinutes } };
    const others = schoolsOf(whole).filter((node) => demands[node] === 0);
    return { instance, plan: checked(instance, planOf(instance, routes), others) };
  });
  if (owed.some((units) => units !== 0)) throw new Error('A run does not bring every order');
  return plans;
}
