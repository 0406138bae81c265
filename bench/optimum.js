const minimize = require('minimize-golden-section-1d');
const { ceilingOf, climbTo, curveOf, fallFrom } = require('../dist/lib/model/curve');
const { bestPeak, carryingCost } = require('../dist/lib/model/optimum');
const cases = require('../test/fixtures/cases.json');
const { race } = require('./measure');

const REPEATS = 300;

/** On the model's own cost function, bare of all checks, and between close bounds that hold the optimum. */
function byMinimiser(item) {
  const curve = curveOf(item);
  const carrying = carryingCost(item);
  const cost = (peak) => {
    const [run, fall] = [climbTo(curve, peak), fallFrom(curve, peak)];
    return (item.setupCost + carrying * (run.area + fall.area)) / (run.time + fall.time);
  };
  const paperPeak = bestPeak({ ...item, model: 'paper' });
  const upperBound = Math.min(ceilingOf(curve) * (1 - 1e-12), 1000 * paperPeak);
  // The package's default tolerance, made relative. Rounding hides anything finer from a minimiser.
  return minimize(cost, {
    lowerBound: 1e-3 * Math.min(paperPeak, upperBound),
    upperBound,
    tolerance: 1e-8 * paperPeak,
  });
}

module.exports = function benchOptimum() {
  const solvable = cases
    .filter(({ model, q, expect }) => model === 'exact' && q === undefined && expect)
    .map(({ inputs, stockEffect, margin, expect }) => ({
      item: { ...inputs, stockEffect, margin, model: 'exact' },
      peak: expect.peakStock,
    }));
  const solvers = [bestPeak, byMinimiser];
  const solveAll = (solve) => () => {
    for (let repeat = 0; repeat < REPEATS; repeat++) for (const { item } of solvable) solve(item);
  };
  const [ours, theirs] = race(solvers.map(solveAll)).map(
    (time) => (1000 * time) / (REPEATS * solvable.length),
  );
  const [ourError, theirError] = solvers.map((solve) =>
    Math.max(...solvable.map(({ item, peak }) => Math.abs(solve(item) / peak - 1))),
  );
  return [
    {
      work: `Exact optimum, ${solvable.length} reference cases: time each`,
      measured: `${ours.toFixed(2)} µs`,
      baseline: `golden section: ${theirs.toFixed(2)} µs`,
      result: `${(theirs / ours).toFixed(1)}× faster`,
      target: '≥ 2× faster',
      isMet: theirs >= 2 * ours,
    },
    {
      work: 'Exact optimum: worst relative error',
      measured: ourError.toExponential(0),
      baseline: `golden section: ${theirError.toExponential(0)}`,
      result: ourError < theirError ? 'smaller' : 'not smaller',
      target: 'smaller',
      isMet: ourError < theirError,
    },
  ];
};
