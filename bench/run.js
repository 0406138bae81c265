// `npm run bench`: installs, builds, and prints each figure beside its baseline. Exits with 1 if a target is missed.
// `npm run bench -- NAME …` runs only those parts.
const { cpus } = require('node:os');
const { install } = require('../scripts/lib/install');
const { npm } = require('../scripts/lib/run');

// Each is loaded only after the install and the build, which it needs.
/** @type {Record<string, () => import('./measure').Figure[] | Promise<import('./measure').Figure[]>>} */
const BENCHMARKS = {
  functions: () => require('./functions')(),
  optimum: () => require('./optimum')(),
  plan: () => require('./plan')(),
  wheel: () => require('./wheel')(),
  schedule: () => require('./schedule')(),
  forecast: () => require('./forecast')(),
  highs: () => require('./highs')(),
  pane: () => require('./pane')(),
  liveliness: () => require('./liveliness')(),
};

/** @param {string[][]} rows */
function table(rows) {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const lines = rows.toSpliced(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  return lines
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n');
}

async function main() {
  const [known, asked] = [Object.keys(BENCHMARKS), process.argv.slice(2)];
  const unknown = asked.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    console.error(`There is no benchmark "${unknown}". Name any of ${known.join(', ')}, or none for all.`);
    return false;
  }
  if (!(await install()) || !(await npm(['run', 'build']).finished).ok) return false;
  console.log(
    `\nNode ${process.version} on ${cpus().length} × ${cpus()[0]?.model}. This takes a few minutes.\n`,
  );
  /** @type {import('./measure').Figure[]} */
  const figures = [];
  for (const [name, measure] of Object.entries(BENCHMARKS))
    if (asked.length === 0 || asked.includes(name)) figures.push(...(await measure()));
  const rows = figures.map(({ work, measured, baseline, result, target, isMet }) => [
    work,
    measured,
    baseline,
    result,
    isMet ? target : `${target}: MISSED`,
  ]);
  console.log(table([['Work', 'Measured', 'Baseline', 'Result', 'Target'], ...rows]));
  return figures.every(({ isMet }) => isMet);
}

main().then((ok) => {
  process.exitCode = ok ? 0 : 1;
});
