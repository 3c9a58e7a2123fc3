// Every call and event between the pages and Node, joined from the topics.
import type { AnswerOf, ArgumentOf } from './call.ts';
import { dayCalls } from './days.ts';
import { desktopCalls, type DesktopEvents } from './desktop.ts';
import { distanceCalls } from './distances.ts';
import { extractCalls, type ExtractEvents } from './extracts.ts';
import type { Failure } from './failures.ts';
import { fileCalls, type FileEvents } from './files.ts';
import { fleetCalls, type FleetEvents } from './fleet.ts';
import { mapCalls } from './maps.ts';
import { placingCalls } from './placing.ts';
import { planningCalls, type PlanningEvents } from './planning.ts';
import { presentCalls } from './present.ts';
import { safetyCalls, type SafetyEvents } from './safety.ts';
import { studyCalls, type StudyEvents } from './studies.ts';
import { termCalls, type TermEvents } from './term.ts';

export const calls = {
  ...planningCalls,
  ...mapCalls,
  ...desktopCalls,
  ...fileCalls,
  ...fleetCalls,
  ...studyCalls,
  ...safetyCalls,
  ...dayCalls,
  ...extractCalls,
  ...distanceCalls,
  ...placingCalls,
  ...presentCalls,
  ...termCalls,
};
export type Calls = typeof calls;

export type Events = PlanningEvents &
  ExtractEvents &
  DesktopEvents &
  FileEvents &
  FleetEvents &
  StudyEvents &
  TermEvents &
  SafetyEvents;
export type AppEvent = {
  [Name in keyof Events]: { name: Name; payload: Events[Name] };
}[keyof Events];
export type Emit = <Name extends keyof Events>(name: Name, payload: Events[Name]) => void;

export type Reply = { answer: unknown } | { failure: Failure };

/** What carries calls and events: Electron's preload script, or HTTP on loopback. */
export interface Transport {
  send(name: string, argument: unknown): Promise<Reply>;
  listen(listener: (event: AppEvent) => void): void;
}

type Parameter<Argument> = Record<never, never> extends Argument ? [Argument?] : [Argument];

/** The calls as functions. Each rejects with CallFailed. */
export type Api = {
  [Name in keyof Calls]: (
    ...argument: Parameter<ArgumentOf<Calls[Name]>>
  ) => Promise<AnswerOf<Calls[Name]>>;
};
