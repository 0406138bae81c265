const { spawnSync } = require('node:child_process');
const { join } = require('node:path');

/**
 * A row of the report.
 * @typedef {Record<'work' | 'measured' | 'baseline' | 'result' | 'target', string> & { isMet: boolean }} Figure
 */

/** What a target of "about" so many seconds allows. */
const LEEWAY = 1.5;

/**
 * The path of a file of the build, which need not exist when the types are checked.
 * @param {string} name
 */
const built = (name) => join(__dirname, '../dist', name);

/** @param {number[]} values */
const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1] ?? NaN;

/**
 * The median milliseconds of two jobs. They take turns, so that a busy machine slows them alike. Each round's
 * jobs get a new result of `prepare`, which is not timed.
 * @template Input
 * @param {[(input: Input) => unknown, (input: Input) => unknown]} jobs
 * @param {() => Input} prepare
 * @returns {[number, number]}
 */
function race(jobs, prepare, rounds = 15) {
  const WARM_UP = 3;
  /** @type {[number[], number[]]} */
  const times = [[], []];
  for (let round = -WARM_UP; round < rounds; round++) {
    const input = prepare();
    jobs.forEach((job, index) => {
      const start = performance.now();
      job(input);
      if (round >= 0) times[index]?.push(performance.now() - start);
    });
  }
  return [median(times[0]), median(times[1])];
}

/**
 * Numbers between two bounds, to four digits as a planner would type them, and the same in every run.
 * @returns {(low: number, high: number) => number}
 */
function seededNumbers() {
  let state = 20211;
  return (low, high) => {
    state = (state * 48271) % 2147483647;
    return Number((low * (high / low) ** (state / 2147483647)).toPrecision(4));
  };
}

/**
 * Items as rows of the paper's seven inputs.
 * @param {number} count
 */
function items(count) {
  const between = seededNumbers();
  return Array.from({ length: count }, () => {
    const demand = between(50, 2000);
    const production = Math.round(demand * between(2, 20));
    return [
      between(20, 500),
      production,
      Math.round(production * between(0.005, 0.05)),
      demand,
      between(0.01, 0.5),
      between(0.5, 10),
      between(0.001, 0.08),
    ];
  });
}

const HEADINGS =
  'Item,Line,Setup cost,Production rate,Defects,Demand rate,Holding cost,Decay cost,Decay rate,Min batch,Batch multiple,Shelf life,Setup time,Current batch';

/**
 * An item table as CSV, with limits on each batch.
 * @param {number} count
 */
function itemTable(count) {
  const rows = items(count).map((row, index) => [
    `P${index}`,
    `L${index % 12}`,
    ...row,
    100,
    25,
    10,
    0.02,
    1000,
  ]);
  return [HEADINGS, ...rows].join('\n');
}

/** @param {string} name */
const lineFixture = (name) => join(__dirname, '../test/fixtures/lines', name);

/**
 * The whole command, from the start of Node to its end: the median of some runs.
 * @param {string[]} args
 */
function command(args, count = 3) {
  const runs = Array.from({ length: count }, () => {
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['--require', join(__dirname, 'report-memory.js'), built('cli/epq.js'), ...args],
      { encoding: 'utf8', maxBuffer: Infinity },
    );
    if (status !== 0) throw new Error(stderr);
    return {
      s: (performance.now() - start) / 1000,
      MB: Number(stderr.trim().split('\n').at(-1)) / 1024,
      stdout,
    };
  });
  return {
    s: median(runs.map(({ s }) => s)),
    MB: median(runs.map(({ MB }) => MB)),
    stdout: runs[0]?.stdout ?? '',
  };
}

module.exports = { built, command, items, itemTable, LEEWAY, lineFixture, median, race, seededNumbers };
