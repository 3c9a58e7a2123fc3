// The calls of import and export.
import { z } from 'zod';
import { call, type CallsOf } from './call.ts';
import { namedFile, type NamedFile } from './desktop.ts';
import type { Scenario } from './planning.ts';
import { columnRoles, readingChoices, type FileFault, type ListReading } from './reading.ts';
import { savedPlan } from './plan-records.ts';
import { id, roster, title } from './records.ts';

/** Each is also its file's extension. */
export const PLAN_FORMATS = ['xlsx', 'csv', 'gpx', 'kml', 'geojson'] as const;
export type PlanFormat = (typeof PLAN_FORMATS)[number];

export const isMapFormat = (format: PlanFormat): boolean => format !== 'xlsx' && format !== 'csv';

export const SCENARIO_EXTENSION = 'milkrun';

export type Preview =
  | { list: ListReading }
  | { scenario: { name: string; schools: number; plans: number } }
  | { fault: FileFault };

const ofScenario = z.object({ scenarioId: id });

export const fileCalls = {
  /** Starts the reader's thread early, while the user is still choosing a file. */
  prepareImport: call(z.object({})).returns<null>(),
  /** Stores nothing. Ask again with other choices to see what they give. */
  previewFile: call(z.object({ file: namedFile, choices: readingChoices })).returns<Preview>(),
  /** Into a scenario, as one step of undo, or into a new one of the name given. */
  importList: call(
    z.object({
      target: z.union([ofScenario, z.object({ name: title })]),
      roster,
      /** Columns that the user chose, to be used for the next file with these headers. */
      remember: z.object({ labels: z.array(z.string()), roles: columnRoles }).optional(),
    }),
  ).returns<Scenario>(),
  /** Always makes a new scenario. */
  importScenario: call(z.object({ file: namedFile })).returns<
    { scenario: Scenario } | { fault: FileFault }
  >(),

  exportPlan: call(
    z.object({ plan: savedPlan, format: z.enum(PLAN_FORMATS) }),
  ).returns<NamedFile>(),
  exportList: call(ofScenario).returns<NamedFile>(),
  exportTemplate: call(z.object({})).returns<NamedFile>(),
  exportScenario: call(ofScenario).returns<NamedFile>(),
} satisfies CallsOf;

export type FileEvents = Record<never, never>;
