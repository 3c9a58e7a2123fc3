// Owns the Chart.js chart of one or more fronts: distance or baht across, unevenness of loads up.
import {
  Chart,
  Legend,
  LinearScale,
  LineElement,
  PointElement,
  ScatterController,
  Tooltip,
  type ChartDataset,
  type ChartOptions,
} from 'chart.js';
import { fleetWords, formatBaht } from '../../electron/i18n/fleet.ts';
import { formatKm, formatNumber } from '../../electron/i18n/format.ts';
import { formatGapOf } from '../../electron/i18n/gap.ts';
import { planWords } from '../../electron/i18n/plan.ts';
import { marksPlugin } from './marks-plugin.ts';
import { acrossOf, isByGap, isInBaht, upOf, type Mark, type Point, type Series } from './series.ts';
import { fromHeight, spreadTicks, toHeight } from './spread-scale.ts';

Chart.register(ScatterController, LineElement, PointElement, LinearScale, Legend, Tooltip);
Chart.defaults.font.family = 'Sarabun, sans-serif';
// Room for stacked Thai marks.
Chart.defaults.font.lineHeight = 1.5;
Chart.defaults.color = '#546274';
Chart.defaults.borderColor = '#e9edf2';

// Shapes tell series apart where colours do not.
const SHAPES = ['circle', 'rectRot', 'triangle', 'rect', 'crossRot', 'star', 'cross'] as const;

export interface Drawing {
  series: readonly Series[];
  marks: readonly Mark[];
  /** Unevenness is in percent of capacity, not in pouches. */
  byShare?: boolean;
}

export function describePoint(point: Point, byGap: boolean, byShare = false): string[] {
  const up = upOf(point, byGap);
  const sd = (byShare ? fleetWords.shareSpread : planWords.spreadOf)(
    formatNumber(up, up < 10 ? 1 : 0),
  );
  const baht = point.cost === undefined ? [] : [formatBaht(point.cost)];
  return [...baht, formatKm(point.distance), byGap ? planWords.gap(formatGapOf(up, byShare)) : sd];
}

function upTitleOf(byGap: boolean, byShare = false): string {
  if (byGap) return byShare ? planWords.shareGapAxis : planWords.gapAxis();
  return byShare ? fleetWords.shareAxis : planWords.spreadAxis();
}

function datasetOf(
  { name, colour, points }: Series,
  index: number,
  inBaht: boolean,
  byGap: boolean,
): ChartDataset<'scatter'> {
  return {
    label: name,
    data: points.map((point) => ({ x: acrossOf(point, inBaht), y: toHeight(upOf(point, byGap)) })),
    showLine: true,
    borderColor: `${colour}55`,
    borderWidth: 1.5,
    pointStyle: SHAPES[index % SHAPES.length],
    pointRadius: points.length > 80 ? 2 : 3,
    pointHoverRadius: 6,
    pointBackgroundColor: colour,
    pointBorderColor: colour,
    pointBorderWidth: 1,
    clip: false,
  };
}

function scalesOf(
  { series, marks, byShare }: Drawing,
  inBaht: boolean,
): ChartOptions<'scatter'>['scales'] {
  const byGap = isByGap(series);
  const spreads = [
    ...series.flatMap(({ points }) => points),
    ...marks.map(({ point }) => point),
  ].map((point) => upOf(point, byGap));
  const ticks =
    spreads.length > 0 ? spreadTicks(Math.min(...spreads), Math.max(...spreads)) : [0, 1];
  // A marked plan, such as today's routes, may lie far from every front.
  const across = marks.map(({ point }) => acrossOf(point, inBaht));
  return {
    x: {
      ...(marks.length > 0 && {
        suggestedMin: Math.min(...across),
        suggestedMax: Math.max(...across),
      }),
      grace: '4%',
      title: { display: true, text: planWords[inBaht ? 'baht' : 'km'].axis, padding: 0 },
      ticks: { maxTicksLimit: 7, maxRotation: 0 },
    },
    y: {
      min: toHeight(ticks[0]),
      max: toHeight(ticks[ticks.length - 1]),
      title: {
        display: true,
        text: upTitleOf(byGap, byShare),
        padding: 2,
      },
      afterBuildTicks: (axis) => (axis.ticks = ticks.map((tick) => ({ value: toHeight(tick) }))),
      ticks: { callback: (height) => formatNumber(fromHeight(Number(height))) },
    },
  };
}

export class FrontChart {
  readonly #chart: Chart<'scatter'>;
  #drawing: Drawing = { series: [], marks: [] };
  #inBaht = false;
  #byGap = true;

  /** `onclick` gets the index of the nearest point within its series. */
  constructor(canvas: HTMLCanvasElement, onclick: (index: number) => void) {
    this.#chart = new Chart(canvas, {
      type: 'scatter',
      data: { datasets: [] },
      plugins: [
        marksPlugin(() =>
          this.#drawing.marks.map((mark) => ({
            ...mark,
            across: acrossOf(mark.point, this.#inBaht),
            up: upOf(mark.point, this.#byGap),
          })),
        ),
      ],
      options: {
        locale: 'en',
        animation: false,
        maintainAspectRatio: false,
        layout: { padding: { top: 26, right: 8 } },
        interaction: { mode: 'nearest', intersect: false, axis: 'xy' },
        onClick: (_, [nearest]) => nearest && onclick(nearest.index),
        plugins: {
          legend: { position: 'bottom', labels: { usePointStyle: true, boxHeight: 7 } },
          tooltip: {
            displayColors: false,
            filter: (_, index) => index === 0,
            callbacks: {
              title: ([item]) => (this.#drawing.series.length > 1 ? item?.dataset.label : ''),
              label: ({ datasetIndex, dataIndex }) => {
                const point = this.#drawing.series[datasetIndex]?.points[dataIndex];
                return point ? describePoint(point, this.#byGap, this.#drawing.byShare) : [];
              },
            },
          },
        },
      },
    });
    // A canvas is not drawn again by itself when its font arrives.
    void document.fonts.ready.then(() => this.#chart.canvas && this.#chart.update());
  }

  draw(drawing: Drawing): void {
    this.#drawing = drawing;
    this.#inBaht = isInBaht(drawing.series, drawing.marks);
    this.#byGap = isByGap(drawing.series);
    const { data, options } = this.#chart;
    // Chart.js keeps a series hidden only while its dataset stays the same object.
    data.datasets = drawing.series.map((series, index) =>
      Object.assign(
        data.datasets[index] ?? {},
        datasetOf(series, index, this.#inBaht, this.#byGap),
      ),
    );
    options.scales = scalesOf(drawing, this.#inBaht);
    if (options.plugins?.legend) options.plugins.legend.display = drawing.series.length > 1;
    this.#chart.update();
  }

  destroy(): void {
    this.#chart.destroy();
  }
}
