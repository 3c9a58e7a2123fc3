// Lays a list that was read over the one that is stored: what is new, what changed, what is gone.
import type { ListReading, ListRow, RuleGap } from '../../../electron/contract/reading.ts';
import type { Roster, School } from '../../../electron/contract/records.ts';
import { drivenRoutesOf, namedFleet } from '../../../electron/domain/driven-routes.ts';
import { RULE_FIELDS, ruleFinder, type OwnRules } from '../../../electron/domain/listed-rules.ts';
import { isSame } from '../../../electron/domain/same.ts';
import { plainText } from '../../../electron/domain/text/number.ts';
import { isElsewhere, mergeDepots } from './merge-depots.ts';

/** `replace` drops the schools that the file lacks, `add` keeps them, `positions` only places them. */
export type MergeMode = 'replace' | 'add' | 'positions';

export interface MergeOptions {
  mode: MergeMode;
  /** Even over those that the user placed. */
  useFilePositions: boolean;
  /** Rows whose position the user typed in the preview. */
  placedRows: ReadonlySet<number>;
}

const TEXT_FIELDS = ['code', 'name', 'address', 'contact', 'phone', 'notes'] as const;
const FIELDS = [...TEXT_FIELDS, 'demand', 'position', 'payer', ...RULE_FIELDS] as const;
export type Field = (typeof FIELDS)[number];

export interface Outcome {
  /** Absent: the school is new. */
  before?: School;
  after: School;
  changed: Field[];
  /** The file differs from a position that the user placed. */
  contested: boolean;
  /** The row names a truck or a depot that is not there, so that rule stays as it was. */
  gaps?: RuleGap[];
}

export interface Merged extends Roster {
  /** By row number. A row that comes to nothing has none. */
  outcomes: Map<number, Outcome>;
  gone: School[];
  depotContested: boolean;
}

type Named = Pick<School, 'code' | 'name'>;
const codeOf = ({ code }: Named): string => plainText(code).toLowerCase();
const nameOf = ({ name }: Named): string => name.replace(/\s/g, '').toLowerCase();

/** From the surest likeness down. An empty text matches nothing. */
const LIKENESSES: ((school: Named) => string)[] = [
  // Two schools with one code may have changed places, and so suffixes, in the file.
  (school) => codeOf(school) && `${codeOf(school).replace(/-\d$/, '')} ${nameOf(school)}`,
  codeOf,
  // Excel drops leading zeros from a CSV.
  (school) => codeOf(school).replace(/^0+(?=\d)/, ''),
];

export function matchRows(
  rows: readonly ListRow[],
  schools: readonly School[],
): Map<ListRow, School> {
  const matches = new Map<ListRow, School>();
  const free = new Set(schools);
  const pair = (
    keyOf: (school: Named) => string,
    fits: (row: ListRow, school: School) => boolean,
  ): void => {
    const byKey = new Map<string, School[]>();
    for (const school of free) {
      const key = keyOf(school);
      if (key && !byKey.get(key)?.push(school)) byKey.set(key, [school]);
    }
    for (const row of rows.filter((one) => !matches.has(one))) {
      const school = byKey.get(keyOf(row))?.find((one) => free.has(one) && fits(row, one));
      if (!school) continue;
      matches.set(row, school);
      free.delete(school);
    }
  };
  for (const likeness of LIKENESSES) pair(likeness, () => true);
  // Many schools share a name, so it counts only where a code cannot.
  const lacksCode = (row: ListRow, school: School): boolean => !row.code || !school.code;
  pair(
    nameOf,
    (row, school) => lacksCode(row, school) && !isElsewhere(row.position, school.position),
  );
  pair(nameOf, lacksCode);
  return matches;
}

function added(row: ListRow, rules: OwnRules, { placedRows }: MergeOptions): Outcome {
  const { code, name, demand, position, address, contact, phone, notes } = row;
  const identity = { key: crypto.randomUUID(), placedByUser: placedRows.has(row.row) };
  const after = { ...identity, code, name, demand, position, address, contact, phone, notes };
  const found = identity.placedByUser ? undefined : row.found;
  return {
    after: { ...after, ...rules, ...(found && { found }), ...(row.payer && { payer: row.payer }) },
    changed: [],
    contested: false,
  };
}

/** A blank in the file wipes nothing, except a demand: last term's must not pass for this term's. */
function updated(
  row: ListRow,
  rules: OwnRules,
  before: School,
  hasDemands: boolean,
  options: MergeOptions,
): Outcome {
  const after = { ...before };
  if (options.mode !== 'positions') {
    for (const field of TEXT_FIELDS) after[field] = row[field] || before[field];
    if (row.payer) after.payer = row.payer;
    if (before.code.replace(/^0+/, '') === row.code && row.code) after.code = before.code;
    if (hasDemands || row.demand !== null) after.demand = row.demand;
    // One side from the file and the other from before could make a window that nobody asked for.
    if ((rules.earliest ?? rules.latest) !== undefined) {
      delete after.earliest;
      delete after.latest;
    }
    Object.assign(after, rules);
  }
  const typed = options.placedRows.has(row.row);
  const moves = row.position !== null && isElsewhere(row.position, before.position);
  const contested = moves && before.placedByUser && before.position !== null && !typed;
  if (moves && (!contested || options.useFilePositions)) {
    after.position = row.position;
    after.placedByUser = typed;
    delete after.found;
  }
  return {
    before,
    after,
    changed: FIELDS.filter((field) => !isSame(after[field], before[field])),
    contested,
  };
}

export function mergeList(
  stored: Roster,
  { rows, columns, presentRoutes }: Pick<ListReading, 'rows' | 'columns' | 'presentRoutes'>,
  options: MergeOptions,
): Merged {
  const schoolRows = rows.filter(({ kind }) => kind === 'school');
  const matches = matchRows(schoolRows, stored.schools);
  const hasDemands = columns.some(({ role }) => role === 'demand');
  const outcomes = new Map<number, Outcome>();
  const { named, ...depots } = mergeDepots(stored, rows, options.useFilePositions);
  const onlyPlaces = options.mode === 'positions';
  const listed = onlyPlaces ? undefined : presentRoutes;
  const { trucks, truckOf } = namedFleet(stored.trucks, listed);
  const rulesOf = ruleFinder(schoolRows, trucks, named);
  const rowOfKey = new Map<string, ListRow>();
  for (const row of schoolRows) {
    const before = matches.get(row);
    if (!before && onlyPlaces) continue;
    const { rules, gaps } = rulesOf(row);
    const outcome = before
      ? updated(row, rules, before, hasDemands, options)
      : added(row, rules, options);
    rowOfKey.set(outcome.after.key, row);
    outcomes.set(row.row, onlyPlaces ? outcome : { ...outcome, gaps });
  }

  const all = [...outcomes.values()];
  const afterOf = new Map(all.map(({ before, after }) => [before, after]));
  const replaces = options.mode === 'replace';
  const schools = [
    ...(replaces ? [] : stored.schools.map((school) => afterOf.get(school) ?? school)),
    ...all.filter(({ before }) => replaces || !before).map(({ after }) => after),
  ];
  const gone = replaces ? stored.schools.filter((school) => !afterOf.has(school)) : [];
  const earlier = replaces ? undefined : stored.drivenRoutes;
  const drivenRoutes = listed && drivenRoutesOf(rowOfKey, truckOf, listed.orderFrom, earlier);
  return { ...depots, schools, trucks, drivenRoutes, outcomes, gone };
}
