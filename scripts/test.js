// `npm test`: installs, lints, builds and tests. Arguments go to jest. The last line gives the counts.
const { existsSync, mkdtempSync, readFileSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { install } = require('./lib/install');
const { node, npm } = require('./lib/run');
const { countLine, missingToolWarnings, tally } = require('./lib/summary');

async function runJest(args) {
  const folder = mkdtempSync(join(tmpdir(), 'epq-test-'));
  const file = join(folder, 'report.json');
  try {
    const command = ['node_modules/jest/bin/jest.js', '--json', `--outputFile=${file}`, ...args];
    const { ok, output } = await node(command, { watch: 'stderr' }).finished;
    return { ok, output, report: existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function finish(failedSteps, jest) {
  const counts = tally(failedSteps, jest);
  const warnings = missingToolWarnings(jest?.output ?? '');
  const failures = failedSteps.map((step) => `FAILED: ${step}; the reason is above.`);
  console.log(['', ...warnings, ...failures, countLine(counts)].join('\n'));
  process.exitCode = counts.failed > 0 ? 1 : 0;
}

async function main(jestArgs) {
  if (!(await install())) return finish(['npm ci']);

  // A failed step does not end the run, so that one run shows everything that is wrong.
  const failedSteps = [];
  for (const script of ['lint', 'build']) {
    const { ok } = await npm(['run', script]).finished;
    if (!ok) failedSteps.push(`npm run ${script}`);
  }
  finish(failedSteps, await runJest(jestArgs));
}

main(process.argv.slice(2));
