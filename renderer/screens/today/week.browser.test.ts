import { readFileSync } from 'node:fs';
import * as XLSX from '@e965/xlsx';
import { expect, test } from 'vitest';
import { NO_CHANGES } from '../../../electron/domain/day-roster.ts';
import { textOf } from '../../testing/app.ts';
import { useToday } from '../../testing/today.ts';

const {
  app,
  button,
  planned,
  tick,
  moves,
  printed,
  type,
  openDay,
  accept,
  openOffice,
  chooseRoutine,
} = useToday();

test('closures and a changed demand move no school, and the month is reported', async () => {
  const { page, shell, schools } = app;
  const { dialog } = shell;
  await openOffice();
  await schools.cell(7, 'name').click();
  await button('Delivery days').click();
  await dialog.getByRole('checkbox', { name: 'Tue' }).uncheck();
  await button('Save').click();
  await dialog.waitFor({ state: 'detached' });
  await chooseRoutine();

  // Monday: nothing differs.
  await openDay(18);
  await planned();
  expect(await textOf(moves())).toContain('Every school stays on its truck.');
  expect(await accept()).toContain('First Dairy');

  // Tuesday: one closure by the calendar, one by a tick, and another demand.
  await button('The day after').click();
  await tick('School 2 is closed');
  await type('Demand of School 5', '150');
  await button('Take back: School 5: 150 pouches').waitFor();
  await planned();
  expect(await textOf(moves())).toContain('Every school stays on its truck.');
  expect(await accept()).toMatch(/No delivery on this day \(2\).*School 2.*School 7/);

  await button('Record what was delivered').click();
  await type('Delivered to School 1', '480');
  await dialog.getByText('−20').waitFor();
  await button('Done').click();

  await button('Past days').click();
  const download = page.waitForEvent('download');
  await button('Monthly report (Excel)').click();
  const book = XLSX.read(readFileSync(await (await download).path()));
  const total = XLSX.utils.sheet_to_json<unknown[]>(book.Sheets.Schools, { header: 1 }).at(-1);
  expect(total?.slice(-2)).toEqual([2000, 1430]);
});

test('a new school survives a restart, and the crews swap routes to even out', async () => {
  const { page, api, shell } = app;
  const { dialog } = shell;
  const scenarioId = await openOffice();
  await chooseRoutine();
  await openDay(18);
  await accept();

  await openDay(20);
  await button('Add a school').click();
  await dialog.getByLabel('Name').fill('Ban Mai');
  await dialog.getByLabel('Demand').fill('60');
  await type('Position', '14.05, 100.05');
  await moves().getByText('Ban Mai').waitFor();
  // With a routine, the app opens on Today.
  await app.restart();
  await openDay(20);
  await planned();
  expect(await moves().getByRole('listitem').allInnerTexts()).toEqual([
    expect.stringMatching(/Ban Mai\s+New/),
  ]);
  await tick('Even out the crews');
  await accept();
  await tick('With a delivery note for each school');
  await expect.poll(async () => (await printed())?.split('School’s copy').length).toBe(9);

  const days = await api.listDays({ scenarioId });
  const loads = (day: number) => days[day].shifts.map(({ load }) => load);
  const carried = loads(0);
  expect(loads(1)[carried.indexOf(Math.max(...carried))]).toBe(Math.min(...loads(1)));
  await button('Crews').click();
  await expect.poll(() => page.locator('tbody tr').count()).toBe(3);
});

test('a day that cannot be served is revised, and its first revision prints as it did', async () => {
  const { page, api } = app;
  const scenarioId = await openOffice();
  await api.editScenario({
    scenarioId,
    edit: { rules: { trips: { most: 1, reloadMinutes: 20 } } },
  });
  await chooseRoutine();
  await openDay(21);
  const firstRevision = await accept();
  await button('Revise the day').click();
  await tick('Truck 1 is out');
  await tick('Truck 2 is out');
  await page.getByRole('alert').getByText('1,000 short').waitFor();
  const secondRevision = await accept('Accept, though incomplete');
  expect(secondRevision).toMatch(
    /Revision 2.*INCOMPLETE.*1,000 pouches.*School \d.*Out of service/,
  );

  await api.changeSettings({ contractor: 'Second Dairy', unit: 'boxes', packSize: 12 });
  await api.editScenario({ scenarioId, edit: { remove: ['key-1'] } });
  await button('Past days').click();
  await page.getByRole('row', { name: '21 May' }).getByRole('button').click();
  expect(await printed()).toBe(secondRevision);
  await page.getByLabel('Revision').selectOption({ index: 0 });
  await expect.poll(printed).toBe(firstRevision);
});

test('an edit by hand names the school that it leaves over, and can be dropped', async () => {
  const { page, shell } = app;
  const { dialog } = shell;
  await openOffice();
  await chooseRoutine();
  await openDay(22);
  await planned();
  await button('Edit by hand').click();
  await dialog.getByRole('group', { name: 'Routes' }).getByText('School 7').click();
  await dialog.getByRole('combobox').selectOption({ label: 'On no truck' });
  await button('Use this plan').click();
  await page.getByRole('alert').getByText('School 7 (100)').waitFor();
  await button('Drop my edits').click();
  await page.getByRole('alert').waitFor({ state: 'detached' });
  expect(await accept()).not.toContain('INCOMPLETE');
});

test('a full delivery to a school that was left over makes the day complete, and credits a crew', async () => {
  const { page, api, shell } = app;
  const scenarioId = await openOffice();
  await chooseRoutine();
  const changes = { ...NO_CHANGES, times: [{ key: 'key-2', latest: 361 }] };
  await api.changeDay({ scenarioId, date: '2026-05-22', changes });
  await openDay(22);
  await accept('Accept, though incomplete');
  await button('Record what was delivered').click();
  await shell.dialog.getByText('Ordered 400').waitFor();
  await type('Delivered to School 2', '400');
  await page.getByLabel('The truck that brought it to School 2').waitFor();
  await button('Done').click();
  await page.getByText('Not complete:').waitFor({ state: 'detached' });
  await button('Past days').click();
  const row = await textOf(page.getByRole('row', { name: '22 May' }));
  expect([row.includes('2,000'), row.includes('left over')]).toEqual([true, false]);
});

test('deleting the routine says that it is the routine', async () => {
  const { shell, compare } = app;
  await openOffice();
  await chooseRoutine();
  await planned();
  await shell.go('Compare');
  await compare.menu('A', 'Delete the plan');
  expect(await textOf(shell.dialog)).toContain('It is the routine');
});
