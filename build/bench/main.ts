// `npm run bench`: runs the parts of the benchmark and prints a Markdown table for each.
import { existsSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { Command, Option } from 'commander';
import { positiveNumber, wholeNumber } from '../../electron/cli/flags.ts';
import { bulk } from './bulk.ts';
import { curve } from './curve.ts';
import { dispatch } from './dispatch.ts';
import { distance, optima, small } from './distance.ts';
import { exactFronts, fronts, settling } from './fronts.ts';
import { importing } from './importing.ts';
import { days, smallFronts, steadiness } from './office-fronts.ts';
import { asMarkdown, type BenchOptions, type Part } from './part.ts';
import { placing } from './placing.ts';
import { clipping, matrices, roads } from './roads.ts';
import { iteration, response, scale } from './scale.ts';
import { sizes } from './sizes/sizes.ts';
import { variants } from './variants.ts';

const PARTS: Record<string, Part> = {
  exact: exactFronts,
  fronts,
  'small-fronts': smallFronts,
  settling,
  steadiness,
  days,
  bulk,
  optima,
  small,
  distance,
  variants,
  scale,
  iteration,
  response,
  sizes,
  curve,
  dispatch,
  importing,
  placing,
  roads,
  matrices,
  clipping,
};

// npm runs scripts in the project's root, but the user's paths are relative to where it was called.
process.chdir(process.env.INIT_CWD ?? '.');

const command = new Command('npm run bench --')
  .argument(
    '[folder]',
    'the data folder, with fronts/, cvrplib/, variants/ and roads/',
    '../shared/data',
  )
  .addOption(new Option('--only <parts...>', 'run only these parts').choices(Object.keys(PARTS)))
  .option('--seeds <n>', "runs of each case (default: each part's own)", wholeNumber(1, 1000))
  .option('--seconds <s>', "time for each run (default: the targets')", positiveNumber(86_400))
  .option('--match <pattern>', 'only the variants whose type or name matches this expression')
  .option('--peer <path>', 'an HGS-CVRP executable, to run beside small and distance')
  .option('--ails <path>', 'the class path of AILS-II, likewise')
  .option('--pyvrp <path>', 'a Python that can import PyVRP, to run beside variants')
  .option(
    '--peer-seeds <n>',
    "the peers' runs of each case (default: --seeds)",
    wholeNumber(1, 1000),
  )
  .option('--chart <file.svg>', 'write the chart of quality against time')
  .parse();
const { only = Object.keys(PARTS), ...options } = command.opts<
  Omit<BenchOptions, 'folder'> & { only?: string[] }
>();
const folder: string = command.processedArgs[0];
for (const path of [folder, options.peer]) {
  if (path && !existsSync(path)) command.error(`${path} does not exist.`, { exitCode: 2 });
}

console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}\n`);
for (const name of only) {
  for (const table of await PARTS[name]({ ...options, folder })) console.log(asMarkdown(table));
}
