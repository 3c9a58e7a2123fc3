// Saved plans. Each holds its own snapshot. Only its name changes, unless it is of the driven routes.
import { loadGap, loadsOf } from '../../solver/model/plan.ts';
import { CallFailed } from '../contract/failures.ts';
import type { SavedPlan, SavedPlanSummary } from '../contract/planning.ts';
import type { PlanRecord } from '../contract/plan-records.ts';
import type { Database } from './database.ts';
import { fingerprintOf } from './fingerprint.ts';
import { readRoster } from './rosters.ts';

type SummaryRow = Omit<SavedPlanSummary, 'outOfDate'> & { fingerprint: string };
type PlanRow = Pick<SummaryRow, 'id' | 'scenarioId' | 'scenarioName' | 'name' | 'fingerprint'> & {
  record: string;
};

const IDENTITY =
  'plans.id, scenario_id AS scenarioId, scenarios.name AS scenarioName, plans.name, fingerprint';
const FIGURES = 'distance, load_gap, share_gap, trucks, fingerprint, record';
const TABLES = 'plans JOIN scenarios ON scenarios.id = scenario_id';

export class Plans {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  add(scenarioId: number, record: PlanRecord): SavedPlan {
    return this.#write(scenarioId, record, null);
  }

  asDrivenOf(scenarioId: number): SavedPlan | undefined {
    const id = this.#asDrivenId(scenarioId);
    return id === null ? undefined : this.get(id);
  }

  /** The plan that it replaces passes on its id and name, so it stays the routine if it was. */
  putAsDriven(scenarioId: number, record: PlanRecord): SavedPlan {
    return this.#write(scenarioId, record, this.#asDrivenId(scenarioId));
  }

  dropAsDriven(scenarioId: number): void {
    const id = this.#asDrivenId(scenarioId);
    if (id !== null) this.delete(id);
  }

  /** Of all scenarios, newest first. */
  list(): SavedPlanSummary[] {
    return this.#marked(
      this.#database
        .prepare<[], SummaryRow>(
          `SELECT ${IDENTITY}, saved_at AS savedAt, distance, load_gap AS loadGap,
             share_gap AS shareGap, plans.trucks
           FROM ${TABLES} ORDER BY saved_at DESC, plans.id DESC`,
        )
        .all(),
    );
  }

  get(id: number): SavedPlan {
    const [plan] = this.#read('plans.id', id);
    if (!plan) throw new CallFailed({ code: 'not-found', what: 'plan' });
    return plan;
  }

  /** Oldest first. */
  ofScenario(scenarioId: number): SavedPlan[] {
    return this.#read('scenario_id', scenarioId);
  }

  rename(id: number, name: string): void {
    const update = this.#database.prepare('UPDATE plans SET name = ? WHERE id = ?');
    if (update.run(name, id).changes === 0)
      throw new CallFailed({ code: 'not-found', what: 'plan' });
  }

  delete(id: number): void {
    this.#database.prepare('DELETE FROM plans WHERE id = ?').run(id);
  }

  #asDrivenId(scenarioId: number): number | null {
    const select =
      "SELECT min(id) FROM plans WHERE scenario_id = ? AND record -> 'asDriven' NOT NULL";
    return this.#database.prepare<[number], number | null>(select).pluck().get(scenarioId) ?? null;
  }

  #write(scenarioId: number, { name, ...record }: PlanRecord, id: number | null): SavedPlan {
    const { plan, savedAt, snapshot } = record;
    const { changes, lastInsertRowid } = this.#database
      .prepare(
        `INSERT INTO plans (id, scenario_id, name, saved_at, ${FIGURES})
         SELECT ?, id, ?, ?, ?, ?, ?, ?, ?, ? FROM scenarios WHERE id = ?
         ON CONFLICT DO UPDATE SET (${FIGURES}) = (${FIGURES.replace(/\w+/g, 'excluded.$&')})`,
      )
      .run(
        id,
        name,
        savedAt,
        plan.distance,
        loadGap({ routes: plan.routes.map((route) => ({ ...route, share: undefined })) }),
        snapshot.rules?.fairness === 'share' ? loadGap(plan) : null,
        loadsOf(plan.routes).length,
        fingerprintOf(snapshot),
        JSON.stringify(record),
        scenarioId,
      );
    if (changes === 0) throw new CallFailed({ code: 'not-found', what: 'scenario' });
    return this.get(id ?? Number(lastInsertRowid));
  }

  #read(column: 'plans.id' | 'scenario_id', id: number): SavedPlan[] {
    const rows = this.#database
      .prepare<[number], PlanRow>(
        `SELECT ${IDENTITY}, record FROM ${TABLES} WHERE ${column} = ? ORDER BY plans.id`,
      )
      .all(id);
    return this.#marked(rows).map(({ record, ...rest }) => ({ ...JSON.parse(record), ...rest }));
  }

  #marked<Row extends { scenarioId: number; fingerprint: string }>(
    rows: Row[],
  ): (Omit<Row, 'fingerprint'> & { outOfDate: boolean })[] {
    const scenarioIds = [...new Set(rows.map((row) => row.scenarioId))];
    const present = new Map(
      scenarioIds.map((id) => [id, fingerprintOf(readRoster(this.#database, id))]),
    );
    return rows.map(({ fingerprint, ...row }) => ({
      ...row,
      outOfDate: fingerprint !== present.get(row.scenarioId),
    }));
  }
}
