// One worker's search for a front: it works towards one aim at a time, and archives every good plan
// that it passes.
import { DISTANCE_TOLERANCE } from '../front/dominance.ts';
import type { Instance } from '../model/instance.ts';
import type { Itinerary } from '../model/plan.ts';
import type { Random } from '../model/random.ts';
import { hasClock } from '../model/rules.ts';
import { Annealer, BATCH } from './annealer.ts';
import { Archives, type Archived } from './archives.ts';
import { Breeder } from './breeder.ts';
import { loosened, NO_LIMIT, type FairnessLimit } from './ladder.ts';
import { PenaltyTuner } from './penalty-tuner.ts';
import type { Parents } from './population.ts';
import { chooseRegion } from './region.ts';
import { heatAt, type Heat } from './heat.ts';
import { Recombination } from './even/recombination.ts';
import { MOST_STOPS } from './even/region.ts';
import { NO_TRUCK } from './linked-trips.ts';
import { pack, routesOf, tourOf } from './tour.ts';
import { WorkingPlan } from './working-plan.ts';

/** Exchanges pay most once loads must agree to within this share of a school's mean demand. */
const FINE_LEEWAY = 1 / 8;
/** The share of moves that are exchanges: as a rule, from then on, and while evening out. */
const EXCHANGES = { usual: 0.06, fine: 0.3, evening: 0.7 };
/** A child is annealed for this many iterations, and more for each visit of its seam. */
const CHILD = { iterations: 128, perVisit: 20 };
/** While a child breaks a rule or the limit, each further batch raises the penalties by this. */
const MENDING_STEP = 1.5;
/** A recombination starts from routes of the fairest plans. */
const KNOWN = { plans: 40, routes: 100 };

export class FrontSearch {
  readonly plan: WorkingPlan;
  readonly archives: Archives;
  readonly annealer: Annealer;
  readonly tuner: PenaltyTuner;
  /** The cheapest plan within the aim since the search last turned to one, or began a child. */
  best: Archived | undefined;
  private readonly breeder: Breeder;
  private readonly random: Random;
  private limit = NO_LIMIT;
  private dayMinutes = Infinity;
  private leastOverload = Infinity;

  /** Builds a first plan: the visits with the least choice of trucks first, then the farthest. */
  constructor(instance: Instance, ignoresFairness: boolean, random: Random) {
    const plan = new WorkingPlan(instance, undefined, !ignoresFairness);
    this.plan = plan;
    this.archives = new Archives(plan, ignoresFairness);
    this.random = random;
    this.annealer = new Annealer(plan, random, () => this.notice());
    this.breeder = new Breeder(this.annealer, random);
    this.tuner = new PenaltyTuner(this.annealer);

    const { depotLegs } = this.annealer.neighbours;
    const choices = depotLegs.map((_, visit) =>
      plan.barred ? plan.openTrucks.filter((truck) => plan.mayMake(truck, visit)).length : 0,
    );
    this.annealer.recreate.complete(
      plan.openVisits.toSorted((a, b) => choices[a] - choices[b] || depotLegs[b] - depotLegs[a]),
    );
    this.notice();
    this.tuner.measureLegs();
    this.tuner.resetRules();
  }

  /** Archives a plan that was found before. */
  recall(itineraries: readonly Itinerary[]): void {
    const present = tourOf(this.plan);
    this.plan.load(pack(this.plan, itineraries));
    this.archives.consider();
    if (!this.plan.isFeasible()) this.plan.load(present);
  }

  /** Whether a plan within the limit is known. */
  hasMet(limit: FairnessLimit): boolean {
    return this.archives.cheapestWithin(limit) !== undefined;
  }

  /** Under windows, annealing finds a first feasible plan by itself, and a shorter one than pressing does. */
  needsEvening(limit: FairnessLimit): boolean {
    const isFirstTry = this.annealer.iterations === 0 && hasClock(this.plan.instance);
    return !this.hasMet(limit) && !(isFirstTry && limit === NO_LIMIT);
  }

  /** Aims at a limit and a longest day. Starts from the best plan known for that day and the limit `from`. */
  turnTo(limit: FairnessLimit, from = limit, dayMinutes = Infinity): void {
    const { plan, tuner } = this;
    plan.times?.aimAt(dayMinutes);
    plan.load(this.archives.bestFor(from, dayMinutes)?.tour ?? tourOf(plan));
    this.limit = limit;
    this.dayMinutes = dayMinutes;
    this.best = undefined;
    tuner.measureLegs();
    if (dayMinutes < Infinity) tuner.resetOvertime();
    // Where a band of loads lies best is not known, so each round tries another place.
    tuner.aimAt(limit, 0.15 + 0.7 * this.random.fraction());
  }

  /** Undefined if the open routes are too many. The limit is the one within reach. */
  recombination(): Recombination | undefined {
    const { plan, archives, random } = this;
    if (plan.openVisits.length > MOST_STOPS || !plan.isFeasible()) return undefined;
    const fairest = archives.loadSd.items.slice(-KNOWN.plans).reverse();
    const routes = fairest.flatMap(({ tour }) => routesOf(plan, tour).flat());
    const distinct = new Map(routes.map((route) => [route.toSorted().join(), route]));
    const known = [...distinct.values()].filter((route) =>
      route.some((visit) => plan.truckOf[visit] !== NO_TRUCK),
    );
    return new Recombination(plan, this.limit.most, known.slice(0, KNOWN.routes), random);
  }

  /** Goes back to the best plan of this aim, and narrows the search to a few of its routes. */
  returnToBest(): void {
    if (!this.best) return;
    this.plan.load(this.best.tour);
    this.focus();
  }

  /** Narrows the search to a few routes. */
  focus(): void {
    if (!this.archives.cheapestWithin(this.limit, this.dayMinutes)) return;
    this.plan.open(chooseRegion(this.plan, this.annealer.neighbours, this.random));
  }

  /** One batch of moves. `heat` is the temperature in typical legs. */
  anneal(heat: number): void {
    const { tuner, limit } = this;
    const isFine = limit.leeway < FINE_LEEWAY * tuner.meanDemand;
    const usual = hasClock(this.plan.instance) ? 0 : EXCHANGES.usual;
    this.annealer.run(heat * tuner.legCost, isFine ? EXCHANGES.fine : usual);
    tuner.follow(this.isTooUneven());
  }

  /** A short anneal of so many batches. */
  cool(heat: Heat, batches: number): void {
    for (let batch = 0; batch < batches; batch++) this.anneal(heatAt(heat, batch / batches));
  }

  /** Crosses two plans, and anneals the child along its seam. Undefined if it could not be mended. */
  breed(parents: Parents, heat: Heat): Archived | undefined {
    const { ruin } = this.annealer;
    this.best = undefined;
    ruin.centres = this.breeder.cross(parents);
    this.notice();
    const batches = Math.ceil((CHILD.iterations + CHILD.perVisit * ruin.centres.length) / BATCH);
    this.cool(heat, batches);
    for (let batch = 1; batch <= Math.min(batches, 12) && !this.best; batch++) {
      this.tuner.press(MENDING_STEP ** batch, () => this.anneal(heat.to));
    }
    ruin.centres = [];
    return this.best;
  }

  /** One batch that is after even, feasible loads. The more `heat`, the less distance counts. */
  evenOut(heat: number): void {
    const { tuner, plan } = this;
    const temperature = heat * tuner.legCost;
    this.leastOverload = Math.min(this.leastOverload, plan.kept.overload);
    const { leeway } = this.withinReach();
    tuner.pressOnLoads(temperature, Math.max(leeway ** 2, 0.1), this.leastOverload);
    const isLateOnly = plan.kept.lateTrucks > 0 && plan.kept.overload === 0;
    this.annealer.run(temperature, isLateOnly ? 0 : EXCHANGES.evening);
  }

  /** Turns to the limit, as far as evening out has reached it. */
  endEvening(): void {
    this.tuner.resetRules();
    this.turnTo(this.withinReach());
  }

  private isTooUneven(): boolean {
    const { measure, most } = this.limit;
    return most < Infinity && this.archives.spread(measure) > most;
  }

  private notice(): void {
    const { plan, archives, best } = this;
    archives.consider();
    if (best !== undefined && plan.cost > best.cost - DISTANCE_TOLERANCE) return;
    if (plan.isFeasible() && plan.kept.overtimeTrucks === 0 && !this.isTooUneven()) {
      this.best = archives.current();
    }
  }

  /** The limit, loosened as far as needed for a known plan to meet it. */
  private withinReach(): FairnessLimit {
    const { limit } = this;
    const reached = this.archives[limit.measure].items.at(-1)?.[limit.measure];
    return reached === undefined ? NO_LIMIT : loosened(this.plan.instance, limit, reached);
  }
}
