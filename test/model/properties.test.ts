import fc from 'fast-check';
import { bestCycle, cycleAtBatch, cycleAtPeak, stockAt } from '../../src/model/cycle';
import { items, magnitude } from '../support/items';

const forAll = (...args) => fc.assert(fc.property(...args));

test('the best cost is H·Q*, and the parts add up to it', () => {
  forAll(items, (item) => {
    const { totalCost, peakStock, costs } = bestCycle(item);
    expect(totalCost).toBeNear(
      (item.holdingCost + item.decayCost * item.decayRate - item.margin * item.stockEffect) * peakStock,
    );
    expect(Object.values(costs).reduce((sum, part) => sum + part)).toBeNear(totalCost);
  });
});

test('no other batch is cheaper', () => {
  forAll(items, magnitude(0.1, 10), (item, factor) => {
    const best = bestCycle(item);
    for (const other of [factor, 0.999, 1.001]) {
      expect(cycleAtBatch(item, best.batch * other).totalCost).toBeGreaterThanOrEqual(
        best.totalCost * (1 - 1e-13),
      );
    }
  });
});

test('a batch and its peak stock describe the same cycle', () => {
  forAll(items, magnitude(0.01, 1), (item, share) => {
    const cycle = cycleAtPeak(item, share * bestCycle(item).peakStock);
    expect(cycleAtBatch(item, cycle.batch)).toBeNear(cycle);
  });
});

test('stock starts at 0, peaks when the line stops, and repeats', () => {
  forAll(items, magnitude(0.05, 0.95), (item, share) => {
    const cycle = bestCycle(item);
    const time = share * cycle.cycleTime;
    expect(stockAt(item, cycle, 0)).toBe(0);
    expect(stockAt(item, cycle, cycle.runTime)).toBeNear(cycle.peakStock);
    expect(stockAt(item, cycle, time + 3 * cycle.cycleTime)).toBeNear(stockAt(item, cycle, time));
  });
});

test('a change of time unit changes no decision', () => {
  forAll(items, magnitude(1e-3, 1e3), (item, factor) => {
    const rates = ['productionRate', 'defects', 'demandRate', 'holdingCost', 'decayRate', 'stockEffect'];
    const rescaled = { ...item, ...Object.fromEntries(rates.map((key) => [key, item[key] * factor])) };
    const { batch, peakStock, cycleTime, totalCost } = bestCycle(item);
    expect(bestCycle(rescaled)).toBeNear({
      batch,
      peakStock,
      cycleTime: cycleTime / factor,
      totalCost: totalCost * factor,
    });
  });
});

test('without defects or decay the batch is the textbook EPQ', () => {
  forAll(items, (item) => {
    const { setupCost, demandRate, holdingCost, productionRate } = item;
    const textbook = Math.sqrt(
      (2 * setupCost * demandRate) / (holdingCost * (1 - demandRate / productionRate)),
    );
    expect(bestCycle({ ...item, defects: 0, decayRate: 0, stockEffect: 0 }).batch).toBeNear(textbook);
  });
});
