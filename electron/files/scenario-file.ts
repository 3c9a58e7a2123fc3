// A whole scenario with its saved plans as one JSON file, to carry to another PC.
import { z } from 'zod';
import type { Violation } from '../../solver/model/checker.ts';
import { DEPOT, sum } from '../../solver/model/instance.ts';
import { pathOf, tripsOf } from '../../solver/model/plan.ts';
import { distanceTable } from '../contract/distances.ts';
import { UnreadableFile } from '../contract/reading.ts';
import { savedPlan } from '../contract/plan-records.ts';
import { roster, title } from '../contract/records.ts';
import type { PlanRecord } from '../contract/plan-records.ts';
import type { Roster, Snapshot } from '../contract/records.ts';
import { servesList } from '../domain/plan-shape.ts';
import { findRuleFaults } from '../domain/rule-faults.ts';
import { hasMap, withoutStandIns } from '../domain/unplaced.ts';

const FORMAT = 'milkrun-scenario';
/** Raised only by a change that an older Milkrun would misread. */
const VERSION = 2;

/** A file with no other field is written as version 1, which every Milkrun reads. */
const VERSION_1 = {
  school: new Set([
    ...['key', 'code', 'name', 'position', 'placedByUser', 'demand'],
    ...['address', 'contact', 'phone', 'notes', 'weekdays', 'closures'],
  ]),
  truck: new Set(['capacity', 'name', 'plate', 'crew', 'pinned', 'locked']),
  rules: new Set(['fairness', 'timing', 'costs']),
};

function fitsVersion1(list: Roster | Snapshot): boolean {
  const hasOnly = (fields: Set<string>, record: object): boolean =>
    Object.entries(record).every(([name, value]) => value === undefined || fields.has(name));
  const schools = [...list.schools, ...('unvisited' in list ? list.unvisited : [])];
  return (
    !list.otherDepots?.length &&
    hasMap(list) &&
    hasOnly(VERSION_1.rules, list.rules ?? {}) &&
    !list.rules?.timing?.timedTrip &&
    list.trucks.every((truck) => hasOnly(VERSION_1.truck, truck)) &&
    schools.every((school) => hasOnly(VERSION_1.school, school))
  );
}

function namesItsOwn(violation: Violation, { schools, trucks }: Snapshot): boolean {
  const {
    node = 0,
    truck = 0,
    pinnedTo = 0,
  }: { code: string; node?: number; truck?: number; pinnedTo?: number } = violation;
  return node <= schools.length && Math.max(truck, pinnedTo) < trucks.length;
}

/** A plan whose routes do not fit its own snapshot could be neither drawn nor printed. */
function isWhole({
  plan,
  snapshot,
  legsKm,
  legsMinutes = legsKm,
  broken = [],
}: PlanRecord): boolean {
  const demands = [0, ...snapshot.schools.map(({ demand }) => demand)];
  return (
    servesList(plan, snapshot) &&
    findRuleFaults(snapshot).length === 0 &&
    broken.every((violation) => namesItsOwn(violation, snapshot)) &&
    plan.routes.every((route, truck) => {
      const trips = tripsOf(route, demands);
      return (
        legsKm[truck]?.length === pathOf(route, DEPOT).slice(1).length &&
        legsMinutes[truck]?.length === legsKm[truck].length &&
        trips.every(({ load, quantities }) => load === sum(quantities)) &&
        route.load === sum(trips.map(({ load }) => load))
      );
    })
  );
}

const scenarioFile = z.object({
  name: title,
  roster: roster.refine(
    ({ schools }) => new Set(schools.map(({ key }) => key)).size === schools.length,
  ),
  /** Oldest first. */
  plans: z.array(savedPlan),
  /** The one that the roster names. An extract is too large to travel along. */
  table: distanceTable.optional(),
});
export type ScenarioFile = z.infer<typeof scenarioFile>;

const envelope = z.looseObject({ format: z.literal(FORMAT), version: z.int() });

export function isScenarioFile(json: unknown): json is z.infer<typeof envelope> {
  return envelope.safeParse(json).success;
}

export function readScenarioFile(json: z.infer<typeof envelope>): ScenarioFile {
  if (json.version > VERSION) throw new UnreadableFile({ code: 'newer-version' });
  const { data } = scenarioFile.safeParse(json);
  if (!data?.plans.every(isWhole)) throw new UnreadableFile({ code: 'damaged-file' });
  return data;
}

export function writeScenarioFile(scenario: ScenarioFile): Uint8Array {
  const parsed = scenarioFile.parse({ ...scenario, roster: withoutStandIns(scenario.roster) });
  // A plan made by hand may have trips though its rules allow none.
  const isVersion1 =
    fitsVersion1(parsed.roster) &&
    parsed.plans.every(
      ({ snapshot, plan }) => fitsVersion1(snapshot) && !plan.routes.some(({ trips }) => trips),
    );
  const content = { format: FORMAT, version: isVersion1 ? 1 : VERSION, ...parsed };
  return new TextEncoder().encode(JSON.stringify(content));
}
