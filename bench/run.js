// `npm run bench`: installs, builds, and prints each figure beside its baseline. Exits with 1 if a target is missed.
const { cpus } = require('node:os');
const { install } = require('../scripts/lib/install');
const { npm } = require('../scripts/lib/run');

const BENCHMARKS = ['./functions', './optimum', './plan', './pane'];

function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.toSpliced(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  return lines
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

async function main() {
  if (!(await install()) || !(await npm(['run', 'build']).finished).ok) return false;
  console.log(
    `\nNode ${process.version} on ${cpus().length} × ${cpus()[0].model}. This takes a few minutes.\n`,
  );
  const figures = [];
  for (const path of BENCHMARKS) figures.push(...(await require(path)()));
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
