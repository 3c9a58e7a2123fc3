import { expect, test } from 'vitest';
import { textOf } from '../../testing/app.ts';
import { useToday } from '../../testing/today.ts';

const { app, button, planned, tick, moves, type, openDay, accept, openOffice, chooseRoutine } =
  useToday();
const offers = () => app.page.getByRole('group', { name: 'Plans for the day' }).getByRole('button');

test('with a truck of the example out, a second trip serves every school, and the sheets show it', async () => {
  const { page, api } = app;
  const [{ id: scenarioId }] = await api.listScenarios();
  const outcome = await api.search({ scenarioId, settings: { seconds: 1 }, resume: false });
  if (!('front' in outcome)) throw new Error('The search found no plan');
  const routine = await api.savePlan({ scenarioId, name: 'Usual', plan: outcome.front.plans[0] });
  await chooseRoutine();
  await openDay(18);
  await planned();
  expect(await offers().allInnerTexts()).toEqual([expect.stringContaining('The routine')]);

  await tick('Truck 3 is out');
  const again = page.getByRole('list', { name: 'Second trips and split orders' });
  await again.waitFor();
  await planned();
  expect(await textOf(again)).toMatch(
    /Truck \d goes twice\. It leaves again at \d\d:\d\d, and is back at \d\d:\d\d/,
  );
  const titles = (await offers().allInnerTexts()).map((text) => text.split('\n')[0]);
  expect(titles).toEqual([...new Set(titles)].slice(0, 4));
  expect(await moves().getByRole('listitem').count()).toBe(routine.plan.routes[2].stops.length);

  const sheets = await accept();
  expect(sheets).not.toContain('INCOMPLETE');
  expect(routine.snapshot.schools.filter(({ name }) => !sheets?.includes(name))).toEqual([]);
  const { plan } = await api.getAcceptedDay({ scenarioId, date: '2026-05-18' });
  expect(plan.distance).toBeLessThanOrEqual(routine.plan.distance + 1e-6);
  const truck = plan.routes.findIndex(({ trips }) => trips?.length === 2);
  const [first, second] =
    plan.routes[truck].trips?.map(({ load }) => load.toLocaleString('en')) ?? [];
  const dock = await page.getByRole('article').first().textContent();
  expect(dock).toMatch(new RegExp(`${first}.*${second}.*Load of all trips`, 's'));
  expect(await page.getByRole('article', { name: `Truck ${truck + 1}` }).textContent()).toMatch(
    new RegExp(`Trip 1 of 2 · load ${first} .*Trip 2 of 2 · load ${second} `, 's'),
  );

  await page.evaluate(() => (window.print = () => (document.title = 'printed')));
  await button('Print').click();
  await expect.poll(() => page.title()).toBe('printed');
});

test('a second trip can be given by hand, on a day that was planned without one', async () => {
  const { page, api, shell } = app;
  const scenarioId = await openOffice();
  await chooseRoutine();
  await openDay(18);
  await tick('School 1 is closed');
  await tick('Truck 3 is out');
  await button('Take back: Truck 3 is out').waitFor();
  await planned();
  const again = page.getByRole('list', { name: 'Second trips and split orders' });
  expect(await again.count()).toBe(0);

  await button('Edit by hand').click();
  await shell.dialog.getByRole('group', { name: 'Routes' }).getByText('School 7').click();
  await shell.dialog.getByRole('combobox', { name: 'Trip' }).selectOption({ label: 'New trip' });
  await button('Use this plan').click();
  await again.waitFor();
  await planned();
  await accept();
  const { plan, broken } = await api.getAcceptedDay({ scenarioId, date: '2026-05-18' });
  expect([plan.routes.flatMap(({ trips }) => trips?.[1]?.load ?? []), broken]).toEqual([
    [100],
    undefined,
  ]);
});

test('a window for one date that no truck can reach is named, and one press mends it', async () => {
  const { page, shell } = app;
  await openOffice();
  await chooseRoutine();
  await openDay(18);
  await button('Times of School 2').click();
  await shell.dialog.getByLabel('Not before').fill('7');
  await type('Not after', '6.05');
  await shell.dialog.getByText('This is before the window starts at 07:00.').waitFor();
  await shell.dialog.getByLabel('Not before').fill('');
  await button('Save').click();

  const alert = page.getByRole('alert');
  await alert.getByText('must be reached by 06:05').waitFor();
  expect(await textOf(alert)).not.toMatch(/pin|shift/);
  await button('Allow until 06:15 today').click();
  await button('Take back: School 2: by 06:15').waitFor();
  await alert.waitFor({ state: 'detached' });
  await page.getByText('Times are estimated from a start at 06:00').waitFor();
  expect(await accept()).not.toContain('INCOMPLETE');
});

test('a rule that forces a change with nothing ticked is named', async () => {
  const { page, api } = app;
  const scenarioId = await openOffice();
  await api.editScenario({ scenarioId, edit: { trucks: Array(3).fill({ capacity: 700 }) } });
  await chooseRoutine();
  const notice = page.getByRole('status').filter({ hasText: 'Nothing is ticked' });
  expect(await textOf(notice)).toMatch(/Truck \d is over its capacity by \d+ pouches/);
});
