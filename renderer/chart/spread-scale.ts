// The chart's upright scale. The gap runs from thousands down to 0, so it is drawn as
// log(1 + gap): every order of magnitude gets the same room, and 0 still has a place.

export const toHeight = (spread: number): number => Math.log1p(spread);
export const fromHeight = (height: number): number => Math.expm1(height);

const MOST_TICKS = 8;
const LADDERS = [[1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]];

function ticksOn(ladder: readonly number[], lowest: number, highest: number): number[] {
  const all = [0];
  for (let decade = 1; all[all.length - 1] <= highest; decade *= 10) {
    all.push(...ladder.map((step) => step * decade).filter(Number.isInteger));
  }
  const first = all.findLastIndex((tick) => tick <= lowest);
  return all.slice(first, all.findIndex((tick) => tick > highest) + 1);
}

/** Round values that enclose the range: as fine as fits, and at least two. */
export function spreadTicks(lowest: number, highest: number): number[] {
  const choices = LADDERS.map((ladder) => ticksOn(ladder, lowest, highest));
  return choices.find((ticks) => ticks.length <= MOST_TICKS) ?? choices[choices.length - 1];
}
