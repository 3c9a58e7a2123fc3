// The `solve` command: from a file to a front of plans.
import { randomInt } from 'node:crypto';
import { Option, type Command } from 'commander';
import { namedPlans, shortestWithinGap, type Picks } from '../../solver/front/picks.ts';
import { costOf, loadGap, type Plan } from '../../solver/model/plan.ts';
import { ALGORITHMS, type Algorithm, type Found } from '../../solver/model/run.ts';
import { Unplannable } from '../contract/problems.ts';
import type { SearchSettings } from '../contract/plan-records.ts';
import { LANGUAGES, LIMITS } from '../contract/records.ts';
import { problemsOf } from '../pool/outcome.ts';
import { SolverPool, type SolveRequest } from '../pool/pool.ts';
import { MOST_SECONDS, MOST_WORKERS, positiveNumber, repeated, wholeNumber } from './flags.ts';
import { namesOf } from './input.ts';
import { addInputOptions, loadInput, type InputOptions } from './load-input.ts';
import { checkOutPaths, OUT_EXTENSIONS, writeOutFiles, type OutOptions } from './out-files.ts';
import { reportJson, reportText } from './report.ts';
import { addRuleOptions } from './rule-flags.ts';
import {
  addParameterOptions,
  parametersOf,
  type ParameterOptions,
} from './studies/parameter-flags.ts';
import { figure } from './tables.ts';
import { clearProgress, showProgress, stopOnInterrupt, tell } from './terminal.ts';

export interface SolveOptions extends InputOptions, OutOptions, ParameterOptions {
  packSize: number;
  seconds?: number;
  iterations?: number;
  seed?: number;
  workers?: number;
  algorithm: Algorithm;
  maxGap?: number;
  pick: keyof Picks;
  json?: boolean;
}

/** What the search still gets when reading has used up --seconds. */
const LEAST_SEARCH_SECONDS = 0.05;

/** Returns `maxGap` if some plan meets it. Otherwise warns, and returns the smallest load gap. */
export function reachableGap(plans: readonly Plan[], maxGap: number): number {
  const leastGap = plans.reduce((least, plan) => Math.min(least, loadGap(plan)), Infinity);
  if (leastGap > maxGap) {
    tell('warning', [`No plan with a gap of ${maxGap} was found. The smallest is ${leastGap}.`]);
  }
  return Math.max(maxGap, leastGap);
}

/** The settings to record, and the request for the time that is left. */
export function searchOf(
  options: Omit<SolveOptions, 'pick'>,
  secondsSpent: number,
): { search: SearchSettings; request: SolveRequest } {
  const { algorithm, iterations, objective, maxGap, seed = randomInt(1_000_000) } = options;
  const parameters = parametersOf(options, [algorithm]);
  const search = { algorithm, seed, maxGap, seconds: options.seconds, parameters };
  const seconds = options.seconds && Math.max(LEAST_SEARCH_SECONDS, options.seconds - secondsSpent);
  return { search, request: { ...search, seconds, iterations, objective } };
}

function choosePlan(found: Found, { maxGap, pick }: SolveOptions): Plan {
  if (maxGap === undefined) return namedPlans(found)[pick];
  const all = [...found.plans, ...found.gapPlans];
  return shortestWithinGap(all, reachableGap(all, maxGap)) ?? all[0];
}

async function solve(path: string, options: SolveOptions, pool: SolverPool): Promise<void> {
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  const input = await loadInput(path, options, pool);
  checkOutPaths(options.out ?? [], path, input);

  const { search, request } = searchOf(options, elapsed());
  const { algorithm, seed, objective } = request;
  let firstPlanSeconds: number | undefined;
  const solved = await pool
    .solve(input.instance, request, {
      signal: stopOnInterrupt(),
      onProgress(done, [shortest]) {
        if (shortest) firstPlanSeconds ??= elapsed();
        showProgress(
          done,
          `${shortest ? `shortest ${figure(costOf(shortest), 1)}` : 'no plan yet'}  (Ctrl+C stops)`,
        );
      },
    })
    .finally(clearProgress);
  // The threads' memory is needed for the report.
  await pool.close();
  if (solved.plans.length === 0)
    throw new Unplannable(problemsOf(input.instance, solved, namesOf(input)));

  const plans = objective === 'distance' ? solved.plans.slice(0, 1) : solved.plans;
  const found = { ...solved, plans };
  const plan = choosePlan(found, options);
  const report = (options.json ? reportJson : reportText)(found, plan, input, {
    algorithm,
    seed,
    workers: pool.workers,
    iterations: solved.iterations,
    seconds: solved.seconds,
    firstPlanSeconds: firstPlanSeconds ?? elapsed(),
    exact: solved.exact,
    stopped: solved.stopped,
  });
  process.stdout.write(`${report}\n`);
  await writeOutFiles(path, input, { plan, front: plans, search }, options);
}

/** `ownPick` is one more choice for --pick, and its default. */
export function addSolveOptions(
  command: Command,
  { usualTime, ownPick }: { usualTime: string; ownPick?: string },
): Command {
  command
    .addOption(
      new Option('--seconds <s>', `time to take, reading included (default: ${usualTime})`)
        .argParser(positiveNumber(MOST_SECONDS))
        .conflicts('iterations'),
    )
    .option(
      '--iterations <n>',
      'per worker; with --seed, the run repeats exactly',
      wholeNumber(1, 1e12),
    )
    .option(
      '--seed <n>',
      'default: a random one, which is reported',
      wholeNumber(0, Number.MAX_SAFE_INTEGER),
    )
    .option('--workers <n>', 'threads (default: one per core)', wholeNumber(1, MOST_WORKERS))
    .addOption(new Option('--algorithm <name>', 'the method').choices(ALGORITHMS).default('auto'))
    .addOption(
      new Option('--objective <what>', 'what to minimise')
        .choices(['both', 'distance'])
        .default('both'),
    )
    .optionsGroup('Output:')
    .option('--json', 'print every plan as JSON')
    .addOption(
      new Option('--pick <plan>', 'the plan to show and write')
        .choices([...(ownPick ? [ownPick] : []), 'shortest', 'balanced', 'fairest'])
        .default(ownPick ?? 'balanced'),
    )
    .addOption(
      new Option(
        '--max-gap <n>',
        'pick the shortest plan in which no crew carries more than n above another',
      )
        .argParser(wholeNumber(0, LIMITS.quantity))
        .conflicts('pick'),
    )
    .option(
      '--out <file>',
      `write that plan (${OUT_EXTENSIONS.join(', ')}; .sol for VRPLIB); may be repeated`,
      repeated,
    )
    .addOption(
      new Option('--language <code>', 'of the written files').choices(LANGUAGES).default('en'),
    )
    .option(
      '--pack-size <n>',
      'pouches in a bag, for split orders and the written files',
      wholeNumber(1, 100_000),
      50,
    );
  addRuleOptions(command);
  addParameterOptions(command);
  return command;
}

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .description('find the plans that trade distance against fair loads');
  addSolveOptions(addInputOptions(command), { usualTime: 'until the front settles' }).action(
    async (path: string, options: SolveOptions) => {
      // The threads start while the file is read.
      const pool = new SolverPool(options.workers);
      await solve(path, options, pool).finally(() => pool.close());
    },
  );
}
