// Simulated annealing over a working plan: it draws a move, and keeps it or takes it back.
import type { Random } from '../model/random.ts';
import { Exchange } from './exchange.ts';
import { Insertion } from './insertion.ts';
import { NO_TRUCK } from './linked-trips.ts';
import { findNeighbours, type Neighbours } from './neighbours.ts';
import { Penalties } from './penalties.ts';
import { Recreate } from './recreate.ts';
import { Reshare } from './reshare.ts';
import { Ruin } from './ruin.ts';
import { Tails } from './tails.ts';
import { drawTruck, moveTrip, swapRoutes } from './whole-trips.ts';
import type { WorkingPlan } from './working-plan.ts';

/** The share of the rebuilds that first try to swap the ends of two trips. */
const TAIL_SWAPS = 0.6;
/** Iterations between two looks at the clock, the temperature and the penalties. */
export const BATCH = 64;
/** The share of the iterations for each move that only some rules call for. */
const SHARES = { routeSwaps: 0.06, tripMoves: 0.06, reshares: 0.1 };

export class Annealer {
  readonly plan: WorkingPlan;
  readonly penalties: Penalties;
  readonly neighbours: Neighbours;
  readonly insertion: Insertion;
  readonly ruin: Ruin;
  readonly recreate: Recreate;
  readonly exchange: Exchange;
  iterations = 0;
  private readonly reshare: Reshare;
  /** Not in a re-plan, where it would move too many schools. */
  private readonly tails: Tails | undefined;
  private readonly random: Random;
  private readonly onKeep: () => void;
  /** A draw below each of these makes that move or an earlier one. */
  private readonly routeSwapsUpTo: number;
  private readonly tripMovesUpTo: number;
  private readonly resharesUpTo: number;

  /** `onKeep` is called after each move that is kept. */
  constructor(plan: WorkingPlan, random: Random, onKeep: () => void) {
    const penalties = new Penalties(plan);
    const neighbours = findNeighbours(plan);
    this.plan = plan;
    this.penalties = penalties;
    this.neighbours = neighbours;
    this.random = random;
    this.onKeep = onKeep;
    this.insertion = new Insertion(plan, penalties, neighbours.isSymmetric);
    this.ruin = new Ruin(plan, neighbours, random);
    this.recreate = new Recreate(plan, neighbours, penalties, this.insertion, random);
    this.exchange = new Exchange(plan, neighbours, penalties, this.insertion, random);
    this.reshare = new Reshare(plan, penalties, random);
    this.tails = plan.homes ? undefined : new Tails(plan, neighbours, penalties, random);
    this.routeSwapsUpTo = plan.truckTypes.length > 1 ? SHARES.routeSwaps : 0;
    this.tripMovesUpTo = this.routeSwapsUpTo + (plan.mostTrips > 1 ? SHARES.tripMoves : 0);
    this.resharesUpTo = this.tripMovesUpTo + (plan.splitOrders.length > 0 ? SHARES.reshares : 0);
  }

  /** One batch of the usual moves. `exchanges` is the share of them that are exchanges. */
  run(temperature: number, exchanges: number): void {
    for (let i = 0; i < BATCH; i++) {
      const limit = this.drawLimit(temperature);
      this.settle(this.move(limit, temperature, exchanges), limit);
    }
  }

  /** The most that cost and penalties may come to. Drawing it first lets a move give up early. */
  drawLimit(temperature: number): number {
    return this.plan.cost - temperature * Math.log(1 - this.random.fraction());
  }

  /** Edits the plan. False if the move gave up. */
  move(limit: number, temperature: number, exchanges: number): boolean {
    const { plan, random, ruin, tails } = this;
    const draw = random.fraction();
    if (draw < this.tripMovesUpTo) return this.handOver(draw < this.routeSwapsUpTo, limit);
    if (draw < this.resharesUpTo) return this.shareAnew(limit);
    if (draw >= 1 - exchanges) return this.exchange.apply(this.anyVisit(), limit, temperature);
    const centre = ruin.nextCentre();
    const isSwapped =
      tails && random.fraction() < TAIL_SWAPS && tails.swap(centre, limit - plan.cost);
    return (isSwapped && this.isWithin(limit)) || this.rebuildAround(centre, limit);
  }

  /** Ends an iteration: keeps the edits if they were made whole and are within the limit. */
  settle(isMade: boolean, limit: number): void {
    const { plan } = this;
    this.iterations++;
    if (!isMade || !this.isWithin(limit)) return plan.undo();
    plan.commit();
    this.onKeep();
  }

  private isWithin(limit: number): boolean {
    return this.plan.cost + this.penalties.ofEdits() <= limit;
  }

  private anyVisit(): number {
    const { openVisits } = this.plan;
    return openVisits[this.random.below(openVisits.length)];
  }

  private rebuildAround(centre: number, limit: number): boolean {
    const { ruin } = this;
    ruin.begin();
    ruin.takeStrings(centre);
    if (this.plan.homes) ruin.take(centre);
    return this.recreate.apply(ruin.removed, ruin.count, limit);
  }

  /** A route or a trip changes truck. If that is too dear by itself, a rebuild may fit it in. */
  private handOver(isWholeRoute: boolean, limit: number): boolean {
    const { plan, random } = this;
    const visit = this.anyVisit();
    const taker = drawTruck(plan, random);
    if (taker === NO_TRUCK || plan.truckOf[visit] === NO_TRUCK) return false;
    const isMade = isWholeRoute
      ? swapRoutes(plan, plan.truckOf[visit], taker)
      : moveTrip(plan, plan.tripOf[visit], taker, random);
    if (!isMade) return false;
    return this.isWithin(limit) || this.rebuildAround(visit, limit);
  }

  private shareAnew(limit: number): boolean {
    const { reshare } = this;
    if (!reshare.draw()) return false;
    if (this.random.below(4) > 0) {
      reshare.atRandom();
      if (!this.rebuildAround(reshare.giver, limit)) return false;
    }
    reshare.settle();
    return true;
  }
}
