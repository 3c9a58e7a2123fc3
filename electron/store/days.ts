// Routines, accepted days and what was delivered. An accepted day outlasts its plan and scenario.
import type {
  AcceptedDay,
  DayDetails,
  DayRecord,
  DayState,
  DaySummary,
  Delivered,
  ScenarioWithDays,
} from '../contract/days.ts';
import { CallFailed } from '../contract/failures.ts';
import type { VisitedSchool } from '../contract/records.ts';
import { summaryOf } from '../domain/received.ts';
import type { Database } from './database.ts';
import { DayDrafts } from './day-drafts.ts';

const OF_DATE = 'scenario_id = ? AND date = ?';
const IS_LAST = `revision = (SELECT max(revision) FROM days AS other
  WHERE other.scenario_id = days.scenario_id AND other.date = days.date)`;

export class Days {
  readonly drafts: DayDrafts;
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
    this.drafts = new DayDrafts(database);
  }

  routineOf(scenarioId: number): number | null {
    const select = 'SELECT plan_id FROM routines WHERE scenario_id = ?';
    return this.#column<number>(select, scenarioId)[0] ?? null;
  }

  setRoutine(scenarioId: number, planId: number): void {
    const { changes } = this.#database
      .prepare(
        'INSERT OR REPLACE INTO routines SELECT scenario_id, id FROM plans WHERE scenario_id = ? AND id = ?',
      )
      .run(scenarioId, planId);
    if (changes === 0) throw new CallFailed({ code: 'not-found', what: 'plan' });
  }

  stateOf(scenarioId: number, date: string): DayState {
    const draft = this.drafts.get(scenarioId, date);
    return {
      routinePlanId: this.routineOf(scenarioId),
      changes: draft.changes,
      draft,
      lastRevision: this.lastRevision(scenarioId, date),
      ...this.drafts.reachOf(scenarioId, date),
    };
  }

  /** 0 if the date is not accepted. */
  lastRevision(scenarioId: number, date: string): number {
    const select = `SELECT coalesce(max(revision), 0) FROM days WHERE ${OF_DATE}`;
    return this.#column<number>(select, scenarioId, date)[0];
  }

  /** Call it in a transaction. */
  add(scenarioId: number, record: DayRecord): void {
    const { date, revision, changes } = record;
    if (revision !== this.lastRevision(scenarioId, date) + 1) {
      throw new CallFailed({ code: 'day-changed' });
    }
    this.drafts.reset(scenarioId, date, changes);
    const summary = summaryOf({ ...record, delivered: [] });
    this.#database
      .prepare('INSERT INTO days SELECT id, ?, ?, name, ?, ? FROM scenarios WHERE id = ?')
      .run(date, revision, JSON.stringify(summary), JSON.stringify(record), scenarioId);
  }

  /** Without `revision`: the last. */
  get(scenarioId: number, date: string, revision?: number): AcceptedDay {
    const lastRevision = this.lastRevision(scenarioId, date);
    const select = `SELECT record FROM days WHERE ${OF_DATE} AND revision = ?`;
    const [record] = this.#column<string>(select, scenarioId, date, revision ?? lastRevision);
    if (!record) throw new CallFailed({ code: 'not-found', what: 'day' });
    const delivered = this.deliveredOn(scenarioId, date);
    const [details] = this.#column<string>(
      `SELECT details FROM day_details WHERE ${OF_DATE}`,
      scenarioId,
      date,
    );
    const day: AcceptedDay = { ...JSON.parse(record), scenarioId, lastRevision, delivered };
    if (details) day.details = JSON.parse(details);
    const formerSchools = this.#formerSchools(day);
    return formerSchools.length > 0 ? { ...day, formerSchools } : day;
  }

  /** The last revision of each date, oldest first. */
  list(scenarioId: number): DaySummary[] {
    const select = `SELECT summary FROM days WHERE scenario_id = ? AND ${IS_LAST} ORDER BY date`;
    const withQuantities = new Set(
      this.#column<string>('SELECT date FROM delivered WHERE scenario_id = ?', scenarioId),
    );
    return this.#column<string>(select, scenarioId).map((json) => {
      const { isCorrected, ...stored }: DaySummary & { isCorrected?: true } = JSON.parse(json);
      // Earlier schemas, and a new revision, store a summary without the quantities that were recorded.
      return withQuantities.has(stored.date) && !isCorrected
        ? summaryOf(this.get(scenarioId, stored.date))
        : stored;
    });
  }

  scenariosWithDays(): ScenarioWithDays[] {
    // Beside max(), SQLite takes a bare column from the row that has the maximum.
    return this.#database
      .prepare<[], Omit<ScenarioWithDays, 'deleted'> & { deleted: number }>(
        `SELECT scenario_id AS scenarioId, coalesce(name, scenario_name) AS name,
           id IS NULL AS deleted, max(date)
         FROM days LEFT JOIN scenarios ON id = scenario_id GROUP BY scenario_id`,
      )
      .all()
      .map(({ scenarioId, name, deleted }) => ({ scenarioId, name, deleted: deleted === 1 }));
  }

  /** Those that any revision of the date visits, the last revision's first. */
  schoolsOn(scenarioId: number, date: string): VisitedSchool[] {
    const select = `SELECT record -> '$.snapshot.schools' FROM days WHERE ${OF_DATE} ORDER BY revision DESC`;
    return this.#column<string>(select, scenarioId, date).flatMap((json) => JSON.parse(json));
  }

  deliveredOn(scenarioId: number, date: string): Delivered {
    return this.#database
      .prepare<[number, string], { key: string; quantity: number; truck: number | null }>(
        `SELECT key, quantity, truck FROM delivered WHERE ${OF_DATE} ORDER BY key`,
      )
      .all(scenarioId, date)
      .map(({ truck, ...row }) => (truck === null ? row : { ...row, truck }));
  }

  recordDelivered(scenarioId: number, date: string, delivery: Delivered[number]): void {
    const { key, quantity, truck = null } = delivery;
    const write = 'INSERT OR REPLACE INTO delivered VALUES (?, ?, ?, ?, ?)';
    this.#correcting(scenarioId, date, () =>
      this.#database.prepare(write).run(scenarioId, date, key, quantity, truck),
    );
  }

  putDetails(scenarioId: number, date: string, details: DayDetails): DayDetails {
    const write = 'INSERT OR REPLACE INTO day_details VALUES (?, ?, ?)';
    this.#database.prepare(write).run(scenarioId, date, JSON.stringify(details));
    return details;
  }

  /** The kind of milk that was last named before this date. */
  lastKind(scenarioId: number, date: string): string | undefined {
    const select = `SELECT details ->> 'kind' AS kind FROM day_details
      WHERE scenario_id = ? AND date < ? AND kind NOT NULL ORDER BY date DESC LIMIT 1`;
    return this.#column<string>(select, scenarioId, date)[0];
  }

  eraseDelivered(scenarioId: number, date: string, key: string): void {
    const erase = `DELETE FROM delivered WHERE ${OF_DATE} AND key = ?`;
    this.#correcting(scenarioId, date, () =>
      this.#database.prepare(erase).run(scenarioId, date, key),
    );
  }

  /** Call it in a transaction. The date's changes stay, to be planned again. */
  delete(scenarioId: number, date: string): void {
    for (const table of ['days', 'delivered', 'day_details']) {
      this.#database.prepare(`DELETE FROM ${table} WHERE ${OF_DATE}`).run(scenarioId, date);
    }
  }

  /** Stores the summary anew after `write`, so that a list of days need not read the record. */
  #correcting(scenarioId: number, date: string, write: () => void): void {
    const update = `UPDATE days SET summary = ? WHERE ${OF_DATE} AND revision = ?`;
    const correct = this.#database.transaction(() => {
      write();
      const day = this.get(scenarioId, date);
      const summary = JSON.stringify({ ...summaryOf(day), isCorrected: true });
      this.#database.prepare(update).run(summary, scenarioId, date, day.revision);
    });
    correct.immediate();
  }

  #formerSchools({ scenarioId, date, snapshot, delivered }: AcceptedDay): VisitedSchool[] {
    const visited = new Set(snapshot.schools.map(({ key }) => key));
    const missing = delivered.filter(({ key }) => !visited.has(key));
    if (missing.length === 0) return [];
    const schools = this.schoolsOn(scenarioId, date);
    return missing.flatMap(({ key }) => schools.find((school) => school.key === key) ?? []);
  }

  #column<Value>(select: string, ...values: (number | string)[]): Value[] {
    return this.#database
      .prepare(select)
      .pluck()
      .all(...values) as Value[];
  }
}
