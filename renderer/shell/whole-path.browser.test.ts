import { expect, onTestFinished, test } from 'vitest';
import { openInBrowser } from '../../electron/testing/browser.ts';
import { screensOf } from '../testing/screens.ts';
import { textOf } from '../testing/app.ts';

test('a dispatcher goes from the example to route sheets, and finds it all after a restart', async () => {
  const app = await openInBrowser();
  onTestFinished(() => app.close());
  const { page } = app;
  const { shell, schools, plan, compare } = screensOf(page);

  await page.getByRole('button', { name: 'จัดเส้นทาง' }).waitFor();
  await shell.setLanguage('English');
  await page.getByLabel('Contractor’s name').fill('สหกรณ์โคนมตัวอย่าง');
  await shell.go('Schools');
  expect(await textOf(shell.switcher)).toContain('Example');

  const totals = await textOf(schools.totals);
  await schools.enter(1, 'demand', '1');
  await expect.poll(() => textOf(schools.totals)).not.toBe(totals);
  await page.keyboard.press('Control+z');
  await expect.poll(() => textOf(schools.totals)).toBe(totals);
  await schools.enter(2, 'name', 'โรงเรียนบ้านน้ำใส');

  await plan.start();
  await plan.stop();
  await shell.button('Search longer').click();
  await shell.button('Stop').click();
  await plan.ended();
  expect(await plan.trucks.count()).toBe(8);
  await page.getByText(/km more cuts the gap between crews from/).waitFor();
  await plan.save('Shortest', 'Short day');
  await plan.save('Fairest', 'Fair day');
  const fairest = await textOf(plan.card('Fairest'));

  await shell.go('Compare');
  await shell.mapsDrawn();
  expect([await compare.nameOf('A'), await compare.nameOf('B')]).toEqual(['Short day', 'Fair day']);
  expect(await compare.trucks.count()).toBe(8);
  expect(await compare.changes.count()).toBeGreaterThan(0);

  await compare.menu('A', 'Route sheets');
  await page.getByText('โรงเรียนบ้านน้ำใส').first().waitFor();
  await page.getByText('สหกรณ์โคนมตัวอย่าง').first().waitFor();
  await page.emulateMedia({ media: 'print' });
  expect(await page.getByRole('navigation').count()).toBe(0);
  expect(await textOf(page.locator('main'))).toContain('Short day');
  await page.emulateMedia({ media: 'screen' });

  await app.restart();
  expect(await textOf(schools.cell(2, 'name'))).toBe('โรงเรียนบ้านน้ำใส');
  await shell.go('Plan');
  expect(await textOf(plan.card('Fairest'))).toBe(fairest);
  await shell.go('Compare');
  expect(await compare.nameOf('B')).toBe('Fair day');
});
