// What each part of the benchmark is given, and the tables that it hands back.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sum } from '../../solver/model/instance.ts';

export interface BenchOptions {
  /** The data folder: it holds fronts/, cvrplib/, variants/ and roads/. */
  folder: string;
  /** Each part has its own defaults for these two. */
  seeds?: number;
  seconds?: number;
  /** A regular expression over the variants' types and names. */
  match?: string;
  /** An HGS-CVRP executable. */
  peer?: string;
  /** The class path of AILS-II. */
  ails?: string;
  /** A Python that can import PyVRP. */
  pyvrp?: string;
  /** The peers' runs of each case, if not as many as Milkrun's. */
  peerSeeds?: number;
  /** Where to write the chart of quality against time. */
  chart?: string;
}

export interface Table {
  title: string;
  heads: string[];
  rows: string[][];
}

export type Part = (options: BenchOptions) => Promise<Table[]>;

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

export function percent(value: number): string {
  if (!Number.isFinite(value)) return 'not reached';
  return `${(Math.abs(value) < 0.005 ? 0 : value).toFixed(2)}%`;
}

/** The folder is removed afterwards. */
export async function inScratch<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'milkrun-bench-'));
  return use(folder).finally(() => rm(folder, { recursive: true }));
}

/** Runs seeds 1 to `count`, one after another. */
export async function forSeeds<T>(count: number, run: (seed: number) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  for (let seed = 1; seed <= count; seed++) results.push(await run(seed));
  return results;
}

/** For jobs that take one core each. The results keep the jobs' order. */
export async function onTwoCores<T>(jobs: readonly (() => Promise<T>)[]): Promise<T[]> {
  const results: T[] = [];
  const waiting = jobs.entries();
  const work = async (): Promise<void> => {
    for (const [index, job] of waiting) results[index] = await job();
  };
  await Promise.all([work(), work()]);
  return results;
}

export function asMarkdown({ title, heads, rows }: Table): string {
  const widths = heads.map((head, i) =>
    Math.max(3, head.length, ...rows.map((row) => row[i].length)),
  );
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  return [`### ${title}`, '', ...[heads, rule, ...rows].map(line), ''].join('\n');
}
