// What every algorithm is asked, and what it gets from the thread that hosts it.
import type { Plan } from './plan.ts';

export const ALGORITHMS = ['auto', 'hmosa', 'mosa', 'sosa', 'wssa', 'nsga2', 'bnb'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

export interface Host {
  /** True once the user has pressed Stop or the time is up. Cheap, but not free. */
  shouldStop(): boolean;
  /**
   * Tells the share of the work done, from 0 to 1. The host calls `plans` only when it is due to
   * pass progress on, a few times a second.
   */
  report(done: number, plans: () => Plan[]): void;
}

export interface Found {
  /** The front: feasible, mutually non-dominated, shortest first. Empty if none was found. */
  plans: Plan[];
  /** Plans off the front that are the shortest found for their gap between crews. */
  gapPlans: Plan[];
  /** Only with times: plans off the front that are the shortest found for their longest day and load SD. */
  dayPlans?: Plan[];
}

export function allPlansOf({ plans, gapPlans, dayPlans = [] }: Found): Plan[] {
  return [...plans, ...gapPlans, ...dayPlans];
}
