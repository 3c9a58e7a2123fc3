// A fresh app in a browser for each test, and small made-up scenarios to open in it.
import { afterEach, beforeEach, expect } from 'vitest';
import { openInBrowser, type BrowserApp } from '../../electron/testing/browser.ts';
import { blankSchool } from '../state/cells.ts';
import { screensOf } from './screens.ts';

export const textOf = async (place: { innerText(): Promise<string> }) =>
  (await place.innerText()).trim();

/** Its parts are there once a test runs. The SVG map keeps them quick. */
export function useApp() {
  const app = {} as BrowserApp & ReturnType<typeof screensOf>;
  beforeEach(async () => {
    const opened = await openInBrowser({ language: 'en', webgl: false });
    opened.page.setDefaultTimeout(20_000);
    Object.assign(app, opened, screensOf(opened.page));
  });
  afterEach(() => app.close());

  /** Opens a new scenario with one school for each demand. Answers how to read it back. */
  async function openList(demands: number[], trucks = 2, capacity = 1000) {
    const { api, page } = app;
    const { id: scenarioId } = await api.createScenario({ name: 'Trial' });
    const put = demands.map((demand, index) => ({
      ...blankSchool(`key-${index + 1}`),
      code: `00${index + 1}`,
      name: `School ${index + 1}`,
      position: { lat: 14 + Math.sin(index * 2.4) / 10, lon: 100 + Math.cos(index * 1.7) / 10 },
      demand,
    }));
    const depot = { name: 'Dairy', position: { lat: 14, lon: 100 } };
    await api.editScenario({
      scenarioId,
      // It works every day, so that tests of today's date pass at a weekend too.
      edit: { put, depot, trucks: Array(trucks).fill({ capacity }), calendar: {} },
    });
    await api.openScenario({ scenarioId });
    await page.reload();
    await app.schools.grid.waitFor();
    const editing = new Set<unknown>();
    page.on(
      'request',
      (call) => /\/(editScenario|undo|redo)$/.test(call.url()) && editing.add(call),
    );
    page.on('requestfinished', (call) => editing.delete(call));
    page.on('requestfailed', (call) => editing.delete(call));
    return async () => {
      const stored = await api.openScenario({ scenarioId });
      // An edit is stored before the page hears of it, and the page then overwrites what is typed.
      await page.evaluate('new Promise(requestAnimationFrame)');
      await expect.poll(() => editing.size).toBe(0);
      await page.evaluate('new Promise(requestAnimationFrame)');
      return stored;
    };
  }

  return { app, openList };
}
