// The things that are stored and that pass between the two sides.
import { z } from 'zod';

export const LIMITS = {
  schools: 5000,
  trucks: 500,
  /** The most that a school may ask for, or a truck carry. */
  quantity: 1_000_000,
  textLength: 2000,
  /** Of a truck's name, plate or crew. */
  labelLength: 60,
  baht: 1_000_000,
  /** Ranges of closed dates, per school. */
  closures: 100,
  /** The main one included. */
  depots: 20,
  /** Of one truck in one day. */
  trips: 10,
  /** At one stop, or to reload. */
  stayMinutes: 600,
  /** How many times slower or quicker than its estimate a timed trip may be. */
  timeFactor: 4,
  holidays: 2000,
  /** Of a term-break run. */
  milkDays: 366,
  /** Brought with one day's milk. */
  daysAhead: 30,
  celsius: { least: 0, most: 50 },
} as const;

export const id = z.int().positive();
export const text = z.string().max(LIMITS.textLength);
/** The name of a scenario or a saved plan. */
export const title = z.string().trim().min(1).max(200);

export const position = z.object({
  lat: z.number().min(-90).max(90),
  lon: z.number().min(-180).max(180),
});

export const isoDate = z.iso.date();

/** Minutes after midnight. */
const timeOfDay = z.int().min(0).max(1439);
const stayMinutes = z.number().min(0).max(LIMITS.stayMinutes);
/** From leaving the depot to the last return. */
const shiftMinutes = z.number().min(1).max(1440);
export const truckIndex = z.int().nonnegative();

/** The key of a roster's own `depot`. The others have theirs in `otherDepots`. */
export const MAIN_DEPOT = 'main';
const depotKey = z.string().min(1).max(64);

/** What a position that Milkrun found is the position of, from the most precise down. */
export const PRECISIONS = ['school', 'village', 'sub-district', 'district'] as const;
export type Precision = (typeof PRECISIONS)[number];

/** Why a position deserves a look, or why none was found. The gravest come first. */
export const DOUBTS = [
  'not-found',
  'no-position',
  'other-province',
  'namesakes',
  'mismatch',
  'spelling',
] as const;
export type Doubt = (typeof DOUBTS)[number];

const found = z.object({
  precision: z.enum(PRECISIONS),
  /** What lies at the position, by name and address. */
  place: text,
  doubt: z.enum(DOUBTS).optional(),
  /** The user has looked at it and kept it. */
  isAccepted: z.literal(true).optional(),
});

export const school = z.object({
  /** Never shown and never changed. A duplicate of a scenario keeps it. */
  key: z.string().min(1).max(64),
  /** The office's own code, as text: it may have leading zeros. */
  code: text,
  name: text,
  /** Null: still to be placed. */
  position: position.nullable(),
  /** The user set the position by hand, so an import does not replace it without asking. */
  placedByUser: z.boolean(),
  /** Where the position was found. Absent: it is the file's or the user's own, and exact. */
  found: found.optional(),
  /** Null: blank, which is not 0. A school with 0 is not visited. */
  demand: z.int().min(0).max(LIMITS.quantity).nullable(),
  address: text,
  contact: text,
  phone: text,
  notes: text,
  /** Who pays for its milk: a local government, or the school itself. */
  payer: text.optional(),
  /** The days on which it takes a delivery, from 1 for Monday to 7. Absent: every day. */
  weekdays: z.array(z.int().min(1).max(7)).max(7).optional(),
  /** It is closed from one date to another, both included. `hasMilk` is only in the list of one date. */
  closures: z
    .array(z.object({ from: isoDate, to: isoDate, hasMilk: z.literal(true).optional() }))
    .max(LIMITS.closures)
    .optional(),
  /** Its window: when unloading may begin. */
  earliest: timeOfDay.optional(),
  latest: timeOfDay.optional(),
  /** Its order does not leave the depot before this. */
  ready: timeOfDay.optional(),
  /** For each visit, in place of the fleet's minutes per stop and per pouch. */
  unloadMinutes: stayMinutes.optional(),
  /** The only trucks that may serve it, by their place in the fleet from 0. Absent: any. */
  allowedTrucks: z.array(truckIndex).max(LIMITS.trucks).optional(),
  /** Only this depot's trucks may serve it. Absent: any depot's. */
  depot: depotKey.optional(),
});
export type School = z.infer<typeof school>;

export const depot = z.object({ name: text, position });
export type Depot = z.infer<typeof depot>;

export const otherDepot = depot.extend({ key: depotKey });
export type OtherDepot = z.infer<typeof otherDepot>;

const baht = z.number().min(0).max(LIMITS.baht);
export const costs = z.object({ perKm: baht, perTruckDay: baht });
export type Costs = z.infer<typeof costs>;

const label = z.string().max(LIMITS.labelLength);

export const truck = z.object({
  capacity: z.int().min(1).max(LIMITS.quantity),
  name: label.optional(),
  plate: label.optional(),
  crew: label.optional(),
  /** Keys of the schools that this truck must serve. A school with no delivery is ignored. */
  pinned: z.array(school.shape.key).max(LIMITS.schools).optional(),
  /** `pinned` is the truck's whole route, in order. */
  locked: z.literal(true).optional(),
  /** Where it leaves from, reloads and returns. Absent: the main depot. */
  depot: depotKey.optional(),
  /** Its own, each in place of the fleet's. */
  startMinute: timeOfDay.optional(),
  shiftMinutes: shiftMinutes.optional(),
  costs: costs.partial().optional(),
});
export type Truck = z.infer<typeof truck>;

const isEachOnce = (keys: string[]): boolean => new Set(keys).size === keys.length;
const pinsEachOnce = (trucks: Truck[]): boolean =>
  isEachOnce(trucks.flatMap(({ pinned = [] }) => pinned));

/** From the depot to a school, by the clock and by the roads. Their ratio scales the roads' times. */
const timedTrip = z
  .object({ school: text, minutes: z.number().positive(), estimatedMinutes: z.number().positive() })
  .refine(
    ({ minutes, estimatedMinutes }) =>
      Math.max(minutes / estimatedMinutes, estimatedMinutes / minutes) <= LIMITS.timeFactor,
    'The timed trip is too far from its estimate',
  );

export const timingRules = z.object({
  /** When the trucks leave the depot, in minutes after midnight. */
  startMinute: timeOfDay,
  speedKmh: z.number().min(1).max(200),
  timedTrip: timedTrip.optional(),
  stopMinutes: stayMinutes,
  /** To unload one pouch. */
  unitMinutes: z.number().min(0).max(60),
  /** Absent: no limit. */
  shiftMinutes: shiftMinutes.optional(),
});
export type TimingRules = z.infer<typeof timingRules>;

export const tripRules = z.object({
  most: z.int().min(1).max(LIMITS.trips),
  /** Spent at the depot between two trips. */
  reloadMinutes: stayMinutes,
});
export type TripRules = z.infer<typeof tripRules>;

/** What holds for the whole fleet. With none of it, a scenario is the paper's plain case. */
export const fleetRules = z.object({
  /** What is evened out: the pouches carried (the default), or each load as a share of its truck. */
  fairness: z.enum(['load', 'share']).optional(),
  timing: timingRules.optional(),
  /** Costs put a plan out of date only where baht is minimised. */
  costs: costs.optional(),
  /** Absent: km. */
  minimises: z.literal('baht').optional(),
  /** Absent: a plan has one trip a truck, and Today adds trips when it must. */
  trips: tripRules.optional(),
  /** The trips that Today may add while `trips` is absent, in place of the usual ones. */
  spareTrips: tripRules.optional(),
  /** Whether an order larger than a truck is split. Absent: only by Today. */
  split: z.boolean().optional(),
});
export type FleetRules = z.infer<typeof fleetRules>;

/** Straight lines, the roads of an extract, or an imported table. */
export const DISTANCE_SOURCES = ['haversine', 'roads', 'table'] as const;
export type DistanceSource = (typeof DISTANCE_SOURCES)[number];

/** Where a scenario's distances come from. Each source's own id stays while another is chosen. */
export const distanceChoice = z.object({
  source: z.enum(DISTANCE_SOURCES),
  extractId: z.string().max(64).optional(),
  tableId: z.string().max(64).optional(),
  /** Keys of the schools, and of the other depots, that fall back to straight lines. */
  straightKeys: z.array(school.shape.key).max(LIMITS.schools).optional(),
});
export type DistanceChoice = z.infer<typeof distanceChoice>;

/** The routes that the office drives today, as its list gave them. Route k is truck k's. */
export const drivenRoutes = z.object({
  routes: z
    .array(z.object({ name: label, stops: z.array(school.shape.key).max(LIMITS.schools) }))
    .max(LIMITS.trucks)
    .refine(
      (routes) => isEachOnce(routes.flatMap(({ stops }) => stops)),
      'A school is on two routes',
    ),
  orderFrom: z.enum(['column', 'rows']),
});
export type DrivenRoutes = z.infer<typeof drivenRoutes>;

/** The days on which the office delivers. It outdates no plan, and only the screens heed it. */
export const calendar = z.object({
  /** From 1 for Monday to 7. Absent: every day. */
  weekdays: z.array(z.int().min(1).max(7)).min(1).max(7).optional(),
  term: z
    .object({ from: isoDate, to: isoDate })
    .refine(({ from, to }) => from <= to, 'The term ends before it starts')
    .optional(),
  /** Every school is closed. */
  holidays: z
    .array(z.object({ date: isoDate, reason: z.string().max(200) }))
    .max(LIMITS.holidays)
    .optional(),
});
export type Calendar = z.infer<typeof calendar>;

/** All that a plan is made from, and the routes that it is held against. */
export const roster = z.object({
  depot: depot.nullable(),
  otherDepots: z
    .array(otherDepot)
    .max(LIMITS.depots - 1)
    .optional(),
  schools: z.array(school).max(LIMITS.schools),
  trucks: z.array(truck).min(1).max(LIMITS.trucks).refine(pinsEachOnce, 'A school is pinned twice'),
  rules: fleetRules.optional(),
  /** Absent: straight lines. */
  distances: distanceChoice.optional(),
  drivenRoutes: drivenRoutes.optional(),
  calendar: calendar.optional(),
});
export type Roster = z.infer<typeof roster>;

const packSize = z.int().min(1).max(100_000);

export const visitedSchool = school.extend({
  position,
  demand: z.int().min(1).max(LIMITS.quantity),
});
export type VisitedSchool = z.infer<typeof visitedSchool>;

/**
 * A roster as it stood when it was solved. Node n of a plan is `schools[n - 1]`, and the other
 * depots follow the schools.
 */
export const snapshot = z.object({
  depot,
  otherDepots: roster.shape.otherDepots,
  schools: z.array(visitedSchool).max(LIMITS.schools),
  /** Schools with demand 0. */
  unvisited: z.array(school).max(LIMITS.schools),
  trucks: roster.shape.trucks,
  rules: roster.shape.rules,
  /** Only where orders are split: the units in one bag. */
  packSize: packSize.optional(),
  distanceSource: z.enum(DISTANCE_SOURCES),
  /** The id of the extract or the table that the distances come from. */
  distancesId: z.string().max(64).optional(),
  /** Keys of the schools whose legs are straight lines, as the source has none for them. */
  straightKeys: distanceChoice.shape.straightKeys,
});
export type Snapshot = z.infer<typeof snapshot>;

export const LANGUAGES = ['th', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

export const settings = z.object({
  language: z.enum(LANGUAGES),
  contractor: z.string().max(200),
  /** Empty: "pouches", in the language shown. */
  unit: z.string().max(40),
  /** Units in one bag. */
  packSize,
  /** Of deliveries. Absent: the programme's usual number. */
  daysPerYear: z.int().min(1).max(366).optional(),
  /** Of one unit, for statements. An empty unit is pouches. */
  prices: z
    .array(z.object({ unit: z.string().max(40), baht }))
    .max(100)
    .optional(),
});
export type Settings = z.infer<typeof settings>;
