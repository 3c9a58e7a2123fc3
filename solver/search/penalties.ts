// What broken rules and uneven loads add to a plan's cost during a search.
import { excessLoad } from '../model/evaluator.ts';
import { sum } from '../model/instance.ts';
import type { WorkingPlan } from './working-plan.ts';

export class Penalties {
  /** Per unit above a trip's capacity, and per minute of overtime. */
  overload = NaN;
  overtime = NaN;
  /** Per truck that must leave and stays at the depot. */
  idleTruck = NaN;
  /** Per truck that leaves, in a round that looks for a plan with fewer. */
  usedTruck = 0;
  /** Per squared unit by which a crew's load lies outside its band. */
  imbalance = NaN;
  /** In a re-plan: per move beyond `freeMoves`, and per unit left over beyond `freeLeftOver`. */
  move = 0;
  freeMoves = 0;
  leftOver = 0;
  freeLeftOver = 0;
  /** Per truck, its load in a perfectly fair plan, and the ends of its band. */
  readonly evenLoads: Float64Array;
  readonly lowLoads: Float64Array;
  readonly highLoads: Float64Array;
  private readonly plan: WorkingPlan;

  constructor(plan: WorkingPlan) {
    this.plan = plan;
    this.evenLoads = new Float64Array(plan.trucks);
    this.lowLoads = new Float64Array(plan.trucks);
    this.highLoads = new Float64Array(plan.trucks);
    this.shareOut(sum(plan.instance.demands), plan.openTrucks);
  }

  /** Sets the even loads, for `units` on these trucks. Any other truck may as well stay empty. */
  shareOut(units: number, trucks: readonly number[]): void {
    const { capacities, fairness } = this.plan.instance;
    const weightOf = (truck: number): number => (fairness === 'share' ? capacities[truck] : 1);
    const total = sum(trucks.map(weightOf));
    capacities.forEach((_, truck) => (this.evenLoads[truck] = (units * weightOf(truck)) / total));
    this.highLoads.set(this.evenLoads);
    this.lowLoads.fill(0);
    for (const truck of trucks) this.lowLoads[truck] = this.evenLoads[truck];
  }

  /** `offset`, from 0 to 1, is how much of the band lies below the even load. */
  setBand(width: number, offset: number): void {
    this.evenLoads.forEach((even, truck) => {
      this.lowLoads[truck] = even - width * offset;
      this.highLoads[truck] = even + width * (1 - offset);
    });
  }

  /** Of a trip's load, once it has taken on `units` more. */
  ofTripLoad(trip: number, units: number): number {
    return excessLoad(units, this.plan.tripRooms[trip]) * this.overload;
  }

  /** The squared units above the truck's band, and below it. */
  squaresAbove(truck: number, load: number): number {
    const above = excessLoad(load, this.highLoads[truck]);
    return above * above;
  }

  squaresBelow(truck: number, load: number): number {
    const below = excessLoad(this.lowLoads[truck], load);
    return below * below;
  }

  ofCrewLoad(truck: number, load: number): number {
    return (this.squaresAbove(truck, load) + this.squaresBelow(truck, load)) * this.imbalance;
  }

  ofMoves(moves: number): number {
    return Math.max(0, moves - this.freeMoves) * this.move;
  }

  ofLeftOver(units: number): number {
    return Math.max(0, units - this.freeLeftOver) * this.leftOver;
  }

  /** The least that `ofEdits` can come to once more visits are put on trucks. */
  leastOfEdits(): number {
    const { plan } = this;
    const { kept, touched } = plan;
    let change =
      (kept.emptyTrucks - plan.emptyTrucks) * this.usedTruck - kept.idleTrucks * this.idleTruck;
    for (let i = 0; i < plan.touchedCount; i++) {
      const truck = touched[i];
      change +=
        (plan.overloadOf(truck) - kept.overloads[truck]) * this.overload -
        kept.overtimes[truck] * this.overtime +
        this.squaresAbove(truck, plan.crewLoads[truck]) * this.imbalance -
        this.ofCrewLoad(truck, kept.crewLoads[truck]);
    }
    if (plan.homes === undefined) return change;
    return (
      change + this.ofMoves(plan.moves) - this.ofMoves(kept.moves) - this.ofLeftOver(kept.leftOver)
    );
  }

  /** How the edits since the last commit change the penalties. */
  ofEdits(): number {
    const { plan } = this;
    const { touched, times } = plan;
    let change = this.leastOfEdits() + plan.idleTrucks * this.idleTruck;
    for (let i = 0; i < plan.touchedCount; i++) {
      const truck = touched[i];
      change += this.squaresBelow(truck, plan.crewLoads[truck]) * this.imbalance;
      if (times !== undefined) change += times.overtimeOf(truck) * this.overtime;
    }
    return plan.homes === undefined ? change : change + this.ofLeftOver(plan.leftOver());
  }
}
