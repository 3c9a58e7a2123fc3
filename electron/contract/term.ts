// The calls of a whole term: the term-break run, what a day's notes say of the milk, and the papers.
import { z } from 'zod';
import { call, type CallsOf } from './call.ts';
import { dayDetails, tripsByTruck, type DayDetails } from './days.ts';
import type { NamedFile } from './desktop.ts';
import type { Problem } from './problems.ts';
import {
  id,
  isoDate,
  LIMITS,
  school,
  settings,
  text,
  timingRules,
  tripRules,
  truck,
} from './records.ts';
import type { Roster } from './records.ts';

/** What the dispatcher gives for a term-break run. Quantities are in its own unit. */
export const runSettings = z.object({
  milkDays: z.int().min(1).max(LIMITS.milkDays),
  unit: settings.shape.unit.trim().min(1),
  /** Units in one case. */
  packSize: settings.shape.packSize,
  /** Per truck. */
  capacities: z.array(truck.shape.capacity).min(1).max(LIMITS.trucks),
  startMinute: timingRules.shape.startMinute,
  shiftMinutes: timingRules.shape.shiftMinutes.unwrap(),
  reloadMinutes: tripRules.shape.reloadMinutes,
  firstDate: isoDate,
  lastDate: isoDate,
});
export type RunSettings = z.infer<typeof runSettings>;

const runDay = z.object({
  date: isoDate,
  trips: tripsByTruck,
  distanceKm: z.number(),
  longestMinutes: z.number(),
});

export const runPlan = z.object({
  settings: runSettings,
  days: z.array(runDay).min(1).max(LIMITS.milkDays),
});
export type RunPlan = z.infer<typeof runPlan>;

export interface ProposedRun extends RunPlan {
  /** Only if it ends after the last date: the working days too many, and about how many more trucks would do. */
  late?: { days: number; trucks: number | null };
}

export interface RunDate {
  date: string;
  /** What is due on it, with what earlier days left. */
  units: number;
  /** Null until it is accepted. */
  delivered: number | null;
}

/** Its days are planned, accepted and recorded by the calls of days.ts, with `id` as the scenario's. */
export interface Run extends RunPlan {
  id: number;
  /** Those of `days`, and one more while something is still owed after the last. */
  dates: RunDate[];
  units: number;
  delivered: number;
  /** It was ended before all was delivered. Only its accepted days remain. */
  isEnded: boolean;
}

export const PAPERS = ['report', 'statement', 'temperatures'] as const;

const paperRequest = z.object({
  scenarioId: id,
  kind: z.enum(PAPERS),
  from: isoDate,
  to: isoDate,
  /** Of a statement. Absent: one for each payer. Empty: the schools that have none. */
  payer: text.optional(),
});
export type PaperRequest = z.infer<typeof paperRequest>;

export interface PaperColumn {
  head: string;
  /** A date's cells are ISO days. */
  kind: 'text' | 'date' | 'count' | 'tenths' | 'hundredths';
  /** Against the other columns'. */
  width: number;
}

export type PaperCell = string | number | null;

export interface PaperTable {
  title: string;
  columns: PaperColumn[];
  rows: PaperCell[][];
  total?: PaperCell[];
  /** The rows that stand out. */
  marked?: number[];
}

/** One document, in the language of Settings. Pages draw it and workbooks hold it. */
export interface Paper {
  contractor: string;
  title: string;
  subtitle: string;
  period: string;
  /** It is printed across the page. */
  isWide: boolean;
  tables: PaperTable[];
  notes: string[];
  signatures: string[];
}

export interface Papers {
  /** Empty if nothing was delivered in the period. */
  papers: Paper[];
  /** Of the period's deliveries. An empty payer stands for the schools that have none. */
  payers: string[];
  units: string[];
}

const ofScenario = z.object({ scenarioId: id });
const ofDate = ofScenario.extend({ date: isoDate });

export const termCalls = {
  /** Stores nothing. An empty `problems` means that it was stopped. */
  planRun: call(ofScenario.extend({ settings: runSettings })).returns<
    ProposedRun | { problems: Problem[] }
  >(),
  stopPlanningRun: call(z.object({})).returns<null>(),
  /** It ends the scenario's earlier run, if that is still going. */
  startRun: call(ofScenario.extend({ plan: runPlan })).returns<Run>(),
  /** A run with no accepted day leaves no trace. */
  endRun: call(z.object({ runId: id })).returns<null>(),
  /** Oldest first. */
  listRuns: call(ofScenario).returns<Run[]>(),
  /** The scenario's list with the run's trucks and hours, and what is due on that date. */
  getRunList: call(z.object({ runId: id, date: isoDate })).returns<Roster>(),

  /** Parts that are left out stay as they are. */
  recordMilk: call(
    ofDate.extend(dayDetails.omit({ temperatures: true }).shape),
  ).returns<DayDetails>(),
  recordTemperature: call(
    ofDate.extend({
      key: school.shape.key,
      celsius: z.number().min(LIMITS.celsius.least).max(LIMITS.celsius.most).nullable(),
    }),
  ).returns<DayDetails>(),

  /** They take in the days of the scenario's runs. */
  getPapers: call(paperRequest).returns<Papers>(),
  exportPapers: call(paperRequest).returns<NamedFile>(),
} satisfies CallsOf;

export interface TermEvents {
  runProgress: { scenarioId: number; done: number };
}
