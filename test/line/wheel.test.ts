import { bestCycle, bestWheel } from '../../src/library';
import { boundOf } from '../../src/line/bound';
import { changeoversAmong } from '../../src/plant/changeovers';
import { productOf } from '../../src/line/product';
import { lineDataOf } from '../../src/line/line-data';
import { timeSequence } from '../../src/wheel/timing';
import { wheelOf } from '../../src/wheel/wheel';
import { PAPER_EXAMPLE } from '../../src/model/inputs';
import { finish } from '../../src/model/work';
import known from '../fixtures/lines/lines.json';
import { randomLine, readLine } from './lines';
import { replayWheel } from './replay';

function expectSound(items, options = {}) {
  const wheel = bestWheel(items, options);
  expect(replayWheel(items, wheel, options.changeovers)).toBeNear(
    { faults: [], cost: wheel.totalCost },
    1e-6,
  );
  expect(wheel.lowerBound).toBeLessThanOrEqual(wheel.totalCost);
  return wheel;
}

function lineDataFor(items, changeovers = []) {
  const products = items.map(
    ({ name, setupTime, safetyStock = 0, minBatch, maxBatch, maxStock, shelfLife, ...item }) =>
      productOf({
        name,
        setupTime,
        safetyStock,
        limits: { minBatch, maxBatch, maxStock, shelfLife },
        item: { ...PAPER_EXAMPLE, defects: 0, decayRate: 0, ...item },
      }),
  );
  const pairs = changeovers.map(({ setupTime, setupCost, ...pair }) => ({
    ...pair,
    time: setupTime,
    cost: setupCost,
  }));
  return lineDataOf(products, changeoversAmong(items, pairs));
}

test.each(known.wheel)('$file costs no more than the best known', (line) => {
  const items = readLine(line.file, line.exact && { model: 'exact' });
  const { totalCost, lowerBound } = expectSound(items, {
    changeovers: line.changeovers && readLine(line.changeovers),
  });
  expect(totalCost / line.known).toBeLessThan(1.002);
  expect(lowerBound).toBeGreaterThan((line.bound ?? 0) * (1 - 1e-6));
});

// A search of these lines takes too long for a test.
test.each(known.bound)('$file has the known bound', ({ file, bound }) => {
  expect(boundOf(lineDataFor(readLine(file))).cost).toBeNear(bound, 1e-6);
});

test('on Bomberger’s data the bound is 31.62, each item once costs 41.16, and a simple wheel lies between', () => {
  const { lowerBound, costOfOnce, costOfBest, totalCost, runs } = finish(
    wheelOf(lineDataFor(readLine('bomberger-88.csv')), true),
  );
  expect([lowerBound, costOfOnce]).toBeNear([31.62, 41.16], 2e-4);
  expect([costOfBest < totalCost, totalCost < costOfOnce]).toEqual([true, true]);
  const counts = Array.from({ length: 10 }, (_, item) => runs.filter((run) => run.item === item).length);
  expect(new Set(counts)).toEqual(new Set([1, 2, 4]));
});

test.each(Array.from({ length: 18 }, (_, index) => index + 1))(
  'random line %d replays without a fault',
  (seed) => {
    const { items, changeovers } = randomLine(seed, 2 + (seed % 4), { load: 0.5 + 0.02 * seed });
    expectSound(items, { changeovers });
  },
);

test.each([1, 2, 3, 4, 6, 9])('no sequence of up to six runs beats the wheel of three items (%d)', (seed) => {
  const { items, changeovers } = randomLine(seed, 3, { tightness: 0.8 });
  const line = lineDataFor(items, changeovers);
  const wheel = bestWheel(items, { changeovers });
  let sequences = [[0]];
  let least = Infinity;
  for (let length = 2; length <= 6; length++) {
    sequences = sequences.flatMap((sequence) => [0, 1, 2].map((item) => [...sequence, item]));
    for (const sequence of sequences.filter((each) => new Set(each).size === 3)) {
      const guess = {
        begins: sequence.map((_, at) => at / length),
        turn: (wheel.turn * length) / wheel.runs.length,
      };
      least = Math.min(least, finish(timeSequence(line, sequence, guess))?.cost ?? Infinity);
    }
  }
  expect([wheel.lowerBound <= least, wheel.totalCost <= least * 1.0005, least < Infinity]).toEqual([
    true,
    true,
    true,
  ]);
});

test.each(['paper', 'exact'])('one item by itself has its own best cycle under the %s model', (model) => {
  const item = { ...PAPER_EXAMPLE, model, defectCost: 3 };
  const { runs, totalCost, lowerBound } = bestWheel([{ ...item, name: 'A' }]);
  expect([runs[0].batch, totalCost, lowerBound]).toBeNear(
    [bestCycle(item).batch, bestCycle(item).totalCost, bestCycle(item).totalCost],
    1e-6,
  );
});

test('the same input gives the same wheel, and a longest turn is kept', () => {
  const items = readLine('mallya.csv');
  expect(bestWheel(items)).toEqual(bestWheel(items));
  expect(expectSound(items, { maxTurn: 60 }).turn).toBeLessThanOrEqual(60);
});

const changed = (changes) => readLine('mallya.csv').map((item, index) => ({ ...item, ...changes[index] }));

test.each([
  [readLine('overloaded.csv'), {}, /overloaded: demand takes 119\.\d% .* P2 \(32\.5%\), P4/],
  [changed([{ demandRate: 1800 }]), {}, /overloaded.*P1 \(100%\)/],
  [
    changed([{ minBatch: 900, maxBatch: 800 }]),
    {},
    /P1: No batch fits: Min batch 900 is above Max batch 800/,
  ],
  [changed([{ shelfLife: 1 }]), {}, /take \d+(\.\d)?% of the line.*Shelf life of P1/],
  [changed([]), { maxTurn: 5 }, /the longest turn/],
  [changed([{ minBatch: 1e5 }]), { maxTurn: 90 }, /Min batch of P1.*longest turn/],
  [
    changed([{ shelfLife: 25 }, { minBatch: 1e5 }]),
    {},
    /No wheel was found.*Shelf life of P1.*Min batch of P2/,
  ],
  [changed(Array(5).fill({ setupCost: 0, setupTime: 0 })), {}, /No item has a setup cost/],
  [Array(301).fill(changed([])[0]), {}, /301 items, and the limit is 300/],
  [changed([{ setuptime: 1 }]), {}, /no input "setuptime"/],
  [changed([]), { changeovers: [{ from: 'P1', to: 'P9', setupTime: 1 }] }, /"P9", which is no item/],
])('refusal %# names its cause', (items, options, message) => {
  expect(() => bestWheel(items, options)).toThrow(message);
});

test('an item whose setup is free does not take over the wheel', () => {
  expect(expectSound(changed([{ setupCost: 0, setupTime: 0 }])).runs.length).toBeLessThan(80);
});

test('an item that follows itself pays its own setup, and not that from another family', () => {
  const products = [0, 1].map((at) => ({ source: { setupTime: 0.2, item: { setupCost: at ? 0 : 50 } } }));
  const dear = (from, to) => (from === to ? { time: 0, cost: 0 } : { time: 1, cost: 300 });
  expect(lineDataOf(products, dear)).toMatchObject({
    setupTimes: Float64Array.of(0.2, 1, 1, 0.2),
    setupCosts: Float64Array.of(50, 300, 300, 0),
  });
});
