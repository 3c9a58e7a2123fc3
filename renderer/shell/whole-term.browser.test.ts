import { AxeBuilder } from '@axe-core/playwright';
import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { registerFile, SUB_DISTRICTS } from '../../electron/geo/places/testing/registers.ts';
import { textOf } from '../testing/app.ts';
import { useToday } from '../testing/today.ts';

const { app, button, planned, printed, type, accept } = useToday();

const LIST = `ชื่อโรงเรียน,ตำบล,อำเภอ,จำนวน,สาย,ผู้จ่ายเงิน
โรงเรียนบ้านคลองโยง,คลองโยง,พุทธมณฑล,100,1,อบต.คลองโยง
โรงเรียนวัดบางหลวง,บางหลวง,บางเลน,200,2,เทศบาลบางเลน
โรงเรียนวัดบางเลน,บางเลน,บางเลน,150,1,เทศบาลบางเลน
โรงเรียนวัดสาลวัน,ศาลายา,พุทธมณฑล,250,2,อบต.คลองโยง
`;

const view = (name: string) => app.page.getByText(name, { exact: true }).first().click();
const done = async (name: string) => {
  await app.shell.dialog.getByRole('button', { name, exact: true }).click();
  await app.shell.dialog.waitFor({ state: 'detached' });
};
async function openDate(date: string, heading: string) {
  await view('The day');
  await type('Date', date);
  await app.page.getByRole('heading', { name: heading }).waitFor();
}
const expectAccessible = async () =>
  expect((await new AxeBuilder({ page: app.page }).analyze()).violations).toEqual([]);

async function importAndPlace() {
  const { api, page, shell } = app;
  await api.importRegister({ file: registerFile(SUB_DISTRICTS) });
  await page.reload();
  await button('Import').click();
  await shell.dialog
    .locator('input[type=file]')
    .setInputFiles({ name: 'term.csv', mimeType: '', buffer: Buffer.from(LIST) });
  await shell.dialog.getByText('2 routes as driven today').waitFor();
  await done('Import');
  await button('Place them').click();
  await button('Review positions').click();
  await shell.dialog.getByRole('heading', { name: 'Depot' }).waitFor();
  await page.keyboard.type('13.9, 100.2');
  await page.keyboard.press('Enter');
  await shell.dialog.getByRole('heading', { name: 'Depot' }).waitFor({ state: 'detached' });
  await page.keyboard.press('Escape');
}

test('a newcomer goes from a list with routes and no positions to the term’s last statement', async () => {
  const { page, shell } = app;
  await importAndPlace();
  await shell.go('Plan');
  await button('Improve my routes').click();
  await done('Make this the routine');

  await shell.go('Today');
  await view('Calendar');
  await button('Set the term').click();
  await page.getByLabel('First day of term').fill('1/6/2569');
  await page.getByLabel('Last day of term').fill('30/6/2569');
  await done('Save');
  await button('Close on all').click();
  await page.getByText('20 working days').waitFor();
  await expectAccessible();

  // The Queen's Birthday follows, and its milk goes out the day before.
  await openDate('2/6/2569', '2 June 2026');
  await button('Bring milk ahead').click();
  await done('Add');
  await planned();
  expect(await accept()).toContain('1,400');
  await page.getByLabel('With a delivery note for each school').check();
  await button('Kind of milk, lot and expiry').click();
  await shell.dialog.getByLabel('Lot').fill('L0602');
  await done('Save');
  await expect.poll(printed).toMatch(/No\. 000004.*L0602/);
  await openDate('3/6/2569', '3 June 2026');
  await page.getByText('The Queen’s Birthday').waitFor();

  // An ordinary morning: accept, and print.
  await button(/^Go to .*4 June/).click();
  await planned();
  expect(await accept()).toContain('700');
  await button('Record what was delivered').click();
  await type('Delivered to โรงเรียนวัดบางหลวง', '180');
  await type('Temperature at โรงเรียนวัดบางหลวง', '9.5');
  await done('Done');

  await view('Calendar');
  await page.getByText('20 not delivered').waitFor();
  await button('Plan the term-break run').click();
  await type('Each truck holds (cartons)', '3600');
  await page.getByLabel('First date').fill('15/6/2569');
  await button('Plan the run').click();
  await page.getByText(/It takes \d working day/).waitFor();
  await expectAccessible();
  await done('Put it on the calendar');
  await button(/^Open 15 Jun/).click();
  await planned();
  expect(await accept()).toContain('21,000 cartons');

  await view('Past days');
  await button('Reports and statements').click();
  await page.getByLabel('Paper').selectOption({ label: 'Temperature log' });
  await expect.poll(printed).toMatch(/โรงเรียนวัดบางหลวง.*9\.5.*Above 8 °C/);
  await page.getByLabel('Paper').selectOption({ label: 'Statement for each payer' });
  await page.getByLabel('Period').selectOption({ label: 'The whole term' });
  await page.getByLabel('Payer', { exact: true }).selectOption({ label: 'เทศบาลบางเลน' });
  await type('Baht each (pouches)', '7');
  await type('Baht each (cartons)', '8');
  // 1,030 pouches and 10,500 cartons.
  await expect.poll(printed).toContain('91,210.00');
  expect(await textOf(page.getByLabel('Preview'))).not.toContain('คลองโยง');
  await expectAccessible();
  const { text } = await extractText(new Uint8Array(await page.pdf({ preferCSSPageSize: true })));
  expect(text).toHaveLength(1);
  expect(text[0]).toContain('not a tax invoice');
});
