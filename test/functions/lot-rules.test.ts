import { asRanges } from '../../src/functions/cells';
import { TABLE_FUNCTIONS } from '../../src/functions/table-functions';
import { EpqError } from '../../src/model/errors';
import { SIGNATURES } from '../../src/signatures/signatures';
import reference from '../fixtures/lot-rules.json';

/** A flat list stands for a row. */
function call(name, ...args) {
  const ranges = args.map((each) =>
    !Array.isArray(each) ? [[each]] : Array.isArray(each[0]) ? each : [each],
  );
  return TABLE_FUNCTIONS[name](asRanges(ranges, SIGNATURES[name].parameters.length), { aborted: false });
}
const column = (list) => list.map((cell) => [cell]);
const ITEM = [100, 15, 1, 2, 2, 0.01, 0.02];

test.each(reference.lots)('the lots of reference case %# cost the least', ({ args, cost }) => {
  expect(call('LOTSCOST', call('LOTS', ...args), ...args)).toBeNear([[cost]]);
});

test.each(reference.discount)('the best order of reference case %# is marked', ({ args, batch, cost }) => {
  const best = call('DISCOUNT', ...args).filter((row) => row[4].startsWith('Best'));
  // The reference comes from a general minimiser, which finds the cost more closely than the batch.
  expect(best.map((row) => row[2])).toBeNear([batch], 1e-6);
  expect(best.map((row) => row[3])).toBeNear([cost]);
});

test.each(reference.backorder)('backorders match reference case %#', ({ args, expect: cycle }) => {
  expect(call('BACKORDER', ...args)).toBeNear([Object.keys(cycle), Object.values(cycle)], 1e-6);
});

test('lots come in the shape of the demands, and an empty demand is 0', () => {
  expect(call('LOTS', [20, null, '', 80], 100, 2)).toEqual([[20, 0, 0, 80]]);
  expect(call('LOTS', column([20, 30, 80, 10]), [100, 100, 100, 100], 2)).toEqual(column([50, 0, 90, 0]));
  expect(call('LOTS', 20, 100, 2)).toEqual([[20]]);
});

test('rounding noise in the stock on hand buys no setup', () => {
  expect(call('LOTS', [0.1, 0.2], 100, 2, 0, 0, 0.3)).toEqual([[0, 0]]);
});

test('stock that decays at once is made in each period', () => {
  expect(call('LOTS', [5, 0, 0, 7], 100, 0, 0, 800)).toEqual([[5, 0, 0, 7]]);
});

test.each([0, null])('a price list may end in empty cells that arrive as %p', (empty) => {
  expect(call('DISCOUNT', [empty, 100, 500, empty], [11, 10, 9.5, empty], 50, 1200, 0.2, empty)).toBeNear([
    ['From', 'Price', 'Batch', 'Total cost', 'Note'],
    [0, 11, '', '', 'No batch: it is cheaper to order enough for the next price.'],
    [100, 10, Math.sqrt(60_000), 12_000 + Math.sqrt(240_000), ''],
    [500, 9.5, 500, 11_995, 'Best. The least order at this price.'],
  ]);
});

describe('a cost that is missing', () => {
  const [DEMANDS, LOTS] = [
    [20, 30, 80, 10],
    [50, 0, 90, 0],
  ];

  test.each([0, null, ''])('gives no lots when it arrives as %p', (empty) => {
    for (const cost of [empty, Array(4).fill(empty)]) {
      expect(() => call('LOTS', DEMANDS, cost, 2)).toThrow(/^Setup cost .*empty\. Enter a number/);
      expect(() => call('LOTS', DEMANDS, 100, cost)).toThrow(/^Holding cost .*empty\. Enter a number/);
    }
  });

  test.each([null, ''])(
    'is refused in any period, and in the cost of a plan, when it arrives as %p',
    (empty) => {
      expect(() => call('LOTS', DEMANDS, [100, empty, 100, 100], 2)).toThrow(
        /^Setup cost in period 2 is empty/,
      );
      expect(() => call('LOTS', DEMANDS, 100, empty, 0, 0.1)).toThrow(/^Holding cost is empty/);
      expect(() => call('LOTSCOST', LOTS, DEMANDS, empty, 2)).toThrow(/^Setup cost is empty/);
      expect(() => call('LOTSCOST', LOTS, DEMANDS, 100, [2, 2, empty, 2])).toThrow(
        /^Holding cost in period 3 is empty/,
      );
    },
  );

  test('is not a 0 in some periods, in quotes, or in the cost of a plan', () => {
    expect(call('LOTS', DEMANDS, [100, 0, 100, 100], 2)).toEqual([[20, 30, 90, 0]]);
    expect(call('LOTS', DEMANDS, '0', 2)).toEqual([DEMANDS]);
    expect(call('LOTS', DEMANDS, 100, '0')).toEqual([[140, 0, 0, 0]]);
    expect(call('LOTSCOST', LOTS, DEMANDS, 0, 2)).toEqual([[80]]);
    expect(call('LOTSCOST', LOTS, DEMANDS, 100, 0)).toEqual([[200]]);
  });
});

test('a holding rate typed as 22 is shown as it was read', () => {
  expect(call('DISCOUNT', 0, 10, 50, 1200, 22)[1][4]).toMatch(/^Best\..*2200%/);
});

test('instant delivery gives the textbook EOQ with backorders', () => {
  expect(call('BACKORDER', 6, 100, ' Instant', 0.2, 3, 2)[1]).toBeNear([25, 15, 5, 20 / 3, 30]);
});

test.each([
  ['LOTS', [[5, -1], 9, 1], /^Demand in period 2 is -1\. Enter 0 or more/],
  ['LOTS', [['Jan', 5], 9, 1], /^Demand in period 1 is "Jan"\. Enter a number/],
  ['LOTS', [Array(2).fill([1, 2]), 9, 1], /^demands has 2 rows and 2 columns\. Select one row/],
  ['LOTS', [[1, 2, 3], [9, 9], 1], /^Setup cost is given for 2 of the periods, but demand for 3/],
  ['LOTS', [[1, 2], 9, 1, 0, [0.1, 0.2]], /^decay_rate is a range.*one value/],
  ['LOTS', [[1, 2], 9, 1, 0, 0, -4], /^On hand is -4/],
  ['LOTS', [Array(10_001).fill(1), 9, 1], /10001 periods.*limit is 10000/],
  ['LOTS', [[1e308, 1e308], 9, 1, 0, 0, 0, 5], /too large or too small/],
  ['LOTSCOST', [[10, 0, 9], [5, 6, 1], 9, 1], /run short in period 2, by 1\. Make more/],
  ['LOTSCOST', [10, [5, 5], 9, 1], /^Lot is given for 1 of the periods.*with 0 where/],
  ['DISCOUNT', [[500], [10, 9], 50, 99, 0.2], /differ in number: 1 and 2/],
  ['DISCOUNT', [[500, 100], [10, 9], 50, 99, 0.2], /^Break 2 is 100.*smallest to largest/],
  ['DISCOUNT', [[500, 0], [9, 10], 50, 99, 0.2], /^Break 2 is 0 or empty.*is 500.*smallest to largest/],
  ['DISCOUNT', [[500, 100, 0, 0], [8, 9, 10, 0], 50, 99, 0.2], /^Break 2 is 100.*smallest to largest/],
  ['DISCOUNT', [[0, 100, null], [10, 9, 8], 50, 99, 0.2], /^Break 3 is 0 or empty/],
  ['DISCOUNT', [[0, 100, 500], [10, 9, ''], 50, 99, 0.2], /^Price 3 is 0 or empty/],
  ['DISCOUNT', [[0, 100, 500], [10, 9], 50, 99, 0.2], /3 and 2\. Give each break a price/],
  ['DISCOUNT', [0, Array(1001).fill(9), 50, 99, 0.2], /1001 prices.*limit is 1000/],
  ['DISCOUNT', [0, 9, '', 99, 0.2], /^Setup cost is 0 or empty/],
  ['DISCOUNT', [0, 9, 50, null, 0.2], /^Demand rate is 0 or empty/],
  ['LOTS', [[1, 2], 9, 0], /^Holding cost is 0 or empty.*write "0"/],
  ['BACKORDER', [6, ...ITEM.with(0, null)], /^Setup cost is 0 or empty/],
  ['DISCOUNT', [[0, 100], [9, 10], 50, 99, 0.2], /^Price 2 is 10, above the 9/],
  ['DISCOUNT', [0, 9, 50, 99, null], /^Holding rate is 0 or empty/],
  ['DISCOUNT', [0, 9, 50, 99, 0.2, 'some'], /^Kind is "some"\. Enter "all" or "incremental"/],
  ['BACKORDER', [0, ...ITEM], /^Backorder cost is 0 or empty/],
  ['BACKORDER', [[1, 2], ...ITEM], /^backorder_cost is a range/],
  ['BACKORDER', [6, ...ITEM.with(1, 3)], /cannot keep up/],
  ['BACKORDER', [6, 5000, 15, 1, 2, 2, 5, 0.3, 'exact'], /never stop.*below 2012\.22/],
])('%s names the input and the remedy, case %#', (name, args, message) => {
  const refused = () => call(name, ...args);
  expect(refused).toThrow(EpqError);
  expect(refused).toThrow(message);
  expect(refused).toThrow(/^.{1,255}$/);
});
