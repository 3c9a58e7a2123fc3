<!-- A report, a statement or a log: tables under a heading, then notes and lines to sign on. -->
<script lang="ts">
  import type { Paper, PaperCell, PaperColumn, PaperTable } from '../../electron/contract/term.ts';
  import { formatDate, formatNumber } from '../../electron/i18n/format.ts';
  import { paperWords as words } from '../../electron/i18n/papers.ts';
  import { sum } from '../../solver/model/instance.ts';
  import Pages from './Pages.svelte';
  import type { Span } from './pagination.ts';

  const { paper }: { paper: Paper } = $props();

  const DECIMALS = { count: 0, tenths: 1, hundredths: 2 };
  /** For a table's title and head, where it goes on from the page before. */
  const CONTINUED_MM = 24;
  /** With more columns, the type is smaller. */
  const MOST_ROOMY_COLUMNS = 16;

  const { contractor, title, subtitle, period, isWide, tables } = $derived(paper);
  /** Per table, the number of its first row among those of all. */
  const starts = $derived(
    tables.map((_, at) => sum(tables.slice(0, at).map(({ rows }) => rows.length))),
  );
  const rowCount = $derived(sum(tables.map(({ rows }) => rows.length)));

  function textOf(cell: PaperCell, { kind }: PaperColumn): string {
    if (typeof cell === 'number' && kind !== 'text' && kind !== 'date')
      return formatNumber(cell, DECIMALS[kind]);
    return String(cell ?? '');
  }

  const isNumeric = ({ kind }: PaperColumn): boolean => kind !== 'text' && kind !== 'date';
  const leastSpareMm = ({ from }: Span): number => (starts.includes(from) ? 0 : CONTINUED_MM);
</script>

{#snippet part(
  { title, columns, rows, total, marked }: PaperTable,
  start: number,
  from: number,
  to: number,
)}
  {@const width = sum(columns.map((column) => column.width))}
  {@const labels = total?.findIndex((cell, at) => at > 0 && cell !== null) ?? 1}
  <div data-row={start}><h3>{from > 0 ? words.continued(title) : title}</h3></div>
  <table class="ruled tight" class:dense={columns.length > MOST_ROOMY_COLUMNS}>
    <thead data-row={start}>
      <tr>
        {#each columns as column, at (at)}
          <th style:width="{(100 * column.width) / width}%">{column.head}</th>
        {/each}
      </tr>
    </thead>
    {#each rows.slice(from, to) as cells, index (index)}
      {@const row = from + index}
      <tbody data-row={start + row}>
        <tr class:marked={marked?.includes(row)}>
          {#each columns as column, at (at)}
            {@const cell = cells[at]}
            <td class:number={isNumeric(column)}>
              {column.kind === 'date' ? formatDate(String(cell), 'medium') : textOf(cell, column)}
            </td>
          {/each}
        </tr>
        {#if total && row === rows.length - 1}
          <tr class="total">
            <td colspan={labels}>{total[0]}</td>
            {#each columns.slice(labels) as column, at (at)}
              <td class="number">{textOf(total[labels + at], column)}</td>
            {/each}
          </tr>
        {/if}
      </tbody>
    {/each}
  </table>
{/snippet}

<div class="document">
  <Pages
    heading={{ contractor, title, subtitle, when: period }}
    source={paper}
    {isWide}
    {rowCount}
    {leastSpareMm}
  >
    {#snippet children({ from, to })}
      {#each tables as table, at (at)}
        {@const start = starts[at]}
        {#if start < to && start + table.rows.length > from && table.rows.length > 0}
          {@render part(table, start, Math.max(0, from - start), to - start)}
        {/if}
      {/each}
      {#if to === rowCount}
        <div data-row={to - 1}>
          {#each paper.notes as note (note)}<p class="fine note">{note}</p>{/each}
          <div class="signatures">
            {#each paper.signatures as role (role)}
              <div>
                <p>{words.signed}<span></span>{role}</p>
                <p class="name">(<span></span>)</p>
                <p class="name">{words.signedOn}<span></span></p>
              </div>
            {/each}
          </div>
        </div>
      {/if}
    {/snippet}
  </Pages>
</div>

<style>
  .document + :global(.document) {
    break-before: page;
  }

  .document :global(.subtitle) {
    font-size: 11pt;
    font-weight: 600;
  }

  h3 {
    margin: 3mm 0 1mm;
    font-size: 10pt;
  }

  .document table.ruled {
    margin-top: 0;
  }

  tbody tr {
    height: 5.2mm;
  }

  .document table.dense.ruled tbody td {
    padding-inline: 0.4mm;
    font-size: 6.5pt;
  }

  .document table.dense.ruled .total td {
    font-size: 6pt;
  }

  td.number {
    white-space: nowrap;
  }

  .document .marked td {
    background: #e4e4e4;
    font-weight: 700;
  }

  .note {
    margin-top: 2mm;
  }

  .signatures {
    display: flex;
    gap: 14mm;
  }

  .signatures div {
    flex: 1;
    padding-top: 9mm;
  }

  .signatures p {
    display: flex;
    gap: 1.5mm;
    padding-top: 3mm;
  }

  .name {
    margin-inline: 10mm 20mm;
  }

  span {
    flex: 1;
    margin-bottom: 1mm;
    border-bottom: 0.2mm dotted;
  }
</style>
