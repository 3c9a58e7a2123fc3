import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ensureBuilt, ROOT } from './freshness.js';

const PERMISSIVE =
  /^(MIT|ISC|Zlib|0BSD|BSD-[23]-Clause|Apache-2\.0|OFL-1\.1|CC-BY-4\.0|public domain)$/;

let works: { name: string; licence: string; text: string }[];
const find = (name: string) => works.find((work) => work.name === name);

beforeAll(async () => {
  await ensureBuilt();
  const notices = readFileSync(join(ROOT, 'dist/renderer/licences.txt'), 'utf8');
  const sections = notices.matchAll(
    /^={78}\n(.+?)(?: \d\S*)? \((.+)\).*\n={78}\n([^]*?)(?=^={78}|(?![^]))/gm,
  );
  works = [...sections].map(([, name, licence, text]) => ({ name, licence, text }));
});

test.each([
  ['in the pages', 'svelte', 'Permission is hereby granted'],
  ['in a worker', '@e965/xlsx', 'Apache License'],
  ['built into another package', 'earcut', 'ISC License'],
  ['shipped whole', 'better-sqlite3', 'Permission is hereby granted'],
  ['a font', '@fontsource/sarabun', 'SIL OPEN FONT LICENSE'],
  ['data', 'GeoNames', 'creativecommons.org/licenses/by/4.0'],
])('the licences cover what is %s: %s', (_how, name, words) => {
  expect(find(name)?.text).toContain(words);
});

test('tools that are not shipped are not listed', () => {
  expect(['vitest', 'eslint', 'playwright-core'].filter(find)).toEqual([]);
});

test('all that is shipped may be passed on with no more than its notice', () => {
  const isPermissive = (licence: string) =>
    licence
      .replace(/[()]/g, '')
      .split(' OR ')
      .some((choice) => choice.split(' AND ').every((one) => PERMISSIVE.test(one)));
  const others = works.filter(({ licence }) => !isPermissive(licence));
  expect(others.map(({ name }) => name)).toEqual(['OpenStreetMap']);
});
