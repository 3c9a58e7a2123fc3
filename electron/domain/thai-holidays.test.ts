import { expect, test } from 'vitest';
import { publicHolidays } from './thai-holidays.ts';

test.each([
  ['makhaBucha', ['2024-02-24', '2025-02-12', '2026-03-03', '2027-02-21']],
  ['visakhaBucha', ['2024-05-22', '2025-05-11', '2026-05-31', '2027-05-20']],
  ['asalhaBucha', ['2024-07-20', '2025-07-10', '2026-07-29', '2027-07-18']],
])('%s falls on its published dates', (name, dates) => {
  const found = publicHolidays('2024-01-01', '2027-12-31').filter(
    (one) => one.name === name && !one.isSubstitute,
  );
  expect(found.map(({ date }) => date)).toEqual(dates);
});

test('a holiday on a weekend gives the next working day off', () => {
  expect(publicHolidays('2026-12-01', '2026-12-09')).toEqual([
    { date: '2026-12-05', name: 'fathersDay' },
    { date: '2026-12-07', name: 'fathersDay', isSubstitute: true },
  ]);
});
