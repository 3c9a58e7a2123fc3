<!-- The kind of milk, its lot and its expiry, for one accepted day's delivery notes. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { AcceptedDay, DayDetails } from '../../../electron/contract/days.ts';
  import { LIMITS } from '../../../electron/contract/records.ts';
  import { isSame } from '../../../electron/domain/same.ts';
  import { common } from '../../../electron/i18n/common.ts';
  import { daySheetWords } from '../../../electron/i18n/day-sheets.ts';
  import { todayWords as words } from '../../../electron/i18n/today.ts';
  import { api } from '../../bridge.ts';
  import Button from '../../ui/Button.svelte';
  import DateField from '../../ui/DateField.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';

  interface Props {
    day: AcceptedDay;
    milk: DayDetails;
    onsaved: (details: DayDetails) => void;
    onclose: () => void;
  }

  let { day, milk, onsaved, onclose }: Props = $props();

  const { kind = '', lot = '', expiry = '' } = untrack(() => milk);
  const typed = $state({ kind, lot, expiry });
  let isRefused = $state(false);

  async function save(): Promise<void> {
    if (isRefused) return;
    const { scenarioId, date } = day;
    // A kind that was not changed stays unrecorded, and so follows the language.
    const named = typed.kind === kind ? {} : { kind: typed.kind.trim() };
    const saved = await attempt(() =>
      api.recordMilk({ scenarioId, date, ...named, lot: typed.lot.trim(), expiry: typed.expiry }),
    );
    if (!saved) return;
    onsaved(saved);
    onclose();
  }
</script>

<Dialog
  title={words.milkOfDay}
  unsaved={!isSame(typed, { kind, lot, expiry })}
  {onclose}
  onsubmit={save}
>
  <p class="muted">{words.milkHint}</p>
  <TextField label={daySheetWords.kind} maxlength={LIMITS.labelLength} bind:value={typed.kind} />
  <TextField label={daySheetWords.lot} maxlength={LIMITS.labelLength} bind:value={typed.lot} />
  <DateField label={daySheetWords.expiry} bind:value={typed.expiry} bind:refused={isRefused} />
  {#snippet actions()}
    <Button onclick={onclose}>{common.cancel}</Button>
    <Button variant="primary" type="submit">{common.save}</Button>
  {/snippet}
</Dialog>
