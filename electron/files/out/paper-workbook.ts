// Papers as a workbook. Each table has a worksheet, under its paper's heading, so that it prints alone.
import type { Language } from '../../contract/records.ts';
import type { Paper, PaperTable } from '../../contract/term.ts';
import { paperWords } from '../../i18n/papers.ts';
import type { Cell } from './plan-table.ts';
import { writeXlsx, type Worksheet } from './xlsx.ts';

/** Of a paper's column, in a workbook's letters. */
const LETTERS_PER_WIDTH = 1.15;

function worksheetOf(paper: Paper, table: PaperTable, language: Language): Worksheet {
  const { contractor, title, subtitle, period, isWide, notes, signatures } = paper;
  const { columns, rows, total, marked } = table;
  const isFirst = table === paper.tables[0];
  const heading = [`${title} ${period}`, subtitle, contractor].filter(Boolean).join(' · ');
  const isSigned = signatures.length > 0;
  const above: Cell[][] = isSigned
    ? [[`${title} ${period}`], [[subtitle, contractor].filter(Boolean).join(' · ')], [table.title]]
    : [[heading], isFirst ? [notes.join(' ')] : []];
  const lines = [columns.map(({ head }) => head), ...rows, ...(total ? [total] : [])];
  const signing = signatures.flatMap((role) => [
    [],
    [],
    [paperWords[language].signatureLine(role)],
  ]);
  return {
    name: table.title,
    rows: [
      ...above,
      ...lines,
      ...(isFirst && isSigned ? [[], ...notes.map((note) => [note]), ...signing] : []),
    ],
    table: {
      headerRow: above.length,
      lastRow: above.length + lines.length - 1,
      hasTotal: total !== undefined,
      kinds: columns.map(({ kind }) => kind),
      marked: marked?.map((row) => above.length + 1 + row),
    },
    widths: columns.map(({ width }) => LETTERS_PER_WIDTH * width),
    isWide,
  };
}

export function writePaperWorkbook(
  papers: readonly Paper[],
  language: Language,
): Promise<Uint8Array> {
  // The statements of several payers go by their payers' names.
  const isSeveral = new Set(papers.map(({ subtitle }) => subtitle)).size > 1;
  const sheets = papers.flatMap((paper) =>
    paper.tables.map((table) => ({
      ...worksheetOf(paper, table, language),
      ...(isSeveral && { name: paper.subtitle }),
    })),
  );
  return writeXlsx(sheets, language);
}
