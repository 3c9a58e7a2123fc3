// A routing problem as numbers. Node 0 is the depot, the schools follow from node 1, and any further
// depots come last. Every field beyond the matrix and the demands is a rule: see rules.ts.

export const DEPOT = 0;
/** In `pins`: any truck may serve the school. */
export const UNPINNED = -1;

/** Times of day are minutes after midnight. */
export interface Timing {
  /** Driving time, laid out like `distances`. */
  readonly legMinutes: Float64Array;
  /** Per node, the time to unload its whole order. */
  readonly serviceMinutes: Float64Array;
  /** Per node, the time that each unit adds. A part of a split order is that much quicker. */
  readonly unitMinutes?: Float64Array;
  /** No truck works longer, from leaving to its last return. May be Infinity. */
  readonly shiftMinutes: number;
  /** Per truck, in place of `shiftMinutes`. */
  readonly truckShiftMinutes?: Float64Array;
  /** Per truck, the earliest that it may leave. Absent: 0. */
  readonly startMinutes?: Float64Array;
  /**
   * Per node, when unloading may begin: 0 and Infinity set no limit. At a depot, when its trucks
   * may leave and must be back.
   */
  readonly windows?: { readonly earliest: Float64Array; readonly latest: Float64Array };
  /** Per node, the release time: a trip that carries its order leaves no earlier. */
  readonly readyMinutes?: Float64Array;
}

export interface Instance {
  /** The number of nodes, depots included. */
  readonly size: number;
  /** The leg from a to b is at `a * size + b`. It need not equal the leg back. */
  readonly distances: Float64Array;
  /** Whole units per node; 0 at a depot. */
  readonly demands: Int32Array;
  /** Per truck, what it holds on one trip. */
  readonly capacities: Int32Array;
  /** Trucks may stay at the depot, as in the CVRPLIB benchmarks. Otherwise every truck leaves. */
  readonly freeFleet?: boolean;
  /** Per node, the truck that must serve it, or UNPINNED. */
  readonly pins?: Int32Array;
  /** Per node, the only trucks that may serve it, or null for any. */
  readonly allowedTrucks?: readonly (readonly number[] | null)[];
  /** Per truck, the schools that it serves, in order and alone, or null. They are in `pins` too. */
  readonly locks?: readonly (readonly number[] | null)[];
  readonly timing?: Timing;
  /** What is evened out: the units carried (the default), or each load as a share of its truck. */
  readonly fairness?: 'load' | 'share';
  /** `count` includes node 0. `ofTruck` holds the node where each truck starts, reloads and ends. */
  readonly depots?: { readonly count: number; readonly ofTruck: Int32Array };
  /** Absent: one trip a truck. `most` may be Infinity. */
  readonly trips?: { readonly most: number; readonly reloadMinutes: number };
  /** An order that is larger than a truck is split, in multiples of `packSize` where it can be. */
  readonly split?: { readonly packSize: number };
  /** Per truck. With these, money is minimised in place of distance. */
  readonly costs?: { readonly perKm: Float64Array; readonly perDay: Float64Array };
}

/** All of an instance that needs no matrix. */
export type Quantities = Omit<Instance, 'size' | 'distances' | 'timing'>;

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** A size × size matrix that worker threads read without copying it. */
export function sharedMatrix(size: number): Float64Array {
  return new Float64Array(new SharedArrayBuffer(size * size * Float64Array.BYTES_PER_ELEMENT));
}

export function schoolCount({ demands, depots }: Quantities): number {
  return demands.length - (depots?.count ?? 1);
}

export function schoolsOf(instance: Quantities): number[] {
  return Array.from({ length: schoolCount(instance) }, (_, index) => index + 1);
}

export function trucksOf({ capacities }: Quantities): number[] {
  return [...capacities.keys()];
}

export function depotOf({ depots }: Pick<Instance, 'depots'>, truck: number): number {
  return depots?.ofTruck[truck] ?? DEPOT;
}

export function mostTripsOf({ trips }: Quantities): number {
  return trips?.most ?? 1;
}

/** The longest that the truck may work, or Infinity. */
export function shiftOf({ timing }: Instance, truck: number): number {
  return timing?.truckShiftMinutes?.[truck] ?? timing?.shiftMinutes ?? Infinity;
}

/** The same instance, in which no truck works longer than this. Without times it is unchanged. */
export function withShiftAtMost(instance: Instance, minutes: number): Instance {
  const { timing } = instance;
  if (!timing) return instance;
  const shiftMinutes = Math.min(timing.shiftMinutes, minutes);
  const truckShiftMinutes = timing.truckShiftMinutes?.map((own) => Math.min(own, minutes));
  return { ...instance, timing: { ...timing, shiftMinutes, truckShiftMinutes } };
}

/** Whether pins, locks and allowed trucks let the truck serve the school. */
export function mayServe(instance: Quantities, truck: number, node: number): boolean {
  const pin = instance.pins?.[node] ?? UNPINNED;
  const isOpen = pin === UNPINNED ? !instance.locks?.[truck] : pin === truck;
  return isOpen && (instance.allowedTrucks?.[node]?.includes(truck) ?? true);
}
