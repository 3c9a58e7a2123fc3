<!-- One month of accepted days, with its report. -->
<script lang="ts">
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import FileText from '@lucide/svelte/icons/file-text';
  import type { DaySummary } from '../../../electron/contract/days.ts';
  import { sum } from '../../../solver/model/instance.ts';
  import { api, saveFile } from '../../bridge.ts';
  import { common } from '../../../electron/i18n/common.ts';
  import { daySheetWords } from '../../../electron/i18n/day-sheets.ts';
  import {
    formatDate,
    formatKm,
    formatMonth,
    formatNumber,
  } from '../../../electron/i18n/format.ts';
  import { pastDayWords as words } from '../../../electron/i18n/past-days.ts';
  import { paperWords } from '../../../electron/i18n/papers.ts';
  import { runWords } from '../../../electron/i18n/run.ts';
  import { sheetWords } from '../../../electron/i18n/sheets.ts';
  import { todayWords } from '../../../electron/i18n/today.ts';
  import Button from '../../ui/Button.svelte';
  import Tag from '../../ui/Tag.svelte';
  import { attempt, notify } from '../../ui/toasts.svelte.ts';

  interface Props {
    scenarioId: number;
    /** As 2026-05. */
    month: string;
    days: (DaySummary & { isOfRun: boolean })[];
    onopen: (date: string, isOfRun: boolean) => void;
    onpapers: () => void;
  }

  let { scenarioId, month, days, onopen, onpapers }: Props = $props();

  let saving = $state(false);

  async function saveReport(): Promise<void> {
    saving = true;
    const saved = await attempt(async () => saveFile(await api.exportMonth({ scenarioId, month })));
    saving = false;
    if (saved) notify(words.reportSaved);
  }
</script>

<section class="card" aria-label={formatMonth(month)}>
  <header>
    <h2>{formatMonth(month)}</h2>
    <Button icon={FileSpreadsheet} busy={saving} onclick={saveReport}>{words.monthlyReport}</Button>
    <Button icon={FileText} onclick={onpapers}>{paperWords.open}</Button>
  </header>
  <table class="table">
    <thead>
      <tr>
        <th>{todayWords.date}</th>
        <th class="number">{sheetWords.trucks}</th>
        <th class="number">{sheetWords.schools}</th>
        <th class="number">{common.load}</th>
        <th class="number">{common.distance}</th>
        <td></td>
      </tr>
    </thead>
    <tbody>
      {#each days.toReversed() as { date, revision, shifts, schools, leftOver, unit, isOfRun } (`${date} ${isOfRun}`)}
        <tr>
          <td>
            {formatDate(date, 'full')}
            {#if isOfRun}<Tag tone="plain">{runWords.title}</Tag>{/if}
            {#if revision > 1}<Tag>{daySheetWords.revision(revision)}</Tag>{/if}
            {#if leftOver > 0}<Tag tone="danger">{todayWords.leavesOver(leftOver)}</Tag>{/if}
          </td>
          <td class="number">{shifts.filter(({ stops }) => stops > 0).length}</td>
          <td class="number">{formatNumber(schools)}</td>
          <td class="number">
            {formatNumber(sum(shifts.map(({ load }) => load)))}
            {isOfRun ? unit : ''}
          </td>
          <td class="number">{formatKm(sum(shifts.map(({ distanceKm }) => distanceKm)))}</td>
          <td class="number">
            <Button size="small" onclick={() => onopen(date, isOfRun)}>{words.open}</Button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</section>

<style>
  section {
    padding: var(--space-3);
  }
  header {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: 0 var(--space-2) var(--space-2);
  }
  h2 {
    flex: 1;
  }
</style>
