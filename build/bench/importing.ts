// Importing the longest list in a real browser: how long it takes, and how long the window is held.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import Papa from 'papaparse';
import { LIMITS } from '../../electron/contract/records.ts';
import type { Cell } from '../../electron/files/out/plan-table.ts';
import { sheetOfTable, writeXlsx } from '../../electron/files/out/xlsx.ts';
import { openInBrowser } from '../../electron/testing/browser.ts';
import { Random } from '../../solver/model/random.ts';
import { forSeeds, mean, type Part } from './part.ts';

/** The least that a person takes to pick a file, while the reading thread starts. */
const CHOOSING_MS = 1000;
const WATCH_HOLDS = `window.holds = [0];
  new PerformanceObserver((list) => holds.push(...list.getEntries().map((task) => task.duration)))
    .observe({ type: 'longtask' })`;

function madeUpRows(seed: number): Cell[][] {
  const random = new Random(seed);
  const schools = Array.from({ length: LIMITS.schools }, (_, index) => [
    String(index + 1).padStart(8, '0'),
    `โรงเรียนบ้านตัวอย่าง ${index + 1}`,
    (13.5e5 + random.below(1e5)) / 1e5,
    (99.5e5 + random.below(1e5)) / 1e5,
    20 + random.below(400),
    `${index} หมู่ ${1 + random.below(12)} ตำบลตัวอย่าง อำเภอเมือง`,
    '034000000',
  ]);
  const header = ['รหัสโรงเรียน', 'ชื่อโรงเรียน', 'ละติจูด', 'ลองจิจูด', 'จำนวนนม', 'ที่อยู่', 'โทรศัพท์'];
  return [header, ['', 'โรงนม', 14, 100, 0, '', ''], ...schools];
}

const WRITERS: Record<string, (rows: Cell[][]) => Promise<Buffer>> = {
  CSV: async (rows) => Buffer.from(Papa.unparse(rows)),
  XLSX: async (rows) => Buffer.from(await writeXlsx([sheetOfTable('list', rows)], 'th')),
};

/** Milliseconds: to the preview, to store the list, and the longest hold. */
async function importOnce(buffer: Buffer): Promise<number[]> {
  const app = await openInBrowser({ language: 'en', webgl: false });
  const { page } = app;
  const path = join(app.folder, 'list');
  writeFileSync(path, buffer);
  // Playwright's own waiting backs off to half a second, so the page is watched frame by frame.
  const timeUntil = async (
    selector: string,
    isThere: boolean,
    act: () => Promise<void>,
  ): Promise<number> => {
    const started = performance.now();
    await act();
    await page.evaluate(`new Promise(function look(done) {
      if (Boolean(document.querySelector('${selector}')) === ${isThere}) requestAnimationFrame(done);
      else requestAnimationFrame(() => look(done));
    })`);
    return performance.now() - started;
  };
  try {
    await page.getByRole('button', { name: 'Import' }).click();
    await setTimeout(CHOOSING_MS);
    await page.evaluate(WATCH_HOLDS);
    const previewMs = await timeUntil('[role=dialog] tbody', true, () =>
      page.locator('input[type=file]').setInputFiles(path),
    );
    await page.locator('[role=dialog] [data-painter][aria-busy=false]').waitFor();
    const button = await page
      .getByRole('dialog')
      .getByRole('button', { name: 'Import' })
      .elementHandle();
    const storeMs = await timeUntil('[role=dialog]', false, async () =>
      button?.dispatchEvent('click'),
    );
    const [{ schoolCount }] = await app.api.listScenarios();
    if (schoolCount !== LIMITS.schools) throw new Error(`${schoolCount} schools were imported`);
    return [previewMs, storeMs, await page.evaluate<number>('Math.max(...holds)')];
  } finally {
    await app.close();
  }
}

export const importing: Part = async ({ seeds = 3 }) => {
  const rows: string[][] = [];
  for (const [format, write] of Object.entries(WRITERS)) {
    const runs = await forSeeds(seeds, async (seed) => importOnce(await write(madeUpRows(seed))));
    const [previewMs, storeMs] = [0, 1].map((step) => mean(runs.map((run) => run[step])));
    const holdMs = Math.max(...runs.map((run) => run[2]));
    rows.push([
      format,
      ...[previewMs, storeMs, previewMs + storeMs, holdMs].map(
        (ms) => `${(ms / 1000).toFixed(2)} s`,
      ),
    ]);
  }
  const heads = ['File', 'To the preview', 'To store', 'Both', 'Longest hold of the window'];
  return [{ title: 'Importing 5,000 rows', heads, rows }];
};
