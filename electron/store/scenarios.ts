// Scenarios and their edits. Each change is one transaction.
import { CallFailed, isDiskFull } from '../contract/failures.ts';
import type { Edit, EditedScenario, Scenario, ScenarioSummary } from '../contract/planning.ts';
import type { Roster } from '../contract/records.ts';
import { NEW_CALENDAR } from '../domain/calendar.ts';
import type { Database } from './database.ts';
import { undoStateOf, recordEdit, replayStep } from './history.ts';
import {
  applyCheckedPatch,
  applyPatch,
  patchTo,
  readRoster,
  readRosterHead,
  readSchools,
} from './rosters.ts';

const EMPTY_ROSTER: Roster = {
  depot: null,
  schools: [],
  trucks: [{ capacity: 3500 }],
  calendar: NEW_CALENDAR,
};
const NEXT_TURN = '(SELECT coalesce(max(opened_turn), 0) + 1 FROM scenarios)';

type Row<Shape> = Omit<Shape, 'isExample'> & { isExample: number };

export class Scenarios {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** The one opened last comes first. */
  list(): ScenarioSummary[] {
    return this.#database
      .prepare<[], Row<ScenarioSummary>>(
        `SELECT id, name, is_example AS isExample,
           (SELECT count(*) FROM schools WHERE scenario_id = id) AS schoolCount
         FROM scenarios WHERE run_of IS NULL ORDER BY opened_turn DESC`,
      )
      .all()
      .map((row) => ({ ...row, isExample: row.isExample === 1 }));
  }

  get(id: number): Scenario {
    return { ...this.#head(id), schools: readSchools(this.#database, id) };
  }

  #head(id: number): Omit<Scenario, 'schools'> {
    const row = this.#database
      .prepare<[number], Row<Pick<Scenario, 'name' | 'isExample'>>>(
        'SELECT name, is_example AS isExample FROM scenarios WHERE id = ?',
      )
      .get(id);
    if (!row) throw new CallFailed({ code: 'not-found', what: 'scenario' });
    return {
      id,
      name: row.name,
      isExample: row.isExample === 1,
      ...readRosterHead(this.#database, id),
      ...undoStateOf(this.#database, id),
    };
  }

  open(id: number): Scenario {
    const update = `UPDATE scenarios SET opened_turn = ${NEXT_TURN} WHERE id = ? AND opened_turn + 1 < ${NEXT_TURN}`;
    try {
      this.#database.prepare(update).run(id);
    } catch (error) {
      // With a full disk the user can still read and print.
      if (!isDiskFull(error)) throw error;
    }
    return this.get(id);
  }

  create(draft: { name: string; roster?: Roster; isExample?: boolean }): Scenario {
    const insert = this.#database.transaction(() => {
      const { lastInsertRowid } = this.#database
        .prepare(
          `INSERT INTO scenarios (name, is_example, opened_turn, depot, trucks)
           VALUES (?, ?, ${NEXT_TURN}, 'null', '[]')`,
        )
        .run(draft.name, draft.isExample ? 1 : 0);
      const id = Number(lastInsertRowid);
      applyCheckedPatch(this.#database, id, patchTo(draft.roster ?? EMPTY_ROSTER, []));
      return id;
    });
    return this.get(insert.immediate());
  }

  rename(id: number, name: string): Scenario {
    this.#database.prepare('UPDATE scenarios SET name = ? WHERE id = ?').run(name, id);
    return this.get(id);
  }

  delete(id: number): void {
    this.#database.prepare('DELETE FROM scenarios WHERE id = ?').run(id);
  }

  edit(id: number, edit: Edit): Scenario {
    this.applyEdit(id, edit);
    return this.get(id);
  }

  applyEdit(id: number, { put, ...rest }: Edit): EditedScenario {
    const patch = { ...rest, put: put?.map((school) => ({ school })) };
    this.#database.transaction(() => recordEdit(this.#database, id, patch)).immediate();
    return { ...this.#head(id), put, remove: rest.remove };
  }

  /** A change that is not the user's own, and so no step of undo. */
  amend(id: number, patch: Pick<Edit, 'distances'>): Scenario {
    return this.#change(id, () => applyPatch(this.#database, id, patch));
  }

  /** Puts a whole list, in its own order, in place of the present one, as one step of undo. */
  replaceRoster(id: number, roster: Roster): Scenario {
    return this.#change(id, () => {
      recordEdit(this.#database, id, patchTo(roster, readRoster(this.#database, id).schools));
    });
  }

  undo(id: number): Scenario {
    return this.#change(id, () => replayStep(this.#database, id, 'undo'));
  }

  redo(id: number): Scenario {
    return this.#change(id, () => replayStep(this.#database, id, 'redo'));
  }

  #change(id: number, write: () => void): Scenario {
    this.#database.transaction(write).immediate();
    return this.get(id);
  }
}
