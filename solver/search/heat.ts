// The kinds of round, and how hot each one anneals.

/**
 * - A sketch runs down the ladder at speed, to put a whole front on the screen.
 * - A whole round anneals every route from hot.
 * - A tightening round anneals the best plan of the rung above, warm, until it meets this rung's limit.
 * - A breeding round crosses the plans that those two found.
 * - A regional round anneals a few routes, so the rest cannot spoil what it gains.
 * - A recombining round chooses a few routes anew from a pool of even ones.
 * - A filling round steps from plans of the front to the next fairer ones, between the rungs.
 */
export type Kind =
  'sketch' | 'whole' | 'tightening' | 'breeding' | 'regional' | 'recombining' | 'filling';

/** Temperatures at the start and at the end, in typical legs. */
export interface Heat {
  readonly from: number;
  readonly to: number;
}

/** It slides geometrically, as `done` goes from 0 to 1. */
export function heatAt({ from, to }: Heat, done: number): number {
  return from * (to / from) ** done;
}

export const HEAT: Record<Kind, Heat> = {
  sketch: { from: 0.3, to: 0.03 },
  whole: { from: 0.8, to: 0.022 },
  breeding: { from: 0.1, to: 0.02 },
  regional: { from: 0.4, to: 0.04 },
  recombining: { from: 0.02, to: 0.02 },
  tightening: { from: 0.25, to: 0.035 },
  filling: { from: 0.2, to: 0.05 },
};
/** With distance alone. A whole round then only founds a population, whose children do the last of the cooling. */
export const DISTANCE_HEAT = {
  founding: { from: 2.5, to: 0.08 },
  clockedFounding: { from: 1.2, to: 0.04 },
  breeding: { from: 0.15, to: 0.02 },
};
/** Of a whole round for a shorter day, which may have to send one more truck far out. */
export const DAY_HEAT: Heat = { from: 1.7, to: 0.04 };
/**
 * Where no known plan meets a round's limit, up to this share of the round goes to meeting it at all.
 * The heat rises, so that distance goes from mattering to not at all.
 */
export const EVENING = {
  share: {
    sketch: 0.75,
    whole: 0.6,
    breeding: 0.4,
    regional: 0.4,
    recombining: 0.4,
    tightening: 0.4,
    filling: 0,
  },
  heat: { from: 0.3, to: 30 },
};
/** Below this share of the mean load, few moves keep the loads even: more heat and more turns. */
export const TIGHT = { share: 0.003, from: 1.3, to: 2 };
/** Windows make most moves dear, which takes more heat too. */
export const WINDOWS = { from: 3, to: 2.5 };
