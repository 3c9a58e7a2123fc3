<!-- The papers that are handed in: choose one and its period, look it over, then print or save it. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import FileText from '@lucide/svelte/icons/file-text';
  import { untrack } from 'svelte';
  import type { Scenario } from '../../../../electron/contract/planning.ts';
  import { LIMITS } from '../../../../electron/contract/records.ts';
  import { PAPERS, type PaperRequest } from '../../../../electron/contract/term.ts';
  import { spanOfMonth } from '../../../../electron/domain/calendar.ts';
  import { formatMonth } from '../../../../electron/i18n/format.ts';
  import { paperWords as words } from '../../../../electron/i18n/papers.ts';
  import { priceOf, withPrice } from '../../../../electron/i18n/unit-prices.ts';
  import { api, saveFile } from '../../../bridge.ts';
  import PaperSheet from '../../../sheets/PaperSheet.svelte';
  import { turnPagesAcross } from '../../../sheets/turned-pages.ts';
  import { unfinished } from '../../../sheets/unfinished.svelte.ts';
  import { Latest } from '../../../state/latest.svelte.ts';
  import { settings } from '../../../state/settings.svelte.ts';
  import Button from '../../../ui/Button.svelte';
  import DateField from '../../../ui/DateField.svelte';
  import EmptyState from '../../../ui/EmptyState.svelte';
  import Select from '../../../ui/Select.svelte';
  import { attempt, notify } from '../../../ui/toasts.svelte.ts';
  import DecimalField from '../../fleet/DecimalField.svelte';
  import PrintFrame from '../../sheets/PrintFrame.svelte';
  import PayersDialog from './PayersDialog.svelte';

  interface Props {
    scenarioId: number;
    /** Absent if it was deleted. */
    scenario?: Scenario;
    /** Those with accepted days, as 2026-05, and the one to start with. */
    months: string[];
    month: string;
    onback: () => void;
  }

  let { scenarioId, scenario, months, month, onback }: Props = $props();

  let kind = $state<PaperRequest['kind']>('report');
  let period = $state(untrack(() => month));
  const otherDates = $state(untrack(() => spanOfMonth(month)));
  let wantedPayer = $state<string | null>(null);
  let isSettingPayers = $state(false);
  let isSaving = $state(false);

  const term = $derived(scenario?.calendar?.term);
  const periods = $derived([
    ...months.map((value) => ({ value, label: formatMonth(value) })),
    ...(term ? [{ value: 'term', label: words.wholeTerm }] : []),
    { value: 'other', label: words.otherDates },
  ]);

  const request = $derived.by((): PaperRequest => {
    // Payers, prices and the language are read on Node, so a change to them asks again.
    void [scenario?.schools, settings.current];
    const span =
      period === 'other' ? otherDates : period === 'term' && term ? term : spanOfMonth(period);
    return {
      scenarioId,
      kind,
      ...span,
      ...(kind === 'statement' && wantedPayer !== null && { payer: wantedPayer }),
    };
  });
  const latest = new Latest(() => request, api.getPapers);
  const { papers, payers, units } = $derived(
    latest.last?.answer ?? { papers: [], payers: [], units: [] },
  );
  const payerOptions = $derived([
    { value: null, label: words.allPayers },
    ...[...new Set([...payers, ...(wantedPayer === null ? [] : [wantedPayer])])].map((value) => ({
      value,
      label: value || words.noPayer,
    })),
  ]);

  $effect(() => (papers[0]?.isWide ? turnPagesAcross() : undefined));

  async function saveWorkbook(): Promise<void> {
    isSaving = true;
    const saved = await attempt(async () => saveFile(await api.exportPapers(request)));
    isSaving = false;
    if (saved) notify(words.saved);
  }

  const setPrice = (unit: string, baht?: number): Promise<unknown> =>
    settings.change({ prices: withPrice(settings.current, unit, baht) });
</script>

<PrintFrame
  fileName={[words.kinds[kind], papers[0]?.period, request.payer].filter(Boolean).join(' ')}
  ready={!latest.isBehind && unfinished.size === 0}
  isEmpty={papers.length === 0}
>
  {#snippet above()}
    <div>
      <Button size="small" variant="quiet" icon={ArrowLeft} onclick={onback}>{words.back}</Button>
    </div>
    <Select
      label={words.which}
      options={PAPERS.map((value) => ({ value, label: words.kinds[value] }))}
      bind:value={kind}
    />
    <Select label={words.period} options={periods} bind:value={period} />
    {#if period === 'other'}
      <DateField label={words.from} required bind:value={otherDates.from} />
      <DateField label={words.to} required bind:value={otherDates.to} />
    {/if}
    {#if kind === 'statement'}
      <Select label={words.payer} options={payerOptions} bind:value={wantedPayer} />
      <div class="field-pair">
        {#each units as unit (unit)}
          <DecimalField
            label={words.pricePer(unit)}
            value={priceOf(settings.current, unit)}
            min={0}
            max={LIMITS.baht}
            onchange={(baht) => setPrice(unit, baht)}
            onblank={() => setPrice(unit)}
          />
        {/each}
      </div>
    {/if}
  {/snippet}
  {#snippet below()}
    <Button
      icon={FileSpreadsheet}
      disabled={papers.length === 0}
      busy={isSaving}
      onclick={saveWorkbook}
    >
      {words.saveExcel}
    </Button>
    {#if kind === 'statement' && scenario}
      {#if payers.includes('')}<p class="muted">{words.somePayersMissing}</p>{/if}
      <Button size="small" onclick={() => (isSettingPayers = true)}>{words.setPayers}</Button>
    {/if}
  {/snippet}
  {#each papers as paper (paper)}
    <PaperSheet {paper} />
  {:else}
    {#if !latest.isBehind && kind === 'temperatures'}
      <EmptyState icon={FileText} title={words.noReadings} text={words.noReadingsText} />
    {:else if !latest.isBehind}
      <EmptyState icon={FileText} title={words.nothing} />
    {/if}
  {/each}
</PrintFrame>

{#if isSettingPayers && scenario}
  <PayersDialog schools={scenario.schools} onclose={() => (isSettingPayers = false)} />
{/if}
