<!--
  One sheet of the printout, on as many numbered pages as it needs. It is first laid out as one long
  page and measured. What belongs to row n is marked data-row="n", and the rest repeats on each page.
-->
<script lang="ts" module>
  import type { Span } from './pagination.ts';

  export interface Page extends Span {
    /** The height that is left for a map. Null while the sheet is measured. */
    spareMm: number | null;
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import { unitName } from '../../electron/i18n/format.ts';
  import { locale } from '../../electron/i18n/locale.ts';
  import { sum } from '../../solver/model/instance.ts';
  import { paginate } from './pagination.ts';
  import Paper from './Paper.svelte';
  import { PAPER_MM, WIDE_PAPER_MM, type Heading } from './sheet.ts';
  import { holdPrintingUntil } from './unfinished.svelte.ts';

  interface Props {
    heading: Heading;
    /** What it shows. It is measured anew when this is another. */
    source: object;
    /** As text, what else a height depends on. */
    wording?: string;
    isWide?: boolean;
    rowCount: number;
    /** The least spare height that a page of these rows needs. */
    leastSpareMm?: (span: Span) => number;
    preferred?: Span[];
    children: Snippet<[Page]>;
  }

  const {
    heading,
    source,
    wording,
    isWide = false,
    rowCount,
    leastSpareMm,
    preferred,
    children,
  }: Props = $props();

  const paperMm = $derived(isWide ? WIDE_PAPER_MM : PAPER_MM);
  /** A little is kept free, so that rounding cannot push a row onto a page of its own. */
  const pageMm = $derived(paperMm.height - 3);

  let article: HTMLElement;
  let measured = $state.raw<{ inputs: unknown; pages: Page[] }>();

  /** As text, so that it stays equal when only the date changes. */
  const words = $derived([heading.contractor, wording, locale.language, unitName()].join());
  /** All that a height depends on. */
  const inputs = $derived([source, words]);
  const isMeasured = $derived(measured?.inputs === inputs);
  const pages = $derived(
    measured && isMeasured ? measured.pages : [{ from: 0, to: rowCount, spareMm: null }],
  );

  function measure(whole: Element): Page[] {
    // Rules and lines are rounded to whole pixels. At one pixel to a px, they round as in print.
    article.style.setProperty('zoom', String(1 / devicePixelRatio));
    const mmPerPx = paperMm.width / whole.getBoundingClientRect().width;
    const mmOf = (element: Element): number => element.getBoundingClientRect().height * mmPerPx;
    const rowsMm = Array<number>(rowCount).fill(0);
    for (const part of whole.querySelectorAll<HTMLElement>('[data-row]')) {
      rowsMm[Number(part.dataset.row)] += mmOf(part);
    }
    const repeatedMm = mmOf(whole) - sum(rowsMm);
    article.style.removeProperty('zoom');

    const usedMm = ({ from, to }: Span): number => repeatedMm + sum(rowsMm.slice(from, to));
    const neededMm = (span: Span): number => usedMm(span) + (leastSpareMm?.(span) ?? 0);
    return paginate(rowCount, neededMm, pageMm, preferred).map((span) => ({
      ...span,
      spareMm: pageMm - usedMm(span),
    }));
  }

  $effect(() => {
    const wanted = inputs;
    const whole = article.querySelector('table');
    // Laying the text out is what starts its fonts loading.
    whole?.getBoundingClientRect();
    let isCurrent = true;
    void document.fonts.ready.then(() => {
      if (whole && isCurrent) measured = { inputs: wanted, pages: measure(whole) };
    });
    return () => (isCurrent = false);
  });
  holdPrintingUntil(() => isMeasured);
</script>

<article class="sheet" aria-label={heading.mark ?? heading.title} bind:this={article}>
  {#each pages as page, index (index)}
    <Paper {heading} {isWide} page={index + 1} pageCount={pages.length}>
      {@render children(page)}
    </Paper>
  {/each}
</article>
