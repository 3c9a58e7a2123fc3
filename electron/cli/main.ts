// The command line's entry: its commands, and the exit code for each way that one can end.
import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { messageOf } from '../contract/failures.ts';
import { Unplannable } from '../contract/problems.ts';
import { UnreadableFile } from '../contract/reading.ts';
import { describeFinding } from '../i18n/reading.ts';
import { EXIT_REFUSED, Refusal } from './refusal.ts';
import { addBulkCommand } from './bulk.ts';
import { addMatrixCommand } from './matrix.ts';
import { addPlaceCommand } from './place.ts';
import { describeWithFlags } from './remedies.ts';
import { addReplanCommand } from './replan.ts';
import { addServeCommand } from './serve.ts';
import { addSolveCommand } from './solve.ts';
import { addStudyCommands } from './studies/commands.ts';
import { tell } from './terminal.ts';

/** The messages for an error that bad input caused. Undefined for any other error. */
function causesOf(error: unknown): string[] | undefined {
  if (error instanceof Refusal) return error.message.split('\n');
  if (error instanceof UnreadableFile) return [describeFinding(error.fault, 'en')];
  if (error instanceof Unplannable) return error.problems.map(describeWithFlags);
  return undefined;
}

function exitCodeOf(error: unknown): number {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_REFUSED;
  const causes = causesOf(error);
  tell('error', causes ?? [`Milkrun failed unexpectedly: ${messageOf(error)}`]);
  return causes ? EXIT_REFUSED : 1;
}

const program = new Command('milkrun')
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError('Add --help to see the commands and flags.')
  .exitOverride();
addSolveCommand(program);
addReplanCommand(program);
addBulkCommand(program);
addMatrixCommand(program);
addPlaceCommand(program);
addStudyCommands(program);
addServeCommand(program);

// A reader such as `head` may close the pipe once it has seen enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exitCode = exitCodeOf(error);
});
// The code is set rather than exited with, so that a pipe receives all that was written.
program.parseAsync(process.argv, { from: 'node' }).catch((error: unknown) => {
  process.exitCode = exitCodeOf(error);
});
