// The schema. Step n takes a database from version n to n + 1; a released step never changes.
// Columns marked JSON hold the records of contract/records.ts.

export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE preferences (
    key TEXT PRIMARY KEY,
    value TEXT NOT NULL -- JSON
  ) STRICT;

  -- AUTOINCREMENT: the id of a deleted row must never come to mean another.
  CREATE TABLE scenarios (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    is_example INTEGER NOT NULL,
    opened_turn INTEGER NOT NULL, -- the highest was opened last
    depot TEXT NOT NULL, -- JSON
    trucks TEXT NOT NULL -- JSON
  ) STRICT;

  CREATE TABLE schools (
    scenario_id INTEGER NOT NULL REFERENCES scenarios ON DELETE CASCADE,
    key TEXT NOT NULL,
    place INTEGER NOT NULL, -- the order in the list, with gaps
    school TEXT NOT NULL, -- JSON
    PRIMARY KEY (scenario_id, key)
  ) STRICT;

  CREATE TABLE history (
    step INTEGER PRIMARY KEY,
    scenario_id INTEGER NOT NULL REFERENCES scenarios ON DELETE CASCADE,
    undone INTEGER NOT NULL,
    patch TEXT NOT NULL -- JSON: undoes the step or, once it is undone, redoes it
  ) STRICT;
  CREATE INDEX history_by_scenario ON history (scenario_id, undone);

  CREATE TABLE fronts (
    scenario_id INTEGER PRIMARY KEY REFERENCES scenarios ON DELETE CASCADE,
    fingerprint TEXT NOT NULL,
    front TEXT NOT NULL -- JSON
  ) STRICT;

  -- The figures repeat the record's, so that a list of plans reads no snapshot.
  CREATE TABLE plans (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    scenario_id INTEGER NOT NULL REFERENCES scenarios ON DELETE CASCADE,
    name TEXT NOT NULL,
    saved_at TEXT NOT NULL,
    distance REAL NOT NULL,
    load_gap INTEGER NOT NULL,
    trucks INTEGER NOT NULL,
    fingerprint TEXT NOT NULL,
    record TEXT NOT NULL -- JSON
  ) STRICT;
  CREATE INDEX plans_by_scenario ON plans (scenario_id);
  `,
  `
  ALTER TABLE scenarios ADD COLUMN rules TEXT NOT NULL DEFAULT '{}'; -- JSON
  ALTER TABLE plans ADD COLUMN share_gap REAL;
  `,
  `
  CREATE TABLE routines (
    scenario_id INTEGER PRIMARY KEY REFERENCES scenarios ON DELETE CASCADE,
    plan_id INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE
  ) STRICT;

  CREATE TABLE day_changes (
    scenario_id INTEGER NOT NULL REFERENCES scenarios ON DELETE CASCADE,
    date TEXT NOT NULL,
    changes TEXT NOT NULL, -- JSON
    PRIMARY KEY (scenario_id, date)
  ) STRICT;

  -- No foreign key: what was delivered stays on record when its scenario is deleted.
  CREATE TABLE days (
    scenario_id INTEGER NOT NULL,
    date TEXT NOT NULL,
    revision INTEGER NOT NULL,
    scenario_name TEXT NOT NULL,
    summary TEXT NOT NULL, -- JSON, so that a list of days reads no snapshot
    record TEXT NOT NULL, -- JSON
    PRIMARY KEY (scenario_id, date, revision)
  ) STRICT;

  CREATE TABLE delivered (
    scenario_id INTEGER NOT NULL,
    date TEXT NOT NULL,
    key TEXT NOT NULL,
    quantity INTEGER NOT NULL,
    PRIMARY KEY (scenario_id, date, key)
  ) STRICT;
  `,
  `
  ALTER TABLE scenarios ADD COLUMN distances TEXT NOT NULL DEFAULT '{"source":"haversine"}'; -- JSON

  CREATE TABLE distance_tables (
    id TEXT PRIMARY KEY, -- a digest of its content
    content TEXT NOT NULL -- JSON
  ) STRICT;
  `,
  `
  ALTER TABLE scenarios ADD COLUMN other_depots TEXT NOT NULL DEFAULT '[]'; -- JSON

  ALTER TABLE scenarios ADD COLUMN driven_routes TEXT NOT NULL
    DEFAULT '{"routes":[],"orderFrom":"rows"}'; -- JSON

  ALTER TABLE day_changes ADD COLUMN draft TEXT NOT NULL DEFAULT '{}'; -- JSON: all but the changes

  CREATE TABLE day_history (
    step INTEGER PRIMARY KEY,
    scenario_id INTEGER NOT NULL REFERENCES scenarios ON DELETE CASCADE,
    date TEXT NOT NULL,
    undone INTEGER NOT NULL,
    draft TEXT NOT NULL -- JSON: the draft before the step or, once it is undone, after it
  ) STRICT;
  CREATE INDEX day_history_by_date ON day_history (scenario_id, date, undone);

  ALTER TABLE delivered ADD COLUMN truck INTEGER;

  UPDATE days SET summary = json_set(summary,
    '$.unit', trim(record ->> '$.printing.unit'),
    '$.schools',
    json_array_length(record, '$.snapshot.schools') - json_array_length(record, '$.unserved'));
  `,
  `
  ALTER TABLE scenarios ADD COLUMN calendar TEXT NOT NULL DEFAULT '{}'; -- JSON

  -- A row with these two is a term-break run of another scenario.
  ALTER TABLE scenarios ADD COLUMN run_of INTEGER REFERENCES scenarios ON DELETE CASCADE;
  ALTER TABLE scenarios ADD COLUMN run TEXT; -- JSON

  CREATE TABLE day_details (
    scenario_id INTEGER NOT NULL,
    date TEXT NOT NULL,
    details TEXT NOT NULL, -- JSON
    PRIMARY KEY (scenario_id, date)
  ) STRICT;
  `,
];
