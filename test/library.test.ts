import * as library from '../src/library';
import { CASES } from './support/items';

const {
  bestAllowedCycle,
  bestCycle,
  cycleAtBatch,
  cycleAtPeak,
  EpqError,
  NoAnswerError,
  sensitivity,
  stockAt,
} = library;
const ITEM = { setupCost: 45, productionRate: 192_000, demandRate: 48_000, holdingCost: 1 };

// Programs depend on these names: add to the list, and never take one off.
test('exports exactly what is published', () => {
  const published = `EpqError NoAnswerError bestAllowedCycle bestBackorderCycle bestCycle bestWheel cheapestLots
    costOfLots cycleAtBatch cycleAtPeak decayRate priceBreaks reorderPoint safetyStock schedule schedulePlant
    sensitivity stockAt`;
  expect(Object.keys(library).sort()).toEqual(published.split(/\s+/));
});

test('gives the reference answers', () => {
  for (const { item, q, expect: cycle } of CASES) {
    const solve = () => (q === undefined ? bestCycle(item) : cycleAtPeak(item, q));
    if (cycle) expect(solve()).toBeNear(cycle);
    else expect(solve).toThrow(NoAnswerError);
  }
});

test('what is left out is 0', () => {
  expect(bestCycle(ITEM)).toBeNear({ batch: 2400, peakStock: 1800, totalCost: 1800 });
  expect(cycleAtBatch(ITEM, 4800).totalCost).toBeNear(2250);
  expect(stockAt(ITEM, 0.025)).toBeNear(1200);
  expect(bestAllowedCycle(ITEM, { batchMultiple: 500 })).toBeNear({
    cycle: { batch: 2500 },
    limitedBy: 'batchMultiple',
  });
  expect(sensitivity(ITEM, [3])[0].outcome).toBeNear({ batch: 4800 });
});

test.each([
  [() => bestCycle({ ...ITEM, decay_rate: 0.1 }), /no input "decay_rate".*decayRate/],
  [() => bestCycle({ ...ITEM, holdingCost: '1' }), /holdingCost is "1"/],
  [() => bestCycle({ ...ITEM, defects: NaN }), /Defects is NaN/],
  [() => bestCycle(undefined), /as an object/],
  [() => cycleAtBatch(ITEM, '5'), /batch is "5"/],
  [() => bestAllowedCycle(ITEM, { moq: 5 }), /no limit "moq"/],
  [() => bestAllowedCycle(ITEM, { minBatch: '5' }), /minBatch is "5"/],
  [() => library.cheapestLots({ demands: [1, '2'], setupCost: 5, holdingCost: 1 }), /demands\[1\] is "2"/],
  [() => library.cheapestLots({ demands: [1], setupCost: 5 }), /holdingCost is not a number/],
  [() => library.cheapestLots({ demands: [1], setupCost: null, holdingCost: 1 }), /setupCost is/],
  [() => library.cheapestLots({ demands: [1], setupCost: '', holdingCost: 1 }), /setupCost is/],
  [() => library.cheapestLots({ demands: [], setupCost: 5, holdingCost: 1 }), /no demands/],
  [() => library.costOfLots(5, {}), /Give lots as an array/],
  [() => library.priceBreaks({ type: 'all' }), /no input "type".*kind/],
  [() => library.bestBackorderCycle(ITEM), /backorderCost is not a number/],
])('a caller’s slip %# is an error that names it', (slip, message) => {
  expect(slip).toThrow(EpqError);
  expect(slip).toThrow(message);
});
