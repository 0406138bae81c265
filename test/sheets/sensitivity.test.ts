import { tokenize } from '@borgar/fx';
import fc from 'fast-check';
import { writeXlsx } from '../../src/files/xlsx/write';
import { bestCycle, stockAt } from '../../src/model/cycle';
import { asGiven } from '../../src/model/given';
import { PAPER_EXAMPLE } from '../../src/model/inputs';
import { DEFAULT_CHANGES } from '../../src/model/sensitivity';
import { sensitivitySheet } from '../../src/sheets/sensitivity/sheet';
import { formulaAt, isFormula } from '../../src/sheets/spec';
import { yoghurt } from '../support/given-items';
import { paperItems } from '../support/items';
import { recalculate } from '../support/libreoffice';
import {
  chartData,
  expectSafeBatch,
  expectToAgree,
  rangeNote,
  retype,
  tableUnder,
  typeRanges,
} from '../support/sensitivity-sheet';
import { describeWith } from '../support/tools';
import { readWorkbook, validateXlsx } from '../support/workbook-file';

const sheetFor = (item, rest = {}) =>
  sensitivitySheet({ given: asGiven(item), changes: DEFAULT_CHANGES, period: 'day', ...rest });
const file = writeXlsx(sheetFor(PAPER_EXAMPLE));
const stored = readWorkbook(file);
const GAP = { error: '#N/A' };

test('the file passes the Open XML validator', () => {
  expect(validateXlsx(file)).toEqual([]);
});

test('the stored values agree with the model, and none is an error', () => {
  expectToAgree(stored, PAPER_EXAMPLE);
  expect(stored.named('safe_batch')).toBe(stored.named('batch'));
  expect(stored.rows.flat().filter((value) => value?.error)).toEqual([]);
});

test('only functions that Excel 2016 has are used', () => {
  const allowed =
    'ABS AND EXP FIXED IF IFERROR INDEX INT ISFORMULA ISNUMBER LARGE LN LOG10 MATCH MAX MIN N NA NOT OR ROUND ROUNDUP SMALL SQRT'.split(
      ' ',
    );
  const formulas = ['paper', 'exact']
    .flatMap((model) => [
      sheetFor({ ...PAPER_EXAMPLE, model }),
      sensitivitySheet(yoghurt({ model, limits: { shelfLife: 11 }, reserve: 50 }, { currentBatch: 3000 })),
    ])
    .flatMap(({ cells }) => cells.flat())
    .filter(isFormula);
  const used = formulas
    .flatMap((formula) => tokenize(formulaAt(formula, 1)))
    .filter(({ type }) => type === 'func');
  expect(allowed).toEqual(expect.arrayContaining([...new Set(used.map(({ value }) => value))]));
});

test('every input is named and validated, and there are four titled charts', () => {
  const { names, validations, charts } = sheetFor(PAPER_EXAMPLE);
  const validated = names.filter(({ range }) => validations.some((validation) => validation.range === range));
  expect(validated.map(({ name }) => name)).toEqual([
    'setup_cost',
    'production_rate',
    'defects',
    'demand_rate',
    'holding_cost',
    'decay_cost',
    'decay_rate',
    'defect_cost',
    'days_per_year',
    'hours_per_day',
  ]);
  expect(charts.filter(({ title, xAxis, yAxis }) => title && xAxis.title && yAxis.title)).toHaveLength(4);
});

test.each([[[0.1]], [[-0.2, 0, 0.3]], [Array.from({ length: 18 }, (_, index) => (index - 9) / 10)]])(
  'the steps %j fit the layout',
  (changes) => {
    expectToAgree(readWorkbook(writeXlsx(sheetFor(PAPER_EXAMPLE, { changes }))), PAPER_EXAMPLE, changes);
  },
);

describeWith('libreoffice')('recalculated by LibreOffice after retyping', () => {
  const random = fc.sample(paperItems, 8);
  const tight = { ...PAPER_EXAMPLE, productionRate: 3.6 };
  const plain = { ...PAPER_EXAMPLE, defects: 0, decayCost: 0, decayRate: 0 };
  const perishable = { ...PAPER_EXAMPLE, holdingCost: 0.1, decayCost: 50 };
  const stepCell = `B${stored.rows.findIndex(([label]) => label === 'Steps to try on each input') + 1}`;
  const ranges = {
    setupCost: { low: 80, high: 120 },
    demandRate: { low: 1, high: 4 },
    defects: { low: 0 },
    defectCost: { high: 3 },
  };
  const edits = {
    ranged: typeRanges(ranges),
    outside: { demand_rate_low: 3, demand_rate_high: 4 },
    backwards: { demand_rate_low: 3 },
    wordy: { setup_cost_high: 'lots' },
    corner: { demand_rate_high: 9, production_rate_low: 10 },
    tight: retype(tight),
    plain: { defects: null, decay_cost: null, decay_rate: 0 },
    perishable: retype(perishable),
    step: { [stepCell]: 2 },
    text: { demand_rate: 'lots' },
    blank: { holding_cost: null },
    negative: { decay_rate: -1 },
    slow: { production_rate: 3 },
    ...Object.fromEntries(random.map((item, index) => [index, retype(item)])),
  };
  let books;
  beforeAll(() => {
    const results = recalculate(Object.values(edits).map((edit) => ({ file, edits: edit })));
    books = Object.fromEntries(Object.keys(edits).map((name, index) => [name, results[index]]));
  });
  const tornado = (name) => chartData(stored, books[name], 'What moves the total cost');

  test('every table agrees with the model', () => {
    random.forEach((item, index) => expectToAgree(books[index], item));
    expectToAgree(books.tight, tight);
    expectToAgree(books.plain, plain);
    expectToAgree(books.step, PAPER_EXAMPLE, [2, ...DEFAULT_CHANGES.slice(1)]);
  });

  test('ranges that are typed in give the safe batch and the tornado', () => {
    expectSafeBatch(books.ranged, PAPER_EXAMPLE, ranges);
    expectToAgree(books.ranged, PAPER_EXAMPLE);
    expect(rangeNote(books.ranged)).toMatch(
      /^Demand rate is most worth measuring.* 11\.1 and 25\.4 units\.$/,
    );
    const [low, high] = tornado('ranged');
    expect(low.x.slice(0, 5)).toEqual([
      'Demand rate, 1 to 4',
      'Holding cost, -50% to +50%',
      'Setup cost, 80 to 120',
      'Production rate, -50% to +50%',
      'Defect cost, 0 to 3',
    ]);
    const byHolding = (holdingCost) => bestCycle({ ...PAPER_EXAMPLE, holdingCost }).totalCost;
    expect([low.y[1], high.y[1]]).toBeNear([byHolding(1) - byHolding(2), byHolding(3) - byHolding(2)]);
    const cost = (demandRate) => bestCycle({ ...PAPER_EXAMPLE, demandRate }).totalCost;
    expect([low.y[0], high.y[0]]).toBeNear([cost(1) - cost(2), cost(4) - cost(2)]);
  });

  test.each([
    ['backwards', /Demand rate runs backwards, from 3 to 2/],
    ['outside', /^Demand rate is 2, outside its own range of 3 to 4, so there is no safe batch/],
    ['wordy', /high of Setup cost must be numbers above 0/],
    ['corner', /Production rate 10, Demand rate 9: Line cannot keep up/],
  ])('a %s range is named, and leaves the best batch but no safe one', (name, message) => {
    expect(rangeNote(books[name])).toMatch(message);
    expect([books[name].named('safe_batch') ?? '', books[name].named('batch')]).toBeNear([
      '',
      stored.named('batch'),
    ]);
  });

  test('the tornado is sorted afresh, and lists tied inputs once each', () => {
    expect(tornado('plain')[0].x.slice(2)).toEqual([
      'Demand rate',
      'Production rate',
      'Defects',
      'Decay cost',
      'Decay rate',
      'Defect cost',
    ]);
    const [low, high] = tornado('perishable');
    expect(low.x).toEqual([
      'Setup cost',
      'Decay cost',
      'Decay rate',
      'Demand rate',
      'Production rate',
      'Holding cost',
      'Defects',
      'Defect cost',
    ]);
    const cost = (factor) => bestCycle({ ...perishable, setupCost: 100 * factor }).totalCost;
    expect([low.y[0], high.y[0]]).toBeNear([cost(0.5) - cost(1), cost(1.5) - cost(1)]);
  });

  test('a step at which the line cannot keep up is flagged on top and leaves a gap', () => {
    const [low, high] = tornado('tight');
    expect(low.x.slice(0, 2).sort()).toEqual([
      'Demand rate ⚠ Line cannot keep up at +50%',
      'Production rate ⚠ Line cannot keep up at -25%',
    ]);
    expect(low.y[low.x.findIndex((label) => label.startsWith('Production'))]).toEqual(GAP);
    expect(high.y[high.x.findIndex((label) => label.startsWith('Demand'))]).toEqual(GAP);

    const production = chartData(stored, books.tight, 'moves the best batch')[1];
    expect(production.x).toEqual([-0.5, -0.25, -0.1, 0, 0.1, 0.25, 0.5]);
    const change = bestCycle({ ...tight, productionRate: 3.6 * 0.9 }).batch / bestCycle(tight).batch - 1;
    expect(production.y.slice(0, 4)).toBeNear([GAP, GAP, change, 0]);
  });

  test('the cost and stock charts follow', () => {
    const best = bestCycle(perishable);
    expect(chartData(stored, books.perishable, 'Cost against batch').at(-1)).toBeNear({
      x: [best.batch],
      y: [best.totalCost],
    });
    const [{ x, y }] = chartData(stored, books.perishable, 'Stock over two cycles');
    expect(x.at(-1)).toBeNear(2 * best.cycleTime);
    expect(Math.max(...y)).toBeNear(best.peakStock);
    x.forEach((time, index) => expect(y[index]).toBeCloseTo(stockAt(perishable, best, time), 8));
  });

  test.each([
    ['text', /^Demand rate must be a number above 0/],
    ['blank', /^Holding cost must be a number above 0/],
    ['negative', /^Decay rate must be a number, 0 or more/],
    ['slow', /cannot keep up: the production rate must be above 3/],
  ])('a %s input is named, and no plan is shown', (name, message) => {
    const book = books[name];
    expect(book.value('A2')).toMatch(message);
    expect([book.named('batch') ?? '', tableUnder(book, 'Against the best', 1)[0]['Total cost']]).toEqual([
      '',
      '',
    ]);
    const report = book.rows.slice(
      0,
      book.rows.findIndex(([label]) => label === 'Workings'),
    );
    expect(report.flat().filter((value) => value?.error)).toEqual([]);
  });
});
