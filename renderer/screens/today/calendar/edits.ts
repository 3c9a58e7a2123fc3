// Changes the open scenario's calendar.
import type { Calendar } from '../../../../electron/contract/records.ts';
import { scenarios } from '../../../state/scenarios.svelte.ts';

/** Of a term or a run of holidays. Dates further apart are most likely a slip in the year. */
export const LONGEST_SPAN_DAYS = 366;

export function changeCalendar(changed: (calendar: Calendar) => Calendar): Promise<boolean> {
  return scenarios.edit(({ calendar = {} }) => ({ calendar: changed(calendar) }));
}
