<!-- A plan's routes, with numbered stops. The truck under the pointer stands out. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Point } from '../../electron/domain/geometry/clip.ts';
  import type { PlanRecord } from '../../electron/contract/plan-records.ts';
  import type { Snapshot } from '../../electron/contract/records.ts';
  import { isPart } from '../../electron/domain/deliveries.ts';
  import type { Plan } from '../../solver/model/plan.ts';
  import { formatKm, formatQuantity } from '../../electron/i18n/format.ts';
  import { mapWords } from '../../electron/i18n/map.ts';
  import { planWords } from '../../electron/i18n/plan.ts';
  import { formatWindow, tripWords } from '../../electron/i18n/trips.ts';
  import { Camera } from './camera.svelte.ts';
  import type { GestureTargets } from './gestures.ts';
  import { pinAt, pinPixel, trackAt } from './hit.ts';
  import type { MapLink } from './link.ts';
  import MapFrame from './MapFrame.svelte';
  import MapPopup from './MapPopup.svelte';
  import { routesScene, truckScene, type Pin, type Track } from './scene.ts';
  import { watchPaths } from './streets/leg-paths.svelte.ts';

  interface Props {
    snapshot: Snapshot;
    /** Null: the schools alone. */
    plan: Pick<Plan, 'routes'> | null;
    /** A saved plan keeps the roads of its legs, which then need not be looked up. */
    record?: Pick<PlanRecord, 'snapshot' | 'plan' | 'paths'>;
    /** Counts from 0. */
    highlightedTruck?: number | null;
    /** Schools to ring. */
    markedKeys?: Iterable<string>;
    link?: MapLink;
  }

  let {
    snapshot,
    plan,
    record,
    highlightedTruck = $bindable(null),
    markedKeys = [],
    link,
  }: Props = $props();

  const camera = new Camera();
  let pointer = $state.raw<Point | null>(null);

  const { viewport } = $derived(camera);
  const paths = watchPaths(() => ({ snapshot, routes: plan?.routes, record }));
  const scene = $derived(routesScene(snapshot, plan, new Set(markedKeys), paths()));
  const focus = $derived(
    scene.tracks.some(({ truck }) => truck === highlightedTruck)
      ? truckScene(scene, highlightedTruck)
      : null,
  );
  const hoveredPin = $derived(pointer && pinAt(scene, viewport, pointer));
  const hoveredTrack = $derived(pointer && !hoveredPin ? trackAt(scene, viewport, pointer) : null);
  const hoveredTruck = $derived((hoveredPin ?? hoveredTrack)?.truck ?? null);

  $effect(() => {
    const shared = link;
    return untrack(() => shared?.join(camera));
  });

  // Only a change is passed on: the screen may be highlighting a truck of its own accord.
  let lastHovered: number | null = null;
  $effect(() => {
    if (hoveredTruck !== lastHovered) highlightedTruck = lastHovered = hoveredTruck;
  });

  const targets: GestureTargets = {
    hover: (pixel) => (pointer = pixel),
    click: (pixel) => (pointer = pixel),
    grab: () => null,
  };

  const tripOf = ({ truck, trip }: Pick<Track, 'truck' | 'trip'>): string => {
    const count = plan?.routes[truck].trips?.length ?? 1;
    return count > 1 ? tripWords.tripOf(trip + 1, count) : '';
  };
  const joined = (facts: string[]): string => facts.filter(Boolean).join(' · ');

  function describePin({ key, name, delivery }: Pin): { title: string; lines: string[] } {
    const school = snapshot.schools.find((other) => other.key === key);
    if (!school) return { title: mapWords.depot, lines: [name] };
    const quantity =
      delivery && isPart(delivery)
        ? planWords.share(delivery.quantity, school.demand)
        : formatQuantity(school.demand);
    const window = formatWindow(school);
    return {
      title: school.name || school.code || mapWords.unnamed,
      lines: [
        joined([school.name && school.code, quantity]),
        delivery
          ? joined([mapWords.visit(delivery.truck + 1, delivery.stop), tripOf(delivery)])
          : '',
        window && tripWords.window(window),
      ],
    };
  }
</script>

<MapFrame
  label={mapWords.routesMap}
  {camera}
  {scene}
  {focus}
  {targets}
  hinted={!link}
  cursor={hoveredPin || hoveredTruck !== null ? 'default' : 'grab'}
>
  {#if hoveredPin}
    <MapPopup
      pixel={pinPixel(viewport, hoveredPin)}
      frame={viewport}
      {...describePin(hoveredPin)}
    />
  {:else if pointer && plan && hoveredTrack}
    {@const route = plan.routes[hoveredTrack.truck]}
    {@const { stops, load, distance } = route.trips?.[hoveredTrack.trip] ?? route}
    <MapPopup
      pixel={pointer}
      frame={viewport}
      title={joined([mapWords.truck(hoveredTrack.truck + 1), tripOf(hoveredTrack)])}
      lines={[
        `${mapWords.schools(stops.length)} · ${formatQuantity(load)} · ${formatKm(distance)}`,
      ]}
    />
  {/if}
</MapFrame>
