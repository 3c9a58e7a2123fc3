// The whole front of a small list: every sharing of the schools among the trucks, with pruning.
import { Archive } from '../front/archive.ts';
import { DISTANCE_TOLERANCE } from '../front/dominance.ts';
import { planOf } from '../model/evaluator.ts';
import { mostTripsOf, schoolCount, sum, type Instance } from '../model/instance.ts';
import { demandUnit } from '../model/packing.ts';
import { costOf, loadGap, loadSd, shareOf, type Plan } from '../model/plan.ts';
import { rulesOf, type Rule } from '../model/rules.ts';
import { Columns } from './columns.ts';
import { lowerBoundOf, type LowerBound } from './lower-bound.ts';
import { bitCount, lowestBit } from './route-order.ts';

/**
 * The most schools, in the plain case and under each rule. Each type of truck has a table of 2ⁿ
 * routes. Rules of time and trips leave little but to try every order, and fairness by share gives
 * weak bounds. With 0, the method does not model the rule and proves nothing.
 */
const MOST_PLAIN_SCHOOLS = 20;
const MOST_SCHOOLS: Record<Rule, number> = {
  capacities: 12,
  pins: 12,
  allowedTrucks: 12,
  depots: 12,
  costs: 12,
  fairness: 9,
  shiftMinutes: 9,
  truckShiftMinutes: 8,
  startMinutes: 8,
  windows: 8,
  readyMinutes: 8,
  trips: 7,
  freeFleet: 0,
  locks: 0,
  split: 0,
};
/** Work is counted in columns looked at. Weighing one against the fronts counts as several. */
const WORK = { weighing: 20, betweenLooks: 1e6 };

/** The SD at the foot of a slice is at most this share of that at its top. */
const SLICE_RATIO = 0.8;
const MOST_SEEN = 50_000;

export function suitsExactFront(instance: Instance): boolean {
  const limits = rulesOf(instance).map((rule) => MOST_SCHOOLS[rule]);
  return schoolCount(instance) <= Math.min(MOST_PLAIN_SCHOOLS, ...limits);
}

/** The routes that are chosen so far. */
interface Chosen {
  readonly columns: readonly number[];
  /** The schools that are on none of them, and what the other trucks hold in all. */
  readonly rest: number;
  readonly room: number;
  /** No plan with them costs less. */
  readonly leastCost: number;
  /** Of their loads, or shares. */
  readonly squares: number;
  readonly lightest: number;
  readonly heaviest: number;
}

class Sharing {
  /** Each holds a plan that was known, or the columns of one that was found. */
  readonly bySd = new Archive<Plan | readonly number[]>();
  readonly byGap = new Archive<Plan | readonly number[]>();
  readonly columns: Columns;
  isComplete = true;
  private work = 0;
  private nextLook = 0;
  private bound: LowerBound;
  /** Only plans whose SD lies here are looked for. */
  private slice = { above: -1, top: Infinity };
  /** By the schools and the trucks that are left. */
  private readonly seen = new Map<number, Chosen[]>();
  private readonly trucks: number;
  private readonly unit: number;
  /** Per type: its trucks that have no route yet, and what one of them holds in a day. */
  private readonly spare: number[];
  private readonly rooms: number[];
  /** Per number of chosen routes, the columns that may still join them. */
  private readonly lists: Int32Array[] = [];
  private readonly instance: Instance;
  private readonly givesUp: (work: number) => boolean;

  constructor(instance: Instance, givesUp: (work: number) => boolean) {
    const { capacities, demands } = instance;
    const mostTrips = Math.min(mostTripsOf(instance), schoolCount(instance));
    this.instance = instance;
    this.givesUp = givesUp;
    this.columns = new Columns(instance);
    this.bound = lowerBoundOf(this.columns, this.columns.possible(), () => 0);
    this.trucks = capacities.length;
    this.unit = demandUnit(demands);
    this.spare = this.columns.types.map(({ length }) => length);
    this.rooms = this.columns.types.map(([truck]) => capacities[truck] * mostTrips);
  }

  /** The fairer a plan must be, the higher its bound. So each slice of SD is searched on its own. */
  run(): void {
    const { columns, spare, rooms, bound: overall } = this;
    const start = (): Chosen => ({
      ...{ columns: [], rest: columns.everyone, leastCost: this.bound.least },
      room: sum(spare.map((count, type) => count * rooms[type])),
      ...{ squares: 0, lightest: Infinity, heaviest: -Infinity },
    });
    const sift = (list: Int32Array, chosen = start()): Int32Array =>
      list.filter((column) => this.isPromising(chosen, column));
    const useful = sift(columns.possible());
    const extras = new Float64Array(overall.extras.length);
    const meanLoad = columns.loads[columns.everyone] / this.trucks;
    const tops = this.sliceTops();
    tops.forEach((top, slice) => {
      this.look();
      if (!this.isComplete) return;
      this.slice = { above: tops[slice + 1] ?? -1, top };
      this.bound = overall;
      this.seen.clear();
      const list = sift(useful);
      const useOf = (column: number): number =>
        ((columns.loads[column & columns.everyone] - meanLoad) / top) ** 2 / this.trucks;
      if (list.length > 0) this.bound = lowerBoundOf(columns, list, useOf, extras);
      if (list.length > 0) this.share(start(), list);
    });
  }

  /** From Infinity down to the SD of the fairest plan that is known. */
  private sliceTops(): number[] {
    const known = this.bySd.items.flatMap((item) => ('routes' in item ? item.loadSd : []));
    const tops = [Infinity];
    if (this.instance.fairness === 'share') return tops;
    for (const sd of known) {
      // The tolerance keeps a plan from falling between two slices by rounding.
      if (sd > 0 && sd <= SLICE_RATIO * tops[tops.length - 1]) tops.push(sd * (1 + 1e-6));
    }
    return tops;
  }

  /** Whether other routes have left the same schools to the same trucks, and were no worse in any figure. */
  private isOutdone(chosen: Chosen): boolean {
    if (this.instance.fairness === 'share') return false;
    const { types, everyone } = this.columns;
    const trucks = this.spare.reduce(
      (key, count, type) => key * (types[type].length + 1) + count,
      0,
    );
    const key = trucks * (everyone + 1) + chosen.rest;
    const others = this.seen.get(key) ?? [];
    this.work += WORK.weighing + others.length;
    const outdoes = (other: Chosen): boolean =>
      other.leastCost <= chosen.leastCost + DISTANCE_TOLERANCE / 100 &&
      other.squares <= chosen.squares &&
      other.lightest >= chosen.lightest &&
      other.heaviest <= chosen.heaviest;
    if (others.some(outdoes)) return true;
    if (this.seen.size < MOST_SEEN) this.seen.set(key, [...others.slice(-3), chosen]);
    return false;
  }

  /** `earlier` has the columns that could join before the last route was chosen. */
  private share(chosen: Chosen, earlier: Int32Array): void {
    const { schools, everyone } = this.columns;
    if (chosen.columns.length === this.trucks - 1) {
      const last = (this.spare.indexOf(1) << schools) | chosen.rest;
      if (this.isPromising(chosen, last)) this.offer([...chosen.columns, last]);
      return;
    }
    if (this.columns.types.length > 1 && this.isOutdone(chosen)) return;
    const list = this.candidates(chosen, earlier);
    const school = 1 << this.hardestSchool(chosen.rest, list);
    for (const column of list) {
      // The fronts may have grown since the list was made.
      if ((column & school) === 0 || !this.isPromising(chosen, column)) continue;
      if (this.work > this.nextLook) this.look();
      if (!this.isComplete) return;
      const burden = this.burdenOf(column);
      const type = column >> schools;
      this.spare[type]--;
      this.share(
        {
          columns: [...chosen.columns, column],
          rest: chosen.rest ^ (column & everyone),
          room: chosen.room - this.rooms[type],
          leastCost: chosen.leastCost + this.bound.extras[column],
          squares: chosen.squares + burden * burden,
          lightest: Math.min(chosen.lightest, burden),
          heaviest: Math.max(chosen.heaviest, burden),
        },
        list,
      );
      this.spare[type]++;
    }
  }

  private look(): void {
    this.nextLook = this.work + WORK.betweenLooks;
    if (this.givesUp(this.work)) this.isComplete = false;
  }

  /** Sifts the earlier list, or goes through the parts of the rest if those are fewer. */
  private candidates(chosen: Chosen, earlier: Int32Array): Int32Array {
    const { schools, everyone, types } = this.columns;
    const { rest } = chosen;
    const depth = chosen.columns.length;
    // Of the last two routes, one has the lowest school, and the other follows from it.
    const forced = depth === this.trucks - 2 ? rest & -rest : 0;
    const parts = types.length << bitCount(rest ^ forced);
    const most = Math.min(parts, earlier.length);
    if (!(this.lists[depth]?.length >= most)) this.lists[depth] = new Int32Array(most);
    const list = this.lists[depth];
    let count = 0;
    this.work += most;
    if (most < parts) {
      const mask = (everyone ^ rest) | forced;
      for (let at = 0; at < most; at++) {
        const column = earlier[at];
        if ((column & mask) === forced && this.isPromising(chosen, column)) list[count++] = column;
      }
      return list.subarray(0, count);
    }
    for (let type = 0, free = rest ^ forced; type < types.length; type++) {
      let part = free;
      do {
        const column = (type << schools) | part | forced;
        if (this.isPromising(chosen, column)) list[count++] = column;
        part = (part - 1) & free;
      } while (part !== free);
    }
    return list.subarray(0, count);
  }

  /** The school with the fewest columns, or with two trucks left the one that all of them have. */
  private hardestSchool(rest: number, list: Int32Array): number {
    if (sum(this.spare) === 2) return lowestBit(rest);
    const counts = Array.from({ length: this.columns.schools }, (_, school) =>
      (rest >> school) & 1 ? 0 : Infinity,
    );
    for (const column of list) {
      for (let set = column & rest; set !== 0; set &= set - 1) counts[lowestBit(set)]++;
    }
    return counts.indexOf(Math.min(...counts));
  }

  private burdenOf(column: number): number {
    const { loads, everyone, types, schools } = this.columns;
    const { fairness, capacities } = this.instance;
    const load = loads[column & everyone];
    return fairness === 'share' ? shareOf(load, capacities[types[column >> schools][0]]) : load;
  }

  /** Whether a plan with the chosen routes and this one could add to either front. */
  private isPromising(chosen: Chosen, column: number): boolean {
    const { trucks, unit } = this;
    const { loads, everyone, schools } = this.columns;
    const cost = chosen.leastCost + this.bound.extras[column];
    const type = column >> schools;
    if (cost === Infinity || this.spare[type] === 0) return false;
    const restLoad = loads[chosen.rest ^ (column & everyone)];
    if (restLoad > chosen.room - this.rooms[type]) return false;

    this.work += WORK.weighing;
    const burden = this.burdenOf(column);
    let lightest = Math.min(chosen.lightest, burden);
    let heaviest = Math.max(chosen.heaviest, burden);
    let sd = (heaviest - lightest) / Math.sqrt(2 * trucks) - 1e-6;
    if (this.instance.fairness !== 'share') {
      // At best the other trucks share the rest as evenly as whole units allow.
      const others = trucks - chosen.columns.length - 1;
      const low = others > 0 ? unit * Math.floor(restLoad / unit / others) : burden;
      const highs = others > 0 ? (restLoad - others * low) / unit : 0;
      const squares =
        chosen.squares + burden ** 2 + highs * (low + unit) ** 2 + (others - highs) * low ** 2;
      sd = Math.sqrt(Math.max(0, trucks * squares - loads[everyone] ** 2)) / trucks;
      lightest = Math.min(lightest, low);
      heaviest = Math.max(heaviest, highs > 0 ? low + unit : low);
    }
    if (sd > this.slice.top) return false;
    sd = Math.max(sd, this.slice.above);
    // A gap is at least twice the SD.
    const gap = Math.max(heaviest - lightest, 2 * sd - 1e-6);
    return this.bySd.wants(cost, sd) || this.byGap.wants(cost, gap);
  }

  private offer(chosen: readonly number[]): void {
    const cost = sum(chosen.map((column) => this.columns.costs[column]));
    const burdens = chosen.map((column) => this.burdenOf(column));
    this.bySd.offer(cost, loadSd(burdens), chosen);
    this.byGap.offer(cost, Math.max(...burdens) - Math.min(...burdens), chosen);
  }
}

/**
 * The plans on the front over load SD and those on the front over the gap between crews, in no
 * order. None means that the instance is impossible, unless it gave up and is not `complete`.
 * The nearer that the `known` plans are to the fronts, the less work it takes.
 */
export function exactFront(
  instance: Instance,
  givesUp: (work: number) => boolean,
  known: readonly Plan[] = [],
): { plans: Plan[]; complete: boolean } {
  const sharing = new Sharing(instance, givesUp);
  const { bySd, byGap, columns } = sharing;
  for (const plan of known) {
    bySd.offer(costOf(plan), plan.loadSd, plan);
    byGap.offer(costOf(plan), loadGap(plan), plan);
  }
  sharing.run();
  const plans = [...new Set([...bySd.items, ...byGap.items])].map((item) =>
    'routes' in item ? item : planOf(instance, columns.itinerariesOf(item)),
  );
  return { plans, complete: sharing.isComplete };
}
