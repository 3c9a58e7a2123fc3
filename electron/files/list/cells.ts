// Reads one row's cells, by their roles, into a school's fields.
import type { DecimalMark } from '../../contract/cells.ts';
import type { ListRow, ReadingChoices, Role, RowGap } from '../../contract/reading.ts';
import { LIMITS } from '../../contract/records.ts';
import { isLink } from '../../domain/text/map-link.ts';
import { plainText, readQuantity } from '../../domain/text/number.ts';
import { readLatLon, readPosition, type PositionReading } from '../../domain/text/position.ts';
import {
  fromUtm,
  readGridPoint,
  readGridReference,
  readUtmZone,
  type UtmZone,
} from '../../domain/text/utm.ts';
import { readRules } from './rule-cells.ts';
import type { Table } from './table.ts';

/** A row's cells under each role, trimmed. */
export type Cells = (role: Role) => string[];

export interface CellContext extends Pick<Table, 'isVerbatim'> {
  decimalMark?: DecimalMark;
  zone: UtmZone | null;
  /** Set once a position is met whose zone the row does not give. */
  needsZone: boolean;
  /**
   * The pouches in one pack, for each of the demand's columns that counts packs, by its place among
   * those columns. Null: the user has yet to say, so no demand is read.
   */
  pouchesPerUnit: Record<number, number> | null;
}

/** What offices write for "nothing here". */
const NOTHING = /^(-*|n\/?a|#n\/a|null|none|nan|ไม่มี(ข้อมูล|พิกัด)?|\?)$/i;

export const isNothing = (cell: string): boolean => NOTHING.test(plainText(cell));

type DemandReading = { quantity: number | null } | { fault: RowGap };

/** A number of crates or litres, which may have decimals, and its unit after it. */
function readPacks(text: string, pouches: number, decimalMark?: DecimalMark): DemandReading {
  const digits = plainText(text).replace(/(?<=\d) ?[^\d.,]+\.?$/, '');
  const count = /^\d+[.,]\d\d?$/.test(digits)
    ? { quantity: Number(digits.replace(',', '.')) }
    : readQuantity(digits, decimalMark);
  if ('fault' in count) return { fault: { ...count.fault, text } };
  const quantity = (count.quantity ?? 0) * pouches;
  const isWhole = Math.abs(quantity - Math.round(quantity)) < 1e-6;
  return isWhole ? { quantity: Math.round(quantity) } : { fault: { code: 'not-whole', text } };
}

function readDemand(parts: readonly string[], context: CellContext): DemandReading {
  const { decimalMark, pouchesPerUnit } = context;
  let quantity: number | null = null;
  for (const [index, part] of parts.entries()) {
    // A level that a school does not teach is left blank or has a dash; a lone blank is not a 0.
    if (!pouchesPerUnit || /^-*$/.test(plainText(part))) continue;
    const reading =
      index in pouchesPerUnit
        ? readPacks(part, pouchesPerUnit[index], decimalMark)
        : readQuantity(part, decimalMark);
    if ('fault' in reading) return reading;
    quantity = (quantity ?? 0) + (reading.quantity ?? 0);
  }
  return (quantity ?? 0) > LIMITS.quantity ? readQuantity(String(quantity)) : { quantity };
}

/** Where a row has several, typed degrees are the surest, then a link's pin, then the rest. */
function bestPosition(texts: readonly string[]): string {
  if (texts.length < 2) return texts[0] ?? '';
  const doubtOf = (text: string): number => {
    const reading = readPosition(text);
    if ('fault' in reading) return readGridReference(text) ? 3 : isLink(text) ? 4 : 5;
    return reading.viewCentre ? 2 : Number(isLink(text));
  };
  return texts.toSorted((a, b) => doubtOf(a) - doubtOf(b))[0];
}

/** Null: a UTM position whose zone is not known yet. */
export function readPlace(
  cells: Cells,
  context: Pick<CellContext, 'zone' | 'needsZone'>,
): PositionReading | null {
  const textOf = (role: Role): string =>
    cells(role)
      .filter((cell) => !isNothing(cell))
      .join(' ');
  const [lat, lon] = [textOf('lat'), textOf('lon')];
  if (lat || lon) {
    // A pair or a link may have been pasted into the first of the two cells.
    const pasted = lat && !lon ? readPosition(lat) : null;
    const isPair = pasted && !('fault' in pasted && pasted.fault.code === 'unreadable-position');
    return isPair ? pasted : readLatLon(lat, lon);
  }

  const [easting, northing] = [textOf('easting'), textOf('northing')];
  const whole = bestPosition(cells('position').filter((cell) => !isNothing(cell)));
  const reference = readGridReference(whole);
  const point = easting || northing ? readGridPoint(easting, northing) : reference?.point;
  if (point) {
    const ownZone = reference?.zone ?? readUtmZone(textOf('zone'));
    context.needsZone ||= !ownZone;
    const zone = ownZone ?? context.zone;
    return zone && { position: fromUtm(point, zone) };
  }
  if (!easting && !northing) return readPosition(whole);
  return { fault: { code: 'unreadable-position', text: `${easting}, ${northing}` } };
}

/** Without what spreadsheets add to keep zeros ('007 and ="007") or to a number (7.0). */
export function plainCode(text: string): string {
  return plainText(text).replace(/^'(\d+)$|^="(.*)"$|^(\d+)\.0$/, '$1$2$3');
}

function plainName(text: string): string {
  return text
    .normalize()
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/\s+/g, (space) => (/[^ ]/.test(space) ? ' ' : space));
}

export function readCells(
  row: number,
  cells: Cells,
  context: CellContext,
  fix: NonNullable<ReadingChoices['rows']>[string] = {},
): ListRow {
  const result: Pick<ListRow, 'gaps' | 'warnings'> = { gaps: [], warnings: [] };
  const { isVerbatim } = context;
  const limited = (text: string): string => {
    if (text.length <= LIMITS.textLength) return text;
    result.warnings.push({ code: 'text-cut', limit: LIMITS.textLength });
    return text.slice(0, LIMITS.textLength);
  };
  const joined = (role: Role, separator: string): string =>
    limited(
      [...new Set(cells(role).filter((cell) => isVerbatim || !/^-*$/.test(cell)))].join(separator),
    );
  const tidied = (role: Role, tidy: (text: string) => string): string =>
    isVerbatim ? joined(role, ' ') : tidy(joined(role, ' '));

  const demand =
    fix.demand === undefined ? readDemand(cells('demand'), context) : readQuantity(fix.demand);
  if ('fault' in demand) result.gaps.push(demand.fault);
  else if (demand.quantity === null) result.gaps.push({ code: 'blank-demand' });

  const place = fix.position === undefined ? readPlace(cells, context) : readPosition(fix.position);
  const position = place && 'position' in place ? place.position : null;
  if (place && 'fault' in place) result.gaps.push(place.fault);
  else if (place && !position) result.gaps.push({ code: 'no-position' });
  else if (place?.viewCentre) result.warnings.push({ code: 'view-centre' });

  const rules = readRules(cells, result);
  const payer = joined('payer', ' ');
  return {
    row,
    kind: 'school',
    code: tidied('code', plainCode),
    serial: tidied('serial', plainCode),
    name: tidied('name', plainName),
    demand: 'quantity' in demand ? demand.quantity : null,
    position,
    address: joined('address', ' '),
    contact: joined('contact', ', '),
    phone: joined('phone', ', '),
    notes: joined('notes', '; '),
    ...(payer && { payer }),
    ...(rules && { rules }),
    ...result,
  };
}
