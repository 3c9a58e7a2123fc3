// A digest of what a plan is made from. A plan is out of date while its scenario's digest differs.
import { createHash } from 'node:crypto';
import { MAIN_DEPOT } from '../contract/records.ts';
import type { FleetRules, Roster, School, Snapshot, Truck } from '../contract/records.ts';
import { minimisedRatesOf } from '../domain/baht.ts';
import { sourceFieldsOf } from '../domain/readiness.ts';
import { timesOf } from '../domain/rules.ts';
import { asPlanned } from '../domain/unplaced.ts';

/** Whether a change to each field puts a plan out of date. A new field must be given its answer. */
type Outdates<Fields> = Record<keyof Fields, boolean>;

const OF_SCHOOL: Outdates<School> = {
  ...{ code: true, name: true, position: true, demand: true },
  ...{ address: true, contact: true, phone: true, notes: true },
  ...{ earliest: true, latest: true, ready: true, unloadMinutes: true },
  ...{ allowedTrucks: true, depot: true },
  // `found` changes with the position. A school's calendar and payer count only on the Today screen.
  ...{
    key: false,
    placedByUser: false,
    found: false,
    weekdays: false,
    closures: false,
    payer: false,
  },
};

const OF_TRUCK: Outdates<Truck> = {
  ...{ capacity: true, name: true, plate: true, crew: true, pinned: true, locked: true },
  ...{ depot: true, startMinute: true, shiftMinutes: true },
  // They count through the rule `minimises`.
  costs: false,
};

/** What each rule adds to the digest: nothing while it changes no plan. Stored digests fix the order. */
const OF_RULES: Record<keyof FleetRules, (source: Roster | Snapshot) => unknown> = {
  fairness: ({ rules }) => rules?.fairness === 'share' && 'share',
  timing: timesOf,
  costs: () => false,
  minimises: minimisedRatesOf,
  trips: ({ rules }) => rules?.trips && rules.trips.most > 1 && rules.trips,
  spareTrips: () => false,
  split: ({ rules }) => rules?.split && 'split',
};

function outdating<Fields extends object>(table: Outdates<Fields>, record: Fields): object {
  return Object.fromEntries(Object.entries(record).filter(([name]) => table[name as keyof Fields]));
}

/** Blind to the order of fields and to empty ones, so a new optional field outdates nothing. */
function canonical(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  const fields = Object.entries(value)
    .filter(([, part]) => (part ?? '') !== '')
    .map(([name, part]) => `${name}:${canonical(part)}`);
  return `{${fields.sort().join()}}`;
}

/** Straight lines add nothing either. */
function distancesOf(source: Roster | Snapshot): unknown[] {
  const { distanceSource, distancesId, straightKeys } =
    'distanceSource' in source ? source : sourceFieldsOf(source);
  if (distanceSource === 'haversine') return [];
  return [distanceSource, distancesId ?? '', straightKeys?.toSorted() ?? []];
}

/** The order of the schools does not count. */
export function fingerprintOf(given: Roster | Snapshot): string {
  const source = 'unvisited' in given ? given : asPlanned(given);
  const schools = [...source.schools, ...('unvisited' in source ? source.unvisited : [])];
  const trucks = source.trucks.map(({ depot, ...truck }) =>
    outdating(OF_TRUCK, depot === MAIN_DEPOT ? truck : { ...truck, depot }),
  );
  // The plain case adds nothing, so its digest is the one that schema version 1 stored.
  const rules = Object.values(OF_RULES).map((partOf) => partOf(source));
  const extras = [...rules, ...(source.otherDepots ?? [])].filter(Boolean);
  const lines = schools.map((school) => canonical(outdating(OF_SCHOOL, school)));
  return createHash('sha256')
    .update(canonical([source.depot, trucks, ...extras, ...distancesOf(source)]))
    .update(lines.sort().join())
    .digest('base64');
}
