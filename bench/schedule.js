const { mkdtempSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { command, LEEWAY } = require('./measure');
const { writePlant } = require('./plants');

/** @typedef {import('./plants').Size} Size */

const SMALL = { items: 10, lines: 1, days: 65 };
const LARGE = { items: 100, lines: 4, days: 130 };

/**
 * @param {Size} size
 * @param {number} runs
 */
function schedule(size, runs) {
  const folder = mkdtempSync(join(tmpdir(), 'epq-bench-'));
  try {
    const { s, MB } = command(writePlant(folder, size), runs);
    const lines = size.lines > 1 ? ` on ${size.lines} lines` : '';
    const work = `epq schedule, ${size.items} items${lines}, ${size.days} days`;
    return { s, MB, row: { work, measured: `${s.toFixed(1)} s, ${MB.toFixed(0)} MB` } };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** @returns {import('./measure').Figure[]} */
module.exports = () => {
  const [small, large] = [schedule(SMALL, 3), schedule(LARGE, 1)];
  /**
   * @param {typeof small} measured
   * @param {number} seconds
   */
  const within = ({ s, MB, row }, seconds) => ({
    ...row,
    baseline: '',
    result: `${s.toFixed(1)} s`,
    target: `about ${seconds} s, < 300 MB`,
    isMet: s <= LEEWAY * seconds && MB < 300,
  });
  /** @param {typeof small} measured */
  const tenfold = ({ s, row }) => ({
    ...row,
    baseline: `${SMALL.items} items, ${SMALL.days} days: ${small.s.toFixed(1)} s`,
    result: `${(s / small.s).toFixed(1)}×`,
    target: '≤ 12×',
    isMet: s <= 12 * small.s,
  });
  return [
    within(small, 3),
    within(large, 30),
    tenfold(schedule({ ...SMALL, days: 10 * SMALL.days }, 1)),
    tenfold(schedule({ ...SMALL, items: 10 * SMALL.items, lines: 10 }, 1)),
  ];
};
