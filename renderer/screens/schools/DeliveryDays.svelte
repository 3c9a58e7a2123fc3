<!-- A school's delivery weekdays and closed dates: a button, and the dialog that edits them. -->
<script lang="ts">
  import CalendarDays from '@lucide/svelte/icons/calendar-days';
  import X from '@lucide/svelte/icons/x';
  import { LIMITS, type School } from '../../../electron/contract/records.ts';
  import { WEEK } from '../../../electron/domain/day-roster.ts';
  import { isSame } from '../../../electron/domain/same.ts';
  import { changeRow } from '../../edits/schools.ts';
  import { calendarWords as words } from '../../../electron/i18n/calendar.ts';
  import { common, schoolName } from '../../../electron/i18n/common.ts';
  import { formatDate } from '../../../electron/i18n/format.ts';
  import Button from '../../ui/Button.svelte';
  import DateField from '../../ui/DateField.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import WeekdayTicks from '../../ui/WeekdayTicks.svelte';

  let { school }: { school: School } = $props();

  /** Null while the dialog is closed. */
  let draft = $state<Required<Pick<School, 'weekdays' | 'closures'>> | null>(null);
  let typed = $state({ from: '', to: '' });
  const refused = $state({ from: false, to: false });
  let error = $state<string>();

  const stored = $derived({ weekdays: school.weekdays ?? WEEK, closures: school.closures ?? [] });
  const unsaved = $derived(!isSame(draft, stored) || typed.from !== '' || typed.to !== '');

  function open(): void {
    draft = structuredClone(stored);
    typed = { from: '', to: '' };
    error = undefined;
  }

  /** False if the typed dates are no range. With no last date, it is one day. */
  function addClosure(): boolean {
    if (!draft || refused.from || refused.to) return false;
    const [from, to] = [typed.from, typed.to || typed.from];
    if (!from) error = words.dateNeeded;
    else if (to < from) error = words.endsEarly;
    else if (draft.closures.length >= LIMITS.closures) error = words.tooMany;
    else {
      draft.closures = [...draft.closures, { from, to }].sort((a, b) =>
        a.from.localeCompare(b.from),
      );
      typed = { from: '', to: '' };
      error = undefined;
    }
    return error === undefined;
  }

  async function save(): Promise<void> {
    const isTyped = typed.from || typed.to || refused.from || refused.to;
    if (!draft || (isTyped && !addClosure())) return;
    const { weekdays, closures } = $state.snapshot(draft);
    const saved = await changeRow(school.key, {
      weekdays: weekdays.length < WEEK.length ? weekdays : undefined,
      closures: closures.length > 0 ? closures : undefined,
    });
    if (saved) draft = null;
  }
</script>

<Button
  size="small"
  variant={school.weekdays || school.closures ? 'secondary' : 'quiet'}
  icon={CalendarDays}
  onclick={open}
>
  {words.title}
</Button>

{#if draft}
  {@const { closures } = draft}
  <Dialog
    title={words.titleOf(schoolName(school))}
    size="medium"
    {unsaved}
    onclose={() => (draft = null)}
    onsubmit={save}
  >
    <p class="muted">{words.hint}</p>
    <WeekdayTicks label={words.weekdays} bind:weekdays={draft.weekdays} />
    <h3>{words.closures}</h3>
    <div>
      {#each closures as { from, to }, index (index)}
        {@const dates = from === to ? formatDate(from) : `${formatDate(from)} – ${formatDate(to)}`}
        <p class="closure">
          {dates}
          <Button
            size="small"
            variant="quiet"
            icon={X}
            label={words.removeClosure(dates)}
            onclick={() => closures.splice(index, 1)}
          />
        </p>
      {:else}
        <p class="muted">{words.noClosures}</p>
      {/each}
    </div>
    <div class="range">
      <DateField label={words.from} bind:value={typed.from} bind:refused={refused.from} />
      <DateField label={words.to} bind:value={typed.to} bind:refused={refused.to} />
      <div class="beside-fields"><Button onclick={addClosure}>{words.addClosure}</Button></div>
    </div>
    {#if error}<p class="error" role="alert">{error}</p>{/if}
    {#snippet actions()}
      <Button onclick={() => (draft = null)}>{common.cancel}</Button>
      <Button variant="primary" type="submit">{common.save}</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .closure {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2) var(--space-4);
  }
  .range {
    display: grid;
    grid-template-columns: 1fr 1fr auto;
    gap: var(--space-3);
  }
  .error {
    color: var(--danger);
  }
</style>
