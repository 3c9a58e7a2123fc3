<!-- What the dispatcher gives for a term-break run. -->
<script lang="ts">
  import { LIMITS, type Truck } from '../../../../electron/contract/records.ts';
  import type { RunSettings } from '../../../../electron/contract/term.ts';
  import { nameTruck } from '../../../../electron/i18n/fleet.ts';
  import { runWords as words } from '../../../../electron/i18n/run.ts';
  import Checkbox from '../../../ui/Checkbox.svelte';
  import CountField from '../../../ui/CountField.svelte';
  import DateField from '../../../ui/DateField.svelte';
  import TextField from '../../../ui/TextField.svelte';
  import ClockField from '../../fleet/ClockField.svelte';
  import DecimalField from '../../fleet/DecimalField.svelte';

  let { settings = $bindable(), trucks }: { settings: RunSettings; trucks: Truck[] } = $props();

  let areUnequal = $state(new Set(settings.capacities).size > 1);

  async function set(changes: Partial<RunSettings>): Promise<void> {
    settings = { ...settings, ...changes };
  }

  function setUnequal(isTicked: boolean): void {
    areUnequal = isTicked;
    if (!isTicked) void set({ capacities: trucks.map(() => settings.capacities[0]) });
  }
</script>

<div class="fields">
  <CountField
    label={words.milkDays}
    value={settings.milkDays}
    min={1}
    max={LIMITS.milkDays}
    onchange={(milkDays) => set({ milkDays })}
  />
  <TextField
    label={words.unit}
    maxlength={40}
    bind:value={() => settings.unit, (unit) => set({ unit })}
  />
  <CountField
    label={words.packSize}
    value={settings.packSize}
    min={1}
    max={1000}
    onchange={(packSize) => set({ packSize })}
  />

  {#each areUnequal ? trucks : trucks.slice(0, 1) as truck, index (index)}
    <CountField
      label={areUnequal ? nameTruck(index, truck) : words.eachHolds(settings.unit)}
      value={settings.capacities[index]}
      min={1}
      max={LIMITS.quantity}
      onchange={(held) =>
        set({
          capacities: areUnequal ? settings.capacities.with(index, held) : trucks.map(() => held),
        })}
    />
  {/each}
  {#if trucks.length > 1}
    <div class="unequal">
      <Checkbox checked={areUnequal} onchange={setUnequal}>{words.unequal}</Checkbox>
    </div>
  {/if}
</div>
<div class="fields">
  <ClockField
    label={words.start}
    value={settings.startMinute}
    onchange={(startMinute) => set({ startMinute })}
  />
  <DecimalField
    label={words.hours}
    value={settings.shiftMinutes / 60}
    min={1}
    max={24}
    onchange={(hours) => set({ shiftMinutes: 60 * hours })}
  />
  <CountField
    label={words.reload}
    value={settings.reloadMinutes}
    min={0}
    max={LIMITS.stayMinutes}
    onchange={(reloadMinutes) => set({ reloadMinutes })}
  />
</div>
<div class="field-pair">
  <DateField
    label={words.firstDate}
    required
    bind:value={() => settings.firstDate, (firstDate) => set({ firstDate })}
  />
  <DateField
    label={words.lastDate}
    hint={words.lastDateHint}
    required
    bind:value={() => settings.lastDate, (lastDate) => set({ lastDate })}
  />
</div>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-2) var(--space-3);
  }
  .unequal {
    grid-column: span 2;
    align-self: end;
    padding-bottom: var(--space-1);
  }
</style>
