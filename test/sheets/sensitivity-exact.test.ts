import fc from 'fast-check';
import { writeXlsx } from '../../src/files/xlsx/write';
import { bestCycle } from '../../src/model/cycle';
import { attempt } from '../../src/model/errors';
import { asGiven } from '../../src/model/given';
import { PAPER_EXAMPLE } from '../../src/model/inputs';
import { DEFAULT_CHANGES } from '../../src/model/sensitivity';
import { sensitivitySheet } from '../../src/sheets/sensitivity/sheet';
import { CASES, exactItems } from '../support/items';
import { recalculate } from '../support/libreoffice';
import { chartData, expectSafeBatch, expectToAgree, retype, typeRanges } from '../support/sensitivity-sheet';
import { describeWith } from '../support/tools';
import { readWorkbook, validateXlsx } from '../support/workbook-file';

const fileFor = (item, changes = DEFAULT_CHANGES) =>
  writeXlsx(sensitivitySheet({ given: asGiven(item), changes, period: 'day' }));
const EXACT = { ...PAPER_EXAMPLE, model: 'exact' };
const DISPLAYED = { ...EXACT, stockEffect: 0.1, margin: 5 };
const file = fileFor(DISPLAYED);
const stored = readWorkbook(file);
const paperFile = fileFor(PAPER_EXAMPLE);

const RANGES = {
  setupCost: { low: 50, high: 150 },
  decayRate: { low: 0, high: 0.1 },
  stockEffect: { low: 0.02 },
  defects: { high: 0.2 },
  defectCost: { high: 30 },
};
const LINE_RANGES = { ...RANGES, defects: { high: 3 }, productionRate: { low: 12, high: 20 } };

const rowOf = (book, label) => book.rows.findIndex(([first]) => first === label) + 1;
const modelNote = (book) => book.rows.map(([first]) => first).find((first) => /^This sheet uses/.test(first));
const picks = (book, down, across, result) => ({
  [`B${rowOf(book, 'Down the side')}`]: down,
  [`B${rowOf(book, 'Across the top')}`]: across,
  [`B${rowOf(book, 'Result')}`]: result,
});
const twoWayGrid = (book) => book.range(`C${rowOf(book, 'Result') + 4}:I${rowOf(book, 'Result') + 10}`);

test('the file passes the Open XML validator', () => {
  expect(validateXlsx(file)).toEqual([]);
});

test('stock effect and margin join the charts only when they are in use', () => {
  const plain = readWorkbook(fileFor(EXACT));
  expect(chartData(stored, stored, 'What moves')[0].x).toEqual(
    expect.arrayContaining(['Stock effect', 'Margin']),
  );
  expect([stored, plain].map((book) => chartData(book, book, 'moves the best batch').length)).toEqual([9, 7]);
});

test('the formulas converge for slow and fast lines, from slight decay to near the edge', () => {
  for (const ratio of [1e-3, 1, 1e3, 1e6, 1e9]) {
    for (const share of [1e-18, 1e-12, 1e-9, 1e-6, 1e-3, 0.3, 0.9, 0.999]) {
      const setupCost = share * (1 + ratio) * Math.log1p(ratio);
      const item = {
        ...EXACT,
        setupCost,
        defects: 0,
        demandRate: 1,
        productionRate: 1 + ratio,
        holdingCost: 1,
        decayCost: 0,
        decayRate: 1,
      };
      const book = readWorkbook(fileFor(item, [0.1]));
      const { batch, cycleTime, totalCost } = bestCycle(item);
      expect({ ratio, share, figures: ['batch', 'cycle_time', 'total_cost'].map(book.named) }).toBeNear(
        { figures: [batch, cycleTime, totalCost] },
        1e-8,
      );
    }
  }
});

describeWith('libreoffice')('recalculated by LibreOffice after retyping', () => {
  test('the exact sheet agrees with the code to 1e-7', () => {
    const retyped = [
      ...[0, 1e-9, 0.3].map((decayRate) => ({ ...DISPLAYED, decayRate, stockEffect: 1e-12 })),
      { ...DISPLAYED, setupCost: 700, decayCost: 5, decayRate: 0.2 },
      { ...DISPLAYED, productionRate: 2e9 },
      ...fc.sample(
        exactItems.filter(({ margin }) => margin > 0),
        6,
      ),
    ];
    const plain = [0, 1e-9].map((decayRate) => ({ ...EXACT, decayRate }));
    const books = recalculate([
      ...retyped.map((item) => ({ file, edits: retype(item) })),
      ...plain.map((item) => ({ file: fileFor(EXACT), edits: retype(item) })),
      { file, edits: typeRanges(LINE_RANGES) },
    ]);
    expectSafeBatch(books.at(-1), DISPLAYED, LINE_RANGES);
    [...retyped, ...plain].forEach((item, index) => expectToAgree(books[index], item, DEFAULT_CHANGES, 1e-7));
  });

  test('without an optimum, or without convergence, it says so and shows no number', () => {
    const none = CASES.filter((entry) => !entry.expect)
      .slice(0, 2)
      .map(({ item }) => item);
    const edge = { ...EXACT, decayCost: 0, setupCost: ((2 * 14 * Math.log(7)) / 0.02 ** 2) * (1 - 1e-12) };
    const books = recalculate([...none, edge].map((item) => ({ file, edits: retype(item) })));
    expect(books.map((book) => book.value('A2'))).toEqual([
      'The line should never stop: stock earns more than it costs from a margin of 20.0 up.',
      'The line should never stop: stopping pays only at a setup cost below 1,059.',
      'Did not converge',
    ]);
    expect(books.map((book) => book.named('batch') ?? '')).toEqual(['', '', '']);
  });

  test('the paper’s sheet warns about a shortfall only when it matters', () => {
    const books = recalculate(
      [0.02, 0.0001, 0, 3].map((rate) => ({ file: paperFile, edits: { decay_rate: rate } })),
    );
    const [example, slight, none, severe] = books.map(modelNote);
    expect(example).toMatch(
      /runs out after 7\.18 days, 0\.457 days \(11\.0 hours round the clock\) early\. The exact model’s batch is 16\.8 units\./,
    );
    expect(severe).toMatch(/never stop/);
    expect(slight + none).not.toMatch(/runs out/);
  });

  test('the two-way table follows its picks', () => {
    const steps = [-0.5, -0.25, -0.1, 0, 0.1, 0.25, 0.5];
    const tight = { ...DISPLAYED, productionRate: 5.8, setupCost: 10 };
    const [book, same] = recalculate([
      {
        file,
        edits: { ...retype(tight), ...picks(stored, 'Production rate', 'Stock effect', 'Total cost') },
      },
      { file: paperFile, edits: picks(readWorkbook(paperFile), 'Defects', 'Defects', 'Batch') },
    ]);
    const expected = steps.map((down) =>
      steps.map(
        (across) =>
          attempt(() =>
            bestCycle({ ...tight, productionRate: 5.8 * (1 + down), stockEffect: 0.1 * (1 + across) }),
          ).totalCost ?? 'Line cannot keep up',
      ),
    );
    expect(expected[0][0]).toBe('Line cannot keep up');
    expect(twoWayGrid(book)).toBeNear(expected, 1e-7);
    expect(twoWayGrid(same).flat()).toEqual(Array(49).fill('Pick two inputs'));
  });
});

describeWith('libreoffice')('with instant delivery', () => {
  test('the sheet agrees with the code under both models', () => {
    const items = [PAPER_EXAMPLE, DISPLAYED].map((item) => ({
      ...item,
      productionRate: Infinity,
      defects: 0.04,
    }));
    const ranges = [{ defects: RANGES.defects, setupCost: RANGES.setupCost }, RANGES];
    recalculate(
      items.map((item, index) => ({ file: fileFor(item), edits: typeRanges(ranges[index], item) })),
    ).forEach((book, index) => {
      expectSafeBatch(book, items[index], ranges[index]);
      expectToAgree(book, items[index], DEFAULT_CHANGES, 1e-8);
      expect(book.value('A2')).toMatch(/^Order [\d.]+ units every [\d.]+ days\. It costs/);
    });
  });
});
