<!-- One date of a term-break run. With its own list, it is planned and accepted as any other day. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { Scenario } from '../../../../electron/contract/planning.ts';
  import type { Roster } from '../../../../electron/contract/records.ts';
  import type { Run } from '../../../../electron/contract/term.ts';
  import { api } from '../../../bridge.ts';
  import Loading from '../../../ui/Loading.svelte';
  import { attempt } from '../../../ui/toasts.svelte.ts';
  import OneDay from '../OneDay.svelte';
  import { runs } from './runs.svelte.ts';

  let { scenario, run, date }: { scenario: Scenario; run: Run; date: string } = $props();

  const opened = untrack(() => ({
    scenarioId: scenario.id,
    runId: run.id,
    unit: run.settings.unit,
    date,
  }));
  let list = $state.raw<Roster>();

  $effect(() => {
    void scenario;
    void attempt(async () => (list = await api.getRunList(opened)));
  });
  // What was accepted or recorded here changes what the later dates have to bring.
  onDestroy(() => runs.areOf(opened.scenarioId) && void runs.load(opened.scenarioId));
</script>

{#if list}
  {@const { name, isExample } = scenario}
  <OneDay
    scenario={{ ...list, id: opened.runId, name, isExample, canUndo: false, canRedo: false }}
    date={opened.date}
    runUnit={opened.unit}
  />
{:else}
  <Loading />
{/if}
