import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bestCycle, cycleAtBatch, cycleAtPeak } from '../../src/model/cycle';
import { PAPER_EXAMPLE } from '../../src/model/inputs';
import cases from '../fixtures/cases.json';
import paper from '../fixtures/paper-tables.json';

const page = readFileSync(join(__dirname, '../../docs/model.md'), 'utf8');
const row = (...values) => `| ${values.map((value) => value.toFixed(2)).join(' | ')}`;
const COLUMNS = ['runTime', 'cycleTime', 'peakStock', 'totalCost'];
const table2 = paper.table2.map(({ parameter, changePercent, printed }) => {
  const item = { ...PAPER_EXAMPLE, [parameter]: PAPER_EXAMPLE[parameter] * (1 + changePercent / 100) };
  return { item, printed, computed: bestCycle(item) };
});

test.each([PAPER_EXAMPLE, { ...PAPER_EXAMPLE, decayCost: 5, decayRate: 0.1 }])(
  'the two models compare as stated at μ = $decayRate',
  (item) => {
    const exactItem = { ...item, model: 'exact' };
    const [plan, exact] = [bestCycle(item), bestCycle(exactItem)];
    const real = cycleAtBatch(exactItem, plan.batch);
    expect(page).toContain(
      `${row(plan.batch, exact.batch, plan.cycleTime, real.cycleTime, 100 * (real.totalCost / exact.totalCost - 1))}% |`,
    );
  },
);

test('the optimum and Table 1 are as stated', () => {
  const agreeing = paper.table1.filter(
    ({ q, printedTotalCost }) =>
      Math.abs(cycleAtPeak(PAPER_EXAMPLE, q).totalCost - printedTotalCost) <= 0.005,
  );
  expect(page).toContain(
    `= ${paper.printedOptimum.peakStock.toFixed(2)} where the equation gives ${bestCycle(PAPER_EXAMPLE).peakStock.toFixed(4)}`,
  );
  expect(page).toContain(`all ${agreeing.length} costs agree`);
  expect(page).toContain(`${cases.length} reference cases`);
});

test('Table 2 differs as stated', () => {
  const gaps = table2.flatMap(({ printed, computed }) =>
    COLUMNS.map((key) => Math.abs(printed[key] - computed[key])),
  );
  expect(page).toContain(
    `has ${gaps.length} values, of which ${gaps.filter((gap) => gap <= 0.01).length} are within 0.01`,
  );
  expect(page).toContain(`Printed ${row(...COLUMNS.map((key) => table2[0].printed[key]))}`);
  expect(page).toContain(`From the equations ${row(...COLUMNS.map((key) => table2[0].computed[key]))}`);
  const fitting = table2.filter(
    ({ item, printed }) => Math.abs(cycleAtPeak(item, 13.1).runTime - printed.runTime) <= 0.01,
  );
  expect(page).toContain(`In all ${fitting.length} rows`);
});
