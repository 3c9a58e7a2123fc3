<!-- Who pays for each school's milk. Each is stored at once. -->
<script lang="ts">
  import { LIMITS, type School } from '../../../../electron/contract/records.ts';
  import { common, schoolName } from '../../../../electron/i18n/common.ts';
  import { paperWords as words } from '../../../../electron/i18n/papers.ts';
  import { todayWords } from '../../../../electron/i18n/today.ts';
  import { changeRow } from '../../../edits/schools.ts';
  import Button from '../../../ui/Button.svelte';
  import Dialog from '../../../ui/Dialog.svelte';
  import StoredTextField from '../../../ui/StoredTextField.svelte';
  import SchoolFinder from '../SchoolFinder.svelte';

  let { schools, onclose }: { schools: School[]; onclose: () => void } = $props();

  const id = $props.id();
  const known = $derived(new Set(schools.flatMap(({ payer }) => payer ?? [])));
</script>

<Dialog title={words.setPayers} size="medium" {onclose}>
  <p class="muted">{words.payersHint}</p>
  <datalist {id}>
    {#each known as payer (payer)}<option value={payer}></option>{/each}
  </datalist>
  <SchoolFinder {schools}>
    {#snippet head()}
      <th>{common.school}</th>
      <th>{words.payer}</th>
    {/snippet}
    {#snippet row(school)}
      <td>{schoolName(school)}</td>
      <td>
        <StoredTextField
          label={words.payerOf(schoolName(school))}
          hideLabel
          list={id}
          value={school.payer ?? ''}
          maxlength={LIMITS.textLength}
          onchange={(text) => changeRow(school.key, { payer: text.trim() || undefined })}
        />
      </td>
    {/snippet}
  </SchoolFinder>
  {#snippet actions()}<Button variant="primary" onclick={onclose}>
      {todayWords.done}
    </Button>{/snippet}
</Dialog>
