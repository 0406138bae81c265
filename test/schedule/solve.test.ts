import { finish } from '../../src/model/work';
import { evaluate } from '../../src/schedule/evaluate';
import { solve } from '../../src/schedule/solve';
import { plantOf, seeds } from './plants';
import { simulate } from './simulate';

const solved = (problem) => finish(solve(problem, { effort: 0.02 }));

/** The first point of each item's stock, if any, that is wrong by more than the simulation's grain. */
const faultsOf = ({ items }, excessOf) =>
  items.flatMap(({ item, trace, grain }) => {
    const point = trace.find((each) => excessOf(each, item) > grain);
    return point ? [{ item: item.name, by: excessOf(point, item), ...point }] : [];
  });

const sellsThroughout = ({ demand: { flows } }, horizon) =>
  flows.at(-1)?.until > horizon && flows.every(({ from, quantity }) => quantity > 0 || from > horizon);

function expectSound(problem, solution) {
  const simulated = simulate(problem, solution);
  expect(simulated.brokenRules).toEqual([]);
  expect(faultsOf(simulated, ({ held }, { maxStock }) => held - maxStock)).toEqual([]);
  expect(evaluate(problem, solution).brokenRules).toEqual([]);
  // Only a minimum, a multiple or a firm run may force output that expires, or a safety stock that nobody buys.
  const wasted = simulated.items.filter(
    ({ item, expiredOfRuns, grain }, index) =>
      expiredOfRuns > grain + item.batchMultiple &&
      item.routes.every(({ minBatch }) => minBatch === 0) &&
      (item.safetyStock === 0 || sellsThroughout(item, problem.horizon)) &&
      problem.firmRuns.every((firm) => firm.item !== index),
  );
  expect(wasted.map(({ item, expiredOfRuns }) => `${expiredOfRuns} of ${item.name} expire`)).toEqual([]);
  return simulated;
}

describe('solve', () => {
  test.each(seeds(16, 44, 80, 86, 97))('breaks no rule on plant %i.', (seed) => {
    const problem = plantOf(seed);
    expectSound(problem, solved(problem));
  });

  test.each(seeds(16))('keeps every safety stock on ample plant %i.', (seed) => {
    const problem = plantOf(seed, { isAmple: true });
    const solution = solved(problem);
    expect(faultsOf(expectSound(problem, solution), ({ stock, safety }) => safety - stock)).toEqual([]);
    expect(evaluate(problem, solution).shortages).toEqual([]);
  });

  test.each([1, 2, 3, 4])('gives the same schedule twice for plant %i.', (seed) => {
    const problem = plantOf(seed);
    const first = solved(problem);
    expect(first.runs.length).toBeGreaterThan(0);
    expect(solved(problem)).toEqual(first);
  });
});
