// The calls and events of the paper's studies.
import { z } from 'zod';
import type { PaperParameters } from '../../solver/model/parameters.ts';
import type { Objectives } from '../../solver/model/plan.ts';
import { ALGORITHMS, type Algorithm } from '../../solver/model/run.ts';
import { call, type CallsOf } from './call.ts';
import type { Problem } from './problems.ts';
import { searchSettings } from './plan-records.ts';
import { id } from './records.ts';

export const MOST_RUNS = 1000;

/** "Best" is over all runs, "average" is the mean of each run's best, and the rest are means. */
export interface StudyFigures {
  bestDistance: number;
  bestLoadSd: number;
  averageDistance: number;
  averageLoadSd: number;
  seconds: number;
  hv: number;
  igd: number;
}

/** How one algorithm, or one setting of it, did over its runs. */
export interface StudyRow<Name extends string = string> {
  name: Name;
  runs: number;
  /** Runs that found no plan. They count in no figure. */
  emptyRuns: number;
  /** The study was stopped before any run ended, so the figures come from an unfinished run. */
  cutShort: boolean;
  /** Null: no run found a plan. */
  figures: StudyFigures | null;
  /** The non-dominated plans of all its runs together. */
  front: Objectives[];
}

/** An empty `problems` means that it was stopped while the roads were being measured. */
export type ComparisonOutcome =
  { rows: StudyRow<Algorithm>[]; stopped: boolean } | { problems: Problem[] };

export interface Preset {
  parameters: PaperParameters;
  /** The most schools that branch and bound takes. */
  bnbLimit: number;
}

export const studyCalls = {
  /** The paper's settings for a list with this many schools to visit. */
  getPreset: call(z.object({ schools: z.int().nonnegative() })).returns<Preset>(),
  /** Answers when all runs have ended, and stores nothing. A new comparison stops the last. */
  compareAlgorithms: call(
    searchSettings.pick({ seed: true, seconds: true, parameters: true }).extend({
      scenarioId: id,
      algorithms: z.array(z.enum(ALGORITHMS)).min(1).max(ALGORITHMS.length),
      runs: z.int().min(1).max(MOST_RUNS),
    }),
  ).returns<ComparisonOutcome>(),
  stopComparison: call(z.object({})).returns<null>(),
} satisfies CallsOf;

export interface StudyEvents {
  /** `done` runs from 0 to 1. */
  comparisonProgress: { scenarioId: number; done: number };
}
