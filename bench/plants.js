const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { seededNumbers } = require('./measure');

const START = '2027-01-04';
/** The share of a line's time that production takes, over a year. */
const LOAD = 0.7;
/** The forecast goes on for so many weeks past the horizon. */
const MORE_WEEKS = 8;

/** @typedef {{ items: number, lines: number, days: number }} Size */

/**
 * Writes a seeded plant with a seasonal forecast by week, and returns the arguments that schedule it. Where there are
 * several lines, two items in five can also run on the next one, so all of them must be planned together.
 * @param {string} folder
 * @param {Size} size
 */
function writePlant(folder, { items, lines, days }) {
  const [between, noise] = [seededNumbers(), seededNumbers()];
  const weeks = Array.from({ length: Math.ceil(days / 5) + MORE_WEEKS }, (_, week) =>
    new Date(Date.parse(START) + week * 7 * 86_400_000).toISOString().slice(0, 10),
  );
  const making = 'Item,Line,Production per day,Setup time (days),Setup cost';
  const tables = {
    items: [`${making},Holding cost per day,On hand`],
    forecast: [['Item', ...weeks].join()],
    routes: [making],
  };
  const onALine = items / lines;
  for (let item = 0; item < items; item++) {
    const [name, daily, cycle] = [`P${item + 1}`, between(50, 1000), between(8, 20)];
    const [setupCost, season] = [Math.round(between(150, 450)), between(1, 52)];
    const rate = Math.round((daily * onALine) / LOAD / between(0.8, 1.25));
    const setupTime = (between(0.7, 2) / onALine).toFixed(3);
    const holding = ((2 * setupCost) / daily / cycle ** 2).toPrecision(2);
    const onHand = Math.round(daily * between(6, 18));
    tables.items.push([name, `L${item % lines}`, rate, setupTime, setupCost, holding, onHand].join());
    if (lines > 1 && Math.floor(item / lines) % 5 < 2)
      tables.routes.push(
        [name, `L${(item + 1) % lines}`, Math.round(0.8 * rate), setupTime, setupCost].join(),
      );
    const forecast = weeks.map((_, week) =>
      Math.round(5 * daily * (1 + 0.3 * Math.sin((2 * Math.PI * week) / 52 + season)) * noise(0.8, 1.25)),
    );
    tables.forecast.push([name, ...forecast].join());
  }
  const files = Object.entries(tables)
    .filter(([, rows]) => rows.length > 1)
    .map(([role, rows]) => {
      const file = join(folder, `${role}.csv`);
      writeFileSync(file, rows.join('\n'));
      return file;
    });
  return ['schedule', ...files, '--start', START, '--days', String(days)];
}

module.exports = { writePlant };
