import { afterAll, expect, test } from 'vitest';
import { runPaperAlgorithm } from '../../solver/paper/run.ts';
import { patientHost } from '../../solver/paper/testing/cases.ts';
import { bruteForceFront, randomInstance } from '../../solver/testing/instances.ts';
import { SolverPool } from '../pool/pool.ts';
import { gapPercent, runExperiment } from './experiment.ts';
import { runSensitivity } from './sensitivity.ts';

const pool = new SolverPool(2);
afterAll(() => pool.close());

const six = randomInstance(2, { schools: 6 });
const unproven = randomInstance(1, { schools: 21, trucks: 4 });
const quick = { runs: 3, seed: 7, iterations: 200 };

test('a small list runs every algorithm, and branch and bound gives the optimum', async () => {
  const { rows, optimum, chosenPlans } = await runExperiment(pool, six, quick);
  const exact = bruteForceFront(six);
  expect(rows.map((row) => `${row.name} ${row.runs}`).join()).toBe(
    'bnb 1,sosa 3,wssa 3,mosa 3,nsga2 3,hmosa 3,auto 3',
  );
  expect(optimum.source).toBe('branch-and-bound');
  expect(optimum.distance).toBeCloseTo(exact[0].distance, 6);
  expect(rows.at(-1).figures.igd).toBeCloseTo(0, 6);
  expect(chosenPlans.at(-1)).toMatchObject({ algorithm: 'auto', number: exact.length });
});

test('a row holds the best and the mean of runs with consecutive seeds', async () => {
  const settings = { ...quick, algorithms: ['mosa'], optimum: 500 };
  const { rows, optimum } = await runExperiment(pool, unproven, settings);
  const [a, b, c] = [7, 8, 9].map(
    (seed) => runPaperAlgorithm(unproven, { ...quick, algorithm: 'mosa', seed }, patientHost).plans,
  );
  expect(rows[0].figures).toMatchObject({
    bestDistance: Math.min(a[0].distance, b[0].distance, c[0].distance),
    averageLoadSd: (a.at(-1).loadSd + b.at(-1).loadSd + c.at(-1).loadSd) / 3,
  });
  expect(gapPercent(550, optimum)).toBe(10);
});

test("SOSA's row takes its distance from one annealing and its SD from another", async () => {
  const { rows } = await runExperiment(pool, unproven, { ...quick, runs: 1, algorithms: ['sosa'] });
  const planFor = (sosaObjective) => {
    const request = { ...quick, algorithm: 'sosa', parameters: { sosaObjective } };
    return runPaperAlgorithm(unproven, request, patientHost).plans[0];
  };
  expect(rows[0].figures.bestDistance).toBe(planFor('distance').distance);
  expect(rows[0].figures.bestLoadSd).toBe(planFor('sd').loadSd);
});

test('branch and bound is left out of a large list, and refused if it is asked for', async () => {
  const { rows, optimum } = await runExperiment(pool, unproven, { ...quick, runs: 1 });
  expect([rows[0].name, optimum]).toEqual(['sosa', null]);
  const asked = runExperiment(pool, unproven, { ...quick, algorithms: ['bnb'] });
  await expect(asked).rejects.toMatchObject({ problems: [{ code: 'too-large-for-algorithm' }] });
});

test('Stop ends a study that would take hours, and keeps the plans so far', async () => {
  const stopper = new AbortController();
  const settings = { runs: 50, seed: 1, iterations: 1e8, algorithms: ['hmosa'] };
  const watch = { signal: stopper.signal, onProgress: () => stopper.abort() };
  const { rows, stopped } = await runExperiment(pool, unproven, settings, watch);
  expect(stopped).toBe(true);
  expect(rows[0]).toMatchObject({ runs: 1, cutShort: true, emptyRuns: 0 });
});

test('the sensitivity study runs S0 to S6, each one parameter away from S0', async () => {
  const parameters = { iterationsPerTemperature: 1 };
  const { rows } = await runSensitivity(pool, unproven, { runs: 1, seed: 1, parameters });
  const changes = rows.map((row) =>
    Object.entries(row.parameters)
      .filter(([name, value]) => rows[0].parameters[name] !== value)
      .map(([, value]) => value),
  );
  expect(changes).toEqual([[], [400], [600], [0.985], [0.999], [0.7], [0.95]]);
  expect(new Set(rows.map((row) => row.figures.hv)).size).toBe(7);
});
