import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findViolations } from '../model/checker.ts';
import { planOf } from '../model/evaluator.ts';
import { Random } from '../model/random.ts';
import { randomInstance } from '../testing/instances.ts';
import { ruledInstance } from '../testing/rules.ts';
import { Annealer } from './annealer.ts';
import { Breeder } from './breeder.ts';
import { memberOf } from './population.ts';
import { tourOf, unpack } from './tour.ts';
import { WorkingPlan } from './working-plan.ts';

function begin(instance, seed) {
  const plan = new WorkingPlan(instance);
  const random = new Random(seed);
  const annealer = new Annealer(plan, random, () => {});
  Object.assign(annealer.penalties, { overload: 0.5, overtime: 0.7, idleTruck: 30, imbalance: 0 });
  annealer.penalties.setBand(0, 0.3);
  const visits = [...plan.openVisits];
  random.shuffle(visits);
  annealer.recreate.complete(visits);
  return { plan, breeder: new Breeder(annealer, random) };
}

test.each([
  ['plain', (seed) => randomInstance(seed, { schools: 25, trucks: 4 })],
  ['ruled', (seed) => ruledInstance(seed, 25, 4)],
])('a child of two %s plans serves every school once', (_, instanceOf) => {
  let newPlans = 0;
  fc.assert(
    fc.property(fc.nat(1e6), (seed) => {
      const instance = instanceOf(seed);
      const [one, other] = [begin(instance, seed), begin(instance, seed + 1)];
      const parents = [one, other].map(({ plan }) =>
        memberOf({ cost: 0, tour: tourOf(plan) }, plan.visitCount),
      );
      one.breeder.cross(parents);
      const tour = tourOf(one.plan);
      const child = planOf(instance, unpack(one.plan, tour));
      const stops = child.routes.flatMap((route) => route.stops);
      expect(new Set(stops).size).toBe(stops.length);
      expect(findViolations(instance, child).map(({ code }) => code)).not.toContain('not-served');
      if (parents.every((parent) => parent.tour.links.join() !== tour.links.join())) newPlans++;
    }),
    { seed: 2, numRuns: 60 },
  );
  expect(newPlans).toBeGreaterThan(30);
});
