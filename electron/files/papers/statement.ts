// A statement for one payer: its schools, the quantities by date, and an optional price.
import type { Paper, PaperCell, PaperTable } from '../../contract/term.ts';
import { priceOf } from '../../i18n/unit-prices.ts';
import { column, inGroupsOf, totalOf, type Period, type SchoolLine } from './period.ts';

/** More would leave no room for their names. */
const SCHOOLS_ACROSS = 6;

function summaryOf(
  { words, settings }: Period,
  unit: string,
  lines: readonly SchoolLine[],
): PaperTable {
  const price = priceOf(settings, unit);
  const columns = [
    ...[
      column(words.rowNumber, 'count', 7),
      column(words.code, 'text', 14),
      column(words.name, 'text', 36),
    ],
    ...[
      column(words.deliveryDays, 'count', 10),
      column(`${words.delivered} (${unit})`, 'count', 13),
    ],
    ...(price === undefined
      ? []
      : [column(words.price, 'hundredths', 11), column(words.amount, 'hundredths', 15)]),
  ];
  const rows = lines.map(({ school, delivered, byDate }, index): PaperCell[] => [
    ...[
      index + 1,
      school.code,
      school.name,
      [...byDate.values()].filter(Boolean).length,
      delivered,
    ],
    // In whole satang, so that the amounts add up to their total.
    ...(price === undefined ? [] : [price, (Math.round(100 * price) * delivered) / 100]),
  ]);
  const total = totalOf(words.total, rows, columns.length, 4);
  return {
    title: words.summaryIn(unit),
    columns,
    rows,
    total: price === undefined ? total : total.with(5, null),
  };
}

function datesOf({ words }: Period, unit: string, lines: readonly SchoolLine[]): PaperTable {
  const brought = lines.flatMap(({ byDate }) =>
    [...byDate].flatMap(([date, quantity]) => (quantity > 0 ? date : [])),
  );
  const columns = [
    column(words.date, 'date', 14),
    ...lines.map(({ school }) => column(school.name || school.code, 'count', 14)),
    ...(lines.length > 1 ? [column(words.total, 'count', 12)] : []),
  ];
  const rows = [...new Set(brought)].sort().map((date) => {
    const quantities = lines.map(({ byDate }) => byDate.get(date) || null);
    const total = quantities.reduce<number>((all, quantity) => all + (quantity ?? 0), 0);
    return [date, ...quantities, total].slice(0, columns.length);
  });
  return {
    title: words.byDateIn(unit),
    columns,
    rows,
    total: totalOf(words.total, rows, columns.length, 1),
  };
}

function statementOf(period: Period, payer: string): Paper {
  const { words } = period;
  const byUnit = period
    .units()
    .map((unit) => ({
      unit,
      lines: period.linesIn(unit).filter((line) => line.payer === payer && line.delivered > 0),
    }))
    .filter(({ lines }) => lines.length > 0);
  const summaries = byUnit.map(({ unit, lines }) => summaryOf(period, unit, lines));
  // Money may be added up over units, but only if each has its price.
  const amounts = summaries
    .map(({ total }) => total?.[6])
    .filter((amount) => typeof amount === 'number');
  const hasGrandTotal = amounts.length > 1 && amounts.length === summaries.length;
  const amountRows = byUnit.map(({ unit }, at) => [words.summaryIn(unit), amounts[at]]);
  const grandTotal: PaperTable = {
    title: words.amountDue,
    columns: [column(words.item, 'text', 91), column(words.amount, 'hundredths', 15)],
    rows: amountRows,
    total: totalOf(words.total, amountRows, 2, 1),
  };
  return {
    ...period.heading(words.statement, payer ? words.toPayer(payer) : words.noPayer),
    isWide: false,
    tables: [
      ...summaries,
      ...(hasGrandTotal ? [grandTotal] : []),
      ...byUnit.flatMap(({ unit, lines }) =>
        inGroupsOf(SCHOOLS_ACROSS, lines).map((some) => datesOf(period, unit, some)),
      ),
    ],
    notes: [words.noTaxInvoice],
    signatures: [words.supplier, words.checker],
  };
}

/** Without `payer`, one for each. */
export function statementsOf(period: Period, payer?: string): Paper[] {
  return period
    .payers()
    .filter((one) => payer === undefined || one === payer)
    .map((one) => statementOf(period, one));
}
