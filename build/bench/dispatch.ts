// Daily dispatch: how long `replan` takes at 131 schools, and how even rotation keeps the crews.
import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadInput } from '../../electron/cli/load-input.ts';
import { balancesByTruck } from '../../electron/domain/crews.ts';
import type { Shift } from '../../electron/contract/days.ts';
import { rotationOf } from '../../electron/services/rotation.ts';
import { namedPlans } from '../../solver/front/picks.ts';
import type { Instance } from '../../solver/model/instance.ts';
import { planOf } from '../../solver/model/evaluator.ts';
import { itinerariesOf, type Plan } from '../../solver/model/plan.ts';
import { Random } from '../../solver/model/random.ts';
import { dayOf } from '../../solver/replan/day.ts';
import { matchToRoutine } from '../../solver/replan/handover.ts';
import { solve, withPool, type BenchCase } from './command.ts';
import { inScratch, forSeeds, percent, type BenchOptions, type Table } from './part.ts';

const COMMAND = fileURLToPath(new URL('../../dist/cli.cjs', import.meta.url));
const DAYS = 20;
/** On a varied day, up to this share of each school's pupils is away. */
const MOST_ABSENT = 0.15;
const SOLVE_ITERATIONS = 60_000;

interface Printed {
  plans: unknown[];
  chosen: { moved: string[] };
  displaced: string[];
  shortfall?: { leftOver: number; leftOverBound: number };
}

interface Morning {
  name: string;
  /** From the list's lines: the header, the depot, then the schools. */
  edit?: (lines: string[]) => string[];
  out?: number[];
}

const withDemand = (line: string, demand: number): string => line.replace(/[^,]*$/, `${demand}`);

const MORNINGS: Morning[] = [
  { name: 'One school closed', edit: (lines) => lines.toSpliced(2, 1) },
  { name: 'One new school', edit: (lines) => [...lines, withDemand(`new-${lines[2]}`, 200)] },
  { name: 'One demand up to 1,800', edit: (lines) => lines.with(2, withDemand(lines[2], 1800)) },
  { name: 'One truck out', out: [1] },
  { name: 'Two trucks out', out: [1, 2] },
];

/** Exit code 3 is an answer too: the day cannot be served. */
function timeReplan(flags: string[]): Promise<Printed & { seconds: number }> {
  const started = performance.now();
  return new Promise((resolve, reject) => {
    execFile(process.execPath, [COMMAND, 'replan', '--json', ...flags], (error, stdout) => {
      if (error && error.code !== 3) reject(error);
      else resolve({ ...JSON.parse(stdout), seconds: (performance.now() - started) / 1000 });
    });
  });
}

function range(values: number[], decimals = 0): string {
  const ends = [Math.min(...values), Math.max(...values)].map((value) => value.toFixed(decimals));
  return [...new Set(ends)].join('–');
}

async function replanning(problem: BenchCase, seeds: number): Promise<Table> {
  const [routine] = (await solve(problem, { seed: 1, iterations: 5 * SOLVE_ITERATIONS })).plans;
  const lines = readFileSync(problem.file, 'utf8').trim().split(/\r?\n/);
  const rows: string[][] = [];
  await inScratch(async (folder) => {
    const [list, plan] = ['today.csv', 'plan.json'].map((name) => join(folder, name));
    writeFileSync(plan, JSON.stringify(routine));
    for (const { name, edit, out = [] } of MORNINGS) {
      writeFileSync(list, (edit?.(lines) ?? lines).join('\n'));
      const flags = [list, `--plan=${plan}`, `--capacity=${problem.capacity}`];
      const runs = await forSeeds(seeds, (seed) =>
        timeReplan([...flags, `--seed=${seed}`, ...out.map((truck) => `--out-truck=${truck}`)]),
      );
      const over = (figure: (run: (typeof runs)[0]) => number, decimals = 0): string =>
        range(runs.map(figure), decimals);
      rows.push([
        name,
        over((run) => run.seconds, 2),
        over((run) => run.plans.length),
        over((run) => run.chosen.moved.length),
        over((run) => run.displaced.length),
        `${over((run) => run.shortfall?.leftOver ?? 0)} (${runs[0].shortfall?.leftOverBound ?? 0})`,
      ]);
    }
  });
  const heads = [
    'Morning',
    'Seconds',
    'Offers',
    'Fewest moves',
    'On out trucks',
    'Left over (bound)',
  ];
  return { title: 'Re-planning milk-131, the whole command', heads, rows };
}

/** The highest crew's total less the lowest's after driving these plans: of pouches, and of minutes. */
function spreadsAfter(days: { instance: Instance; plan: Plan }[], rotates: boolean): number[] {
  const trucks = Array.from(days[0].instance.capacities, (capacity) => ({ capacity }));
  const driven: { shifts: Shift[] }[] = [];
  for (const { instance, plan } of days) {
    const day = dayOf(instance, itinerariesOf(plan, instance.demands));
    const { routes } = (rotates && rotationOf(day, plan, driven, trucks)?.plan) || plan;
    const shifts = routes.map(({ stops, load, distance }, truck): Shift => ({
      truck,
      crew: '',
      stops: stops.length,
      load,
      distanceKm: distance,
    }));
    driven.push({ shifts });
  }
  return (['load', 'minutes'] as const).map((burden) => {
    const balances = balancesByTruck(driven, trucks, burden);
    return Math.round(Math.max(...balances) - Math.min(...balances));
  });
}

function rotation({ file, ...fleet }: BenchCase): Promise<Table> {
  return withPool(async (pool) => {
    const { instance: usual } = await loadInput(file, fleet, pool);
    const request = {
      algorithm: 'auto',
      objective: 'distance',
      iterations: SOLVE_ITERATIONS,
    } as const;
    const [routine] = (await pool.solve(usual, { ...request, seed: 1 })).plans;
    const known = itinerariesOf(routine, usual.demands);

    const varied = await forSeeds(DAYS, async (seed) => {
      const random = new Random(seed);
      const demands = usual.demands.map((demand) =>
        Math.ceil(demand * (1 - MOST_ABSENT * random.fraction())),
      );
      const instance = { ...usual, demands };
      const [shortest] = (await pool.solve(instance, { ...request, seed })).plans;
      const routes = matchToRoutine(dayOf(instance, known), itinerariesOf(shortest, demands));
      return { instance, plan: planOf(instance, routes) };
    });
    const { plans } = await pool.solve(usual, { algorithm: 'auto', seed: 1 });
    const same = (plan: Plan): typeof varied => Array(DAYS).fill({ instance: usual, plan });
    const cases: [string, typeof varied, typeof varied][] = [
      ['The shortest plan', same(routine), same(routine)],
      ['Balanced', same(routine), same(namedPlans({ plans }).balanced)],
      ['Fairest', same(routine), same(namedPlans({ plans }).fairest)],
      ['The shortest, up to 15% of each school away', varied, varied],
    ];
    return {
      title: `Spread of the crews' totals after ${DAYS} days of milk-51 with rotation, against the shortest plan's without`,
      heads: ['Days', 'Pouches', 'Minutes'],
      rows: cases.map(([name, shortest, days]) => {
        const fixed = spreadsAfter(shortest, false);
        const cells = spreadsAfter(days, true).map(
          (spread, at) => `${spread} of ${fixed[at]} (${percent((100 * spread) / fixed[at])})`,
        );
        return [name, ...cells];
      }),
    };
  });
}

export async function dispatch({ folder, seeds = 3 }: BenchOptions): Promise<Table[]> {
  const listOf = (name: string, trucks: number): BenchCase => ({
    file: join(folder, 'fronts', `${name}.csv`),
    trucks,
    capacity: 3500,
  });
  return [await replanning(listOf('milk-131', 15), seeds), await rotation(listOf('milk-51', 8))];
}
