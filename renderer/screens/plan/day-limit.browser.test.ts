import { expect, test } from 'vitest';
import { longestDay } from '../../../solver/model/plan.ts';
import { textOf, useApp } from '../../testing/app.ts';

const { app, openList } = useApp();

test('a limit on the day is there only with times, and picks a plan at once, with its price', async () => {
  const { api, page, plan, shell } = app;
  const stored = await openList([500, 400, 300, 300, 200, 200, 100, 90, 80, 70], 3, 2000);
  const { id: scenarioId } = await stored();
  const limit = page.getByLabel('No crew works longer than');
  await plan.start();
  await plan.ended();
  expect(await limit.count()).toBe(0);

  const timing = { startMinute: 360, speedKmh: 30, stopMinutes: 10, unitMinutes: 0.01 };
  await api.editScenario({ scenarioId, edit: { rules: { timing } } });
  const { front } = await api.search({ scenarioId, settings: {}, resume: false });
  await page.reload();
  await shell.go('Plan');
  const minutes = Math.floor(longestDay(front.plans[0])) - 10;
  const within = [...front.plans, ...front.dayPlans].filter((one) => longestDay(one) <= minutes);
  const km = Math.min(...within.map(({ distance }) => distance));
  await limit.fill(`${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`);
  await plan.card('Shortest').click();
  await page.getByText(/^Ending within .* takes .*km/).waitFor();
  expect(await textOf(plan.heading)).toContain(`${km.toFixed(1)} km`);

  await limit.fill('0:20');
  await page.getByText(/^No plan found ends within/).waitFor();
});
