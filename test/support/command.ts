import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const COMMAND = join(__dirname, '../../dist/cli/epq.js');

/** The built command, run in a folder that is empty at the start of each test. */
export function useCommand() {
  let folder;
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'epq-'))));
  afterEach(() => rmSync(folder, { recursive: true }));

  const run = (...args) =>
    spawnSync(process.execPath, [COMMAND, ...args], { cwd: folder, encoding: 'utf8', maxBuffer: Infinity });
  return {
    run,
    path: (name) => join(folder, name),
    /** The one line on standard error of a run that must fail. */
    failure(...args) {
      const { status, stdout, stderr } = run(...args);
      expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
      expect(stderr).toMatch(/^epq: [^\n]+\n$/);
      return stderr;
    },
  };
}
