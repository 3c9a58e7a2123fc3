<!-- An accepted day: the sheets of each revision as they were, and what was in fact delivered. -->
<script lang="ts">
  import ClipboardCheck from '@lucide/svelte/icons/clipboard-check';
  import Milk from '@lucide/svelte/icons/milk';
  import Trash from '@lucide/svelte/icons/trash';
  import type { Snippet } from 'svelte';
  import type { AcceptedDay } from '../../../electron/contract/days.ts';
  import { stillLeftOver } from '../../../electron/domain/received.ts';
  import { api } from '../../bridge.ts';
  import { daySheetWords } from '../../../electron/i18n/day-sheets.ts';
  import { formatDate, formatDateTime } from '../../../electron/i18n/format.ts';
  import { locale } from '../../../electron/i18n/locale.ts';
  import { todayWords as words } from '../../../electron/i18n/today.ts';
  import { settings } from '../../state/settings.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import DeleteDialog from '../../ui/DeleteDialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Select from '../../ui/Select.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import PrintPanel from '../sheets/PrintPanel.svelte';
  import { showUnit } from './day-unit.svelte.ts';
  import DeliveredDialog from './DeliveredDialog.svelte';
  import LeftOverNotice from './LeftOverNotice.svelte';
  import MilkDialog from './MilkDialog.svelte';

  interface Props {
    /** The last revision. */
    last: AcceptedDay;
    ondeleted: () => void;
    /** One more button. */
    children: Snippet;
  }

  let { last, ondeleted, children }: Props = $props();

  const { scenarioId, date } = $derived(last);
  let shown = $derived(last);
  let delivered = $derived(last.delivered);
  let details = $derived(last.details ?? {});
  let dialog = $state<'delivered' | 'milk' | 'delete' | null>(null);

  /** A unit of the office's own could be any kind of milk. */
  const usualKind = $derived(
    last.isOfRun ? daySheetWords.uht : last.printing.unit.trim() ? '' : daySheetWords.pasteurised,
  );
  const milk = $derived({ ...details, kind: details.kind ?? usualKind });

  const revisions = $derived(
    Array.from({ length: last.revision }, (_, index) => ({
      value: index + 1,
      label: words.revisionOption(index + 1, index + 1 === last.revision),
    })),
  );
  const { language } = $derived(shown.printing);

  showUnit(
    () => shown.printing.unit,
    () => shown.isOfRun === true,
  );

  async function show(revision: number): Promise<void> {
    shown = (await attempt(() => api.getAcceptedDay({ scenarioId, date, revision }))) ?? shown;
  }

  async function deleteDay(): Promise<void> {
    await attempt(() => api.deleteDay({ scenarioId, date }));
    ondeleted();
  }
</script>

<PrintPanel record={shown} printing={{ ...shown.printing, date, revision: shown.revision, milk }}>
  {#snippet forNotes()}
    <Button size="small" icon={Milk} onclick={() => (dialog = 'milk')}>{words.milkOfDay}</Button>
  {/snippet}
  {#snippet above()}
    {#if shown.revision < last.revision}
      <Notice tone="warning">{words.replaced}</Notice>
    {:else}
      <Notice tone="good">{words.acceptedAt(formatDateTime(shown.savedAt))}</Notice>
    {/if}
    <LeftOverNotice lacking={stillLeftOver({ ...shown, delivered })} />
    {#if revisions.length > 1}
      <Select
        label={words.revision}
        hideLabel
        value={shown.revision}
        options={revisions}
        onchange={show}
      />
    {/if}
  {/snippet}
  {#snippet below()}
    {#if language !== locale.language}
      <Notice>
        {words.otherLanguage}
        {#snippet actions()}
          <Button size="small" onclick={() => settings.change({ language })}>
            {words.switchLanguage}
          </Button>
        {/snippet}
      </Notice>
    {/if}
    <hr />
    {@render children()}
    <Button icon={ClipboardCheck} onclick={() => (dialog = 'delivered')}>
      {words.recordDelivered}
    </Button>
    {#if delivered.length > 0}<p class="muted">{words.recorded(delivered.length)}</p>{/if}
    <Button variant="quiet" size="small" icon={Trash} onclick={() => (dialog = 'delete')}>
      {words.deleteDay}
    </Button>
  {/snippet}
</PrintPanel>

{#if dialog === 'delivered'}
  <DeliveredDialog day={last} bind:delivered bind:details onclose={() => (dialog = null)} />
{:else if dialog === 'milk'}
  <MilkDialog
    day={last}
    {milk}
    onsaved={(saved) => (details = saved)}
    onclose={() => (dialog = null)}
  />
{:else if dialog === 'delete'}
  <DeleteDialog
    title={words.deleteTitle(formatDate(date))}
    text={words.deleteText}
    ondelete={deleteDay}
    onclose={() => (dialog = null)}
  />
{/if}

<style>
  hr {
    width: 100%;
    margin: 0;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
