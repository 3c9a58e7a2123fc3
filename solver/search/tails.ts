// Two trips that pass near each other swap their ends (2-opt*). Trucks are too full for that to fit
// often, so it is allowed to overload them a little, for a rebuild to mend.
import { excessLoad } from '../model/evaluator.ts';
import type { Random } from '../model/random.ts';
import { hasClock } from '../model/rules.ts';
import { NO_TRUCK } from './linked-trips.ts';
import type { Neighbours } from './neighbours.ts';
import type { Penalties } from './penalties.ts';
import type { WorkingPlan } from './working-plan.ts';

const NEIGHBOURS_TRIED = 10;
/** A rebuild can mend loads that are out by about this many schools' demand. */
const MENDABLE_VISITS = 2;
const MENDABLE_MINUTES = 10;

export class Tails {
  private readonly plan: WorkingPlan;
  private readonly neighbours: Neighbours;
  private readonly penalties: Penalties;
  private readonly random: Random;
  private readonly mendableUnits: number;
  /** Whether an end may be driven backwards. */
  private readonly mayTurn: boolean;

  constructor(plan: WorkingPlan, neighbours: Neighbours, penalties: Penalties, random: Random) {
    this.plan = plan;
    this.neighbours = neighbours;
    this.penalties = penalties;
    this.random = random;
    this.mendableUnits = (MENDABLE_VISITS * plan.baseLoad * plan.trucks) / plan.visitCount;
    this.mayTurn = neighbours.isSymmetric && !hasClock(plan.instance);
  }

  /** Joins the visit to a neighbour on another trip, if that looks to add at most `allowance`. */
  swap(visit: number, allowance: number): boolean {
    const { plan, random } = this;
    const { next, previous, tripOf, truckOf, tripRooms } = plan;
    const { nearest, perVisit } = this.neighbours;
    const tried = Math.min(NEIGHBOURS_TRIED, perVisit);
    const first = random.below(tried);
    for (let rank = first; rank < first + tried; rank++) {
      const other = nearest[visit * perVisit + (rank % tried)];
      if (truckOf[other] === NO_TRUCK || tripOf[other] === tripOf[visit]) continue;
      // Our end runs from beside the visit to the depot, and theirs from `other` to the depot.
      const ways = this.mayTurn ? random.below(4) : 0;
      const ourWay = ways & 1 ? previous : next;
      const theirWay = ways & 2 ? previous : next;
      const ours = ourWay[visit];
      const left = (ways & 2 ? next : previous)[other];
      const added =
        this.leg(visit, other) +
        this.leg(left, ours) -
        this.leg(visit, ours) -
        this.leg(left, other);
      if (added > allowance) continue;

      const units = this.loadOf(other, theirWay) - this.loadOf(ours, ourWay);
      const overload =
        excessLoad(units, tripRooms[tripOf[visit]]) + excessLoad(-units, tripRooms[tripOf[other]]);
      const uneven = excessLoad(Math.abs(units), this.mendableUnits);
      if (overload > this.mendableUnits) continue;
      if (added + 2 * this.penalties.imbalance * uneven * uneven > allowance) continue;
      if (plan.times && plan.times.addedBySwap(visit, left) > MENDABLE_MINUTES) continue;
      return this.handOver(visit, ourWay, other, theirWay);
    }
    return false;
  }

  private leg(from: number, to: number): number {
    const { distances, nodeOf, size, costsPerKm, truckOf } = this.plan;
    return costsPerKm[truckOf[from]] * distances[nodeOf[from] * size + nodeOf[to]];
  }

  private loadOf(first: number, way: Int32Array): number {
    const { quantityOf, visitCount } = this.plan;
    let load = 0;
    for (let link = first; link <= visitCount; link = way[link]) load += quantityOf[link];
    return load;
  }

  private endOf(first: number, way: Int32Array): number[] {
    const visits: number[] = [];
    for (let link = first; link <= this.plan.visitCount; link = way[link]) visits.push(link);
    return visits;
  }

  private handOver(
    visit: number,
    ourWay: Int32Array,
    other: number,
    theirWay: Int32Array,
  ): boolean {
    const { plan } = this;
    const { next, previous, tripOf, truckOf } = plan;
    const [ourTrip, theirTrip] = [tripOf[visit], tripOf[other]];
    const ours = this.endOf(ourWay[visit], ourWay);
    const theirs = this.endOf(other, theirWay);
    const mayGo = (visits: number[], trip: number): boolean =>
      visits.every((one) => plan.mayMake(truckOf[trip], one));
    if (plan.barred && !(mayGo(ours, theirTrip) && mayGo(theirs, ourTrip))) return false;
    const position = plan.positionOf(theirTrip);
    for (const one of ours) plan.remove(one);
    for (const one of theirs) plan.remove(one);
    for (const one of theirs) plan.insert(one, ourWay === next ? previous[ourTrip] : ourTrip, 0);
    for (const one of ours) {
      plan.insert(one, theirWay === next ? previous[theirTrip] : theirTrip, position);
    }
    return true;
  }
}
