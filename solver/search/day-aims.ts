// Which longest day a round aims at.
import { evaluateRoute } from '../model/evaluator.ts';
import { schoolsOf, sum, type Instance } from '../model/instance.ts';
import type { Archived } from './archives.ts';
import type { FrontSearch } from './front-search.ts';
import type { FairnessLimit } from './ladder.ts';

/** No aim is shorter than this share of the shortest day that has been reached. */
const REACH = 0.93;
/** This share of the aims goes to holes. The others crowd towards the short days, which cost most. */
const HOLES = 0.4;
const CROWDING = 2;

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

/** The day at this share of the area between the steps of a front, where it may have its largest holes. */
function dayInHoles(known: readonly Archived[], share: number): number {
  const widthOf = (at: number): number => known[at].longestDay - known[at + 1].longestDay;
  const areas = known.slice(1).map(({ cost }, at) => (cost - known[at].cost) * widthOf(at));
  let left = share * sum(areas);
  let at = 0;
  while (at < areas.length - 1 && left > areas[at]) left -= areas[at++];
  return known[at].longestDay - widthOf(at) * (left / areas[at] || 0);
}

/**
 * Each `place`, from 0 to 1, is another day between the shortest within reach and that of the limit's
 * cheapest plan. Infinity if there is nothing to aim at.
 */
export function dayAimOf(search: FrontSearch, limit: FairnessLimit, place?: number): number {
  const known = search.archives.days?.at(limit.most).items ?? [];
  if (place === undefined || known.length === 0) return Infinity;
  if (place < HOLES && known.length > 1) return dayInHoles(known, place / HOLES);
  const shortest = Math.max(dayFloorOf(search), REACH * known[known.length - 1].longestDay);
  const along = ((place + 1 - HOLES) % 1) / (1 - HOLES);
  return shortest + Math.min(1, along) ** CROWDING * Math.max(0, known[0].longestDay - shortest);
}
