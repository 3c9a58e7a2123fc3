// The calls and events of the main job: scenarios, edits, searches, saved plans and settings.
import { z } from 'zod';
import type { Found } from '../../solver/model/run.ts';
import { call, type CallsOf } from './call.ts';
import type { Problem } from './problems.ts';
import {
  plan,
  savedPlan,
  searchSettings,
  type PlanRecord,
  type SearchSettings,
} from './plan-records.ts';
import {
  depot,
  id,
  LIMITS,
  roster,
  school,
  settings,
  title,
  type Roster,
  type Settings,
  type Snapshot,
} from './records.ts';

export interface ScenarioSummary {
  id: number;
  name: string;
  /** The made-up list of the first run. */
  isExample: boolean;
  schoolCount: number;
}

export interface Scenario extends Omit<ScenarioSummary, 'schoolCount'>, Roster {
  canUndo: boolean;
  canRedo: boolean;
}

export interface Front extends Found {
  snapshot: Snapshot;
  search: SearchSettings;
  /** The front is proven complete: no other plan belongs on it. */
  exact: boolean;
  /** The scenario has changed since. */
  outOfDate: boolean;
}

export interface SavedPlanSummary {
  id: number;
  scenarioId: number;
  scenarioName: string;
  name: string;
  savedAt: string;
  distance: number;
  /** In pouches, even where fairness is by share of capacity. */
  loadGap: number;
  /** In percentage points. Null unless fairness is by share of capacity. */
  shareGap: number | null;
  trucks: number;
  outOfDate: boolean;
}

export interface SavedPlan
  extends PlanRecord, Pick<SavedPlanSummary, 'id' | 'scenarioId' | 'scenarioName' | 'outOfDate'> {}

/** One step of undo. Parts that are left out stay as they are. */
export const edit = z.object({
  /** A school with a known key is replaced in its place; the others are added at the end. */
  put: z.array(school).max(LIMITS.schools).optional(),
  /** The keys of the schools to remove. */
  remove: z.array(school.shape.key).max(LIMITS.schools).optional(),
  depot: depot.nullable().optional(),
  /** Replaces all but the main depot. */
  otherDepots: roster.shape.otherDepots,
  trucks: roster.shape.trucks.optional(),
  /** Replaces all the present rules. */
  rules: roster.shape.rules,
  distances: roster.shape.distances,
  drivenRoutes: roster.shape.drivenRoutes,
  calendar: roster.shape.calendar,
});
export type Edit = z.infer<typeof edit>;

/** A scenario after an edit, with only the schools that the edit touched. */
export type EditedScenario = Omit<Scenario, 'schools'> & Pick<Edit, 'put' | 'remove'>;

export type SearchOutcome = { front: Front; stopped: boolean } | { problems: Problem[] };

const none = z.object({});
const ofScenario = z.object({ scenarioId: id });
const ofPlan = z.object({ planId: id });

export const planningCalls = {
  getSettings: call(none).returns<Settings>(),
  changeSettings: call(settings.partial()).returns<Settings>(),

  /** The one opened last comes first. */
  listScenarios: call(none).returns<ScenarioSummary[]>(),
  openScenario: call(ofScenario).returns<Scenario>(),
  createScenario: call(z.object({ name: title })).returns<Scenario>(),
  /** Adds the made-up example once more. */
  createExample: call(none).returns<Scenario>(),
  duplicateScenario: call(ofScenario.extend({ name: title })).returns<Scenario>(),
  renameScenario: call(ofScenario.extend({ name: title })).returns<Scenario>(),
  /** Its front and saved plans go with it. */
  deleteScenario: call(ofScenario).returns<null>(),

  editScenario: call(ofScenario.extend({ edit })).returns<Scenario>(),
  /** As `editScenario`, but it answers only the changed schools, so long lists stay quick. */
  applyEdit: call(ofScenario.extend({ edit })).returns<EditedScenario>(),
  undo: call(ofScenario).returns<Scenario>(),
  redo: call(ofScenario).returns<Scenario>(),

  getFront: call(ofScenario).returns<Front | null>(),
  /**
   * Answers when the search ends, with its front stored. `resume` goes on from the stored front,
   * unless that is out of date. One search runs at a time: a new one stops the last.
   */
  search: call(
    ofScenario.extend({ settings: searchSettings.partial(), resume: z.boolean() }),
  ).returns<SearchOutcome>(),
  stopSearch: call(none).returns<null>(),

  /**
   * `plan` refers to the snapshot of the scenario's stored front, and is evaluated afresh. One that
   * was edited `byHand` brings its own snapshot, and may break rules if it serves each school once.
   */
  savePlan: call(
    ofScenario.extend({
      name: title,
      plan,
      byHand: savedPlan.pick({ snapshot: true, search: true, front: true }).optional(),
    }),
  ).returns<SavedPlan>(),
  /** Of all scenarios, newest first. */
  listPlans: call(none).returns<SavedPlanSummary[]>(),
  getPlan: call(ofPlan).returns<SavedPlan>(),
  renamePlan: call(ofPlan.extend({ name: title })).returns<null>(),
  /** The plan of the driven routes takes those routes along, as one step of undo. */
  deletePlan: call(ofPlan).returns<null>(),
} satisfies CallsOf;

export interface PlanningEvents {
  settingsChanged: Settings;
  searchStarted: { scenarioId: number; snapshot: Snapshot };
  /** Sent before the search starts, while the roads are measured. `done` runs from 0 to 1. */
  matrixProgress: { scenarioId: number; done: number };
  /** `done` runs from 0 to 1. `plans` is the front so far, thinned for the screen. */
  searchProgress: { scenarioId: number; done: number; plans: Found['plans'] };
}
