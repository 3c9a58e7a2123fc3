// Guesses what each column means, from its header and from its values.
import type { ColumnRoles, Notice, Question } from '../../contract/reading.ts';
import { guessAddress } from './address-columns.ts';
import { ColumnGuess, type Column } from './column-guess.ts';
import { guessDemand } from './demand-columns.ts';
import { guessIdentity } from './identity-columns.ts';
import { guessAxes, guessPosition } from './position-columns.ts';
import { guessRoutes, guessRules } from './rule-columns.ts';
import { isDepotWord } from './vocabulary.ts';

/** `firstWins`: the first two columns are a map point's own place, whatever its fields say. */
export function guessColumns(
  columns: readonly Column[],
  firstWins: boolean,
): { roles: ColumnRoles; questions: Question[]; notices: Notice[] } {
  const guess = new ColumnGuess(columns);
  guessRules(guess);
  guessAxes(guess, firstWins);
  guessPosition(guess);
  guessRoutes(guess);
  guessIdentity(guess);
  const types = guess.meaning('type');
  guess.assign('type', types.find(({ values }) => values.some(isDepotWord)) ?? types[0]);
  for (const role of ['contact', 'phone', 'notes'] as const)
    guess.assign(role, ...guess.meaning(role));
  guess.assign('payer', ...guess.meaning('payer').slice(0, 1));
  guessAddress(guess);
  guessDemand(guess);
  const { questions, notices } = guess;
  return { roles: guess.columns.map(({ role }) => role), questions, notices };
}
