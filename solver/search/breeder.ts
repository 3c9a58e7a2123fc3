// Makes a child of two plans the working plan, by whichever crossover suits the rules.
import type { Random } from '../model/random.ts';
import { hasClock } from '../model/rules.ts';
import type { Annealer } from './annealer.ts';
import { EdgeAssembly } from './edge-assembly.ts';
import { NO_TRUCK } from './linked-trips.ts';
import type { Parents } from './population.ts';
import { transplantRoutes } from './transplant.ts';

/** Where both suit, the share of the children that come from edge assembly. */
const EDGE_ASSEMBLY = 0.7;

export class Breeder {
  private readonly annealer: Annealer;
  private readonly random: Random;
  private readonly edges: EdgeAssembly | undefined;

  constructor(annealer: Annealer, random: Random) {
    const { plan, penalties, neighbours } = annealer;
    const isOneTripEach = plan.mostTrips === 1 && plan.splitOrders.length === 0;
    const mayTurn = neighbours.isSymmetric && !hasClock(plan.instance);
    this.annealer = annealer;
    this.random = random;
    this.edges =
      isOneTripEach && mayTurn && plan.truckTypes.length === 1
        ? new EdgeAssembly(plan, penalties, random)
        : undefined;
  }

  /** The child has every visit, but may break rules. Answers its seam: where it most needs mending. */
  cross(parents: Parents): number[] {
    const { edges, random } = this;
    const { plan, neighbours, recreate } = this.annealer;
    const seam =
      (edges && random.fraction() < EDGE_ASSEMBLY && edges.cross(parents)) ||
      transplantRoutes(plan, parents, neighbours, random);
    const loose = plan.openVisits.filter((visit) => plan.truckOf[visit] === NO_TRUCK);
    random.shuffle(loose);
    recreate.complete(loose);
    return [...new Set([...loose, ...seam])];
  }
}
