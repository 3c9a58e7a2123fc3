// The `bulk` command: many days' milk, over as few working days as it can.
import { randomInt } from 'node:crypto';
import type { Command } from 'commander';
import { isTimed } from '../../solver/model/evaluator.ts';
import { sum, type Instance } from '../../solver/model/instance.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { LIMITS } from '../contract/records.ts';
import { planRun } from '../pool/bulk.ts';
import { SolverPool } from '../pool/pool.ts';
import { wholeNumber } from './flags.ts';
import { namesOf, type Input } from './input.ts';
import { addInputOptions, loadInput } from './load-input.ts';
import { planAsJson } from './plan-json.ts';
import { Refusal } from './refusal.ts';
import { assumptionLines } from './report.ts';
import { routeTables } from './route-tables.ts';
import { addSolveOptions, searchOf, type SolveOptions } from './solve.ts';
import { figure, tableOfColumns } from './tables.ts';
import { clearProgress, showProgress, stopOnInterrupt } from './terminal.ts';

interface BulkOptions extends SolveOptions {
  times: number;
}

interface RunDay {
  instance: Instance;
  plan: Plan;
}

function refuseUnused({ algorithm, maxGap, out }: BulkOptions): void {
  const unused = [
    algorithm !== 'auto' && '--algorithm',
    maxGap !== undefined && '--max-gap',
    out && '--out',
  ];
  const flags = unused.filter(Boolean);
  if (flags.length > 0) throw new Refusal(`A bulk run does not take ${flags.join(' or ')}.`);
}

function crewLoadsOf(days: readonly RunDay[], { instance }: Input): number[] {
  return Array.from(instance.capacities, (_, truck) =>
    sum(days.map(({ plan }) => plan.routes[truck].load)),
  );
}

function asText(days: readonly RunDay[], input: Input, times: number): string {
  const loads = crewLoadsOf(days, input);
  const km = sum(days.map(({ plan }) => plan.distance));
  return [
    `${times} days' milk: ${figure(sum(loads))} for ${figure(input.schools.length)} schools.`,
    ...assumptionLines(input),
    `Working days: ${days.length}. Distance: ${figure(km, 2)} km.`,
    '',
    tableOfColumns(loads, [
      { head: 'Truck', of: (_, truck) => `${truck + 1}` },
      { head: 'Load of all days', of: (load) => figure(load) },
    ]),
    ...days.flatMap(({ instance, plan }, day) => [
      '',
      `Day ${day + 1}:`,
      routeTables(plan, { ...input, instance }, 2, true),
    ]),
  ].join('\n');
}

async function bulk(path: string, options: BulkOptions, pool: SolverPool): Promise<void> {
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  refuseUnused(options);
  const { times, seed = randomInt(1_000_000) } = options;
  const input = await loadInput(path, { ...options, objective: 'both', bulkTimes: times }, pool);
  if (!input.snapshot || !isTimed(input.instance)) {
    throw new Refusal('A bulk run needs a list of schools or a scenario, not a VRPLIB file.');
  }
  const { seconds, iterations } = searchOf(options, elapsed()).request;
  const days = await planRun(pool, input.instance, { seed, seconds, iterations }, namesOf(input), {
    signal: stopOnInterrupt(),
    onProgress: (done) => showProgress(done, '(Ctrl+C stops)'),
  }).finally(clearProgress);

  const json = {
    days: days.map(({ instance, plan }) => planAsJson(plan, { ...input, instance }, true)),
    distance: sum(days.map(({ plan }) => plan.distance)),
    crewLoads: crewLoadsOf(days, input),
    unvisited: input.unvisited.map(({ key }) => key),
    ...input.measured?.fields,
    timing: input.snapshot.rules?.timing,
    ...{ times, seed, workers: pool.workers, seconds: elapsed() },
  };
  process.stdout.write(`${options.json ? JSON.stringify(json) : asText(days, input, times)}\n`);
}

export function addBulkCommand(program: Command): void {
  const command = program
    .command('bulk')
    .description("plan many days' milk in one run, over as few working days as it can")
    .requiredOption(
      '--times <n>',
      "the days of milk: each school's demand is multiplied by it",
      wholeNumber(1, LIMITS.milkDays),
    );
  addSolveOptions(addInputOptions(command), { usualTime: 'a few seconds' }).action(
    async (path: string, options: BulkOptions) => {
      const pool = new SolverPool(options.workers);
      await bulk(path, options, pool).finally(() => pool.close());
    },
  );
}
