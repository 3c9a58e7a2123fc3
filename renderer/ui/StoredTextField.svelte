<!-- A line of text that is stored on Enter, on leaving it, or when it is taken off the screen. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { FieldProps } from './Field.svelte';
  import TextField from './TextField.svelte';

  interface Props extends FieldProps {
    value: string;
    maxlength: number | null;
    placeholder?: string;
    /** The id of a list of suggestions. */
    list?: string;
    onchange: (value: string) => Promise<unknown>;
  }

  let { value, onchange, ...field }: Props = $props();

  /** Null unless it differs from what is stored. */
  let draft = $state<string | null>(null);
  let unsent: string | null = null;

  async function commit(): Promise<void> {
    const text = unsent;
    unsent = null;
    if (text === null) return;
    await onchange(text.trim());
    if (unsent === null) draft = null;
  }

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'Escape') draft = unsent = null;
  }

  onDestroy(commit);
</script>

<TextField
  {...field}
  bind:value={() => draft ?? value, (text) => (draft = unsent = text)}
  onchange={commit}
  onblur={commit}
  {onkeydown}
/>
