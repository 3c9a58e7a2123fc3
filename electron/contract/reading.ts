// A file read as a list of schools: what the user may choose, and what the reader found.
import { z } from 'zod';
import { DECIMAL_MARKS, type PositionFault, type QuantityFault, type TimeFault } from './cells.ts';
import { LIMITS, text, type DrivenRoutes, type School } from './records.ts';

export const FILE_LIMITS = {
  /** The limit holds both for the file and for its unpacked content. */
  megabytes: 50,
  /** Room for the most schools with their headings and totals, several times over. */
  rows: 20_000,
  columns: 1000,
} as const;

/** What a column may mean. */
export const ROLES = [
  'code',
  'name',
  'demand',
  'lat',
  'lon',
  'position',
  'easting',
  'northing',
  'zone',
  'type',
  'serial',
  'address',
  'contact',
  'phone',
  'notes',
  'earliest',
  'latest',
  'window',
  'minutes',
  'ready',
  'trucks',
  'depot',
  'route',
  'order',
  'payer',
] as const;
export type Role = (typeof ROLES)[number];

/** Roles that several columns may share: demands are added up, and texts are joined. */
export const SHARED_ROLES: readonly Role[] = ['demand', 'address', 'contact', 'phone', 'notes'];

/** One per column. Null: the column is not read. */
export const columnRoles = z.array(z.enum(ROLES).nullable()).max(2 * FILE_LIMITS.columns);
export type ColumnRoles = z.infer<typeof columnRoles>;

/** Where several sheets are one list, each further sheet's rows are numbered this much higher. */
export const ROWS_PER_SHEET = 100_000;

/** As the spreadsheet numbers it, but see ROWS_PER_SHEET. The first of a file's map points is 1. */
const rowNumber = z.int().positive();

/** Add them to the school's first row, leave them out, or keep each as a school of its own. */
export const FURTHER_ROWS = ['add', 'skip', 'keep'] as const;

/** Whatever is left out is guessed, or asked. */
export const readingChoices = z.object({
  encoding: z.string().max(40).optional(),
  sheet: text.optional(),
  /** Several that are read as one list. It wins over `sheet`. */
  sheets: z.array(text).min(1).max(FILE_LIMITS.columns).optional(),
  /** Of the first sheet. Null: the list has no header. */
  headerRow: rowNumber.nullable().optional(),
  columns: columnRoles.optional(),
  /** The roles that the user has decided in `columns`. Absent: all of them, so none is asked about. */
  settledRoles: z.array(z.enum(ROLES)).optional(),
  /** Where the demand is counted in crates or the like. */
  pouchesPerUnit: z.number().positive().max(LIMITS.quantity).optional(),
  /** What to do with a school's further rows, where the file does not show it. */
  furtherRows: z.enum(FURTHER_ROWS).optional(),
  skipHiddenRows: z.boolean().optional(),
  utmZone: z.string().max(20).optional(),
  decimalMark: z.enum(DECIMAL_MARKS).optional(),
  /** Null: no row is the depot. */
  depotRow: rowNumber.nullable().optional(),
  /** Every row that names a depot is one. */
  severalDepots: z.boolean().optional(),
  /** Exchanges latitude and longitude wherever they look swapped. */
  swapPositions: z.boolean().optional(),
  /** Corrections, by row number. */
  rows: z
    .record(
      z.string().regex(/^\d+$/),
      z.object({
        isSchool: z.boolean().optional(),
        demand: text.optional(),
        position: text.optional(),
      }),
    )
    .optional(),
});
export type ReadingChoices = z.infer<typeof readingChoices>;

/** Why nothing at all can be read from a file. */
export type FileFault =
  | { code: 'empty-file' | 'damaged-file' | 'password-protected' | 'unknown-format' }
  | { code: 'linked-map' | 'newer-version' }
  | { code: 'file-too-large'; megabytes: number; unpacked: boolean }
  | { code: 'too-many-schools' | 'too-many-rows' | 'too-many-columns'; limit: number }
  | { code: 'unclosed-quote'; row: number }
  | { code: 'unknown-encoding'; encoding: string }
  | { code: 'unknown-sheet'; sheet: string; sheets: string[] };

export class UnreadableFile extends Error {
  readonly fault: FileFault;

  constructor(fault: FileFault) {
    super(fault.code);
    this.fault = fault;
  }
}

/** Why a column that its header offers as the demand was not simply taken. */
export type ColumnDoubt = 'total-differs' | 'several-days';

/** What the file leaves open. The reading is not to be used until each is answered. */
export type Question =
  | { code: 'which-sheet'; sheets: string[] }
  | { code: 'which-column'; role: Role; columns: number[]; labels: string[]; doubt?: ColumnDoubt }
  /** `likely` is the pouches in one `unit`, where the file or the word says so. */
  | { code: 'which-unit'; labels: string[]; unit: string; likely?: number }
  | { code: 'further-rows'; rows: number[]; name: string }
  | { code: 'which-zone' }
  | { code: 'which-depot'; rows: number[] };

/** What the user should know about the file as a whole. */
export type Notice =
  | { code: 'no-header' | 'damaged-text' | 'older-datum' }
  | { code: 'second-list'; column: string }
  | { code: 'encoding-guessed'; encoding: string }
  | { code: 'other-sheets'; sheet: string; others: string[] }
  | { code: 'demand-summed'; labels: string[] }
  | { code: 'sheets-joined'; sheets: string[] }
  | { code: 'columns-passed-over' | 'hidden-columns' | 'hidden-demand'; labels: string[] }
  | { code: 'demand-multiplied'; pouchesPerUnit: number }
  | { code: 'title-names-days'; title: string }
  | { code: 'total-column-differs'; label: string; count: number }
  | { code: 'times-not-read' | 'time-unit-unclear'; label: string }
  | { code: 'stated-figure-differs'; text: string; read: number }
  | { code: 'implausible-positions' }
  | { code: 'position-filled-down'; count: number; firstRow: number }
  | { code: 'hidden-rows' | 'shapes-left-out' | 'rows-added'; count: number };

/** A school's own rule could not be taken, so it stays as it was. */
export type RuleGap =
  | TimeFault
  | { code: 'unknown-truck'; text: string; trucks: number }
  | { code: 'unknown-depot'; text: string; depots: string[] };

/** The row's demand, position or rule could not be taken. */
export type RowGap =
  | QuantityFault
  | PositionFault
  | RuleGap
  | { code: 'blank-demand' | 'no-position' | 'extra-cells' };

/** The row was taken, but deserves a look. */
export type RowWarning =
  | { code: 'repeated-code'; was: string; now: string; firstRow: number }
  | { code: 'repeated-school'; firstRow: number }
  | { code: 'struck-out' | 'demand-struck-out' | 'hidden-row' | 'secondary-level' }
  | { code: 'time-taken-as-latest'; text: string }
  | { code: 'rounded-code' | 'not-an-order' | 'called-off'; text: string }
  | { code: 'far-from-others'; km: number }
  | { code: 'view-centre' | 'whole-degrees' | 'not-a-school' | 'taken-for-total' }
  | { code: 'text-cut'; limit: number }
  | { code: 'total-disagrees'; total: number; sum: number };

/** A school's own rules, as its row gives them. Times are minutes after midnight. */
export interface RowRules {
  earliest?: number;
  latest?: number;
  /** Of unloading. */
  minutes?: number;
  /** When its order is ready at the depot. */
  ready?: number;
  /** The trucks that are allowed, as typed: numbers, names or plates. */
  trucks?: string;
  /** The code or the name of the depot that must serve it. */
  depot?: string;
}

type ListedFields =
  | 'code'
  | 'name'
  | 'demand'
  | 'position'
  | 'found'
  | 'address'
  | 'contact'
  | 'phone'
  | 'notes'
  | 'payer';

export interface ListRow extends Pick<School, ListedFields> {
  row: number;
  /** A row that is `added` is a further row of a school, whose demand takes it in. */
  kind: 'school' | 'depot' | 'total' | 'left-out' | 'added';
  rules?: RowRules;
  /** The truck that serves it today, as the file names it, and its place among that truck's stops. */
  present?: { route: string; order: number };
  /** A running number, which names the row but not the school. */
  serial: string;
  gaps: RowGap[];
  warnings: RowWarning[];
}

export interface ListColumn {
  /** Its header, or '' if it has none. */
  label: string;
  role: Role | null;
  /** Its first values. */
  samples: string[];
}

/** The routes as they are driven today. Each school's own is its row's `present`. */
export interface PresentRoutes {
  /** In the order of their numbers, or else of the file. */
  names: string[];
  from: 'column' | 'sheets' | 'blocks';
  orderFrom: DrivenRoutes['orderFrom'];
}

export interface ListReading {
  /** The first of `sheetsRead`. */
  sheet: string;
  /** The names of the sheets that are not empty. */
  sheets: string[];
  sheetsRead: string[];
  headerRow: number | null;
  columns: ListColumn[];
  /** Every row below the header, except for empty ones and repeats of the header and titles. */
  rows: ListRow[];
  /** Absent: the file does not say which truck serves which school. */
  presentRoutes?: PresentRoutes;
  questions: Question[];
  notices: Notice[];
}

export interface ReadingTotals {
  schools: number;
  demand: number;
  /** The headers of the columns that gave the demand. */
  columns: string[];
}

export function totalsOf({ rows, columns }: ListReading): ReadingTotals {
  const schools = rows.filter(({ kind }) => kind === 'school');
  return {
    schools: schools.length,
    demand: schools.reduce((sum, { demand }) => sum + (demand ?? 0), 0),
    columns: columns.flatMap(({ label, role }, index) =>
      role === 'demand' ? label || columnLetter(index) : [],
    ),
  };
}

/** Where the user finds a row. The sheet is given only if several were read. */
export function locateRow(
  row: number,
  sheetsRead: readonly string[],
): { row: number; sheet?: string } {
  const sheet = sheetsRead.length > 1 ? sheetsRead[Math.floor(row / ROWS_PER_SHEET)] : undefined;
  return { row: row % ROWS_PER_SHEET, sheet };
}

/** A, B, … Z, AA, as a spreadsheet names its columns. */
export function columnLetter(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnLetter(Math.floor(index / 26) - 1) + letter;
}

/** The same for all lists with these headers: the key under which chosen columns are remembered. */
export function headerSignature(labels: readonly string[]): string {
  return labels.join('\t').toLowerCase().trimEnd();
}
