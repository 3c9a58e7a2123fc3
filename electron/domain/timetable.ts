// When each truck leaves, reaches its schools and is back. Times are minutes after midnight.
import { timetableOf as tripTimesOf, type TripTimes } from '../../solver/model/evaluator.ts';
import { itineraryOf } from '../../solver/model/plan.ts';
import { drivingMinutes } from '../../solver/model/timing.ts';
import type { PlanRecord } from '../contract/plan-records.ts';
import { instanceFrom } from './instance.ts';
import { timesOf } from './rules.ts';

const DAY_MINUTES = 24 * 60;

/** A truck's whole day, with one arrival for each of the route's stops, and each trip apart. */
export interface Timetable extends TripTimes {
  trips: TripTimes[];
}

/** Null if the plan has no times, or the truck stays at the depot. */
export function timetableOf(
  record: Pick<PlanRecord, 'snapshot' | 'plan' | 'legsKm' | 'legsMinutes'>,
  truck: number,
): Timetable | null {
  const { snapshot, plan, legsKm, legsMinutes } = record;
  const route = plan.routes[truck];
  const times = timesOf(snapshot);
  if (!times || route.stops.length === 0) return null;

  // A record has its own legs, and needs no matrix.
  const instance = instanceFrom(snapshot, new Float64Array(0));
  const legs = legsMinutes?.[truck] ?? legsKm[truck].map((km) => drivingMinutes(times, km));
  const itinerary = itineraryOf(route, instance.demands);
  const trips = tripTimesOf(instance, truck, itinerary, (_from, _to, leg) => legs[leg]);
  return {
    leaves: trips[0].leaves,
    arrivals: trips.flatMap(({ arrivals }) => arrivals),
    begins: trips.flatMap(({ begins }) => begins),
    returns: trips[trips.length - 1].returns,
    trips,
  };
}

/** "06:05", and "01:30 +1" on the next day. */
export function formatClock(minuteOfDay: number): string {
  const minutes = Math.round(minuteOfDay);
  const days = Math.floor(minutes / DAY_MINUTES);
  const parts = [Math.floor((minutes % DAY_MINUTES) / 60), minutes % 60];
  const clock = parts.map((part) => String(part).padStart(2, '0')).join(':');
  return days > 0 ? `${clock} +${days}` : clock;
}
