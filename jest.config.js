module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  // Transpile only: `tsc` checks the source, and tests need no annotations.
  transform: { '\\.tsx?$': ['ts-jest', { diagnostics: false }] },
  setupFiles: ['<rootDir>/test/support/seed.ts'],
  setupFilesAfterEnv: ['<rootDir>/test/support/matchers.ts'],
  // Only a guard against a hang: the longest tests take a minute or two on a slow machine.
  testTimeout: 600_000,
};
