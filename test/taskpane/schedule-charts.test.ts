import { evaluate } from '../../src/schedule/evaluate';
import { firstChoice, runAfterKey, viewOf, withRun } from '../../src/taskpane/charts/choice';
import { belowZero, within } from '../../src/taskpane/charts/points';
import { schedulePicture } from '../../src/taskpane/planner/schedule-picture';
import { LINE, planFor } from '../planning/plants';

const { plan } = planFor({
  items: `Item,Line,${LINE},Demand per day,On hand\nJam,A,2000,60,100,5,100,1500\nTea,B,2000,60,100,5,100,250`,
  downtime: 'Line,From,To\nA,2027-01-14,2027-01-14',
});
const run = (line, start) => ({ line, item: line, start, setupTime: 0.125, runTime: 0.5, batch: 1000 });
const evaluation = evaluate(plan.problem, { runs: [run(0, 1), run(0, 12), run(1, 4.5), run(1, 11)] });
const picture = schedulePicture({ ...plan, evaluation, reasons: ['a', 'b', 'c', 'd'] });

test('the picture is plain data, with dates, downtime, reasons and stock', () => {
  expect(structuredClone(picture)).toEqual(picture);
  expect(picture.days.filter(({ startsWeek }) => startsWeek).map(({ name }) => name)).toEqual([
    '4 Jan',
    '11 Jan',
    '18 Jan',
    '25 Jan',
  ]);
  expect(picture.lines[0].stops).toEqual([{ from: 8, until: 9 }]);
  expect(picture.runs[0]).toMatchObject({ when: 'Tue 5 Jan 08:00 to 13:00', reason: 'a' });
  expect(picture.runs[2]).toMatchObject({ when: 'Fri 8 Jan 12:00 to Mon 11 Jan 09:00', reason: 'c' });
  const { stock, shortages } = picture.items[1];
  expect([stock.ys[0], stock.ys.at(-1), shortages[0].outFrom]).toBeNear([250, 250, 2.5], 1e-4);
});

test('the charts open on the run that ends a shortage, and keys and the view follow the runs', () => {
  const first = firstChoice(picture);
  expect(first).toMatchObject({ item: 1, run: 2 });
  const keys = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End', 'Tab'];
  expect(keys.map((key) => runAfterKey(picture.runs, 2, key))).toEqual([2, 3, 0, 2, 2, 3, undefined]);
  expect(viewOf(picture, withRun(picture, { ...first, length: 5 }, 1))).toEqual({ from: 10, until: 15 });
});

test('a curve is cut at the edges of the view and where it crosses 0, and keeps its steps', () => {
  const part = within({ xs: [0, 4, 4, 8], ys: [20, -20, 40, 0] }, 1, 6);
  expect(part).toEqual({ xs: [1, 4, 4, 6], ys: [10, -20, 40, 20] });
  expect(belowZero(part)).toEqual({ xs: [1, 2, 4, 4, 4, 6], ys: [0, 0, -20, 0, 0, 0] });
});
