<!-- The Plan screen: the choice of plans on the left, and the chosen one's routes on the right. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { Scenario } from '../../../electron/contract/planning.ts';
  import { planWords } from '../../../electron/i18n/plan.ts';
  import { navigation } from '../../state/navigation.svelte.ts';
  import { pick } from '../../state/pick.svelte.ts';
  import { present, proposal } from '../../state/present.svelte.ts';
  import { scenarios } from '../../state/scenarios.svelte.ts';
  import { search } from '../../state/search.svelte.ts';
  import { typed } from '../../state/typed.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Loading from '../../ui/Loading.svelte';
  import Notice from '../../ui/Notice.svelte';
  import AdvancedFold from '../advanced/AdvancedFold.svelte';
  import ImproveDialog from '../present/ImproveDialog.svelte';
  import OwnerScreen from '../present/OwnerScreen.svelte';
  import ProblemList from '../problems/ProblemList.svelte';
  import FrontChoice from './FrontChoice.svelte';
  import PickedPlan from './PickedPlan.svelte';
  import PlanStart from './PlanStart.svelte';
  import SearchBar from './SearchBar.svelte';

  let { scenario }: { scenario: Scenario } = $props();

  onDestroy(() => Object.assign(proposal, { isImproving: false, shown: null }));
</script>

{#if proposal.shown}<OwnerScreen {...proposal.shown} onback={() => (proposal.shown = null)} />{/if}
{#if proposal.isImproving && present.plan}
  <ImproveDialog present={present.plan} />
{/if}
<div class="screen no-print" hidden={proposal.shown !== null}>
  <section class="card choice" aria-label={planWords.choices}>
    {#if search.shown || search.running}<SearchBar />{/if}
    {#if typed.refused.length > 0}
      <Notice tone="warning">
        {planWords.refusedEntries}
        {#snippet actions()}
          <Button size="small" onclick={() => navigation.go('schools')}>
            {planWords.showSchool}
          </Button>
        {/snippet}
      </Notice>
    {/if}
    {#if search.shown && pick.named && pick.plan}
      <ProblemList problems={[...scenarios.problems, ...search.problems]} />
      <FrontChoice named={pick.named} plan={pick.plan} />
    {:else if search.loaded && !search.running}
      <PlanStart {scenario} />
    {:else}
      <Loading />
    {/if}
    <AdvancedFold {scenario} />
  </section>
  <PickedPlan {scenario} />
</div>

<style>
  .screen:not([hidden]) {
    display: grid;
    flex: 1;
    grid-template-columns: clamp(24.5rem, 37%, 40rem) minmax(0, 1fr);
    grid-template-rows: minmax(0, 1fr);
    gap: var(--space-3);
    min-height: 26rem;
    padding: var(--space-3);
  }
  .choice {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    padding: var(--space-3);
    overflow-y: auto;
  }
</style>
