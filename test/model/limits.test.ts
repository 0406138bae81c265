import fc from 'fast-check';
import { bestCycle, cycleAtBatch } from '../../src/model/cycle';
import { attempt } from '../../src/model/errors';
import { PAPER_EXAMPLE } from '../../src/model/inputs';
import { bestAllowedCycle } from '../../src/model/limits';
import { anyExactItems, limitShares, limitsFor, paperItems } from '../support/items';

/** Its best batch is 2,400, with a peak stock of 1,800 that lasts 0.0375. */
const ITEM = {
  ...PAPER_EXAMPLE,
  setupCost: 45,
  productionRate: 192_000,
  defects: 0,
  demandRate: 48_000,
  holdingCost: 1,
  decayRate: 0,
};

function isAllowed({ batch, peakStock, cycleTime, runTime }, limits) {
  const within = (value, most) => !most || value <= most * (1 + 1e-9);
  return (
    batch >= limits.minBatch * (1 - 1e-9) &&
    within(batch, limits.maxBatch) &&
    within(peakStock, limits.maxStock) &&
    within(cycleTime - runTime, limits.shelfLife)
  );
}

test('the chosen batch matches brute force', () => {
  const seen = new Set();
  fc.assert(
    fc.property(fc.oneof(paperItems, anyExactItems), limitShares, (item, shares) => {
      const limits = limitsFor(item, shares);
      const chosen = attempt(() => bestAllowedCycle(item, limits));
      const typical = limitsFor(item, { maxBatch: 1 }).maxBatch;
      const step = limits.batchMultiple || typical / 100;
      const count = Math.ceil(
        Math.max(10 * typical, 2 * Math.min(chosen.cycle?.batch ?? 0, 100 * typical)) / step,
      );
      const allowed = Array.from({ length: count }, (_, index) =>
        cycleAtBatch(item, (index + 1) * step),
      ).filter((cycle) => isAllowed(cycle, limits));
      const costs = allowed.map(({ totalCost }) => totalCost);

      if (chosen instanceof Error) {
        seen.add(chosen.message.slice(0, 13));
        if (/^No batch fits/.test(chosen.message)) expect(allowed).toEqual([]);
        else expect(costs).toEqual(costs.toSorted((first, second) => second - first));
        return;
      }
      seen.add(chosen.limitedBy);
      const { batch, totalCost } = chosen.cycle;
      expect(isAllowed(chosen.cycle, limits)).toBe(true);
      expect(totalCost).toBeLessThanOrEqual(Math.min(...costs) * (1 + 1e-10));
      if (limits.batchMultiple) expect(batch / step).toBeNear(Math.round(batch / step));
    }),
    { numRuns: 600 },
  );
  expect(seen).toEqual(
    new Set([
      undefined,
      'minBatch',
      'maxBatch',
      'batchMultiple',
      'maxStock',
      'shelfLife',
      'No batch fits',
      'The line shou',
    ]),
  );
});

test.each([
  ['never rounds up past the maximum', { batchMultiple: 1250, maxBatch: 2450 }, 1250, 'maxBatch'],
  ['never rounds down to zero', { batchMultiple: 10_000 }, 10_000, 'batchMultiple'],
  ['keeps a minimum of 50,000 exact', { minBatch: 50_000 }, 50_000, 'minBatch'],
  ['keeps it exact with an awkward multiple', { minBatch: 50_000, batchMultiple: 0.1 }, 50_000, 'minBatch'],
  ['takes the cheaper multiple, not the nearer', { batchMultiple: 1650 }, 3300, 'batchMultiple'],
  [
    'reaches a maximum that is a multiple only on paper',
    { batchMultiple: 0.1, maxBatch: 0.3 },
    0.3,
    'maxBatch',
  ],
  ['takes a minimum that equals the maximum', { minBatch: 700, maxBatch: 700 }, 700, 'maxBatch'],
  ['reads max stock as the peak', { maxStock: 900, batchMultiple: 100 }, 1200, 'maxStock'],
  ['reads shelf life as the wait after the run', { shelfLife: 0.0125, batchMultiple: 100 }, 800, 'shelfLife'],
  ['names no limit when the best batch is a multiple', { batchMultiple: 100 }, 2400, undefined],
])('%s', (_, limits, batch, limitedBy) => {
  expect(bestAllowedCycle(ITEM, limits)).toEqual({ cycle: expect.objectContaining({ batch }), limitedBy });
});

test('limits of 0 are none, and without a multiple nothing is rounded', () => {
  const none = { minBatch: 0, maxBatch: 0, batchMultiple: 0, maxStock: 0, shelfLife: 0 };
  expect(bestAllowedCycle(PAPER_EXAMPLE, none).cycle.batch).toBe(bestCycle(PAPER_EXAMPLE).batch);
});

test('a line that should never stop makes the largest batch allowed', () => {
  const item = { ...PAPER_EXAMPLE, model: 'exact', setupCost: 5000, decayCost: 5, decayRate: 0.3 };
  expect(bestAllowedCycle(item, { maxBatch: 105, batchMultiple: 10 })).toMatchObject({
    cycle: { batch: 100 },
    limitedBy: 'maxBatch',
  });
  expect(() => bestAllowedCycle(item, { maxStock: 41 })).toThrow(/never stop/);
});

test.each([
  [{ minBatch: 500, maxBatch: 400 }, /Min batch 500 is above Max batch 400/],
  [{ minBatch: 5000, maxStock: 900 }, /Min batch 5000 is above the batch of 1200 that Max stock allows/],
  [{ batchMultiple: 1000, shelfLife: 0.0125 }, /Batch multiple 1000 is above .* Shelf life/],
  [
    { minBatch: 110, maxBatch: 140, batchMultiple: 50 },
    /Batch multiple of 50 .* Min batch 110 and Max batch 140/,
  ],
  [{ maxStock: -1 }, /Max stock is -1/],
])('%j is refused by name', (limits, message) => {
  expect(() => bestAllowedCycle(ITEM, limits)).toThrow(message);
});
