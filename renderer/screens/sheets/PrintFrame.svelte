<!-- A preview of pages, beside the buttons that print them or save them as a PDF. -->
<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import Printer from '@lucide/svelte/icons/printer';
  import type { Snippet } from 'svelte';
  import { common } from '../../../electron/i18n/common.ts';
  import { sheetWords } from '../../../electron/i18n/sheets.ts';
  import { onEvent, printPage, savePdf } from '../../bridge.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { attempt, notify } from '../../ui/toasts.svelte.ts';

  interface Props {
    /** Without its extension. */
    fileName: string;
    /** Whether all the pages are drawn. */
    ready: boolean;
    /** There is nothing to print. */
    isEmpty?: boolean;
    /** Controls above and below those for printing. */
    above: Snippet;
    below: Snippet;
    children: Snippet;
  }

  const { fileName, ready, isEmpty = false, above, below, children }: Props = $props();

  let saving = $state(false);
  let notPrinted = $state<'noPrinter' | 'printFailed'>();

  async function print(): Promise<void> {
    const outcome = await attempt(printPage);
    if (outcome === 'no-printer') notPrinted = 'noPrinter';
    if (outcome === 'failed') notPrinted = 'printFailed';
  }

  async function save(): Promise<void> {
    notPrinted = undefined;
    saving = true;
    const saved = await attempt(() => savePdf(fileName));
    saving = false;
    // A browser does not tell whether its print dialog saved anything.
    if (saved && window.milkrun) notify(sheetWords.pdfSaved);
  }

  $effect(() =>
    onEvent('menuCommand', ({ command }) => {
      if (!ready || isEmpty || saving) return;
      if (command === 'print') void print();
      if (command === 'save-pdf') void save();
    }),
  );
</script>

<div class="screen">
  <aside class="no-print">
    {@render above()}
    <Button
      variant="primary"
      size="large"
      icon={Printer}
      busy={!ready}
      disabled={isEmpty}
      onclick={print}
    >
      {sheetWords.print}
    </Button>
    <Button icon={FileDown} disabled={!ready || isEmpty} busy={saving} onclick={save}>
      {sheetWords.savePdf}
    </Button>
    {@render below()}
  </aside>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keys scroll it) -->
  <section aria-label={sheetWords.preview} aria-busy={!ready} tabindex="0">
    {@render children()}
  </section>
</div>

{#if notPrinted}
  <Dialog title={sheetWords[notPrinted]} onclose={() => (notPrinted = undefined)}>
    <p>{sheetWords.notPrintedAdvice}</p>
    {#snippet actions()}
      <Button onclick={() => (notPrinted = undefined)}>{common.cancel}</Button>
      <Button variant="primary" icon={FileDown} onclick={save}>{sheetWords.savePdf}</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  @media screen {
    .screen {
      display: grid;
      flex: 1;
      grid-template: minmax(0, 1fr) / 19.5rem minmax(0, 1fr);
      min-height: 0;
    }

    aside {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      align-content: start;
      gap: var(--space-3);
      padding: var(--space-4);
      overflow: auto;
      border-right: 1px solid var(--line);
      background: var(--surface);
    }

    section {
      display: grid;
      align-content: start;
      justify-content: safe center;
      gap: var(--space-5);
      padding: var(--space-5);
      overflow: auto;
      outline-offset: -2px;
      background: var(--line);
    }

    /* A zoomed or narrow window still shows the page's whole width. */
    @media (max-width: 73rem) {
      .screen {
        grid-template-columns: 17rem minmax(0, 1fr);
      }

      section {
        --preview-zoom: 0.73;
      }
    }
  }
</style>
