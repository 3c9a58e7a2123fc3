// The term-break run, against what no plan can beat.
import { loadInput } from '../../electron/cli/load-input.ts';
import { schoolsOf, sum } from '../../solver/model/instance.ts';
import { solveToJson, withPool } from './command.ts';
import { readKnownFronts } from './known-fronts.ts';
import { TIMES } from './office-fronts.ts';
import { forSeeds, mean, type BenchOptions, type Table } from './part.ts';

const RUN = { times: 30, capacity: 9000, shift: 720 };

interface Printed {
  distance: number;
  crewLoads: number[];
  days: { routes: { minutes: number }[] }[];
}

export async function bulk({ folder, seeds = 5, seconds = 10 }: BenchOptions): Promise<Table[]> {
  const lists = readKnownFronts(folder).filter(({ schools }) => schools > 50 && schools < 250);
  const rows: string[][] = [];
  for (const { name, problem } of lists) {
    const { file, ...fleet } = problem;
    const { instance } = await withPool((pool) => loadInput(file, fleet, pool), 1);
    const { distances, demands, capacities } = instance;
    const bound =
      sum(schoolsOf(instance).map((node) => 2 * distances[node] * demands[node] * RUN.times)) /
      RUN.capacity;
    const runs = await forSeeds(seeds, (seed) =>
      solveToJson<Printed>('bulk', problem, { ...TIMES, ...RUN, seconds, seed }),
    );
    const workedDays = ({ days }: Printed): number =>
      sum(days.flatMap(({ routes }) => routes.map(({ minutes }) => minutes))) /
      (RUN.shift * capacities.length);
    const spread = ({ crewLoads }: Printed): number =>
      (100 * (Math.max(...crewLoads) - Math.min(...crewLoads))) / mean(crewLoads);
    rows.push([
      name,
      `${mean(runs.map((run) => run.distance / bound)).toFixed(3)} ×`,
      `${Math.max(...runs.map((run) => run.days.length))}`,
      mean(runs.map(workedDays)).toFixed(2),
      `${mean(runs.map(spread)).toFixed(1)}%`,
    ]);
  }
  const heads = ['List', 'Km over the bound', 'Days', 'Days of work in it', "Gap in crews' loads"];
  return [
    { title: `A bulk run of ${RUN.times} days' milk, ${seconds} s, ${seeds} seeds`, heads, rows },
  ];
}
