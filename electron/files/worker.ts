// Reading and writing files for the app, on a thread of their own so that the window stays alive.
import type { PlanFormat, Preview } from '../contract/files.ts';
import { UnreadableFile, type ReadingChoices } from '../contract/reading.ts';
import type { PlanRecord } from '../contract/plan-records.ts';
import type { Language, Roster, Settings } from '../contract/records.ts';
import type { Paper } from '../contract/term.ts';
import { serveTasks } from '../threads/tasks.ts';
import type { Remembered } from './list/layout.ts';
import { readList } from './list/read-list.ts';
import { openFile, type OpenedFile } from './open-file.ts';
import { writeScenarioFile, type ScenarioFile } from './scenario-file.ts';

/** Each choice in the preview reads the list again, but need not unpack the file again. */
let last: { bytes: Uint8Array; encoding?: string; opened: OpenedFile } | undefined;

async function open(bytes: Uint8Array, encoding?: string): Promise<OpenedFile> {
  if (!last || last.encoding !== encoding || Buffer.compare(last.bytes, bytes) !== 0) {
    last = { bytes, encoding, opened: await openFile(bytes, encoding) };
  }
  return last.opened;
}

const tasks = {
  async prepare(): Promise<null> {
    await import('./formats/workbook.ts');
    return null;
  },
  async preview(
    bytes: Uint8Array,
    choices: ReadingChoices,
    remembered: Remembered,
  ): Promise<Preview> {
    const opened = await open(bytes, choices.encoding);
    if ('sheets' in opened) return { list: readList(opened.sheets, choices, remembered) };
    if ('vrplib' in opened) throw new UnreadableFile({ code: 'unknown-format' });
    const { name, roster, plans } = opened.scenario;
    return { scenario: { name, schools: roster.schools.length, plans: plans.length } };
  },
  async readScenario(bytes: Uint8Array): Promise<ScenarioFile> {
    const opened = await open(bytes);
    if ('scenario' in opened) return opened.scenario;
    throw new UnreadableFile({ code: 'unknown-format' });
  },
  writeScenarioFile,
  async writePlan(record: PlanRecord, format: PlanFormat, settings: Settings): Promise<Uint8Array> {
    return (await import('./out/write-plan.ts')).writePlan(record, format, settings);
  },
  async writeList(roster: Roster, language: Language): Promise<Uint8Array> {
    return (await import('./out/workbooks.ts')).writeListWorkbook(roster, language);
  },
  async writePapers(papers: Paper[], language: Language): Promise<Uint8Array> {
    return (await import('./out/paper-workbook.ts')).writePaperWorkbook(papers, language);
  },
  async writeTemplate(language: Language): Promise<Uint8Array> {
    return (await import('./out/workbooks.ts')).writeTemplate(language);
  },
};

export type FileTasks = typeof tasks;

export const runTask = serveTasks(tasks, UnreadableFile);
