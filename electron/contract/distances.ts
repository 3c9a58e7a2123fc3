// The calls of a scenario's distances: from the roads of an extract, or from an imported table.
import { z } from 'zod';
import { DEPOT } from '../../solver/model/instance.ts';
import { pathOf, type Route } from '../../solver/model/plan.ts';
import { call, type CallsOf } from './call.ts';
import { namedFile } from './desktop.ts';
import type { Scenario } from './planning.ts';
import type { DistanceProblem, SchoolLabel } from './problems.ts';
import type { FileFault } from './reading.ts';
import { plan, type LegPaths, type PlanRecord } from './plan-records.ts';
import { id, LIMITS, snapshot, text } from './records.ts';

/** No leg of a delivery is longer. A table with more is most likely in metres. */
export const MOST_TABLE_KM = 5000;

export const distanceTable = z
  .object({
    fileName: text,
    /** The places, as the file names them. */
    labels: z.array(z.string()),
    /** The depot's place among them. */
    depot: z.int().nonnegative(),
    /** Laid out as `Instance.distances`. Null: blank both ways. */
    km: z.array(z.number().min(0).max(MOST_TABLE_KM).nullable()),
  })
  .refine(({ labels, depot, km }) => depot < labels.length && km.length === labels.length ** 2);
export type DistanceTable = z.infer<typeof distanceTable>;

/** The answers to a table's questions: the sheet or the column that holds the km, and the depot's label. */
const tableChoices = z.object({ part: text.optional(), depot: text.optional() });
export type TableChoices = z.infer<typeof tableChoices>;

/** Why a table was not taken. A cell is named as a spreadsheet names it: C7. */
export type TableFault =
  | FileFault
  | { code: 'not-a-table' | 'table-without-depot' }
  | { code: 'table-of-others' | 'table-which-depot'; labels: string[] }
  | { code: 'table-which-part'; names: string[] }
  | { code: 'table-other-unit'; text: string }
  | { code: 'table-repeat'; cell: string; label: string }
  | { code: 'table-other-label'; cell: string; label: string; columnLabel: string }
  | { code: 'table-no-label'; cell: string }
  | { code: 'table-long-row'; row: number }
  | { code: 'table-not-a-number' | 'table-negative' | 'table-too-far'; cell: string; text: string };

/** A warning that does not prevent planning. A null school is the depot. */
export type DistanceNote =
  /** `isMoved`: it has a nearer street, which the map does not join to the depot's roads. */
  | { code: 'away-from-road'; school: SchoolLabel | null; metres: number; isMoved?: true }
  /** The way to or from these takes a U-turn that is assumed where the map ends. */
  | { code: 'map-cut'; schools: (SchoolLabel | null)[] }
  /** The table's typical leg is `ratio` times as long as the straight line. */
  | { code: 'table-not-km'; ratio: number };

export interface DistanceCheck {
  problems: DistanceProblem[];
  notes: DistanceNote[];
}

export interface TableSummary {
  fileName: string;
  places: number;
  depotLabel: string;
}

/** Only roads have minutes: their own, whatever trip has been timed. */
export interface TripEstimate {
  km: number;
  minutes?: number;
}

export type Legs = Pick<PlanRecord, 'legsKm' | 'legsMinutes' | 'paths'>;

const ofScenario = z.object({ scenarioId: id });
/** A truck's route, or only its stops if they are one trip. */
const askedRoute = z.union([z.array(id).max(LIMITS.schools), plan.shape.routes.element]);
export type AskedRoute = z.infer<typeof askedRoute>;

export function routeOf(asked: AskedRoute): Route {
  return Array.isArray(asked) ? { stops: asked, load: 0, distance: 0 } : asked;
}

const ofRoutes = z
  .object({ snapshot, routes: z.array(askedRoute).max(LIMITS.trucks) })
  .refine(
    ({ snapshot, routes }) =>
      routes.every((route) =>
        pathOf(routeOf(route), DEPOT).every((node) => node <= snapshot.schools.length),
      ),
    'A stop is not in the snapshot',
  );

export const distanceCalls = {
  /** Finds the schools that the chosen source has no distances for. It builds no matrix. */
  checkDistances: call(ofScenario).returns<DistanceCheck & { table?: TableSummary }>(),
  /** Makes the table the scenario's source, as one step of undo. With faults nothing changes. */
  importDistances: call(
    ofScenario.extend({ file: namedFile, choices: tableChoices.optional() }),
  ).returns<{ scenario: Scenario } | { faults: TableFault[] }>(),
  /** From the depot to the school with this key. */
  estimateTrip: call(ofScenario.extend({ key: text })).returns<
    TripEstimate | { problems: DistanceProblem[] }
  >(),
  /** The legs of a plan that is not saved yet. */
  getLegs: call(ofRoutes).returns<Legs>(),
  /** Null unless the snapshot's distances come from an extract that is still stored. */
  getPaths: call(ofRoutes).returns<LegPaths | null>(),
} satisfies CallsOf;
