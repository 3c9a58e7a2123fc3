// All that is kept between runs, by topic, on one SQLite connection.
import { openDatabase } from './database.ts';
import { Days } from './days.ts';
import { DistanceTables } from './distance-tables.ts';
import { Fronts } from './fronts.ts';
import { Plans } from './plans.ts';
import { Preferences, StoredSettings } from './preferences.ts';
import { Runs } from './runs.ts';
import { Scenarios } from './scenarios.ts';

export interface Store {
  scenarios: Scenarios;
  fronts: Fronts;
  plans: Plans;
  days: Days;
  runs: Runs;
  distanceTables: DistanceTables;
  preferences: Preferences;
  settings: StoredSettings;
  /** Makes several changes as one: all or none. `work` must not be async. */
  transaction<Result>(work: () => Result): Result;
  close(): void;
}

/** Throws StoreUnavailable. */
export function openStore(folder: string): Store {
  const database = openDatabase(folder);
  const preferences = new Preferences(database);
  return {
    scenarios: new Scenarios(database),
    fronts: new Fronts(database),
    plans: new Plans(database),
    days: new Days(database),
    runs: new Runs(database),
    distanceTables: new DistanceTables(database),
    preferences,
    settings: new StoredSettings(preferences),
    transaction: (work) => database.transaction(work).immediate(),
    close: () => void database.close(),
  };
}
