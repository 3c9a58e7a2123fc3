// The words for each change of a day, for its chips and for saying what undo did.
import type {
  DayChanges,
  DayDraft,
  EasedRules,
  SchoolTimes,
} from '../../../electron/contract/days.ts';
import type { Roster, School } from '../../../electron/contract/records.ts';
import { isSame } from '../../../electron/domain/same.ts';
import { formatClock } from '../../../electron/domain/timetable.ts';
import { schoolName } from '../../../electron/i18n/common.ts';
import { dayCauseWords } from '../../../electron/i18n/day-causes.ts';
import { formatMinutes, nameTruck } from '../../../electron/i18n/fleet.ts';
import { formatQuantity } from '../../../electron/i18n/format.ts';
import { termWords } from '../../../electron/i18n/term.ts';
import { todayWords as words } from '../../../electron/i18n/today.ts';
import { ease, removeAdded, setAhead, setDemand, setOut, setTimes } from './changes.ts';

interface NamedChange {
  text: string;
  takeBack: (changes: DayChanges) => DayChanges;
}

/** Empty if it has none. */
export function nameTimes({ earliest, latest, ready }: SchoolTimes): string {
  const named = (word: (clock: string) => string, minute?: number): string[] =>
    minute === undefined ? [] : [word(formatClock(minute))];
  return [
    ...named(words.from, earliest),
    ...named(words.until, latest),
    ...named(words.readyAt, ready),
  ].join(' ');
}

function nameEasedRules(eased: EasedRules, schools: School[], { trucks }: Roster): NamedChange[] {
  const { mostTrips, split, extraMinutes, anyTruck = [], unpinned = [] } = eased;
  const named = (text: string, without: (now: EasedRules) => EasedRules): NamedChange => ({
    text,
    takeBack: (now) => ease(now, without(now.eased ?? {})),
  });
  return [
    mostTrips && named(dayCauseWords.tripsAllowed(mostTrips), () => ({ mostTrips: undefined })),
    split && named(dayCauseWords.splitAllowed, () => ({ split: undefined })),
    extraMinutes &&
      named(dayCauseWords.shiftLengthened(formatMinutes(extraMinutes)), () => ({
        extraMinutes: undefined,
      })),
    ...schools
      .filter(({ key }) => anyTruck.includes(key))
      .map((school) =>
        named(dayCauseWords.takesAnyTruck(schoolName(school)), (now) => ({
          anyTruck: now.anyTruck?.filter((key) => key !== school.key),
        })),
      ),
    ...unpinned
      .filter((truck) => truck < trucks.length)
      .map((truck) =>
        named(dayCauseWords.isFreed(nameTruck(truck, trucks[truck])), (now) => ({
          unpinned: now.unpinned?.filter((other) => other !== truck),
        })),
      ),
  ].flatMap((change) => change || []);
}

/** A school or a truck that has since left the list has no name, and is left out. */
export function nameChanges(changes: DayChanges, list: Roster): NamedChange[] {
  const schools = [...changes.added, ...list.schools];
  const about = (key: string, named: (school: School) => NamedChange): NamedChange[] =>
    schools.filter((school) => school.key === key).map(named);
  const ticks = (field: 'closed' | 'opened', word: (name: string) => string): NamedChange[] =>
    changes[field].flatMap((key) =>
      about(key, (school) => ({
        text: word(schoolName(school)),
        takeBack: (now) => ({ ...now, [field]: now[field].filter((other) => other !== key) }),
      })),
    );
  return [
    ...changes.outTrucks
      .filter((truck) => truck < list.trucks.length)
      .map((truck): NamedChange => ({
        text: words.isOut(nameTruck(truck, list.trucks[truck])),
        takeBack: (now) => setOut(now, truck, false),
      })),
    ...ticks('closed', words.isClosed),
    ...ticks('opened', words.isOpened),
    ...changes.demands.flatMap(({ key, demand }) =>
      about(key, (school) => ({
        text: `${schoolName(school)}: ${formatQuantity(demand)}`,
        takeBack: (now) => setDemand(now, school, null),
      })),
    ),
    ...(changes.times ?? []).flatMap(({ key, ...times }) =>
      about(key, (school) => ({
        text: `${schoolName(school)}: ${nameTimes(times) || words.anyTime}`,
        takeBack: (now) => setTimes(now, key, null),
      })),
    ),
    ...(changes.ahead ?? []).flatMap(({ key, days }) => {
      const named = (who: string): NamedChange => ({
        text: words.bringsAhead(who, days),
        takeBack: (now) => setAhead(now, key, 0),
      });
      return key === undefined
        ? named(words.allSchools)
        : about(key, (school) => named(schoolName(school)));
    }),
    ...nameEasedRules(changes.eased ?? {}, schools, list),
    ...changes.added.map((school): NamedChange => ({
      text: words.isAdded(schoolName(school)),
      takeBack: (now) => removeAdded(now, school.key),
    })),
  ];
}

/** What the dispatcher did to get from one draft to the next. */
export function nameStep(earlier: DayDraft, later: DayDraft, list: Roster): string {
  const differs = (field: keyof DayDraft): boolean => !isSame(earlier[field], later[field]);
  if (differs('revising')) return later.revising ? words.revise : words.stopRevising;
  if (differs('handPlan')) return later.handPlan ? words.byHand : words.dropEdits;
  if (differs('takesList')) return later.takesList ? words.takeList : words.keepList;
  if (differs('isOpened')) return termWords.deliverAnyway;
  if (differs('rotates')) return words.rotate;
  if (differs('offerKind')) return words.offerPicked;

  const [before, after] = [earlier, later].map(({ changes }) =>
    nameChanges(changes, list).map(({ text }) => text),
  );
  const made = after.filter((text) => !before.includes(text));
  const takenBack = before.filter((text) => !after.includes(text)).map(words.takeBack);
  return (made.length > 0 ? made : takenBack).join(', ') || words.someChange;
}
