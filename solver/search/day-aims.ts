// Which longest day a round aims at.
import { evaluateRoute } from '../model/evaluator.ts';
import { schoolsOf, type Instance } from '../model/instance.ts';
import type { FrontSearch } from './front-search.ts';
import type { FairnessLimit } from './ladder.ts';

/** No aim is shorter than this share of the shortest day that has been reached. */
const REACH = 0.93;
const CROWDING = 1.5;

const floors = new WeakMap<Instance, number>();

/** The day of the school that takes longest even with a truck to itself. */
function dayFloorOf({ plan }: FrontSearch): number {
  const { instance, truckTypes } = plan;
  const aloneMinutes = (node: number): number => {
    const visit = { node, quantity: plan.splitOrders.length > 0 ? 1 : instance.demands[node] };
    const trucks = truckTypes.map(([truck]) => truck).filter((truck) => plan.mayMake(truck, node));
    return Math.min(
      ...trucks.map((truck) => evaluateRoute(instance, truck, [[visit]]).minutes ?? 0),
    );
  };
  const floor = floors.get(instance) ?? Math.max(...schoolsOf(instance).map(aloneMinutes));
  floors.set(instance, floor);
  return floor;
}

/**
 * `place`, from 0 to 1, lies between the shortest day within reach and that of the limit's cheapest
 * plan. Short days cost most, so the aims lie closer there. Infinity if there is nothing to aim at.
 */
export function dayAimOf(search: FrontSearch, limit: FairnessLimit, place?: number): number {
  const known = search.archives.days?.at(limit.most).items ?? [];
  if (place === undefined || known.length === 0) return Infinity;
  const shortest = Math.max(dayFloorOf(search), REACH * known[known.length - 1].longestDay);
  return shortest + place ** CROWDING * Math.max(0, known[0].longestDay - shortest);
}
