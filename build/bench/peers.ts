// Other solvers, built elsewhere, each of which returns the cost that it found in the time.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { inScratch, type BenchOptions } from './part.ts';

export type Solver = (file: string, seconds: number, seed: number) => Promise<number>;

const run = promisify(execFile);

export function costIn(solutionFile: string): number {
  return Number(/cost\s+([\d.]+)/i.exec(readFileSync(solutionFile, 'utf8'))?.[1]);
}

const hgs =
  (executable: string): Solver =>
  (file, seconds, seed) =>
    inScratch(async (scratch) => {
      const out = join(scratch, 'peer.sol');
      await run(executable, [file, out, '-t', `${seconds}`, '-seed', `${seed}`]);
      return costIn(out);
    });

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

const PYVRP = `
import sys, pyvrp
file, rounding, seconds, seed = sys.argv[1:]
stop = pyvrp.stop.MaxRuntime(float(seconds))
print(pyvrp.solve(pyvrp.read(file, rounding), stop, int(seed), collect_stats=False).cost())
`;
/** What each of its roundings multiplies the costs by. */
const PYVRP_SCALES = { dimacs: 10, exact: 1000 };

/** It can overrun its time without end, so it is stopped at twice that. */
export const pyVrp =
  (python: string, rounding: keyof typeof PYVRP_SCALES): Solver =>
  async (file, seconds, seed) => {
    const task = ['-c', PYVRP, file, rounding, `${seconds}`, `${seed}`];
    const { stdout } = await run(python, task, { timeout: 2000 * seconds, killSignal: 'SIGKILL' });
    return Number(stdout) / PYVRP_SCALES[rounding];
  };

export function peersOf({ peer, ails }: BenchOptions): Record<string, Solver> {
  return { ...(peer && { 'HGS-CVRP': hgs(peer) }), ...(ails && { 'AILS-II': ailsII(ails) }) };
}
