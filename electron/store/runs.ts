// Term-break runs. Each is a row of the scenarios that no list shows, so that its days are kept,
// revised and recorded as any others, apart from the daily milk of the same dates.
import { CallFailed } from '../contract/failures.ts';
import type { RunPlan } from '../contract/term.ts';
import type { Database } from './database.ts';

export interface StoredRun extends RunPlan {
  id: number;
  /** Of the scenario whose list it delivers to. */
  scenarioId: number;
  isEnded: boolean;
}

export class Runs {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Undefined if the id is not a run's. */
  find(id: number): StoredRun | undefined {
    return this.#where('id = ? AND run_of NOT NULL', id).at(0);
  }

  get(id: number): StoredRun {
    const run = this.find(id);
    if (!run) throw new CallFailed({ code: 'not-found', what: 'scenario' });
    return run;
  }

  /** Oldest first. */
  ofScenario(scenarioId: number): StoredRun[] {
    return this.#where('run_of = ?', scenarioId);
  }

  add(scenarioId: number, name: string, plan: RunPlan): StoredRun {
    const { lastInsertRowid } = this.#database
      .prepare(
        `INSERT INTO scenarios (name, is_example, opened_turn, depot, trucks, run_of, run)
         VALUES (?, 0, 0, 'null', '[]', ?, ?)`,
      )
      .run(name, scenarioId, JSON.stringify({ ...plan, isEnded: false }));
    return this.get(Number(lastInsertRowid));
  }

  end(id: number): void {
    const update = `UPDATE scenarios SET run = json_set(run, '$.isEnded', json('true')) WHERE id = ?`;
    this.#database.prepare(update).run(id);
  }

  #where(condition: string, value: number): StoredRun[] {
    return this.#database
      .prepare<[number], { id: number; scenarioId: number; run: string }>(
        `SELECT id, run_of AS scenarioId, run FROM scenarios WHERE ${condition} ORDER BY id`,
      )
      .all(value)
      .map(({ run, ...ids }) => ({ ...JSON.parse(run), ...ids }));
  }
}
