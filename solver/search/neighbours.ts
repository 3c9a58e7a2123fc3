// Each visit's nearest visits and nearest depot, and what the legs and windows between them are like.
import { depotOf, trucksOf, type Instance } from '../model/instance.ts';
import type { LinkedTrips } from './linked-trips.ts';

const MOST_NEIGHBOURS = 96;
/** Windows are narrow if more than this share of the neighbours can be visited in one order only. */
const ORDERED_SHARE = 0.2;

export interface Neighbours {
  readonly perVisit: number;
  /** From `visit * perVisit`, nearest first, and the leg to each. A visit is not its own neighbour. */
  readonly nearest: Int32Array;
  readonly legs: Float32Array;
  /** Per visit, the leg to it from the nearest depot. */
  readonly depotLegs: Float64Array;
  readonly isSymmetric: boolean;
  readonly hasNarrowWindows: boolean;
}

function hasSymmetricLegs({ size, distances }: Instance): boolean {
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < from; to++) {
      if (distances[from * size + to] !== distances[to * size + from]) return false;
    }
  }
  return true;
}

export function findNeighbours({ instance, visitCount, nodeOf }: LinkedTrips): Neighbours {
  const { size, distances } = instance;
  const isSymmetric = hasSymmetricLegs(instance);
  const perVisit = Math.min(MOST_NEIGHBOURS, Math.max(0, visitCount - 1));
  const nearest = new Int32Array((visitCount + 1) * perVisit);
  const legs = new Float32Array(nearest.length).fill(Infinity);

  for (let visit = 1; visit <= visitCount && perVisit > 0; visit++) {
    const start = visit * perVisit;
    // Starting after the visit itself gives visits at one point different neighbours.
    for (let step = 1; step < visitCount; step++) {
      const other = 1 + ((visit - 1 + step) % visitCount);
      const out = distances[nodeOf[visit] * size + nodeOf[other]];
      const back = isSymmetric ? out : distances[nodeOf[other] * size + nodeOf[visit]];
      const leg = Math.fround(Math.min(out, back));
      if (leg >= legs[start + perVisit - 1]) continue;
      let at = start + Math.min(step, perVisit) - 1;
      for (; at > start && legs[at - 1] > leg; at--) {
        legs[at] = legs[at - 1];
        nearest[at] = nearest[at - 1];
      }
      legs[at] = leg;
      nearest[at] = other;
    }
  }
  const depots = [...new Set(trucksOf(instance).map((truck) => depotOf(instance, truck)))];
  const depotLegs = Float64Array.from(nodeOf.subarray(0, visitCount + 1), (node) =>
    Math.min(...depots.map((depot) => distances[depot * size + node])),
  );
  const windows = instance.timing?.windows;
  const opensAfter = (one: number, other: number): boolean =>
    windows !== undefined && windows.earliest[nodeOf[one]] > windows.latest[nodeOf[other]];
  let ordered = 0;
  for (let at = perVisit; windows && at < nearest.length; at++) {
    const visit = Math.floor(at / perVisit);
    if (opensAfter(visit, nearest[at]) || opensAfter(nearest[at], visit)) ordered++;
  }
  const hasNarrowWindows = ordered > ORDERED_SHARE * visitCount * perVisit;
  return { perVisit, nearest, legs, depotLegs, isSymmetric, hasNarrowWindows };
}
