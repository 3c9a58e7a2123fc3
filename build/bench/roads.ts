// Road distances: how near they come to other routers', and how quickly they are had.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { takeSnapshot } from '../../electron/domain/readiness.ts';
import { openTestApp, type TestApp } from '../../electron/testing/app.ts';
import { schoolOf } from '../../electron/testing/rosters.ts';
import type { Area } from '../../solver/model/area.ts';
import type { Position } from '../../solver/model/position.ts';
import { Random } from '../../solver/model/random.ts';
import { runCommand } from './command.ts';
import { gridFile, type Grid } from './made-up-extracts.ts';
import { inScratch, percent, type Part } from './part.ts';

const CITY: Grid = {
  name: 'city',
  area: { west: 100, south: 13.5, east: 100.9, north: 14.4 },
  side: 708,
  bends: 0,
  houses: 0,
};
/** 19 nodes to a junction, over an area the size of Thailand. */
const COUNTRY: Grid = {
  name: 'country',
  area: { west: 98, south: 11, east: 104.5, north: 17.5 },
  side: 1257,
  bends: 5,
  houses: 2,
};
const PROVINCE: Area = { west: 100, south: 14, east: 101, north: 15 };
/** The Rhine valley's villages, from Vaduz to Schaan. */
const LIECHTENSTEIN: Area = { west: 9.505, south: 47.13, east: 9.525, north: 47.175 };

/** Each extract, and the one whose stops and reference it shares. */
const COMPARED = [
  ['bangkok-kasemrat'],
  ['bangkok-onnut'],
  ['bangkok-latkrabang'],
  ['chonburi-no-links'],
  ['andorra'],
  ['andorra-locations-on-ways', 'andorra'],
  ['andorra-twice', 'andorra'],
];
const CASES = [
  ['private', 'bangkok-onnut'],
  ['flyover', 'bangkok-onnut'],
  ['cut-uturn', 'bangkok-latkrabang'],
];

const rowsOf = (csv: string): string[][] =>
  csv
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));
const cellsOf = (csv: string): number[][] => rowsOf(csv).map((row) => row.slice(1).map(Number));

function scatter({ west, south, east, north }: Area, count: number): Position[] {
  const random = new Random(1);
  return Array.from({ length: count }, () => ({
    lat: south + random.fraction() * (north - south),
    lon: west + random.fraction() * (east - west),
  }));
}

async function matrix(stops: Position[], extract: string): ReturnType<typeof runCommand> {
  return inScratch((folder) => {
    const list = join(folder, 'stops.csv');
    const rows = stops.map(({ lat, lon }, stop) => `${stop ? `S${stop}` : 'depot'},${lat},${lon}`);
    writeFileSync(list, ['id,lat,lon', ...rows].join('\n'));
    return runCommand(['matrix', list, '--roads', extract]);
  });
}

export const roads: Part = async ({ folder }) => {
  const file = (name: string): string => join(folder, 'roads', name);
  const read = (name: string): string => readFileSync(file(name), 'utf8');

  const measured = async (stops: string, extract: string): Promise<number[][]> => {
    const args = ['matrix', file(`${stops}.csv`), '--roads', file(`${extract}.osm.pbf`)];
    return cellsOf((await runCommand([...args, '--straight-fallback'])).stdout);
  };

  const compared: string[][] = [];
  for (const [extract, reference = extract] of COMPARED) {
    const ours = await measured(`${reference}-stops`, extract);
    // A blank is a pair that Valhalla found no way for.
    const differences = cellsOf(read(`${reference}-valhalla-km.csv`))
      .flatMap((row, from) =>
        row.flatMap((km, to) =>
          km > 0 && from !== to ? 100 * Math.abs(ours[from][to] / km - 1) : [],
        ),
      )
      .sort((a, b) => a - b);
    const near = differences.filter((difference) => difference <= 10).length;
    const shares = [differences[differences.length >> 1], (100 * near) / differences.length];
    compared.push([extract, `${differences.length}`, ...shares.map((share) => percent(share))]);
  }

  const cases: string[][] = [];
  for (const [stops, extract] of CASES) {
    const km = await measured(stops, extract);
    cases.push([stops, km[0][1].toFixed(2), km[1][0].toFixed(2)]);
  }

  const routes: string[][] = [];
  for (const [name, ...cells] of rowsOf(read('graphhopper-routes.csv'))) {
    const [fromLat, fromLon, lat, lon, expected] = cells.map(Number);
    const run = await matrix(
      [
        { lat: fromLat, lon: fromLon },
        { lat, lon },
      ],
      file(`${name}.osm.pbf`),
    );
    const metres = 1000 * cellsOf(run.stdout)[0][1];
    const isNear = Math.abs(metres - expected) <= Math.max(20, 0.05 * expected);
    routes.push([name, expected.toFixed(0), metres.toFixed(0), isNear ? 'yes' : 'no']);
  }
  return [
    {
      title: "Matrices against Valhalla's",
      heads: ['Extract', 'Pairs', 'Median difference', 'Within 10%'],
      rows: compared,
    },
    { title: 'Awkward stops', heads: ['Stop', 'There (km)', 'Back (km)'], rows: cases },
    {
      title: "GraphHopper's routes",
      heads: ['Extract', 'Expected (m)', 'Milkrun (m)', 'Within 5% or 20 m'],
      rows: routes,
    },
  ];
};

/** Opens the app on a scenario of these stops that goes by roads. The first is its depot. */
async function withScenario<Result>(
  [depot, ...stops]: Position[],
  use: (app: TestApp, scenarioId: number) => Promise<Result>,
): Promise<Result> {
  const app = openTestApp();
  try {
    const { id: scenarioId } = await app.api.createScenario({ name: 'Made up' });
    const put = stops.map((position, index) => schoolOf(`${index}`, { position, demand: 1 }));
    await app.api.editScenario({
      scenarioId,
      edit: { put, depot: { name: '', position: depot }, distances: { source: 'roads' } },
    });
    return await use(app, scenarioId);
  } finally {
    await app.close();
  }
}

async function secondsFor(work: () => Promise<unknown>): Promise<string> {
  const started = performance.now();
  await work();
  return ((performance.now() - started) / 1000).toFixed(1);
}

export const matrices: Part = async ({ folder }) => {
  const liechtenstein = join(folder, 'roads', 'liechtenstein.osm.pbf');
  const path = gridFile(CITY);
  const stops = scatter(CITY.area, 150);
  const city = `${CITY.side ** 2} junctions, 150 stops`;
  const rows = [
    [
      'Liechtenstein, 21 stops: from the file',
      await secondsFor(() => matrix(scatter(LIECHTENSTEIN, 21), liechtenstein)),
    ],
    [`${city}: from the file`, await secondsFor(() => matrix(stops, path))],
  ];
  await withScenario(stops, async ({ api, context }, scenarioId) => {
    await api.importExtract({ scenarioId, path });
    const measure = (): Promise<unknown> =>
      context.pool.instanceOf(takeSnapshot(context.store.scenarios.get(scenarioId)));
    rows.push([`${city}: from the stored map`, await secondsFor(measure)]);
    const put = [schoolOf('0', { position: { lat: 14, lon: 100.5 }, demand: 1 })];
    await api.editScenario({ scenarioId, edit: { put } });
    rows.push([`${city}: after moving one`, await secondsFor(measure)]);
  });
  return [{ title: 'Time to a matrix', heads: ['Case', 'Seconds'], rows }];
};

/** The app's own import, streets included. The peak is this process's, so run this part by itself. */
export const clipping: Part = () => {
  const path = gridFile(COUNTRY);
  return withScenario(scatter(PROVINCE, 150), async ({ api }, scenarioId) => {
    const seconds = await secondsFor(() => api.importExtract({ scenarioId, path }));
    const [{ roadKm, storedBytes }] = await api.listExtracts();
    const peakMb = process.resourceUsage().maxRSS / 1024;
    const sizes = [peakMb, statSync(path).size / 2 ** 20, roadKm, storedBytes / 2 ** 20];
    return [
      {
        title: '30 million nodes, clipped to a province',
        heads: ['Seconds', 'Peak MB', 'File MB', 'Km of road kept', 'Stored MB'],
        rows: [[seconds, ...sizes.map((size) => size.toFixed(0))]],
      },
    ];
  });
};
