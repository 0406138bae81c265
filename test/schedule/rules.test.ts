import { LineCalendar } from '../../src/calendar/line-calendar';
import { evaluate } from '../../src/schedule/evaluate';
import { itemWith, routeWith } from './parts';
import { simulateLines } from './simulate-lines';

const route = routeWith({ setupTime: 0.25, minBatch: 20, maxBatch: 200 });
const PROBLEM = {
  horizon: 15,
  items: [
    itemWith({ routes: [route], batchMultiple: 10, maxStock: 300 }),
    itemWith({ name: 'Stew', routes: [route] }),
  ],
  lines: [
    {
      name: 'Kettle',
      calendar: new LineCalendar([{ from: 7, until: 8 }]),
      changeovers: (from, to) => (from === 1 && to === 0 ? { isRuledOut: true } : undefined),
    },
    { name: 'Oven', calendar: new LineCalendar() },
  ],
  firmRuns: [],
};
const FIRM = { firmRuns: [{ line: 0, item: 0, start: 1, batch: 50 }] };

/** Units that cannot be sold yet take up room, although demand waits for them. */
const UNRELEASED = {
  items: [
    itemWith({
      routes: [{ ...route, releaseTime: 3 }],
      stock: [{ quantity: -50, availableFrom: 0 }],
      maxStock: 100,
    }),
  ],
};

const run = (start, batch = 50, more = {}) => ({
  line: 0,
  item: 0,
  start,
  setupTime: 0.25,
  runTime: batch / 100,
  batch,
  ...more,
});

// Each has runs that just keep the rule, and runs that just break it.
test.each([
  ['route', {}, [run(1)], [run(1, 50, { line: 1 })]],
  ['overlap', {}, [run(1), run(1.75)], [run(1), run(1.74)]],
  ['overlap', {}, [run(6.5), run(8.25)], [run(6.5), run(8.24)]],
  ['setupTime', {}, [run(1)], [run(1, 50, { setupTime: 0.24 })]],
  [
    'setupTime',
    { staysSetUp: true },
    [run(1), run(9, 50, { setupTime: 0 })],
    [run(1), run(9, 50, { item: 1, setupTime: 0 })],
  ],
  ['runTime', {}, [run(1)], [run(1, 50, { runTime: 0.49 })]],
  ['ruledOut', {}, [run(1), run(2, 50, { item: 1 })], [run(1, 50, { item: 1 }), run(2)]],
  ['downtime', {}, [run(6.99)], [run(7)]],
  ['downtime', {}, [run(8)], [run(7.99)]],
  ['runsWithin', { runsWithin: 'day' }, [run(1.25)], [run(1.26)]],
  ['runsWithin', { runsWithin: 'week' }, [run(1.5), run(4.25)], [run(4.26)]],
  ['minBatch', {}, [run(1, 20)], [run(1, 10)]],
  ['maxBatch', {}, [run(1, 200)], [run(1, 210)]],
  ['batchMultiple', {}, [run(1, 60)], [run(1, 61)]],
  ['maxStock', {}, [run(1, 200), run(4, 100)], [run(1, 200), run(4, 110)]],
  ['maxStock', UNRELEASED, [run(1, 100)], [run(1, 110)]],
  ['firmMoved', FIRM, [run(1.0005, 50, { firm: 0 })], [run(1.01, 50, { firm: 0 })]],
  ['firmMoved', FIRM, [run(1, 50, { firm: 0 })], [run(1, 60, { firm: 0 })]],
  ['firmMoved', FIRM, [run(1, 50, { firm: 0 })], []],
  [
    'frozen',
    { ...FIRM, frozenUntil: 3 },
    [run(1, 50, { firm: 0 }), run(3)],
    [run(1, 50, { firm: 0 }), run(2.99)],
  ],
])('the rule %s (%#)', (rule, more, kept, broken) => {
  const problem = { ...PROBLEM, ...more };
  // Storage is no matter of the lines.
  for (const judge of rule === 'maxStock' ? [evaluate] : [evaluate, simulateLines]) {
    expect(judge(problem, { runs: kept }).brokenRules).toEqual([]);
    expect(judge(problem, { runs: broken }).brokenRules).toMatchObject([{ rule }]);
  }
});
