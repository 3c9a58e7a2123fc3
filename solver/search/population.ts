// Good plans that differ from one another, to be crossed.
import type { Random } from '../model/random.ts';
import type { Tour } from './tour.ts';

export interface Member {
  readonly cost: number;
  readonly tour: Tour;
  /** Per visit, the links on either side of it. A depot is 0. */
  readonly before: Uint16Array;
  readonly after: Uint16Array;
}

/** A child is mostly its base. */
export type Parents = readonly [base: Member, donor: Member];

export function memberOf(
  { cost, tour }: Pick<Member, 'cost' | 'tour'>,
  visitCount: number,
): Member {
  const before = new Uint16Array(visitCount + 1);
  const after = new Uint16Array(visitCount + 1);
  for (let at = 1; at < tour.links.length; at++) {
    before[tour.links[at]] = tour.links[at - 1];
    after[tour.links[at - 1]] = tour.links[at];
  }
  return { cost, tour, before, after };
}

/** Whether the visit has other neighbours in the two plans, whichever way its trips are driven. */
export function differsAt(one: Member, other: Member, visit: number): boolean {
  const { before, after } = other;
  return one.before[visit] === before[visit]
    ? one.after[visit] !== after[visit]
    : one.before[visit] !== after[visit] || one.after[visit] !== before[visit];
}

/** The share of the visits at which they differ. */
function difference(one: Member, other: Member): number {
  const visits = one.before.length - 1;
  let count = 0;
  for (let visit = 1; visit <= visits; visit++) if (differsAt(one, other, visit)) count++;
  return count / visits;
}

/** A population starts large and varied, and ends small and alike. */
export const FULL_POPULATION = 16;
const LAST_POPULATION = 6;
/** At first, two plans count as alike if they differ at less than this share of the visits. */
const FIRST_SPACING = 0.35;

export class Population {
  /** Cheapest first. */
  readonly members: Member[] = [];
  /** Of each member to every other, in the order of `members`. */
  private readonly differences: number[][] = [];

  /**
   * If that makes too many, a member that is like a cheaper one goes, and failing that the dearest.
   * `progress`, from 0 to 1, is how far the breeding has come.
   */
  admit(member: Member, progress: number): void {
    const { members, differences } = this;
    const row = members.map((other) => difference(member, other));
    if (members.some(({ cost }, i) => row[i] === 0 && cost <= member.cost)) return;
    const at = members.findLastIndex(({ cost }) => cost <= member.cost) + 1;
    differences.forEach((others, i) => others.splice(at, 0, row[i]));
    differences.splice(at, 0, row.toSpliced(at, 0, 0));
    members.splice(at, 0, member);
    const size = Math.round(FULL_POPULATION + (LAST_POPULATION - FULL_POPULATION) * progress);
    while (members.length > size) this.drop(this.mostCrowded(FIRST_SPACING * (1 - progress)));
  }

  /** More often a cheap one. There must be one. */
  draw(random: Random): Member {
    const { members } = this;
    return members[Math.min(random.below(members.length), random.below(members.length))];
  }

  /** There must be two members. */
  parents(random: Random): Parents {
    const base = this.draw(random);
    const others = this.members.filter((member) => member !== base);
    return [base, others[random.below(others.length)]];
  }

  private mostCrowded(spacing: number): number {
    let crowded = this.members.length - 1;
    let least = spacing;
    this.differences.forEach((row, member) => {
      for (let cheaper = 0; cheaper < member; cheaper++) {
        if (row[cheaper] < least) [crowded, least] = [member, row[cheaper]];
      }
    });
    return crowded;
  }

  private drop(member: number): void {
    this.members.splice(member, 1);
    this.differences.splice(member, 1);
    for (const row of this.differences) row.splice(member, 1);
  }
}
