// How penalties follow the search: each rises while its rule is broken and sinks while it is kept.
import { sum } from '../model/instance.ts';
import { hasClock } from '../model/rules.ts';
import type { Annealer } from './annealer.ts';
import { loadPerPoint, type FairnessLimit } from './ladder.ts';
import type { Penalties } from './penalties.ts';
import type { WorkingPlan } from './working-plan.ts';

/** The factors on a penalty per batch. Their ratio sets the share of the time that the rule holds. */
const RULE_STEPS = { broken: 1.01, kept: 0.99 };
/** Under windows the way to a better plan leads through late ones, so lateness starts and stays cheaper. */
const WINDOWS = { steps: { broken: 1.03, kept: 0.96 }, legs: 1 };
/** What a typical breach of a rule costs at first, in typical legs. */
const BREACH_LEGS = 20;
const FAIRNESS_STEPS = { broken: 1.02, kept: 0.96 };
const TYPICAL_MINUTES = 10;
/** What a truck costs where they are spared, in typical legs. */
const TRUCK_LEGS = 30;

export class PenaltyTuner {
  readonly meanDemand: number;
  /** The cost of a typical leg. Temperatures and penalties are multiples of it. */
  legCost: number;
  private readonly meanLoad: number;
  private readonly hasClock: boolean;
  private readonly plan: WorkingPlan;
  private readonly penalties: Penalties;

  /** Starts with penalties so high that a first plan breaks a rule only where it must. */
  constructor({ plan, penalties, neighbours }: Annealer) {
    const { visitCount, trucks, costsPerKm, costsPerDay } = plan;
    const total = sum(plan.instance.demands);
    this.plan = plan;
    this.penalties = penalties;
    this.hasClock = hasClock(plan.instance);
    this.meanLoad = total / trucks;
    this.meanDemand = total / visitCount || 1;
    const meanLeg = sum(neighbours.depotLegs.subarray(1)) / visitCount;
    this.legCost = (meanLeg * sum(costsPerKm)) / trucks || 1;
    penalties.overload = penalties.overtime = 1000 * (this.legCost + Math.max(...costsPerDay));
    penalties.idleTruck = 1e6 * penalties.overload;
    penalties.imbalance = 0;
  }

  /** Takes the scale from the plan's legs between schools. */
  measureLegs(): void {
    const { legAfter, next, visitCount, truckOf, costsPerKm } = this.plan;
    let total = 0;
    let legs = 0;
    for (let visit = 1; visit <= visitCount; visit++) {
      if (next[visit] > visitCount || truckOf[visit] < 0) continue;
      total += costsPerKm[truckOf[visit]] * legAfter[visit];
      legs++;
    }
    if (total > 0) this.legCost = total / legs;
  }

  resetRules(): void {
    this.penalties.overload = (BREACH_LEGS * this.legCost) / this.meanDemand;
    this.resetOvertime();
  }

  resetOvertime(): void {
    const legs = this.hasClock ? WINDOWS.legs : BREACH_LEGS;
    this.penalties.overtime = (legs * this.legCost) / TYPICAL_MINUTES;
  }

  spareTrucks(spares: boolean): void {
    this.penalties.usedTruck = spares ? TRUCK_LEGS * this.legCost : 0;
  }

  /** `offset` is that of `Penalties.setBand`. With no limit, imbalance is free. */
  aimAt({ measure, most, leeway }: FairnessLimit, offset: number): void {
    const { penalties, legCost, meanDemand } = this;
    penalties.setBand(measure === 'loadGap' ? most * loadPerPoint(this.plan.instance) : 0, offset);
    // A guess at where the penalty settles, from which `follow` has not far to go.
    penalties.imbalance = (3 * legCost) / (leeway + 0.5) ** 1.2 / meanDemand ** 0.8;
  }

  follow(isTooUneven: boolean): void {
    const { penalties, meanDemand, meanLoad } = this;
    const { overload, overtimeTrucks } = this.plan.kept;
    const steps = this.hasClock ? WINDOWS.steps : RULE_STEPS;
    penalties.overload = this.step(penalties.overload, overload > 0, steps, meanDemand);
    penalties.overtime = this.step(penalties.overtime, overtimeTrucks > 0, steps, TYPICAL_MINUTES);
    if (penalties.imbalance === 0) return;
    penalties.imbalance = this.step(
      penalties.imbalance,
      isTooUneven,
      FAIRNESS_STEPS,
      meanLoad ** 2,
    );
  }

  /** Runs `mend` under penalties that are `times` as high. */
  press(times: number, mend: () => void): void {
    const { penalties } = this;
    const { overload, overtime, imbalance } = penalties;
    penalties.overload *= times;
    penalties.overtime *= times;
    penalties.imbalance *= times;
    mend();
    Object.assign(penalties, { overload, overtime, imbalance });
  }

  /** Sets penalties at which the search just gets out of local optima of the loads alone. */
  pressOnLoads(temperature: number, leastVariance: number, leastOverload: number): void {
    const { penalties } = this;
    penalties.imbalance = temperature / (0.6 * leastVariance);
    penalties.overload = (3 * temperature) / Math.max(1, leastOverload / 2);
    penalties.overtime = 3 * temperature;
  }

  /** `typical` is a usual amount of what is penalised. It sets how low the penalty may sink. */
  private step(
    penalty: number,
    isBroken: boolean,
    steps: typeof RULE_STEPS,
    typical: number,
  ): number {
    const moved = penalty * (isBroken ? steps.broken : steps.kept);
    return Math.min(Math.max(moved, (1e-3 * this.legCost) / typical), 1e4 * this.legCost);
  }
}
