// Draws the rings and names of marked plans over the chart.
import type { Chart, Plugin } from 'chart.js';
import type { Mark } from './series.ts';
import { toHeight } from './spread-scale.ts';

const LABEL_HEIGHT = 16;
const LABEL_OFFSET = 9;

/** With its values on the two axes. */
type PlacedMark = Mark & { across: number; up: number };

interface Box {
  left: number;
  top: number;
  width: number;
}

function overlap(a: Box, b: Box): boolean {
  return (
    Math.abs(a.top - b.top) < LABEL_HEIGHT && a.left < b.left + b.width && b.left < a.left + a.width
  );
}

function pixelOf({ scales }: Chart, { across, up }: PlacedMark): [number, number] {
  return [scales.x.getPixelForValue(across), scales.y.getPixelForValue(toHeight(up))];
}

function drawRing(chart: Chart, mark: PlacedMark): void {
  const { ctx } = chart;
  ctx.beginPath();
  ctx.arc(...pixelOf(chart, mark), mark.filled ? 7.5 : 5, 0, 2 * Math.PI);
  ctx.fillStyle = mark.filled ? mark.colour : '#fff';
  ctx.strokeStyle = mark.filled ? '#fff' : mark.colour;
  ctx.lineWidth = 2;
  ctx.fill();
  ctx.stroke();
}

/** A front falls to the right, so the room above and to the right of a plan is free. */
function drawLabel(chart: Chart, mark: PlacedMark, taken: Box[]): void {
  const { ctx } = chart;
  const [x, y] = pixelOf(chart, mark);
  const width = ctx.measureText(mark.label).width + LABEL_OFFSET / 2;
  const box = {
    left: Math.min(x + LABEL_OFFSET, chart.width - width),
    top: y - LABEL_OFFSET - LABEL_HEIGHT + 2,
    width,
  };
  while (taken.some((other) => overlap(box, other))) box.left += LABEL_OFFSET;
  if (box.left > chart.width - width) return;
  taken.push(box);
  ctx.lineWidth = 4;
  ctx.strokeStyle = '#fff';
  ctx.fillStyle = mark.colour;
  ctx.strokeText(mark.label, box.left, box.top + LABEL_HEIGHT / 2);
  ctx.fillText(mark.label, box.left, box.top + LABEL_HEIGHT / 2);
}

/** Earlier marks lie on top, and get the first choice of room for their names. */
function drawMarks(chart: Chart, marks: readonly PlacedMark[]): void {
  const { ctx } = chart;
  ctx.save();
  ctx.font = '600 13px Sarabun, sans-serif';
  ctx.textBaseline = 'middle';
  ctx.lineJoin = 'round';
  for (const mark of marks.toReversed()) drawRing(chart, mark);
  const taken: Box[] = [];
  for (const mark of marks) drawLabel(chart, mark, taken);
  ctx.restore();
}

export function marksPlugin(marks: () => readonly PlacedMark[]): Plugin<'scatter'> {
  return { id: 'marks', afterDatasetsDraw: (chart) => drawMarks(chart as Chart, marks()) };
}
