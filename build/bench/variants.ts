// Windows, reloads, several depots, mixed fleets and allowed vehicles, on published instances.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { costOf, type Objectives } from '../../solver/model/plan.ts';
import { runCommand } from './command.ts';
import { mean, onTwoCores, percent, type BenchOptions, type Table } from './part.ts';

/** What a type's published costs have been multiplied by, to make them whole numbers. */
const SCALES: Record<string, number> = { MTVRPTWR: 10, MDVRPTW: 1000, SDVRPTW: 1000, HFVRP: 1000 };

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

/** In percent. Infinity if no plan was found. */
async function gapOf({ file, bestKnown }: Variant, seconds: number, seed: number): Promise<number> {
  const flags = ['--objective=distance', '--workers=1', `--seconds=${seconds}`, `--seed=${seed}`];
  try {
    const { stdout } = await runCommand(['solve', file, '--json', ...flags]);
    const [plan]: Objectives[] = JSON.parse(stdout).plans;
    return 100 * (costOf(plan) / bestKnown - 1);
  } catch (error) {
    console.error(`${file}: ${(error as { stderr?: string }).stderr ?? error}`);
    return Infinity;
  }
}

export async function variants(options: BenchOptions): Promise<Table[]> {
  const { folder, seeds = 5, seconds = 10, match = '' } = options;
  const pattern = new RegExp(match);
  const all = readdirSync(join(folder, 'variants'))
    .filter((name) => name.endsWith('.vrp'))
    .map((name) => variantOf(join(folder, 'variants', name)))
    .filter(({ type, name }) => pattern.test(type) || pattern.test(name));
  const rows: string[][] = [];
  for (const type of new Set(all.map((variant) => variant.type))) {
    const ofType = all.filter((variant) => variant.type === type);
    const runs = await onTwoCores(
      ofType.flatMap((variant) =>
        Array.from({ length: seeds }, (_, i) => () => gapOf(variant, seconds, i + 1)),
      ),
    );
    const gaps = ofType.map((_, index) => mean(runs.slice(index * seeds, (index + 1) * seeds)));
    const each = ofType.map(({ name }, index) => `${name} ${percent(gaps[index])}`);
    rows.push([type, percent(mean(gaps)), each.join(', ')]);
  }
  return [
    {
      title: `Variants: gap to the best-known solution, ${seconds} s on one core, seeds: ${seeds}`,
      heads: ['Type', 'Mean', 'Instances'],
      rows,
    },
  ];
}
