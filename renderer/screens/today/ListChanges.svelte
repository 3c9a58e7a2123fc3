<!-- In a revision: how the list and the settings have changed since the day was accepted. -->
<script lang="ts">
  import type { AcceptedDay } from '../../../electron/contract/days.ts';
  import type { Roster } from '../../../electron/contract/records.ts';
  import { listDifferences } from '../../../electron/domain/list-differences.ts';
  import { describeDifference } from '../../../electron/i18n/list-differences.ts';
  import { locale } from '../../../electron/i18n/locale.ts';
  import { todayWords as words } from '../../../electron/i18n/today.ts';
  import { settings } from '../../state/settings.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import type { OpenDay } from './open-day.svelte.ts';

  let { day, accepted, present }: { day: OpenDay; accepted: AcceptedDay; present: Roster } =
    $props();

  const { takesList } = $derived(day.draft);
  const differences = $derived.by(() => {
    const found = listDifferences(day.acceptedList ?? present, present);
    // A term-break run has its own unit and cases.
    const names = day.runUnit
      ? (['contractor'] as const)
      : (['contractor', 'unit', 'packSize'] as const);
    const printsAlike = names.every((name) => accepted.printing[name] === settings.current[name]);
    return printsAlike ? found : [...found, { code: 'printing' as const }];
  });
</script>

{#if differences.length > 0}
  <Notice>
    {takesList ? words.usesPresentList : words.usesAcceptedList}
    <p>{differences.map((one) => describeDifference(one, locale.language)).join(' · ')}</p>
    {#snippet actions()}
      <Button size="small" onclick={() => day.edit(() => ({ takesList: !takesList }))}>
        {takesList ? words.keepList : words.takeList}
      </Button>
    {/snippet}
  </Notice>
{/if}

<style>
  p {
    max-height: 4.5em;
    overflow-y: auto;
    font-weight: 600;
  }
</style>
