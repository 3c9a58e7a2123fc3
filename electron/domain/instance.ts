// From a snapshot, with its fleet and its rules, to the numbers that the solver takes.
import { depotOf, UNPINNED, type Instance, type Quantities } from '../../solver/model/instance.ts';
import { legsOf, pathOf, type Plan } from '../../solver/model/plan.ts';
import { timingOf } from '../../solver/model/timing.ts';
import type { PlanRecord } from '../contract/plan-records.ts';
import type { School, Snapshot, Truck } from '../contract/records.ts';
import { minimisedRatesOf } from './baht.ts';
import { nodesByKey } from './keyed-trips.ts';
import { depotKeyOf, depotNodeOf } from './places.ts';
import { timesOf } from './rules.ts';

/** All of a snapshot, or of a roster, that an instance is made from. */
export type Ruled = Pick<Snapshot, 'trucks' | 'rules' | 'otherDepots' | 'packSize'> & {
  schools: readonly School[];
};

/** Ignores pins on schools that are not in `schools`, and a lock that is left with no school. */
function pinsOf({ schools, trucks }: Ruled, size: number): Partial<Quantities> {
  if (!trucks.some((truck) => truck.pinned?.length)) return {};
  const nodeOf = nodesByKey({ schools });
  const pins = new Int32Array(size).fill(UNPINNED);
  const locks = trucks.map(({ pinned = [], locked }, truck) => {
    const nodes = pinned.flatMap((key) => nodeOf.get(key) ?? []);
    for (const node of nodes) pins[node] = truck;
    return locked && nodes.length > 0 ? nodes : null;
  });
  return { pins, locks };
}

/** The trucks that its own list and its depot both let serve the school. Null: any truck. */
export function trucksAllowedAt(
  { allowedTrucks, depot }: Pick<School, 'allowedTrucks' | 'depot'>,
  trucks: readonly Truck[],
): number[] | null {
  if (!allowedTrucks && !depot) return null;
  const allowed = [...trucks.keys()].filter(
    (truck) =>
      (allowedTrucks?.includes(truck) ?? true) && (!depot || depot === depotKeyOf(trucks[truck])),
  );
  return allowed.length < trucks.length ? allowed : null;
}

/** All of an instance that needs no matrix. Node n is `schools[n - 1]`. */
export function quantitiesOf(ruled: Ruled): Quantities {
  const { schools, trucks, rules, otherDepots = [], packSize = 1 } = ruled;
  const demands = [0, ...schools.map(({ demand }) => demand ?? 0), ...otherDepots.map(() => 0)];
  const allowed = schools.map((school) => trucksAllowedAt(school, trucks));
  const rates = minimisedRatesOf(ruled);
  return {
    demands: Int32Array.from(demands),
    capacities: Int32Array.from(trucks, (truck) => truck.capacity),
    ...pinsOf(ruled, demands.length),
    ...(allowed.some(Boolean) && {
      allowedTrucks: [null, ...allowed, ...otherDepots.map(() => null)],
    }),
    ...(otherDepots.length > 0 && {
      depots: {
        count: otherDepots.length + 1,
        ofTruck: Int32Array.from(trucks, (_, truck) => depotNodeOf(ruled, truck)),
      },
    }),
    ...(rules?.fairness === 'share' && { fairness: 'share' as const }),
    ...(rules?.trips && rules.trips.most > 1 && { trips: rules.trips }),
    ...(rules?.split && { split: { packSize } }),
    ...(rates && {
      costs: {
        perKm: Float64Array.from(rates, ({ perKm }) => perKm),
        perDay: Float64Array.from(rates, ({ perTruckDay }) => perTruckDay),
      },
    }),
  };
}

/** `legMinutes` is laid out like `distances`. Without it, trucks drive at the average speed. */
export function instanceFrom(
  ruled: Ruled,
  distances: Float64Array,
  legMinutes?: Float64Array,
): Instance {
  const quantities = quantitiesOf(ruled);
  const instance = { size: quantities.demands.length, distances, ...quantities };
  const times = timesOf(ruled);
  if (!times) return instance;
  return {
    ...instance,
    timing: timingOf(instance, times, ruled.schools, ruled.trucks, legMinutes),
  };
}

/** The lengths and times of a plan's legs, stored so that the plan needs no matrix later. */
export function legsOfPlan(
  instance: Instance,
  { routes }: Pick<Plan, 'routes'>,
): Pick<PlanRecord, 'legsKm' | 'legsMinutes'> {
  const { distances, size, timing } = instance;
  const along = (matrix: Float64Array): number[][] =>
    routes.map((route, truck) => legsOf(matrix, size, pathOf(route, depotOf(instance, truck))));
  return { legsKm: along(distances), ...(timing && { legsMinutes: along(timing.legMinutes) }) };
}
