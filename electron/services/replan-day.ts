// The offers for one date: from the routine, from the sheets that are already printed, or by hand.
import { checked, findDayViolations } from '../../solver/model/checker.ts';
import { planOf } from '../../solver/model/evaluator.ts';
import type { Offer } from '../../solver/model/offer.ts';
import { dayOf, withTodaysOrders, type Day } from '../../solver/replan/day.ts';
import type { AnswerOf, ArgumentOf } from '../contract/call.ts';
import type { dayCalls, DayOffer, DayOffers } from '../contract/days.ts';
import { NO_CHANGES } from '../domain/day-roster.ts';
import { legsOfPlan } from '../domain/instance.ts';
import { itinerariesIn } from '../domain/keyed-trips.ts';
import { withTrips } from '../domain/rules.ts';
import { isSame } from '../domain/same.ts';
import { replanMorning } from '../pool/replan.ts';
import type { Context } from './context.ts';
import { SEED, spareTripsUsed, startOfDay, withSpareTrips, type DayStart } from './day-start.ts';
import { measuredInstance } from './measuring.ts';
import { replanHandPlan } from './replan-hand-plan.ts';
import { rotationOf } from './rotation.ts';

type Request = ArgumentOf<typeof dayCalls.replanDay>;
type Found = Pick<DayOffers, 'shortfall'> &
  Partial<Pick<DayOffers, 'broken' | 'forcedBy' | 'isUnchanged'>> & { day: Day; offers: Offer[] };

async function findOffers(
  { pool }: Context,
  { snapshot, baseline, accepted, spareTrips, isOfRun }: DayStart,
  usual: Day,
  { changes }: Request,
  signal: AbortSignal,
): Promise<Found> {
  const search = (): Promise<Found> =>
    replanMorning(pool, usual, { seed: SEED, spareTrips }, signal);
  if (!baseline || !isSame(changes, accepted?.changes ?? NO_CHANGES)) return search();

  const known = snapshot.trucks.map((_, truck) => usual.routine[truck] ?? []);
  // A term-break run may split an order that would fit one truck, so its parts stay as they are.
  const routine = isOfRun ? known : known.map((trips) => withTodaysOrders(usual.instance, trips));
  const day = withSpareTrips(usual, spareTripsUsed(spareTrips, routine));
  const plan = planOf(day.instance, routine);
  const violations = findDayViolations(day.instance, plan, []);
  if (violations.length > 0) {
    // A school that is new, or was left over before, is shown as such and breaks no rule.
    const forcedBy = violations.filter(
      (one) => one.code !== 'not-served' || usual.homes[one.node].length > 0,
    );
    // In a run, what moves on from an earlier day is expected too.
    return { ...(await search()), forcedBy: isOfRun ? [] : forcedBy };
  }
  // Where calendars close some schools, a shorter plan for the others may be worth offering.
  if (!isOfRun && routine.flat(2).length < baseline.trips.flat(2).length) return search();
  const offer: Offer = { ...plan, kind: 'fewest-moves', moved: [], unserved: [] };
  return { day, offers: [checked(day.instance, offer, [])], shortfall: null, isUnchanged: true };
}

export async function replanDay(
  context: Context,
  request: Request,
  signal: AbortSignal,
): Promise<AnswerOf<typeof dayCalls.replanDay>> {
  const { store, pool } = context;
  const { scenarioId, date, changes, handPlan } = request;
  const start = startOfDay(store, request);
  const { snapshot, baseline } = start;
  const earlier = store.days.list(scenarioId).filter((day) => day.date < date);

  const instance = await measuredInstance(context, scenarioId, snapshot, signal);
  if (!instance) return { problems: [] };
  const routine = baseline && itinerariesIn(snapshot, baseline.trips);
  const usual = dayOf(instance, routine ?? [], changes.outTrucks);
  const { day, offers, ...facts }: Found = await (handPlan
    ? replanHandPlan(pool, start, usual, { handPlan, changes }, signal)
    : findOffers(context, start, usual, request, signal));
  // A search that was cut short could call a day impossible that is not.
  if (signal.aborted) return { problems: [] };

  const rotated = (offer: Offer): DayOffer['rotation'] => {
    const rotation = handPlan ? null : rotationOf(day, offer, earlier, snapshot.trucks);
    if (!rotation) return null;
    const plan = checked(day.instance, rotation.plan, offer.unserved);
    return { ...rotation, plan, legs: legsOfPlan(day.instance, plan) };
  };
  return {
    ...{ broken: [], forcedBy: [], isUnchanged: false },
    ...facts,
    snapshot: withTrips(snapshot, day.instance.trips),
    spareTrips: start.spareTrips,
    homes: day.homes.map(([home = -1]) => home),
    offers: offers.map((offer) => ({
      ...offer,
      legs: legsOfPlan(day.instance, offer),
      rotation: rotated(offer),
    })),
  };
}
