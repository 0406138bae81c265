import { matchesLock } from '../../scripts/lib/install';

const locked = {
  '': { version: '1.0.0' },
  'node_modules/a': { version: '2.0.0' },
  'node_modules/mac-only': { version: '3.0.0', optional: true },
};
const a = { 'node_modules/a': { version: '2.0.0' } };

test.each([
  ['every package is there but one for another platform', a, true],
  ['nothing is installed', undefined, false],
  ['a package is missing', {}, false],
  ['a package has another version', { 'node_modules/a': { version: '1.9.0' } }, false],
  ['an optional package has another version', { ...a, 'node_modules/mac-only': { version: '2.0.0' } }, false],
])('matching the lock file when %s', (_, installed, expected) => {
  expect(matchesLock(locked, installed)).toBe(expected);
});
