// A small roster with awkward names, and a plan for it.
import { haversineMatrix } from '../../../solver/model/haversine.ts';
import { evaluatePlan } from '../../../solver/model/evaluator.ts';
import { legsOf, pathOf } from '../../../solver/model/plan.ts';
import { quantitiesOf } from '../../domain/instance.ts';
import { takeSnapshot } from '../../domain/readiness.ts';
import type { PlanRecord } from '../../contract/plan-records.ts';
import type { Roster, School } from '../../contract/records.ts';

export const AWKWARD_NAMES = ['=1+1', '<b>', 'a/b', 'วัดน้ำผึ้ง & "ป่าซาง"'];

export const school = (code: string, fields: Partial<School> = {}): School => ({
  key: code,
  code,
  name: `School ${code}`,
  position: { lat: 13.9 + Number(code) / 100, lon: 100.0125 },
  placedByUser: false,
  demand: 120,
  address: '',
  contact: '',
  phone: '',
  notes: '',
  ...fields,
});

export const ROSTER: Roster = {
  depot: { name: 'โรงนม', position: { lat: 13.9, lon: 99.98 } },
  schools: [
    ...AWKWARD_NAMES.map((name, i) =>
      school(`00${i + 1}`, { name, notes: name, phone: '034000000' }),
    ),
    school('005', { demand: 0 }),
  ],
  trucks: [{ capacity: 400 }, { capacity: 400 }],
};

export function planRecord(): PlanRecord {
  const snapshot = takeSnapshot(ROSTER);
  const distances = haversineMatrix(
    [snapshot.depot, ...snapshot.schools].map(({ position }) => position),
  );
  const instance = { size: 5, distances, ...quantitiesOf(snapshot) };
  const stops = [[1, 2, 3], [4]];
  return {
    name: 'a/b',
    savedAt: '2026-05-18T01:00:00.000Z',
    snapshot,
    search: { algorithm: 'auto', seed: 1 },
    plan: evaluatePlan(instance, stops),
    legsKm: stops.map((route) => legsOf(distances, 5, pathOf({ stops: route }, 0))),
    front: [],
  };
}
