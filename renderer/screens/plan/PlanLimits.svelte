<!-- Limits on the gap between crews and on the longest day. They pick from the plans found, or aim a search. -->
<script lang="ts">
  import { readQuantity } from '../../../electron/domain/text/number.ts';
  import { readHours } from '../../../electron/domain/text/time.ts';
  import { shortestWithinGap } from '../../../solver/front/picks.ts';
  import { MINUTE_TOLERANCE } from '../../../solver/model/evaluator.ts';
  import { allPlansOf } from '../../../solver/model/run.ts';
  import { describeCellFault } from '../../../electron/i18n/cells.ts';
  import { sum } from '../../../solver/model/instance.ts';
  import { costOf, loadGap, loadsOf, longestDay, type Plan } from '../../../solver/model/plan.ts';
  import { fleetWords } from '../../../electron/i18n/fleet.ts';
  import { formatDuration, formatHours, formatNumber } from '../../../electron/i18n/format.ts';
  import { formatGap, isByShare } from '../../../electron/i18n/gap.ts';
  import { locale } from '../../../electron/i18n/locale.ts';
  import { formatCost, planWords, wordsOfCost } from '../../../electron/i18n/plan.ts';
  import { pick } from '../../state/pick.svelte.ts';
  import { search } from '../../state/search.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { describeExtra } from './trade-off.ts';

  let { plan }: { plan: Plan } = $props();
  const id = $props.id();

  /** The typed text is shown only until the user picks a plan in another way. */
  let entry = $state.raw<{ text: string; choice: unknown } | null>(null);
  const text = $derived(entry?.choice === pick.choice ? entry.text : String(pick.maxGap ?? ''));
  const reading = $derived(readQuantity(text));

  function type(typedText: string): void {
    const read = readQuantity(typedText);
    if ('quantity' in read) {
      pick.choice = read.quantity === null ? { name: 'balanced' } : { maxGap: read.quantity };
    }
    entry = { text: typedText, choice: pick.choice };
  }

  const { maxGap } = $derived(pick);
  const gap = $derived(loadGap(plan));
  const loads = $derived(loadsOf(plan.routes));
  const byShare = $derived(isByShare(plan));
  const impossible = $derived(!byShare && maxGap === 0 && sum(loads) % loads.length !== 0);
  const isGapMissed = $derived(maxGap !== null && gap > maxGap);

  const clockOf = (minutes: number): string => formatHours(minutes).split(' ')[0];
  let dayEntry = $state.raw<{ text: string; minutes: number | null } | null>(null);
  const maxDayMinutes = $derived(pick.hasTimes ? pick.maxDayMinutes : null);
  const dayText = $derived(
    dayEntry?.minutes === maxDayMinutes
      ? dayEntry.text
      : maxDayMinutes
        ? clockOf(maxDayMinutes)
        : '',
  );
  const isDayUnreadable = $derived(dayText.trim() !== '' && maxDayMinutes === null);
  const day = $derived(longestDay(plan) ?? 0);
  const isDayMissed = $derived(maxDayMinutes !== null && day > maxDayMinutes + MINUTE_TOLERANCE);

  function typeDay(typedText: string): void {
    pick.maxDayMinutes = readHours(typedText) || null;
    dayEntry = { text: typedText, minutes: pick.maxDayMinutes };
  }

  /** The shortest plan within both limits, against the shortest within the gap alone. */
  function priceOfDay(limit: string): string {
    const [free, within] = [search.shown ? allPlansOf(search.shown) : [], pick.byGap].map(
      (plans) => shortestWithinGap(plans, maxGap ?? Infinity) ?? plan,
    );
    if (costOf(within) <= costOf(free)) return planWords.dayIsFree(limit);
    return planWords.dayPrice(limit, wordsOfCost(plan).extra(describeExtra(free, within)));
  }

  const outcome = $derived.by((): string => {
    const duration = (minutes: number): string => formatDuration(minutes, locale.language);
    if ('fault' in reading) return describeCellFault(reading.fault, locale.language);
    if (isDayUnreadable) return planWords.dayUnreadable;
    if (isDayMissed) return planWords.dayMissed(duration(maxDayMinutes ?? 0), duration(day));
    if (impossible) return planWords.limitImpossible;
    if (isGapMissed) return planWords.limitMissed(formatGap(plan));
    if (maxDayMinutes !== null) return priceOfDay(duration(maxDayMinutes));
    const words = wordsOfCost(plan);
    return maxGap === null ? words.limitHint : words.limitMet(formatCost(plan));
  });
  const missed = $derived(isGapMissed || isDayMissed);
  const aim = $derived({ maxGap: maxGap ?? undefined, maxDayMinutes: maxDayMinutes ?? undefined });
</script>

<div class="limit">
  <label>
    {byShare ? fleetWords.shareLimitBefore : planWords.limitBefore}
    <input
      class="input number"
      inputmode="numeric"
      autocomplete="off"
      placeholder={formatNumber(byShare ? Math.ceil(gap) : gap)}
      aria-invalid={'fault' in reading}
      aria-describedby={id}
      bind:value={() => text, type}
    />
    {byShare ? fleetWords.shareLimitAfter : planWords.limitAfter()}
  </label>
  {#if pick.hasTimes}
    <label>
      {planWords.dayLimit}
      <input
        class="input number"
        inputmode="decimal"
        autocomplete="off"
        placeholder={clockOf(day)}
        aria-invalid={isDayUnreadable}
        aria-describedby={id}
        bind:value={() => dayText, typeDay}
      />
      {planWords.dayLimitUnit}
    </label>
  {/if}
  <div class="outcome">
    <p
      {id}
      class="muted"
      class:missed={missed || isDayUnreadable || 'fault' in reading}
      role="status"
    >
      {outcome}
    </p>
    {#if (maxGap ?? maxDayMinutes) !== null && !impossible}
      <Button
        size="small"
        variant={missed ? 'primary' : 'secondary'}
        disabled={search.running || search.front?.outOfDate}
        onclick={() => search.start({ aim })}
      >
        {planWords.searchForLimit}
      </Button>
    {/if}
  </div>
</div>

<style>
  .limit {
    padding-top: var(--space-2);
    border-top: 1px solid var(--line);
  }
  label {
    display: block;
    font-weight: 600;
  }
  label + label {
    margin-top: var(--space-1);
  }
  input {
    width: 4.75rem;
    margin: 0 var(--space-1);
  }
  input::placeholder {
    color: var(--ink-soft);
    font-weight: 400;
  }
  .outcome {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    min-height: 2.5rem;
    overflow-wrap: anywhere;
  }
  .missed {
    color: var(--warning);
  }
</style>
