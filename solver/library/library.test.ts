import { expect, test } from 'vitest';
import * as milkrun from '../index.ts';

const { ALGORITHMS, CannotSolve, evaluatePlan, findViolations, instanceFromPlaces, solve } =
  milkrun;

const placesOf = (count: number, capacities: number[]) => ({
  depot: { lat: 14, lon: 100 },
  schools: Array.from({ length: count }, (_, n) => ({
    lat: 14 + Math.sin(n * n + 1) / 5,
    lon: 100 + Math.cos(3 * n) / 5,
    demand: 100 + ((37 * n) % 90),
  })),
  capacities,
});
const small = placesOf(8, [800, 800]);
const large = instanceFromPlaces(placesOf(30, [1500, 1500, 1500, 1500]));

test('the library gives these names and no others', () => {
  expect(Object.keys(milkrun).sort()).toEqual([
    'ALGORITHMS',
    'CannotSolve',
    'evaluatePlan',
    'findObstacles',
    'findRuleObstacles',
    'findViolations',
    'hypervolume',
    'indicatorsAmong',
    'instanceFromPlaces',
    'invertedGenerationalDistance',
    'itinerariesOf',
    'loadGap',
    'longestDay',
    'namedPlans',
    'nonDominated',
    'pickPlans',
    'planOf',
    'replan',
    'shortestWithinGap',
    'solve',
    'timetableOf',
    'tripsOf',
    'withinDay',
  ]);
});

test.each(ALGORITHMS)('%s gives plans that keep the rules, with true figures', (algorithm) => {
  const instance = instanceFromPlaces(small);
  const { plans } = solve(instance, { algorithm, iterations: 1000 });
  expect(plans).not.toEqual([]);
  for (const plan of plans) {
    expect(findViolations(instance, plan)).toEqual([]);
    const stops = plan.routes.map((route) => route.stops);
    expect(plan.distance).toBeCloseTo(evaluatePlan(instance, stops).distance, 6);
  }
});

test('a seed with iterations gives the same plans again', () => {
  const run = () => solve(large, { seed: 7, iterations: 3000 }).plans;
  expect(run()).toEqual(run());
});

test.each(['auto', 'hmosa'] as const)('%s ends when told, with what it has', (algorithm) => {
  let hasPlan = false;
  const { plans, iterations } = solve(large, {
    algorithm,
    iterations: 1e8,
    onProgress: (_done, soFar) => (hasPlan = soFar.length > 0),
    shouldStop: () => hasPlan,
  });
  expect(plans).not.toEqual([]);
  expect(iterations).toBeLessThan(1e8);
});

test("a caller's matrix is read from row to column", () => {
  const distances = [
    [0, 1, 9],
    [9, 0, 1],
    [1, 9, 0],
  ];
  const { plans } = solve(instanceFromPlaces({ ...placesOf(2, [500]), distances }));
  expect(plans).toMatchObject([{ distance: 3, routes: [{ stops: [1, 2] }] }]);
});

test('a fleet that is too small is refused with the facts', () => {
  const run = () => solve(instanceFromPlaces({ ...small, capacities: [800] }));
  expect(run).toThrow(CannotSolve);
  expect(run).toThrow(/total-over-fleet.*"trucksNeeded":2/);
});

test.each([
  ['depot.lat', { depot: { lat: 100, lon: 14 } }],
  ['schools[0].demand', { schools: [{ lat: 14, lon: 100, demand: 1.5 }] }],
  ['schools[0].lon', { schools: [{ lat: 14, lon: NaN, demand: 1 }] }],
  ['capacities.length', { capacities: [] }],
  ['capacities[1]', { capacities: [800, 0] }],
  ['distances', { distances: [[0]] }],
  ['distances[0][1]', { distances: Array(9).fill(Array(9).fill(Infinity)) }],
])('an unfit %s is named', (name, change) => {
  expect(() => instanceFromPlaces({ ...small, ...change })).toThrow(`${name} must be`);
});

test.each([{ algorithm: 'tabu' }, { seconds: 0 }, { iterations: NaN }, { seed: -1 }])(
  'the option %o is refused by name',
  (options) => {
    expect(() => solve(large, options)).toThrow(`${Object.keys(options)[0]} must be`);
  },
);
