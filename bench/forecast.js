const { mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { forecastTables, WEEKS } = require('./forecast-tables');
const { command, LEEWAY } = require('./measure');

/**
 * A plan needs no search, so its time is that of reading and joining.
 * @param {number} count
 */
function planFromForecast(count) {
  const folder = mkdtempSync(join(tmpdir(), 'epq-forecast-'));
  try {
    for (const [name, text] of Object.entries(forecastTables(count, 'long')))
      writeFileSync(join(folder, `${name}.csv`), text);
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
