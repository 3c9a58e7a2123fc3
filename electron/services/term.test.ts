import * as XLSX from '@e965/xlsx';
import ExcelJS from 'exceljs';
import { afterAll, expect, test } from 'vitest';
import { openTestApp } from '../testing/app.ts';
import { daysOf, openOffice } from '../testing/office.ts';
import { rosterOf } from '../testing/rosters.ts';

const app = openTestApp();
const { api } = app;
afterAll(() => app.close());

const [THURSDAY, FRIDAY, MONDAY, TUESDAY] = ['21', '22', '25', '26'].map((day) => `2026-05-${day}`);
const MAY = { from: '2026-05-01', to: '2026-05-31' };
const PAYERS = ['=Town', '=Town', 'Village'];
const RUN = {
  ...{ milkDays: 30, unit: 'cartons', packSize: 36, capacities: [1800, 1800] },
  ...{ startMinute: 420, shiftMinutes: 360, reloadMinutes: 30 },
  ...{ firstDate: FRIDAY, lastDate: '2026-06-30' },
};

function office() {
  const roster = rosterOf([500, 400, 300]);
  const schools = roster.schools.map((school, at) => ({ ...school, payer: PAYERS[at] }));
  return openOffice(api, { ...roster, schools });
}

async function withRun() {
  const opened = await office();
  const { scenarioId } = opened;
  const plan = await api.planRun({ scenarioId, settings: RUN });
  const run = await api.startRun({ scenarioId, plan });
  const now = async () => (await api.listRuns({ scenarioId }))[0];
  return { ...opened, run, now, runDays: daysOf(api, run.id) };
}

test('milk that is brought ahead passes over the weekend, and is not brought again', async () => {
  const { accept, offersOn } = await office();
  const { snapshot } = await accept(THURSDAY, { ahead: [{ key: 's3', days: 2 }] });
  expect(snapshot.schools.map(({ demand }) => demand)).toEqual([500, 400, 900]);
  const served = async (date) => (await offersOn(date)).snapshot.schools.map(({ key }) => key);
  expect(await served(FRIDAY)).toEqual(['s1', 's2']);
  expect(await served(MONDAY)).toEqual(['s1', 's2']);
  expect(await served(TUESDAY)).toEqual(['s1', 's2', 's3']);
});

test('a run takes working days alone, is no scenario, and says what a missed date needs', async () => {
  const { scenarioId, run } = await withRun();
  expect(run.units).toBe(30 * 1200);
  expect(run.dates.slice(0, 2).map(({ date }) => date)).toEqual([FRIDAY, MONDAY]);
  expect((await api.listScenarios()).map(({ id }) => id)).not.toContain(run.id);
  const { days, late } = await api.planRun({ scenarioId, settings: { ...RUN, lastDate: FRIDAY } });
  expect(late.days).toBe(days.length - 1);

  const capacities = Array(2 + late.trucks).fill(1800);
  await api.editScenario({
    scenarioId,
    edit: { trucks: capacities.map(() => ({ capacity: 1000 })) },
  });
  const larger = await api.planRun({
    scenarioId,
    settings: { ...RUN, capacities, lastDate: FRIDAY },
  });
  expect(larger.late).toBeUndefined();
});

test('what a day of the run did not deliver moves on, until all has arrived', async () => {
  const { run, now, runDays } = await withRun();
  const first = await runDays.accept(FRIDAY);
  const [{ key, demand }] = first.snapshot.schools;
  await api.recordDelivered({ scenarioId: run.id, date: FRIDAY, key, quantity: demand - 72 });
  expect((await now()).dates[1].units).toBe(run.dates[1].units + 72);

  await runDays.accept(MONDAY, { outTrucks: [0] });
  for (let next; (next = (await now()).dates.find(({ delivered }) => delivered === null));)
    await runDays.accept(next.date);
  expect((await now()).delivered).toBe(run.units);
});

test('a statement has one payer’s schools and prices, and never adds pouches to cartons', async () => {
  const { scenarioId, accept, runDays } = await withRun();
  await accept(THURSDAY);
  await accept(FRIDAY);
  await api.recordDelivered({ scenarioId, date: FRIDAY, key: 's2', quantity: 350 });
  const { snapshot } = await runDays.accept(FRIDAY);
  const cartons = snapshot.schools
    .filter(({ key }) => key !== 's3')
    .reduce((all, { demand }) => all + demand, 0);
  const prices = [
    { unit: '', baht: 6.89 },
    { unit: 'cartons', baht: 8 },
  ];
  await api.changeSettings({ prices });

  const request = { scenarioId, kind: 'statement', ...MAY, payer: '=Town' };
  const { papers, payers } = await api.getPapers(request);
  expect(payers).toEqual(['=Town', 'Village']);
  const [inPouches, inCartons, due, byDate] = papers[0].tables;
  expect(inPouches.rows).toEqual([
    [1, 's1', 'School s1', 2, 1000, 6.89, 6890],
    [2, 's2', 'School s2', 2, 750, 6.89, 5167.5],
  ]);
  expect(inCartons.total[4]).toBe(cartons);
  expect(due.total[1]).toBe(12_057.5 + 8 * cartons);
  expect(byDate.rows).toEqual([
    [THURSDAY, 500, 400, 900],
    [FRIDAY, 500, 350, 850],
  ]);
  const { Sheets } = XLSX.read((await api.exportPapers(request)).bytes);
  expect(
    Object.values(Sheets)
      .flatMap(Object.values)
      .filter((cell) => cell.f),
  ).toEqual([]);
});

test('notes are numbered on from day to day, and the log marks what is above 8 °C', async () => {
  const { scenarioId, accept } = await office();
  const [first, second] = [await accept(THURSDAY), await accept(FRIDAY)];
  expect(second.firstNote).toBe(first.firstNote + 3);
  const day = { scenarioId, date: FRIDAY };
  await api.recordMilk({ ...day, lot: 'L22' });
  await api.recordTemperature({ ...day, key: 's1', celsius: 8 });
  await api.recordTemperature({ ...day, key: 's2', celsius: 8.1 });
  await accept(FRIDAY, { demands: [{ key: 's3', demand: 10 }] });
  const { papers } = await api.getPapers({ scenarioId, kind: 'temperatures', ...MAY });
  const [{ rows, marked }] = papers[0].tables;
  expect(rows).toHaveLength(2);
  expect(marked.map((row) => rows[row].slice(2))).toEqual([
    ['s2', 'School s2', 'L22', 8.1, 'Above 8 °C'],
  ]);
});

test('each sheet of the report is one page wide, with its header repeated, borders and Thai dates', async () => {
  const { scenarioId, accept } = await office();
  await accept(THURSDAY);
  await api.changeSettings({ language: 'th' });
  const { bytes } = await api.exportMonth({ scenarioId, month: '2026-05' });
  const { worksheets } = await new ExcelJS.Workbook().xlsx.load(Buffer.from(bytes));
  for (const sheet of worksheets) {
    expect(sheet.pageSetup).toMatchObject({ fitToWidth: 1, fitToHeight: 0, printTitlesRow: '3:3' });
    expect(sheet.getCell('A4').border.bottom.style).toBe('thin');
  }
  expect(worksheets[2].getCell('A4')).toMatchObject({
    value: new Date(THURSDAY),
    numFmt: '[$-107041E]d mmm yyyy',
  });
});
