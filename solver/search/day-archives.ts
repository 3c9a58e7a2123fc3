// The best plans over cost, load SD and the longest day. Each of a few levels of SD has an archive
// over cost and day, of the plans that are at least that fair.
import { Archive } from '../front/archive.ts';
import type { Instance } from '../model/instance.ts';
import { ladderOf } from './ladder.ts';

/** Levels above the ladder's loosest limit, as multiples of it. */
const LOOSER_LEVELS = [2, Math.SQRT2];

/** Loosest first: the ladder's limits, and one between each two. */
function levelsOf(instance: Instance): number[] {
  const rungs = ladderOf(instance)
    .slice(1)
    .map(({ most }) => most);
  return [
    Infinity,
    ...LOOSER_LEVELS.map((times) => times * rungs[0]),
    ...rungs.flatMap((most, at) => (at > 0 ? [Math.sqrt(most * rungs[at - 1]), most] : most)),
  ];
}

export class DayArchives<Item extends Record<'cost' | 'loadSd' | 'longestDay', number>> {
  readonly archives: Archive<Item>[];
  private readonly levels: number[];

  constructor(instance: Instance) {
    this.levels = levelsOf(instance);
    this.archives = this.levels.map(() => new Archive());
  }

  /** That of the tightest level which allows this SD. It is the first to want a plan. */
  at(loadSd: number): Archive<Item> {
    let level = 0;
    while (level + 1 < this.levels.length && loadSd <= this.levels[level + 1]) level++;
    return this.archives[level];
  }

  keep(item: Item): void {
    this.levels.forEach((most, level) => {
      if (item.loadSd <= most) this.archives[level].offer(item.cost, item.longestDay, item);
    });
  }
}
