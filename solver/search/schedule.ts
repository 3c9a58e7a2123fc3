// Which aim each worker works towards, and when.
import { sum, type Instance } from '../model/instance.ts';
import { hasClock } from '../model/rules.ts';
import { hasInterchangeableRoutes, MOST_STOPS } from './even/region.ts';
import { DAY_HEAT, DISTANCE_HEAT, HEAT, TIGHT, WINDOWS, type Heat, type Kind } from './heat.ts';
import type { FairnessLimit } from './ladder.ts';
import { FULL_POPULATION } from './population.ts';

export interface Round {
  readonly limit: FairnessLimit;
  /** The limit whose best plan it starts from. */
  readonly from: FairnessLimit;
  /** Only if it also aims at a shorter day: where that lies, from 0 for the shortest to 1. */
  readonly day?: number;
  readonly sparesTrucks?: boolean;
  /** Its share of the budget. */
  readonly share: number;
  /** Where it starts and ends among the rounds of its kind, from 0 to 1. */
  readonly progress: { readonly from: number; readonly to: number };
  readonly heat: Heat;
  readonly kind: Kind;
}

const SKETCH = { iterationsPerSchool: 100, mostShare: 0.15 };
/** The shares of a front's budget. A round that would be longer than its iterations is split. */
const FRONT = {
  whole: { share: 0.5, iterationsPerSchool: 600 },
  breeding: { share: 0.2, iterations: 20_000 },
  regional: { iterations: 12_000 },
};
/**
 * The tightest rung gets `floorTurns` more turns: its plan is the hardest to find. Recombining needs good
 * routes to start from, so a first pass keeps `annealedPerSchool` iterations for the other rounds.
 */
const RECOMBINING = {
  share: 0.5,
  floorTurns: 3,
  iterations: 120_000,
  fewestIterations: 60_000,
  annealedPerSchool: 4000,
};
/** For lists too long to recombine. All workers go down the ladder together, from this rung on. */
const TIGHTENING = { share: 0.4, firstRung: 3 };
const FILLING_SHARE = 0.06;
/**
 * The longer a list is than this, the less a second try is worth beside a slow one. Whole rounds grow
 * in proportion, filling shrinks, and tightening's share rises towards `mostTightening`.
 */
const LONG_LIST = { schools: 150, mostTightening: 0.65 };
/** Where times are set, this share goes to shorter days, on the loosest rungs. */
const DAYS = {
  share: 0.55,
  rungs: 6,
  whole: 0.5,
  iterationsPerSchool: 200,
  iterations: 5000,
};
/**
 * With distance alone. Fewer founders than `fewest` are no population, and one long round does better.
 * Annealing seldom empties a truck by itself, so all founders but one in `freeEvery` pay for each they use.
 */
const FOUNDERS = {
  share: 0.3,
  iterationsPerSchool: 150,
  fewest: 13,
  freeEvery: 3,
  loneShare: 0.85,
};
/** A budget that would need more sweeps gets longer rounds. */
const MOST_SWEEPS = 2000;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

export interface Pass {
  /** The number that is expected of each worker. */
  readonly iterations: number;
  readonly isResumed: boolean;
  readonly tradesDays: boolean;
  /** Drawn from 0 to 1, so that each pass aims at other days. */
  readonly firstDay: number;
}

/** Every worker gets rounds of the same shares, so they end together. `limits` has the loosest first. */
export function planRounds(
  instance: Instance,
  limits: readonly FairnessLimit[],
  { iterations, isResumed, tradesDays, firstDay }: Pass,
  { worker, workers }: { worker: number; workers: number },
): Round[] {
  const { size, demands, capacities } = instance;
  const meanLoad = sum(demands) / capacities.length;
  const isTight = (limit: FairnessLimit): boolean => limit.leeway < TIGHT.share * meanLoad;

  /** The workers start at even spaces along `turns`, and give each one at least one round. */
  const deal = (
    kind: Kind,
    turns: readonly FairnessLimit[],
    share: number,
    roundIterations: number,
    heat = HEAT[kind],
    isTogether = false,
  ): Round[] => {
    if (share <= 0) return [];
    const sweep = Math.ceil(turns.length / (isTogether ? 1 : workers));
    const sweeps = Math.ceil((share * iterations) / (sweep * roundIterations) - 1e-9);
    const count = sweep * Math.min(MOST_SWEEPS, Math.max(1, sweeps));
    const first = isTogether ? 0 : Math.floor((worker * turns.length) / workers);
    return Array.from({ length: count }, (_, i) => {
      const limit = turns[(first + i) % turns.length];
      const isClocked = hasClock(instance) && (kind === 'whole' || kind === 'breeding');
      const hotter = isClocked ? WINDOWS : isTight(limit) ? TIGHT : { from: 1, to: 1 };
      return {
        kind,
        limit,
        from:
          kind === 'sketch' || kind === 'tightening'
            ? limits[Math.max(0, limits.indexOf(limit) - 1)]
            : limit,
        share: share / count,
        progress: { from: i / count, to: (i + 1) / count },
        heat: { from: heat.from * hotter.from, to: heat.to * hotter.to },
      };
    });
  };

  if (limits.length === 1 && limits[0].most === Infinity) {
    const founding = FOUNDERS.share * iterations;
    const affordable = Math.floor((workers * founding) / (FOUNDERS.iterationsPerSchool * size));
    if (affordable < FOUNDERS.fewest) {
      return [
        ...deal('whole', limits, FOUNDERS.loneShare, Infinity),
        ...deal('regional', limits, 1 - FOUNDERS.loneShare, FRONT.regional.iterations),
      ];
    }
    const each = Math.ceil(Math.min(FULL_POPULATION, affordable) / workers);
    return [
      ...deal(
        'whole',
        limits,
        FOUNDERS.share,
        founding / each,
        hasClock(instance) ? DISTANCE_HEAT.clockedFounding : DISTANCE_HEAT.founding,
      ).map((round, i) => ({ ...round, sparesTrucks: i % FOUNDERS.freeEvery > 0 })),
      ...deal('breeding', limits, 1 - FOUNDERS.share, Infinity, DISTANCE_HEAT.breeding),
    ];
  }

  const isSketched = isResumed || limits.length === 1;
  const sketch = isSketched
    ? 0
    : Math.min(SKETCH.mostShare, (SKETCH.iterationsPerSchool * size) / iterations);
  const days = tradesDays && limits.length > 1 ? (1 - sketch) * DAYS.share : 0;
  const loads = 1 - sketch - days;
  // Beside a spread that no plan can avoid, loads lie far from their mean, and no pool is small.
  const tight = limits.filter(
    (limit) =>
      isTight(limit) && limit.measure === 'loadSd' && limit.most < 1.1 * limit.leeway + 1e-6,
  );
  const recombined = [
    ...tight,
    ...Array.from({ length: RECOMBINING.floorTurns }, () => tight.slice(-1)).flat(),
  ].reverse();
  const annealed = isResumed ? 0 : (RECOMBINING.annealedPerSchool * size) / iterations;
  const wanted = Math.min(loads * RECOMBINING.share, 1 - days - annealed);
  const recombines =
    tight.length > 0 &&
    size - 1 <= MOST_STOPS &&
    hasInterchangeableRoutes(instance) &&
    wanted * iterations >= RECOMBINING.fewestIterations;
  const recombining = recombines ? wanted : 0;
  const longer = Math.max(1, size / LONG_LIST.schools);
  const { mostTightening } = LONG_LIST;
  const tightened = mostTightening - (mostTightening - TIGHTENING.share) / longer;
  const tightening = limits.length > 1 && !recombines ? loads * tightened : 0;
  const filling = limits.length > 1 ? (loads * FILLING_SHARE) / longer : 0;
  const front = loads - recombining - tightening - filling;
  // The other rungs take their first plans from their neighbours, or from tightening.
  const anchors = limits.filter(
    (limit, rung) =>
      rung === limits.length - 1 ||
      (rung % 2 === 0 && (recombines || rung <= TIGHTENING.firstRung + 1)) ||
      (recombines && isTight(limit)),
  );
  const turns = [...limits, ...limits.slice(0, -1).filter(isTight)];
  // With no limit on the loads, the days range widest, so that rung has two turns.
  const loose = limits.slice(0, DAYS.rungs).toSpliced(DAYS.rungs / 2, 0, limits[0]);
  /** Steps of the golden ratio spread any number of aims evenly. */
  const forDays = (rounds: Round[]): Round[] =>
    rounds.map((round, i) => ({ ...round, day: (firstDay + i * GOLDEN_RATIO) % 1 }));
  /** Each list keeps its order, and is spread over the whole time. */
  const mixed = (...lists: Round[][]): Round[] =>
    lists.flat().sort((a, b) => a.progress.from + a.progress.to - b.progress.from - b.progress.to);
  const { whole, breeding, regional } = FRONT;
  return [
    ...deal('sketch', limits, sketch, Infinity),
    ...deal('whole', anchors, front * whole.share, whole.iterationsPerSchool * size * longer),
    ...forDays(
      deal(
        'whole',
        loose.filter((limit) => anchors.includes(limit)),
        days * DAYS.whole,
        DAYS.iterationsPerSchool * size,
        DAY_HEAT,
      ),
    ),
    ...deal(
      'tightening',
      limits.slice(Math.min(TIGHTENING.firstRung, limits.length - 1)),
      tightening,
      Infinity,
      HEAT.tightening,
      true,
    ),
    ...mixed(
      deal('breeding', turns, front * breeding.share, breeding.iterations),
      deal('regional', turns, front * (1 - whole.share - breeding.share), regional.iterations),
      deal('recombining', recombined, recombining, RECOMBINING.iterations),
      forDays(deal('regional', loose, days * (1 - DAYS.whole), DAYS.iterations)),
    ),
    ...deal('filling', limits.slice(0, 1), filling, Infinity),
  ];
}
