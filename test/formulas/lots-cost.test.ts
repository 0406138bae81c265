import { rewriteFormula } from '../../src/formulas/rewrite/rewrite';
import { address } from '../../src/sheets/address';
import { call } from '../support/functions';
import { recalculate } from '../support/libreoffice';
import { rawWorkbook } from '../support/raw-workbook';
import { describeWith } from '../support/tools';

test.each([
  ['=EPQ.LOTS(A1:A4,100,2)', /search/],
  ['=EPQ.LOTSCOST(EPQ.LOTS(A1:A4,100,2),A1:A4,100,2)', /search/],
  ['=EPQ.DISCOUNT(A1:A2,B1:B2,50,1200,20%)', /EPQ.DISCOUNT, which returns a table/],
  ['=EPQ.BACKORDER(6,100,15,1,2,2,,,"exact")', /EPQ.BACKORDER, which returns a table/],
  ...['INDEX(#,2,3)', 'SUM(#)', '@#'].map((around) => [
    `=${around.replace('#', 'EPQ.BACKORDER(6,100,15,1,2,2)')}`,
    /^It uses EPQ.BACKORDER, which returns a table and has no native formula\.$/,
  ]),
  ['=EPQ.LOTSCOST(B1#,A1:A4,100,2)', /plain ranges/],
  ['=EPQ.LOTSCOST(B1:E1,A1:A4,100,2)', /plain ranges/],
  ['=EPQ.LOTSCOST(C1:D2,A1:B2,100,2)', /plain ranges/],
  ['=EPQ.LOTSCOST(B1:B4,A1:A4,Setups,2)', /plain ranges/],
  ['=EPQ.LOTSCOST(B1:B4,A1:A4,C1:C3,2)', /plain ranges/],
  ['=EPQ.LOTSCOST(B1:B4,A1:A4,100,2,0,C1:C4)', /plain ranges/],
  ['=EPQ.LOTSCOST(B1:B401,A1:A401,100,2)', /over 400 periods/],
])('%s is frozen', (formula, reason) => {
  expect(rewriteFormula(formula)).toEqual({ kind: 'freeze', reason: expect.stringMatching(reason) });
});

const DEMANDS = [20, 30, 80, 10];
const LOTS = [50, 0, 90, 0];
const PLAIN = [LOTS, DEMANDS, 100, 2];
const FULL = [[60, 0, 110, 0], DEMANDS, [100, 90, 80, 70], [2, 1, 3, 4], 5, 0.1, 7, [1, 2, 3, 4]];
const SHORT = [
  PLAIN.with(0, [40, 0, 100, 0]),
  PLAIN.with(0, [50, 0, 89.999999, 0]),
  PLAIN.with(0, [0, 140, 0, 0]),
  [...PLAIN, 0, 0.01],
  [[0, 0, 90, 0], DEMANDS, 100, 2, 0, 0.1, 50],
  [[1e9, 0, 0, 0], [1e9, 0, 0.1, 0], 100, 2],
  [[0, 0, 1e9, 0], [1e-4, 0, 1e9 - 1, 0], 100, 2],
];
const CASES = [
  PLAIN,
  FULL,
  ...SHORT,
  [[0, 0, 90, 0], DEMANDS, 100, 2, 0, 0, 50],
  [[50, null, 10, null], [20, 30, null, 10], 100, 2],
  [[0.3, 0, 0, 0], [0.1, 0.2, 0, 0], 100, 2],
  FULL.with(0, call('LOTS', [DEMANDS], [FULL[2]], [FULL[3]], 5, 0.1, 7, [FULL[7]])[0]),
  ...FULL.flatMap((argument, at) =>
    [-1, 0, null, 'many', '3'].map((odd) =>
      FULL.with(at, Array.isArray(argument) ? argument.with(1, odd) : odd),
    ),
  ),
  ...[2, 3].flatMap((at) => [-1, 0, null].map((odd) => PLAIN.with(at, odd))),
];

describeWith('libreoffice')('the native cost of lots', () => {
  test('is the function’s, or an error where it gives one, along rows and down columns', () => {
    const across = CASES.flatMap((args) => args.map((argument) => [argument].flat()));
    const down = [0, 1, 2, 3].map((period) => across.map((row) => row[period] ?? null));
    let line = 0;
    const results = CASES.map((args) => {
      const spans = args.map((argument) => [++line, [argument].flat().length]);
      return [
        spans.map(([at, length]) => `Across!${address(at, 1, at, length)}`),
        spans.map(([at, length]) => `Down!${address(1, at, length, at)}`),
      ].map((ranges) => ({ formula: rewriteFormula(`=EPQ.LOTSCOST(${ranges})`).formula }));
    });
    const [{ rows }] = recalculate([{ file: rawWorkbook({ Results: results, Across: across, Down: down }) }]);
    const costs = CASES.map((args) => call('LOTSCOST', ...args.map((argument) => [[argument].flat()])));
    expect(costs[0]).toBe(280);
    for (const args of SHORT) expect(costs[CASES.indexOf(args)].message).toMatch(/run short/);
    const wrong = CASES.map((args, index) => ({ args, cost: costs[index], found: rows[index] })).filter(
      ({ cost, found }) =>
        !found.every((each) => (cost.code ? each.error : Math.abs(each - cost) <= 1e-9 * cost)),
    );
    expect(wrong.map((each) => JSON.stringify(each))).toEqual([]);
  });

  test('accepts the cheapest lots for the most periods, kept to 15 digits', () => {
    const demands = Array.from({ length: 400 }, (_, period) => [((period * 37) % 101) / 7]);
    const costs = [900, 0.1, 3, 0.03, 40];
    const lots = call('LOTS', demands, ...costs).map(([lot]) => [Number(lot.toPrecision(15))]);
    const { formula } = rewriteFormula(`=EPQ.LOTSCOST(Plan!B1:B400,Plan!A1:A400,${costs})`);
    const Plan = demands.map((row, period) => [...row, ...lots[period]]);
    const [{ rows }] = recalculate([{ file: rawWorkbook({ Results: [[{ formula }]], Plan }) }]);
    expect(rows).toBeNear([[call('LOTSCOST', lots, demands, ...costs)]], 1e-9);
  });
});
