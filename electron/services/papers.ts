// Gathers a period's accepted days, those of the term-break runs too, and makes papers of them.
import type { NamedFile } from '../contract/desktop.ts';
import { CallFailed } from '../contract/failures.ts';
import type { PaperRequest, Papers } from '../contract/term.ts';
import { safeFileName } from '../domain/file-name.ts';
import { Period } from '../files/papers/period.ts';
import { reportOf } from '../files/papers/report.ts';
import { statementsOf } from '../files/papers/statement.ts';
import { temperatureLogOf } from '../files/papers/temperatures.ts';
import { paperWords } from '../i18n/papers.ts';
import type { Store } from '../store/store.ts';
import type { Context } from './context.ts';

function periodOf(store: Store, { scenarioId, from, to }: PaperRequest): Period {
  const { days, runs, scenarios, settings } = store;
  const logbook = days.scenariosWithDays().find((one) => one.scenarioId === scenarioId);
  const isListed = scenarios.list().some(({ id }) => id === scenarioId);
  const scenario = isListed ? scenarios.get(scenarioId) : undefined;
  const accepted = [scenarioId, ...runs.ofScenario(scenarioId).map(({ id }) => id)].flatMap((id) =>
    days
      .list(id)
      .filter(({ date }) => from <= date && date <= to)
      .map(({ date }) => days.get(id, date)),
  );
  const name = scenario?.name ?? logbook?.name ?? '';
  return new Period({
    name,
    from,
    to,
    days: accepted,
    schools: scenario?.schools ?? [],
    settings: settings.get(),
  });
}

function papersOf(period: Period, { kind, payer }: PaperRequest): Papers['papers'] {
  if (period.days.length === 0) return [];
  if (kind === 'statement') return statementsOf(period, payer);
  return kind === 'report' ? reportOf(period) : temperatureLogOf(period);
}

export function papersFor(store: Store, request: PaperRequest): Papers {
  const period = periodOf(store, request);
  return { papers: papersOf(period, request), payers: period.payers(), units: period.units() };
}

export async function exportPapers(
  { store, fileThread }: Context,
  request: PaperRequest,
): Promise<NamedFile> {
  const period = periodOf(store, request);
  const papers = papersOf(period, request);
  if (papers.length === 0) throw new CallFailed({ code: 'not-found', what: 'day' });
  const { language } = period.settings;
  const title =
    request.kind === 'report' ? papers[0].title : paperWords[language].kinds[request.kind];
  const dates = period.month ?? `${request.from} ${request.to}`;
  const name = [title, dates, request.payer || period.name].join(' ');
  return {
    name: safeFileName(`${name}.xlsx`),
    bytes: await fileThread.run('writePapers', [papers, language]),
  };
}
