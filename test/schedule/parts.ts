/** The parts of a problem, with no limit and no cost but those given. */
import { DemandCurve } from '../../src/schedule/demand';
import type { Item, Route } from '../../src/schedule/problem';

export const routeWith = (given: Partial<Route>): Route => ({
  line: 0,
  rate: 100,
  defects: 0,
  setupTime: 0,
  minBatch: 0,
  maxBatch: Infinity,
  runningCost: 0,
  defectCost: 0,
  releaseTime: 0,
  ...given,
});

export const itemWith = (given: Partial<Item>): Item => ({
  name: 'Soup',
  demand: new DemandCurve([]),
  stock: [],
  routes: [routeWith({})],
  safetyStock: 0,
  safetyDays: 0,
  decayCost: 0,
  drain: 0,
  batchMultiple: 1,
  maxStock: Infinity,
  shelfLife: Infinity,
  ...given,
});
