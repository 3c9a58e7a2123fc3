// Speed and memory: a second worker, longer lists, the first plan and Stop.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadInput } from '../../electron/cli/load-input.ts';
import { Random } from '../../solver/model/random.ts';
import { solve, solveToJson, withPool, type BenchCase, type Run } from './command.ts';
import { readKnownFronts } from './known-fronts.ts';
import { TIMES } from './office-fronts.ts';
import { forSeeds, inScratch, mean, type BenchOptions, type Table } from './part.ts';

const CAPACITY = 5000;
const FILL = 0.9;
const WINDOWS = ['06:00,13:00', '08:00,15:00', '10:00,18:00'];

/** Schools in villages round a depot, about nine to a truck. The area grows with their number. */
function madeUpList(folder: string, schools: number, hasWindows = false): BenchCase {
  const random = new Random(schools);
  const within = (degrees: number): number => degrees * (random.fraction() - random.fraction());
  const reach = Math.sqrt(schools) / 20;
  const villages = Array.from({ length: schools / 8 }, () => [
    14 + within(reach),
    100 + within(reach),
  ]);
  let total = 0;
  const rows = Array.from({ length: schools }, (_, i) => {
    const [lat, lon] = villages[random.below(villages.length)];
    const demand = 120 + Math.floor(1130 * random.fraction() ** 2);
    total += demand;
    const window = hasWindows ? `,${WINDOWS[i % WINDOWS.length]}` : '';
    return `S${i + 1},School ${i + 1},${(lat + within(0.08)).toFixed(6)},${(lon + within(0.08)).toFixed(6)},${demand}${window}`;
  });
  const file = join(folder, `${schools}-${hasWindows}.csv`);
  const head = `id,name,lat,lon,demand${hasWindows ? ',earliest,latest' : ''}`;
  writeFileSync(file, [head, 'depot,Depot,14.01,100.01,0', ...rows].join('\n'));
  return { file, trucks: Math.ceil(total / CAPACITY / FILL), capacity: CAPACITY };
}

export async function scale({ seconds = 5, seeds = 3 }: BenchOptions): Promise<Table[]> {
  const rows: string[][] = [];
  await inScratch(async (scratch) => {
    for (const schools of [50, 250, 1000]) {
      const problem = madeUpList(scratch, schools);
      // Taking turns spreads the machine's own ups and downs over both.
      const pairs = await forSeeds(seeds, async (seed) => ({
        one: await solve(problem, { seconds, seed, workers: 1 }),
        two: await solve(problem, { seconds, seed, workers: 2 }),
        // What the machine itself gains from a second core.
        apart: await Promise.all([0, 1].map(() => solve(problem, { seconds, seed, workers: 1 }))),
      }));
      rows.push([
        `${schools} on ${problem.trucks} trucks`,
        `${mean(pairs.map(({ one }) => (1e6 * one.seconds) / one.iterations)).toFixed(1)} µs`,
        `${mean(pairs.map(({ one, two }) => two.iterations / one.iterations)).toFixed(2)} ×`,
        `${mean(pairs.map(({ one, apart: [a, b] }) => (a.iterations + b.iterations) / one.iterations)).toFixed(2)} ×`,
        `${Math.max(...pairs.map(({ two }) => two.firstPlanSeconds)).toFixed(2)} s`,
        `${Math.max(...pairs.map(({ two }) => two.peakMb)).toFixed(0)} MB`,
      ]);
    }
  });
  const heads = [
    'Schools',
    'One iteration',
    'Two workers against one',
    'Two separate commands',
    'First plan',
    'Peak memory',
  ];
  return [{ title: `Made-up lists, ${seconds} s, ${seeds} seeds`, heads, rows }];
}

/** Through a pool that is already running, as in the app. */
export async function response({ folder, seeds = 3 }: BenchOptions): Promise<Table[]> {
  const rows: string[][] = [];
  for (const { name, problem } of readKnownFronts(folder).filter(({ schools }) => schools > 40)) {
    const waits = await withPool(async (pool) => {
      const { instance } = await loadInput(problem.file, problem, pool);
      await pool.solve(instance, { algorithm: 'auto', seed: 0, iterations: 1 });
      return forSeeds(seeds, async (seed) => {
        const started = performance.now();
        let first = Infinity;
        let stopped = Infinity;
        const signal = AbortSignal.timeout(1500);
        signal.addEventListener('abort', () => (stopped = performance.now()));
        await pool.solve(
          instance,
          { algorithm: 'auto', seed, seconds: 10 },
          {
            signal,
            onProgress(_, plans) {
              if (plans.length > 0) first = Math.min(first, performance.now() - started);
            },
          },
        );
        return [first, performance.now() - stopped];
      });
    });
    rows.push([
      name,
      ...[0, 1].map((i) => `${Math.max(...waits.map((wait) => wait[i])).toFixed(0)} ms`),
    ]);
  }
  return [{ title: `Longest waits of ${seeds} runs`, heads: ['List', 'First plan', 'Stop'], rows }];
}

/** The same list, plain and then with a window at every school and smaller trucks that reload. */
export async function iteration({ seconds = 2, seeds = 5 }: BenchOptions): Promise<Table[]> {
  const rows: string[][] = [];
  await inScratch(async (scratch) => {
    for (const schools of [50, 250]) {
      const microseconds = async (seed: number, isRuled: boolean): Promise<number> => {
        const rules = isRuled && { ...TIMES, trips: 3, capacity: CAPACITY / 2 };
        const problem = madeUpList(scratch, schools, isRuled);
        const settings = { seconds, seed, workers: 1, objective: 'distance', ...rules };
        const run = await solveToJson<Run>('solve', problem, settings);
        return (1e6 * run.seconds) / run.iterations;
      };
      const pairs = await forSeeds(seeds, async (seed) => [
        await microseconds(seed, false),
        await microseconds(seed, true),
      ]);
      const [plain, ruled] = [0, 1].map((side) => mean(pairs.map((pair) => pair[side])));
      const figures = [plain, ruled].map((time) => `${time.toFixed(1)} µs`);
      rows.push([`${schools}`, ...figures, `${(ruled / plain).toFixed(2)} ×`]);
    }
  });
  const heads = ['Schools', 'Plain', 'With windows and trips', 'Ratio'];
  return [{ title: `One iteration, ${seeds} seeds`, heads, rows }];
}
