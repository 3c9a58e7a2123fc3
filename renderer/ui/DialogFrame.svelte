<!-- A modal dialog's box, title and buttons. Enter in a field calls `onsubmit`. -->
<script lang="ts" module>
  import type { Snippet } from 'svelte';

  export interface FrameProps {
    title: string;
    /** `full` fills the window, and gives its children a fixed height to share. */
    size?: 'small' | 'medium' | 'large' | 'full';
    onclose: () => void;
    onsubmit?: () => void;
    children: Snippet;
    /** The buttons at the foot, the main one last. `leave` closes it as the ✕ does. */
    actions?: Snippet<[leave: () => void]>;
  }
</script>

<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import { common } from '../../electron/i18n/common.ts';
  import Button from './Button.svelte';

  let { title, size = 'small', onclose, onsubmit, children, actions }: FrameProps = $props();

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsubmit?.();
  }
</script>

<Dialog.Root bind:open={() => true, onclose}>
  <Dialog.Portal>
    <div class="backdrop no-print"></div>
    <Dialog.Content interactOutsideBehavior="ignore" preventScroll={false}>
      {#snippet child({ props })}
        <div {...props} class="dialog no-print {size}">
          <form onsubmit={submit} novalidate>
            <Dialog.Title>
              {#snippet child({ props })}<h2 {...props}>{title}</h2>{/snippet}
            </Dialog.Title>
            <div class="body">{@render children()}</div>
            {#if actions}<div class="actions">{@render actions(onclose)}</div>{/if}
            <!-- Last in the order of focus, so that the dialog opens on its first field. -->
            <div class="close">
              <Button variant="quiet" icon={X} label={common.close} onclick={onclose} />
            </div>
          </form>
        </div>
      {/snippet}
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  .backdrop,
  .dialog {
    position: fixed;
    z-index: var(--layer-dialog);
  }
  .backdrop {
    inset: 0;
    background: rgb(23 34 47 / 42%);
  }
  .dialog {
    top: 50%;
    left: 50%;
    display: flex;
    max-width: calc(100vw - 2rem);
    max-height: calc(100vh - 2rem);
    border-radius: var(--radius-large);
    outline: none;
    background: var(--surface);
    box-shadow: var(--shadow-raised);
    transform: translate(-50%, -50%);
  }
  .small {
    width: 28rem;
  }
  .medium {
    width: 44rem;
  }
  .large {
    width: 64rem;
  }
  .full {
    width: 90rem;
    height: 60rem;
  }
  form,
  .body {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  h2 {
    padding: var(--space-4) 3.5rem var(--space-2) var(--space-5);
    overflow-wrap: anywhere;
  }
  .body {
    flex-basis: auto;
    gap: var(--space-3);
    padding: var(--space-1) var(--space-5) var(--space-4);
    overflow: auto;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: flex-end;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-5);
    border-top: 1px solid var(--line);
  }
  .close {
    position: absolute;
    top: var(--space-3);
    right: var(--space-3);
  }
</style>
