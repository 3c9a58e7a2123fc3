// What an office's size asks of a front: that it is whole, that it trades hours, and that it is steady.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sum } from '../../solver/model/instance.ts';
import { solve, solveToJson, type BenchCase } from './command.ts';
import { readKnownFronts, shortestWithin } from './known-fronts.ts';
import { forSeeds, mean, percent, type BenchOptions, type Table } from './part.ts';
import type { JsonPlan } from './recompute.ts';

const EXAMPLE: BenchCase = {
  file: fileURLToPath(new URL('../../examples/schools-51.csv', import.meta.url)),
  trucks: 8,
  capacity: 3500,
};
/** The times that `longest-day.json` was made with. */
export const TIMES = { speed: 40, 'stop-minutes': 5, 'unit-minutes': 0.01 };

type Point = [distance: number, loadSd: number];
interface DayLimit {
  minutes: number;
  loadSd: number | null;
  km: number;
}
interface TimedPlan extends JsonPlan {
  routes: (JsonPlan['routes'][number] & { minutes: number })[];
}

const readJson = <T>(...path: string[]): T => JSON.parse(readFileSync(join(...path), 'utf8'));

export async function smallFronts({ folder }: BenchOptions): Promise<Table[]> {
  const lists = readJson<Record<string, Point[]>>(folder, 'small-fronts', 'exact.json');
  const found: number[] = [];
  const times: number[] = [];
  for (const [name, front] of Object.entries(lists)) {
    const file = join(folder, 'small-fronts', name);
    const trucks = Number(/-k(\d+)/.exec(name)?.[1]);
    const { plans, seconds } = await solve({ file, trucks }, {});
    found.push(front.filter(([km, sd]) => shortestWithin(plans, sd + 1e-4) < km + 1e-3).length);
    times.push(seconds);
  }
  const points = sum(Object.values(lists).map((front) => front.length));
  return [
    {
      title: 'Exact fronts of 20 stops, with no time given',
      heads: ['Lists', 'Points found', 'Slowest'],
      rows: [
        [`${found.length}`, `${sum(found)} of ${points}`, `${Math.max(...times).toFixed(1)} s`],
      ],
    },
  ];
}

function excessAt({ minutes, loadSd, km }: DayLimit, plans: readonly TimedPlan[]): number {
  const within = plans.filter(
    (plan) =>
      plan.loadSd <= (loadSd ?? Infinity) &&
      plan.routes.every((route) => route.minutes <= minutes + 1e-3),
  );
  return 100 * (Math.min(...within.map((plan) => plan.distance)) / km - 1);
}

export async function days({ folder, seeds = 5, seconds = 10 }: BenchOptions): Promise<Table[]> {
  const known = readJson<Record<string, DayLimit[]>>(folder, 'fronts', 'longest-day.json');
  const rows: string[][] = [];
  for (const { name, problem } of readKnownFronts(folder)) {
    const limits = known[`${name}.csv`];
    if (!limits) continue;
    const means = await forSeeds(seeds, async (seed) => {
      const { plans, dayPlans } = await solveToJson<Record<'plans' | 'dayPlans', TimedPlan[]>>(
        'solve',
        problem,
        { ...TIMES, seconds, seed },
      );
      return mean(limits.map((limit) => excessAt(limit, [...plans, ...dayPlans])));
    });
    rows.push([name, percent(mean(means)), percent(Math.max(...means))]);
  }
  const title = `Limits on the longest day, one search of ${seconds} s, ${seeds} seeds`;
  return [{ title, heads: ['List', 'Mean excess', 'Worst seed'], rows }];
}

export async function steadiness({ folder, seeds = 10 }: BenchOptions): Promise<Table[]> {
  const lists = readKnownFronts(folder).filter(({ exact, schools }) => !exact && schools < 100);
  const rows: string[][] = [];
  for (const { name, problem } of [{ name: 'The example', problem: EXAMPLE }, ...lists]) {
    const runs = await forSeeds(seeds, (seed) =>
      solveToJson<{ plans: JsonPlan[]; picks: { balanced: number } }>('solve', problem, { seed }),
    );
    const balanced = runs.map(({ plans, picks }) => plans[picks.balanced].distance.toFixed(3));
    const fairest = runs.map(({ plans }) => plans[plans.length - 1].distance);
    const agreeing = balanced.map((km) => balanced.filter((other) => other === km).length);
    const least = Math.min(...fairest);
    rows.push([
      name,
      `${Math.max(...agreeing)} of ${seeds}`,
      `${fairest.filter((km) => km <= 1.01 * least).length} of ${seeds}`,
      `${least.toFixed(1)} to ${Math.max(...fairest).toFixed(1)} km`,
    ]);
  }
  const heads = ['List', 'The same Balanced plan', 'Fairest within 1%', 'Fairest'];
  return [{ title: 'From seed to seed, with no time given', heads, rows }];
}
