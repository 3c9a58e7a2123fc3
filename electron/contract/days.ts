// The calls of daily dispatch: a day's changes, its re-plan, accepted days and the monthly report.
import { z } from 'zod';
import type { Offer, Shortfall } from '../../solver/model/offer.ts';
import type { Violation } from '../../solver/model/checker.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { call, type CallsOf } from './call.ts';
import type { NamedFile } from './desktop.ts';
import type { Problem } from './problems.ts';
import { savedPlan } from './plan-records.ts';
import { id, isoDate, LIMITS, roster, school, settings } from './records.ts';
import type { PlanRecord } from './plan-records.ts';
import {
  tripRules,
  visitedSchool,
  type Snapshot,
  type TripRules,
  type VisitedSchool,
} from './records.ts';

const keys = z.array(school.shape.key).max(LIMITS.schools);
const quantity = z.int().min(0).max(LIMITS.quantity);
const truckIndex = z.int().nonnegative();
const truckIndexes = z.array(truckIndex).max(LIMITS.trucks);

const schoolTimes = school.pick({ earliest: true, latest: true, ready: true });
export type SchoolTimes = z.infer<typeof schoolTimes>;

/** The rules that are eased on one date, so that it can be served. */
const easedRules = z.object({
  mostTrips: tripRules.shape.most.optional(),
  split: z.literal(true).optional(),
  /** Added to every shift that has a limit. */
  extraMinutes: z.int().min(1).max(1440).optional(),
  /** Schools that any truck may serve, whatever their pin, depot or allowed trucks. */
  anyTruck: keys.optional(),
  /** Trucks without their pins and their lock. */
  unpinned: truckIndexes.optional(),
});
export type EasedRules = z.infer<typeof easedRules>;

/** What is different on one date alone. Schools go by their keys, and trucks count from 0. */
export const dayChanges = z.object({
  closed: keys,
  /** Served although their own calendar says no. */
  opened: keys,
  demands: z.array(z.object({ key: school.shape.key, demand: quantity })).max(LIMITS.schools),
  added: z.array(visitedSchool).max(LIMITS.schools),
  outTrucks: truckIndexes,
  /** In place of all three of a school's own times: one that is left out sets no limit. */
  times: z
    .array(
      schoolTimes
        .extend({ key: school.shape.key })
        .refine(
          ({ earliest = 0, latest = Infinity }) => earliest <= latest,
          'A window ends before it starts',
        ),
    )
    .max(LIMITS.schools)
    .optional(),
  eased: easedRules.optional(),
  /** Milk for this many more days: for one school, or without a key for all the others. */
  ahead: z
    .array(
      z.object({ key: school.shape.key.optional(), days: z.int().min(1).max(LIMITS.daysAhead) }),
    )
    .max(LIMITS.schools)
    .optional(),
});
export type DayChanges = z.infer<typeof dayChanges>;

const visit = z.object({ key: school.shape.key, quantity: quantity.min(1) });
const trip = z.array(visit).min(1).max(LIMITS.schools);
/** Per truck, its trips in order. Schools go by key, so it stays valid when the list changes. */
export const tripsByTruck = z.array(z.array(trip).max(LIMITS.schools)).max(LIMITS.trucks);
export type TripsByTruck = z.infer<typeof tripsByTruck>;

/** A day's plan as the dispatcher left it in the hand editor. Later changes are applied to it. */
const handPlan = z.object({
  trips: tripsByTruck,
  /** The day's changes when it was edited. */
  changes: dayChanges,
  /** Schools that the dispatcher took off their truck. They stay off. */
  takenOff: keys,
  /** Schools that there was no room for. They are tried again when the day changes. */
  leftOver: keys,
  /** Trucks whose route the dispatcher left breaking a rule. No re-plan alters it. */
  forcedTrucks: truckIndexes,
  /** If the crews had swapped routes: per truck, whose route it took. */
  routeOf: truckIndexes.optional(),
});
export type HandPlan = z.infer<typeof handPlan>;

/** All that the dispatcher has done to a date and not yet accepted. */
const dayDraft = z.object({
  changes: dayChanges,
  handPlan: handPlan.optional(),
  /** The kind of the offer that is picked. Absent, or not on offer: the first. */
  offerKind: z.string().max(40).optional(),
  /** Whether the crews swap routes. Absent: as on the day before. */
  rotates: z.boolean().optional(),
  /** The date is accepted, and a revision has been begun. */
  revising: z.boolean().optional(),
  /** The revision uses the present list and settings, in place of the accepted day's own. */
  takesList: z.boolean().optional(),
  /** It is planned although the office's calendar has it closed. */
  isOpened: z.boolean().optional(),
});
export type DayDraft = z.infer<typeof dayDraft>;

/** One revision of an accepted day. It never changes. `name` is that of the routine. */
export const dayRecord = savedPlan.omit({ search: true, front: true, asDriven: true }).extend({
  date: isoDate,
  /** From 1. Only the last of a date counts. */
  revision: id,
  changes: dayChanges,
  /**
   * What the changes and calendars replaced, so that a revision can take them back. `schools` has
   * only those that differ from the snapshot's. Days accepted under schema 3 and 4 lack it.
   */
  usual: roster.pick({ schools: true, trucks: true, rules: true }).optional(),
  /** Nodes that are on no route. */
  unserved: z.array(id),
  /** The routes were dealt out to even the crews' running loads. */
  rotated: z.boolean(),
  /** The schools that got milk for later days too, each with the last of those. */
  covers: z.array(z.object({ key: school.shape.key, until: isoDate })).optional(),
  /** The number of its first delivery note. Days accepted under schema 5 and before lack it. */
  firstNote: id.optional(),
  /** It is a day of a term-break run. */
  isOfRun: z.literal(true).optional(),
  /** As they stood, so that a reprint is the same. */
  printing: settings.pick({ contractor: true, unit: true, packSize: true, language: true }),
});
export type DayRecord = z.infer<typeof dayRecord>;

/** Only where it differed from the plan. It belongs to the date, and so outlasts a revision. */
export type Delivered = {
  key: string;
  quantity: number;
  /** Who brought it, if the school was on no route. */
  truck?: number;
}[];

/** What the notes and the log say of a date's milk. It too outlasts a revision. */
export const dayDetails = z.object({
  kind: z.string().max(LIMITS.labelLength).optional(),
  lot: z.string().max(LIMITS.labelLength).optional(),
  expiry: isoDate.or(z.literal('')).optional(),
  temperatures: z.array(z.object({ key: school.shape.key, celsius: z.number() })).optional(),
});
export type DayDetails = z.infer<typeof dayDetails>;

export interface AcceptedDay extends DayRecord {
  /** Absent until some are recorded. */
  details?: DayDetails;
  scenarioId: number;
  lastRevision: number;
  delivered: Delivered;
  /** Schools with a recorded quantity that only another revision visits. Absent if there is none. */
  formerSchools?: VisitedSchool[];
}

/** One truck's work on one day. A truck that stayed home or was out has none. */
export interface Shift {
  truck: number;
  /** Empty if the crew has no name. */
  crew: string;
  stops: number;
  load: number;
  distanceKm: number;
  /** Only where times are set. */
  minutes?: number;
}

/** The last revision of a date. */
export interface DaySummary extends Pick<
  DayRecord,
  'date' | 'revision' | 'savedAt' | 'rotated' | 'covers'
> {
  shifts: Shift[];
  /** How many were on a route or got a recorded quantity. */
  schools: number;
  /** Units that the schools on no route still lack, after what is recorded as delivered. */
  leftOver: number;
  /** The same of all schools, on a route or not. Only where that is more. */
  lacking?: number;
  /** As it was called on the day. Empty means pouches. */
  unit: string;
}

/** A scenario that has accepted days. They are kept when it is deleted. */
export interface ScenarioWithDays {
  scenarioId: number;
  name: string;
  deleted: boolean;
}

export interface DayState {
  routinePlanId: number | null;
  /** The same as `draft.changes`. */
  changes: DayChanges;
  draft: DayDraft;
  /** 0: the day is not accepted. */
  lastRevision: number;
  canUndo: boolean;
  canRedo: boolean;
}

export interface DayOffer extends Offer {
  legs: Pick<PlanRecord, 'legsKm' | 'legsMinutes'>;
  /** The same routes on the trucks that even out the crews. Null if they are on them already. */
  rotation: {
    plan: Plan;
    legs: DayOffer['legs'];
    /** Per truck, whose route it takes. */ routeOf: number[];
  } | null;
}

export interface DayOffers {
  snapshot: Snapshot;
  /** Per node, its truck in the routine, or in the last revision; −1 if it had none. */
  homes: number[];
  /** At most four, no two of a kind. The one to send out comes first. */
  offers: DayOffer[];
  shortfall: Shortfall | null;
  /** The rules that a plan edited by hand breaks. */
  broken: Violation[];
  /** The rules that the routine or the last revision now breaks, although nothing is ticked. */
  forcedBy: Violation[];
  /** Nothing differs, so the routine or the last revision is the only offer. */
  isUnchanged: boolean;
  /** The trips that an edit by hand may use. Absent: only those of the snapshot's rules. */
  spareTrips?: TripRules;
}

const ofScenario = z.object({ scenarioId: id });
const ofDate = ofScenario.extend({ date: isoDate });
const ofChangedDate = ofDate.extend({ changes: dayChanges });
const ofPlannedDate = ofChangedDate.extend({ takesList: dayDraft.shape.takesList });

export const dayCalls = {
  /** `planId` is a saved plan of the scenario. */
  setRoutine: call(ofScenario.extend({ planId: id })).returns<null>(),
  getDay: call(ofDate).returns<DayState>(),
  /** One step of undo. The rest of the date's draft stays. */
  changeDay: call(ofChangedDate).returns<null>(),
  /** One step of undo. Each date has its own steps, until it is accepted. */
  saveDayDraft: call(ofDate.extend({ draft: dayDraft })).returns<DayState>(),
  undoDay: call(ofDate).returns<DayState>(),
  redoDay: call(ofDate).returns<DayState>(),
  /**
   * Stores nothing. It starts from the date's last revision, else from the routine, else from an
   * earlier day. An empty `problems` means that `stopMeasuringDay` stopped it.
   * With `handPlan`, the only offer is that plan with the changes applied.
   */
  replanDay: call(ofPlannedDate.extend({ handPlan: handPlan.optional() })).returns<
    DayOffers | { problems: Problem[] }
  >(),
  stopMeasuringDay: call(z.object({})).returns<null>(),
  /** Each of the day's schools is in `routes`, once for each visit, or else in `unserved`. */
  acceptDay: call(
    ofPlannedDate.extend({
      /** The one after the last, so that a second click makes no second revision. */
      revision: id,
      routes: z.array(keys).max(LIMITS.trucks),
      /** The same visits as `routes`. Absent: trips and quantities are worked out. */
      trips: tripsByTruck.optional(),
      unserved: keys,
      rotated: z.boolean(),
      byHand: z.boolean(),
    }),
  ).returns<AcceptedDay>(),

  listLogbooks: call(z.object({})).returns<ScenarioWithDays[]>(),
  /** Oldest first. */
  listDays: call(ofScenario).returns<DaySummary[]>(),
  /** Without `revision`: the last. */
  getAcceptedDay: call(ofDate.extend({ revision: id.optional() })).returns<AcceptedDay>(),
  /** A null quantity means as planned. `truck` is credited if the school was on no route. */
  recordDelivered: call(
    ofDate.extend({
      key: school.shape.key,
      quantity: quantity.nullable(),
      truck: truckIndex.optional(),
    }),
  ).returns<Delivered>(),
  /** For a day that was accepted by mistake: all its revisions go. */
  deleteDay: call(ofDate).returns<null>(),
  /** `month` is as 2026-05. */
  exportMonth: call(
    ofScenario.extend({ month: z.string().regex(/^\d{4}-(0[1-9]|1[0-2])$/) }),
  ).returns<NamedFile>(),
} satisfies CallsOf;
