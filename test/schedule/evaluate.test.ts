import { evaluate } from '../../src/schedule/evaluate';
import { drawsOf, itemsOn, plantOf, seeds } from './plants';
import { simulate, sum } from './simulate';
import { endOf, routeOf, setupOf } from './simulate-lines';

/** Runs with no regard for demand, and some with none for a rule. */
function arbitraryRuns(problem, seed) {
  const { between, chance, oneOf } = drawsOf(-seed + 100_000);
  return problem.lines.flatMap((line, index) => {
    const own = itemsOn(index, problem.items);
    let firm = problem.firmRuns.findIndex((run) => run.line === index && chance(0.8));
    const runs = [];
    for (let free = 0; own.length > 0;) {
      let run = { line: index, item: oneOf(own), start: free + (chance(0.3) ? 0 : between(0.1, 4)) };
      if (runs.length > 0 && chance(0.05)) run.start = (runs.at(-1).start + free) / 2;
      run.batch = oneOf([1, 10, 10, 10, 10.01]) * Math.ceil(routeOf(problem, run).rate * between(0.01, 0.09));
      if (firm >= 0 && problem.firmRuns[firm].start < run.start + 2) {
        const { item, start, batch } = problem.firmRuns[firm];
        run = { line: index, item, start: Math.max(free, start), batch, firm };
        firm = -1;
      }
      if (run.start >= problem.horizon) break;
      run.setupTime = setupOf(problem, run, runs.at(-1)).time * (chance(0.05) ? 0.5 : 1);
      run.runTime = run.batch / routeOf(problem, run).rate;
      runs.push(run);
      free = Math.max(free, endOf(line, run.start, run.setupTime + run.runTime));
    }
    return runs;
  });
}

const named = (rules) => rules.map(({ rule, item, run }) => `${rule}: item ${item}, run ${run}`).sort();

/** What `evaluate` says of one item that the simulation does not bear out. */
function disagreements(evaluation, simulated, index) {
  const { item, trace, grain, unitDays, expired, made, decayed } = simulated;
  const found = evaluation.items[index];
  const own = (list) => list.filter((each) => each.item === index);
  const faults = new Map();
  const compare = (what, got, wanted, tolerance, time = '') => {
    if (!(Math.abs(got - wanted) <= tolerance) && !faults.has(what))
      faults.set(what, `${item.name}, ${what} ${time}: ${got}, simulated ${wanted}`);
  };
  // At a step, rounding decides which side of it a time is on.
  const isAtStep = (time) =>
    [found.stock, found.safetyStock].some(
      (line) => Math.abs(line.after(time + 1e-6) - line.before(time - 1e-6)) > 0.1,
    );
  for (const { time, stock, safety } of trace.filter(({ time }) => !isAtStep(time))) {
    compare('stock', found.stock.before(time), stock, grain, time);
    compare('safety stock', found.safetyStock.before(time), safety, 1e-3, time);
    const shortage = own(evaluation.shortages).find(({ from, until }) => from <= time && time <= until);
    if (Math.abs(stock - safety) > grain && stock < safety) compare('shortages', +!!shortage, 1, 0, time);
    if (shortage && shortage.from < time && time < shortage.until)
      compare('stock to spare in a shortage', Math.max(0, stock - safety), 0, grain, time);
  }
  const horizon = trace.at(-1).time;
  for (const { from, until, lowest, mostUnder } of own(evaluation.shortages)) {
    const during = trace.filter(({ time }) => from < time && time <= until + 1e-9);
    if (during.length === 0) continue;
    compare('lowest stock', lowest, Math.min(...during.map(({ stock }) => stock)), grain);
    compare('most under', mostUnder, Math.max(...during.map(({ stock, safety }) => safety - stock)), grain);
  }
  item.demand.orders.forEach(({ due, quantity }, order) => {
    if (due >= horizon || item.demand.orders.filter((other) => other.due === due).length > 1) return;
    const missing = Math.min(quantity, Math.max(0, -trace.find(({ time }) => time > due).stock));
    const late = own(evaluation.lateOrders).find((each) => each.order === order);
    compare('late order', late?.short ?? 0, missing, grain, due);
  });
  const writtenOff = own(evaluation.writeOffs).filter(({ at }) => at < horizon);
  compare(
    'written off',
    sum(writtenOff, ({ quantity }) => quantity),
    expired,
    grain,
  );
  compare('made', found.made.before(horizon), made, 1e-3);
  compare('unit days', found.unitDays, unitDays, grain + 0.002 * unitDays);
  compare('decayed', found.decayed, decayed, 0.1 * grain + 0.002 * decayed);
  const over = Math.max(...trace.map(({ held }) => held)) - item.maxStock;
  const overflows = own(evaluation.brokenRules).some(({ rule }) => rule === 'maxStock');
  if (over > grain) compare('overflows', +overflows, 1, 0);
  return [...faults.values()];
}

describe('evaluate, against a simulation', () => {
  test.each(seeds(40, 44, 56))('plant %i.', (seed) => {
    const problem = plantOf(seed);
    const solution = { runs: arbitraryRuns(problem, seed) };
    const [evaluation, simulated] = [
      evaluate(problem, solution),
      simulate(problem, solution, { datesByDay: true }),
    ];

    const onLines = evaluation.brokenRules.filter(({ rule }) => rule !== 'maxStock');
    expect(named(onLines)).toEqual(named(simulated.brokenRules));
    simulated.runs.forEach(({ end, setup }, index) => {
      expect(evaluation.runs[index].end).toBeCloseTo(end, 6);
      expect(evaluation.runs[index].setupCost).toBe(setup.cost);
    });
    expect(simulated.items.flatMap((item, index) => disagreements(evaluation, item, index))).toEqual([]);
    const wrongCosts = Object.entries(simulated.costs)
      .filter(([kind, cost]) => !(Math.abs(evaluation.costs[kind] - cost) <= 0.5 + 0.005 * cost))
      .map(([kind, cost]) => `${kind}: ${evaluation.costs[kind]}, simulated ${cost}`);
    expect(wrongCosts).toEqual([]);
  });
});
