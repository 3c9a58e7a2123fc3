import { expect, test } from 'vitest';
import { namedPlans, withinDay } from '../front/picks.ts';
import { longestDay } from '../model/plan.ts';
import { allPlansOf } from '../model/run.ts';
import { patientHost } from '../paper/testing/cases.ts';
import { allPlans, randomInstance } from '../testing/instances.ts';
import { expectSound } from '../testing/rules.ts';
import { searchFront } from './engine.ts';

function timed(seed, schools, trucks) {
  const instance = randomInstance(seed, { schools, trucks, fill: 0.6 });
  const legMinutes = instance.distances.map((km) => 1.5 * km);
  const serviceMinutes = Float64Array.from(instance.demands, (demand) => (demand > 0 ? 20 : 0));
  return { ...instance, timing: { legMinutes, serviceMinutes, shiftMinutes: Infinity } };
}

test.each([1, 2, 3])(
  'aimed at a limit on the day, list %i gets the shortest plan of brute force',
  (seed) => {
    const instance = timed(seed, 6, 3);
    const found = searchFront(instance, { seed, iterations: 30_000 }, patientHost);
    const all = allPlans(instance);
    const shortestWithin = (minutes) =>
      Math.min(...all.filter((plan) => longestDay(plan) <= minutes).map((plan) => plan.distance));
    const least = Math.min(...all.map(longestDay));
    for (const minutes of [least, 1.05 * least, 1.2 * least, 2 * least]) {
      const aimed = searchFront(instance, { seed, maxDayMinutes: minutes }, patientHost);
      expect(withinDay(aimed, minutes).plans[0].distance).toBeCloseTo(shortestWithin(minutes), 6);
    }
    expect(longestDay(withinDay(found, 1).plans[0])).toBeCloseTo(least, 6);
  },
);

test('no plan beats a day plan on all three counts, and Balanced is among those found', () => {
  const instance = timed(4, 30, 5);
  const found = searchFront(instance, { seed: 1, iterations: 60_000 }, patientHost);
  const all = allPlansOf(found);
  expect(found.dayPlans.length).toBeGreaterThan(0);
  for (const plan of found.dayPlans) {
    expectSound(instance, plan);
    const better = all.filter(
      (other) =>
        other.distance < plan.distance - 1e-6 &&
        other.loadSd <= plan.loadSd &&
        longestDay(other) <= longestDay(plan),
    );
    expect(better).toEqual([]);
  }
  expect(all).toContain(namedPlans(found).balanced);
});

test('without times there are no day plans', () => {
  const found = searchFront(
    randomInstance(4, { schools: 30, trucks: 5 }),
    { seed: 1, iterations: 5000 },
    patientHost,
  );
  expect(found.dayPlans ?? []).toEqual([]);
});
