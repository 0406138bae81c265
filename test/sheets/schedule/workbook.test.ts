import { writeXlsx } from '../../../src/files/xlsx/write';
import { DemandCurve } from '../../../src/schedule/demand';
import { evaluate } from '../../../src/schedule/evaluate';
import { checkWorkbookSize, scheduleWorkbook } from '../../../src/sheets/schedule/workbook';
import { jam, LINE, planFor, problemFor, WEEKS } from '../../planning/plants';
import { readWorkbook, validateXlsx } from '../../support/workbook-file';
import { errorsIn, expected, listedIn, shown, troublesIn, weeksOf } from './judge';
import { bare, everything } from './plants';

const bookOf = (plan) => readWorkbook(writeXlsx(scheduleWorkbook(plan)));
const TWO = `Item,Line,${LINE},Demand per day,On hand\nJam,A,2000,30,100,5,500,1500\nHoney,A,1500,90,100,5,400,900`;
const planOf = (files, options) => planFor(files, options).plan;

test.each([
  ['neither dates nor costs', () => bare()],
  ['a line that stays set up', () => planOf({ items: jam(',Demand per day', ',900') }, { staysSetUp: true })],
  ['a line that is set up now', () => planOf({ items: TWO }, { setUpFor: ['Honey'] })],
  ['runs that end within their day', () => planOf({ items: TWO }, { runsWithin: 'day', days: 8 })],
  ['a single day, and no run', () => planOf({ items: TWO }, { days: 1 })],
  ['a start in the middle of a week', () => planOf({ items: TWO }, { start: '2027-01-07', days: 25 })],
  [
    'a run under way',
    () => planOf({ items: TWO, firm: 'Line,Item,Starts at,Batch\nA,Jam,2027-01-01 12:00,3000' }),
  ],
  [
    'lines with different hours',
    () =>
      planOf({
        items: TWO,
        routes: 'Item,Line,Production per day\nJam,B,1200',
        lines: 'Line,Hours per day\nA,8\nB,16',
      }),
  ],
])('the workbook agrees with the plan for %s', (_, planned) => {
  const plan = planned();
  const book = bookOf(plan);
  expect(errorsIn(book)).toEqual([]);
  expect(shown(plan, book)).toBeNear(expected(plan), 1e-5);
  expect(book.value('A2')).toBe('No item runs short. Every run keeps its limits.');
});

test('the file is valid, and Runs has what a later schedule reads back', () => {
  const plan = everything('exact');
  const spec = scheduleWorkbook(plan);
  const file = writeXlsx(spec);
  const book = readWorkbook(file);
  expect(validateXlsx(file)).toEqual([]);
  expect(spec.sheets.filter(({ isHidden }) => !isHidden).map(({ name }) => name)).toEqual([
    'Summary',
    'Runs',
    'Weeks',
    'Shop floor',
  ]);
  expect(book.sheet('Runs').value('A1')).toBe('Schedule: 30 working days from Mon 4 Jan 2027');
  expect(listedIn(book).map(({ Why }) => Why)).toEqual(plan.reasons);
  expect(listedIn(book).filter(({ Firm }) => Firm)).toMatchObject([
    { Line: 'South', Item: 'Tea', Batch: 1500, Firm: 'Yes', 'Not before': expect.closeTo(46_398 + 1 / 3, 3) },
  ]);
});

test('without costs, no sheet speaks of money', () => {
  const book = bookOf(bare());
  const cells = book.sheetNames.flatMap((name) => book.sheet(name).rows.flat());
  expect(cells.filter((cell) => /cost/i.test(cell))).toEqual([expect.stringMatching(/^There are no costs/)]);
});

test('shortages come before late orders, and the last of the orders due together is the first to wait', () => {
  const orders = 'Order,Item,Due date,Quantity\nSO-1,Jam,2027-01-06,1400\nSO-2,Jam,2027-01-06,400';
  const plan = planOf({ items: jam(), orders });
  const book = bookOf({ ...plan, evaluation: evaluate(plan.problem, { runs: [] }) });
  expect(troublesIn(book)).toBeNear([
    ['Jam', 'Runs out', 'Wed 6 Jan 2027', 300],
    ['Jam', 'Order SO-2 is late', 'Wed 6 Jan 2027', 300],
  ]);
});

test('days of cover follow the demand to come', () => {
  const plan = planOf({ items: jam(), forecast: `${WEEKS}\nJam,500,250,1500,1500` }, { days: 25 });
  const book = bookOf({ ...plan, evaluation: evaluate(plan.problem, { runs: [] }) });
  expect(weeksOf(book, 'Jam')['Days of cover'].slice(1, 4)).toBeNear([7.5, 2.5, 0], 1e-4);
});

test('under the exact model, what expires is what demand and decay leave of the oldest lot', () => {
  const items = `Item,${LINE},Demand per day,Decay rate per day\nJam,2000,30,100,5,150,0.02`;
  const stock = 'Item,On hand,Expiry date\nJam,900,2027-01-06\nJam,500,2027-03-01';
  const plan = planOf({ items, stock }, { model: 'exact', days: 5 });
  const { drain } = plan.problem.items[0];
  const left = (900 + 150 / drain) * Math.exp(-3 * drain) - 150 / drain;
  expect(weeksOf(bookOf(plan), 'Jam').Expired.slice(1)).toBeNear([0, 0, 0, left, 0]);
});

test('items of one name on two lines keep their name and their own stock', () => {
  const plan = planOf({ items: TWO.replace('Honey,A', 'Jam,B') });
  const book = bookOf(plan);
  expect(new Set(listedIn(book).map(({ Line, Item }) => `${Item} on ${Line}`))).toEqual(
    new Set(['Jam on A', 'Jam on B']),
  );
  expect(shown(plan, book).runs).toBeNear(expected(plan).runs, 1e-5);
});

test('too large a workbook is refused, but not the largest of steady demand', () => {
  const small = problemFor({ items: TWO });
  const sized = (count, horizon, demand = DemandCurve.steady(1, horizon)) => ({
    ...small,
    problem: { ...small.problem, horizon, items: Array(count).fill({ ...small.problem.items[0], demand }) },
  });
  const orders = Array.from({ length: 600 }, (_, due) => ({ due: due / 10, quantity: 1 }));
  expect(() => checkWorkbookSize(sized(15_000, 13))).not.toThrow();
  expect(() => checkWorkbookSize(sized(100, 2000))).not.toThrow();
  expect(() => checkWorkbookSize(sized(100, 2001))).toThrow(/200,000 .*Schedule fewer days/);
  expect(() => checkWorkbookSize(sized(100, 60, new DemandCurve([], orders)))).toThrow(
    /at most 50,000 orders/,
  );
});

test('a safety stock can be typed in where no item had one', () => {
  const spec = scheduleWorkbook(planOf({ items: jam(',Demand per day', ',100') }));
  const { cells } = spec.sheets.find(({ name }) => name === 'Weeks');
  const row = cells.find((each) => each?.[0] === 'Safety stock');
  expect(row[1]).toBe(0);
  row[1] = 5000;
  expect(readWorkbook(writeXlsx(spec)).value('A2')).toMatch(/Jam dips under its safety stock/);
});
