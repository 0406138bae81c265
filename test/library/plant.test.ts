import { EpqError, schedulePlant } from '../../src/library';

const QUICK = { effort: 0.02 };
const route = (line, more) => ({ line, productionRate: 1000, setupTime: 0.25, setupCost: 100, ...more });
const TEA = { name: 'Tea', holdingCost: 0.01, routes: [route('L1')], orders: [{ due: 5, quantity: 2000 }] };
const plant = (more, item) => ({ horizon: 10, items: [{ ...TEA, ...item }], ...more });

test('an order is made just in time, before its line goes down', () => {
  const { runs, shortages, costs } = schedulePlant(
    plant({ lines: [{ name: 'l1', downtime: [{ from: 4, until: 6 }] }] }),
    QUICK,
  );
  expect([runs.length, runs[0].line, runs[0].item, shortages]).toEqual([1, 'L1', 'Tea', []]);
  expect(runs[0]).toBeNear({ start: 1.75, runTime: 2, end: 4, batch: 2000 });
  // 1,000 units on average for two days, and 2,000 for one.
  expect(costs).toBeNear({ setups: 100, holding: 40, total: 140 });
});

test('orders use up their period’s forecast, and the cheaper line makes it', () => {
  const { runs } = schedulePlant(
    plant(
      {},
      {
        forecast: [{ from: 0, until: 10, quantity: 3000 }],
        demandRate: 0,
        onHand: 500,
        routes: [route('L1', { runningCost: 2 }), route('L2', { runningCost: 1 })],
      },
    ),
    QUICK,
  );
  expect([
    [...new Set(runs.map(({ line }) => line))],
    runs.reduce((sum, { batch }) => sum + batch, 0),
  ]).toEqual([['L2'], 2500]);
});

test('a late order is listed, and a firm run is kept', () => {
  const { runs, lateOrders, shortages } = schedulePlant(
    plant(
      { firmRuns: [{ line: 'L1', item: 'Tea', start: 0, batch: 500, isUnderWay: true }], staysSetUp: true },
      { orders: [{ due: 1, quantity: 3000, reference: 'SO-1' }] },
    ),
    QUICK,
  );
  expect(runs[0]).toMatchObject({ start: 0, setupTime: 0, batch: 500, isFirm: true });
  expect([lateOrders[0].reference, shortages[0].item]).toEqual(['SO-1', 'Tea']);
  expect(lateOrders).toMatchObject([{ due: 1, short: expect.closeTo(2000), filledAt: expect.closeTo(3) }]);
});

test('a changeover that is ruled out never occurs', () => {
  const items = [TEA, { ...TEA, name: 'Jam', holdingCost: 0.05 }];
  const order = (changeovers) =>
    schedulePlant({ horizon: 10, items, changeovers }, QUICK).runs.map(({ item }) => item);
  expect([order([]), order([{ from: 'Tea', to: 'Jam', isRuledOut: true }])]).toEqual([
    ['Tea', 'Jam'],
    ['Jam', 'Tea'],
  ]);
});

test.each([
  [plant({ horizon: 2.5 }), /whole number of working days/],
  [plant({ items: [] }), /no item to make/],
  [plant({ items: [TEA, TEA] }), /Two items are called "Tea"/],
  [plant({}, { holding: 1 }), /no input "holding".*holdingCost/],
  [plant({}, { routes: [] }), /Tea: Give it routes/],
  [plant({}, { routes: [route('L1', { productionRate: '9' })] }), /Tea: productionRate is "9"/],
  [plant({}, { orders: [{ due: NaN, quantity: 1 }] }), /Tea: orders: due is NaN/],
  [
    plant({}, { forecast: [0, 1].map((from) => ({ from, until: 5, quantity: 1 })) }),
    /Tea: Two periods .* overlap/,
  ],
  [plant({ lines: [{ name: 'L9' }] }), /no line "L9"/],
  [plant({ lines: [{ name: 'L1', downtime: [{ from: 3, until: 3 }] }] }), /downtime: until is 3/],
  [plant({ changeovers: [{ from: 'Tea', to: 'Oil' }] }), /no item or family "Oil"/],
  [
    plant({ firmRuns: [{ line: 'L1', item: 'Oil', start: 0, batch: 1 }] }),
    /firmRuns: There is no item "Oil"/,
  ],
  [plant({ runsWithin: 'month' }), /runsWithin is "month"/],
])('refusal %# names its cause', (problem, message) => {
  expect(() => schedulePlant(problem)).toThrow(EpqError);
  expect(() => schedulePlant(problem)).toThrow(message);
});

test('a schedule’s runs can be given back, and those in the frozen days stay', () => {
  const { runs } = schedulePlant(plant(), QUICK);
  const previousRuns = [...runs, { line: 'L1', item: 'Gone', start: 1, batch: 5 }];
  const sooner = { orders: [{ due: 3, quantity: 2000 }] };
  const frozen = schedulePlant(plant({ previousRuns, frozenUntil: 5 }, sooner), QUICK);
  expect(frozen.runs).toMatchObject([{ start: expect.closeTo(runs[0].start), batch: 2000, isFirm: true }]);
  expect(frozen.lateOrders).toHaveLength(1);
  expect(schedulePlant(plant({ previousRuns }, sooner), QUICK).lateOrders).toEqual([]);
});
