// What the front's chart draws.
import { nonDominated } from '../../solver/front/dominance.ts';
import { costOf, loadGap, type Objectives, type Plan } from '../../solver/model/plan.ts';

export type Point = Plan | (Objectives & { loadGap?: number });

export interface Series {
  name: string;
  colour: string;
  /** Shortest or cheapest first. */
  points: readonly Point[];
}

/** A plan that is ringed and named on the chart. */
export interface Mark {
  point: Point;
  label: string;
  colour: string;
  /** The plan that is chosen. */
  filled?: boolean;
}

/** Baht runs across the chart only if every plan on it was made to minimise baht. */
export function isInBaht(series: readonly Series[], marks: readonly Mark[]): boolean {
  const points = [...series.flatMap((one) => one.points), ...marks.map(({ point }) => point)];
  return points.length > 0 && points.every(({ cost }) => cost !== undefined);
}

export function acrossOf(point: Objectives, inBaht: boolean): number {
  return inBaht ? costOf(point) : point.distance;
}

function gapOf(point: Point): number | undefined {
  return 'routes' in point ? loadGap(point) : point.loadGap;
}

/** The gap between crews runs up the chart. The SD does only if some point has no gap, as in a study. */
export function isByGap(series: readonly Series[]): boolean {
  return series.every(({ points }) => points.every((point) => gapOf(point) !== undefined));
}

export function upOf(point: Point, byGap: boolean): number {
  return byGap ? (gapOf(point) ?? 0) : point.loadSd;
}

/** Without the plans that another beats on the chart's own two axes. */
export function asFronts(series: readonly Series[]): readonly Series[] {
  if (!isByGap(series)) return series;
  return series.map((one) => ({
    ...one,
    points: nonDominated(one.points, (point) => upOf(point, true)),
  }));
}

const COLOURS = ['#175cc4', '#c4500a', '#0a7a62', '#7b3fb5', '#b8327f', '#6b5a10', '#34414f'];

export function seriesColour(index: number): string {
  return COLOURS[index % COLOURS.length];
}
