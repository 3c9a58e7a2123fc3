import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exactFront } from '../exact/exact-front.ts';
import { shortestWithinGap } from '../front/picks.ts';
import { sum } from '../model/instance.ts';
import { costOf, loadGap, loadSdFloor } from '../model/plan.ts';
import { allPlans, bruteForceFront, randomInstance } from '../testing/instances.ts';
import { expectSound, expectSoundFront, ruledInstance } from '../testing/rules.ts';
import { searchFront } from './engine.ts';
import { FrontSearch } from './front-search.ts';
import { ladderOf } from './ladder.ts';
import { Random } from '../model/random.ts';

const host = { shouldStop: () => false, report() {} };
const search = (instance, settings = {}) =>
  searchFront(instance, { seed: 1, iterations: 20_000, ...settings }, host);
const figures = (plans) => plans.map((plan) => [costOf(plan).toFixed(5), plan.loadSd.toFixed(4)]);
const withDemands = (instance, demandOf, capacity) => ({
  ...instance,
  demands: instance.demands.map((_, node) => (node === 0 ? 0 : demandOf(node))),
  capacities: instance.capacities.map(() => capacity),
});

describe('on small lists', () => {
  test('the front is that of brute force, with any mix of rules', () => {
    fc.assert(
      fc.property(
        fc.nat(),
        fc.integer({ min: 3, max: 6 }),
        fc.integer({ min: 1, max: 3 }),
        (seed, schools, trucks) => {
          const instance = ruledInstance(seed, schools, trucks);
          fc.pre(schools < 6 || !instance.trips);
          const { plans, exact } = search(instance);
          expect(exact).toBe(true);
          expectSoundFront(instance, plans);
          expect(figures(plans)).toEqual(figures(bruteForceFront(instance)));
        },
      ),
      { seed: 1, numRuns: 60 },
    );
  });

  test('the shortest plan within any gap is among those returned', () => {
    for (let seed = 0; seed < 8; seed++) {
      const instance = randomInstance(seed, { schools: 6, trucks: 3, fill: 0.5 });
      const { plans, gapPlans } = search(instance);
      const all = allPlans(instance);
      for (const gap of new Set(all.map(loadGap))) {
        const found = shortestWithinGap([...plans, ...gapPlans], gap);
        expect(found?.distance).toBeCloseTo(shortestWithinGap(all, gap)?.distance, 6);
      }
    }
  });

  test('three schools of 600 on two trucks of 1,000 are proven impossible', () => {
    const instance = withDemands(randomInstance(1, { schools: 3 }), () => 600, 1000);
    expect(search(instance)).toMatchObject({ plans: [], exact: true });
  });

  test('ten equal schools on two roomy trucks are fairest at five and five', () => {
    const { plans } = search(withDemands(randomInstance(1, { schools: 10 }), () => 100, 5000));
    expect(plans.at(-1).routes.map((route) => route.stops.length)).toEqual([5, 5]);
  });

  test('one school on one truck is there and back', () => {
    const instance = randomInstance(1, { schools: 1, trucks: 1 });
    expect(search(instance).plans).toMatchObject([
      { distance: 2 * instance.distances[1], loadSd: 0 },
    ]);
  });

  test('annealing alone finds the exact shortest plan at each rung that can be met', () => {
    const instance = randomInstance(4, { schools: 13, trucks: 3, asymmetric: true });
    const { plans } = exactFront(instance, () => false);
    const annealer = new FrontSearch(instance, false, new Random(1));
    for (const limit of ladderOf(instance).slice(0, 5)) {
      annealer.turnTo(limit);
      for (let batch = 0; batch < 300; batch++) annealer.anneal(0.98 ** batch);
      const within = plans.filter((plan) => plan.loadSd <= limit.most).map((plan) => plan.distance);
      expect(annealer.archives.cheapestWithin(limit)?.cost).toBeCloseTo(Math.min(...within), 6);
    }
  });
});

describe('on larger lists', () => {
  test('every plan obeys any mix of rules, and none dominates another', () => {
    fc.assert(
      fc.property(
        fc.nat(),
        fc.integer({ min: 10, max: 80 }),
        fc.integer({ min: 1, max: 9 }),
        (seed, schools, trucks) => {
          const instance = ruledInstance(seed, schools, trucks);
          const { plans, gapPlans } = search(instance, { seed, iterations: 8000 });
          expectSoundFront(instance, plans);
          for (const plan of gapPlans) expectSound(instance, plan);
        },
      ),
      { seed: 2, numRuns: 25 },
    );
  });

  test('a seed and a number of iterations give the same front each time, and another seed does not', () => {
    const instance = randomInstance(3, { schools: 70, trucks: 7 });
    expect(search(instance)).toEqual(search(instance));
    expect(search(instance, { seed: 2 }).plans).not.toEqual(search(instance).plans);
  });

  test('the fairest plan is as fair as whole pouches allow', () => {
    const instance = randomInstance(5, { schools: 45, trucks: 6 });
    const { plans } = search(instance, { iterations: 100_000 });
    expect(plans.at(-1).loadSd).toBeCloseTo(loadSdFloor(sum(instance.demands), 6), 9);
  });

  test.each([
    ['equal', [6000, 6000, 6000, 6000, 6000]],
    ['mixed', [3100, 4700, 6000, 7300, 8900]],
  ])('a fleet of %s trucks that is exactly full gets a plan', (_, capacities) => {
    const random = new Random(6);
    const demands = capacities.flatMap((capacity) => {
      const cuts = [
        0,
        ...Array.from({ length: 7 }, (_, i) =>
          Math.round(((i + 0.6 + 0.8 * random.fraction()) * capacity) / 8),
        ),
        capacity,
      ];
      return cuts.slice(1).map((cut, i) => cut - cuts[i]);
    });
    const instance = {
      ...randomInstance(6, { schools: 40 }),
      demands: Int32Array.from([0, ...demands]),
      capacities: Int32Array.from(capacities),
    };
    expectSoundFront(instance, search(instance, { iterations: 60_000 }).plans);
  });

  test('schools that all lie at the depot get even loads for no distance', () => {
    const instance = withDemands(randomInstance(1, { schools: 20, trucks: 4 }), () => 100, 2000);
    instance.distances.fill(0);
    expect(search(instance).plans).toMatchObject([{ distance: 0, loadSd: 0 }]);
  });

  test('with as many trucks as schools, each takes one', () => {
    const instance = randomInstance(1, { schools: 20, trucks: 20, fill: 0.2 });
    const { plans } = search(instance);
    expectSoundFront(instance, plans);
    expect(plans).toHaveLength(1);
  });

  test('a list that cannot be packed ends with no plan and no claim of proof', () => {
    const instance = withDemands(randomInstance(1, { schools: 21, trucks: 10 }), () => 400, 1000);
    expect(search(instance)).toMatchObject({ plans: [], exact: false });
  });

  test('a free fleet leaves at home the trucks that it does not need', () => {
    const instance = {
      ...randomInstance(2, { schools: 30, trucks: 10, fill: 0.25 }),
      freeFleet: true,
    };
    const { plans } = search(instance);
    expect(plans).toHaveLength(1);
    expectSound(instance, plans[0]);
    expect(plans[0].routes.filter((route) => route.stops.length > 0).length).toBeLessThan(5);
  });

  test('a search aimed at a gap returns a plan within it', () => {
    const { plans, gapPlans } = search(randomInstance(7, { schools: 60, trucks: 7 }), {
      maxGap: 12,
    });
    expect(shortestWithinGap([...plans, ...gapPlans], 12)).toBeDefined();
  });

  test('going on from a front loses none of it', () => {
    const instance = randomInstance(8, { schools: 90, trucks: 9 });
    const before = search(instance).plans;
    const after = search(instance, { seed: 2, iterations: 2000, startFrom: before }).plans;
    for (const old of before) {
      expect(
        after.some((plan) => plan.distance <= old.distance + 1e-6 && plan.loadSd <= old.loadSd),
      ).toBe(true);
    }
  });

  test('with no budget, a mixed fleet settles in fewer iterations than equal trucks', () => {
    const equal = randomInstance(4, { schools: 21, trucks: 4 });
    const capacities = equal.capacities.map((capacity, truck) => capacity + 300 * (truck - 1));
    const settle = (instance) => searchFront(instance, { seed: 1 }, host);
    const mixed = settle({ ...equal, capacities });
    expectSoundFront({ ...equal, capacities }, mixed.plans);
    expect(mixed.iterations).toBeLessThan(settle(equal).iterations);
  });

  test('with no budget it ends by itself, and progress only rises', () => {
    const instance = randomInstance(9, { schools: 21, trucks: 2 });
    let last = 0;
    let fell = false;
    const report = (done) => {
      fell ||= done < last;
      last = done;
    };
    expectSoundFront(instance, searchFront(instance, { seed: 1 }, { ...host, report }).plans);
    expect(fell).toBe(false);
    expect(last).toBeGreaterThan(0.7);
  });
});
