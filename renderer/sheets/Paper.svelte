<!-- One page of a sheet, under its heading. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { daySheetWords } from '../../electron/i18n/day-sheets.ts';
  import { sheetWords } from '../../electron/i18n/sheets.ts';
  import './paper.css';
  import type { Heading } from './sheet.ts';

  interface Props {
    heading: Heading;
    isWide?: boolean;
    /** Within its own sheet, from 1. */
    page: number;
    pageCount: number;
    children: Snippet;
  }

  const { heading, isWide = false, page, pageCount, children }: Props = $props();

  const { contractor, title, subtitle, mark, when, revision = 1 } = $derived(heading);
</script>

<div class="paper" class:wide={isWide}>
  <!-- As a table's head, the heading also repeats above a row that is taller than a page. -->
  <table class="pages" role="presentation">
    <thead>
      <tr>
        <td>
          <header>
            <div class="titles">
              <p class="contractor">{contractor}</p>
              <h2>{title}</h2>
              <p class="plan subtitle">{subtitle}</p>
            </div>
            <div class="day">
              {#if mark}<p class="mark">{mark}</p>{/if}
              <p>{when}</p>
              <p class="plan page">
                {#if revision > 1}<b>{daySheetWords.revision(revision)}</b> ·{/if}
                {sheetWords.page(page, pageCount)}
              </p>
            </div>
          </header>
        </td>
      </tr>
    </thead>
    <tbody>
      <tr><td>{@render children()}</td></tr>
    </tbody>
  </table>
</div>

<style>
  .pages {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }

  td {
    padding: 0;
  }

  header {
    display: flex;
    align-items: end;
    justify-content: space-between;
    gap: 6mm;
    margin-bottom: 1.5mm;
    /* Without room above, the highest Thai marks print at the foot of the page before. */
    padding: 2mm 0 1mm;
    border-bottom: 0.5mm solid;
  }

  .titles {
    min-width: 0;
  }

  .contractor {
    font-weight: 600;
  }

  h2 {
    font-size: 14pt;
    font-weight: 700;
    line-height: 1.6;
  }

  .plan {
    font-size: 8.5pt;
  }

  .page {
    font-weight: 400;
  }

  .day {
    /* Fixed, so that another date cannot change the heading's height. */
    flex: 0 0 74mm;
    font-size: 11pt;
    font-weight: 600;
    text-align: end;
  }

  .mark {
    font-size: 22pt;
    font-weight: 700;
    line-height: 1.1;
  }
</style>
