import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTableFile } from '../../src/files/read/read-file';
import { writeXlsx } from '../../src/files/xlsx/write';
import { address, columnsIn } from '../../src/sheets/address';
import { planSheet } from '../../src/sheets/plan/sheet';
import { readItemTable } from '../../src/tables/item-table';
import { planItems } from '../../src/planning/plan';
import { lineLoads, resultTable } from '../../src/planning/results';
import { recalculate } from '../support/libreoffice';
import { EXAMPLE_FILE, expectSamePlan, gridOf, randomTable, resultsIn } from '../support/plan-tables';
import { chartData, valueBeside } from '../support/sensitivity-sheet';
import { describeWith } from '../support/tools';
import { readWorkbook, validateXlsx } from '../support/workbook-file';

const CALENDAR = { daysPerYear: 240, hoursPerDay: 8 };
const fileFor = (grid, model = 'paper', options = {}) =>
  writeXlsx(planSheet(readItemTable(grid, options), model));
const planned = (grid, model = 'paper', options = {}) => planItems(readItemTable(grid, options), model);
const cellOf = (book, heading, item) => address(5 + item, book.rows[3].indexOf(heading) + 1);

const AWKWARD = gridOf([
  ['Item', 'Line', 'Setup cost', 'Production rate', 'Demand rate', 'Holding cost', 'Current batch'],
  ['=1+1', '*', 45, 80_000, 48_000, 1, 9600],
  ['-A7', '>0', 45, 80_000, 48_000, 1, 9600],
  ['00123', '>0', 45, 80_000, 48_000, 1, 9600],
  ['bad', '*', 'tbd', 80_000, 48_000, 1, 100],
]);

let example;
beforeAll(async () => (example = (await readTableFile(readFileSync(EXAMPLE_FILE))).grid));

test('the file is valid, with frozen headings, filters and no error value', () => {
  const file = fileFor(example, 'exact', CALENDAR);
  const book = readWorkbook(file);
  expect(validateXlsx(file)).toEqual([]);
  expect(book.parts['xl/worksheets/sheet1.xml']).toMatch(/state="frozen".*<autoFilter ref="A4:[A-Z]+14"/s);
  expect(book.rows.flat().filter((value) => value?.error)).toEqual([]);
  expect(book.value(cellOf(book, 'Cycle time (working days)', 0))).toBeNear(
    240 * book.value(cellOf(book, 'Cycle time', 0)),
  );
});

test.each(['paper', 'exact'])('the stored values match the code on many items of the %s model', (model) => {
  const grid = gridOf(randomTable(1500, model, 7));
  expectSamePlan(resultsIn(readWorkbook(fileFor(grid, model)), 1500), resultTable(planned(grid, model)));
});

const BARE = [
  ['Item', 'Setup cost', 'Production rate', 'Demand rate', 'Holding cost'],
  ...['A', 'B', 'C', 'D', 'E', 'F'].map((name) => [name, 45, 800, 200, 0.01]),
];

test('results and then inputs are in view, and all the workings are folded away', () => {
  const { cells, groupedColumns } = planSheet(readItemTable(example, CALENDAR), 'exact');
  const headings = cells[3];
  const folded = groupedColumns.flatMap(columnsIn);
  const shown = headings.filter((_, index) => !folded.includes(index + 1));
  expect(shown.slice(0, 2)).toEqual(['Item', 'Batch']);
  expect(shown[shown.indexOf('Note') + 1]).toBe('Line');
  expect(shown).toContain('Current batch');
  expect(headings[shown.length]).toMatch(/ as used$/);
  expect(shown.filter((heading) => / as used$/.test(heading))).toEqual([]);
  expect([folded[0], folded.at(-1)]).toEqual([shown.length + 1, headings.length]);
  expect(cells[2][headings.length]).toMatch(/Workings are folded away/);
});

test('a table gets no workings for what it does not have', () => {
  const headings = readWorkbook(fileFor(gridOf(BARE))).rows[3];
  expect(headings.slice(headings.indexOf('Current batch') + 1)).toEqual([
    'δ as used',
    'Bad entry',
    'Net build rate n',
    'Carrying cost H',
    'Cannot be planned',
    'Best batch without limits',
    'Largest batch',
    'Lowest allowed',
    'Highest allowed',
    'Why there is no plan',
    'Wanted batch',
  ]);
});

/** Made and bought items, with every input that follows from others. */
const DERIVED = gridOf([
  [
    'Item',
    'Demand',
    'Output per day',
    'Cycle time (s)',
    'OEE %',
    'Setup (min)',
    'Standard price',
    'Price unit',
    'Storage cost per year',
    'Scrap %',
    'Decay % per month',
    'Shelf life (days)',
    'Remaining shelf life (days)',
    'Pack size',
    'Max stock',
    'Current batch',
  ],
  ['Made', '48000 per year', 1000, '', 80, 45, 500, 100, 0.4, 2, 3, 60, 50, '', '', 4000],
  ['Timed', '4000/month', '', 30, '', 90, 5, '', 0.2, '', '', '', '', 500, '', ''],
  ['Bought', '48000 per year', 'instant', '', '', 30, 5, 1, 0.4, 4, 20, '', '', '', '', 3000],
  ['Stored', '48000 per year', 'instant', '', 80, 30, 5, 1, 0.4, 4, 3, 90, '', 100, 700, ''],
  ['Stale', '48000 per year', 1000, '', 80, 45, 5, 1, 0.4, 2, 3, 50, 50, '', '', ''],
]);
const tableWide = (hourly) => ({
  ...CALENDAR,
  values: [
    ['Hourly rate', hourly],
    ['Interest rate (% per year)', '12'],
  ],
});

test.each([
  ['the example', () => example, CALENDAR],
  ['derived inputs', () => DERIVED, tableWide('60')],
  ['a table with few inputs', () => gridOf(BARE), {}],
  ['a table without periods', () => AWKWARD, {}],
])('the sheet for %s is read back as the same plan', async (_, gridFor, options) => {
  const { grid } = await readTableFile(fileFor(gridFor(), 'exact', options));
  const figures = (rows) => resultTable(rows).map((row) => row.slice(0, -1));
  expect(figures(planned(grid, 'exact'))).toBeNear(figures(planned(gridFor(), 'exact', options)));
});

test('a released plan sheet is read back', async () => {
  const { grid } = await readTableFile(readFileSync(join(__dirname, '../fixtures/plan-sheet-1.xlsx')));
  expect(resultTable(planned(grid))).toBeNear(resultTable(planned(example, 'paper', CALENDAR)));
});

describeWith('libreoffice')('recalculated by LibreOffice', () => {
  test('derived inputs and instant delivery are live, and all rows follow a table-wide cell', () => {
    const models = ['paper', 'exact'];
    const books = recalculate(
      models.map((model) => ({
        file: fileFor(DERIVED, model, tableWide('60')),
        edits: { all_hourly_rate: 200 },
      })),
    );
    models.forEach((model, index) => {
      const rows = planned(DERIVED, model, tableWide('200'));
      expect(rows.map(({ plan }) => plan && plan.cycle.runTime > 0)).toEqual([
        true,
        true,
        false,
        false,
        undefined,
      ]);
      expectSamePlan(resultsIn(books[index], 5), resultTable(rows));
      expect(books[index].rows.flat().filter((value) => value?.error)).toEqual([]);
    });
  });

  test('random items match the code under both models, limits included', () => {
    const grids = { paper: gridOf(randomTable(150, 'paper')), exact: gridOf(randomTable(150, 'exact')) };
    const books = recalculate(Object.entries(grids).map(([model, grid]) => ({ file: fileFor(grid, model) })));
    Object.entries(grids).forEach(([model, grid], index) => {
      const rows = planned(grid, model);
      const book = books[index];
      expectSamePlan(resultsIn(book, 150), resultTable(rows));
      for (const { name, load } of lineLoads(rows)) expect(valueBeside(book, name)).toBeNear(load, 1e-7);
      const savings = rows.flatMap(({ plan }) => plan?.saving ?? []).sort((first, second) => second - first);
      expect(chartData(readWorkbook(fileFor(grid, model)), book, 'Largest savings')[0].y).toBeNear(
        savings.slice(0, 10),
        1e-6,
      );
      expect(book.rows[2][book.rows[3].indexOf('Saving')]).toBeNear(
        savings.reduce((sum, saving) => sum + saving),
        1e-6,
      );
      expect(rows.filter(({ note }) => /^No batch fits/.test(note)).length).toBeGreaterThan(0);
    });
  });

  test('the example follows a retyped calendar, input and limit', () => {
    const file = fileFor(example, 'exact', CALENDAR);
    const stored = readWorkbook(file);
    const edits = {
      days_per_year: 120,
      [cellOf(stored, 'Demand rate (per year)', 0)]: 500_000,
      [cellOf(stored, 'Max batch', 1)]: 5000,
      [cellOf(stored, 'Min batch', 2)]: 90_000,
    };
    const [book] = recalculate([{ file, edits }]);

    const rows = example.rows.map((row) => [...row]);
    [rows[2][2], rows[3][12], rows[4][11]] = [500_000, 5000, 90_000];
    expectSamePlan(
      resultsIn(book, 10),
      resultTable(planned({ ...example, rows }, 'exact', { ...CALENDAR, daysPerYear: 120 })),
    );
    expect(book.value(cellOf(book, 'Note', 2))).toBe('No batch fits: Min batch and Max stock conflict.');
    expect([stored.value('A1'), book.value('A1')]).toEqual([
      expect.not.stringMatching(/Over 100%/),
      expect.stringMatching(/^9 of 10 .* Over 100%: the busiest line, Chilled/),
    ]);
  });

  test('the columns that a table left empty are live all the same', () => {
    const typed = [
      { 'Batch multiple': 1000, 'Current batch': 900, 'Decay rate': 0.05, 'Unit cost': 1 },
      { 'Max stock': 500, Defects: 40 },
      { 'Shelf life': 2, 'Decay rate': 0.1, 'Setup time': 0.5 },
      { 'Min batch': 3000, 'Current batch': 100 },
      { 'Max batch': 700, 'Batch multiple': 300 },
      { Defects: 'some' },
    ];
    const added = [...new Set(typed.flatMap(Object.keys))];
    const grid = gridOf(
      BARE.map((row, at) => [...row, ...added.map((key) => (at ? (typed[at - 1][key] ?? '') : key))]),
    );
    const models = ['paper', 'exact'];
    const books = recalculate(
      models.map((model) => {
        const file = fileFor(gridOf(BARE), model);
        const stored = readWorkbook(file);
        const edits = typed.flatMap((row, item) =>
          Object.entries(row).map(([heading, value]) => [cellOf(stored, heading, item), value]),
        );
        return { file, edits: Object.fromEntries(edits) };
      }),
    );
    books.forEach((book, at) => {
      expectSamePlan(resultsIn(book, 6), resultTable(planned(grid, models[at])));
      expect(book.rows.flat().filter((value) => value?.error)).toEqual([]);
    });
  });

  test('names stay text, equal savings all rank, and a mended cell revives its row', () => {
    const file = fileFor(AWKWARD);
    const stored = readWorkbook(file);
    const [book, mended] = recalculate([
      { file },
      { file, edits: { [cellOf(stored, 'Setup cost', 3)]: 45 } },
    ]);
    expect(book.range('A5:A7').flat()).toEqual(['=1+1', '-A7', '00123']);
    expect(chartData(stored, book, 'Largest savings')[0].x.slice(0, 3)).toEqual(['=1+1', '-A7', '00123']);
    expect([valueBeside(book, '*'), valueBeside(book, '>0')]).toBeNear([0.6, 1.2]);
    expect(book.value(cellOf(book, 'Note', 3))).toMatch(/^Setup cost in cell C5 is "tbd"/);
    expect(resultsIn(mended, 4)[4]).toMatchObject({ 1: book.value('B5'), 12: '' });
  });
});
