// A whole term: the term-break run, what a day's notes say of the milk, and the papers.
import type { Services } from '../contract/call.ts';
import { CallFailed } from '../contract/failures.ts';
import type { termCalls } from '../contract/term.ts';
import { runWords } from '../i18n/run.ts';
import type { Context } from './context.ts';
import { LatestJob } from './latest-job.ts';
import { asProblems } from './measuring.ts';
import { exportPapers, papersFor } from './papers.ts';
import { planRun } from './plan-run.ts';
import { listOfRunDate, runAsItStands } from './run-days.ts';

export function termServices(context: Context): Services<typeof termCalls> {
  const { store, closing } = context;
  const { days, runs, scenarios } = store;
  const planning = new LatestJob(closing);

  function end(runId: number): void {
    if (days.list(runs.get(runId).id).length > 0) runs.end(runId);
    else scenarios.delete(runId);
  }

  return {
    planRun: (request) =>
      planning.start((signal) => planRun(context, request, signal)).catch(asProblems),
    stopPlanningRun: planning.stop,
    startRun: ({ scenarioId, plan }) =>
      store.transaction(() => {
        const name = `${scenarios.get(scenarioId).name} · ${runWords[store.settings.get().language].title}`;
        for (const { id } of runs.ofScenario(scenarioId)) end(id);
        return runAsItStands(store, runs.add(scenarioId, name, plan));
      }),
    endRun({ runId }) {
      end(runId);
      return null;
    },
    listRuns: ({ scenarioId }) =>
      runs.ofScenario(scenarioId).map((run) => runAsItStands(store, run)),
    getRunList: ({ runId, date }) => listOfRunDate(store, runs.get(runId), date),

    recordMilk({ scenarioId, date, ...milk }) {
      const { details } = days.get(scenarioId, date);
      return days.putDetails(scenarioId, date, { ...details, ...milk });
    },
    recordTemperature({ scenarioId, date, key, celsius }) {
      const { details } = days.get(scenarioId, date);
      if (!days.schoolsOn(scenarioId, date).some((school) => school.key === key)) {
        throw new CallFailed({ code: 'day-changed' });
      }
      const others = details?.temperatures?.filter((one) => one.key !== key) ?? [];
      const temperatures = celsius === null ? others : [...others, { key, celsius }];
      return days.putDetails(scenarioId, date, { ...details, temperatures });
    },

    getPapers: (request) => papersFor(store, request),
    exportPapers: (request) => exportPapers(context, request),
  };
}
