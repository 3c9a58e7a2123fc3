// The app without a host: the store, the pool and the services, joined behind one transport.
import type { AppEvent, Reply, Transport } from '../contract/index.ts';
import { FileThread } from '../files/thread.ts';
import { StoredSources } from '../geo/distances/stored-sources.ts';
import { ExtractFolder } from '../geo/extracts/extract-folder.ts';
import { RegisterFolder } from '../geo/places/register-folder.ts';
import { SolverPool } from '../pool/pool.ts';
import { openStore } from '../store/store.ts';
import type { Context, Desktop } from './context.ts';
import { dayServices } from './days.ts';
import { desktopServices } from './desktop.ts';
import { answerCall, type AppServices, type Report } from './answer-call.ts';
import { distanceServices } from './distances.ts';
import { prepareFirstRun } from './example.ts';
import { extractServices } from './extracts.ts';
import { fileServices } from './files.ts';
import { fleetServices } from './fleet.ts';
import { mapServices } from './maps.ts';
import { placingServices } from './placing.ts';
import { planningServices } from './planning.ts';
import { presentServices } from './present.ts';
import { studyServices } from './studies.ts';
import { termServices } from './term.ts';

export interface App extends Transport {
  context: Context;
  /** Takes no more calls, stops a running search and stores what it found. */
  finishWork(): Promise<void>;
  /** Finishes the work, then closes the store and the workers. */
  close(): Promise<void>;
}

/** A call that has not answered by then does not keep the app from quitting. */
const CLOSING_GRACE_MS = 3000;

/** Throws StoreUnavailable. Hosts open it through GuardedApp, which checks and backs up the data. */
export function openApp(folder: string, desktop?: Desktop, report: Report = console.error): App {
  const store = openStore(folder);
  try {
    prepareFirstRun(store);
  } catch (error) {
    store.close();
    throw error;
  }

  const listeners: ((event: AppEvent) => void)[] = [];
  const underWay = new Set<Promise<Reply>>();
  const closer = new AbortController();
  let finished: Promise<unknown> | undefined;
  const extracts = new ExtractFolder(folder);
  const sources = new StoredSources(extracts, store.distanceTables);
  const context: Context = {
    store,
    desktop,
    pool: new SolverPool(undefined, sources),
    fileThread: new FileThread(),
    extracts,
    registers: new RegisterFolder(folder),
    sources,
    closing: closer.signal,
    emit: (name, payload) =>
      listeners.forEach((listener) => listener({ name, payload } as AppEvent)),
  };
  const services: AppServices = {
    ...planningServices(context),
    ...mapServices(context),
    ...desktopServices(context),
    ...fileServices(context),
    ...fleetServices(context),
    ...studyServices(context),
    ...dayServices(context),
    ...extractServices(context),
    ...distanceServices(context),
    ...placingServices(context),
    ...presentServices(context),
    ...termServices(context),
  };

  async function finishWork(): Promise<void> {
    if (!closer.signal.aborted) {
      closer.abort();
      void context.fileThread.close();
      const grace = new Promise((resolve) => setTimeout(resolve, CLOSING_GRACE_MS).unref());
      finished = Promise.race([Promise.all(underWay), grace]);
    }
    await finished;
  }

  return {
    context,
    listen: (listener) => void listeners.push(listener),
    async send(name, argument) {
      if (closer.signal.aborted) return { failure: { code: 'disconnected' } };
      const reply = answerCall(services, name, argument, report);
      underWay.add(reply);
      return reply.finally(() => underWay.delete(reply));
    },
    finishWork,
    async close() {
      await finishWork();
      store.close();
      await Promise.all([context.pool.close(), sources.threads.close()]);
    },
  };
}
