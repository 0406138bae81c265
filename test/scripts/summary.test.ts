import { countLine, missingToolWarnings, tally } from '../../scripts/lib/summary';

const report = { numPassedTests: 7 };

test.each([
  ['a clean run', [], { ok: true, report }, '7 passed, 0 failed'],
  [
    'skipped tests',
    [],
    { ok: true, report: { ...report, numPendingTests: 2, numTodoTests: 1 } },
    '7 passed, 0 failed, 3 skipped',
  ],
  [
    'failed tests and a suite that does not load',
    [],
    { ok: false, report: { ...report, numFailedTests: 2, numRuntimeErrorTestSuites: 1 } },
    '7 passed, 3 failed',
  ],
  ['a failed lint and build', ['lint', 'build'], { ok: true, report }, '7 passed, 2 failed'],
  ['a crash of jest', [], { ok: false }, '0 passed, 1 failed'],
  ['a failed install', ['npm ci'], undefined, '0 passed, 1 failed'],
])('the last line after %s', (_, failedSteps, jestRun, line) => {
  expect(countLine(tally(failedSteps, jestRun))).toBe(line);
});

test('each missing tool is repeated once', () => {
  const output = 'MISSING TOOL: a\r\nPASS x\n    MISSING TOOL: a\nMISSING TOOL: b\n';
  expect(missingToolWarnings(output)).toEqual(['MISSING TOOL: a', 'MISSING TOOL: b']);
});
