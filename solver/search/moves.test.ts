import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findViolations } from '../model/checker.ts';
import { excessOf, planOf } from '../model/evaluator.ts';
import { schoolsOf, sum } from '../model/instance.ts';
import { costOf, singleTrip } from '../model/plan.ts';
import { Random } from '../model/random.ts';
import { visitsOf } from '../model/split.ts';
import { randomInstance, routesWith } from '../testing/instances.ts';
import { ruledInstance, splitInstance } from '../testing/rules.ts';
import { Annealer } from './annealer.ts';
import { Archives } from './archives.ts';
import { NO_BLINK } from './insertion.ts';
import { tourOf, unpack } from './tour.ts';
import { WorkingPlan } from './working-plan.ts';

/** A first plan under any mix of rules. One in three is a re-plan, and one in five splits orders. */
function begin(seed, schools, trucks) {
  const random = new Random(seed);
  const base = (seed % 5 === 0 ? splitInstance : ruledInstance)(seed, schools, trucks);
  const isReplan = seed % 3 === 0;
  const instance = { ...base, freeFleet: isReplan };
  const homes = Int32Array.from([0, ...visitsOf(instance)], () => random.below(trucks + 2) - 1);
  const plan = new WorkingPlan(instance, isReplan ? homes : undefined);
  const annealer = new Annealer(plan, random, () => {});
  const { penalties } = annealer;
  Object.assign(penalties, { overload: 0.05, overtime: 0.7, idleTruck: 30, imbalance: 1e-4 });
  penalties.usedTruck = 7;
  if (isReplan)
    Object.assign(penalties, { move: 9, freeMoves: 2, leftOver: 0.2, freeLeftOver: 300 });
  penalties.setBand(random.below(2) * 80, 0.3);
  annealer.recreate.complete(plan.openVisits);
  return { instance, plan, annealer, penalties, random };
}

/** Cost and penalties from the routes alone. Overload and whether a route is late are the checker's. */
function evaluate({ instance, plan, penalties }, routes = unpack(plan, tourOf(plan))) {
  const figures = planOf(instance, routes);
  const broken = findViolations(instance, figures);
  const named = (...codes) => broken.filter(({ code }) => codes.includes(code));
  const overload = sum(named('over-capacity').map(({ excess }) => excess));
  const overtimes = routes.map((route, truck) => excessOf(instance, truck, route).minutes);
  expect(overtimes.map((minutes) => minutes > 0)).toEqual(
    routes.map((_, truck) => named('late', 'over-shift').some((one) => one.truck === truck)),
  );
  const outside = figures.routes.map(({ load }, truck) =>
    Math.max(0, load - penalties.highLoads[truck], penalties.lowLoads[truck] - load),
  );
  const leftOver = sum(
    named('not-served', 'wrong-quantity').map(({ node }) => instance.demands[node]),
  );
  const total =
    costOf(figures) +
    named('truck-stays').length * penalties.idleTruck +
    routes.filter((trips) => trips.length > 0).length * penalties.usedTruck +
    overload * penalties.overload +
    sum(overtimes) * penalties.overtime +
    sum(outside.map((units) => units * units)) * penalties.imbalance;
  return { routes, figures, broken, overload, leftOver, total };
}

const cases = [fc.nat(), fc.integer({ min: 8, max: 70 }), fc.integer({ min: 1, max: 7 })];

test('every move changes cost and penalties as a full evaluation does, and undo restores the plan', () => {
  let kept = 0;
  fc.assert(
    fc.property(...cases, (seed, schools, trucks) => {
      const search = begin(seed, schools, trucks);
      const { plan, annealer, penalties, random } = search;
      const archives = new Archives(plan, false);
      const withDay = () => {
        const state = evaluate(search);
        const moves = sum(
          plan.openTrucks.flatMap((truck) =>
            plan
              .routeOf(truck)
              .flat()
              .map((visit) => Number(![-1, truck, undefined].includes(plan.homes?.[visit]))),
          ),
        );
        const day = 9 * Math.max(0, moves - 2) + 0.2 * Math.max(0, state.leftOver - 300);
        return { ...state, moves, total: state.total + (plan.homes ? day : 0) };
      };

      let before = withDay();
      for (let step = 0; step < 60; step++) {
        const isMade = annealer.move(plan.cost + 400, 5, 0.3);
        if (isMade && random.fraction() < 0.8) {
          const after = withDay();
          const change = plan.cost - plan.kept.cost + penalties.ofEdits();
          expect(change).toBeCloseTo(after.total - before.total, 4);
          plan.commit();
          before = after;
          kept++;
        } else {
          plan.undo();
          expect(unpack(plan, tourOf(plan))).toEqual(before.routes);
        }

        const { figures, broken, overload, leftOver, moves } = before;
        const isLeftOver = ({ code }) =>
          plan.homes && ['not-served', 'wrong-quantity'].includes(code);
        expect(plan.cost).toBeCloseTo(costOf(figures), 6);
        expect(plan.kept).toMatchObject({ overload, leftOver, moves });
        expect(plan.isFeasible()).toBe(broken.every(isLeftOver));
        expect(broken.filter(({ code }) => /pin|allowed|trips/.test(code))).toEqual([]);
        if (plan.emptyTrucks + leftOver === 0)
          expect(archives.spread('loadSd')).toBe(figures.loadSd);
      }
    }),
    { seed: 3, numRuns: 60 },
  );
  expect(kept).toBeGreaterThan(1000);
});

test('an insertion is priced as the cheapest of all places on the truck, new trips included', () => {
  fc.assert(
    fc.property(
      fc.nat(),
      fc.integer({ min: 8, max: 20 }),
      fc.integer({ min: 1, max: 4 }),
      (seed, schools, trucks) => {
        const search = begin(3 * seed + 1, schools, trucks);
        const { plan, annealer, penalties, random } = search;
        const { insertion } = annealer;
        Object.assign(insertion, { imbalanceWeight: 1, reliefWeight: 1, dayCostWeight: 1 });
        penalties.idleTruck = 0;
        for (let step = 0; step < 5; step++) {
          const [link, truck] = [1 + random.below(plan.visitCount), random.below(trucks)];
          if (!plan.mayMake(truck, link)) continue;
          plan.remove(link);
          const { routes, total } = evaluate(search);
          const visit = { node: plan.nodeOf[link], quantity: plan.quantityOf[link] };
          const prices = routesWith(routes[truck], visit, plan.mostTrips).map(
            (route) => evaluate(search, routes.with(truck, route)).total - total,
          );
          insertion.begin(link, NO_BLINK, Infinity);
          insertion.tryTruck(truck);
          insertion.apply();
          expect(insertion.price).toBeCloseTo(evaluate(search).total - total, 4);
          // A place is passed over by its distance alone, though a detour may be quicker than the direct leg.
          if (!plan.times) expect(insertion.price).toBeCloseTo(Math.min(...prices), 4);
          plan.commit();
        }
      },
    ),
    { seed: 4, numRuns: 120 },
  );
});

test('a swap of two ends is priced in the overtime that it brings, where trucks share one depot', () => {
  let late = 0;
  for (let seed = 1; seed <= 20; seed++) {
    const random = new Random(seed);
    const base = randomInstance(seed, { schools: 16, trucks: 2 });
    const earliest = Float64Array.from(base.demands, (_, node) => node && random.below(400));
    const timing = {
      legMinutes: base.distances.map((km) => (seed % 2 ? 1.5 * km : km + random.below(9))),
      serviceMinutes: earliest.map((_, node) => node && 8),
      shiftMinutes: 450,
      windows: { earliest, latest: earliest.map((opens, node) => (node ? opens + 90 : 900)) },
    };
    const instance = { ...base, timing };
    const plan = new WorkingPlan(instance);
    const stops = schoolsOf(instance).sort((a, b) => earliest[a] - earliest[b]);
    const routes = [0, 1].map((truck) => stops.filter((_, at) => at % 2 === truck));
    routes.forEach((route, truck) => plan.insertTrip(route, truck, 0));
    const overtime = (all) =>
      sum(
        all.map(
          (route, truck) => excessOf(instance, truck, singleTrip(route, base.demands)).minutes,
        ),
      );
    const cuts = [1 + random.below(8), 1 + random.below(8)];
    const swapped = [0, 1].map((truck) => [
      ...routes[truck].slice(0, cuts[truck]),
      ...routes[1 - truck].slice(cuts[1 - truck]),
    ]);
    const added = overtime(swapped) - overtime(routes);
    expect(plan.times.addedBySwap(routes[0][cuts[0] - 1], routes[1][cuts[1] - 1])).toBeCloseTo(
      added,
      6,
    );
    if (added > 0) late++;
  }
  expect(late).toBeGreaterThan(5);
});
