// A plan as it is stored, with the search that found it.
import { z } from 'zod';
import type { Violation } from '../../solver/model/checker.ts';
import { ALGORITHMS } from '../../solver/model/run.ts';
import { drivenRoutes, id, snapshot, title, truckIndex } from './records.ts';

const trip = z.object({
  stops: z.array(id).min(1),
  quantities: z.array(z.int().positive()),
  load: z.int(),
  distance: z.number(),
});

export const plan = z.object({
  distance: z.number(),
  cost: z.number().optional(),
  loadSd: z.number(),
  routes: z.array(
    z.object({
      stops: z.array(id),
      load: z.int(),
      share: z.number().optional(),
      distance: z.number(),
      trips: z.array(trip).optional(),
      minutes: z.number().optional(),
    }),
  ),
});

const violation: z.ZodType<Violation> = z.discriminatedUnion('code', [
  z.object({ code: z.literal('not-served'), node: id }),
  z.object({ code: z.literal('served-again'), node: id, visits: z.int() }),
  z.object({ code: z.literal('wrong-quantity'), node: id, quantity: z.int(), demand: z.int() }),
  z.object({ code: z.literal('truck-stays'), truck: truckIndex }),
  z.object({
    code: z.literal('over-capacity'),
    truck: truckIndex,
    excess: z.int(),
    trip: z.int().optional(),
  }),
  z.object({ code: z.literal('too-many-trips'), truck: truckIndex, trips: id, most: id }),
  z.object({ code: z.literal('late'), node: id, truck: truckIndex, excessMinutes: z.number() }),
  z.object({ code: z.literal('late-return'), truck: truckIndex, excessMinutes: z.number() }),
  z.object({ code: z.literal('truck-not-allowed'), node: id, truck: truckIndex }),
  z.object({ code: z.literal('over-shift'), truck: truckIndex, excessMinutes: z.number() }),
  z.object({ code: z.literal('off-pin'), node: id, truck: truckIndex, pinnedTo: truckIndex }),
  z.object({ code: z.literal('lock-broken'), truck: truckIndex, places: z.int() }),
]);

export const searchSettings = z.object({
  algorithm: z.enum(ALGORITHMS),
  seed: z.int().nonnegative(),
  /** Absent: the search stops once the front no longer improves. */
  seconds: z.number().positive().max(86_400).optional(),
  /** Aims the search at the shortest plan within this gap between crews. */
  maxGap: z.int().nonnegative().optional(),
  /** Aims it at the plans in which no crew works longer. */
  maxDayMinutes: z.number().positive().optional(),
  /** Overrides of a paper algorithm's preset, by name. */
  parameters: z.record(z.string(), z.union([z.number(), z.string()])).optional(),
});
export type SearchSettings = z.infer<typeof searchSettings>;

/**
 * Per route and leg, as `legsKm`: the way driven, from one stop's own position to the next one's,
 * as polyline.ts writes it. An empty text is a straight line.
 */
export const legPaths = z.array(z.array(z.string().regex(/^[?-~]*$/)));
export type LegPaths = z.infer<typeof legPaths>;

export const savedPlan = z.object({
  name: title,
  /** ISO 8601. */
  savedAt: z.iso.datetime(),
  snapshot,
  search: searchSettings,
  plan,
  /** Per route, in km: for each trip the leg to each stop, then the leg back to the depot. */
  legsKm: z.array(z.array(z.number())),
  /** The same legs in minutes of driving. Absent: they are driven at the average speed. */
  legsMinutes: z.array(z.array(z.number())).optional(),
  /** The dispatcher has moved schools in it. */
  byHand: z.literal(true).optional(),
  /** It is the plan of these routes, and unlike any other saved plan it follows its scenario. */
  asDriven: drivenRoutes.optional(),
  /** The rules that it breaks. No search returns such a plan. */
  broken: z.array(violation).optional(),
  /** Only of a plan along roads. */
  paths: legPaths.optional(),
  /** The front that the plan was chosen from. Plans saved under schema 5 and before lack its gaps. */
  front: z.array(
    plan
      .pick({ distance: true, cost: true, loadSd: true })
      .extend({ loadGap: z.number().optional() }),
  ),
});
/** A plan that stands alone: it reads and prints the same whatever happens to its scenario. */
export type PlanRecord = z.infer<typeof savedPlan>;
