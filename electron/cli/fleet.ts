// The fleet for a run, from the flags and from what the file says.
import { canPack, fewestTrucksByBound } from '../../solver/model/packing.ts';
import { LIMITS, type Truck } from '../contract/records.ts';
import { Refusal } from './refusal.ts';
import type { RuleOptions } from './rule-flags.ts';
import { tell } from './terminal.ts';

export interface FleetOptions extends RuleOptions {
  trucks?: number;
  capacity?: number;
  objective?: 'both' | 'distance';
  /** For a re-plan: how many routes the old plan has. A fleet that is too small is then allowed. */
  routineTrucks?: number;
  /** For a bulk run: the days of milk. Its trucks go again and again, so no fleet is too small. */
  bulkTimes?: number;
  /** For a re-plan with no old plan: the file's own routes take its place. */
  startsFromDriven?: boolean;
  /** For a re-plan: the id of each old route's depot, where the plan gives it. */
  routineDepots?: (string | undefined)[];
}

/** What the trucks have to do. */
interface Work {
  /** Those above 0. */
  demands: readonly number[];
  mostTrips: number;
  splits: boolean;
  /** Shifts or windows may call for more trucks than the loads do. */
  hasTimeLimits: boolean;
  /** Enough for each school to have a truck that it allows, at the depot that it names. */
  leastTrucks?: number;
}

export const NO_CAPACITY =
  'The file does not say what a truck holds. Give it, as in --capacity 3500.';

const equalTrucks = (count: number, capacity: number): Truck[] =>
  Array<Truck>(count).fill({ capacity });

/** The shortest plan may use a few more trucks than the fewest, and spare ones cost nothing. */
export const ampleFor = (fewestTrucks: number): number => Math.ceil(1.5 * fewestTrucks) + 3;

/** The least that must be carried in one piece: a split order fills whole trucks first. */
function loadsOf({ demands, splits }: Work, capacity: number): Int32Array {
  return Int32Array.from(
    demands.flatMap((demand) => {
      if (!splits || demand <= capacity) return Math.min(demand, capacity);
      const full = Math.min(Math.ceil(demand / capacity) - 1, LIMITS.schools);
      return [...Array<number>(full).fill(capacity), demand % capacity || capacity];
    }),
  );
}

/** A flag wins over the file. */
export function chooseFleet(
  work: Work,
  flags: FleetOptions,
  inFile: Pick<FleetOptions, 'trucks' | 'capacity'> = {},
): { trucks: Truck[]; freeFleet: boolean } {
  const capacity = flags.capacity ?? inFile.capacity;
  if (capacity === undefined) throw new Refusal(NO_CAPACITY);
  const given =
    flags.trucks ??
    flags.truckDepots?.length ??
    (flags.routineTrucks && Math.max(flags.routineTrucks, inFile.trucks ?? 0));
  const freeFleet = flags.objective === 'distance' && given === undefined;
  let count = given ?? (freeFleet ? undefined : inFile.trucks);
  if (count === undefined) {
    const { mostTrips, hasTimeLimits, leastTrucks = 1 } = work;
    const loads = loadsOf(work, capacity);
    let trips = Math.max(1, fewestTrucksByBound(loads, capacity));
    if (freeFleet) {
      const wanted = Math.max(ampleFor(trips), hasTimeLimits ? LIMITS.trucks : 0);
      const ample = Math.max(leastTrucks, Math.min(loads.length, wanted));
      return { trucks: equalTrucks(ample, capacity), freeFleet };
    }
    while (canPack(loads, new Int32Array(trips).fill(capacity)) === 'no') trips++;
    count = Math.max(leastTrucks, Math.ceil(trips / mostTrips));
    tell('warning', [
      `No --trucks was given, so the fewest that the demand allows are used: ${count}.`,
    ]);
  }
  if (count > LIMITS.trucks) {
    throw new Refusal(
      `${count} trucks are more than the limit of ${LIMITS.trucks}. Split the list, or use larger trucks.`,
    );
  }
  return { trucks: equalTrucks(count, capacity), freeFleet };
}
