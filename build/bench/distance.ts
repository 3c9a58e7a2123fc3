// Distance alone, on CVRPLIB: against proven optima, and side by side with the peers.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { solve } from './command.ts';
import { forSeeds, mean, onTwoCores, percent, type BenchOptions, type Table } from './part.ts';
import { costIn, peersOf } from './peers.ts';

function instancesIn(folder: string, fromX: boolean): string[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.vrp') && name.startsWith('X-') === fromX)
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((name) => join(folder, name));
}

const bestKnown = (file: string): number => costIn(file.replace(/\.vrp$/, '.sol'));

async function ours(file: string, seconds: number, seed: number): Promise<number> {
  const { plans } = await solve({ file, objective: 'distance' }, { seconds, seed, workers: 1 });
  return plans[0].distance;
}

export async function optima({ folder, seeds = 1, seconds = 5 }: BenchOptions): Promise<Table[]> {
  const rows: string[][] = [];
  for (const file of instancesIn(join(folder, 'cvrplib'), false)) {
    const found = await forSeeds(seeds, (seed) => ours(file, seconds, seed));
    rows.push([basename(file, '.vrp'), `${bestKnown(file)}`, found.join(', ')]);
  }
  return [
    {
      title: `Proven optima, ${seconds} s on one core`,
      heads: ['Instance', 'Optimum', 'Found'],
      rows,
    },
  ];
}

/** The solvers take turns on each instance, so the machine's ups and downs fall on all. */
async function gapTable(options: BenchOptions, set: string): Promise<Table[]> {
  const { folder, seeds = 5, peerSeeds = seeds, seconds = 10 } = options;
  const solvers = Object.entries({ Milkrun: ours, ...peersOf(options) });
  const files = instancesIn(join(folder, set), true);
  const jobs = files.flatMap((file) =>
    solvers.flatMap(([name, run]) =>
      Array.from({ length: run === ours ? seeds : peerSeeds }, (_, i) => async () => ({
        file,
        name,
        gap: 100 * ((await run(file, seconds, i + 1)) / bestKnown(file) - 1),
      })),
    ),
  );
  const runs = await onTwoCores(jobs);
  const gapsOf = (some: typeof runs): string[] =>
    solvers.map(([name]) =>
      percent(mean(some.filter((run) => run.name === name).map((run) => run.gap))),
    );
  const rows = files.map((file) => [
    basename(file, '.vrp'),
    ...gapsOf(runs.filter((run) => run.file === file)),
  ]);
  return [
    {
      title: `Gap on ${set}, ${seconds} s on one core, seeds: ${seeds}, the peers': ${peerSeeds}`,
      heads: ['Instance', ...solvers.map(([name]) => name)],
      rows: [...rows, ['Mean', ...gapsOf(runs)]],
    },
  ];
}

export const small = (options: BenchOptions): Promise<Table[]> =>
  gapTable(options, 'cvrplib-small');
export const distance = (options: BenchOptions): Promise<Table[]> => gapTable(options, 'cvrplib');
