// The best plans that a search has met: one archive over load SD, one over the gap between crews,
// and where times are set, more over the longest day.
import { Archive } from '../front/archive.ts';
import { sum } from '../model/instance.ts';
import { loadSd, sdFromSums, shareOf } from '../model/plan.ts';
import { DayArchives } from './day-archives.ts';
import type { FairnessLimit } from './ladder.ts';
import { tourOf, type Tour } from './tour.ts';
import type { WorkingPlan } from './working-plan.ts';

export interface Archived {
  readonly cost: number;
  readonly loadSd: number;
  readonly loadGap: number;
  /** In minutes. 0 where it is not traded. */
  readonly longestDay: number;
  readonly tour: Tour;
  /** Only in news: it is the best of a round on this rung, and so joins that rung's population. */
  readonly rung?: number;
}

const DAY_STEP_MINUTES = 2 ** -12;

type Measure = FairnessLimit['measure'];

export class Archives {
  readonly loadSd = new Archive<Archived>();
  readonly loadGap = new Archive<Archived>();
  readonly days: DayArchives<Archived> | undefined;
  /** Those that the other workers know of. */
  private readonly shared = new WeakSet<Archived>();
  private readonly plan: WorkingPlan;
  private readonly ignoresFairness: boolean;
  /** The total demand less the trucks' base loads. */
  private readonly remainder: number;
  /** Only where fairness is by share. */
  private readonly shares: Float64Array | undefined;

  /** With `ignoresFairness` every plan counts as perfectly fair, so only the cheapest is kept. */
  constructor(plan: WorkingPlan, ignoresFairness: boolean) {
    this.days = plan.times && !ignoresFairness ? new DayArchives(plan.instance) : undefined;
    this.plan = plan;
    this.ignoresFairness = ignoresFairness;
    this.remainder = sum(plan.instance.demands) - plan.trucks * plan.baseLoad;
    this.shares = plan.instance.fairness === 'share' ? new Float64Array(plan.trucks) : undefined;
  }

  /** With `dayMinutes`, the limit is a rung of the ladder. */
  cheapestWithin({ measure, most }: FairnessLimit, dayMinutes = Infinity): Archived | undefined {
    if (dayMinutes < Infinity) return this.days?.at(most).shortestWithin(dayMinutes);
    return this[measure].shortestWithin(most);
  }

  /** The cheapest plan within the limit or, if there is none, the one that comes nearest. */
  bestFor(limit: FairnessLimit, dayMinutes = Infinity): Archived | undefined {
    return (
      this.cheapestWithin(limit, dayMinutes) ??
      (dayMinutes < Infinity ? this.days?.at(limit.most).items.at(-1) : undefined) ??
      this[limit.measure].items.at(-1)
    );
  }

  /** Of the working plan, as of its last commit. */
  spread(measure: Measure): number {
    if (this.ignoresFairness) return 0;
    const { trucks, kept, crewLoads, capacities } = this.plan;
    const { shares } = this;
    if (measure === 'loadSd' && !shares) return sdFromSums(trucks, this.remainder, kept.squares);
    shares?.forEach((_, truck) => (shares[truck] = shareOf(crewLoads[truck], capacities[truck])));
    const loads = shares ?? crewLoads;
    if (measure === 'loadSd') return loadSd(loads);
    let lightest = loads[0];
    let heaviest = loads[0];
    for (let truck = 1; truck < trucks; truck++) {
      lightest = Math.min(lightest, loads[truck]);
      heaviest = Math.max(heaviest, loads[truck]);
    }
    return heaviest - lightest;
  }

  /** Keeps the working plan if it is feasible and adds to any archive. */
  consider(): void {
    const { plan, loadGap: byGap } = this;
    if (!plan.isFeasible()) return;
    const { cost } = plan;
    const sd = this.spread('loadSd');
    // A gap is at least twice the SD, which rules out most plans without a look at each truck.
    const isWanted =
      this.loadSd.wants(cost, sd) ||
      (byGap.wants(cost, 2 * sd) && byGap.wants(cost, this.spread('loadGap'))) ||
      this.days?.at(sd).wants(cost, this.longestDay());
    if (isWanted) this.keep(this.current());
  }

  /** The working plan, as of its last commit. */
  current(): Archived {
    return {
      cost: this.plan.cost,
      loadSd: this.spread('loadSd'),
      loadGap: this.spread('loadGap'),
      longestDay: this.longestDay(),
      tour: tourOf(this.plan),
    };
  }

  /** What has been found since the last call and is still in an archive. */
  takeNews(): Archived[] {
    const archives = [this.loadSd, this.loadGap, ...(this.days?.archives ?? [])];
    const all = new Set(archives.flatMap(({ items }) => items));
    const news = [...all].filter((item) => !this.shared.has(item));
    for (const item of news) this.shared.add(item);
    return news;
  }

  addNews(news: readonly Archived[]): void {
    for (const item of news) {
      this.shared.add(item);
      this.keep(item);
    }
  }

  private longestDay(): number {
    if (this.days === undefined) return 0;
    const { minutes } = this.plan.kept;
    let longest = 0;
    for (let truck = 0; truck < minutes.length; truck++)
      longest = Math.max(longest, minutes[truck]);
    // The sums of one route's minutes differ by rounding, which must not count as a shorter day.
    return Math.round(longest / DAY_STEP_MINUTES) * DAY_STEP_MINUTES;
  }

  private keep(item: Archived): void {
    this.days?.keep(item);
    this.loadSd.offer(item.cost, item.loadSd, item);
    this.loadGap.offer(item.cost, item.loadGap, item);
  }
}
