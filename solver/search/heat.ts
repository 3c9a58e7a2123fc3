// The kinds of round, and how hot each one anneals.

/**
 * - A sketch runs down the ladder at speed, to put a whole front on the screen.
 * - A whole round anneals every route from hot.
 * - A tightening round anneals the best plan of the rung above, warm, until it meets this rung's limit.
 * - A breeding round crosses the plans that those two found.
 * - A regional round anneals a few routes, so the rest cannot spoil what it gains.
 * - A recombining round chooses a few routes anew from a pool of even ones.
 */
export type Kind = 'sketch' | 'whole' | 'tightening' | 'breeding' | 'regional' | 'recombining';

/** Temperatures at the start and at the end, in typical legs. */
export interface Heat {
  readonly from: number;
  readonly to: number;
}

export const HEAT: Record<Kind, Heat> = {
  sketch: { from: 0.3, to: 0.03 },
  whole: { from: 0.8, to: 0.022 },
  breeding: { from: 0.1, to: 0.02 },
  regional: { from: 0.4, to: 0.04 },
  recombining: { from: 0.02, to: 0.02 },
  tightening: { from: 0.25, to: 0.035 },
};
/** Of a whole round that only founds a population: its children do the last of the cooling. */
export const FOUNDING_HEAT = {
  usual: { from: 2.5, to: 0.08 },
  clocked: { from: 1, to: 0.04 },
};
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
  },
  heat: { from: 0.3, to: 30 },
};
/** Below this share of the mean load, few moves keep the loads even: more heat and more turns. */
export const TIGHT = { share: 0.003, from: 1.3, to: 2 };
/** Windows make most moves dear, which takes more heat too. */
export const WINDOWS = { from: 1.9, to: 1.8 };
