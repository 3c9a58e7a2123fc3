// The flags that set trips, split orders and times. Each wins over what the file says.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { LIMITS, timingRules } from '../contract/records.ts';
import type { FleetRules, Roster, TimingRules, TripRules } from '../contract/records.ts';
import { DEFAULT_TIMING, timesOf } from '../domain/rules.ts';
import { formatClock } from '../domain/timetable.ts';
import { numberWithin, wholeNumber } from './flags.ts';
import { Refusal } from './refusal.ts';

export interface RuleOptions {
  trips?: number;
  reloadMinutes?: number;
  split?: boolean;
  packSize?: number;
  /** Minutes after midnight. */
  start?: number;
  speed?: number;
  stopMinutes?: number;
  unitMinutes?: number;
  shift?: number;
  /** One depot's id or name for each truck. */
  truckDepots?: string[];
}

/** More than the app allows: one truck may be asked to serve a whole list. */
export const MOST_TRIPS = 100;

function timeOfDay(text: string): number {
  const [, hours, minutes] = /^([01]?\d|2[0-3])[:.]([0-5]\d)$/.exec(text) ?? [];
  if (hours) return 60 * Number(hours) + Number(minutes);
  throw new InvalidArgumentError('Give a time from 00:00 to 23:59, such as 06:30.');
}

export function addRuleOptions(command: Command): Command {
  const { speedKmh, stopMinutes, unitMinutes, shiftMinutes } = timingRules.shape;
  const usual = DEFAULT_TIMING;
  const options = [
    new Option('--trips <n>', 'the most trips that a truck makes (default: 1)').argParser(
      wholeNumber(1, MOST_TRIPS),
    ),
    new Option('--reload-minutes <m>', 'spent between two trips (default: 0)').argParser(
      numberWithin({ minValue: 0, maxValue: LIMITS.stayMinutes }),
    ),
    new Option('--split', 'split an order that is larger than a truck'),
    new Option(
      '--start <hh:mm>',
      `the earliest that a truck leaves (default: ${formatClock(usual.startMinute)})`,
    ).argParser(timeOfDay),
    new Option('--speed <kmh>', `the average speed (default: ${usual.speedKmh})`).argParser(
      numberWithin(speedKmh),
    ),
    new Option('--stop-minutes <m>', `at each stop (default: ${usual.stopMinutes})`).argParser(
      numberWithin(stopMinutes),
    ),
    new Option(
      '--unit-minutes <m>',
      `to unload one pouch (default: ${usual.unitMinutes})`,
    ).argParser(numberWithin(unitMinutes)),
    new Option('--shift <minutes>', 'the longest that a truck works').argParser(
      numberWithin(shiftMinutes.unwrap()),
    ),
    new Option('--truck-depots <a,b,...>', "each truck's depot, by its id or name").argParser(
      (text) => text.split(',').map((name) => name.trim()),
    ),
  ];
  for (const option of options) command.addOption(option.helpGroup('Trips, times and depots:'));
  return command;
}

/** Only the times that a flag gives. */
function flaggedTimes(options: RuleOptions): Partial<TimingRules> {
  const { start, speed, stopMinutes, unitMinutes, shift } = options;
  const all = {
    startMinute: start,
    speedKmh: speed,
    stopMinutes,
    unitMinutes,
    shiftMinutes: shift,
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

export function asksForTimes(options: RuleOptions): boolean {
  return Object.keys(flaggedTimes(options)).length > 0 || options.reloadMinutes !== undefined;
}

export function chooseTrips(options: RuleOptions, inFile?: TripRules): TripRules | undefined {
  const most = options.trips ?? inFile?.most;
  if (options.reloadMinutes !== undefined && options.trips === undefined && (most ?? 1) === 1) {
    throw new Refusal('--reload-minutes is spent between two trips. Give --trips 2 or more too.');
  }
  const reloadMinutes = options.reloadMinutes ?? inFile?.reloadMinutes ?? 0;
  return most === undefined ? undefined : { most, reloadMinutes };
}

/** The flags set the fleet's rules. A school's or a truck's own times still win over those. */
export function chooseRules(list: Roster, options: RuleOptions): FleetRules | undefined {
  const trips = chooseTrips(options, list.rules?.trips);
  const timing = asksForTimes(options)
    ? { ...(timesOf(list) ?? DEFAULT_TIMING), ...flaggedTimes(options) }
    : undefined;
  const { split } = options;
  if (!trips && !timing && !split) return list.rules;
  return {
    ...list.rules,
    ...(trips && { trips }),
    ...(timing && { timing }),
    ...(split && { split }),
  };
}
