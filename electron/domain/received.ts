// What an accepted day came to: its plan, corrected by the quantities that were recorded afterwards.
import { sum } from '../../solver/model/instance.ts';
import { haversineKm } from '../../solver/model/position.ts';
import type { AcceptedDay, DayRecord, DaySummary, Shift } from '../contract/days.ts';
import type { VisitedSchool } from '../contract/records.ts';
import { tripsByKey } from './keyed-trips.ts';

type Day = DayRecord & Pick<AcceptedDay, 'delivered' | 'formerSchools'>;

/** Pasteurised milk must stay at or below this. */
export const WARMEST_CELSIUS = 8;
export const isTooWarm = (celsius: number): boolean => celsius > WARMEST_CELSIUS;

/** One school's milk on one day. The parts of a split order are added up. */
export interface Received {
  school: VisitedSchool;
  /** 0 if only another revision has the school. */
  ordered: number;
  /** 0 if it was on no route. */
  planned: number;
  delivered: number;
  /** What each visit brought. A school on no route has one if something is recorded. */
  parts: { truck: number; quantity: number }[];
}

/** The likeliest truck to have served a school on no route. The dispatcher may name another. */
function nearestTruck({ snapshot, plan }: Day, { position }: VisitedSchool): number {
  const kmTo = (node: number): number => haversineKm(position, snapshot.schools[node - 1].position);
  const km = plan.routes.map(({ stops }) => Math.min(...stops.map(kmTo)));
  return km.indexOf(Math.min(...km));
}

/** The earlier visits bring what was planned as far as `total` goes, and the last one the rest. */
function shareOut(total: number, planned: Received['parts']): Received['parts'] {
  let rest = total;
  return planned.map((part, index) => {
    const quantity = index < planned.length - 1 ? Math.min(rest, part.quantity) : rest;
    rest -= quantity;
    return { truck: part.truck, quantity };
  });
}

/** In the order of the snapshot, and then the schools that only another revision has. */
export function receivedOn(day: Day): Received[] {
  const recorded = new Map(day.delivered.map((row) => [row.key, row]));
  const visits = new Map<string, Received['parts']>();
  tripsByKey(day.snapshot, day.plan).forEach((trips, truck) => {
    for (const { key, quantity } of trips.flat()) {
      visits.set(key, [...(visits.get(key) ?? []), { truck, quantity }]);
    }
  });

  const receivedBy = (school: VisitedSchool, ordered: number): Received => {
    const parts = visits.get(school.key) ?? [];
    const planned = sum(parts.map(({ quantity }) => quantity));
    const { quantity = planned, truck } = recorded.get(school.key) ?? {};
    if (planned === 0 && quantity > 0) {
      // A revision that took a smaller fleet may no longer have the truck that was named.
      const isInFleet = truck !== undefined && truck < day.plan.routes.length;
      parts.push({ truck: isInFleet ? truck : nearestTruck(day, school), quantity });
    }
    return { school, ordered, planned, delivered: quantity, parts: shareOut(quantity, parts) };
  };
  return [
    ...day.snapshot.schools.map((school) => receivedBy(school, school.demand)),
    ...(day.formerSchools ?? []).map((school) => receivedBy(school, 0)),
  ];
}

/** The schools on no route that have not had their whole order since, with what each lacks. */
export function stillLeftOver(day: Day): { school: VisitedSchool; quantity: number }[] {
  return receivedOn(day)
    .filter(({ planned, delivered, ordered }) => planned === 0 && delivered < ordered)
    .map(({ school, ordered, delivered }) => ({ school, quantity: ordered - delivered }));
}

/** Each truck's work as planned, plus what it brought to schools on no route. */
function shiftsOf({ snapshot, plan }: Day, received: readonly Received[]): Shift[] {
  const unplanned = received.flatMap(({ planned, parts }) => (planned === 0 ? parts : []));
  return plan.routes.map(({ stops, load, distance, minutes }, truck) => {
    const extra = unplanned.filter((part) => part.truck === truck);
    return {
      truck,
      crew: snapshot.trucks[truck].crew?.trim() ?? '',
      stops: stops.length + extra.length,
      load: load + sum(extra.map(({ quantity }) => quantity)),
      distanceKm: distance,
      ...(minutes !== undefined && { minutes }),
    };
  });
}

export function summaryOf(day: Day): DaySummary {
  const { date, revision, savedAt, rotated, printing, covers } = day;
  const received = receivedOn(day);
  const leftOver = sum(stillLeftOver(day).map(({ quantity }) => quantity));
  const lacking = sum(received.map(({ ordered, delivered }) => Math.max(0, ordered - delivered)));
  return {
    ...{ date, revision, savedAt, rotated },
    shifts: shiftsOf(day, received),
    schools: received.filter(({ parts }) => parts.length > 0).length,
    leftOver,
    ...(lacking > leftOver && { lacking }),
    ...(covers && { covers }),
    unit: printing.unit.trim(),
  };
}
