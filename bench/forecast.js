const { mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { command, LEEWAY, seededNumbers } = require('./measure');

const WEEKS = 104;

/**
 * A plan needs no search, so its time is that of reading and joining.
 * @param {number} count
 */
function planFromForecast(count) {
  const between = seededNumbers();
  const names = Array.from({ length: count }, (_, index) => `P${index}`);
  const mondays = Array.from({ length: WEEKS }, (_, week) =>
    new Date(Date.UTC(2027, 0, 4 + 7 * week)).toISOString().slice(0, 10),
  );
  const tables = {
    items: [
      'Item,Production per week,Setup cost,Holding cost per week',
      ...names.map((name) => `${name},9000,100,0.1`),
    ],
    forecast: [
      'Item,Week,Forecast',
      ...names.flatMap((name) =>
        mondays.map((monday) => `${name},${monday},${Math.round(between(50, 900))}`),
      ),
    ],
  };
  const folder = mkdtempSync(join(tmpdir(), 'epq-forecast-'));
  try {
    for (const [name, rows] of Object.entries(tables))
      writeFileSync(join(folder, `${name}.csv`), rows.join('\n'));
    return command([
      'plan',
      join(folder, 'items.csv'),
      join(folder, 'forecast.csv'),
      '--days-per-year',
      '260',
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** @returns {import('./measure').Figure[]} */
module.exports = () => {
  const [small, large] = [planFromForecast(200), planFromForecast(2000)];
  return [
    {
      work: `epq plan, a long forecast of 2,000 items by ${WEEKS} weeks`,
      measured: `${large.s.toFixed(1)} s, ${large.MB.toFixed(0)} MB`,
      baseline: `200 items: ${small.s.toFixed(1)} s`,
      result: `${(large.s / small.s).toFixed(1)}×`,
      target: 'about 5 s, ≤ 12×',
      isMet: large.s <= LEEWAY * 5 && large.s <= 12 * small.s,
    },
  ];
};
