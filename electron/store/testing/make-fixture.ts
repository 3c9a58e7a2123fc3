// Writes the present schema's fixture: a database, and what this build answers from it.
// Run it once after adding a migration, with some of the new data added below.
import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { NO_CHANGES } from '../../domain/day-roster.ts';
import { stopsByKey } from '../../domain/keyed-trips.ts';
import { openTestApp } from '../../testing/app.ts';
import { handPlanWith } from '../../testing/office.ts';
import { rosterOf, schoolOf } from '../../testing/rosters.ts';
import { copyDatabase } from '../copy.ts';
import { DATABASE_FILE } from '../database.ts';
import { MIGRATIONS } from '../migrations.ts';
import { fixtureFile, readAll } from './fixture.ts';

const version = MIGRATIONS.length;
assert(!existsSync(fixtureFile(version, 'sqlite')), 'A fixture is never made again');

const app = openTestApp();
const { api } = app;
await api.changeSettings({ contractor: 'สหกรณ์โคนม', packSize: 48 });
await api.deleteScenario({ scenarioId: (await api.listScenarios())[0].id });
const { id: scenarioId } = await api.importList({
  target: { name: 'ภาคเรียนที่ ๑' },
  roster: {
    ...rosterOf([500, 400, 300]),
    drivenRoutes: {
      routes: [
        { name: 'คันแดง', stops: ['s2', 's1'] },
        { name: '2', stops: ['s3'] },
      ],
      orderFrom: 'column',
    },
    trucks: [{ capacity: 1000, name: 'คันแดง', crew: 'ทีม ก', pinned: ['s1'] }, { capacity: 800 }],
    rules: {
      fairness: 'share',
      timing: { startMinute: 360, speedKmh: 40, stopMinutes: 5, unitMinutes: 0.01 },
      costs: { perKm: 6, perTruckDay: 900 },
    },
  },
});

const table = ',depot,s1,s2,s3\ndepot,0,21,18,9\ns1,22,0,4,7\ns2,18,5,0,3\ns3,9,7,3,0';
const file = { name: 'km.csv', bytes: Buffer.from(table) };
assert('scenario' in (await api.importDistances({ scenarioId, file })));

const outcome = await api.search({ scenarioId, settings: {}, resume: false });
assert('front' in outcome);
const [plan] = outcome.front.plans;
const saved = await api.savePlan({ scenarioId, name: 'แผนประจำ', plan });

const day = { scenarioId, date: '2026-05-18' };
await api.setRoutine({ scenarioId, planId: saved.id });
await api.acceptDay({
  ...day,
  changes: { ...NO_CHANGES, demands: [{ key: 's2', demand: 350 }] },
  routes: plan.routes.map(({ stops }) => stops.map((node) => `s${node}`)),
  revision: 1,
  unserved: [],
  rotated: false,
  byHand: false,
});
await api.recordDelivered({ ...day, key: 's3', quantity: 280 });

// A later day has a second trip, a split order, a late delivery, and a revision that is half made.
const later = { scenarioId, date: '2026-05-19' };
const changes = {
  ...NO_CHANGES,
  demands: [{ key: 's1', demand: 1200 }],
  outTrucks: [1],
  times: [{ key: 's2', latest: 720 }],
};
const trips = [
  [
    [{ key: 's1', quantity: 1000 }],
    [
      { key: 's1', quantity: 200 },
      { key: 's2', quantity: 400 },
    ],
  ],
  [],
];
const request = { ...later, changes, trips, routes: stopsByKey(trips), unserved: ['s3'] };
await api.acceptDay({ ...request, revision: 1, rotated: false, byHand: true });
await api.recordDelivered({ ...later, key: 's3', quantity: 100, truck: 1 });
const handPlan = handPlanWith(trips, { changes, takenOff: ['s3'] });
await api.saveDayDraft({ ...later, draft: { changes, handPlan, revising: true } });

await api.recordMilk({ ...day, kind: 'นมพาสเจอร์ไรส์', lot: 'L0518', expiry: '2026-05-25' });
await api.recordTemperature({ ...day, key: 's1', celsius: 8.5 });
const calendar = {
  weekdays: [1, 2, 3, 4, 5],
  term: { from: '2026-05-18', to: '2026-10-09' },
  holidays: [{ date: '2026-06-03', reason: 'วันหยุดราชการ' }],
};
const payers = [schoolOf('s1', { ...rosterOf([500]).schools[0], payer: 'อบต.หนองบัว' })];
await api.editScenario({ scenarioId, edit: { calendar, put: payers } });
const settings = {
  ...{ milkDays: 30, unit: 'กล่อง', packSize: 36, capacities: [3000, 3000] },
  ...{ startMinute: 420, shiftMinutes: 480, reloadMinutes: 30 },
  ...{ firstDate: '2026-09-21', lastDate: '2026-09-30' },
};
const run = await api.planRun({ scenarioId, settings });
assert('days' in run);
await api.startRun({ scenarioId, plan: run });

await api.editScenario({ scenarioId, edit: { put: [schoolOf('s2', { demand: 410 })] } });
await api.undo({ scenarioId });

writeFileSync(fixtureFile(version, 'json'), `${JSON.stringify(await readAll(api), null, 2)}\n`);
await copyDatabase(join(app.folder, DATABASE_FILE), fileURLToPath(fixtureFile(version, 'sqlite')));
await app.close();
