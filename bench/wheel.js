const { readFileSync } = require('node:fs');
const { command, LEEWAY, lineFixture: fixture } = require('./measure');

/** @type {[file: string, seconds: number][]} */
const WHEELS = [
  ['bomberger-88.csv', 1],
  ['50-items.csv', 5],
  ['200-items.csv', 30],
];

/** @returns {import('./measure').Figure[]} */
function wheels() {
  return WHEELS.map(([file, seconds]) => {
    const { s, MB, stdout } = command(['wheel', fixture(file)], seconds > 5 ? 1 : 3);
    const [cost = NaN, bound = NaN] = (stdout.split('\n')[1] ?? '').split(',').slice(7, 9).map(Number);
    return {
      work: `epq wheel, ${readFileSync(fixture(file), 'utf8').trim().split('\n').length - 1} items`,
      measured: `${s.toFixed(1)} s, ${MB.toFixed(0)} MB`,
      baseline: `${(100 * (cost / bound - 1)).toFixed(2)}% above the bound`,
      result: `${s.toFixed(1)} s`,
      target: `about ${seconds} s, ≤ 300 MB`,
      isMet: s <= LEEWAY * seconds && MB <= 300,
    };
  });
}

module.exports = wheels;
