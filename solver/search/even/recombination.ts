// Near the fair end, hardly a move keeps the loads even, and annealing all but freezes. So the open
// routes are chosen anew from a pool of routes that are even already (set partitioning).
import { Relaxation, TOLERANCE } from '../../exact/relaxation.ts';
import { sum } from '../../model/instance.ts';
import type { Random } from '../../model/random.ts';
import type { WorkingPlan } from '../working-plan.ts';
import { Cover } from './cover.ts';
import { regionOf, type Region } from './region.ts';
import { RoutePool } from './route-pool.ts';

/**
 * Each step varies the `routes` with the least extra that have not been varied. A variant is kept if
 * its extra is within a share of a route's cost or of the bound's gap, and among the `rivals` least.
 */
const GROWTH = {
  steps: 25,
  routes: 100,
  costShare: 0.12,
  gapShare: 0.5,
  rivals: 2500,
};
const PRICING = { passes: 50, entering: 60 };
/** Covers are sought within a share of the gap that grows, as the cheap ones are quick to find. */
const COVER = { mostRoutes: 20_000, mostWork: 2e7, firstGapShare: 0.25, growth: 1.15 };
/** How many of each take as long as one iteration of annealing. */
const PER_ITERATION = { poolWork: 90, routesPriced: 60, coverWork: 800 };

export class Recombination {
  private steps = 0;
  private priced = 0;
  /** By how much the present routes cost more than the relaxation. */
  private gap = NaN;
  private readonly plan: WorkingPlan;
  private readonly region: Region;
  private readonly pool: RoutePool;
  private readonly relaxation: Relaxation;
  private readonly trucks: number;
  private readonly presentCost: number;
  private cover: Cover | undefined;

  /** `mostSd` is that of the whole plan. `known` are routes of other good plans. */
  constructor(
    plan: WorkingPlan,
    mostSd: number,
    known: readonly (readonly number[])[],
    random: Random,
  ) {
    const region = regionOf(plan, mostSd);
    const pool = new RoutePool(region, random);
    const stopOf = new Map(plan.openVisits.map((visit, stop) => [visit, stop]));
    const within = (visits: readonly number[]): number[] =>
      visits.flatMap((visit) => stopOf.get(visit) ?? []);
    const present = plan.openTrucks.map((truck) => within(plan.routeOf(truck).flat()));
    this.plan = plan;
    this.region = region;
    this.pool = pool;
    this.trucks = present.length;

    // At first a stop is worth its share of its route's cost.
    const prices = new Float64Array(region.stops + 1);
    for (const route of present) {
      const cost = pool.add(route);
      const load = sum(route.map((stop) => region.quantities[stop])) || 1;
      for (const stop of route) prices[stop] = (cost * region.quantities[stop]) / load;
    }
    this.presentCost = sum(prices);
    const routeCost = this.presentCost / this.trucks;
    for (const route of [...present, ...known.map(within)]) {
      if (route.length === 0 || pool.routes.length > 2 * GROWTH.rivals) continue;
      pool.vary(route, prices, GROWTH.costShare * routeCost);
    }
    this.relaxation = new Relaxation(
      [...Array<number>(region.stops).fill(1), this.trucks],
      routeCost,
    );
    this.price();
  }

  /** Its work so far, in iterations of annealing. */
  get iterations(): number {
    const { poolWork, routesPriced, coverWork } = PER_ITERATION;
    const covering = (this.cover?.work ?? 0) / coverWork;
    return Math.ceil(this.pool.work / poolWork + this.priced / routesPriced + covering);
  }

  get isGrown(): boolean {
    return this.steps >= GROWTH.steps || this.pool.routes.every(({ isVaried }) => isVaried);
  }

  grow(): void {
    const { pool, relaxation, trucks } = this;
    const { routes } = pool;
    const wanted = Math.max(
      GROWTH.gapShare * this.gap,
      (GROWTH.costShare * this.presentCost) / trucks,
    );
    const mostExtra = Math.min(wanted, routes.at(GROWTH.rivals)?.extra ?? Infinity);
    const full = routes.length + GROWTH.rivals;
    for (const route of routes.filter(({ isVaried }) => !isVaried).slice(0, GROWTH.routes)) {
      if (routes.length > full) break;
      route.isVaried = true;
      pool.vary(
        route.rows.slice(0, -1),
        relaxation.prices,
        mostExtra + relaxation.usePrice / trucks,
      );
    }
    this.steps++;
    this.price();
  }

  /** Puts cheaper routes in place of the open ones, if the pool has any. */
  apply(): void {
    const { plan } = this;
    const { openVisits, openTrucks } = plan;
    const cover = new Cover(
      this.pool.routes.slice(0, COVER.mostRoutes),
      this.region.stops,
      this.trucks,
    );
    this.cover = cover;
    for (let share = COVER.firstGapShare; share < COVER.growth; share *= COVER.growth) {
      cover.search(Math.min(1, share) * this.gap - 10 * TOLERANCE, COVER.mostWork);
      if (cover.best || cover.work >= COVER.mostWork) break;
    }
    if (!cover.best) return;
    for (const visit of openVisits) plan.remove(visit);
    cover.best.forEach(({ rows }, at) => {
      plan.insertTrip(
        rows.slice(0, -1).map((stop) => openVisits[stop]),
        openTrucks[at],
        0,
      );
    });
    plan.commit();
  }

  /** Solves the relaxation over the pool, and sorts the pool by extra. */
  private price(): void {
    const { relaxation, trucks } = this;
    const { prices } = relaxation;
    const { routes } = this.pool;
    for (let pass = 0; ; pass++) {
      const { usePrice } = relaxation;
      for (const route of routes) {
        let extra = route.cost - usePrice * route.use;
        for (const row of route.rows) extra -= prices[row];
        route.extra = extra;
      }
      this.priced += routes.length;
      const entering = routes.filter(({ extra }) => extra < -10 * TOLERANCE);
      if (entering.length === 0 || pass === PRICING.passes) break;
      entering.sort((a, b) => a.extra - b.extra);
      this.priced += relaxation.improveWith(entering.slice(0, PRICING.entering));
    }
    routes.sort((a, b) => a.extra - b.extra);
    const lowest = Math.min(0, routes[0]?.extra ?? 0);
    for (const route of routes) route.extra -= lowest;
    const { stops } = this.region;
    const least =
      sum(prices.subarray(0, stops)) + trucks * (prices[stops] + lowest) + relaxation.usePrice;
    this.gap = this.presentCost - least;
  }
}
