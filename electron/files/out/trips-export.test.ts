import * as XLSX from '@e965/xlsx';
import { XMLParser } from 'fast-xml-parser';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { planOf } from '../../../solver/model/evaluator.ts';
import type { PlanFormat } from '../../contract/files.ts';
import type { PlanRecord } from '../../contract/plan-records.ts';
import { LANGUAGES, type Roster } from '../../contract/records.ts';
import { encodePath } from '../../domain/geometry/polyline.ts';
import { instanceFrom, legsOfPlan } from '../../domain/instance.ts';
import { takeSnapshot } from '../../domain/readiness.ts';
import { read, schoolsOf } from '../testing/lists.ts';
import { planRecord, ROSTER, school } from '../testing/plans.ts';
import { writeListWorkbook } from './workbooks.ts';
import { writePlan } from './write-plan.ts';

const roster: Roster = {
  depot: ROSTER.depot,
  otherDepots: [{ key: 'north', name: 'North', position: { lat: 14.1, lon: 100 } }],
  schools: [
    school('001', { demand: 520 }),
    school('002', { earliest: 480, latest: 540, unloadMinutes: 15, allowedTrucks: [0, 1] }),
    school('003', { depot: 'north', ready: 420 }),
  ],
  trucks: [{ capacity: 400 }, { capacity: 400, depot: 'north' }],
  rules: {
    timing: { startMinute: 360, speedKmh: 60, stopMinutes: 5, unitMinutes: 0 },
    trips: { most: 2, reloadMinutes: 20 },
    split: true,
  },
};

const snapshot = takeSnapshot(roster);
// The leg from a to b is 10 + b km, and as many minutes.
const instance = instanceFrom(
  snapshot,
  Float64Array.from({ length: 25 }, (_, cell) => 10 + (cell % 5)),
);
const visit = (node: number, quantity: number) => ({ node, quantity });
const plan = planOf(instance, [
  [[visit(1, 400)], [visit(1, 120), visit(2, 120)]],
  [[visit(3, 120)]],
]);
const record: PlanRecord = { ...planRecord(), snapshot, plan, ...legsOfPlan(instance, plan) };

const bytesOf = (format: PlanFormat, of = record) =>
  writePlan(of, format, { language: 'en', contractor: '', unit: '', packSize: 50 });
const textOf = async (format: PlanFormat, of = record) =>
  new TextDecoder().decode(await bytesOf(format, of));
const xmlOf = async (format: PlanFormat) =>
  new XMLParser({ ignoreAttributes: false }).parse(await textOf(format))[format];

test('the CSV has each trip’s return, the parts of a split order, and the times', async () => {
  const { data } = Papa.parse<Record<string, string>>(await textOf('csv'), {
    header: true,
    skipEmptyLines: true,
  });
  const heads = ['Truck', 'Trip', 'School name', 'Demand (pouches)', 'Part of an order of'];
  heads.push('Left on board', 'Leg (km)', 'Leaves the depot', 'Due', 'Delivery window', 'Depot');
  expect(data.map((row) => heads.map((head) => row[head]).join())).toEqual([
    '1,1,School 001,400,520,0,11,06:46,06:57,,โรงนม',
    '1,1,โรงนม,,,0,10,,07:12,,โรงนม',
    '1,2,School 001,120,520,120,11,07:32,07:43,,โรงนม',
    '1,2,School 002,120,,0,12,,08:00,08:00–09:00,โรงนม',
    '1,2,โรงนม,,,0,10,,08:25,,โรงนม',
    '2,1,School 003,120,,0,13,07:00,07:13,,North',
    '2,1,North,,,0,14,,07:32,,North',
  ]);
});

test('the workbook gains a sheet of trips, and its totals add them up', async () => {
  const { SheetNames, Sheets } = XLSX.read(await bytesOf('xlsx'));
  const linesOf = (name: string) =>
    XLSX.utils.sheet_to_csv(Sheets[name], { strip: true }).split('\n');
  expect(SheetNames).toEqual(['Summary', 'Trips', 'Truck 1', 'Truck 2']);
  expect(linesOf('Summary').slice(-3)).toEqual([
    'Truck 1,3,640,12,40,400,54,โรงนม,06:46,08:25,2',
    'Truck 2,1,120,2,20,400,27,North,07:00,07:32,1',
    'Total,4,760,14,60,800,81',
  ]);
  expect(linesOf('Trips')).toContain('Truck 1,2,2,240,4,40,400,33,โรงนม,07:32,08:25');
  expect(linesOf('Truck 1').at(-1)).toBe(',,,Total,640,,,54');
  expect(linesOf('Truck 2')[0]).toContain('from North');
});

test('GPX has a route for each trip, from the truck’s own depot', async () => {
  const { rte } = await xmlOf('gpx');
  expect(rte).toMatchObject([
    { name: 'Truck 1 · Trip 1 of 2', desc: 'Leaves 06:46, Back 07:12' },
    { name: 'Truck 1 · Trip 2 of 2' },
    { name: 'Truck 2', rtept: [{ name: 'North' }, { name: '1. School 003' }, { name: 'North' }] },
  ]);
  expect(rte[1].rtept[1].desc).toBe('001, Split order: 120 of 520 pouches, Trip 2, Due 07:43');
});

test('KML has each depot, and a line for each trip', async () => {
  const { Placemark, Folder } = (await xmlOf('kml')).Document;
  expect(Placemark).toMatchObject([{ name: 'โรงนม' }, { name: 'North' }]);
  expect(Folder[0].Placemark.filter((mark: object) => 'LineString' in mark)).toHaveLength(2);
  expect(Folder[0].Placemark.at(-1).description).toContain('Deliver 08:00–09:00');
});

test('in GeoJSON a later trip follows its own roads, and the parts add up to the order', async () => {
  const bend = { lat: 13.5, lon: 100.5 };
  const byBend = encodePath([bend, bend, bend]);
  const paths = [
    ['', '', byBend, '', ''],
    ['', ''],
  ];
  const { features } = JSON.parse(await textOf('geojson', { ...record, paths }));
  expect(features).toMatchObject([
    { properties: { type: 'depot' } },
    { properties: { type: 'depot', name: 'North' } },
    { properties: { type: 'route', truck: 1, trip: 1, load: 400, distanceKm: 21 } },
    { properties: { code: '001', demand: 400, partOf: 520, eta: '06:57' } },
    { properties: { type: 'route', trip: 2, leaves: '07:32', returns: '08:25' } },
    { properties: { code: '001', demand: 120, partOf: 520, trip: 2, order: 2 } },
    { properties: { code: '002', earliest: '08:00', latest: '09:00' } },
    { properties: { type: 'route', truck: 2, depot: 'North' } },
    { properties: { code: '003' } },
  ]);
  expect(features[2].geometry.coordinates).toHaveLength(3);
  expect(features[4].geometry.coordinates[1]).toEqual([100.5, 13.5]);
});

test('a day on which no truck leaves still has a workbook', async () => {
  const idle = { ...record, plan: planOf(instance, [[], []]), legsKm: [[], []] };
  expect(XLSX.read(await bytesOf('xlsx', idle)).SheetNames).toEqual(['Summary']);
});

test.each(LANGUAGES)(
  'a list exported in %s comes back with its rules and depots',
  async (language) => {
    const list = await read(await writeListWorkbook(roster, language));
    expect(list.questions).toEqual([]);
    expect(list.rows.filter(({ kind }) => kind === 'depot')).toHaveLength(2);
    expect(schoolsOf(list).map(({ rules }) => rules ?? {})).toEqual([
      {},
      { earliest: 480, latest: 540, minutes: 15, trucks: '1, 2' },
      { depot: 'North', ready: 420 },
    ]);
  },
);
