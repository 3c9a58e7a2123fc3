// A scenario's roster as a term-break run uses it.
import type {
  FleetRules,
  Roster,
  School,
  TimingRules,
  TripRules,
  Truck,
} from '../contract/records.ts';
import { LIMITS } from '../contract/records.ts';
import type { RunSettings } from '../contract/term.ts';
import { DEFAULT_TIMING, timesOf } from './rules.ts';

export const RUN_DEFAULTS = { milkDays: 30, packSize: 36, shiftMinutes: 600 };

/** Orders are split, km are minimised and units evened out. A locked route's schools stay pinned. */
export function asRun<Whole extends Roster>(
  roster: Whole,
  timing: TimingRules,
  trips: TripRules,
  demandOf: (school: School) => number | null,
): Whole {
  const rules: FleetRules = { timing, trips, split: true };
  return {
    ...roster,
    schools: roster.schools.map((school) => ({ ...school, demand: demandOf(school) })),
    trucks: roster.trucks.map((truck) => ({ ...truck, locked: undefined })),
    rules,
  };
}

/** The run's hours take the place of each truck's own, and of the schools' weekdays and times for daily milk. */
export function rosterOfRun(
  roster: Roster,
  settings: RunSettings,
  demandOf: (school: School) => number | null,
): Roster {
  const { capacities, startMinute, shiftMinutes, reloadMinutes } = settings;
  const { depot, otherDepots, distances } = roster;
  const trucks = roster.trucks.map((truck, index): Truck => ({
    ...truck,
    capacity: capacities[index] ?? Math.min(...capacities),
    ...{ startMinute: undefined, shiftMinutes: undefined },
  }));
  const schools = roster.schools.map((school): School => ({
    ...school,
    ...{
      weekdays: undefined,
      earliest: undefined,
      latest: undefined,
      ready: undefined,
      unloadMinutes: undefined,
    },
  }));
  return asRun(
    { depot, otherDepots, distances, schools, trucks },
    { ...(timesOf(roster) ?? DEFAULT_TIMING), startMinute, shiftMinutes },
    { most: LIMITS.trips, reloadMinutes },
    demandOf,
  );
}

export function timesDemand(times: number): (school: School) => number | null {
  return ({ demand }) => demand && demand * times;
}
