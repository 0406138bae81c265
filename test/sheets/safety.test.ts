import { writeXlsx } from '../../src/files/xlsx/write';
import { bestCycle } from '../../src/model/cycle';
import { asGiven } from '../../src/model/given';
import { PAPER_EXAMPLE } from '../../src/model/inputs';
import { planItems } from '../../src/planning/plan';
import { address } from '../../src/sheets/address';
import { planSheet } from '../../src/sheets/plan/sheet';
import { sensitivitySheet } from '../../src/sheets/sensitivity/sheet';
import { readItemTable } from '../../src/tables/item-table';
import cases from '../fixtures/safety-stock.json';
import { recalculate } from '../support/libreoffice';
import { gridOf, randomTable } from '../support/plan-tables';
import { randomSource } from '../support/random';
import { chartData, valueBeside } from '../support/sensitivity-sheet';
import { describeWith } from '../support/tools';
import { readWorkbook } from '../support/workbook-file';

const columnsOf = ({ rows }, count, headings) =>
  rows.slice(4, 4 + count).map((row) => headings.map((heading) => row[rows[3].indexOf(heading)] ?? ''));
const SHOWN = ['Batch', 'Total cost', 'Safety stock', 'Reorder point', 'Safety cost'];
const expected = (table, model) =>
  planItems(table, model).map(({ plan }) =>
    plan
      ? [plan.cycle.batch, plan.cycle.totalCost, plan.safetyStock, plan.reorderPoint ?? '', plan.safetyCost]
      : SHOWN.map(() => ''),
  );

function randomItems(count, model) {
  const { uniform, between } = randomSource(3);
  const sometimes = (value) => (uniform() < 0.5 ? value : 0);
  const [headings, ...rows] = randomTable(count, model);
  return readItemTable(
    gridOf([
      [
        ...headings,
        'Defect cost',
        'Demand SD',
        'Lead time',
        'Lead time SD',
        'Service level',
        'Fill rate',
        'Safety stock',
      ],
      ...rows.map((row) => {
        const lead = row[17] / row[5] || 1;
        const spread = [row[5] * Math.sqrt(lead) * between(0, 0.3), lead, sometimes(lead / 10)];
        return [
          ...row,
          sometimes(between(0, 9)),
          ...spread,
          sometimes(between(0.4, 0.999)),
          sometimes(between(0.9, 0.9999)),
          uniform() < 0.2 ? row[17] / 9 : 0,
        ];
      }),
    ]),
  );
}

test.each(['paper', 'exact'])(
  'the stored values match the code under the %s model, limits and all',
  (model) => {
    const table = randomItems(600, model);
    expect(expected(table, model).filter(([, , stock]) => stock > 0).length).toBeGreaterThan(150);
    expect(columnsOf(readWorkbook(writeXlsx(planSheet(table, model))), 600, SHOWN)).toBeNear(
      expected(table, model),
      1e-6,
    );
  },
);

test('a row whose safety inputs cannot be read has its batch on the sheet, and empty safety results', () => {
  const table = readItemTable(
    gridOf([
      ['Item', 'Setup cost', 'Holding cost', 'Production rate', 'Demand rate', 'Safety stock', 'Lead time'],
      ['Cap', 45, 1, 192_000, 48_000, 200, 0.01],
      ['Lid', 45, 1, 192_000, 48_000, 'TBD', 0.01],
      ['Jar', 45, 1, 192_000, 48_000, 200, 'soon'],
    ]),
  );
  expect(columnsOf(readWorkbook(writeXlsx(planSheet(table, 'paper'))), 3, SHOWN)).toBeNear([
    [2400, 1800, 200, 680, 200],
    [2400, 1800, '', '', ''],
    [2400, 1800, 200, '', 200],
  ]);
});

describeWith('libreoffice')('recalculated by LibreOffice', () => {
  test('the plan sheet gives the reference cases, and follows a retyped level and calendar', () => {
    const reference = gridOf([
      [
        'Item',
        'Setup cost',
        'Holding cost',
        'Production rate',
        'Demand rate',
        'Demand SD',
        'Lead time',
        'Lead time SD',
        'Service level',
        'Fill rate',
        'Min batch',
        'Max batch',
      ],
      ...cases.map(
        ({ demandRate, demandSd, leadTime, leadTimeSd, serviceLevel, measure, batch = 0 }, index) => [
          ...[`P${index}`, 10, 1, 'instant', demandRate, demandSd, leadTime, leadTimeSd],
          ...(measure === 'fill' ? [0, serviceLevel] : [serviceLevel, 0]),
          ...[batch, batch],
        ],
      ),
    ]);
    const timed = (level, daysPerYear) =>
      readItemTable(
        gridOf([
          [
            'Item',
            'Setup cost',
            'Holding cost per year',
            'Production per year',
            'Demand per year',
            'Demand SD per day',
            'Lead time (days)',
            'Fill rate',
            'Max stock',
          ],
          ['A', 45, 1, 2e5, 5e4, 90, 10, level, 1500],
        ]),
        { daysPerYear },
      );
    const file = writeXlsx(planSheet(timed(0.95, 250), 'paper'));
    const edits = {
      days_per_year: 200,
      [address(5, readWorkbook(file).rows[3].findIndex((heading) => /^Fill rate/.test(heading)) + 1)]: 0.995,
    };
    const random = randomItems(60, 'exact');
    const books = recalculate([
      { file: writeXlsx(planSheet(readItemTable(reference), 'paper')) },
      { file, edits },
      { file: writeXlsx(planSheet(random, 'exact')) },
    ]);
    expect(columnsOf(books[0], 40, SHOWN.slice(2, 4))).toBeNear(
      cases.map((each) => Object.values(each.expect)),
      1e-6,
    );
    expect(columnsOf(books[1], 1, SHOWN)).toBeNear(expected(timed(0.995, 200), 'paper'), 1e-6);
    expect(columnsOf(books[2], 60, SHOWN)).toBeNear(expected(random, 'exact'), 1e-6);
  });

  test.each(['paper', 'exact'])(
    'the sensitivity sheet prices defects under the %s model, or says that it does not',
    (model) => {
      const item = { ...PAPER_EXAMPLE, model, defectCost: 7 };
      const file = writeXlsx(sensitivitySheet({ given: asGiven(item), changes: [0.5, -0.5], period: 'day' }));
      const [priced, free] = recalculate([
        { file, edits: { defect_cost: 30 } },
        { file, edits: { defect_cost: 0 } },
      ]);
      const { totalCost, costs } = bestCycle({ ...item, defectCost: 30 });
      expect(['Total cost', 'Defective units'].map((label) => valueBeside(priced, label))).toBeNear(
        [totalCost, costs.defects],
        1e-7,
      );
      const [, { x, y }] = chartData(readWorkbook(file), priced, 'What moves the total cost most');
      expect(y[x.indexOf('Defect cost')]).toBeNear(
        bestCycle({ ...item, defectCost: 45 }).totalCost - totalCost,
        1e-6,
      );
      const says = ({ rows }) => rows.some((row) => /Defects cost nothing/.test(row?.[0]));
      expect([says(priced), says(free)]).toEqual([false, true]);
    },
  );
});
