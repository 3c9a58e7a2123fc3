import * as XLSX from '@e965/xlsx';
import fc from 'fast-check';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import type { PlanFormat } from '../../contract/files.ts';
import { LANGUAGES } from '../../contract/records.ts';
import { read, schoolsOf } from '../testing/lists.ts';
import { AWKWARD_NAMES, planRecord, ROSTER, school } from '../testing/plans.ts';
import { writeListWorkbook, writeTemplate } from './workbooks.ts';
import { writePlan } from './write-plan.ts';

const record = planRecord();
const write = async (format: PlanFormat) =>
  Buffer.from(
    await writePlan(record, format, { language: 'en', contractor: '=2+2', unit: '', packSize: 50 }),
  );

async function xmlOf(format: PlanFormat) {
  const text = (await write(format)).toString();
  expect(XMLValidator.validate(text)).toBe(true);
  return new XMLParser({ ignoreAttributes: false, parseTagValue: false }).parse(text)[format];
}

test('the workbook has a summary and a sheet per truck, and no formula', async () => {
  const book = XLSX.read(await write('xlsx'));
  const rowsOf = (name: string) =>
    XLSX.utils.sheet_to_json<unknown[]>(book.Sheets[name], { header: 1 });
  const km = expect.closeTo(record.plan.distance, 1);

  expect(book.SheetNames).toEqual(['Summary', 'Truck 1', 'Truck 2']);
  expect(rowsOf('Summary')).toContainEqual(['Total', 4, 480, 9, 30, 800, km]);
  expect(rowsOf('Summary')).toContainEqual(['School 005', '005']);
  expect(rowsOf('Truck 1')[3].slice(0, 8)).toEqual([
    1,
    '001',
    '=1+1',
    120,
    2,
    20,
    expect.closeTo(record.legsKm[0][0], 1),
    240,
  ]);
  const cells = Object.values(book.Sheets).flatMap((sheet) => Object.values(sheet));
  expect(cells.filter((cell) => cell.f)).toEqual([]);
});

test('the CSV opens as UTF-8 in Excel, and a formula in it is disarmed', async () => {
  const text = (await write('csv')).toString();
  expect(text).toMatch(/^\ufeffTruck,Stop,.*\r\n/);
  const rows = Papa.parse<string[]>(text.trim()).data.slice(1);
  expect(rows.map((row) => row[3])).toEqual([
    "'=1+1",
    '<b>',
    'a/b',
    'โรงนม',
    AWKWARD_NAMES[3],
    'โรงนม',
  ]);
  expect(rows.reduce((km, row) => km + Number(row[7]), 0)).toBeCloseTo(record.plan.distance, 1);
});

test('the legs into and out of a school that fell back to straight lines are marked', async () => {
  const byRoad = { ...record, snapshot: { ...record.snapshot, straightKeys: ['003'] } };
  const settings = { language: 'en', contractor: '', unit: '', packSize: 50 } as const;
  for (const format of ['csv', 'xlsx'] as const) {
    const book = XLSX.read(await writePlan(byRoad, format, settings));
    const sheet = book.Sheets['Truck 1'] ?? book.Sheets[book.SheetNames[0]];
    const rows = XLSX.utils.sheet_to_json<Record<string, string>>(sheet, {
      range: format === 'csv' ? 0 : 2,
    });
    expect(rows.slice(0, 4).map((row) => row['Leg measured as'] === 'straight line')).toEqual([
      false,
      false,
      true,
      true,
    ]);
  }
});

test('each GPX route runs from the depot through its stops and back', async () => {
  const [first] = (await xmlOf('gpx')).rte;
  expect(first.rtept.map(({ name }: { name: string }) => name)).toEqual([
    'โรงนม',
    '1. =1+1',
    '2. <b>',
    '3. a/b',
    'โรงนม',
  ]);
  expect(first.rtept[1]).toMatchObject({ '@_lat': '13.9100000', '@_lon': '100.0125000' });
});

test('in KML a name stays text, even in the description, which is HTML', async () => {
  const [line, , second] = (await xmlOf('kml')).Document.Folder[0].Placemark;
  expect(line.LineString.coordinates).toMatch(/^99.9800000,13.9000000 100.0125000,13.9100000 /);
  expect(second.name).toBe('2. <b>');
  expect(second.description).toMatch(/<br>&lt;b&gt;$/);
});

test("a plan's GeoJSON reads back as its schools", async () => {
  const list = await read(await write('geojson'));
  expect(list.rows[0]).toMatchObject({ kind: 'depot', ...ROSTER.depot });
  expect(schoolsOf(list)).toMatchObject(
    record.snapshot.schools.map(({ code, name, demand, position }) => ({
      code,
      name,
      demand,
      position,
    })),
  );
});

test('a list that is exported imports back unchanged', async () => {
  const text = fc.constantFrom(
    ...AWKWARD_NAMES,
    '',
    'รวม',
    'Total',
    'คลัง',
    'depot',
    '-',
    '007',
    '๑๒',
    '1/2',
    "'5",
    '_x0041_',
    'a  b',
    'School name',
    '&amp;',
  );
  const fields = fc.record(
    {
      code: text,
      name: text,
      demand: fc.option(fc.nat(3000), { freq: 3 }),
      position: fc.option(
        fc.record({
          lat: fc.double({ min: 13.8, max: 13.9, noNaN: true }),
          lon: fc.constant(100.1),
        }),
        { freq: 3 },
      ),
      address: text,
      contact: text,
      phone: text,
      notes: fc.oneof(text, fc.constant('two\nlines')),
    },
    { noNullPrototype: true },
  );
  await fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(fields, { minLength: 1, maxLength: 6, selector: ({ code }) => code }),
      fc.constantFrom(...LANGUAGES),
      async (all, language) => {
        const list = await read(
          await writeListWorkbook(
            { ...ROSTER, schools: all.map((one) => school('1', one)) },
            language,
          ),
        );
        expect(list.questions).toEqual([]);
        expect(list.rows).toMatchObject([
          { kind: 'depot', ...ROSTER.depot },
          ...all.map((one) => ({ kind: 'school', ...one })),
        ]);
      },
    ),
    { seed: 5, numRuns: 60 },
  );
});

test.each(LANGUAGES)(
  'the template in %s has every column, and its code cells are text',
  async (language) => {
    const bytes = await writeTemplate(language);
    const list = await read(bytes);
    expect(list.columns.map(({ role }) => role).join()).toBe(
      'type,code,name,demand,lat,lon,address,contact,phone,notes',
    );
    expect(list).toMatchObject({ rows: [{ kind: 'depot' }], questions: [] });
    const book = XLSX.read(bytes, { cellNF: true, sheetStubs: true });
    expect(book.Sheets[book.SheetNames[0]].B100.z).toBe('@');
  },
);

test.each(LANGUAGES)(
  'an approximate position is still so when its list comes back in %s',
  async (language) => {
    const found = { precision: 'sub-district', place: '' } as const;
    const schools = [school('1', { found }), school('2')];
    const list = await read(await writeListWorkbook({ ...ROSTER, schools }, language));
    expect([...list.questions, ...list.notices]).toEqual([]);
    expect(schoolsOf(list).map((row) => row.found?.precision)).toEqual(['sub-district', undefined]);
  },
);

test.each([
  ['gpx', 'Approximate position'],
  ['kml', 'Approximate position'],
  ['csv', 'Sub-district'],
  ['geojson', '"sub-district"'],
] as const)('%s marks an approximate position, and only that', async (format, mark) => {
  const marked = structuredClone(record);
  marked.snapshot.schools[0].found = { precision: 'sub-district', place: '' };
  const settings = { language: 'en', contractor: '', unit: '', packSize: 50 } as const;
  expect(Buffer.from(await writePlan(marked, format, settings)).toString()).toContain(mark);
  expect((await write(format)).toString()).not.toContain(mark);
});
