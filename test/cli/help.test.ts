import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { useCommand } from '../support/command';

const epq = useCommand();
const COMMANDS = ['sensitivity', 'plan', 'wheel', 'schedule', 'read', 'formula', 'serve', 'site'];

test('lists the commands, one line each, and none of their flags', () => {
  const { stdout } = epq.run('--help');
  const listed = stdout.split('\n').filter((line) => line.startsWith(' '));
  expect(listed.map((line) => line.trim().split(' ')[0])).toEqual(COMMANDS);
  expect(stdout.match(/--[\w-]+/g)).toEqual(['--help', '--version']);
});

test('a command’s help has its own flags, fits a terminal, and can be asked for either way', () => {
  const { stdout } = epq.run('schedule', '--help');
  expect(stdout).toMatch(/^ {2}--days +the working days to schedule \(required\)$/m);
  expect(stdout).not.toContain('--max-turn');
  expect(stdout.split('\n').filter((line) => line.length > 80 && !line.startsWith('  epq '))).toEqual([]);
  expect(epq.run('help', 'schedule').stdout).toBe(stdout);
});

// The server runs until it is stopped, and has tests of its own.
test.each(COMMANDS.filter((name) => name !== 'serve'))('the example of %s works', (name) => {
  cpSync(join(__dirname, '../../examples'), epq.path('examples'), { recursive: true });
  const [, example] = /^ {2}epq (.*)$/m.exec(epq.run(name, '--help').stdout);
  const args = example.split(' ').map((word) => word.replaceAll('"', ''));
  expect(args[0]).toBe(name);
  expect(epq.run(...args).status).toBe(0);
});
