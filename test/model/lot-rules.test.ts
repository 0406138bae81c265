import fc from 'fast-check';
import { bestBackorderCycle, bestCycle, cheapestLots, costOfLots, priceBreaks } from '../../src/library';
import { defectCharge } from '../../src/model/inputs';
import { carryingCost } from '../../src/model/optimum';

const between = (low, high) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => low + ((high - low) * step) / 1000);
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 200 });

describe('backorders', () => {
  const items = fc
    .record({
      setupCost: between(10, 500),
      productionRate: fc.oneof(between(500, 5000), fc.constant(Infinity)),
      defects: between(0, 0.5),
      demandRate: between(20, 300),
      holdingCost: between(0.5, 3),
      decayCost: between(0, 5),
      decayRate: between(0, 0.2),
      defectCost: between(0, 9),
      model: fc.constantFrom('paper', 'exact'),
    })
    .map((item) => ({ ...item, stockEffect: item.model === 'exact' ? 0.02 : 0, margin: 0 }));

  test('the optimum has TC = H·Q = π·B, apart from the cost of defects', () => {
    holds(items, between(0.1, 20), (item, waiting) => {
      const { totalCost, peakStock, peakBacklog } = bestBackorderCycle(item, waiting);
      const cost = totalCost - defectCharge(item) * item.demandRate;
      expect([carryingCost(item) * peakStock, waiting * peakBacklog]).toBeNear([cost, cost]);
    });
  });

  test('it is cheaper than the plain optimum, and tends to it as waiting grows dear', () => {
    holds(items, (item) => {
      const { batch, peakStock, cycleTime, totalCost } = bestCycle(item);
      expect(bestBackorderCycle(item, 50).totalCost).toBeLessThan(totalCost);
      expect(bestBackorderCycle(item, 1e12)).toBeNear({ batch, peakStock, cycleTime, totalCost });
    });
  });
});

test('no choice of periods to make in beats the cheapest lots', () => {
  const six = (each) => fc.array(each, { minLength: 6, maxLength: 6 });
  const horizons = fc.record({
    demands: six(fc.oneof(fc.constant(0), between(1, 300))),
    setupCost: six(between(0, 900)),
    holdingCost: six(between(0, 2)),
    unitCost: six(between(0, 6)),
    decayCost: between(0, 5),
    decayRate: between(0, 0.3),
  });
  holds(horizons, (horizon) => {
    const costs = Array.from({ length: 32 }, (_, choice) => {
      const lots = Array(6).fill(0);
      let start = 0;
      horizon.demands.forEach((demand, period) => {
        if ((2 * choice) & (1 << period)) start = period;
        lots[start] += demand * Math.exp(horizon.decayRate * (period - start));
      });
      return costOfLots(lots, horizon);
    });
    expect(costOfLots(cheapestLots(horizon), horizon)).toBeNear(Math.min(...costs));
  });
});

test('a lot for thousands of periods still covers the last of them', () => {
  const demands = Array.from({ length: 3000 }, (_, period) => 0.1 + (period % 7) / 3);
  const horizon = { demands, setupCost: 1e6, holdingCost: 0, decayRate: 0.001, onHand: 33.3 };
  expect(costOfLots(cheapestLots(horizon), horizon)).toBe(1e6);
});

test('no order is cheaper than the best of a discount', () => {
  const offers = fc.record({
    breaks: fc.tuple(fc.constant(0), between(10, 500), between(501, 3000)),
    prices: fc.tuple(between(10, 11), between(9.5, 10), between(9, 9.5)),
    setupCost: between(5, 300),
    demandRate: between(100, 9000),
    holdingRate: between(0.1, 0.4),
    kind: fc.constantFrom('all', 'incremental'),
  });
  holds(offers, (offer) => {
    const { breaks, prices, setupCost, demandRate, holdingRate, kind } = offer;
    const costAt = (batch) => {
      const inBand = (band) => Math.max(0, Math.min(batch, breaks[band + 1] ?? Infinity) - breaks[band]);
      const paid =
        kind === 'all'
          ? batch * prices[breaks.findLastIndex((from) => from <= batch)]
          : prices.reduce((sum, price, band) => sum + price * inBand(band), 0);
      return ((setupCost + paid) * demandRate) / batch + (holdingRate * paid) / 2;
    };
    const best = priceBreaks(offer).find(({ isBest }) => isBest);
    const others = [...breaks.slice(1), ...Array.from({ length: 200 }, (_, step) => 5 * 1.04 ** step)];
    expect(best.totalCost).toBeNear(costAt(best.batch));
    expect(best.totalCost).toBeLessThanOrEqual(Math.min(...others.map(costAt)) * (1 + 1e-12));
  });
});
