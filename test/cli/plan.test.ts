import { existsSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import Papa from 'papaparse';
import { alignedTable } from '../../src/cli/terminal';
import { writeXlsx } from '../../src/files/xlsx/write';
import { sheetWith } from '../files/sample-sheet';
import { useCommand } from '../support/command';
import { call, refusal } from '../support/functions';
import { expectSamePlan, resultsIn } from '../support/plan-tables';
import { readWorkbook } from '../support/workbook-file';

const epq = useCommand();
const DAYS = ['--days-per-year', '240'];
const HEADINGS = [
  'Item',
  'Setup cost',
  'Production per day',
  'Annual demand',
  'Holding cost per year',
  'Scrap %',
  'Unit cost',
];
const ROWS = [
  HEADINGS,
  ['Crème', 45, 800, 48_000, 1, 0, 4],
  ['Œuf – 2', 1250.5, 1500, 120_000, 0.375, 2.5, 1.5],
];
const lines = (rows, separator = ',') => rows.map((row) => `${row.join(separator)}\r\n`).join('');
const CLEAN = lines(ROWS);
const FORMATTED = [
  HEADINGS,
  ['Crème', '45,00 €', '800', '48.000', '1', '0', '4'],
  ['Œuf – 2', '1.250,50 €', '1.500', '120.000', '0,375', '2,5 %', '1,5'],
];
const WINDOWS_1252 = { '€': '\x80', Œ: '\x8c', '–': '\x96' };

function plan(content, ...flags) {
  writeFileSync(epq.path('items'), content);
  return epq.run('plan', 'items', ...DAYS, ...flags);
}
const parse = (csv) =>
  Papa.parse(csv, { dynamicTyping: true, skipEmptyLines: true }).data.map((row) =>
    row.map((cell) => cell ?? ''),
  );

test('the command, its sheet and EPQ.PLAN give one answer', () => {
  const printed = parse(plan(CLEAN).stdout);
  expect(printed[0]).toEqual([
    'Item',
    'Batch',
    'Good units',
    'Run time',
    'Cycle time',
    'Peak stock',
    'Decayed',
    'Total cost',
    'Line load',
    'Limited by',
    'Current cost',
    'Saving',
    'Note',
  ]);
  expect(printed[1]).toBeNear(['Crème', 2400, 2400, 0.0125, 0.05, 1800, 0, 1800, 0.25, '', '', '', '']);
  const withEmptyRows = [...ROWS, Array(7).fill(0), Array(7).fill(null), Array(7).fill('')];
  expect(call('PLAN', withEmptyRows, undefined, 240)).toEqual(printed);
  plan(CLEAN, '--out', 'plan.xlsx');
  expectSamePlan(resultsIn(readWorkbook(readFileSync(epq.path('plan.xlsx'))), 2), printed);
});

test.each([
  [
    'a title, blank rows and totals',
    lines([
      ['Item list'],
      [],
      ROWS[0],
      ROWS[1],
      Array(7).fill(''),
      ROWS[2],
      ['Total', '', '', 168_000, '', '', ''],
    ]),
  ],
  ['semicolons and decimal commas', lines(FORMATTED, ';')],
  [
    'thousands separators and currency signs',
    CLEAN.replace('1250.5', '"$1,250.50"').replace('48000', '"48,000"'),
  ],
  ['a BOM', `\ufeff${CLEAN}`],
  ['UTF-16 and tabs', Buffer.from(`\ufeff${lines(ROWS, '\t')}`, 'utf16le')],
  [
    'Windows-1252',
    Buffer.from(
      lines(FORMATTED, ';').replace(/[€Œ–]/g, (sign) => WINDOWS_1252[sign]),
      'latin1',
    ),
  ],
  ['numbers stored as text', writeXlsx(sheetWith({ cells: ROWS.map((row) => row.map(String)) }))],
  [
    'percent cells',
    writeXlsx(
      sheetWith({
        cells: ROWS.with(2, ROWS[2].with(5, 0.025)),
        styles: [{ range: 'F2:F3', style: { numberFormat: '0.0%' } }],
      }),
    ),
  ],
])('a file with %s gives the same answer as a clean one', (_, content) => {
  expect(plan(content).stdout).toBe(plan(CLEAN).stdout);
});

test('an ambiguous number is named by its cell, until the decimal mark is given', () => {
  const content = lines([HEADINGS, ['A', 45, 800, '48.000', 1, 0, 4]], ';');
  expect(plan(content)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/cell D2 .*48\.000.*ambiguous/),
    stderr: expect.stringMatching(/1 of 1 items could not/),
  });
  expect(parse(plan(content, '--decimal-mark', 'comma').stdout)[1][1]).toBeNear(2400);
});

test('a guess at the code page is owned up to', () => {
  expect(plan(Buffer.from(lines(ROWS.slice(0, 2)), 'latin1')).stderr).toMatch(/read as Windows-1252/);
  expect(plan(CLEAN).stderr).toMatch(/^If these items share a line[^\n]*\nRead: "Item", [^\n]*\n$/);
});

test('item names are never formulas in the CSV', () => {
  const { stdout } = plan(
    lines([HEADINGS, ...['=1+1', '-A7', '@x', '00123'].map((name) => ROWS[1].with(0, name))]),
  );
  expect(Papa.parse(stdout.trim()).data.map(([name]) => name)).toEqual([
    'Item',
    "'=1+1",
    "'-A7",
    "'@x",
    '00123',
  ]);
});

test('a missing calendar figure is asked for by its flag or argument', () => {
  writeFileSync(epq.path('items'), CLEAN);
  expect(epq.run('plan', 'items')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/working days per year.*--days-per-year/),
  });
  expect(call('PLAN', ROWS)).toEqual(refusal(/working days per year.*days_per_year/));
});

test('what cannot be read fails with one clear line', () => {
  expect(epq.failure('plan')).toMatch(/FILE is missing/);
  expect(epq.failure('plan', 'nothing.csv')).toMatch(/Cannot read "nothing.csv": there is no such file/);
  writeFileSync(epq.path('items'), lines([HEADINGS, ...Array(100_001).fill(ROWS[1])]));
  expect(epq.failure('plan', 'items', ...DAYS)).toMatch(/has 100,001 items, and the limit is 100,000/);
  truncateSync(epq.path('items'), 40e6);
  expect(epq.failure('plan', 'items', ...DAYS)).toMatch(/30 MB/);
});

describe('a table that leaves things open', () => {
  const rows = [
    ['Material', 'Annual demand', 'Standard cost', 'Max Qty', 'Shrinkage %', 'Colour'],
    ['Cap', 48_000, 5, 500, 4, 'red'],
  ];
  const pairs = [
    ['Setup cost', 45],
    ['Holding cost (% per year)', 20],
    ['Production rate', 'instant'],
    ['Max Qty', 'ignore'],
  ];
  const flags = pairs.flatMap(([left, right]) => [
    right === 'ignore' ? '--column' : '--set',
    `${left}=${right}`,
  ]);

  test('is asked about with the exact flag or setting', () => {
    const { status, stderr } = plan(lines(rows));
    expect(status).toBe(1);
    for (const remedy of [
      '--set "Production rate=instant"',
      '--set "Setup cost=NUMBER"',
      '--column "Max Qty=ignore"',
      '"Colour"',
    ])
      expect(stderr).toContain(remedy);
    expect(call('PLAN', rows)).toEqual(refusal(/settings \{"Production rate","instant"\}/));
    expect(call('PLAN', rows, undefined, undefined, undefined, [['Setup cost']])).toEqual(
      refusal(/two columns/),
    );
  });

  test('gives one plan and the same assumptions by every route', () => {
    const { stdout, stderr } = plan(lines(rows), ...flags);
    const spilled = call('PLAN', rows, undefined, 240, undefined, [...pairs, [0, 0]]);
    plan(lines(rows), ...flags, '--out', 'plan.xlsx');
    const book = readWorkbook(readFileSync(epq.path('plan.xlsx')));
    const batch = Math.sqrt((2 * 45 * 48_000) / 1.2);
    expect([parse(stdout)[1][1], spilled[1][1], book.value('B5'), spilled.length]).toBeNear([
      batch,
      batch,
      batch,
      2,
    ]);

    const remarks = stderr
      .trim()
      .split('\n')
      .map((line) => line.replace(/ To settle it.*/, ''));
    expect(remarks.join()).toMatch(/scrap.*Setup cost is set to 45.*Columns not used: "Max Qty", "Colour"/);
    for (const remark of remarks) {
      expect(spilled[1][12]).toContain(remark);
      expect(book.rows.map(([first]) => first)).toContain(remark);
    }
  });
});

test('with no row planned, the command fails and writes no file', () => {
  const { status, stderr } = plan(lines([HEADINGS, ROWS[1].with(2, 1)]), '--out', 'plan.xlsx');
  expect([status, stderr, existsSync(epq.path('plan.xlsx'))]).toEqual([
    1,
    expect.stringMatching(/No item could be planned.*cannot keep up/),
    false,
  ]);
});

test('a terminal gets an aligned table with units', () => {
  const basis = { period: 'year', calendar: { daysPerYear: 240 }, items: [{ measure: 'kg' }] };
  const rows = [
    ['Item', 'Batch', 'Cycle time', 'Line load', 'Saving', 'Note'],
    ['Crème', 2400.123, 0.05, 0.25, '', ''],
    ['日本\x1b[2J', '', '', '', '', 'No plan.'],
  ];
  expect(alignedTable(rows, basis).split('\n')).toEqual([
    'Item      Batch  Cycle time  Line load',
    '             kg   work days',
    '────────  ─────  ──────────  ─────────',
    'Crème     2,400        12.0      25.0%',
    '日本 [2J',
    '',
    '日本 [2J: No plan.',
    '',
    '',
  ]);
});
