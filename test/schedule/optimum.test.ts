import { finish } from '../../src/model/work';
import { evaluate } from '../../src/schedule/evaluate';
import { solve } from '../../src/schedule/solve';
import { randomSource } from '../support/random';
import { PACK, packPlant, SLOT } from './packs';
import { seeds } from './plants';

/** Tries every way to cut the packs into runs, in every order. It goes from the last run back, each as late as can be. */
function leastCost({ problem, packs, setup }) {
  const known = new Map();
  /** Of the packs that are left, before a run of the item `next` whose production begins at a slot. */
  function before(left, next, begins) {
    const setupAfter = (item) => (next < 0 ? { slots: 0, cost: 0 } : setup(item, next));
    if (left.every((count) => count === 0))
      return begins >= setupAfter(-1).slots ? setupAfter(-1).cost : Infinity;
    const key = [left, next, begins].join();
    if (known.has(key)) return known.get(key);
    let least = Infinity;
    left.forEach((count, item) => {
      for (let size = 1; size <= count; size++) {
        const run = packs[item].slice(count - size, count);
        const { slots, cost } = setupAfter(item);
        const first = Math.min(begins - slots - size, ...run.map(({ madeBy }, at) => madeBy - at - 1));
        if (first < 0) continue;
        const days = run.reduce((sum, { soldAt }, at) => sum + soldAt - SLOT * (first + at + 0.5), 0);
        const holding = problem.items[item].holdingCost * PACK * days;
        least = Math.min(least, cost + holding + before(left.with(item, count - size), item, first));
      }
    });
    known.set(key, least);
    return least;
  }
  return before(
    packs.map(({ length }) => length),
    -1,
    Infinity,
  );
}

test.each(seeds(16))('solve finds the exact optimum of plant %i.', (seed) => {
  const shape = { items: 3 + (seed % 2), packsEach: 4, days: 12, hasChangeovers: seed % 4 > 1 };
  const plant = packPlant(randomSource(7919 * seed).uniform, shape);
  const least = leastCost(plant);
  const { costs, shortages, brokenRules } = evaluate(
    plant.problem,
    finish(solve(plant.problem, { effort: 0.1 })),
  );
  expect(brokenRules).toEqual([]);
  // The cost of every schedule that runs short is infinite.
  expect(shortages.length > 0 ? Infinity : costs.total).toBeCloseTo(least, 2);
});
