// Trips, split orders, windows, depots and baht, from the Plan screen through the editor to paper.
import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { textOf, useApp } from '../../testing/app.ts';

const { app, openList } = useApp();

const TIMING = { startMinute: 360, speedKmh: 40, stopMinutes: 5, unitMinutes: 0 };
const TRIPS = { most: 2, reloadMinutes: 30 };

const flat = async (place) => (await textOf(place)).replace(/\s+/g, ' ');
const route = (truck: number) =>
  app.page.getByRole('region', { name: `Truck ${truck}`, exact: true });
const stopsAt = (school: number) =>
  app.page.getByRole('group', { name: 'Routes' }).locator(`[data-node="${school}"]`);
const figures = () => app.page.getByRole('region', { name: 'Figures' });
/** "12/3": the schools of each trip. */
const tripsOf = (truck: number) =>
  route(truck)
    .locator('ol')
    .evaluateAll((trips) =>
      trips
        .map((trip) =>
          [...trip.querySelectorAll('[data-node]')]
            .map((row) => row.getAttribute('data-node'))
            .join(''),
        )
        .join('/'),
    );

/** Opens the list with `edit` made to it, and finds its plans. `schools` are changes by number. */
async function planList(demands: number[], trucks: number, edit, schools = {}) {
  const { id: scenarioId, schools: stored } = await (await openList(demands, trucks))();
  const put = stored.map((school, index) => ({ ...school, ...schools[index + 1] }));
  await app.api.editScenario({ scenarioId, edit: { ...edit, put } });
  await app.api.search({ scenarioId, settings: { seconds: 0.3 }, resume: false });
  await app.page.reload();
  await app.shell.go('Plan');
  await app.plan.trucks.first().waitFor();
}

async function printed() {
  await app.page.locator('section[aria-busy=false] article').first().waitFor();
  const { text } = await extractText(
    new Uint8Array(await app.page.pdf({ preferCSSPageSize: true })),
  );
  return text.map((page) => page.replace(/\s+/g, ' '));
}

test('a plain plan shows nothing of trips, split orders, times or baht', async () => {
  const { page, shell } = app;
  const RULED = /\btrips?\b|split|baht|leaves/i;
  await planList([300, 300, 300, 300], 2, {});
  expect(await flat(page.locator('body'))).not.toMatch(RULED);
  await shell.button('Edit by hand').click();
  await stopsAt(1).click();
  expect(await shell.dialog.ariaSnapshot()).not.toMatch(RULED);
  await shell.button('Cancel').click();
  await shell.button('Print').click();
  expect((await printed()).join()).not.toMatch(RULED);
});

test('an order split over two trips has the same loads and times in the list and on paper', async () => {
  const { page, shell, plan } = app;
  const rules = { timing: TIMING, trips: TRIPS, split: true };
  await planList([1300, 200], 1, { rules }, { 2: { latest: 400 } });
  await expect.poll(() => flat(plan.trucks)).toMatch(/\d+ min back \d\d:\d\d$/);
  const listed = [
    ...(await flat(plan.trucks)).matchAll(/Trip (\d) · ([\d,]+) leaves (\d\d:\d\d)/g),
  ];
  expect(listed.map(([, trip]) => trip)).toEqual(['1', '2']);
  expect(listed[0][3]).toBe('06:00');
  expect(await page.locator('[data-later-trip]').count()).toBe(1);
  await page.getByText('1/2 is truck 1, trip 2').waitFor();
  await plan.trucks.click();
  await page.getByText('Deliver by 06:40').waitFor();

  await shell.button('Print').click();
  await page.getByLabel('With a delivery note').check();
  const [dock, sheet, notes, ...others] = await printed();
  expect(others).toEqual([]);
  for (const [, trip, load, leaves] of listed) {
    expect(dock).toMatch(new RegExp(`${trip} \\d ${load} \\d+ \\+ 0 1,000 [\\d.]+ ${leaves}`));
    expect(sheet).toMatch(
      new RegExp(`Trip ${trip} of 2 · load ${load} pouches \\(.+?\\) · leaves ${leaves}`),
    );
    expect(sheet).toContain(`Trip ${trip} · Stop`);
  }
  expect(sheet).toContain('Deliver by 06:40');
  expect(sheet.match(/Back to the depot/g)).toHaveLength(2);
  const sums = [
    ...notes.matchAll(/Split order: ([\d,]+) \(.+?\) \+ ([\d,]+) \(.+?\) = 1,300 pouches/g),
  ];
  const read = (text: string) => Number(text.replace(',', ''));
  // Each of the two notes has its copy.
  expect(sums.map(([, first, second]) => read(first) + read(second))).toEqual(Array(4).fill(1300));
});

test('trips are added, reordered and dropped by hand, and what that breaks is named', async () => {
  const { page, shell } = app;
  await planList(
    [400, 400],
    1,
    { rules: { timing: TIMING, trips: TRIPS } },
    { 1: { latest: 400 } },
  );
  await shell.button('Edit by hand').click();
  await stopsAt(2).click();
  await page.getByRole('combobox', { name: 'Trip' }).selectOption('New trip');
  await expect.poll(() => tripsOf(1)).toBe('1/2');
  await figures().getByText('The plan keeps every rule.').waitFor();

  await shell.button('Drive trip 2 before trip 1').click();
  await expect.poll(() => tripsOf(1)).toBe('2/1');
  await figures()
    .getByText(/Truck 1 is .+ late at .*School 1/)
    .waitFor();
  await shell.button(/^Drop trip 2/).click();
  await expect.poll(() => tripsOf(1)).toBe('21');

  await stopsAt(2).dragTo(page.getByText('Drag a school here for another trip'));
  await expect.poll(() => tripsOf(1)).toBe('1/2');
  await stopsAt(2).press('Shift+ArrowUp');
  await expect.poll(() => tripsOf(1)).toBe('12');
});

test('an order is split between two trucks by hand, joined again, and saved in parts', async () => {
  const { page, shell, compare } = app;
  const trucks = [1, 2].map((school) => ({ capacity: 1000 - 100 * school }));
  await planList([900, 400], 2, { trucks, rules: { split: true } });
  await app.plan.save('Shortest', 'Whole');
  await shell.button('Edit by hand').click();
  await stopsAt(1).click();
  await shell.button('Split this delivery in two').click();
  await page.getByRole('combobox', { name: 'Truck' }).selectOption('Truck 2');
  await figures().getByText('Truck 2 is over its capacity by 50 pouches.').waitFor();
  await page.getByLabel('Quantity at this stop').fill('250');
  await page.keyboard.press('Enter');
  await figures().getByText('The plan keeps every rule.').waitFor();
  expect(await flat(route(1))).toContain('Split order: 650 of 900');

  await shell.button('Deliver the whole order at this stop').click();
  await figures().getByText('Truck 2 is over its capacity by 500 pouches.').waitFor();
  await shell.dialog.getByRole('button', { name: 'Undo' }).click();
  await shell.dialog.getByRole('button', { name: 'Save plan' }).click();
  await page.getByLabel('Name').fill('Shared');
  await page.keyboard.press('Enter');
  await shell.dialog.first().waitFor({ state: 'detached' });

  await shell.go('Compare');
  await compare.changes.getByText('School 1').waitFor();
  expect(await compare.changes.count()).toBe(1);
  expect(await compare.changes.getByRole('img', { name: /^Truck/ }).count()).toBe(3);
});

test('each truck is shown and printed with its own depot, and the cards are in baht', async () => {
  const { page, shell, plan } = app;
  await planList([300, 300, 300, 300], 2, {
    otherDepots: [{ key: 'north', name: 'North store', position: { lat: 14.2, lon: 100 } }],
    trucks: [{ capacity: 600 }, { capacity: 600, depot: 'north', costs: { perKm: 9 } }],
    rules: { minimises: 'baht', costs: { perKm: 5, perTruckDay: 0 } },
  });
  expect(await flat(shell.button(/^Cheapest/))).toMatch(/^Cheapest [\d,]+ baht [\d.]+ km/);
  expect(await flat(plan.trucks.last())).toMatch(/from North store [\d,]+ baht/);
  await page.locator('svg').getByText('North store').waitFor();

  await shell.button('Print').click();
  const [dock, first, second] = await printed();
  expect(dock).toContain('Loaded at North store 600 pouches');
  expect(first).toContain('Back to the depot: Dairy');
  expect(second).toContain('Back to the depot: North store');
});
