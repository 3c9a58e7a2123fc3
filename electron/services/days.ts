// Daily dispatch: the routine, a date's changes and offers, accepted days and the monthly report.
import type { Services } from '../contract/call.ts';
import type { dayCalls, TripsByTruck } from '../contract/days.ts';
import { CallFailed } from '../contract/failures.ts';
import { spanOfMonth } from '../domain/calendar.ts';
import { tripsByKey } from '../domain/keyed-trips.ts';
import { acceptDay } from './accept-day.ts';
import type { Context } from './context.ts';
import { LatestJob } from './latest-job.ts';
import { asProblems } from './measuring.ts';
import { exportPapers } from './papers.ts';
import { replanDay } from './replan-day.ts';

/** Of the plans that were offered last, for a caller that accepts one by its stops alone. */
const MOST_REMEMBERED = 40;

export function dayServices(context: Context): Services<typeof dayCalls> {
  const { store, closing } = context;
  const { days } = store;
  const replans = new LatestJob(closing);
  let offered: TripsByTruck[] = [];

  return {
    setRoutine({ scenarioId, planId }) {
      days.setRoutine(scenarioId, planId);
      return null;
    },
    getDay: ({ scenarioId, date }) => days.stateOf(scenarioId, date),
    changeDay({ scenarioId, date, changes }) {
      days.drafts.save(scenarioId, date, { ...days.drafts.get(scenarioId, date), changes });
      return null;
    },
    saveDayDraft({ scenarioId, date, draft }) {
      days.drafts.save(scenarioId, date, draft);
      return days.stateOf(scenarioId, date);
    },
    undoDay({ scenarioId, date }) {
      days.drafts.step(scenarioId, date, 'undo');
      return days.stateOf(scenarioId, date);
    },
    redoDay({ scenarioId, date }) {
      days.drafts.step(scenarioId, date, 'redo');
      return days.stateOf(scenarioId, date);
    },
    async replanDay(request) {
      // A new re-plan leaves earlier ones running, since they may be for other dates.
      const answer = await replanDay(context, request, replans.signal).catch(asProblems);
      if ('offers' in answer) {
        const plans = answer.offers.flatMap((offer) => [offer, offer.rotation?.plan ?? []].flat());
        const trips = plans.map((plan) => tripsByKey(answer.snapshot, plan));
        offered = [...trips, ...offered].slice(0, MOST_REMEMBERED);
      }
      return answer;
    },
    stopMeasuringDay: replans.stop,
    acceptDay: (request) => acceptDay(context, request, offered),

    listLogbooks: () => days.scenariosWithDays(),
    listDays: ({ scenarioId }) => days.list(scenarioId),
    getAcceptedDay: ({ scenarioId, date, revision }) => days.get(scenarioId, date, revision),
    recordDelivered({ scenarioId, date, key, quantity, truck }) {
      const { snapshot } = days.get(scenarioId, date);
      // An earlier revision's sheets may have gone out, so its schools count too.
      if (!days.schoolsOn(scenarioId, date).some((school) => school.key === key)) {
        throw new CallFailed({ code: 'day-changed' });
      }
      if (truck !== undefined && truck >= snapshot.trucks.length) {
        throw new CallFailed({ code: 'invalid-call', detail: 'The day has no such truck' });
      }
      if (quantity === null) days.eraseDelivered(scenarioId, date, key);
      else days.recordDelivered(scenarioId, date, { key, quantity, truck });
      return days.deliveredOn(scenarioId, date);
    },
    deleteDay({ scenarioId, date }) {
      store.transaction(() => days.delete(scenarioId, date));
      return null;
    },

    exportMonth: ({ scenarioId, month }) =>
      exportPapers(context, { scenarioId, kind: 'report', ...spanOfMonth(month) }),
  };
}
