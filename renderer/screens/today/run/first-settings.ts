// What the dialog of a term-break run starts from.
import type { Roster } from '../../../../electron/contract/records.ts';
import type { RunSettings } from '../../../../electron/contract/term.ts';
import { runDueDate, workingDays } from '../../../../electron/domain/calendar.ts';
import { DEFAULT_TIMING, timesOf, tripRulesOf } from '../../../../electron/domain/rules.ts';
import { RUN_DEFAULTS } from '../../../../electron/domain/run-roster.ts';
import { runWords } from '../../../../electron/i18n/run.ts';

/** The working days that are offered between the first date and the last. */
const OFFERED_DAYS = 15;

/** `date` is the one that is open. A run starts no earlier. */
export function firstSettings(roster: Roster, date: string, last?: RunSettings): RunSettings {
  const { calendar, trucks } = roster;
  const { startMinute, shiftMinutes = RUN_DEFAULTS.shiftMinutes } =
    timesOf(roster) ?? DEFAULT_TIMING;
  const due = runDueDate(calendar);
  const dates =
    due && due >= date
      ? workingDays(calendar, due, OFFERED_DAYS, -1)
          .filter((one) => one >= date)
          .reverse()
      : workingDays(calendar, date, OFFERED_DAYS);
  return {
    ...{ ...RUN_DEFAULTS, unit: runWords.cartons, startMinute, shiftMinutes },
    reloadMinutes: tripRulesOf(roster).reloadMinutes,
    ...last,
    capacities: trucks.map(({ capacity }, truck) => last?.capacities[truck] ?? capacity),
    firstDate: dates[0],
    lastDate: dates[dates.length - 1],
  };
}
