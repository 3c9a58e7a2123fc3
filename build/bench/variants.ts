// Windows, reloads, several depots, mixed fleets and allowed vehicles, on published instances.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { costOf, type Objectives } from '../../solver/model/plan.ts';
import { runCommand } from './command.ts';
import { mean, onTwoCores, percent, type BenchOptions, type Table } from './part.ts';
import { pyVrp, type Solver } from './peers.ts';

/** What a type's published costs have been multiplied by, to make them whole numbers. */
const SCALES: Record<string, number> = { MTVRPTWR: 10, MDVRPTW: 1000, SDVRPTW: 1000, HFVRP: 1000 };
/** The types whose published legs have one decimal. */
const CUT_TO_TENTHS = ['VRPTW', 'MTVRPTWR'];

interface Variant {
  file: string;
  name: string;
  type: string;
  bestKnown: number;
}

function variantOf(file: string): Variant {
  const stated = /^TYPE\s*:\s*(\w+)/m.exec(readFileSync(file, 'utf8'))?.[1] ?? '';
  const type = stated === 'CVRPTW' ? 'VRPTW' : stated;
  const solution = readFileSync(file.replace(/\.vrp$/, '.sol'), 'utf8');
  const cost = /cost:?\s+([\d.]+)/i.exec(solution)?.[1] ?? '';
  // A mixed fleet's cost with decimals is in the original set's units, 100 of the file's.
  const scale = type === 'HFVRP' && cost.includes('.') ? 1 / 100 : (SCALES[type] ?? 1);
  return { file, name: basename(file, '.vrp'), type, bestKnown: Number(cost) / scale };
}

const ours: Solver = async (file, seconds, seed) => {
  const flags = ['--objective=distance', '--workers=1', `--seconds=${seconds}`, `--seed=${seed}`];
  const { stdout } = await runCommand(['solve', file, '--json', ...flags]);
  const [plan]: Objectives[] = JSON.parse(stdout).plans;
  return costOf(plan);
};

/** In percent. Infinity if no plan was found. */
async function gapOf({ file, bestKnown }: Variant, cost: Promise<number>): Promise<number> {
  try {
    return 100 * ((await cost) / bestKnown - 1);
  } catch (error) {
    console.error(`${file}: ${(error as { stderr?: string }).stderr || 'no answer'}`);
    return Infinity;
  }
}

export async function variants(options: BenchOptions): Promise<Table[]> {
  const { folder, seeds = 5, peerSeeds = seeds, seconds = 10, match = '', pyvrp } = options;
  const pattern = new RegExp(match);
  const all = readdirSync(join(folder, 'variants'))
    .filter((name) => name.endsWith('.vrp'))
    .map((name) => variantOf(join(folder, 'variants', name)))
    .filter(({ type, name }) => pattern.test(type) || pattern.test(name));
  const rows: string[][] = [];
  for (const type of new Set(all.map((variant) => variant.type))) {
    const ofType = all.filter((variant) => variant.type === type);
    const solvers = [{ name: 'Milkrun', solve: ours, length: seeds }];
    const rounding = CUT_TO_TENTHS.includes(type) ? 'dimacs' : 'exact';
    if (pyvrp) solvers.push({ name: 'PyVRP', solve: pyVrp(pyvrp, rounding), length: peerSeeds });
    const runs = await onTwoCores(
      ofType.flatMap((variant) =>
        solvers.flatMap(({ name, solve, length }) =>
          Array.from({ length }, (_, i) => async () => ({
            variant,
            name,
            gap: await gapOf(variant, solve(variant.file, seconds, i + 1)),
          })),
        ),
      ),
    );
    for (const { name } of solvers) {
      const gaps = ofType.map((variant) =>
        mean(
          runs.filter((run) => run.variant === variant && run.name === name).map((run) => run.gap),
        ),
      );
      const each = ofType.map((variant, index) => `${variant.name} ${percent(gaps[index])}`);
      rows.push([type, name, percent(mean(gaps)), each.join(', ')]);
    }
  }
  return [
    {
      title: `Gap on variants, ${seconds} s on one core, seeds: ${seeds}, the peer's: ${peerSeeds}`,
      heads: ['Type', 'Solver', 'Mean', 'Instances'],
      rows,
    },
  ];
}
