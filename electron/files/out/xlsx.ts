// Writes rows as an XLSX file that prints well, and in which text stays text.
import type ExcelJS from 'exceljs';
// The package's main entry also brings its streaming reader, with a part that states no licence.
import Workbook from 'exceljs/lib/doc/workbook.js';
import type { Language } from '../../contract/records.ts';
import type { PaperColumn } from '../../contract/term.ts';
import { exportWords } from '../../i18n/exports.ts';
import type { Cell } from './plan-table.ts';

/** Its rows are indexes into the worksheet's. */
interface TableRange {
  headerRow: number;
  /** Its last row, the total included. */
  lastRow: number;
  hasTotal?: boolean;
  /** Per column. Absent: numbers show the decimals that they have. */
  kinds?: PaperColumn['kind'][];
  marked?: number[];
}

export interface Worksheet {
  name: string;
  rows: Cell[][];
  /** Its header is frozen, and repeats on every page. */
  table: TableRange;
  /** In letters. Absent: as the text needs. */
  widths?: number[];
  /** Absent: across the page only if the columns need it. */
  isWide?: boolean;
}

const WIDTH = { least: 9, most: 40, upright: 105 };
/** Every Windows has it, with Thai letters. */
const FONT = { name: 'Tahoma', size: 10 };
const LINE_POINTS = 14;
const A4 = 9;
const THIN = { style: 'thin' } as const;
/** The Thai one is in the Buddhist era. */
const DATE_FORMATS: Record<Language, string> = {
  en: '[$-809]d mmm yyyy',
  th: '[$-107041E]d mmm yyyy',
};
const NUMBER_FORMATS = { count: '#,##0', tenths: '#,##0.0', hundredths: '#,##0.00' };

/** Thai vowel and tone marks take no width. */
const lettersOf = (cell: Cell | undefined): number =>
  String(cell ?? '').replace(/\p{Mn}/gu, '').length;
const solid = (argb: string): ExcelJS.Fill => ({
  type: 'pattern',
  pattern: 'solid',
  fgColor: { argb },
});

function setValue(cell: ExcelJS.Cell, value: Cell, format: string | undefined): void {
  if (typeof value === 'number') {
    cell.value = value;
    if (format) cell.numFmt = format;
  } else if (value !== null) {
    // In XLSX, _x0041_ stands for a letter unless its underscore is escaped.
    if (value !== '') cell.value = value.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
    // Excel shows ##### for a long text that is formatted as text.
    if (value.length <= 255) cell.numFmt = '@';
  }
}

/** Positions keep all their decimals. */
function formatFor(cells: readonly Cell[]): string | undefined {
  const numbers = cells.filter((cell) => typeof cell === 'number');
  if (numbers.every(Number.isInteger)) return NUMBER_FORMATS.count;
  return numbers.every((number) => Number(number.toFixed(2)) === number)
    ? NUMBER_FORMATS.hundredths
    : undefined;
}

function widthsOf({ rows, table: { headerRow, lastRow } }: Worksheet): number[] {
  return rows[headerRow].map((head, column) => {
    // A heading may take two lines.
    let letters = Math.max(...String(head).split(' ').map(lettersOf), lettersOf(head) / 2);
    for (let row = 0; row <= lastRow; row++) {
      // Titles overflow into the empty cells beside them, so they do not widen a column.
      if (row !== headerRow && rows[row].length > 1)
        letters = Math.max(letters, lettersOf(rows[row][column]));
    }
    return Math.min(WIDTH.most, Math.max(WIDTH.least, letters + 3));
  });
}

function styleTable(
  sheet: ExcelJS.Worksheet,
  rows: Cell[][],
  table: TableRange,
  widths: number[],
  language: Language,
): void {
  const { headerRow, lastRow, hasTotal, kinds, marked } = table;
  const body = rows.slice(headerRow + 1, lastRow + 1);
  rows[headerRow].forEach((head, column) => {
    const kind = kinds?.[column];
    const cells = body.map((row) => row[column] ?? null);
    const format =
      kind && kind !== 'text' && kind !== 'date' ? NUMBER_FORMATS[kind] : formatFor(cells);
    const isNumeric = cells.some((cell) => typeof cell === 'number');
    [head, ...cells].forEach((value, line) => {
      const cell = sheet.getCell(headerRow + line + 1, column + 1);
      const isTotal = hasTotal && line === body.length;
      if (kind === 'date' && line > 0 && !isTotal) {
        cell.value = new Date(`${value}T00:00Z`);
        cell.numFmt = DATE_FORMATS[language];
      } else setValue(cell, value, format);
      const isMarked = marked?.includes(headerRow + line);
      cell.font = { ...FONT, bold: line === 0 || isTotal || isMarked };
      cell.border = { top: THIN, left: THIN, bottom: THIN, right: THIN };
      cell.alignment = {
        horizontal: isNumeric ? 'right' : 'left',
        vertical: line === 0 ? 'middle' : 'top',
        wrapText: line === 0 || lettersOf(value) > widths[column] - 2,
      };
      if (line === 0 || isMarked) cell.fill = solid(line === 0 ? 'FFE9EDF2' : 'FFFDEEEC');
    });
  });
  const lines = rows[headerRow].map((head, column) =>
    Math.ceil((1.25 * lettersOf(head)) / widths[column]),
  );
  sheet.getRow(headerRow + 1).height = LINE_POINTS * Math.max(1, ...lines) + 6;
}

function addSheet(book: ExcelJS.Workbook, worksheet: Worksheet, language: Language): void {
  const { name, rows, table } = worksheet;
  const widths = worksheet.widths ?? widthsOf(worksheet);
  const isWide = worksheet.isWide ?? widths.reduce((all, width) => all + width) > WIDTH.upright;
  const header = table.headerRow + 1;
  const sheet = book.addWorksheet(name, {
    views: [{ state: 'frozen', ySplit: header }],
    pageSetup: {
      ...{ paperSize: A4, orientation: isWide ? 'landscape' : 'portrait' },
      ...{ fitToPage: true, fitToWidth: 1, fitToHeight: 0 },
      margins: { left: 0.4, right: 0.4, top: 0.5, bottom: 0.7, header: 0.3, footer: 0.3 },
      printTitlesRow: `${header}:${header}`,
    },
    headerFooter: { oddFooter: `&L&A&R${exportWords[language].page('&P', '&N')}` },
  });
  widths.forEach((width, column) => (sheet.getColumn(column + 1).width = width));
  rows.forEach((cells, row) => {
    if (table.headerRow <= row && row <= table.lastRow) return;
    cells.forEach((value, column) => {
      const cell = sheet.getCell(row + 1, column + 1);
      setValue(cell, value, formatFor([value]));
      cell.font = row === 0 ? { ...FONT, size: 13, bold: true } : FONT;
      cell.alignment = { horizontal: 'left' };
    });
  });
  styleTable(sheet, rows, table, widths, language);
}

/** Excel takes 31 letters, none of a few marks, and no name twice. */
function sheetNames(sheets: readonly Worksheet[]): string[] {
  const taken = new Set(['history']);
  return sheets.map(({ name }) => {
    const plain = name.replace(/[\p{Cc}*?:\\/[\]']/gu, ' ').trim() || '-';
    let free = plain.slice(0, 31).trim();
    for (let count = 2; taken.has(free.toLowerCase()); count++)
      free = `${plain.slice(0, 26).trim()} ${count}`;
    taken.add(free.toLowerCase());
    return free;
  });
}

export async function writeXlsx(
  sheets: readonly Worksheet[],
  language: Language,
): Promise<Uint8Array> {
  const book = new Workbook();
  book.creator = 'Milkrun';
  sheetNames(sheets).forEach((name, index) => addSheet(book, { ...sheets[index], name }, language));
  return new Uint8Array(await book.xlsx.writeBuffer());
}

/** A worksheet whose table runs from its header to the last row. */
export function sheetOfTable(
  name: string,
  rows: Cell[][],
  headerRow = 0,
  hasTotal = false,
): Worksheet {
  return { name, rows, table: { headerRow, lastRow: rows.length - 1, hasTotal } };
}
