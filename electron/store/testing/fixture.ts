// Where each schema version's fixture lies, and all that can be read from one.
import type { Api } from '../../contract/index.ts';

export const fixtureFile = (version: number, extension: 'sqlite' | 'json') =>
  new URL(`version-${version}.${extension}`, import.meta.url);

/** Of the scenario that was open last. A later build may add to this, but not take away. */
export async function readAll(api: Api) {
  const scenarios = await api.listScenarios();
  const scenarioId = scenarios[0].id;
  const summaries = await api.listPlans();
  const days = await api.listDays({ scenarioId });
  return {
    settings: await api.getSettings(),
    scenarios,
    scenario: await api.openScenario({ scenarioId }),
    front: await api.getFront({ scenarioId }),
    summaries,
    plans: await Promise.all(summaries.map(({ id }) => api.getPlan({ planId: id }))),
    days,
    dayStates: await Promise.all(days.map(({ date }) => api.getDay({ scenarioId, date }))),
    accepted: await Promise.all(days.map(({ date }) => api.getAcceptedDay({ scenarioId, date }))),
    runs: await api.listRuns({ scenarioId }),
    distances: await api.checkDistances({ scenarioId }),
  };
}
