import fc from 'fast-check';
import { bestCycle, cycleAtBatch, stockAt } from '../../src/model/cycle';
import { shortfallOf } from '../../src/model/decay';
import { PAPER_EXAMPLE } from '../../src/model/inputs';
import { exactItems, magnitude, paperItems } from '../support/items';

const forAll = (...args) => fc.assert(fc.property(...args));

/** Runge-Kutta on I′ = inflow − θI, with the area under I. It shares nothing with the model's closed forms. */
function integrate({ stock, area }, inflow, drain, duration, steps = 1000) {
  const slope = (level) => inflow - drain * level;
  const dt = duration / steps;
  for (let step = 0; step < steps; step++) {
    const second = stock + (dt / 2) * slope(stock);
    const third = stock + (dt / 2) * slope(second);
    const fourth = stock + dt * slope(third);
    area += (dt / 6) * (stock + 2 * second + 2 * third + fourth);
    stock += (dt / 6) * (slope(stock) + 2 * slope(second) + 2 * slope(third) + slope(fourth));
  }
  return { stock, area };
}

function simulate(item, runTime, until) {
  const drain = item.decayRate + item.stockEffect;
  const climb = item.productionRate - item.defects - item.demandRate;
  const peak = integrate({ stock: 0, area: 0 }, climb, drain, Math.min(runTime, until));
  return integrate(peak, -item.demandRate, drain, Math.max(until - runTime, 0));
}

test('integrating the stock equation gives the same curve and cost', () => {
  forAll(exactItems, magnitude(0.1, 2), magnitude(0.05, 0.95), (item, factor, share) => {
    const cycle = cycleAtBatch(item, factor * bestCycle(item).batch);
    const { runTime, cycleTime, peakStock } = cycle;
    const { stock, area } = simulate(item, runTime, cycleTime);
    const carrying = item.holdingCost + item.decayCost * item.decayRate - item.margin * item.stockEffect;
    expect(Math.abs(stock) / peakStock).toBeLessThan(1e-8);
    expect(cycle).toBeNear(
      {
        peakStock: simulate(item, runTime, runTime).stock,
        totalCost: (item.setupCost + carrying * area) / cycleTime,
      },
      1e-8,
    );
    expect(stockAt(item, cycle, share * cycleTime)).toBeNear(
      simulate(item, runTime, share * cycleTime).stock,
      1e-7,
    );
  });
});

test('units balance over a cycle: good units are sold or decay', () => {
  forAll(exactItems, (item) => {
    const { batch, runTime, cycleTime, decayed, costs } = bestCycle(item);
    const area = (costs.holding * cycleTime) / item.holdingCost;
    expect(batch - item.defects * runTime).toBeNear(
      item.demandRate * cycleTime + item.stockEffect * area + decayed,
    );
  });
});

test('the exact model tends to the paper’s as decay vanishes', () => {
  forAll(paperItems, fc.constantFrom(0, 1e-300, 1e-12, 1e-9, 1e-6), (paper, decayRate) => {
    const { batch, peakStock, cycleTime, totalCost } = bestCycle({ ...paper, decayRate });
    const exact = bestCycle({ ...paper, decayRate, model: 'exact' });
    expect(exact).toBeNear({ batch, peakStock, cycleTime, totalCost }, 1e-13 + decayRate * cycleTime);
  });
});

test('the optimum is found up to the edge, for lines up to a billion times faster than demand', () => {
  forAll(magnitude(1e-4, 1e9), magnitude(1e-12, 1), (ratio, gap) => {
    const item = {
      ...PAPER_EXAMPLE,
      model: 'exact',
      defects: 0,
      demandRate: 1,
      productionRate: 1 + ratio,
      holdingCost: 1,
      decayCost: 0,
      decayRate: 1,
    };
    const limit = item.productionRate * Math.log(item.productionRate);
    const { totalCost, peakStock } = bestCycle({ ...item, setupCost: limit * (1 - 0.999 * gap) });
    expect(totalCost).toBeNear(peakStock, 1e-12);
    expect(() => bestCycle({ ...item, setupCost: limit * (1 + gap) })).toThrow(/never stop/);
  });
});

test('a very long run settles at the ceiling, and still has a cost', () => {
  const item = { ...PAPER_EXAMPLE, model: 'exact' };
  expect(cycleAtBatch(item, 1e12)).toBeNear({ peakStock: 600, totalCost: 600 * 2.0002 }, 1e-7);
});

test('the shortfall of the paper’s plan is where integration runs out of stock', () => {
  const plan = bestCycle(PAPER_EXAMPLE);
  const { runsOutAfter, earlyBy, exact } = shortfallOf(PAPER_EXAMPLE, plan);
  expect(simulate(PAPER_EXAMPLE, plan.runTime, runsOutAfter).stock).toBeCloseTo(0, 9);
  expect([runsOutAfter + earlyBy, exact.batch]).toBeNear([plan.cycleTime, 16.844414623998766]);
});

test('slight decay is not worth a warning', () => {
  const item = { ...PAPER_EXAMPLE, decayRate: 0.001 };
  expect(shortfallOf(item, bestCycle(item))).toBeUndefined();
});
