<!-- Records the quantity that a school got, where it was not the one planned, and its temperature. Each is stored at once. -->
<script lang="ts">
  import type { AcceptedDay, DayDetails, Delivered } from '../../../electron/contract/days.ts';
  import { LIMITS } from '../../../electron/contract/records.ts';
  import { isTooWarm, receivedOn, type Received } from '../../../electron/domain/received.ts';
  import { stopsByKey, tripsByKey } from '../../../electron/domain/keyed-trips.ts';
  import { nameTruck } from '../../../electron/i18n/fleet.ts';
  import { api } from '../../bridge.ts';
  import { common, schoolName } from '../../../electron/i18n/common.ts';
  import { formatChange, formatNumber } from '../../../electron/i18n/format.ts';
  import { todayWords as words } from '../../../electron/i18n/today.ts';
  import Button from '../../ui/Button.svelte';
  import CountField from '../../ui/CountField.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Select from '../../ui/Select.svelte';
  import Tag from '../../ui/Tag.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import TruckBadge from '../../ui/TruckBadge.svelte';
  import DecimalField from '../fleet/DecimalField.svelte';
  import { paperWords } from '../../../electron/i18n/papers.ts';
  import SchoolFinder from './SchoolFinder.svelte';

  interface Props {
    day: AcceptedDay;
    delivered: Delivered;
    details: DayDetails;
    onclose: () => void;
  }

  let { day, delivered = $bindable(), details = $bindable(), onclose }: Props = $props();

  /** Schools on no route come first. The others are in the order of the signed sheets. */
  const rows = $derived.by(() => {
    const visited = stopsByKey(tripsByKey(day.snapshot, day.plan)).flat();
    return receivedOn({ ...day, delivered })
      .map((delivery) => ({
        ...delivery.school,
        delivery,
        place: visited.indexOf(delivery.school.key),
      }))
      .sort((a, b) => a.place - b.place);
  });
  const trucks = $derived(
    day.snapshot.trucks.map((truck, index) => ({ value: index, label: nameTruck(index, truck) })),
  );

  async function record(
    { school, planned }: Received,
    quantity: number,
    truck?: number,
  ): Promise<void> {
    const { scenarioId, date } = day;
    const request = {
      scenarioId,
      date,
      key: school.key,
      quantity: quantity === planned ? null : quantity,
      truck,
    };
    delivered = (await attempt(() => api.recordDelivered(request))) ?? delivered;
  }

  async function recordTemperature(key: string, celsius: number | null): Promise<void> {
    const { scenarioId, date } = day;
    details =
      (await attempt(() => api.recordTemperature({ scenarioId, date, key, celsius }))) ?? details;
  }
</script>

<Dialog title={words.recordDelivered} size="medium" {onclose}>
  <p class="muted">{words.deliveredHint}</p>
  <SchoolFinder schools={rows}>
    {#snippet head()}
      <th class="truck">{common.truck}</th>
      <th>{common.school}</th>
      <th class="narrow number">{words.planned}</th>
      <th class="narrow number">{words.delivered}</th>
      {#if !day.isOfRun}<th class="narrow number">°C</th>{/if}
      <td class="tags"></td>
    {/snippet}
    {#snippet row({ delivery })}
      {@const { school, ordered, planned, delivered: quantity, parts } = delivery}
      {@const celsius = details.temperatures?.find(({ key }) => key === school.key)?.celsius}
      {@const carrier = planned === 0 ? parts.at(0)?.truck : undefined}
      <td>
        {#if carrier !== undefined}
          <Select
            label={words.broughtBy(schoolName(school))}
            hideLabel
            value={carrier}
            options={trucks}
            onchange={(truck: number) => record(delivery, quantity, truck)}
          />
        {:else}
          <span class="badges">
            {#each new Set(parts.map(({ truck }) => truck)) as truck (truck)}
              <TruckBadge index={truck} />
            {:else}
              <Tag tone="danger">{words.isLeftOver}</Tag>
            {/each}
          </span>
        {/if}
      </td>
      <td>
        {schoolName(school)}
        {#if planned < ordered}<p class="muted">{words.ordered(ordered)}</p>{/if}
      </td>
      <td class="number">{formatNumber(planned)}</td>
      <td>
        <CountField
          label={words.deliveredTo(schoolName(school))}
          hideLabel
          value={quantity}
          min={0}
          max={LIMITS.quantity}
          onchange={(typed) => record(delivery, typed, carrier)}
        />
      </td>
      {#if !day.isOfRun}
        <td>
          <DecimalField
            label={words.temperatureAt(schoolName(school))}
            hideLabel
            value={celsius}
            min={LIMITS.celsius.least}
            max={LIMITS.celsius.most}
            onchange={(typed) => recordTemperature(school.key, typed)}
            onblank={() => recordTemperature(school.key, null)}
          />
        </td>
      {/if}
      <td>
        {#if celsius !== undefined && isTooWarm(celsius)}<Tag tone="danger">
            {paperWords.tooWarm}
          </Tag>{/if}
        {#if quantity !== ordered}<Tag tone="warning">{formatChange(quantity - ordered)}</Tag>{/if}
      </td>
    {/snippet}
  </SchoolFinder>
  {#snippet actions()}<Button variant="primary" onclick={onclose}>{words.done}</Button>{/snippet}
</Dialog>

<style>
  .truck {
    width: 8.5rem;
  }
  .badges {
    display: flex;
    flex-wrap: wrap;
    gap: 2px;
  }
  .tags {
    width: 7rem;
  }
  .narrow {
    width: 5.5rem;
  }
</style>
