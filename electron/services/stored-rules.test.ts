import { readFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { failureOf } from '../contract/failures.ts';
import type { Edit } from '../contract/planning.ts';
import { roster as rosterShape, type Roster } from '../contract/records.ts';
import { removeDepot, removeTruck, resizeFleet } from '../domain/fleet-edits.ts';
import { findProblems } from '../domain/readiness.ts';
import { DEFAULT_TIMING } from '../domain/rules.ts';
import { describeProblem } from '../i18n/problems.ts';
import { openTestApp } from '../testing/app.ts';
import { NORTH, PLAIN, plainWith, RULED } from '../testing/ruled-rosters.ts';

const app = openTestApp();
const { api } = app;
afterAll(() => app.close());

const rosterIn = (scenario: Roster) => rosterShape.omit({ calendar: true }).parse(scenario);
const textOf = ({ bytes }: { bytes: Uint8Array }) => new TextDecoder().decode(bytes);
const fileOf = (text: string) => ({ name: 'a.milkrun', bytes: new TextEncoder().encode(text) });

async function open(roster: Roster) {
  const { id: scenarioId } = await api.importList({ target: { name: 'Trial' }, roster });
  const edit = (change: Edit) => api.editScenario({ scenarioId, edit: change });
  return { scenarioId, edit, stored: () => api.openScenario({ scenarioId }) };
}

async function refusalOf(call: Promise<unknown>): Promise<string> {
  const failure = await call.then(() => expect.unreachable('It was taken'), failureOf);
  if (failure.code !== 'unplannable') return JSON.stringify(failure);
  return failure.problems.map((problem) => describeProblem(problem, 'en')).join('\n');
}

test.each(Object.entries(RULED))(
  'a rule is stored, undone, copied and carried in a file of version 2: %s',
  async (_, roster) => {
    const { scenarioId, edit } = await open(PLAIN);
    const { schools: put, ...head } = roster;
    expect(rosterIn(await edit({ ...head, put }))).toEqual(roster);
    expect(rosterIn(await api.undo({ scenarioId }))).toEqual(PLAIN);
    expect(JSON.parse(textOf(await api.exportScenario({ scenarioId }))).version).toBe(1);
    expect(rosterIn(await api.redo({ scenarioId }))).toEqual(roster);
    expect(rosterIn(await api.duplicateScenario({ scenarioId, name: 'Copy' }))).toEqual(roster);

    const file = await api.exportScenario({ scenarioId });
    expect(JSON.parse(textOf(file)).version).toBe(2);
    expect(await api.importScenario({ file })).toMatchObject({ scenario: roster });
  },
);

test('every rule, and its undo, outlasts a restart', async () => {
  const { scenarioId, stored } = await open(PLAIN);
  await api.importList({ target: { scenarioId }, roster: RULED.all });
  await app.restart();
  expect(rosterIn(await stored())).toEqual(RULED.all);
  expect(rosterIn(await api.undo({ scenarioId }))).toEqual(PLAIN);
});

test('a scenario file of version 2 opens whole, and is written back the same', async () => {
  const text = readFileSync(new URL('../files/testing/version-2.milkrun', import.meta.url), 'utf8');
  const outcome = await api.importScenario({ file: fileOf(text) });
  if ('fault' in outcome) expect.unreachable(outcome.fault.code);
  const scenarioId = outcome.scenario.id;
  const plans = (await api.listPlans()).filter((plan) => plan.scenarioId === scenarioId);
  expect(plans).toMatchObject([{ outOfDate: false }]);
  expect(JSON.parse(textOf(await api.exportScenario({ scenarioId })))).toEqual(JSON.parse(text));
});

test('a window switches the times on in the same step of undo', async () => {
  const { scenarioId, edit } = await open(PLAIN);
  const { rules } = await edit({ put: [{ ...PLAIN.schools[0], latest: 540 }] });
  expect(rules).toEqual({ timing: DEFAULT_TIMING });
  expect(rosterIn(await api.undo({ scenarioId }))).toEqual(PLAIN);
});

describe('a bad rule is named, and changes nothing', () => {
  const third = 'Row 3, School s3 (s3):';
  test.each<[Parameters<typeof plainWith>[0], string]>([
    [
      { schools: { 2: { earliest: 600, latest: 540 } } },
      `${third} the window ends at 09:00, before it starts at 10:00.`,
    ],
    [
      { schools: { 2: { allowedTrucks: [0, 3] } } },
      `${third} there is no truck 4 in a fleet of 3.`,
    ],
    [{ schools: { 2: { depot: 'south' } } }, `${third} its depot is not in the list.`],
    [{ trucks: { 1: { depot: 'south' } } }, 'Truck 2: its depot is not in the list.'],
    [{ otherDepots: [{ ...NORTH, key: 's1' }] }, 'The depot “North” has the key of another place'],
    [{ rules: { trips: { most: 0, reloadMinutes: 20 } } }, 'rules.trips.most'],
  ])('%j', async (changes, message) => {
    const { scenarioId, edit, stored } = await open(PLAIN);
    const [before, all] = [await stored(), await api.listScenarios()];
    const roster = plainWith(changes);
    const { schools, ...head } = roster;

    expect(await refusalOf(edit({ ...head, put: [schools[2]] }))).toContain(message);
    for (const target of [{ scenarioId }, { name: 'New' }]) {
      expect(await refusalOf(api.importList({ target, roster }))).toContain(message);
    }
    expect([await stored(), await api.listScenarios()]).toEqual([before, all]);
  });

  test('in a scenario file too', async () => {
    const { scenarioId } = await open(RULED.window);
    const text = textOf(await api.exportScenario({ scenarioId }));
    const all = await api.listScenarios();
    const file = fileOf(text.replace('"latest":615', '"latest":540'));
    expect(await refusalOf(api.importScenario({ file }))).toContain(`${third} the window ends`);
    expect(await api.listScenarios()).toEqual(all);
  });

  test('a truck or a depot cannot be taken from under the rules that name it', async () => {
    const { edit } = await open(RULED.all);
    expect(await refusalOf(edit({ trucks: RULED.all.trucks.slice(0, 2) }))).toContain('Row 2');
    expect(await refusalOf(edit({ otherDepots: [] }))).toMatch(/Truck 2.*\nRow 1/);
  });
});

describe('removing what a rule names', () => {
  test('a school keeps the same trucks when an earlier one is removed', async () => {
    const { scenarioId, edit } = await open(RULED.all);
    expect((await edit(removeTruck(RULED.all, 1))).schools[1].allowedTrucks).toEqual([0, 1]);
    expect(rosterIn(await api.undo({ scenarioId }))).toEqual(RULED.all);
  });

  test('a school that loses its last truck is a problem, and is not opened to all', async () => {
    const roster = plainWith({
      trucks: { 0: { capacity: 2000 } },
      schools: { 0: { allowedTrucks: [2] } },
    });
    const { edit } = await open(roster);
    expect(findProblems(await edit(resizeFleet(roster, 2)))).toMatchObject([
      { code: 'no-allowed-truck', cause: 'removed', school: { key: 's1' } },
    ]);
  });

  test('a depot’s trucks go to the main one, and its schools to any', async () => {
    const { scenarioId, edit } = await open(RULED.depots);
    expect(rosterIn(await edit(removeDepot(RULED.depots, 'north')))).toEqual(PLAIN);
    expect(rosterIn(await api.undo({ scenarioId }))).toEqual(RULED.depots);
  });
});
