<!-- The choice of algorithm and its settings, and the way to the comparison of algorithms. -->
<script lang="ts">
  import ChartScatter from '@lucide/svelte/icons/chart-scatter';
  import type { Scenario } from '../../../electron/contract/planning.ts';
  import { searchSettings } from '../../../electron/contract/plan-records.ts';
  import type { Preset } from '../../../electron/contract/studies.ts';
  import { nameAlgorithm } from '../../../electron/i18n/algorithms.ts';
  import { ALGORITHMS } from '../../../solver/model/run.ts';
  import { api } from '../../bridge.ts';
  import { advancedWords as words } from '../../../electron/i18n/advanced.ts';
  import { locale } from '../../../electron/i18n/locale.ts';
  import { choices } from '../../state/algorithm-choices.svelte.ts';
  import { search } from '../../state/search.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Select from '../../ui/Select.svelte';
  import Tag from '../../ui/Tag.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import ComparisonDialog from './ComparisonDialog.svelte';
  import ParameterFields from './ParameterFields.svelte';

  let { scenario }: { scenario: Scenario } = $props();

  const MOST_SECONDS = searchSettings.shape.seconds.unwrap().maxValue ?? Infinity;

  let open = $state(false);
  let comparing = $state(false);
  let preset = $state.raw<Preset>();

  const schools = $derived(scenario.schools.filter((school) => school.demand !== 0).length);
  const changed = $derived(Object.keys(choices.settings).length > 0);
  const options = $derived(
    ALGORITHMS.map((value) => {
      const name = nameAlgorithm(value, locale.language);
      const limit = value === 'bnb' ? (preset?.bnbLimit ?? Infinity) : Infinity;
      const disabled = schools > limit;
      return { value, label: disabled ? words.upToSchools(name, limit) : name, disabled };
    }),
  );

  $effect(() => {
    search.settings = choices.settings;
  });

  $effect(() => {
    if (!open) return;
    const asked = schools;
    void attempt(() => api.getPreset({ schools: asked })).then((answer) => {
      if (asked === schools) preset = answer;
    });
  });
</script>

<details class="card" bind:open>
  <summary>
    {words.title}
    {#if changed}
      <Tag tone="warning">
        {choices.algorithm === 'auto'
          ? words.changed
          : nameAlgorithm(choices.algorithm, locale.language)}
      </Tag>
    {/if}
  </summary>

  {#if open}
    <div class="body" {@attach (body) => body.scrollIntoView({ block: 'nearest' })}>
      <p class="muted wide">{words.intro}</p>
      <div class="wide">
        <Select
          label={words.algorithm}
          hint={words.about[choices.algorithm]}
          {options}
          bind:value={choices.algorithm}
        />
      </div>
      <TextField
        label={words.seed}
        inputmode="numeric"
        placeholder={words.automatic}
        error={choices.read('seed') === 'bad' ? words.badSeed : undefined}
        bind:value={() => choices.texts.seed ?? '', (text) => (choices.texts.seed = text)}
      />
      <TextField
        label={words.seconds}
        inputmode="decimal"
        placeholder={words.automatic}
        error={choices.read('seconds') === 'bad' ? words.badSeconds(MOST_SECONDS) : undefined}
        bind:value={() => choices.texts.seconds ?? '', (text) => (choices.texts.seconds = text)}
      />
      {#if preset}<ParameterFields preset={preset.parameters} />{/if}
      <div class="actions wide">
        <Button icon={ChartScatter} disabled={search.running} onclick={() => (comparing = true)}>
          {words.compare}
        </Button>
        {#if changed}
          <Button variant="quiet" onclick={() => choices.reset()}>{words.reset}</Button>
        {/if}
      </div>
    </div>
  {/if}
</details>

{#if comparing}
  {#key scenario.id}
    <ComparisonDialog scenarioId={scenario.id} {options} onclose={() => (comparing = false)} />
  {/key}
{/if}

<style>
  details {
    flex: none;
  }
  summary {
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius-large);
    color: var(--ink-soft);
    font-weight: 600;
    cursor: pointer;
  }
  .body {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(10rem, 1fr));
    gap: var(--space-2) var(--space-3);
    padding: 0 var(--space-3) var(--space-3);
  }
  .wide {
    grid-column: 1 / -1;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
    margin-top: var(--space-1);
  }
</style>
