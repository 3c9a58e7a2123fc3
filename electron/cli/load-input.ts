// The flags that describe a command's input, and the loader that obeys them.
import type { Command } from 'commander';
import { instanceFrom } from '../domain/instance.ts';
import { depotsOf } from '../domain/places.ts';
import { findMissingData, findProblems, takeSnapshot } from '../domain/readiness.ts';
import { LIMITS, MAIN_DEPOT, type Roster, type School, type Truck } from '../contract/records.ts';
import { DEFAULT_TIMING } from '../domain/rules.ts';
import { asRun, RUN_DEFAULTS, timesDemand } from '../domain/run-roster.ts';
import { refuseRuleFaults } from '../domain/rule-faults.ts';
import { withStandIns } from '../domain/unplaced.ts';
import { withSuffixes } from '../files/list/cross-checks.ts';
import { openFile, type OpenedFile } from '../files/open-file.ts';
import type { ScenarioFile } from '../files/scenario-file.ts';
import type { SolverPool } from '../pool/pool.ts';
import {
  addDistanceOptions,
  measure,
  ownTableOf,
  type DistanceOptions,
  type ListFacts,
} from './distance-input.ts';
import { wholeNumber } from './flags.ts';
import { chooseFleet, type FleetOptions } from './fleet.ts';
import type { Input } from './input.ts';
import { withKeys } from './keys.ts';
import { addListOptions } from './list-flags.ts';
import { DEPOT_ID, loadList, type ListOptions } from './list-input.ts';
import { addPlacesOption, placeForPlanning, type PlacingOptions } from './placing.ts';
import { readWithinLimit } from './read-file.ts';
import { Refusal } from './refusal.ts';
import { chooseRules, MOST_TRIPS } from './rule-flags.ts';
import { tell } from './terminal.ts';
import { withDepots, type ListedDepot } from './truck-depots.ts';
import { loadVrplib } from './vrplib-input.ts';

export type InputOptions = FleetOptions & ListOptions & DistanceOptions & PlacingOptions;

/** The list, its fleet and its distances. */
export function addInputOptions(command: Command): Command {
  command
    .option('--trucks <n>', 'the number of trucks; each one leaves', wholeNumber(1, LIMITS.trucks))
    .option('--capacity <q>', 'what one truck holds', wholeNumber(1, LIMITS.quantity));
  return addDistanceOptions(addPlacesOption(addListOptions(command)));
}

type List = Roster & ListFacts & Pick<Input, 'reading'>;

const NO_ROUTINE =
  'The file does not say which truck serves each school today. Give --plan FILE, or name that column with --column route=HEADER.';

const hasOwnRules = ({ depot, startMinute, shiftMinutes, costs }: Truck): boolean =>
  (depot ?? startMinute ?? shiftMinutes ?? costs) !== undefined;

function fromScenario({ roster, table }: ScenarioFile, options: InputOptions): List {
  const { depot, otherDepots = [], schools, rules, distances, drivenRoutes } = roster;
  const ids = withSuffixes([
    ...schools.map(({ code, name, key }) => code || name || key),
    // No further depot may have the main one's id or key.
    ...[DEPOT_ID, MAIN_DEPOT],
    ...otherDepots.map(({ name }) => name || DEPOT_ID),
  ]).toSpliced(schools.length, 2);
  const idOfKey = new Map([...schools, ...otherDepots].map(({ key }, index) => [key, ids[index]]));
  const idOf = (key: string): string => idOfKey.get(key) ?? key;
  const idsOf = (keys: readonly string[]): string[] =>
    keys.flatMap((key) => idOfKey.get(key) ?? []);
  const straightKeys = distances?.straightKeys && idsOf(distances.straightKeys);
  return {
    depot: options.depot ? { name: '', position: options.depot } : depot,
    depotId: DEPOT_ID,
    ...withKeys(roster, idOf),
    rules,
    distances: distances && { ...distances, straightKeys },
    drivenRoutes: drivenRoutes && {
      ...drivenRoutes,
      routes: drivenRoutes.routes.map(({ name, stops }) => ({ name, stops: idsOf(stops) })),
    },
    table,
  };
}

/** Only a scenario has trucks of its own. */
export function listOf(
  opened: Exclude<OpenedFile, { vrplib: string }>,
  options: InputOptions,
): List {
  const list: List =
    'scenario' in opened
      ? fromScenario(opened.scenario, options)
      : { ...loadList(opened.sheets, options), trucks: [] };
  const byTable = options.distances !== undefined || ownTableOf(list, options) !== undefined;
  return byTable && !options.isPlacing ? withStandIns(list) : list;
}

/** The list with the fleet and the rules that the flags give it. */
function rosterOf(
  list: List,
  depots: readonly ListedDepot[],
  options: InputOptions,
): { roster: Roster; freeFleet: boolean } {
  const { trucks: own, schools } = list;
  const rules = chooseRules(list, options);
  const work = {
    demands: schools.flatMap(({ demand }) => demand || []),
    mostTrips: rules?.trips?.most ?? 1,
    splits: Boolean(rules?.split),
    hasTimeLimits:
      rules?.timing?.shiftMinutes !== undefined || schools.some((one) => one.latest !== undefined),
    leastTrucks: Math.max(
      1,
      new Set(schools.flatMap(({ depot }) => depot ?? [])).size,
      ...schools.map(({ allowedTrucks }) => (allowedTrucks?.[0] ?? 0) + 1),
    ),
  };
  const inFile = { trucks: own.length || undefined, capacity: own[0]?.capacity };
  const { trucks, freeFleet } = chooseFleet(work, options, inFile);
  // A scenario's own trucks may differ in size.
  const isOwn = trucks.length === own.length && !options.capacity && !freeFleet;
  if (!isOwn && own.some((truck) => truck.pinned)) {
    tell('warning', ["The flags replace the file's trucks, so its pins and locks do not apply."]);
  }
  if (!isOwn && own.some(hasOwnRules)) {
    tell('warning', [
      "The flags replace the file's trucks, so their own depots, hours and costs do not apply.",
    ]);
  }
  // A list's column of trucks was read before their number was settled.
  const within = (school: School): School =>
    own.length === 0 && school.allowedTrucks
      ? { ...school, allowedTrucks: school.allowedTrucks.filter((truck) => truck < trucks.length) }
      : school;
  const roster = { ...list, schools: schools.map(within), rules, trucks: isOwn ? own : trucks };
  const placed = withDepots(roster, depots, options, isOwn);
  return { roster: { ...roster, distances: undefined, trucks: placed }, freeFleet };
}

/** The same for a bulk run, which always has times, a shift, further trips and split orders. */
function runOf(
  list: List,
  depots: readonly ListedDepot[],
  options: InputOptions,
  times: number,
): ReturnType<typeof rosterOf> {
  const { trips = MOST_TRIPS } = options;
  const shift = options.shift ?? list.rules?.timing?.shiftMinutes ?? RUN_DEFAULTS.shiftMinutes;
  const { roster } = rosterOf(list, depots, { ...options, trips: Math.max(2, trips), shift });
  const { timing = DEFAULT_TIMING, minimises, fairness } = roster.rules ?? {};
  if (minimises || fairness === 'share' || roster.trucks.some(({ locked }) => locked)) {
    tell('warning', [
      'A bulk run minimises km, evens out the units carried, and takes a locked route as pins.',
    ]);
  }
  const reloadMinutes = roster.rules?.trips?.reloadMinutes ?? 0;
  return {
    roster: asRun(roster, timing, { most: trips, reloadMinutes }, timesDemand(times)),
    freeFleet: true,
  };
}

/** Warns on standard error. Throws for bad input, which main.ts reports with exit code 2. */
export async function loadInput(
  path: string,
  flags: InputOptions,
  pool: SolverPool,
): Promise<Input> {
  const opened = await openFile(await readWithinLimit(path), flags.encoding);
  if ('vrplib' in opened) {
    if (flags.startsFromDriven) throw new Refusal(NO_ROUTINE);
    return loadVrplib(opened.vrplib, flags);
  }

  const trucks = flags.trucks ?? flags.truckDepots?.length ?? flags.routineTrucks;
  const read = listOf(opened, { ...flags, trucks, isPlacing: flags.places !== undefined });
  const list = flags.places ? await placeForPlanning(read, flags) : read;
  const { drivenRoutes, reading } = list;
  if (flags.startsFromDriven && !drivenRoutes) throw new Refusal(NO_ROUTINE);
  const options = flags.startsFromDriven
    ? { ...flags, routineTrucks: drivenRoutes?.routes.length }
    : flags;
  const depots = depotsOf(list).map((depot, index) => ({
    ...depot,
    id: index === 0 ? list.depotId : depot.key,
  }));
  const { bulkTimes } = options;
  const { roster, freeFleet } = bulkTimes
    ? runOf(list, depots, options, bulkTimes)
    : rosterOf(list, depots, options);
  refuseRuleFaults(roster);
  const plain = takeSnapshot(
    { ...roster, packSize: options.packSize },
    (options.routineTrucks ?? bulkTimes) ? findMissingData : findProblems,
  );
  const measured = await measure(plain, list, options);
  if (options.speed && measured?.minutes) {
    tell('warning', ['--speed is not used on roads, which have their own speeds.']);
  }
  const snapshot = { ...plain, ...measured?.fields };
  const numbers = measured
    ? instanceFrom(snapshot, measured.km, measured.minutes)
    : await pool.instanceOf(snapshot);
  return {
    instance: { ...numbers, freeFleet },
    schools: snapshot.schools,
    unvisited: snapshot.unvisited,
    depotIds: depots.map(({ id }) => id),
    snapshot,
    reading,
    drivenRoutes,
    measured,
  };
}
