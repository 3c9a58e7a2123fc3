// --out: writes the chosen plan in the format that each path's extension names.
import { accessSync, constants, existsSync, statSync, writeFileSync } from 'node:fs';
import { dirname, extname, parse } from 'node:path';
import { depotOf, mostTripsOf } from '../../solver/model/instance.ts';
import { costOf, pathOf, type Plan } from '../../solver/model/plan.ts';
import { hasSplitOrders } from '../../solver/model/split.ts';
import { isMapFormat, PLAN_FORMATS, SCENARIO_EXTENSION } from '../contract/files.ts';
import { legsOfPlan } from '../domain/instance.ts';
import { LIMITS } from '../contract/records.ts';
import type { PlanRecord, SearchSettings } from '../contract/plan-records.ts';
import type { Language, Snapshot } from '../contract/records.ts';
import { hasMap } from '../domain/unplaced.ts';
import { pathsOf } from '../geo/distances/source.ts';
import { writeScenarioFile } from '../files/scenario-file.ts';
import { writeSolution } from '../files/vrplib/solution.ts';
import { numberedRoutes, type Input } from './input.ts';
import { withKeys } from './keys.ts';
import { describeFileError, Refusal } from './refusal.ts';
import { tell } from './terminal.ts';

export const OUT_EXTENSIONS = [...PLAN_FORMATS, SCENARIO_EXTENSION].map((format) => `.${format}`);

export interface OutOptions {
  out?: string[];
  language: Language;
  packSize: number;
}

export function onDisk(path: string, act: () => void): void {
  try {
    act();
  } catch (error) {
    const cause = describeFileError(error);
    throw cause ? new Refusal(`Cannot write ${path}: ${cause}`) : error;
  }
}

/** Also through a link, or a name in other letter case. */
export function isSameFile(...paths: [string, string]): boolean {
  const [a, b] = paths.map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return a !== undefined && a.ino === b?.ino && a.dev === b.dev;
}

function whyNotWritable(
  extension: string,
  { instance, snapshot, vrplib }: Input,
): string | undefined {
  if (vrplib) {
    if (extension !== '.sol') {
      return 'that format needs a list of schools. For VRPLIB, end the name with .sol, or use --json.';
    }
    return hasSplitOrders(instance)
      ? 'a .sol file cannot hold split orders. Use --json.'
      : undefined;
  }
  if (!OUT_EXTENSIONS.includes(extension)) {
    return `end the name with one of ${OUT_EXTENSIONS.join(', ')}.`;
  }
  const isMap = PLAN_FORMATS.filter(isMapFormat).some((format) => extension === `.${format}`);
  if (isMap && snapshot && !hasMap(snapshot)) {
    return 'that format needs a position for every place. Use .xlsx or .csv.';
  }
  return extension === `.${SCENARIO_EXTENSION}` && mostTripsOf(instance) > LIMITS.trips
    ? `the app allows a truck at most ${LIMITS.trips} trips. Lower --trips.`
    : undefined;
}

/** Before the search, so that its result is not lost to a wrong path. */
export function checkOutPaths(paths: readonly string[], source: string, input: Input): void {
  for (const path of paths) {
    const cause = whyNotWritable(extname(path).toLowerCase(), input);
    if (cause) throw new Refusal(`--out ${path}: ${cause}`);
    onDisk(path, () => accessSync(existsSync(path) ? path : dirname(path), constants.W_OK));
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
      throw new Refusal(`--out ${path} is a folder. Name a file.`);
    }
    if (isSameFile(path, source)) {
      throw new Refusal(`--out ${path} would overwrite the list. Choose another name.`);
    }
  }
}

/** A file for the app needs short, neutral keys in place of the ids. */
function withPlainKeys(snapshot: Snapshot): Snapshot {
  const { schools, unvisited, otherDepots = [], straightKeys } = snapshot;
  const plain = new Map(
    Object.entries({ s: schools, u: unvisited, d: otherDepots }).flatMap(([letter, places]) =>
      places.map(({ key }, index) => [key, `${letter}${index}`] as const),
    ),
  );
  const keyOf = (key: string): string => plain.get(key) ?? key;
  return {
    ...snapshot,
    ...withKeys(snapshot, keyOf),
    unvisited: withKeys({ ...snapshot, schools: unvisited }, keyOf).schools,
    straightKeys: straightKeys?.map(keyOf),
  };
}

const losesZeros = (text: string): boolean => /^0\d+$/.test(text);

function write(path: string, content: string | Uint8Array): void {
  onDisk(path, () => writeFileSync(path, content));
  process.stderr.write(`Wrote ${path}\n`);
}

function solutionOf(
  plan: Plan,
  input: Input,
  fileNodes: readonly number[],
  keepsIdle?: boolean,
): string {
  const paths = Array.from(numberedRoutes(plan, input, keepsIdle), (one) =>
    one ? pathOf(one.route, depotOf(input.instance, one.truck)).slice(1, -1) : [],
  );
  return writeSolution(
    paths.map((path) => path.map((node) => fileNodes[node])),
    costOf(plan),
  );
}

/** `keepsIdle`: a truck that stays at the depot keeps its number, as it does in a re-plan. */
export async function writeOutFiles(
  source: string,
  input: Input,
  result: { plan: Plan; front: Plan[]; search: SearchSettings; keepsIdle?: boolean },
  { out = [], language, packSize }: OutOptions,
): Promise<void> {
  const { instance, snapshot, measured, vrplib } = input;
  if (vrplib) {
    for (const path of out)
      write(path, solutionOf(result.plan, input, vrplib.nodes, result.keepsIdle));
  }
  if (out.length === 0 || !snapshot) return;
  const routes = numberedRoutes(result.plan, input, result.keepsIdle).flatMap(
    (one) => one?.route ?? [],
  );
  const record: PlanRecord = {
    name: parse(source).name.slice(0, 200).trim() || 'Milkrun',
    savedAt: new Date().toISOString(),
    // The trucks that stay at the depot are dropped only where all are alike.
    snapshot: withPlainKeys({ ...snapshot, trucks: snapshot.trucks.slice(0, routes.length) }),
    search: result.search,
    plan: { ...result.plan, routes },
    ...legsOfPlan(instance, { routes }),
    paths: measured && (await pathsOf(measured.source, snapshot, routes)),
    front: result.front.map(({ distance, cost, loadSd }) => ({ distance, cost, loadSd })),
  };
  const { depot, otherDepots, schools, unvisited, trucks, rules, distanceSource, straightKeys } =
    record.snapshot;
  const distances = measured && { source: distanceSource, straightKeys };
  const roster = {
    depot,
    otherDepots,
    schools: [...schools, ...unvisited],
    trucks,
    rules,
    distances,
  };

  const { writePlan } = await import('../files/out/write-plan.ts');
  for (const path of out) {
    const format = PLAN_FORMATS.find((known) => `.${known}` === extname(path).toLowerCase());
    const bytes = format
      ? await writePlan(record, format, { language, packSize, contractor: '', unit: '' })
      : writeScenarioFile({ name: record.name, roster, plans: [record], table: measured?.table });
    write(path, bytes);
    if (format === 'csv' && schools.some(({ code, phone }) => [code, phone].some(losesZeros))) {
      tell('warning', [
        `Excel drops the leading zeros of codes and phone numbers when it opens ${path}. An .xlsx keeps them.`,
      ]);
    }
  }
}
