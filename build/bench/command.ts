// Runs the built command line, as a user would, and checks every plan that it prints.
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { loadInput } from '../../electron/cli/load-input.ts';
import { SolverPool } from '../../electron/pool/pool.ts';
import { recompute, type JsonPlan } from './recompute.ts';

const COMMAND = fileURLToPath(new URL('../../dist/cli.cjs', import.meta.url));
/** Loaded ahead of the command. Threads share the process, so its peak takes them in. */
const TELL_PEAK = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
if (isMainThread) process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS));`;

export interface BenchCase {
  file: string;
  /** Left out for VRPLIB: the fleet is then free, or that of the file. */
  trucks?: number;
  capacity?: number;
  objective?: 'distance';
}

export interface Run {
  plans: JsonPlan[];
  iterations: number;
  /** Of the search alone. */
  seconds: number;
  firstPlanSeconds: number;
  peakMb: number;
  /** Of all distinct routes, those that 2-opt or moving one stop would shorten. */
  routes: number;
  improvableRoutes: number;
}

export async function withPool<T>(
  use: (pool: SolverPool) => Promise<T>,
  workers?: number,
): Promise<T> {
  const pool = new SolverPool(workers);
  return use(pool).finally(() => pool.close());
}

export async function runCommand(args: string[]): Promise<{ stdout: string; peakMb: number }> {
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    ['--import', TELL_PEAK, COMMAND, ...args],
    { maxBuffer: 2 ** 30 },
  );
  return { stdout, peakMb: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024 };
}

type Settings = Record<string, number | string>;

/** What a command prints with `--json`, unchecked. */
export async function solveToJson<T>(
  command: 'solve' | 'bulk',
  { file, ...fleet }: BenchCase,
  settings: Settings,
): Promise<T & { peakMb: number }> {
  const flags = Object.entries({ ...fleet, ...settings }).map(
    ([name, value]) => `--${name}=${value}`,
  );
  const { stdout, peakMb } = await runCommand([command, file, '--json', ...flags]);
  return { ...JSON.parse(stdout), peakMb };
}

export async function solve(problem: BenchCase, settings: Settings): Promise<Run> {
  const { file, ...fleet } = problem;
  const printed = await solveToJson<Omit<Run, 'routes' | 'improvableRoutes'>>(
    'solve',
    problem,
    settings,
  );
  const input = await withPool((pool) => loadInput(file, fleet, pool), 1);
  return {
    ...printed,
    ...recompute(input, printed.plans),
  };
}
