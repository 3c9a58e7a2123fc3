// Ruin by string removal: runs of visits leave a few trips that pass near one visit, the centre.
import type { Random } from '../model/random.ts';
import { NO_TRUCK } from './linked-trips.ts';
import type { Neighbours } from './neighbours.ts';
import type { WorkingPlan } from './working-plan.ts';

/** Under narrow windows few routes can take a visit, so shorter strings leave more of them. */
const SIZES = {
  usual: { meanRemoved: 8, longestString: 10 },
  narrowWindows: { meanRemoved: 10, longestString: 6 },
};
/** The chance that a string has a run of visits in its middle that stay. */
const SPARING_CHANCE = 0.5;
/** The chance, visit by visit, that this run grows. */
const SPARING_GROWTH = 0.9;
/** On a long list, this many centres in a row are among one visit's nearest. */
const STAY = { fewestVisits: 200, ruins: 32, neighbours: 12 };

export class Ruin {
  /** The visits that are to be put back. */
  readonly removed: Int32Array;
  count = 0;
  /** If there are any, every centre is one of these visits. */
  centres: readonly number[] = [];
  /** Ruins stay near this visit for a while, so that the rows of the matrix stay in the cache. */
  private anchor = 0;
  private ruinsLeft = 0;
  /** Per link, the number of the last ruin that took it or a string of it. */
  private readonly ruinedIn: Float64Array;
  private ruins = 0;
  private readonly size: typeof SIZES.usual;
  private readonly plan: WorkingPlan;
  private readonly neighbours: Neighbours;
  private readonly random: Random;

  constructor(plan: WorkingPlan, neighbours: Neighbours, random: Random) {
    this.plan = plan;
    this.neighbours = neighbours;
    this.random = random;
    this.size = neighbours.hasNarrowWindows && !plan.homes ? SIZES.narrowWindows : SIZES.usual;
    this.removed = new Int32Array(plan.visitCount);
    this.ruinedIn = new Float64Array(plan.nodeOf.length);
  }

  begin(): void {
    this.count = 0;
    this.ruins++;
  }

  /** Takes one visit, once. It may be one that is left over. */
  take(visit: number): void {
    if (this.ruinedIn[visit] === this.ruins) return;
    this.ruinedIn[visit] = this.ruins;
    this.removed[this.count++] = visit;
    if (this.plan.truckOf[visit] !== NO_TRUCK) this.plan.remove(visit);
  }

  takeStrings(centre: number): void {
    const { plan, random, ruinedIn } = this;
    const { nearest, perVisit } = this.neighbours;
    const { meanRemoved, longestString } = this.size;
    const longest = Math.min(longestString, plan.visitCount / Math.max(1, plan.tripTotal));
    let strings = 1 + Math.floor(random.fraction() * ((4 * meanRemoved) / (1 + longest) - 1));
    for (let rank = -1; rank < perVisit && strings > 0; rank++) {
      const visit = rank < 0 ? centre : nearest[centre * perVisit + rank];
      const trip = plan.tripOf[visit];
      if (plan.truckOf[visit] === NO_TRUCK || ruinedIn[trip] === this.ruins) continue;
      ruinedIn[trip] = this.ruins;
      this.takeString(visit, longest);
      strings--;
    }
  }

  nextCentre(): number {
    const { random } = this;
    const { openVisits, truckOf } = this.plan;
    const { nearest, perVisit } = this.neighbours;
    if (this.centres.length > 0) return this.centres[random.below(this.centres.length)];
    if (this.ruinsLeft-- > 0 && openVisits.length > STAY.fewestVisits) {
      const near = nearest[this.anchor * perVisit + random.below(STAY.neighbours)];
      if (truckOf[near] !== NO_TRUCK) return near;
    }
    this.ruinsLeft = STAY.ruins;
    return (this.anchor = openVisits[random.below(openVisits.length)]);
  }

  private takeString(visit: number, longest: number): void {
    const { plan, random } = this;
    const { next, previous } = plan;
    const trip = plan.tripOf[visit];
    const stops = plan.stopCounts[trip];
    const length = 1 + Math.floor(random.fraction() * Math.min(stops, longest));
    let spared = 0;
    if (length > 1 && length < stops && random.fraction() < SPARING_CHANCE) {
      do spared++;
      while (length + spared < stops && random.fraction() < SPARING_GROWTH);
    }

    // The run reaches a random way past the visit, and back from it for the rest of its length.
    let missing = length + spared - 1;
    let first = visit;
    let last = visit;
    for (let ahead = random.below(missing + 1); ahead > 0 && next[last] !== trip; ahead--) {
      last = next[last];
      missing--;
    }
    for (; missing > 0 && previous[first] !== trip; missing--) first = previous[first];

    const sparedFrom = spared === 0 ? length : 1 + random.below(length - 1);
    for (let i = 0, link = first; i < length + spared; i++) {
      const following = next[link];
      if (i < sparedFrom || i >= sparedFrom + spared) this.take(link);
      link = following;
    }
  }
}
