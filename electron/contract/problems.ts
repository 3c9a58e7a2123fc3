// Why a roster cannot be planned, as data. The wording is in i18n/problems.ts.
import type { Obstacle } from '../../solver/model/obstacles.ts';
import type { ParameterFault } from '../../solver/model/parameters.ts';
import type { PinObstacle } from '../../solver/model/pin-obstacles.ts';
import type { NamedRules } from '../../solver/model/rules.ts';
import type { TimeObstacle } from '../../solver/model/time-obstacles.ts';
import type { School } from './records.ts';

export type SchoolLabel = Pick<School, 'key' | 'code' | 'name'>;

export interface TruckLabel {
  /** From 0. */
  index: number;
  name?: string;
}

/** An obstacle with a school in place of its node, and a truck in place of its index. */
type Named<Facts> = Facts extends unknown
  ? Omit<Facts, 'node' | 'truck'> &
      (Facts extends { node: number } ? { school: SchoolLabel } : unknown) &
      (Facts extends { truck: number } ? { truck: TruckLabel } : unknown)
  : never;

/**
 * Why no truck may go to a school: its allowed trucks were removed, its depot has no truck, they are
 * all at other depots, it is pinned to another, their routes are locked, or they are out that day.
 */
export type NoTruckCause = 'removed' | 'empty-depot' | 'other-depot' | 'pinned' | 'locked' | 'out';

/** The solver knows a school's depot only as the trucks that it allows. */
export interface TruckLimit {
  /** Its depot alone limits its trucks. */
  byDepot?: true;
  /** Only where no truck is left. */
  cause?: NoTruckCause;
}

/** A problem caused by pins, locks, allowed trucks, unequal trucks, shifts or windows. */
export type RuleProblem =
  | (Named<PinObstacle> & TruckLimit)
  | Named<TimeObstacle>
  /** No single cause is known. Unless it is `proven`, a plan may yet be found. */
  | ({ code: 'rules-not-met'; proven: boolean; trucks: number } & NamedRules)
  | ({ code: 'rules-beyond-algorithm'; share: boolean } & NamedRules);

/** `cut-off`: a road is near, but a truck cannot drive from the depot to it and back. */
export type OffRoad = 'outside' | 'far-from-road' | 'cut-off';

/**
 * Distances that the chosen source lacks. For a school, straight lines can be used instead.
 * Any depot but the main one counts as a school here.
 */
export type DistanceProblem =
  | { code: 'no-extract' | 'extract-lost' | 'no-table' }
  | { code: 'depot-off-road'; cause: OffRoad }
  | { code: 'off-road'; school: SchoolLabel; cause: OffRoad }
  | { code: 'not-in-table'; school: SchoolLabel }
  /** A null `other` is the depot. */
  | { code: 'table-gap'; school: SchoolLabel; other: SchoolLabel | null };

export type Problem =
  | DistanceProblem
  | Named<Obstacle>
  | RuleProblem
  | RuleFault
  /** Every truck must leave. `byDepot`: the schools' depots alone keep it from them all. */
  | { code: 'truck-without-school'; truck: TruckLabel; byDepot: boolean }
  | { code: 'no-depot' }
  | { code: 'no-position'; school: SchoolLabel }
  | { code: 'blank-demand'; school: SchoolLabel }
  /** The search ended with no feasible plan, yet nothing proves that there is none. */
  | { code: 'none-found' }
  /** Of a term-break run. `limit` is in full loads, and in working days. */
  | { code: 'run-too-large'; loads: number; limit: number }
  | { code: 'run-out-of-reach'; school: SchoolLabel }
  | { code: 'run-not-found'; limit: number }
  | ParameterFault
  | { code: 'too-large-for-algorithm'; schools: number; limit: number };

/** A rule that cannot be stored. `row` is the school's place in the list, from 1. */
export type RuleFault =
  | { code: 'window-backwards'; row: number; school: SchoolLabel; earliest: number; latest: number }
  | { code: 'unknown-truck'; row: number; school: SchoolLabel; truck: number; trucks: number }
  | { code: 'unknown-depot'; row: number; school: SchoolLabel }
  | { code: 'truck-of-unknown-depot'; truck: TruckLabel }
  /** It has the key of another depot, or of a school. */
  | { code: 'depot-key-taken'; name: string };

/** Nothing is proven: a longer search may find a plan. */
export function isUnproven(problem: Problem): boolean {
  return problem.code === 'none-found' || (problem.code === 'rules-not-met' && !problem.proven);
}

/** Thrown where a roster is refused. */
export class Unplannable extends Error {
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    super(problems.map((problem) => problem.code).join(', '));
    this.problems = problems;
  }
}
