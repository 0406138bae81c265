import { bestWheel, schedule as scheduleFully } from '../../src/library';
import known from '../fixtures/lines/lines.json';
import { randomSource } from '../support/random';
import { randomLine, readLine } from '../line/lines';
import { replaySchedule } from '../line/replay';

/** A short search keeps these tests quick. The benchmark measures the whole one. */
const schedule = (items, options) => scheduleFully(items, { effort: 0.05, ...options });

function expectSound(items, horizon, changeovers = [], options = {}) {
  const { runs, shortages } = schedule(items, { horizon, changeovers, ...options });
  const replay = replaySchedule(items, runs, horizon, changeovers);
  expect([replay.faults, replay.short, shortages]).toEqual([[], [], []]);
  return { ...replay, runs };
}

const withStock = (items, stocks) => items.map((item, index) => ({ ...item, onHand: stocks[index] }));

test.each(known.schedule)('$file is sound and cheap, and so is the next', (line) => {
  const [items, changeovers] = [readLine(line.file), line.changeovers ? readLine(line.changeovers) : []];
  const { cost, closing } = expectSound(items, line.days, changeovers, { effort: 0.2 });
  expect(cost / line.known).toBeLessThan(1.03);
  if (!line.changeovers) expectSound(withStock(items, closing), 60);
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'random line %d, with limits, packs and either model, is sound',
  (seed) => {
    const { items, changeovers } = randomLine(seed, 2 + (seed % 4));
    const stocked = items.map((item, index) => ({
      ...item,
      ...[{ batchMultiple: 50 }, { isBulk: true }, {}][index % 3],
      onHand: item.safetyStock + item.demandRate * (2 + 3 * index),
    }));
    expectSound(stocked, 100, changeovers);
  },
);

test('stock that is barely enough for the shortest cycle is enough, at a load of 95%', () => {
  const items = randomLine(5, 5, { load: 0.95 }).items.map((item) => ({
    ...item,
    minBatch: 0,
    maxBatch: 0,
    maxStock: 0,
    shelfLife: 0,
  }));
  const setups = items.reduce((sum, { setupTime }) => sum + setupTime, 0);
  let now = 0;
  const stocks = items.map(({ setupTime, safetyStock, demandRate, productionRate, defects }) => {
    const stock = safetyStock + demandRate * (now += setupTime);
    now += (1.05 * (setups / 0.05) * demandRate) / (productionRate - defects) + 0.01 * setups;
    return Math.ceil(stock);
  });
  expectSound(withStock(items, stocks), 120);
});

test('batches of one size only, for which no wheel exists, are scheduled', () => {
  const items = readLine('mallya.csv')
    .slice(0, 3)
    .map((item, index) => ({
      ...item,
      minBatch: 9000 + 1370 * index,
      maxBatch: 9000 + 1370 * index,
      onHand: 3000 * (index + 1),
    }));
  expect(() =>
    bestWheel(
      items.map((item) => Object.fromEntries(Object.entries(item).slice(0, -1))),
      { maxTurn: 100 },
    ),
  ).toThrow(/No wheel/);
  expectSound(items, 200);
});

/** Each week follows the runs that start in it, and plans again from the stock that is then there. */
function planWeekly(planned, weeks, realDemand) {
  let items = planned;
  const seen = { short: 0, cost: 0, days: 0 };
  while (seen.days < 5 * weeks) {
    const runs = schedule(items, { horizon: 5 }).runs;
    const real = items.map((item) => ({ ...item, demandRate: realDemand(item) }));
    const { faults, closing, cost } = replaySchedule(real, runs, 5);
    const last = runs.at(-1);
    const days = Math.max(5, last ? last.start + last.setupTime + last.runTime : 0);
    expect(faults).toEqual([]);
    const bare = real.map((item) => ({ ...item, safetyStock: realDemand.dips ? 0 : item.safetyStock }));
    seen.short += replaySchedule(bare, runs, 5).short.length;
    [seen.cost, seen.days, items] = [seen.cost + cost * days, seen.days + days, withStock(items, closing)];
  }
  return { short: seen.short, cost: seen.cost / seen.days };
}

const FOUR = readLine('in-step.csv').slice(0, 4);

test('planned again every week for a year, nothing runs short and the cost stays that of one schedule', () => {
  const { short, cost } = planWeekly(FOUR, 52, ({ demandRate }) => demandRate);
  expect([short, cost < 1.03 * expectSound(FOUR, 260).cost]).toEqual([0, true]);
});

test('where demand differs from the forecast by up to a fifth, safety stock keeps the shelves from emptying', () => {
  const { between } = randomSource(5);
  const items = FOUR.map((item) => ({
    ...item,
    safetyStock: 3 * item.demandRate,
    onHand: item.onHand + 3 * item.demandRate,
  }));
  const realDemand = Object.assign(({ demandRate }) => demandRate * between(0.8, 1.2), { dips: true });
  expect(planWeekly(items, 26, realDemand).short).toBe(0);
});

test('a shortage that cannot be avoided is kept short, listed, and made up', () => {
  const items = readLine('two-are-out.csv');
  const { runs, shortages } = schedule(items, { horizon: 60 });
  const { faults, short, closing } = replaySchedule(items, runs, 60);
  expect([faults, short, shortages.map(({ item, from }) => [item, from]).sort()]).toEqual([
    [],
    ['P2', 'P4'],
    [
      ['P2', 0],
      ['P4', 0],
    ],
  ]);
  expect([
    shortages.every(({ lowest }) => lowest < 0 && lowest > -1000),
    closing.every((stock) => stock >= 0),
  ]).toEqual([true, true]);
});

test('an overloaded line lives on its stock for as long as that lasts', () => {
  const items = readLine('overloaded.csv').map((item) => ({ ...item, onHand: 20 * item.demandRate }));
  const [soon, late] = [40, 200].map((horizon) => schedule(items, { horizon }));
  expect([soon.shortages, late.shortages.length > 0, soon.overload]).toEqual([
    [],
    true,
    expect.stringMatching(/119\.\d%/),
  ]);
  expect(replaySchedule(items, late.runs, 200).faults).toEqual([]);
});

test('the item that the line is set up for needs no setup, and ample stock needs no run', () => {
  const items = withStock(FOUR, [0, 9000, 9000, 9000]);
  expect(schedule(items, { horizon: 20, setUpFor: 'P1' })).toMatchObject({
    runs: expect.arrayContaining([expect.objectContaining({ item: 'P1', start: 0, setupTime: 0 })]),
    shortages: [],
  });
  for (const stock of [1e5, 1e12])
    expect(schedule(withStock(FOUR, Array(4).fill(stock)), { horizon: 20 }).runs).toEqual([]);
});

test.each([
  [FOUR, { horizon: 1e6 }, /about [\d,]+ runs, and the limit is 5,000/],
  [FOUR, { horizon: 0 }, /horizon is 0/],
  [FOUR, { horizon: 9, setUpFor: 'P9' }, /"P9", which is no item/],
  [withStock(FOUR, []), { horizon: 9 }, /P1: onHand/],
  [[{ ...FOUR[0], minBatch: 130, maxBatch: 200 }], { horizon: 9 }, /P1: No batch fits: no multiple of 120/],
])('refusal %# names its cause', (items, options, message) => {
  expect(() => schedule(items, options)).toThrow(message);
});

test('the period is the caller’s own: in years, the runs are as sound and as cheap as in days', () => {
  const inYears = FOUR.map((item) => ({
    ...item,
    ...Object.fromEntries(
      ['productionRate', 'defects', 'demandRate', 'holdingCost'].map((key) => [key, 250 * (item[key] ?? 0)]),
    ),
    setupTime: item.setupTime / 250,
  }));
  const ratio = expectSound(inYears, 60 / 250).cost / 250 / expectSound(FOUR, 60).cost;
  expect(Math.abs(ratio - 1)).toBeLessThan(0.03);
});
