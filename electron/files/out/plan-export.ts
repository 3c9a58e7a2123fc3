// A plan laid out for export: each truck's trips and stops in order, with legs and what is left on board.
import { tripsOf } from '../../../solver/model/plan.ts';
import type { Position } from '../../../solver/model/position.ts';
import type { PlanRecord } from '../../contract/plan-records.ts';
import type { OtherDepot, Settings, Truck } from '../../contract/records.ts';
import { deliveriesOf, legTo, type Delivery } from '../../domain/deliveries.ts';
import { decodePath } from '../../domain/geometry/polyline.ts';
import { depotsOf, depotKeyOf } from '../../domain/places.ts';
import { formatClock, timetableOf } from '../../domain/timetable.ts';
import { truckDetails } from '../../domain/trucks.ts';
import { exportWords, type ExportWords } from '../../i18n/exports.ts';
import { formatWindow, tripWords } from '../../i18n/trips.ts';

export interface Leg {
  legKm: number;
  /** A straight line stands in for missing data. */
  isStraight: boolean;
  /** At its end. */
  leftOnBoard: number;
  /** When unloading begins, or the truck is back. Only where the plan has times. */
  due?: string;
}

export type Stop = Delivery & Leg;

export interface ExportTrip {
  /** From 1. */
  number: number;
  load: number;
  distanceKm: number;
  stops: Stop[];
  back: Leg;
  leaves?: string;
  /** From the depot and back to it, along the roads if the plan has them. */
  path: Position[];
}

export interface ExportRoute {
  /** From 1. */
  truck: number;
  vehicle: Truck;
  depot: OtherDepot;
  load: number;
  distanceKm: number;
  trips: ExportTrip[];
}

export interface PlanExport {
  record: PlanRecord;
  settings: Settings;
  words: ExportWords & Omit<(typeof tripWords)['en'], keyof ExportWords>;
  unit: string;
  /** Each has a name. */
  depots: OtherDepot[];
  routes: ExportRoute[];
  /** Some truck goes out more than once. */
  hasTrips: boolean;
}

export const stopsOf = ({ trips }: ExportRoute): Stop[] => trips.flatMap(({ stops }) => stops);

/** The truck's number, then its name, plate and crew where it has them. */
export function routeTitle({ truck, vehicle }: ExportRoute, words: ExportWords): string {
  return [words.truckNumber(truck), truckDetails(vehicle)].filter(Boolean).join(' · ');
}

export function windowOf({ school }: Stop, { settings }: PlanExport): string {
  return formatWindow(school, settings.language);
}

export function clockOf(minutes?: number): string | undefined {
  return minutes === undefined ? undefined : formatClock(minutes);
}

function layOutTrips(
  record: PlanRecord,
  truck: number,
  depot: OtherDepot,
  deliveries: Delivery[][],
): ExportTrip[] {
  const { snapshot, plan, legsKm, paths } = record;
  const timetable = timetableOf(record, truck);
  const demands = [0, ...snapshot.schools.map(({ demand }) => demand)];
  return tripsOf(plan.routes[truck], demands).map(({ load, distance }, index) => {
    const visits = deliveries[index];
    const times = timetable?.trips[index];
    const places = [depot, ...visits.map(({ school }) => school), depot];
    const firstLeg = legTo(visits[0]);
    let leftOnBoard = load;
    const legs = places.slice(1).map((to, leg): Leg => {
      leftOnBoard -= visits.at(leg)?.quantity ?? 0;
      return {
        legKm: legsKm[truck][firstLeg + leg],
        isStraight: [places[leg], to].some(({ key }) => snapshot.straightKeys?.includes(key)),
        leftOnBoard,
        due: clockOf(times?.begins[leg] ?? times?.returns),
      };
    });
    // A polyline rounds its points, so the two ends of each leg are taken from the stops instead.
    const between = (leg: number): Position[] =>
      leg < legs.length ? decodePath(paths?.[truck]?.[firstLeg + leg] ?? '').slice(1, -1) : [];
    return {
      number: index + 1,
      load,
      distanceKm: distance,
      stops: visits.map((visit, leg) => ({ ...visit, ...legs[leg] })),
      back: legs[visits.length],
      leaves: clockOf(times?.leaves),
      path: places.flatMap(({ position }, leg) => [position, ...between(leg)]),
    };
  });
}

export function layOutPlan(record: PlanRecord, settings: Settings): PlanExport {
  const { snapshot, plan } = record;
  const words = { ...tripWords[settings.language], ...exportWords[settings.language] };
  const depots = depotsOf(snapshot).map((depot) => ({ ...depot, name: depot.name || words.depot }));
  const routes = deliveriesOf(snapshot, plan.routes).flatMap((deliveries, index): ExportRoute[] => {
    if (deliveries.length === 0) return [];
    const vehicle = snapshot.trucks[index];
    const depot = depots.find(({ key }) => key === depotKeyOf(vehicle)) ?? depots[0];
    const { load, distance } = plan.routes[index];
    const trips = layOutTrips(record, index, depot, deliveries);
    return [{ truck: index + 1, vehicle, depot, load, distanceKm: distance, trips }];
  });
  const hasTrips = routes.some(({ trips }) => trips.length > 1);
  return { record, settings, words, unit: settings.unit || words.unit, depots, routes, hasTrips };
}
