import fc from 'fast-check';

// One fixed seed, so that a property test fails the same way on every machine.
fc.configureGlobal({ seed: 20211, numRuns: 200 });
