import fc from 'fast-check';
import { expect, test } from 'vitest';
import { patientHost } from '../paper/testing/cases.ts';
import { searchFront } from '../search/engine.ts';
import { bruteForceFront, randomInstance } from '../testing/instances.ts';
import { expectSoundFront } from '../testing/rules.ts';

const pointsOf = (plans) =>
  plans.map(({ distance, loadSd }) => [expect.closeTo(distance, 6), expect.closeTo(loadSd, 6)]);

test('on trucks of unequal sizes the proven front is that of brute force', () => {
  fc.assert(
    fc.property(fc.nat(1e6), fc.integer({ min: 2, max: 3 }), (seed, trucks) => {
      const instance = randomInstance(seed, { schools: 6, trucks, asymmetric: seed % 2 === 0 });
      instance.capacities[0] += 150;
      const { plans, exact } = searchFront(instance, { seed }, patientHost);
      const all = bruteForceFront(instance);
      expect(exact).toBe(true);
      expect(plans.map(({ distance, loadSd }) => [distance, loadSd])).toEqual(pointsOf(all));
    }),
    { seed: 3, numRuns: 20 },
  );
});

test('a front of 20 schools is proven, and is the same from any seed', () => {
  const instance = randomInstance(6, { schools: 20, trucks: 6, fill: 0.9 });
  const [first, second] = [1, 2].map((seed) => searchFront(instance, { seed }, patientHost));
  expect([first.exact, second.exact]).toEqual([true, true]);
  expectSoundFront(instance, first.plans);
  expect(first.plans.map(({ distance, loadSd }) => [distance, loadSd])).toEqual(
    pointsOf(second.plans),
  );
});

test.each([1, 20])('a proof for %i trucks that is stopped early still leaves a plan', (trucks) => {
  const instance = randomInstance(6, { schools: 20, trucks, fill: 0.3 });
  let looks = 0;
  const host = { ...patientHost, shouldStop: () => ++looks > 5 };
  expectSoundFront(instance, searchFront(instance, { seed: 1 }, host).plans);
});
