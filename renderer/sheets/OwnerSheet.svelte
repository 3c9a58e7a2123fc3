<!-- One page for the owner: today's routes against the proposed ones. -->
<script lang="ts">
  import type { PlanRecord } from '../../electron/contract/plan-records.ts';
  import { bahtOf, ratesOf } from '../../electron/domain/baht.ts';
  import { movesFromDriven, savingOf, type Planned } from '../../electron/domain/savings.ts';
  import { common, schoolName } from '../../electron/i18n/common.ts';
  import { compareWords } from '../../electron/i18n/compare.ts';
  import { formatChange, formatNumber, unitName } from '../../electron/i18n/format.ts';
  import { isByShare } from '../../electron/i18n/gap.ts';
  import { describeSaving, presentWords as words } from '../../electron/i18n/present.ts';
  import { loadGap, loadsOf, longestDay, type Plan } from '../../solver/model/plan.ts';
  import type { BaseMap } from '../map/base/format.ts';
  import { canBeDrawn, RADIUS, routesScene, type KnownPaths, type Scene } from '../map/scene.ts';
  import { watchPaths } from '../map/streets/leg-paths.svelte.ts';
  import Paper from './Paper.svelte';
  import { headingOf, PAPER_MM, type Printing } from './sheet.ts';
  import SheetMap from './SheetMap.svelte';

  interface Props {
    base: BaseMap;
    present: PlanRecord;
    proposed: Planned & { name: string };
    days: number;
    notes: string[];
    printing: Printing;
  }

  const { base, present, proposed, days, notes, printing }: Props = $props();

  const MAP_MM = { width: (PAPER_MM.width - 4) / 2, height: 98 };
  /** What the page has room for: in two columns, or else in three of smaller print. */
  const MOVES = { large: 24, most: 48 };

  const moves = $derived(
    movesFromDriven(present, proposed).filter(({ from }) => from !== undefined),
  );
  const rates = $derived(ratesOf(present.snapshot));
  const byShare = $derived(isByShare(present.plan));

  type Figure = [label: string, of: (plan: Plan) => number, decimals?: number];
  const figures = $derived.by((): Figure[] => {
    const ofBaht: Figure[] = rates
      ? [
          [words.bahtPerDay, (plan) => bahtOf(plan, rates)],
          [words.bahtPerYear, (plan) => days * bahtOf(plan, rates)],
        ]
      : [];
    const ofHours: Figure = [compareWords.longestDay, (plan) => (longestDay(plan) ?? 0) / 60, 1];
    return [
      [words.kmPerDay, ({ distance }) => distance, 1],
      [words.kmPerYear, ({ distance }) => days * distance],
      ...ofBaht,
      [`${words.gap} (${byShare ? '%' : unitName()})`, loadGap, byShare ? 1 : 0],
      ...(longestDay(present.plan) ? [ofHours] : []),
      [compareWords.trucks, ({ routes }) => loadsOf(routes).length],
    ];
  });

  const proposedPaths = watchPaths(() => ({
    snapshot: proposed.snapshot,
    routes: proposed.plan.routes,
  }));
  const ringed = $derived(
    new Set(moves.length > MOVES.large ? [] : moves.map(({ school }) => school.key)),
  );
  /** With no numbers on its stops, which would hide the routes at this size. */
  const sceneOf = ({ snapshot, plan }: Planned, paths?: KnownPaths): Scene => ({
    ...routesScene(snapshot, plan, ringed, paths),
    numbersFromZoom: Infinity,
    ringRadiusPx: RADIUS.pin,
  });
  const maps = $derived<[string, Scene][]>([
    [words.asDrivenToday, sceneOf(present, present.paths)],
    [words.proposed, sceneOf(proposed, proposedPaths())],
  ]);
  const footnotes = $derived([
    words.yearOf(days),
    ...(present.snapshot.distanceSource === 'haversine' ? [words.straightLines] : []),
    ...notes,
  ]);
</script>

<article class="sheet" aria-label={words.ownerTitle}>
  <Paper heading={headingOf(words.ownerTitle, proposed.name, printing)} page={1} pageCount={1}>
    <p class="headline">{describeSaving(savingOf(present, proposed.plan), days)}</p>
    <table class="ruled">
      <thead>
        <tr>
          <td class="label"></td>
          <th scope="col">{words.asDrivenToday}</th>
          <th scope="col">{words.proposed}</th>
          <th scope="col">{words.change}</th>
        </tr>
      </thead>
      <tbody>
        {#each figures as [label, of, decimals] (label)}
          <tr>
            <th scope="row">{label}</th>
            <td class="number">{formatNumber(of(present.plan), decimals)}</td>
            <td class="number">{formatNumber(of(proposed.plan), decimals)}</td>
            <td class="number strong">
              {formatChange(of(proposed.plan) - of(present.plan), decimals)}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    {#if canBeDrawn(maps[0][1])}
      <div class="maps">
        {#each maps as [title, scene] (title)}
          <div>
            <h3>{title}</h3>
            <SheetMap {base} {scene} widthMm={MAP_MM.width} heightMm={MAP_MM.height} />
          </div>
        {/each}
      </div>
    {/if}
    <h3>{words.moving(moves.length)}</h3>
    {#if moves.length > 0}
      <p class="fine">{words.movesKey}{ringed.size > 0 ? ` ${words.ringed}` : ''}</p>
      <ul
        class:fine={moves.length > MOVES.large}
        style:columns={moves.length > MOVES.large ? 3 : 2}
      >
        {#each moves.slice(0, MOVES.most) as { school, from = 0, to } (school.key)}
          <li>
            <span class="truncate">{schoolName(school)}</span>
            <b>{from + 1} → {to.map((truck) => truck + 1).join(', ')}</b>
          </li>
        {/each}
      </ul>
      {#if moves.length > MOVES.most}<p class="fine">
          {common.andMore(moves.length - MOVES.most)}
        </p>{/if}
    {/if}
    <p class="fine notes">{footnotes.join(' ')}</p>
  </Paper>
</article>

<style>
  .headline {
    font-size: 12pt;
    font-weight: 700;
  }

  .label {
    width: 40%;
  }

  .maps {
    display: flex;
    justify-content: space-between;
  }

  h3 {
    margin-top: 2.5mm;
    font-size: 10.5pt;
  }

  ul {
    margin: 0;
    padding: 0;
    column-gap: 7mm;
    line-height: 1.35;
  }

  li {
    display: flex;
    justify-content: space-between;
    gap: 2mm;
    border-bottom: 0.1mm dotted;
    break-inside: avoid;
  }

  b {
    white-space: nowrap;
  }

  .notes {
    margin-top: 2.5mm;
  }
</style>
