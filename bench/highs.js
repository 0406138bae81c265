// Gives HiGHS, a general solver, the time that `solve` took on the same plant. `evaluate` prices both schedules.
require('../build/require-typescript');
const { finish } = require('../src/model/work');
const { evaluate } = require('../src/schedule/evaluate');
const { solve } = require('../src/schedule/solve');
const { Random } = require('../src/search/random');
const { PACK, packPlant, SLOT } = require('../test/schedule/packs');

/** @typedef {import('../test/schedule/packs').PackPlant} PackPlant */

const SHAPES = [
  { items: 3, packsEach: 5, days: 12, hasChangeovers: false },
  { items: 4, packsEach: 6, days: 20, hasChangeovers: true },
  { items: 6, packsEach: 8, days: 30, hasChangeovers: false },
  { items: 10, packsEach: 14, days: 65, hasChangeovers: true },
];

/**
 * The plant as an exact integer program, in LP format. The line's state flows through the slots: in each it makes a
 * pack of an item, or is idle after one, or a run begins with its setup. The state `none` is before the first run.
 * @param {PackPlant} plant
 */
function programOf({ problem, packs, setup }) {
  const slots = problem.horizon / SLOT;
  const items = [...packs.keys()];
  const states = [-1, ...items];
  /** @type {Record<'costs' | 'rules' | 'binaries', string[]>} */
  const { costs, rules, binaries } = { costs: [], rules: [], binaries: [] };
  /** @type {(from: number, to: number, slot: number) => string} */
  const run = (from, to, slot) => (slot >= 0 ? `run_${from + 1}_${to}_${slot}` : '');
  /** @type {(name: string, item: number, slot: number) => string} */
  const of = (name, item, slot) => (slot >= 0 ? `${name}_${item < 0 ? 'none' : item}_${slot}` : '');
  /** @type {(plus: string[], minus: string[], bound: string) => void} */
  const rule = (plus, minus, bound) =>
    void rules.push(
      [
        ...plus.filter(Boolean).map((name) => `+ ${name}`),
        ...minus.filter(Boolean).map((name) => `- ${name}`),
        bound,
      ].join(' '),
    );

  for (let slot = 0; slot < slots; slot++) {
    for (const from of states) {
      const begun = items.map((to) => run(from, to, slot));
      binaries.push(...begun);
      costs.push(...items.map((to) => `+ ${setup(from, to).cost} ${run(from, to, slot)}`));
      const leaving = [...begun, of('idle', from, slot)];
      if (from < 0) rule(leaving, [of('idle', from, slot - 1)], slot === 0 ? '= 1' : '= 0');
      else
        rule(
          [...leaving, of('more', from, slot)],
          [of('idle', from, slot - 1), of('make', from, slot - 1)],
          '= 0',
        );
    }
    problem.items.forEach(({ holdingCost = 0 }, item) => {
      const make = of('make', item, slot);
      binaries.push(make);
      const ready = states.map((from) => run(from, item, slot - setup(from, item).slots));
      rule([make], [...ready, of('more', item, slot)], '= 0');
      rule([of('more', item, slot)], [of('make', item, slot - 1)], '<= 0');
      const due = packs[item]?.filter(({ madeBy }) => madeBy === slot + 1).length;
      rule([make, of('stock', item, slot - 1)], [of('stock', item, slot)], `= ${due}`);
      costs.push(`+ ${holdingCost * PACK * SLOT} ${of('stock', item, slot)}`);
    });
  }
  return ['Minimize', ...costs, 'Subject To', ...rules, 'Binary', ...binaries, 'End'].join('\n');
}

/**
 * @param {PackPlant} plant
 * @param {(name: string) => boolean} isOn
 * @returns {import('../src/schedule/solution').Run[]}
 */
function runsOf({ problem, packs, setup }, isOn) {
  const runs = [];
  for (let [slot, last] = [0, -1]; slot < problem.horizon / SLOT; slot++) {
    const item = packs.findIndex((_, to) => isOn(`run_${last + 1}_${to}_${slot}`));
    if (item < 0) continue;
    const { slots } = setup(last, item);
    let size = 1;
    while (isOn(`more_${item}_${slot + slots + size}`)) size++;
    runs.push({
      line: 0,
      item,
      start: SLOT * slot,
      setupTime: SLOT * slots,
      runTime: SLOT * size,
      batch: PACK * size,
    });
    last = item;
  }
  return runs;
}

/**
 * `Infinity` for a schedule that breaks a rule or runs short.
 * @param {PackPlant} plant
 * @param {import('../src/schedule/solution').Run[]} runs
 */
function costOf({ problem }, runs) {
  const { costs, brokenRules, shortages } = evaluate(problem, { runs });
  return brokenRules.length + shortages.length > 0 ? Infinity : costs.total;
}

/** @param {number} cost */
const spelled = (cost) => (cost < Infinity ? Math.round(cost).toLocaleString('en-US') : 'no schedule');

/** @returns {Promise<import('./measure').Figure[]>} */
module.exports = async () => {
  const highs = await (await import('highs')).default();
  const random = new Random(1);
  const plants = SHAPES.map((shape) => ({ shape, plant: packPlant(() => random.share(), shape) }));
  // Neither is timed while its code is still being compiled.
  for (const { plant } of plants.slice(0, 1)) {
    finish(solve(plant.problem));
    highs.solve(programOf(plant), { output_flag: false });
  }
  return plants.map(({ shape, plant }) => {
    const start = performance.now();
    const { runs } = finish(solve(plant.problem));
    const seconds = (performance.now() - start) / 1000;
    const { Status, Columns } = highs.solve(programOf(plant), {
      time_limit: seconds,
      mip_rel_gap: 0,
      output_flag: false,
    });
    /** @param {string} name */
    const isOn = (name) => {
      const column = Columns[name];
      return column !== undefined && 'Primal' in column && column.Primal > 0.5;
    };
    const theirRuns = runsOf(plant, isOn);
    const [ours, theirs] = [costOf(plant, runs), costOf(plant, theirRuns)];
    if (theirRuns.length > 0 && theirs === Infinity)
      throw new Error('The integer program allows a schedule that `evaluate` does not.');
    return {
      work: `Cost of a schedule: ${shape.items} items, ${shape.days} days${shape.hasChangeovers ? ', changeovers' : ''}`,
      measured: `${spelled(ours)} in ${seconds.toFixed(1)} s`,
      baseline: `HiGHS: ${spelled(theirs)}${Status === 'Optimal' ? ', proved the least' : ''}`,
      result: theirs < Infinity ? `${(ours / theirs).toFixed(3)}×` : '',
      target: '≤ 1.02×',
      isMet: ours < Infinity && ours <= 1.02 * theirs,
    };
  });
};
