<!-- One or more fronts on a chart that fills its parent. With `onpick` it is a control. -->
<script lang="ts">
  import { describePoint, FrontChart } from './front-chart.ts';
  import { asFronts, type Mark, type Series } from './series.ts';

  interface Props {
    series: readonly Series[];
    label: string;
    marks?: readonly Mark[];
    /** Unevenness is in percent of capacity, not in pouches. */
    byShare?: boolean;
    /** An index into the first series, which is then a front over the gap. */
    picked?: number;
    onpick?: (index: number) => void;
  }

  let { series, label, marks = [], byShare, picked = 0, onpick }: Props = $props();

  const last = $derived((series[0]?.points.length ?? 0) - 1);

  function chartOn(canvas: HTMLCanvasElement): () => void {
    const chart = new FrontChart(canvas, (index) => onpick?.(index));
    $effect(() => chart.draw({ series: asFronts(series), marks, byShare }));
    return () => chart.destroy();
  }

  function onkeydown(event: KeyboardEvent): void {
    const target = {
      ArrowLeft: picked - 1,
      ArrowUp: picked - 1,
      ArrowRight: picked + 1,
      ArrowDown: picked + 1,
      PageUp: picked - 10,
      PageDown: picked + 10,
      Home: 0,
      End: last,
    }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    onpick?.(Math.min(last, Math.max(0, target)));
  }
</script>

{#snippet canvas()}
  <div class="frame"><canvas aria-hidden="true" {@attach chartOn}></canvas></div>
{/snippet}

{#if onpick}
  <div
    class="chart"
    role="slider"
    tabindex="0"
    aria-label={label}
    aria-valuemin={1}
    aria-valuemax={last + 1}
    aria-valuenow={picked + 1}
    aria-valuetext={describePoint(series[0].points[picked], true, byShare).join(', ')}
    {onkeydown}
  >
    {@render canvas()}
  </div>
{:else}
  <div class="chart" role="img" aria-label={label}>{@render canvas()}</div>
{/if}

<style>
  .chart {
    position: relative;
    flex: 1;
    height: 100%;
    min-height: 12.5rem;
    border-radius: var(--radius);
  }
  [role='slider'] {
    cursor: pointer;
  }
  /* Out of the flow, so that the canvas follows its parent's size and never stops it shrinking. */
  .frame {
    position: absolute;
    inset: 0;
  }
</style>
