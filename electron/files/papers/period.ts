// The accepted days that papers are made from, with what all papers ask of them.
import type { AcceptedDay } from '../../contract/days.ts';
import type { School, Settings, VisitedSchool } from '../../contract/records.ts';
import type { Paper, PaperCell, PaperColumn } from '../../contract/term.ts';
import { spanOfMonth } from '../../domain/calendar.ts';
import { receivedOn } from '../../domain/received.ts';
import { exportWords, type ExportWords } from '../../i18n/exports.ts';
import { formatDate, formatMonth } from '../../i18n/format.ts';
import { paperWords } from '../../i18n/papers.ts';

interface Source {
  /** Of the scenario. */
  name: string;
  from: string;
  to: string;
  /** Their last revisions. */
  days: readonly AcceptedDay[];
  /** The present list, whose payers count for past days too. */
  schools: readonly School[];
  settings: Settings;
}

/** One school over the period, in one unit. */
export interface SchoolLine {
  school: VisitedSchool;
  payer: string;
  ordered: number;
  delivered: number;
  byDate: Map<string, number>;
}

export class Period {
  readonly name: string;
  /** Oldest first. */
  readonly days: readonly AcceptedDay[];
  readonly settings: Settings;
  /** As 2026-05, if the period is one whole month. */
  readonly month: string | undefined;
  readonly words: (typeof paperWords)['en'] & ExportWords;
  readonly #dates: string;
  readonly #payers: Map<string, string | undefined>;
  readonly #lines = new Map<string, SchoolLine[]>();

  constructor({ name, from, to, days, schools, settings }: Source) {
    const { language } = settings;
    const span = spanOfMonth(from.slice(0, 7));
    this.name = name;
    this.days = days.toSorted((a, b) => a.date.localeCompare(b.date));
    this.settings = settings;
    this.month = span.from === from && span.to === to ? from.slice(0, 7) : undefined;
    this.words = { ...exportWords[language], ...paperWords[language] };
    this.#dates = this.month
      ? formatMonth(this.month, language)
      : [from, to].map((date) => formatDate(date, 'medium', language)).join(' – ');
    this.#payers = new Map(schools.map(({ key, payer }) => [key, payer]));
  }

  /** Different units cannot be added up, so each has its own tables. */
  units(): string[] {
    return [...new Set(this.days.map((day) => this.#unitOf(day)))];
  }

  daysIn(unit: string): AcceptedDay[] {
    return this.days.filter((day) => this.#unitOf(day) === unit);
  }

  /** The empty one, for schools with no payer, comes last. */
  payers(): string[] {
    const lines = this.units().flatMap((unit) => this.linesIn(unit));
    const all = new Set(lines.filter(({ delivered }) => delivered > 0).map(({ payer }) => payer));
    return [...all].sort((a, b) => Number(!a) - Number(!b) || a.localeCompare(b, 'th'));
  }

  /** In the order of the list. */
  linesIn(unit: string): SchoolLine[] {
    const lines = this.#lines.get(unit) ?? this.#addUp(this.daysIn(unit));
    this.#lines.set(unit, lines);
    return lines;
  }

  heading(
    title: string,
    subtitle: string,
  ): Pick<Paper, 'contractor' | 'title' | 'subtitle' | 'period'> {
    const contractors = new Set(
      this.days.map(({ printing }) => printing.contractor).filter(Boolean),
    );
    return {
      contractor: [...contractors].join(', ') || this.settings.contractor,
      title,
      subtitle,
      period: this.#dates,
    };
  }

  #unitOf({ printing }: AcceptedDay): string {
    return printing.unit.trim() || this.words.unit;
  }

  #addUp(days: readonly AcceptedDay[]): SchoolLine[] {
    const lines = new Map<string, SchoolLine>();
    for (const day of days) {
      const addedKeys = new Set(day.changes.added.map(({ key }) => key));
      for (const { school, ordered, delivered } of receivedOn(day)) {
        // A school that is added on several days has a new key each time.
        const id = addedKeys.has(school.key) ? `added ${school.code} ${school.name}` : school.key;
        const before = lines.get(id) ?? {
          ordered: 0,
          delivered: 0,
          byDate: new Map<string, number>(),
        };
        const payer = this.#payers.has(school.key) ? this.#payers.get(school.key) : school.payer;
        lines.set(id, {
          school,
          payer: payer?.trim().replace(/\s+/g, ' ') ?? '',
          ordered: before.ordered + ordered,
          delivered: before.delivered + delivered,
          byDate: before.byDate.set(day.date, delivered + (before.byDate.get(day.date) ?? 0)),
        });
      }
    }
    const places = new Map([...this.#payers.keys()].map((key, place) => [key, place]));
    const placeOf = ({ school }: SchoolLine): number => places.get(school.key) ?? places.size;
    return [...lines.values()].sort((a, b) => placeOf(a) - placeOf(b));
  }
}

export function column(head: string, kind: PaperColumn['kind'], width: number): PaperColumn {
  return { head, kind, width };
}

/** The sums of the columns from `first` on, after a label. */
export function totalOf(
  label: string,
  rows: readonly PaperCell[][],
  columns: number,
  first: number,
): PaperCell[] {
  return Array.from({ length: columns }, (_, at) => {
    if (at < first) return at === 0 ? label : null;
    return Math.round(100 * rows.reduce((all, cells) => all + Number(cells[at]), 0)) / 100;
  });
}

export function inGroupsOf<Item>(most: number, items: readonly Item[]): Item[][] {
  const size = Math.ceil(items.length / Math.ceil(items.length / most));
  return Array.from({ length: Math.ceil(items.length / size) || 0 }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  );
}
