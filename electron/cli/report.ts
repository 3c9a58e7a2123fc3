// What `solve` prints: JSON for programs, and tables for people.
import { namedPlans, pickPlans, type Picks } from '../../solver/front/picks.ts';
import { mostTripsOf } from '../../solver/model/instance.ts';
import { costOf, loadGap, longestDay, type Plan } from '../../solver/model/plan.ts';
import type { Found } from '../../solver/model/run.ts';
import { totalsOf } from '../contract/reading.ts';
import { roadTimeFactorOf } from '../domain/timed-trip.ts';
import { formatClock } from '../domain/timetable.ts';
import { distanceWords } from '../i18n/distances.ts';
import type { Rounding } from '../files/vrplib/weights.ts';
import type { Measured } from './distance-input.ts';
import type { Input } from './input.ts';
import { planAsJson } from './plan-json.ts';
import { distanceHeadOf, routeTables } from './route-tables.ts';
import { figure, tableOfColumns, type Column } from './tables.ts';
import { printable } from './terminal.ts';

/** How a run went. These names are keys of the JSON output, so they must not change. */
export interface RunFacts {
  algorithm: string;
  seed: number;
  workers: number;
  iterations: number;
  /** Of the search alone. */
  seconds: number;
  /** From the start of reading the file. */
  firstPlanSeconds: number;
  /** No other plan belongs on the front. */
  exact: boolean;
  stopped: boolean;
}

/** Plans of the front that the table lists, besides the three picks. */
const LISTED_PLANS = 12;

const ROUNDED: Record<Rounding, string> = {
  nearest: 'rounded to whole numbers',
  dimacs: 'cut to one decimal',
  none: 'not rounded',
};

export function reportJson(found: Found, chosen: Plan, input: Input, facts: RunFacts): string {
  const { plans, dayPlans } = found;
  const offFront = dayPlans?.indexOf(namedPlans(found).balanced) ?? -1;
  // Each plan is spelt out only when its turn comes, as a long list's all at once take much memory.
  const later = (plan: Plan): object => ({ toJSON: () => planAsJson(plan, input) });
  return JSON.stringify({
    plans: plans.map(later),
    dayPlans: dayPlans?.map(later),
    picks: pickPlans(plans),
    balancedDayPlan: offFront < 0 ? undefined : offFront,
    chosen: planAsJson(chosen, input),
    unvisited: input.unvisited.map(({ key }) => key),
    read: input.reading && totalsOf(input.reading),
    ...input.measured?.fields,
    rounding: input.vrplib?.rounding,
    timing: input.snapshot?.rules?.timing,
    ...facts,
  });
}

/** Those of the cost and the longest day that the plans have. */
export function ruleColumns({ instance, snapshot }: Input): Column<Plan>[] {
  return [
    {
      head: snapshot ? 'Baht' : 'Cost',
      shown: Boolean(instance.costs),
      of: (plan) => figure(costOf(plan), 2),
    },
    {
      head: snapshot ? 'Longest day (min)' : 'Longest day',
      shown: Boolean(instance.timing),
      of: (plan) => figure(longestDay(plan) ?? 0),
    },
  ];
}

function frontTable(found: Found, input: Input, decimals: number): string {
  const { plans } = found;
  const picks = namedPlans(found);
  const byShare = plans[0].routes[0].share !== undefined;
  const namesOf = (plan: Plan): string[] =>
    (Object.keys(picks) as (keyof Picks)[]).filter((name) => picks[name] === plan);
  const step = Math.ceil(plans.length / LISTED_PLANS);
  const listed = plans.filter((plan, index) => index % step === 0 || namesOf(plan).length > 0);
  const rows = [...new Set([...listed, picks.balanced])].sort((a, b) => costOf(a) - costOf(b));
  const table = tableOfColumns(rows, [
    { head: 'Plan', of: (plan) => `${plans.indexOf(plan) + 1 || '-'}` },
    { head: distanceHeadOf(input), of: (plan) => figure(plan.distance, decimals) },
    ...ruleColumns(input),
    {
      head: 'Extra',
      of: (plan) => `+${figure(100 * (costOf(plan) / costOf(plans[0]) - 1) || 0, 1)}%`,
    },
    {
      head: byShare ? 'Gap (% full)' : 'Gap',
      of: (plan) => figure(loadGap(plan), byShare ? 1 : 0),
    },
    { head: byShare ? 'SD (% full)' : 'Load SD', of: (plan) => figure(plan.loadSd, 2) },
    { head: '<Pick', of: (plan) => namesOf(plan).join(', ') },
  ]);
  return listed.length < plans.length
    ? `${table}\n${listed.length} of ${plans.length} plans are listed; --json has them all.`
    : table;
}

/** What the figures rest on that a flag or the file may have left to a default. */
export function assumptionLines({ vrplib, snapshot }: Input): string[] {
  const rounding = vrplib?.rounding;
  if (rounding) return [`Legs are ${ROUNDED[rounding]} (--rounding ${rounding}).`];
  const { timing, trips } = snapshot?.rules ?? {};
  if (!timing) return [];
  const { startMinute, speedKmh, stopMinutes, unitMinutes, shiftMinutes } = timing;
  const scaled = timing.timedTrip ? `, with driving × ${roadTimeFactorOf(timing).toFixed(2)}` : '';
  const parts = [
    `from ${formatClock(startMinute)}`,
    snapshot?.distanceSource === 'roads' ? `at the roads’ speeds${scaled}` : `at ${speedKmh} km/h`,
    `${stopMinutes} min a stop and ${unitMinutes} a pouch`,
    trips && trips.most > 1 && `${trips.reloadMinutes} min to reload`,
    shiftMinutes && `at most ${shiftMinutes} min a day`,
  ];
  return [`Times: ${parts.filter(Boolean).join(', ')}.`];
}

function describeFleet({ instance, vrplib }: Input): string {
  const { capacities, freeFleet } = instance;
  const free = vrplib?.mostVehicles ? `up to ${vrplib.mostVehicles}` : 'any number';
  const sizes = new Set([Math.min(...capacities), Math.max(...capacities)]);
  const holds = [...sizes].map((size) => figure(size)).join(' to ');
  const most = mostTripsOf(instance);
  const trips = most === Infinity ? ', any number of trips each' : `, up to ${most} trips each`;
  return `${freeFleet ? free : capacities.length} × ${holds}${most > 1 ? trips : ''}`;
}

function describeSource({ distanceSource, straightKeys = [] }: Measured['fields']): string {
  const straight = straightKeys.length > 0 ? ` Straight lines for ${straightKeys.join(', ')}.` : '';
  return printable(
    `Distances: ${distanceWords.en.sources[distanceSource].toLowerCase()}.${straight}`,
  );
}

export function reportText(found: Found, chosen: Plan, input: Input, facts: RunFacts): string {
  const { plans } = found;
  const { schools, unvisited, snapshot } = input;
  const decimals = !snapshot && plans.every(({ distance }) => Number.isInteger(distance)) ? 0 : 2;
  const demand = chosen.routes.reduce((sum, { load }) => sum + load, 0);
  const ending = facts.exact ? 'Proven exact.' : facts.stopped ? 'Stopped early.' : '';
  const number = plans.indexOf(chosen) + 1;
  const offFront = found.dayPlans?.includes(chosen)
    ? 'the balanced plan'
    : 'the shortest plan within the gap';
  const skipped = unvisited.map(({ key, name }) =>
    printable(snapshot && name !== key ? `${name} (${key})` : key),
  );
  return [
    `Schools: ${figure(schools.length)}. Demand: ${figure(demand)}. Fleet: ${describeFleet(input)}.`,
    ...assumptionLines(input),
    ...(input.measured ? [describeSource(input.measured.fields)] : []),
    `Searched for ${figure(facts.seconds, 1)} s with seed ${facts.seed}. ${ending}`.trim(),
    '',
    frontTable(found, input, decimals),
    '',
    number > 0
      ? `Routes of plan ${number}:`
      : `Routes of ${offFront} (${figure(chosen.distance, decimals)} in all):`,
    routeTables(chosen, input, decimals),
    ...(skipped.length > 0 ? ['', `Not visited (demand 0): ${skipped.join(', ')}`] : []),
  ].join('\n');
}
