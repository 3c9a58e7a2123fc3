// The made-up scenario of the first run, read from the same file that users find in examples/.
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { z } from 'zod';
import type { Scenario } from '../contract/planning.ts';
import type { Roster } from '../contract/records.ts';
import { NEW_CALENDAR } from '../domain/calendar.ts';
import { shellWords } from '../i18n/shell.ts';
import type { Store } from '../store/store.ts';
import { appFile } from './app-file.ts';

const TRUCKS = Array.from({ length: 8 }, () => ({ capacity: 3500 }));

type Row = Record<'id' | 'name' | 'lat' | 'lon' | 'demand', string>;

function exampleRoster(): Roster {
  const csv = readFileSync(appFile('examples/schools-51.csv'), 'utf8');
  const [depot, ...schools] = Papa.parse<Row>(csv, { header: true, skipEmptyLines: true }).data.map(
    ({ lat, lon, ...row }) => ({ ...row, position: { lat: Number(lat), lon: Number(lon) } }),
  );
  return {
    depot: { name: depot.name, position: depot.position },
    schools: schools.map(({ id, name, position, demand }) => ({
      key: id,
      code: id,
      name,
      position,
      placedByUser: false,
      demand: Number(demand),
      address: '',
      contact: '',
      phone: '',
      notes: '',
    })),
    trucks: TRUCKS,
    calendar: NEW_CALENDAR,
  };
}

export function createExample(store: Store): Scenario {
  const name = shellWords[store.settings.get().language].examplePlace;
  return store.scenarios.create({ name, roster: exampleRoster(), isExample: true });
}

/** Only once: an example that was deleted stays deleted. */
export function prepareFirstRun(store: Store): void {
  if (store.preferences.get('example-offered', z.boolean())) return;
  store.transaction(() => {
    createExample(store);
    store.preferences.set('example-offered', true);
  });
}
