// The tasks that run on the pool's threads.
import { planBulk, type BulkOutcome, type BulkSettings } from '../../solver/bulk/bulk.ts';
import type { Timed } from '../../solver/model/evaluator.ts';
import { haversineMatrix } from '../../solver/model/haversine.ts';
import type { Instance } from '../../solver/model/instance.ts';
import type { Itinerary, Plan } from '../../solver/model/plan.ts';
import type { Host } from '../../solver/model/run.ts';
import { runPaperAlgorithm, type PaperAlgorithm } from '../../solver/paper/run.ts';
import type { Day } from '../../solver/replan/day.ts';
import type { Effort } from '../../solver/replan/day-search.ts';
import { findAlternatives, findFewestMoves, findSteady } from '../../solver/replan/search.ts';
import type { DayRoutes } from '../../solver/replan/search.ts';
import { findImprovements, reorder } from '../../solver/replan/improve.ts';
import { wholeRoutes } from '../../solver/replan/whole-routes.ts';
import { searchFront, type Searched } from '../../solver/search/engine.ts';
import { serveTasks, type Caller } from '../threads/tasks.ts';
import type { SearchTask } from './messages.ts';
import { joinTeam, leaveTeam } from './plan-exchange.ts';

const REPORT_EVERY_MS = 200;
/** Each report redraws every school, so a long list is reported less often. */
const REPORT_MS_PER_SCHOOL = 0.4;

function hostOf(
  { shouldStop, report }: Caller<Plan[]>,
  instance: Instance,
  deadline: number,
): Host {
  const intervalMs = Math.max(REPORT_EVERY_MS, REPORT_MS_PER_SCHOOL * instance.size);
  let nextReport = 0;
  return {
    shouldStop: () => shouldStop() || Date.now() > deadline,
    report(done, plansSoFar) {
      if (!report || Date.now() < nextReport) return;
      const plans = plansSoFar();
      // The first plan should not have to wait a whole interval.
      nextReport = Date.now() + (plans.length > 0 ? intervalMs : REPORT_EVERY_MS / 4);
      report(done, plans);
    },
  };
}

function runPaper(
  caller: Caller<Plan[]>,
  { instance, request }: SearchTask,
  algorithm: PaperAlgorithm,
): Searched {
  const host = hostOf(caller, instance, Date.now() + 1000 * (request.seconds ?? Infinity));
  const { plans, iterations } = runPaperAlgorithm(instance, { ...request, algorithm }, host);
  // Branch and bound proves the shortest plan, or that there is none, but never a whole front.
  const proven = algorithm === 'bnb' && !host.shouldStop();
  const exact = proven && (plans.length === 0 || request.objective === 'distance');
  return { plans, gapPlans: [], exact, iterations };
}

const tasks = {
  search(this: Caller<Plan[]>, task: SearchTask): Searched {
    const { instance, request } = task;
    try {
      if (request.algorithm !== 'auto') return runPaper(this, task, request.algorithm);
      return searchFront(instance, request, hostOf(this, instance, Infinity), joinTeam(task));
    } finally {
      leaveTeam(task.rounds, task.worker);
      // An open port is never garbage-collected, nor are the plans that wait in it.
      for (const peer of task.peers) peer?.close();
    }
  },
  findFewestMoves(this: Caller, day: Day, effort: Effort, worker: number): DayRoutes {
    return findFewestMoves(day, { ...effort, shouldStop: this.shouldStop }, worker);
  },
  findAlternatives(
    this: Caller,
    day: Day,
    fewest: DayRoutes,
    effort: Effort,
    seeksFairness: boolean,
  ): DayRoutes[] {
    return findAlternatives(day, fewest, { ...effort, shouldStop: this.shouldStop }, seeksFairness);
  },
  findSteady(this: Caller, day: Day, effort: Effort): DayRoutes {
    return findSteady(day, { ...effort, shouldStop: this.shouldStop });
  },
  findImprovements(
    this: Caller,
    day: Day,
    start: readonly Itinerary[],
    limits: readonly number[],
    effort: Effort,
    worker: number,
  ): DayRoutes[] {
    return findImprovements(day, start, limits, { ...effort, shouldStop: this.shouldStop }, worker);
  },
  reorder(
    this: Caller,
    instance: Instance,
    routes: readonly Itinerary[],
    seed: number,
  ): Itinerary[] {
    return reorder(instance, routes, { seed, shouldStop: this.shouldStop });
  },
  planBulk(
    this: Caller,
    instance: Timed,
    settings: Omit<BulkSettings, 'shouldStop' | 'report'>,
  ): BulkOutcome {
    let nextReport = 0;
    const report = (done: number): void => {
      if (Date.now() < nextReport) return;
      nextReport = Date.now() + REPORT_EVERY_MS;
      this.report?.(done);
    };
    return planBulk(instance, { ...settings, shouldStop: this.shouldStop, report });
  },
  wholeRoutes,
  haversineMatrix,
};

export type PoolTasks = typeof tasks;

export const runTask = serveTasks(tasks);
