// The default engine: one worker's part in the search for a front.
import { exactFront, suitsExactFront } from '../exact/exact-front.ts';
import { schoolCount, sum, withShiftAtMost, type Instance } from '../model/instance.ts';
import { itinerariesOf, type Plan } from '../model/plan.ts';
import { Random } from '../model/random.ts';
import { isPlain } from '../model/rules.ts';
import { allPlansOf, type Found, type Host } from '../model/run.ts';
import { Budget, type Limits } from './budget.ts';
import { MOST_STOPS } from './even/region.ts';
import { FrontSearch } from './front-search.ts';
import { gapLimit, ladderOf, NO_LIMIT, type FairnessLimit } from './ladder.ts';
import { plansSoFar, polishedPlans, sortOut } from './results.ts';
import { Rounds, type Team } from './rounds.ts';
import { planRounds } from './schedule.ts';

export interface EngineSettings {
  seed: number;
  /** With neither limit, the search ends once the front has settled. */
  seconds?: number;
  /** Per worker. */
  iterations?: number;
  objective?: 'both' | 'distance';
  /** Aims at the shortest plan within this gap between crews. */
  maxGap?: number;
  /** Aims at the plans in which no crew works longer. Only where times are set. */
  maxDayMinutes?: number;
  /** Plans to go on from. */
  startFrom?: readonly Plan[];
}

export interface Searched extends Found {
  /** The front is proven whole. With no plans: the instance is proven impossible. */
  exact: boolean;
  iterations: number;
}

const ALONE: Team = { worker: 0, workers: 1, exchange: () => [], leave: () => [] };
/** Only to lay out the rounds of a budget in seconds. The clock decides when each one ends. */
const ITERATIONS_PER_SECOND = 250_000;
/**
 * With no budget the search runs in passes, until `idlePasses` in a row each shorten the plans by less
 * than `gain`. A short list gets a second chance: its passes are quick, and its fairest plan is a matter of luck.
 * Under more rules than one capacity, an iteration takes twice as long and the fairest plan keeps shifting.
 */
const SETTLING = {
  short: { iterationsPerSchool: 6000, mostPasses: 6, gain: 0.0005, idlePasses: 2 },
  plain: { iterationsPerSchool: 6000, mostPasses: 5, gain: 0.0005, idlePasses: 1 },
  ruled: { iterationsPerSchool: 3000, mostPasses: 4, gain: 0.003, idlePasses: 1 },
};
const LONGEST_PASS_SECONDS = 15;
/**
 * Above `coldSchools`, short searches first give the exact method a front to beat: several, since one
 * may miss a whole family of plans. It gives up after
 * `mostWork`, which takes a few seconds, or when the time given is up, but never within `leastSeconds`.
 */
const PROOF = {
  coldSchools: 9,
  searches: 5,
  iterationsPerSchool: 1200,
  mostWork: 1e9,
  leastSeconds: 1,
};

const isDistanceOnly = (instance: Instance, { objective }: EngineSettings): boolean =>
  objective === 'distance' || instance.freeFleet === true;

function settlingOf(instance: Instance): typeof SETTLING.plain {
  if (!isPlain(instance)) return SETTLING.ruled;
  return schoolCount(instance) <= MOST_STOPS ? SETTLING.short : SETTLING.plain;
}

function limitsOf(instance: Instance, settings: EngineSettings): FairnessLimit[] {
  if (isDistanceOnly(instance, settings)) return [NO_LIMIT];
  return settings.maxGap === undefined ? ladderOf(instance) : [gapLimit(instance, settings.maxGap)];
}

function anneal(instance: Instance, settings: EngineSettings, host: Host, team: Team): Searched {
  let passStartMs = performance.now();
  const distanceOnly = isDistanceOnly(instance, settings);
  const random = new Random(settings.seed, team.worker);
  const search = new FrontSearch(instance, distanceOnly, random);
  const { archives, annealer } = search;
  const { startFrom = [], seconds = Infinity, iterations = Infinity } = settings;
  for (const plan of startFrom) search.recall(itinerariesOf(plan, instance.demands));
  const limits = limitsOf(instance, settings);
  const rounds = new Rounds(search, limits, team, random);
  const tradesDays = archives.days !== undefined && settings.maxDayMinutes === undefined;
  const soFar = (): Plan[] => plansSoFar(search);

  const runPass = (most: Limits, isResumed: boolean, doneAt: (spent: number) => number): void => {
    const budget = new Budget(most, annealer, passStartMs, (spent) => {
      host.report(doneAt(Math.min(1, spent)), soFar);
      return !host.shouldStop();
    });
    const expected = Math.min(most.iterations, most.seconds * ITERATIONS_PER_SECOND);
    const pass = { iterations: expected, isResumed, tradesDays, firstDay: random.fraction() };
    rounds.play(planRounds(instance, limits, pass, team), budget, iterations < Infinity);
    passStartMs = performance.now();
  };

  if (Math.min(seconds, iterations) < Infinity) {
    runPass({ seconds, iterations }, startFrom.length > 0, (spent) => spent);
  } else {
    const settling = settlingOf(instance);
    const most = {
      seconds: LONGEST_PASS_SECONDS,
      iterations: settling.iterationsPerSchool * instance.size,
    };
    let before = Infinity;
    let idle = 0;
    for (let pass = 0; pass < settling.mostPasses && !host.shouldStop(); pass++) {
      // How many passes there will be is not known, so each stands for half of what is left.
      runPass(most, pass > 0 || startFrom.length > 0, (spent) => 1 - (1 - spent / 2) / 2 ** pass);
      const after = sum(limits.map((limit) => archives.bestFor(limit)?.cost ?? Infinity));
      idle = after < Infinity && after >= before * (1 - settling.gain) ? idle + 1 : 0;
      if (idle === settling.idlePasses) break;
      before = after;
    }
  }

  archives.addNews(team.leave(archives.takeNews()));
  const plans = team.worker === 0 ? polishedPlans(search, host.shouldStop()) : [];
  return {
    ...sortOut(instance, plans, distanceOnly),
    exact: false,
    iterations: annealer.iterations,
  };
}

/** If the proof is given up with time to spare, the usual search takes over. */
function prove(instance: Instance, settings: EngineSettings, host: Host, team: Team): Searched {
  const { seed, seconds = Infinity, startFrom } = settings;
  const deadline = performance.now() + 1000 * Math.max(seconds, PROOF.leastSeconds);
  const schools = schoolCount(instance);
  const trucks = instance.capacities.length;
  // Shorter days are not proven, so they too come from the short searches.
  const isWarmed =
    schools > PROOF.coldSchools || (instance.timing && trucks > 1 && trucks < schools);
  const iterations = PROOF.iterationsPerSchool * schools * (instance.timing ? 2 : 1);
  const warm = Array.from({ length: isWarmed ? PROOF.searches : 0 }, (_, turn) => {
    const early: Host = {
      ...host,
      report: (done, plans) => host.report((turn + done) / PROOF.searches / 2, plans),
    };
    return anneal(instance, { seed: seed + turn, iterations, startFrom }, early, ALONE);
  });
  const known = warm.flatMap(allPlansOf);

  const isOver = (): boolean => host.shouldStop() || performance.now() > deadline;
  const { plans, complete } = exactFront(
    instance,
    (work) => work > PROOF.mostWork || isOver(),
    known,
  );
  const found = sortOut(instance, [...plans, ...known], isDistanceOnly(instance, settings));
  if (complete || isOver())
    return { ...found, exact: complete, iterations: sum(warm.map((one) => one.iterations)) };
  const left = settings.seconds && (deadline - performance.now()) / 1000;
  return anneal(instance, { ...settings, seconds: left, startFrom: allPlansOf(found) }, host, team);
}

/** Locked routes must have been set aside: see locks.ts. */
export function searchFront(
  instance: Instance,
  settings: EngineSettings,
  host: Host,
  team = ALONE,
): Searched {
  const { maxDayMinutes, startFrom = [] } = settings;
  const aimed = maxDayMinutes === undefined ? instance : withShiftAtMost(instance, maxDayMinutes);
  const searched = (suitsExactFront(aimed) ? prove : anneal)(aimed, settings, host, team);
  if (aimed === instance || team.worker > 0) return searched;
  // The earlier plans with longer days still belong to the answer.
  const all = [...startFrom, ...allPlansOf(searched)];
  return {
    ...searched,
    ...sortOut(instance, all, isDistanceOnly(instance, settings)),
    exact: false,
  };
}
