import * as XLSX from '@e965/xlsx';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import type { PlanFormat } from '../../contract/files.ts';
import type { PlanRecord } from '../../contract/plan-records.ts';
import { planRecord } from '../testing/plans.ts';
import { writePlan } from './write-plan.ts';

const plain = planRecord();
const record: PlanRecord = {
  ...plain,
  snapshot: {
    ...plain.snapshot,
    trucks: [{ capacity: 300, name: '=Blue', plate: 'บท 1234' }, { capacity: 400 }],
    rules: { timing: { startMinute: 360, speedKmh: 40, stopMinutes: 4, unitMinutes: 0.05 } },
  },
  legsMinutes: [
    [10, 10, 10, 25],
    [20, 20],
  ],
  broken: [{ code: 'over-capacity', truck: 0, excess: 60 }],
};

const bytesOf = (format: PlanFormat) =>
  writePlan(record, format, { language: 'en', contractor: '', unit: '', packSize: 50 });
const textOf = async (format: PlanFormat) => new TextDecoder().decode(await bytesOf(format));

test('the CSV gains the times, and a column for each thing that some truck has', async () => {
  const { data } = Papa.parse<string[]>(await textOf('csv'), { skipEmptyLines: true });
  expect(data.map((row) => row.slice(-3))).toEqual([
    ['Due', 'Truck name', 'Plate'],
    ...['06:10', '06:30', '06:50', '07:25'].map((due) => [due, "'=Blue", 'บท 1234']),
    ...['06:20', '06:50'].map((due) => [due, '', '']),
  ]);
});

test('every page of the workbook names the broken rule, and the summary has the hours', async () => {
  const pages = Object.values(XLSX.read(await bytesOf('xlsx')).Sheets).map((page) =>
    XLSX.utils.sheet_to_csv(page),
  );
  expect(pages).toHaveLength(3);
  for (const page of pages)
    expect(page).toContain('Truck 1 (=Blue) is over its capacity by 60 pouches.');
  expect(pages[0]).toContain('=Blue,บท 1234,06:00,07:25');
});

test.each(['gpx', 'kml', 'geojson'] as const)('%s names the truck', async (format) => {
  expect(await textOf(format)).toMatch(/=Blue.*บท 1234/);
});
