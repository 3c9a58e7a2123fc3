// Undo and redo of what is on screen, however they are asked for.
import { listDifferences } from '../../electron/domain/list-differences.ts';
import { isSame } from '../../electron/domain/same.ts';
import { summarizeDifferences } from '../../electron/i18n/list-differences.ts';
import { locale } from '../../electron/i18n/locale.ts';
import { shellWords } from '../../electron/i18n/shell.ts';
import { termWords } from '../../electron/i18n/term.ts';
import { navigation, type Screen } from '../state/navigation.svelte.ts';
import { scenarios } from '../state/scenarios.svelte.ts';
import { screenHistory, type History } from '../state/screen-history.svelte.ts';
import { dismiss, notify, type Toast } from '../ui/toasts.svelte.ts';

type HistoryOwner = (step: 'undo' | 'redo') => void;
let owner: HistoryOwner | null = null;
let lastNotice: Toast | undefined;

/** Redirects undo and redo to an editor with its own history. Returns the function that ends that. */
export function redirectHistory(to: HistoryOwner): () => void {
  owner = to;
  return () => {
    if (owner === to) owner = null;
  };
}

/** Answers whether an editor has taken the step. */
export function stepRedirectedHistory(step: 'undo' | 'redo'): boolean {
  owner?.(step);
  return owner !== null;
}

/** On any other screen a change to the list could not be seen, so undo leaves the list alone. */
const LIST_SCREENS: Screen[] = ['schools', 'plan'];

/** The history of what is on screen, if it has one. */
export function shownHistory(): History | null {
  if (screenHistory.current) return screenHistory.current;
  if (!scenarios.current || !LIST_SCREENS.includes(navigation.screen)) return null;
  const { canUndo, canRedo } = scenarios.current;
  return { canUndo, canRedo, step: stepList };
}

export function notifyStep(way: 'undo' | 'redo', change: string): void {
  if (lastNotice) dismiss(lastNotice);
  const message = way === 'undo' ? shellWords.undone(change) : shellWords.redone(change);
  lastNotice = notify(message, { tone: 'info' });
}

export async function stepList(way: 'undo' | 'redo'): Promise<void> {
  // The step is queued at once, to keep its place among the edits. Those before it may be under way.
  const [before] = await Promise.all([
    scenarios.settled().then(() => scenarios.current),
    scenarios[way](),
  ]);
  const after = scenarios.current;
  if (!before || !after || before === after) return;
  const differences =
    way === 'undo' ? listDifferences(after, before) : listDifferences(before, after);
  const other = isSame(before.calendar, after.calendar)
    ? shellWords.listOrder
    : termWords.calendarChanged;
  notifyStep(way, summarizeDifferences(differences, locale.language) || other);
}

export async function stepHistory(way: 'undo' | 'redo'): Promise<void> {
  await shownHistory()?.step(way);
}
