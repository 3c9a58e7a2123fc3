// Edge assembly crossover. The legs that only one of two plans has fall into cycles, whose legs
// belong to the two plans in turn. Swapping the legs of any set of cycles leaves every visit with two
// legs, so the result is routes again, and at worst a few loops that pass no depot.
import { excessLoad } from '../model/evaluator.ts';
import type { Random } from '../model/random.ts';
import type { Penalties } from './penalties.ts';
import type { Member, Parents } from './population.ts';
import type { WorkingPlan } from './working-plan.ts';

/** Annealing mends a child's loads for about this share of their penalties. */
const MENDING = 0.3;
const DEPOT = 0;
const NO_LEG = -1;

/** Per link, the other ends of the legs that `one` has and `other` has not. */
function legsOnlyIn(one: Member, other: Member): number[][] {
  const legs: number[][] = [[]];
  for (let visit = 1; visit < one.before.length; visit++) {
    const ends = [one.before[visit], one.after[visit]];
    for (const end of [other.before[visit], other.after[visit]]) {
      if (ends.includes(end)) ends.splice(ends.indexOf(end), 1);
    }
    legs.push(ends);
    for (const end of ends) if (end === DEPOT) legs[DEPOT].push(visit);
  }
  return legs;
}

/** Each cycle is its links in order, with the first again at the end. Its first leg is the base's. */
function cyclesOf(base: Member, donor: Member, random: Random): number[][] {
  const sides = [legsOnlyIn(base, donor), legsOnlyIn(donor, base)];
  // A plan with fewer routes gets legs from the depot to itself.
  const most = Math.max(sides[0][DEPOT].length, sides[1][DEPOT].length);
  for (const side of sides) while (side[DEPOT].length < most) side[DEPOT].push(DEPOT);

  const cycles: number[][] = [];
  for (let start = base.before.length - 1; start > 0; start--) {
    const path = [start];
    while (path.length > 1 || sides[0][start].length > 0) {
      const legs = sides[(path.length - 1) % 2];
      const from = path[path.length - 1];
      const [to] = legs[from].splice(random.below(legs[from].length), 1);
      legs[to].splice(legs[to].indexOf(from), 1);
      let first = path.push(to) - 3;
      while (first >= 0 && path[first] !== to) first -= 2;
      if (first < 0) continue;
      const cycle = [to, ...path.splice(first + 1)];
      cycles.push(first % 2 === 0 ? cycle : cycle.reverse());
    }
  }
  return cycles;
}

interface Cycle {
  readonly links: readonly number[];
  isSwapped: boolean;
}

/** For equal trucks that make one trip each, where a route may be driven either way. */
export class EdgeAssembly {
  /** At `2 * visit` and the place after it: the other ends of the visit's two legs. */
  private readonly ends: Int32Array;
  private readonly isOnRoute: Uint8Array;
  /** What the swapped cycles add. */
  private distance = NaN;
  private readonly plan: WorkingPlan;
  private readonly penalties: Penalties;
  private readonly random: Random;

  constructor(plan: WorkingPlan, penalties: Penalties, random: Random) {
    this.plan = plan;
    this.penalties = penalties;
    this.random = random;
    this.ends = new Int32Array(2 * (plan.visitCount + 1));
    this.isOnRoute = new Uint8Array(plan.visitCount + 1);
  }

  /**
   * Makes the child the working plan, with the visits of its loops on no truck, and answers where it
   * needs mending. Undefined if the parents are too alike to have a child.
   */
  cross([base, donor]: Parents): number[] | undefined {
    const { plan, random, ends } = this;
    const cycles = cyclesOf(base, donor, random);
    if (cycles.length < 2) return undefined;
    for (let visit = 1; visit <= plan.visitCount; visit++) {
      ends[2 * visit] = base.before[visit];
      ends[2 * visit + 1] = base.after[visit];
    }
    // One cycle is swapped and one is not, so that the child is neither parent. They are mostly long
    // ones, as a short one seldom does more than reorder a route. The rest go as pays best.
    const [forced, , ...free] = cycles
      .map((links) => ({ links, key: Math.log(random.fraction()) / (links.length - 2) ** 2 }))
      .sort((a, b) => b.key - a.key)
      .map(({ links }): Cycle => ({ links, isSwapped: false }));
    this.distance = 0;
    this.swap(forced);
    let price = this.price();
    for (let before = Infinity; price < before;) {
      before = price;
      for (const one of free) {
        this.swap(one);
        const tried = this.price();
        if (tried < price - 1e-7) price = tried;
        else this.swap(one);
      }
    }

    const routes: number[][] = [];
    this.price(routes);
    const links = Array.from({ length: plan.trucks }, (_, truck) =>
      truck < routes.length ? [...routes[truck], 0, 0] : [0],
    );
    plan.load({ links: Uint16Array.from(links.flat()) });
    const overloaded = plan.openVisits.filter((visit) => plan.tripRooms[plan.tripOf[visit]] < 0);
    return [...forced.links.filter((link) => link !== DEPOT), ...overloaded];
  }

  private swap(cycle: Cycle): void {
    const { links } = cycle;
    const dropped = cycle.isSwapped ? 1 : 0;
    for (let at = dropped; at < links.length - 1; at += 2) {
      this.setEnd(links[at], links[at + 1], NO_LEG);
      this.setEnd(links[at + 1], links[at], NO_LEG);
      this.distance -= this.leg(links[at], links[at + 1]);
    }
    for (let at = 1 - dropped; at < links.length - 1; at += 2) {
      this.setEnd(links[at], NO_LEG, links[at + 1]);
      this.setEnd(links[at + 1], NO_LEG, links[at]);
      this.distance += this.leg(links[at], links[at + 1]);
    }
    cycle.isSwapped = !cycle.isSwapped;
  }

  private leg(from: number, to: number): number {
    const { distances, size, nodeOf } = this.plan;
    const depot = nodeOf[this.plan.tripAt(0, 0)];
    return distances[(from === DEPOT ? depot : from) * size + (to === DEPOT ? depot : to)];
  }

  private setEnd(link: number, old: number, end: number): void {
    if (link !== DEPOT) this.ends[2 * link + (this.ends[2 * link] === old ? 0 : 1)] = end;
  }

  /** Roughly what the legs would cost once mended. A visit on a loop counts as overload. Fills `routes`. */
  private price(routes?: number[][]): number {
    const { ends, isOnRoute, plan, penalties } = this;
    const { quantityOf, visitCount } = plan;
    isOnRoute.fill(0);
    let overload = 0;
    let price = 0;
    for (let first = 1; first <= visitCount; first++) {
      if (isOnRoute[first] === 1 || (ends[2 * first] !== DEPOT && ends[2 * first + 1] !== DEPOT))
        continue;
      routes?.push([]);
      let load = 0;
      for (let from = DEPOT, visit = first; visit !== DEPOT;) {
        isOnRoute[visit] = 1;
        load += quantityOf[visit];
        routes?.[routes.length - 1].push(visit);
        const next = ends[2 * visit] + ends[2 * visit + 1] - from;
        from = visit;
        visit = next;
      }
      overload += excessLoad(load, plan.capacities[0]);
      price += penalties.ofCrewLoad(0, load);
    }
    for (let visit = 1; visit <= visitCount; visit++)
      if (isOnRoute[visit] === 0) overload += quantityOf[visit];
    return plan.costsPerKm[0] * this.distance + MENDING * (price + overload * penalties.overload);
  }
}
