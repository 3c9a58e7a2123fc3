// Holds plans against the first: which schools they share, and which of those change truck.
import type { PlanRecord } from '../../../electron/contract/plan-records.ts';
import type { School } from '../../../electron/contract/records.ts';
import { cheapestAssignment } from '../../../solver/model/assignment.ts';

type Compared = Pick<PlanRecord, 'snapshot' | 'plan'>;

/** One school through all the plans. A plan that does not visit it has no visit. */
export interface SchoolAcross {
  school: School;
  visits: (Served | undefined)[];
}

/** Several trucks, in their order, share a split order. */
interface Served {
  key: string;
  trucks: number[];
}

const differ = (a?: Served, b?: Served): boolean =>
  a !== undefined && b !== undefined && a.trucks.join() !== b.trucks.join();

/** Each truck has the number that its own plan's sheets give it. */
export interface Comparison {
  /** The schools whose truck differs from the first plan's. */
  changes: SchoolAcross[];
  /** The schools that only some of the plans visit. */
  unshared: SchoolAcross[];
  /** How many would still change if whole routes went to the trucks that know them best. */
  changesIfSwapped: number;
}

/** Per plan, the entry for each of its schools: found by key, else by code, else new. */
function matchSchools(plans: readonly Compared[]): SchoolAcross[][] {
  const byKey = new Map<string, SchoolAcross>();
  const all = new Set<SchoolAcross>();
  return plans.map(({ snapshot: { schools } }) => {
    const keyed = new Set(schools.map(({ key }) => byKey.get(key)));
    // Real lists repeat codes: those are paired in their order.
    const byCode = new Map<string, SchoolAcross[]>();
    for (const entry of all) {
      const { code } = entry.school;
      if (code && !keyed.has(entry)) byCode.set(code, [...(byCode.get(code) ?? []), entry]);
    }
    return schools.map((school) => {
      const entry = byKey.get(school.key) ??
        byCode.get(school.code)?.shift() ?? { school, visits: plans.map(() => undefined) };
      byKey.set(school.key, entry);
      all.add(entry);
      return entry;
    });
  });
}

/** Per truck of plan `index`, the first plan's truck with which the most schools would stay. */
function likestTrucks(schools: readonly SchoolAcross[], index: number, trucks: number): number[] {
  const costs = Array.from({ length: trucks }, () => Array<number>(trucks).fill(0));
  for (const { visits } of schools) {
    for (const own of visits[index]?.trucks ?? []) {
      for (const first of visits[0]?.trucks ?? []) costs[own][first]--;
    }
  }
  return cheapestAssignment(costs);
}

export function comparePlans(plans: readonly Compared[]): Comparison {
  const matched = matchSchools(plans);
  plans.forEach(({ snapshot, plan }, index) => {
    plan.routes.forEach(({ stops }, truck) => {
      for (const node of new Set(stops)) {
        const { visits } = matched[index][node - 1];
        (visits[index] ??= { key: snapshot.schools[node - 1].key, trucks: [] }).trucks.push(truck);
      }
    });
  });
  const all = [...new Set(matched.flat())];
  const fleet = Math.max(...plans.map(({ plan }) => plan.routes.length));
  const likest = plans.map((_, index) => likestTrucks(all, index, fleet));
  const swapped = (visit: Served | undefined, index: number): Served | undefined =>
    visit && {
      ...visit,
      trucks: visit.trucks.map((own) => likest[index][own]).sort((a, b) => a - b),
    };
  const hasChange = (visits: SchoolAcross['visits']): boolean =>
    visits.some((visit) => differ(visit, visits[0]));
  return {
    changes: all.filter(({ visits }) => hasChange(visits)),
    unshared: all.filter(({ visits }) => visits.includes(undefined)),
    changesIfSwapped: all.filter(({ visits }) => hasChange(visits.map(swapped))).length,
  };
}

/** The keys of plan `index`'s schools that differ from the first plan. For index 0: from any other. */
export function changedKeys(changes: readonly SchoolAcross[], index: number): string[] {
  return changes.flatMap(({ visits }) => {
    const visit = visits[index];
    return visit && (index === 0 || differ(visit, visits[0])) ? [visit.key] : [];
  });
}
