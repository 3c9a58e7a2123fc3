// The solver as a library: all that `import … from 'milkrun'` gives. See docs/library.md.
export { nonDominated } from './front/dominance.ts';
export {
  hypervolume,
  indicatorsAmong,
  invertedGenerationalDistance,
  type Indicators,
} from './front/indicators.ts';
export { namedPlans, pickPlans, shortestWithinGap, withinDay, type Picks } from './front/picks.ts';
export { instanceFromPlaces, type Places, type School } from './library/places.ts';
export type { SchoolRules, TruckRules } from './library/places.ts';
export { replan, type ReplanOptions } from './library/replan.ts';
export {
  CannotSolve,
  findRuleObstacles,
  solve,
  type Cause,
  type SolveOptions,
} from './library/solve.ts';
export { findViolations, type Violation } from './model/checker.ts';
export { evaluatePlan, planOf, timetableOf, type TripTimes } from './model/evaluator.ts';
export type { Instance } from './model/instance.ts';
export { findObstacles, type Obstacle } from './model/obstacles.ts';
export type { Offer, OfferKind, Replanned, Shortfall } from './model/offer.ts';
export { itinerariesOf, loadGap, longestDay, tripsOf } from './model/plan.ts';
export type { Itinerary, Objectives, Plan, Route, Trip, Visit } from './model/plan.ts';
export type { Position } from './model/position.ts';
export { ALGORITHMS, type Algorithm } from './model/run.ts';
export type { Searched } from './search/engine.ts';
