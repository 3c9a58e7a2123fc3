// Reads a list of schools for the command line. Where the app's preview would ask a question, this
// refuses the file and names the flag that answers it.
import type { Position } from '../../solver/model/position.ts';
import {
  ROWS_PER_SHEET,
  type ListReading,
  type ListRow,
  type Question,
  type ReadingChoices,
  type Role,
  type RowGap,
} from '../contract/reading.ts';
import { LIMITS, MAIN_DEPOT, type Roster, type School, type Truck } from '../contract/records.ts';
import { drivenRoutesOf, namedFleet } from '../domain/driven-routes.ts';
import { ruleFinder } from '../domain/listed-rules.ts';
import { NOWHERE } from '../domain/unplaced.ts';
import { describeFinding, rowLabel, summariseReading, type Finding } from '../i18n/reading.ts';
import type { Sheet } from '../files/formats/sheet.ts';
import { withSuffixes } from '../files/list/cross-checks.ts';
import { readList } from '../files/list/read-list.ts';
import { applyColumnFlags, listColumns } from './column-flags.ts';
import { Refusal } from './refusal.ts';
import { tell } from './terminal.ts';

export interface ListOptions extends Pick<
  ReadingChoices,
  | 'utmZone'
  | 'decimalMark'
  | 'swapPositions'
  | 'encoding'
  | 'pouchesPerUnit'
  | 'furtherRows'
  | 'skipHiddenRows'
> {
  sheet?: string[];
  allDepots?: boolean;
  depot?: Position;
  depotRow?: number;
  /** 0 means that the list has no header. */
  headerRow?: number;
  column?: string[];
  /** A row with no sheet is on the first. */
  skipRow?: { sheet?: string; row: number }[];
  /** The command has no use for demands, so none need be there. */
  withoutDemands?: boolean;
  /** The size of the fleet, within which a row's allowed trucks must lie. */
  trucks?: number;
  json?: boolean;
  /** A table of distances, beside which no place needs a position. */
  distances?: string;
  /** The schools and the main depot may lack positions, which are then looked for. */
  isPlacing?: boolean;
}

/** The id of a depot whose row has no code. */
export const DEPOT_ID = 'depot';

const FLAGS: Partial<Record<Finding['code'], string>> = {
  'which-sheet': '--sheet NAME, once for each',
  'other-sheets': '--sheet NAME',
  'which-zone': '--utm-zone 47N',
  'which-depot': '--depot-row N, or --all-depots',
  'which-unit': '--pouches-per-unit N',
  'further-rows': '--further-rows add|skip|keep',
  'repeated-school': '--skip-row N',
  'called-off': '--skip-row N',
  'hidden-rows': '--skip-hidden-rows',
  'columns-passed-over': '--column demand=HEADER',
  'times-not-read': '--column latest=HEADER',
  'no-header': '--column ROLE=LETTER',
  'encoding-guessed': '--encoding NAME',
  'swapped-position': '--swap-positions',
};

function describe(finding: Finding, { sheetsRead }: ListReading): string {
  let flag = FLAGS[finding.code];
  if (finding.code === 'which-column') flag = `--column ${finding.role}=HEADER`;
  if (finding.code === 'ambiguous-number') {
    flag = `--decimal-mark ${finding.text.includes('.') ? ',' : '.'}`;
  }
  return describeFinding(finding, 'en', sheetsRead) + (flag ? ` (${flag})` : '');
}

function onRow({ row, name, code }: ListRow, finding: Finding, reading: ListReading): string {
  const school = name && code && name !== code ? `${name} (${code})` : name || code;
  const where = `Row ${rowLabel(row, reading.sheetsRead)}${school && `, ${school.slice(0, 100)}`}`;
  return `${where}: ${describe(finding, reading)}`;
}

function skippedRows({ skipRow = [] }: ListOptions, sheetsRead: string[]): ReadingChoices['rows'] {
  return Object.fromEntries(
    skipRow.map(({ sheet = sheetsRead[0], row }) => {
      const index = sheetsRead.indexOf(sheet);
      if (index < 0)
        throw new Refusal(`--skip-row ${sheet}!${row}: no sheet of that name was read.`);
      return [index * ROWS_PER_SHEET + row, { isSchool: false }];
    }),
  );
}

function read(sheets: readonly Sheet[], options: ListOptions): ListReading {
  const { utmZone, decimalMark, swapPositions, depotRow, headerRow } = options;
  const { pouchesPerUnit, furtherRows, skipHiddenRows } = options;
  const choices: ReadingChoices = {
    ...{ utmZone, decimalMark, swapPositions, pouchesPerUnit, furtherRows, skipHiddenRows },
    sheets: options.sheet,
    severalDepots: options.allDepots,
    headerRow: headerRow === 0 ? null : headerRow,
    depotRow: depotRow ?? (options.depot && null),
  };
  const guessed = readList(sheets, choices);
  if (guessed.questions[0]?.code === 'which-sheet') return guessed;
  if (options.skipRow) choices.rows = skippedRows(options, guessed.sheetsRead);
  if (!options.column) return options.skipRow ? readList(sheets, choices) : guessed;

  const { roles, named } = applyColumnFlags(options.column, guessed.columns);
  const chosen = { ...choices, sheets: guessed.sheetsRead, columns: roles, settledRoles: named };
  const reading = readList(sheets, chosen);
  const unit = reading.questions.find(({ code }) => code === 'which-unit');
  if (!unit || !named.includes('demand')) return reading;
  // A column that is named as the demand is read as it stands.
  tell('warning', [describe(unit, reading)]);
  return readList(sheets, { ...chosen, pouchesPerUnit: 1 });
}

function isAbout(question: Question, role: Role): boolean {
  if (question.code === 'which-unit') return role === 'demand';
  return question.code === 'which-column' && question.role === role;
}

function missingColumns(
  { columns, questions }: ListReading,
  { withoutDemands, distances, isPlacing }: ListOptions,
): string[] {
  const has = (role: Role): boolean =>
    columns.some((column) => column.role === role) || questions.some((one) => isAbout(one, role));
  const causes: string[] = [];
  if (!withoutDemands && !has('demand')) {
    causes.push('No column was recognised as the demand. Name it with --column demand=HEADER.');
  }
  const isPlaced =
    has('position') || (has('lat') && has('lon')) || (has('easting') && has('northing'));
  if (!isPlaced && distances === undefined && !isPlacing) {
    causes.push(
      'No columns were recognised as the positions. Name them with --column lat=HEADER --column lon=HEADER, or --column position=HEADER. With --distances TABLE none are needed, and --places REGISTER finds them from addresses.',
    );
  }
  return causes.length > 0 ? [...causes, listColumns(columns)] : [];
}

function noDepot(rows: readonly ListRow[], depotRow?: number): string {
  if (depotRow) return `--depot-row ${depotRow}: the list has no such row.`;
  const likely = rows.find(
    ({ kind, demand, position }) => kind === 'school' && position && !demand,
  );
  const hint = likely
    ? ` If it is row ${likely.row} (${likely.name || likely.code}), give --depot-row ${likely.row}.`
    : '';
  return `There is no depot. Give --depot LAT,LON, or add a row named “depot” with its position and no demand.${hint}`;
}

/** Throws if the reading leaves anything open. */
function refuseUnclear(reading: ListReading, options: ListOptions): void {
  const questions = reading.questions.filter(
    (question) => !options.withoutDemands || !isAbout(question, 'demand'),
  );
  if (questions[0]?.code === 'which-sheet') throw new Refusal(describe(questions[0], reading));
  const unclear = [
    ...questions.map((question) => describe(question, reading)),
    ...missingColumns(reading, options),
  ];
  if (unclear.length > 0) throw new Refusal(...unclear);
}

export interface LoadedList extends Pick<
  Roster,
  'depot' | 'otherDepots' | 'schools' | 'drivenRoutes'
> {
  depotId: string;
  /** Its rows of the kind `school` are `schools`, in the same order. */
  reading?: ListReading;
}

/**
 * The key of each school and of each further depot is its id: its code, or else whatever names its
 * row. Warns on standard error.
 */
export function loadList(sheets: readonly Sheet[], options: ListOptions): LoadedList {
  const reading = read(sheets, options);
  const { rows, notices, presentRoutes } = reading;
  refuseUnclear(reading, options);
  tell('warning', [
    ...notices.map((notice) => describe(notice, reading)),
    ...rows.flatMap((row) => row.warnings.map((warning) => onRow(row, warning, reading))),
  ]);

  const schoolRows = rows.filter(({ kind }) => kind === 'school');
  const depotRows = rows.filter(({ kind }) => kind === 'depot');
  const [depotRow, ...otherRows] = depotRows;
  const ids = withSuffixes([
    ...schoolRows.map((row) => row.code || row.serial || row.name || `row-${row.row}`),
    depotRow?.code || DEPOT_ID,
    // No further depot may have the key of the main one.
    MAIN_DEPOT,
    ...otherRows.map(({ code, name }) => (code || name || DEPOT_ID).slice(0, LIMITS.labelLength)),
  ]);
  const [depotId, , ...otherIds] = ids.slice(schoolRows.length);
  const fleet = (count: number): Truck[] => Array<Truck>(Math.max(1, count)).fill({ capacity: 1 });
  const named = namedFleet(fleet(options.trucks ?? 0), presentRoutes);
  const unnamed = fleet(schoolRows.length).slice(options.trucks ? Infinity : named.trucks.length);
  const rulesOf = ruleFinder(
    schoolRows,
    [...named.trucks, ...unnamed].slice(0, options.trucks),
    depotRows.map(({ name, code }, index) => ({
      key: [MAIN_DEPOT, ...otherIds][index],
      names: [code, name],
    })),
  );

  const byTable = options.distances !== undefined;
  const { isPlacing } = options;
  const counts = ({ code }: RowGap, row: ListRow): boolean => {
    if (code === 'no-position') return !byTable && (!isPlacing || otherRows.includes(row));
    return !(options.withoutDemands && code === 'blank-demand');
  };
  const causes = rows.flatMap((row) =>
    // A school that is not visited needs no position.
    row.kind === 'school' && row.demand === 0
      ? []
      : [...row.gaps, ...rulesOf(row).gaps]
          .filter((gap) => counts(gap, row))
          .map((gap) => onRow(row, gap, reading)),
  );
  if (schoolRows.length === 0) causes.push('There are no schools in the list. Add a row for each.');
  // A list that has positions but no depot has more likely missed its depot's row.
  const isUnplaced = byTable && schoolRows.every(({ position }) => !position);
  const needsDepot = options.depotRow !== undefined || !(isUnplaced || isPlacing);
  if (!depotRow && !options.depot && needsDepot) causes.unshift(noDepot(rows, options.depotRow));
  const position = options.depot ?? depotRow?.position ?? (isPlacing ? null : NOWHERE);
  if (causes.length > 0) throw new Refusal(...causes);
  // A program that reads JSON or a matrix may take any text on standard error for a fault.
  const isForProgram = (options.json ?? options.withoutDemands) && !process.stderr.isTTY;
  if (!isForProgram) tell('note', [summariseReading(reading, 'en')]);

  const schools = schoolRows.map((row, index): School => {
    const { code, name, position, demand, address, contact, phone, notes, found, payer } = row;
    const listed = {
      code,
      name,
      position,
      placedByUser: false,
      demand,
      ...(found && { found }),
      ...(payer && { payer }),
    };
    return { key: ids[index], ...listed, address, contact, phone, notes, ...rulesOf(row).rules };
  });
  const otherDepots = otherRows.map(({ name, position }, index) => ({
    key: otherIds[index],
    name,
    position: position ?? NOWHERE,
  }));
  return {
    depot: position && { name: depotRow?.name ?? '', position },
    ...(otherDepots.length > 0 && { otherDepots }),
    depotId,
    schools,
    reading,
    drivenRoutes:
      presentRoutes &&
      drivenRoutesOf(
        new Map(schoolRows.map((row, index) => [ids[index], row])),
        named.truckOf,
        presentRoutes.orderFrom,
      ),
  };
}
