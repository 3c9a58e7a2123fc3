// Other solvers, built elsewhere, each of which returns the cost that it found in the time.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { BenchOptions } from './part.ts';

export type Solver = (file: string, seconds: number, seed: number) => Promise<number>;

const run = promisify(execFile);

export function costIn(solutionFile: string): number {
  return Number(/cost\s+([\d.]+)/i.exec(readFileSync(solutionFile, 'utf8'))?.[1]);
}

const hgs =
  (executable: string): Solver =>
  async (file, seconds, seed) => {
    const scratch = mkdtempSync(join(tmpdir(), 'milkrun-bench-'));
    try {
      const out = join(scratch, 'peer.sol');
      await run(executable, [file, out, '-t', `${seconds}`, '-seed', `${seed}`]);
      return costIn(out);
    } finally {
      await rm(scratch, { recursive: true });
    }
  };

/** It takes no seed, and draws its own. */
const ailsII =
  (classPath: string): Solver =>
  async (file, seconds) => {
    const java = ['-XX:ActiveProcessorCount=1', '-cp', classPath, 'SearchMethod.AILSII'];
    const task = ['-file', file, '-rounded', 'true', '-best', '0'];
    const limit = ['-stoppingCriterion', 'Time', '-limit', `${seconds}`];
    const { stdout } = await run('java', [...java, ...task, ...limit], { maxBuffer: 2 ** 28 });
    return Number([...stdout.matchAll(/solution quality: ([\d.]+)/g)].at(-1)?.[1]);
  };

export function peersOf({ peer, ails }: BenchOptions): Record<string, Solver> {
  return { ...(peer && { 'HGS-CVRP': hgs(peer) }), ...(ails && { 'AILS-II': ailsII(ails) }) };
}
