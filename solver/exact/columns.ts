// Every route that a type of truck could drive on a small list. A column is one such route: its type
// in the high bits, and its set of schools in the low ones, where bit i is node i + 1.
import { costPerDay, costPerKm } from '../model/evaluator.ts';
import { schoolCount, type Instance } from '../model/instance.ts';
import type { Itinerary } from '../model/plan.ts';
import { truckTypesOf } from '../model/rules.ts';
import { bestRoutesOf, type BestRoutes } from './best-routes.ts';
import { lowestBit } from './route-order.ts';

/** Per set, the sum of its schools' values. */
export function sumsBySet(values: ArrayLike<number>, into: Float64Array): Float64Array {
  for (let set = 1; set < into.length; set++) {
    into[set] = into[set & (set - 1)] + values[lowestBit(set)];
  }
  return into;
}

export class Columns {
  readonly schools: number;
  /** The set of all the schools, and so the mask that takes a column's set. */
  readonly everyone: number;
  /** Per type, its trucks. */
  readonly types: readonly (readonly number[])[];
  /** Per set. */
  readonly loads: Float64Array;
  /** Per column. Infinity where the type cannot serve the set. */
  readonly costs: Float64Array;
  private readonly itineraries: BestRoutes['itineraryOf'][];

  constructor(instance: Instance) {
    const schools = schoolCount(instance);
    this.schools = schools;
    this.everyone = (1 << schools) - 1;
    this.types = truckTypesOf(instance);
    this.loads = sumsBySet(instance.demands.subarray(1), new Float64Array(1 << schools));
    this.costs = new Float64Array(this.types.length << schools);
    this.itineraries = this.types.map(([truck], type) => {
      const { distanceOf, itineraryOf } = bestRoutesOf(instance, truck, this.loads);
      const [perDay, perKm] = [costPerDay(instance, truck), costPerKm(instance, truck)];
      for (let set = 0; set <= this.everyone; set++) {
        const km = distanceOf(set);
        this.costs[(type << schools) | set] = km < Infinity ? perDay + perKm * km : km;
      }
      return itineraryOf;
    });
  }

  /** Those that keep the rules. */
  possible(): Int32Array {
    const all = new Int32Array(this.costs.length);
    let count = 0;
    for (let column = 0; column < all.length; column++) {
      if (this.costs[column] < Infinity) all[count++] = column;
    }
    return all.subarray(0, count);
  }

  /** Each truck's trips, from one column for each truck in any order. */
  itinerariesOf(chosen: readonly number[]): Itinerary[] {
    const routes: Itinerary[] = [];
    this.types.forEach((trucks, type) => {
      const sets = chosen.flatMap((column) =>
        column >> this.schools === type ? column & this.everyone : [],
      );
      // In the order of their lowest schools, so that a plan does not depend on how it was found.
      sets.sort((a, b) => lowestBit(a) - lowestBit(b));
      trucks.forEach((truck, index) => (routes[truck] = this.itineraries[type](sets[index])));
    });
    return routes;
  }
}
