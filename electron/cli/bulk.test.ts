import { expect, test } from 'vitest';
import { commandLine } from '../testing/command-line.ts';

const { run } = commandLine();

const DEMANDS = [120, 480, 75, 900, 310, 260, 40, 655];
const LIST = [
  'id,name,lat,lon,demand',
  'depot,Dairy,14,100,0',
  ...DEMANDS.map(
    (demand, i) =>
      `S${i},School ${i},${14 + Math.sin(i) / 4},${100 + Math.cos(2 * i) / 4},${demand}`,
  ),
].join('\n');
const bulk = (flags: string) =>
  run(`bulk list.csv --trucks 3 --iterations 20000 --seed 1 ${flags}`.split(' '), {
    'list.csv': LIST,
  });

test.each([
  [30, 4000, 480],
  [7, 900, 300],
  [1, 9000, 600],
])('%i days of milk on trucks of %i all arrive, within shifts of %i', (times, capacity, shift) => {
  const printed = JSON.parse(
    bulk(`--times ${times} --capacity ${capacity} --shift ${shift} --json`).stdout,
  );
  const routes = printed.days.flatMap((day) => day.routes);
  const brought = DEMANDS.map(() => 0);
  for (const { stops, quantities } of routes.flatMap((route) => route.trips)) {
    stops.forEach((id, at) => (brought[Number(id.slice(1))] += quantities[at]));
    expect(quantities.reduce((all, one) => all + one, 0)).toBeLessThanOrEqual(capacity);
  }
  expect(brought).toEqual(DEMANDS.map((demand) => times * demand));
  expect(printed.days.map((day) => day.routes.length)).toEqual(printed.days.map(() => 3));
  const minutes = routes.map((route) => route.minutes ?? 0);
  expect(Math.max(...minutes)).toBeLessThanOrEqual(shift + 1e-6);
  const least = Math.ceil(minutes.reduce((all, one) => all + one) / (3 * shift));
  expect(printed.days.length).toBeLessThanOrEqual(least + 1);
});

test('the crews of a long run carry about the same', () => {
  const { crewLoads } = JSON.parse(bulk('--times 30 --capacity 4000 --shift 480 --json').stdout);
  expect(Math.max(...crewLoads) - Math.min(...crewLoads)).toBeLessThanOrEqual(4000);
});

test('a school beyond the shift is named, and a run past the limit is refused', () => {
  const far = bulk('--times 30 --capacity 4000 --shift 60');
  expect(far.status).not.toBe(0);
  expect(far.stderr).toMatch(/School \d/);
  const huge = bulk('--times 300 --capacity 50 --shift 600');
  expect(huge.status).not.toBe(0);
  expect(huge.stderr).toContain('5,000');
});
