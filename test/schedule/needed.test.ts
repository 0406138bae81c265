import { LineCalendar } from '../../src/calendar/line-calendar';
import { DemandCurve } from '../../src/schedule/demand';
import { evaluate } from '../../src/schedule/evaluate';

test('a run is needed when the stock without it would reach the safety stock', () => {
  const route = { line: 0, rate: 1000, defects: 0, setupTime: 0, minBatch: 0, maxBatch: Infinity };
  const item = {
    ...{ name: 'Jam', demand: DemandCurve.steady(250, 10), stock: [{ quantity: 900, availableFrom: 0 }] },
    ...{ safetyStock: 200, safetyDays: 0, decayCost: 0, drain: 0, batchMultiple: 1 },
    ...{ maxStock: Infinity, shelfLife: Infinity },
    routes: [{ ...route, runningCost: 0, defectCost: 0, releaseTime: 0 }],
  };
  const problem = {
    horizon: 10,
    items: [item],
    lines: [{ name: '', calendar: new LineCalendar() }],
    firmRuns: [],
  };
  const runs = [1, 4].map((start) => ({ line: 0, item: 0, start, setupTime: 0, runTime: 1, batch: 1000 }));
  expect(evaluate(problem, { runs }).runs.map(({ neededAt }) => neededAt.toFixed(4))).toEqual([
    '2.8000',
    '6.8000',
  ]);
});
