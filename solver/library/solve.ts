// Runs any of the algorithms on the caller's own thread.
import type { Instance } from '../model/instance.ts';
import { findObstacles, type Obstacle } from '../model/obstacles.ts';
import type { Overrides } from '../model/parameters.ts';
import { findPinObstacles, type PinObstacle } from '../model/pin-obstacles.ts';
import type { Plan } from '../model/plan.ts';
import { hasRule, type Rule } from '../model/rules.ts';
import { ALGORITHMS, type Algorithm, type Host } from '../model/run.ts';
import { findTimeObstacles, type TimeObstacle } from '../model/time-obstacles.ts';
import { refusePaperAlgorithm, refuseRules, runPaperAlgorithm } from '../paper/run.ts';
import type { Refusal, RulesRefusal } from '../paper/run.ts';
import { searchFront, type EngineSettings, type Searched } from '../search/engine.ts';
import { setLocksAside } from '../search/locks.ts';
import { checkArgument, checkChoice, checkNumber, checkWhole } from './arguments.ts';

export interface SolveOptions {
  /** The default, 'auto', is Milkrun's own engine. The others are the paper's. */
  algorithm?: Algorithm;
  /** 1 unless given. With `iterations`, a seed gives the same plans on every run. */
  seed?: number;
  /** With neither limit, 'auto' ends once the front has settled, and the others at their preset. */
  seconds?: number;
  iterations?: number;
  objective?: 'both' | 'distance';
  /** For 'auto': aims at the shortest plan within this gap between crews. */
  maxGap?: number;
  /** For 'auto', where times are set: aims at the plans in which no crew works longer. */
  maxDayMinutes?: number;
  /** For the paper's algorithms: overrides of the preset, by name. */
  parameters?: Overrides;
  /** Asked often. Once it answers true, the search ends with what it has found. */
  shouldStop?(): boolean;
  /** Called a few times a second. `done` runs from 0 to 1. */
  onProgress?(done: number, plans: Plan[]): void;
}

export type Cause = Obstacle | Refusal | RulesRefusal;

/** The fleet cannot serve the list, or the algorithm will not run as asked. */
export class CannotSolve extends Error {
  override readonly name = 'CannotSolve';
  readonly causes: readonly Cause[];

  constructor(causes: readonly Cause[]) {
    super(causes.map((cause) => JSON.stringify(cause)).join(', '));
    this.causes = causes;
  }
}

const REPORT_EVERY_MS = 200;
const { MAX_SAFE_INTEGER } = Number;

/** With these alone, the paper's algorithms run all the same, and their plans are sifted afterwards. */
const SIFTED_RULES: readonly Rule[] = ['pins', 'shiftMinutes', 'fairness'];

export function checkOptions(options: SolveOptions): void {
  const { seed = 1, seconds, iterations, objective, maxGap, maxDayMinutes } = options;
  checkWhole('seed', seed, 0, MAX_SAFE_INTEGER);
  if (seconds !== undefined) {
    checkArgument('seconds', seconds, Number.isFinite(seconds) && seconds > 0, 'a number above 0');
  }
  if (iterations !== undefined) checkWhole('iterations', iterations, 1, MAX_SAFE_INTEGER);
  if (objective !== undefined) checkChoice('objective', objective, ['both', 'distance']);
  if (maxGap !== undefined) checkNumber('maxGap', maxGap, 0, MAX_SAFE_INTEGER);
  if (maxDayMinutes !== undefined) checkNumber('maxDayMinutes', maxDayMinutes, 0, MAX_SAFE_INTEGER);
}

function hostOf(options: SolveOptions, seconds = Infinity): Host {
  const deadline = performance.now() + 1000 * seconds;
  let nextReport = 0;
  return {
    shouldStop: () => performance.now() > deadline || (options.shouldStop?.() ?? false),
    report(done, plansSoFar) {
      if (!options.onProgress || performance.now() < nextReport) return;
      options.onProgress(done, plansSoFar());
      nextReport = performance.now() + REPORT_EVERY_MS;
    },
  };
}

/** The default engine. It lays its work out over the seconds, and so keeps its own clock. */
export function searchAroundLocks(
  instance: Instance,
  options: SolveOptions & EngineSettings,
): Searched {
  if (!hasRule(instance, 'locks')) return searchFront(instance, options, hostOf(options));
  const { rest, settings, decided, widen, widenFront } = setLocksAside(instance, options);
  const { onProgress } = options;
  const host = hostOf({
    ...options,
    onProgress: onProgress && ((done, plans) => onProgress(done, widenFront(plans))),
  });
  return decided ?? widen(searchFront(rest, settings, host));
}

/** What is proven to leave no plan at all, of pins, allowed trucks, shifts and windows. */
export function findRuleObstacles(instance: Instance): (PinObstacle | TimeObstacle)[] {
  return [...findPinObstacles(instance), ...findTimeObstacles(instance)];
}

/**
 * Finds the plans that trade distance against fair loads, shortest first. It blocks until it is
 * done. Throws CannotSolve, or a RangeError that names an option that is unfit.
 */
export function solve(instance: Instance, options: SolveOptions = {}): Searched {
  const { algorithm = 'auto', seed = 1 } = options;
  checkChoice('algorithm', algorithm, ALGORITHMS);
  checkOptions(options);

  const unmodelled = refuseRules(instance, algorithm);
  const isSifted = unmodelled?.rules.every((rule) => SIFTED_RULES.includes(rule));
  const refusal =
    (isSifted ? undefined : unmodelled) ??
    refusePaperAlgorithm(instance, algorithm, options.parameters);
  const causes = refusal ? [refusal] : findObstacles(instance);
  if (causes.length > 0) throw new CannotSolve(causes);

  if (algorithm === 'auto') return searchAroundLocks(instance, { ...options, seed });
  const host = hostOf(options, options.seconds);
  const found = runPaperAlgorithm(instance, { ...options, algorithm, seed }, host);
  return { ...found, gapPlans: [], exact: false };
}
