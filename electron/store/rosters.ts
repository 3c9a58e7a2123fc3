// A scenario's depots, schools and trucks in their tables. They change only by patches.
import { CallFailed } from '../contract/failures.ts';
import { LIMITS, type DrivenRoutes, type Roster, type School } from '../contract/records.ts';
import { findRuleFaults, refuseRuleFaults } from '../domain/rule-faults.ts';
import { withTimesOn } from '../domain/rules.ts';
import type { Database } from './database.ts';

/** Parts that are left out stay as they are. */
export interface Patch {
  /** Keys of the schools to remove. They are removed before any school is put. */
  remove?: string[];
  /** Without a place, a known school keeps its own and a new one goes last. */
  put?: { school: School; place?: number }[];
  depot?: Roster['depot'];
  otherDepots?: Roster['otherDepots'];
  trucks?: Roster['trucks'];
  rules?: Roster['rules'];
  distances?: Roster['distances'];
  drivenRoutes?: Roster['drivenRoutes'];
  calendar?: Roster['calendar'];
}

/** The parts of a roster that are columns of its scenario. */
const COLUMN_OF: Record<HeadPart, string> = {
  depot: 'depot',
  otherDepots: 'other_depots',
  trucks: 'trucks',
  rules: 'rules',
  distances: 'distances',
  drivenRoutes: 'driven_routes',
  calendar: 'calendar',
};
const HEAD = Object.keys(COLUMN_OF) as HeadPart[];
const STRAIGHT_LINES = '{"source":"haversine"}';
type HeadPart = Exclude<keyof Roster, 'schools'>;
type Head = Record<HeadPart, string>;

interface SchoolRow {
  place: number;
  school: string;
}

function readHead(database: Database, scenarioId: number): Head {
  const columns = HEAD.map((part) => `${COLUMN_OF[part]} AS ${part}`);
  const head = database
    .prepare<[number], Head>(`SELECT ${columns.join()} FROM scenarios WHERE id = ?`)
    .get(scenarioId);
  if (!head) throw new CallFailed({ code: 'not-found', what: 'scenario' });
  return head;
}

export function readRosterHead(database: Database, scenarioId: number): Omit<Roster, 'schools'> {
  const { depot, otherDepots, trucks, rules, distances, drivenRoutes, calendar } = readHead(
    database,
    scenarioId,
  );
  const driven: DrivenRoutes = JSON.parse(drivenRoutes);
  return {
    depot: JSON.parse(depot),
    ...(otherDepots !== '[]' && { otherDepots: JSON.parse(otherDepots) }),
    trucks: JSON.parse(trucks),
    ...(rules !== '{}' && { rules: JSON.parse(rules) }),
    ...(distances !== STRAIGHT_LINES && { distances: JSON.parse(distances) }),
    ...(driven.routes.length > 0 && { drivenRoutes: driven }),
    ...(calendar !== '{}' && { calendar: JSON.parse(calendar) }),
  };
}

export function readSchools(database: Database, scenarioId: number): School[] {
  const schools = database
    .prepare<[number], string>('SELECT school FROM schools WHERE scenario_id = ? ORDER BY place')
    .pluck()
    .all(scenarioId);
  return schools.map((school) => JSON.parse(school));
}

export function readRoster(database: Database, scenarioId: number): Roster {
  return { ...readRosterHead(database, scenarioId), schools: readSchools(database, scenarioId) };
}

function patchSchools(database: Database, scenarioId: number, patch: Patch): Patch {
  const read = database.prepare<[number, string], SchoolRow>(
    'SELECT place, school FROM schools WHERE scenario_id = ? AND key = ?',
  );
  const write = database.prepare('INSERT OR REPLACE INTO schools VALUES (?, ?, ?, ?)');
  const erase = database.prepare('DELETE FROM schools WHERE scenario_id = ? AND key = ?');
  const overAll = (figure: string): number =>
    database
      .prepare(`SELECT ${figure} FROM schools WHERE scenario_id = ?`)
      .pluck()
      .get(scenarioId) as number;

  /** Each changed school as it stood before the patch; undefined if it is new. */
  const before = new Map<string, SchoolRow | undefined>();
  for (const key of patch.remove ?? []) {
    const row = read.get(scenarioId, key);
    if (!row) continue;
    before.set(key, row);
    erase.run(scenarioId, key);
  }
  let nextPlace = overAll('coalesce(max(place) + 1, 0)');
  for (const { school, place } of patch.put ?? []) {
    const row = read.get(scenarioId, school.key);
    const next = { place: place ?? row?.place ?? nextPlace++, school: JSON.stringify(school) };
    if (row?.place === next.place && row.school === next.school) continue;
    if (!before.has(school.key)) before.set(school.key, row);
    write.run(scenarioId, school.key, next.place, next.school);
  }
  if (overAll('count(*)') > LIMITS.schools) {
    throw new CallFailed({ code: 'too-many-schools', limit: LIMITS.schools });
  }

  const inverse: Patch = {};
  for (const [key, row] of before) {
    if (row) (inverse.put ??= []).push({ place: row.place, school: JSON.parse(row.school) });
    else (inverse.remove ??= []).push(key);
  }
  return inverse;
}

/** Call it in a transaction. Returns the patch that undoes it, which is empty if nothing changed. */
export function applyPatch(database: Database, scenarioId: number, patch: Patch): Patch {
  const head = readHead(database, scenarioId);
  const inverse = patchSchools(database, scenarioId, patch);
  for (const part of HEAD) {
    const json = JSON.stringify(patch[part]);
    if (patch[part] === undefined || json === head[part]) continue;
    inverse[part] = JSON.parse(head[part]);
    database
      .prepare(`UPDATE scenarios SET ${COLUMN_OF[part]} = ? WHERE id = ?`)
      .run(json, scenarioId);
  }
  return inverse;
}

/**
 * `applyPatch` for a change that comes from outside. It throws if a rule is at fault, so that the
 * transaction is rolled back, and it switches the times on if a rule needs them.
 */
export function applyCheckedPatch(database: Database, scenarioId: number, patch: Patch): Patch {
  const inverse = applyPatch(database, scenarioId, patch);
  // An edit of a few schools does not read the whole list, which may be long.
  const bearsOnAll = inverse.trucks ?? inverse.otherDepots ?? inverse.rules;
  const schools = bearsOnAll
    ? readSchools(database, scenarioId)
    : (patch.put ?? []).map(({ school }) => school);
  const touched = { ...readRosterHead(database, scenarioId), schools };
  // Only the whole list gives each fault its row.
  if (findRuleFaults(touched).length > 0) refuseRuleFaults(readRoster(database, scenarioId));
  return { ...applyPatch(database, scenarioId, { rules: withTimesOn(touched) }), ...inverse };
}

/** The patch that makes a roster, whose schools are `present`, into `next`. */
export function patchTo(next: Roster, present: readonly School[]): Patch {
  const kept = new Set(next.schools.map((school) => school.key));
  if (kept.size < next.schools.length) {
    throw new CallFailed({ code: 'invalid-call', detail: 'Two schools have the same key' });
  }
  return {
    remove: present.map((school) => school.key).filter((key) => !kept.has(key)),
    put: next.schools.map((school, place) => ({ school, place })),
    depot: next.depot,
    otherDepots: next.otherDepots,
    trucks: next.trucks,
    rules: next.rules,
    distances: next.distances,
    drivenRoutes: next.drivenRoutes,
    calendar: next.calendar,
  };
}
