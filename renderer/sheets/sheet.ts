// What each truck's sheet says, worked out from a plan's record and nothing else.
import type { AcceptedDay, DayDetails } from '../../electron/contract/days.ts';
import type { PlanRecord } from '../../electron/contract/plan-records.ts';
import type { Depot } from '../../electron/contract/records.ts';
import { deliveriesOf, isPart, legTo, type Delivery } from '../../electron/domain/deliveries.ts';
import { depotNodeOf, depotOfTruck, placeOf } from '../../electron/domain/places.ts';
import { formatClock, timetableOf, type Timetable } from '../../electron/domain/timetable.ts';
import { formatDate } from '../../electron/i18n/format.ts';
import { sheetWords } from '../../electron/i18n/sheets.ts';
import { pathOf } from '../../solver/model/plan.ts';

export type PrintedPlan = Pick<
  PlanRecord,
  'name' | 'snapshot' | 'plan' | 'legsKm' | 'legsMinutes' | 'paths' | 'broken'
> &
  Partial<Pick<AcceptedDay, 'unserved' | 'changes' | 'firstNote' | 'isOfRun'>>;

/** What a printout takes from outside the plan. */
export interface Printing {
  contractor: string;
  /** The ISO day of the delivery. Empty: left blank, to be written in. */
  date: string;
  packSize: number;
  /** Only of an accepted day. */
  revision?: number;
  milk?: Omit<DayDetails, 'temperatures'>;
}

/** What stands at the top of every page of a sheet. */
export interface Heading {
  contractor: string;
  title: string;
  subtitle: string;
  /** Printed large, so that the sheets are easy to hand out. */
  mark?: string;
  /** A date or a period. */
  when: string;
  revision?: number;
}

export function headingOf(
  title: string,
  planName: string,
  { contractor, date, revision }: Printing,
  mark?: string,
): Heading {
  const when = date ? formatDate(date, 'full') : sheetWords.blankDate;
  return { contractor, title, subtitle: sheetWords.planName(planName), mark, when, revision };
}

/** Of an A4 page within its margins, as in paper.css. */
export const PAPER_MM = { width: 187.5, height: 275 } as const;
export const WIDE_PAPER_MM = { width: 274.5, height: 188 } as const;

export interface Leg {
  km: number;
  /** One of its ends falls back to straight lines. */
  isStraight: boolean;
}

export interface Stop extends Delivery {
  /** From the stop before, or the depot. */
  leg: Leg;
  /** After this stop's delivery. */
  leftOnBoard: number;
}

export interface SheetTrip {
  stops: Stop[];
  load: number;
  distanceKm: number;
  returnLeg: Leg;
}

export interface Sheet {
  /** Counts from 0. */
  truck: number;
  depot: Depot;
  /** Both are empty if the truck stays at the depot. */
  trips: SheetTrip[];
  stops: Stop[];
  load: number;
  capacity: number;
  distanceKm: number;
  /** Null if the plan has no times. */
  timetable: Timetable | null;
}

export function sheetsOf(record: PrintedPlan): Sheet[] {
  const { snapshot, plan, legsKm } = record;
  const straightKeys = new Set(snapshot.straightKeys);
  return deliveriesOf(snapshot, plan.routes).map((deliveriesByTrip, truck) => {
    const route = plan.routes[truck];
    const path = pathOf(route, depotNodeOf(snapshot, truck));
    const legAt = (index: number): Leg => ({
      km: legsKm[truck][index],
      isStraight: path
        .slice(index, index + 2)
        .some((node) => straightKeys.has(placeOf(snapshot, node).key)),
    });
    const trips = deliveriesByTrip.map((deliveries, trip) => {
      const { load, distance } = route.trips?.[trip] ?? route;
      let leftOnBoard = load;
      const stops = deliveries.map((delivery) => ({
        ...delivery,
        leg: legAt(legTo(delivery)),
        leftOnBoard: (leftOnBoard -= delivery.quantity),
      }));
      const returnLeg = legAt(legTo(stops[0]) + stops.length);
      return { stops, load, distanceKm: distance, returnLeg };
    });
    return {
      truck,
      depot: depotOfTruck(snapshot, truck),
      trips,
      stops: trips.flatMap(({ stops }) => stops),
      load: route.load,
      capacity: snapshot.trucks[truck].capacity,
      distanceKm: route.distance,
      timetable: timetableOf(record, truck),
    };
  });
}

/** Every visit that brings a part of this stop's order, itself included. Empty if it is whole. */
export function partsOf(sheets: readonly Sheet[], stop: Stop): Stop[] {
  if (!isPart(stop)) return [];
  return sheets.flatMap(({ stops }) => stops.filter(({ node }) => node === stop.node));
}

/** "06:00–11:25". */
export function hoursOf({ leaves, returns }: Timetable): string {
  return `${formatClock(leaves)}–${formatClock(returns)}`;
}

export function packsOf(quantity: number, packSize: number): { packs: number; loose: number } {
  return { packs: Math.floor(quantity / packSize), loose: quantity % packSize };
}

/** The day on this PC's calendar, which in Thailand is ahead of UTC's until 7 in the morning. */
export function isoDay(date: Date): string {
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, 10);
}
