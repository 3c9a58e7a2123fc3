// Finds the roads that a plan's legs take: in its record if it has one, or else by asking.
import type { PlanRecord } from '../../../electron/contract/plan-records.ts';
import type { Snapshot } from '../../../electron/contract/records.ts';
import { depotNodeOf, placesOf } from '../../../electron/domain/places.ts';
import { pathOf, type Route } from '../../../solver/model/plan.ts';
import { api } from '../../bridge.ts';
import { Latest } from '../../state/latest.svelte.ts';
import type { KnownPaths } from '../scene.ts';

type Routes = readonly Route[];

/** Per truck, each leg named by its two nodes. */
function legsOf(snapshot: Snapshot, routes: Routes): string[][] {
  return routes.map((route, truck) => {
    const path = pathOf(route, depotNodeOf(snapshot, truck));
    return path.slice(1).map((to, leg) => `${path[leg]} ${to}`);
  });
}

function byLeg(
  snapshot: Snapshot,
  routes: Routes,
  paths?: KnownPaths | null,
): Record<string, string> {
  return Object.fromEntries(
    legsOf(snapshot, routes).flatMap((legs, truck) =>
      legs.map((leg, i) => [leg, paths?.[truck]?.[i] ?? '']),
    ),
  );
}

const positionsOf = (snapshot: Snapshot): string =>
  JSON.stringify(placesOf(snapshot).map(({ position }) => position));

/** Undefined unless the plan runs along roads. Call it as a component starts. */
export function watchPaths(
  read: () => {
    snapshot: Snapshot;
    routes?: Routes;
    record?: Pick<PlanRecord, 'snapshot' | 'plan' | 'paths'>;
  },
): () => KnownPaths | undefined {
  const { snapshot, routes = [], record } = $derived(read());
  const isOnRoads = $derived(snapshot.distanceSource === 'roads' && routes.length > 0);
  const question = $derived(isOnRoads && !record?.paths ? { snapshot, routes } : null);
  const latest = new Latest(
    () => question,
    (asked) => api.getPaths({ snapshot: asked.snapshot, routes: [...asked.routes] }),
  );
  // By leg, so that the legs that one plan shares with the last stay drawn while the rest come.
  const known = $derived.by(() => {
    if (record?.paths) return byLeg(record.snapshot, record.plan.routes, record.paths);
    const { last } = latest;
    const fits = last && positionsOf(last.question.snapshot) === positionsOf(snapshot);
    return fits ? byLeg(last.question.snapshot, last.question.routes, last.answer) : {};
  });
  const paths = $derived(
    isOnRoads ? legsOf(snapshot, routes).map((legs) => legs.map((leg) => known[leg])) : undefined,
  );
  return () => paths;
}
