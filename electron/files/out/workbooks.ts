// Excel workbooks of the list of schools, and of the blank template.
import type { Language, Roster, School } from '../../contract/records.ts';
import { depotsOf } from '../../domain/places.ts';
import { exportWords, listHeader } from '../../i18n/exports.ts';
import { roleNames } from '../../i18n/reading.ts';
import { clockOf } from './plan-export.ts';
import { tableOf, type Cell, type Column } from './plan-table.ts';
import { sheetOfTable, writeXlsx } from './xlsx.ts';

const TEMPLATE_ROWS = 500;
const TEMPLATE_WIDTHS = [11, 14, 32, 11, 12, 12, 32, 16, 14, 20];

/** Those that some school uses. The depot's column is what tells the reader that there are several. */
function optionalColumns(roster: Roster, language: Language): Column<School>[] {
  const heads = roleNames[language];
  const depots = depotsOf(roster);
  const { precision, precisions } = exportWords[language];
  const driven = new Map(
    roster.drivenRoutes?.routes.flatMap(({ name, stops }) =>
      stops.map((key, at) => [key, { name, order: at + 1 }] as const),
    ),
  );
  const columns: Column<School>[] = [
    { head: heads.payer, of: ({ payer }) => payer || undefined },
    { head: heads.route, of: ({ key }) => driven.get(key)?.name },
    { head: heads.order, of: ({ key }) => driven.get(key)?.order },
    { head: precision, of: ({ found }) => found && precisions[found.precision] },
    { head: heads.earliest, of: ({ earliest }) => clockOf(earliest) },
    { head: heads.latest, of: ({ latest }) => clockOf(latest) },
    { head: heads.minutes, of: ({ unloadMinutes }) => unloadMinutes },
    { head: heads.ready, of: ({ ready }) => clockOf(ready) },
    {
      head: heads.trucks,
      of: ({ allowedTrucks }) => allowedTrucks?.map((one) => one + 1).join(', '),
    },
  ];
  return [
    ...columns.filter(({ of }) => roster.schools.some((school) => of(school) !== undefined)),
    {
      head: heads.depot,
      shown: depots.length > 1,
      of: ({ depot }) => depots.find(({ key }) => key === depot)?.name,
    },
  ];
}

/** The type column keeps a school called "Total" or "Depot" a school when the list comes back. */
export function writeListWorkbook(roster: Roster, language: Language): Promise<Uint8Array> {
  const { schools } = roster;
  const words = exportWords[language];
  const depots = depotsOf(roster);
  const [ruleHeader, ...rules] = tableOf(optionalColumns(roster, language), schools);
  const rows: Cell[][] = [
    [...listHeader(language), ...ruleHeader],
    ...depots.map(({ name, position }) => [
      words.depot,
      '',
      name,
      null,
      position.lat,
      position.lon,
    ]),
    ...schools.map(({ position, ...school }, index) => [
      words.school,
      school.code,
      school.name,
      school.demand,
      position?.lat ?? null,
      position?.lon ?? null,
      school.address,
      school.contact,
      school.phone,
      school.notes,
      ...rules[index],
    ]),
  ];
  return writeXlsx([sheetOfTable(words.schools, rows)], language);
}

export function writeTemplate(language: Language): Promise<Uint8Array> {
  const words = exportWords[language];
  // Cells that are formatted as text beforehand keep the zeros that are typed into them.
  const blank: Cell[] = [null, '', '', null, null, null, '', '', '', ''];
  const rows = [
    listHeader(language),
    [words.depot, ...blank.slice(1)],
    ...Array(TEMPLATE_ROWS).fill(blank),
  ];
  const help = sheetOfTable(words.help, [[words.help], ...words.helpLines.map((line) => [line])]);
  return writeXlsx(
    [
      { ...sheetOfTable(words.schools, rows), widths: TEMPLATE_WIDTHS },
      { ...help, widths: [100] },
    ],
    language,
  );
}
