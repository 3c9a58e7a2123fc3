// Import and export.
import { z } from 'zod';
import type { Services } from '../contract/call.ts';
import { CallFailed } from '../contract/failures.ts';
import { NEW_CALENDAR } from '../domain/calendar.ts';
import { safeFileName } from '../domain/file-name.ts';
import { SCENARIO_EXTENSION, type fileCalls } from '../contract/files.ts';
import { columnRoles, FILE_LIMITS, headerSignature } from '../contract/reading.ts';
import { exportWords } from '../i18n/exports.ts';
import type { Remembered } from '../files/list/layout.ts';
import type { Context } from './context.ts';

const REMEMBERED_COLUMNS = 'import-columns';
const REMEMBERED_LAYOUTS = 50;

export function fileServices({ store, fileThread }: Context): Services<typeof fileCalls> {
  const remembered = (): Remembered =>
    store.preferences.get(REMEMBERED_COLUMNS, z.record(z.string(), columnRoles)) ?? {};

  return {
    prepareImport: () => fileThread.run('prepare', []),
    previewFile: ({ file, choices }) =>
      fileThread.runOrFault('preview', [file.bytes, choices, remembered()]),

    importList: ({ target, roster, remember }) =>
      store.transaction(() => {
        const signature = headerSignature(remember?.labels ?? []);
        if (remember && signature) {
          const others = Object.entries(remembered()).filter(([known]) => known !== signature);
          const layouts = [...others, [signature, remember.roles]].slice(-REMEMBERED_LAYOUTS);
          store.preferences.set(REMEMBERED_COLUMNS, Object.fromEntries(layouts));
        }
        return 'name' in target
          ? store.scenarios.create({
              name: target.name,
              roster: { ...roster, calendar: roster.calendar ?? NEW_CALENDAR },
            })
          : store.scenarios.replaceRoster(target.scenarioId, roster);
      }),

    async importScenario({ file }) {
      const read = await fileThread.runOrFault('readScenario', [file.bytes]);
      if ('fault' in read) return read;
      const { name, roster, plans, table } = read;
      return store.transaction(() => {
        if (table && roster.distances) roster.distances.tableId = store.distanceTables.add(table);
        const scenario = store.scenarios.create({ name, roster });
        for (const plan of plans) store.plans.add(scenario.id, plan);
        return { scenario };
      });
    },

    async exportPlan({ plan, format }) {
      const bytes = await fileThread.run('writePlan', [plan, format, store.settings.get()]);
      return { name: safeFileName(`${plan.name}.${format}`), bytes };
    },

    async exportList({ scenarioId }) {
      const scenario = store.scenarios.get(scenarioId);
      const bytes = await fileThread.run('writeList', [scenario, store.settings.get().language]);
      return { name: safeFileName(`${scenario.name}.xlsx`), bytes };
    },

    async exportTemplate() {
      const { language } = store.settings.get();
      const bytes = await fileThread.run('writeTemplate', [language]);
      return { name: `${exportWords[language].template}.xlsx`, bytes };
    },

    async exportScenario({ scenarioId }) {
      const scenario = store.scenarios.get(scenarioId);
      const { name } = scenario;
      const plans = store.plans.ofScenario(scenarioId);
      const table = store.distanceTables.get(scenario.distances?.tableId);
      const bytes = await fileThread.run('writeScenarioFile', [
        { name, roster: scenario, plans, table },
      ]);
      // Import refuses a file this large, so it could never be opened.
      if (bytes.length > FILE_LIMITS.megabytes * 2 ** 20) {
        throw new CallFailed({ code: 'file-too-large', limitMb: FILE_LIMITS.megabytes });
      }
      return { name: safeFileName(`${name}.${SCENARIO_EXTENSION}`), bytes };
    },
  };
}
