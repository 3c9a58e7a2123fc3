// A source of distances, and the matrices that it gives once straight lines fill its gaps.
import { sharedMatrix } from '../../../solver/model/instance.ts';
import { pathOf } from '../../../solver/model/plan.ts';
import { haversineKm } from '../../../solver/model/position.ts';
import { routeOf, type AskedRoute, type DistanceCheck } from '../../contract/distances.ts';
import { Unplannable } from '../../contract/problems.ts';
import type { LegPaths } from '../../contract/plan-records.ts';
import type { Depot, Snapshot, VisitedSchool } from '../../contract/records.ts';
import { drivingMinutes } from '../../../solver/model/timing.ts';
import { depotNodeOf, otherDepotsAsStops } from '../../domain/places.ts';
import { DEFAULT_TIMING } from '../../domain/rules.ts';
import { roadTimeFactorOf } from '../../domain/timed-trip.ts';
import type { Watch } from '../../threads/threads.ts';

export type Stop = Pick<VisitedSchool, 'key' | 'code' | 'name' | 'position'>;

/** Node 0 is the main depot, and node n is `schools[n - 1]`. Other depots are among these. */
export interface Places {
  depot: Depot;
  schools: readonly Stop[];
}

/** Laid out as `Instance.distances`. Without minutes, trucks drive at the average speed. */
export interface Matrices {
  km: Float64Array;
  minutes?: Float64Array;
}

export interface Source {
  /** Names each place that it has no distances for. */
  check(places: Places): Promise<DistanceCheck>;
  /** Of places that passed the check. */
  measure(places: Places, watch: Watch): Promise<Matrices>;
  /** Of each pair of nodes, as polylines. */
  draw?(places: Places, legs: [from: number, to: number][]): Promise<string[]>;
}

export type MixedPlaces = Places & Pick<Snapshot, 'otherDepots' | 'straightKeys' | 'rules'>;

const stopsOf = (places: MixedPlaces): Stop[] => [...places.schools, ...otherDepotsAsStops(places)];

/** The places that the source must serve, and for each node its number among them, if it is one. */
function measuredOf(places: MixedPlaces): Places & { nodes: (number | null)[] } {
  const straight = new Set(places.straightKeys);
  const measured: Stop[] = [];
  const nodes = stopsOf(places).map((stop) =>
    straight.has(stop.key) ? null : measured.push(stop),
  );
  return { depot: places.depot, schools: measured, nodes: [0, ...nodes] };
}

export function checkPlaces(source: Source, places: MixedPlaces): Promise<DistanceCheck> {
  return source.check(measuredOf(places));
}

/** Throws Unplannable, rather than give any leg a distance that it does not have. */
export async function matricesOf(
  source: Source,
  places: MixedPlaces,
  watch: Watch = {},
): Promise<Matrices> {
  const { nodes, ...measured } = measuredOf(places);
  const { problems } = await source.check(measured);
  if (problems.length > 0) throw new Unplannable(problems);
  const known = await source.measure(measured, watch);
  const timing = places.rules?.timing ?? DEFAULT_TIMING;
  const factor = roadTimeFactorOf(timing);
  // The source keeps its matrices, so they are scaled in a copy.
  if (!nodes.includes(null) && factor === 1) return known;

  const size = nodes.length;
  const positions = [places.depot, ...stopsOf(places)].map(({ position }) => position);
  const [km, minutes] = [sharedMatrix(size), known.minutes && sharedMatrix(size)];
  nodes.forEach((knownFrom, from) => {
    nodes.forEach((knownTo, to) => {
      const leg = from * size + to;
      const knownLeg =
        knownFrom === null || knownTo === null
          ? -1
          : knownFrom * (measured.schools.length + 1) + knownTo;
      km[leg] = knownLeg < 0 ? haversineKm(positions[from], positions[to]) : known.km[knownLeg];
      if (!minutes || !known.minutes) return;
      minutes[leg] =
        knownLeg < 0 ? drivingMinutes(timing, km[leg]) : factor * known.minutes[knownLeg];
    });
  });
  return { km, minutes };
}

/** Undefined if the source knows no paths. */
export async function pathsOf(
  source: Source,
  places: MixedPlaces & Pick<Snapshot, 'trucks'>,
  routes: readonly AskedRoute[],
): Promise<LegPaths | undefined> {
  if (!source.draw) return undefined;
  const { nodes, ...measured } = measuredOf(places);
  const legs = routes.map((route, truck) => {
    const path = pathOf(routeOf(route), depotNodeOf(places, truck)).map((node) => nodes[node]);
    return path.slice(1).map((to, leg): [number, number] | null => {
      const from = path[leg];
      return from !== null && to !== null ? [from, to] : null;
    });
  });
  const drawn = await source.draw(
    measured,
    legs.flat().filter((leg) => leg !== null),
  );
  let next = 0;
  return legs.map((route) => route.map((leg) => (leg ? drawn[next++] : '')));
}
