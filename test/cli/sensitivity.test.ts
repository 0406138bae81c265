import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { asGiven } from '../../src/model/given';
import { PAPER_EXAMPLE } from '../../src/model/inputs';
import { useCommand } from '../support/command';
import { yoghurt } from '../support/given-items';
import { expectSafeBatch, expectToAgree } from '../support/sensitivity-sheet';
import { readWorkbook } from '../support/workbook-file';

const epq = useCommand();
const FLAGS = {
  'setup-cost': '100',
  'production-rate': '15',
  defects: '1',
  'demand-rate': '2',
  'holding-cost': '2',
  'decay-cost': '0.01',
  'decay-rate': '0.02',
  out: 'a.xlsx',
};
const args = (changes = {}) => [
  'sensitivity',
  ...Object.entries({ ...FLAGS, ...changes }).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name}`, value],
  ),
];
const written = () => readWorkbook(readFileSync(epq.path('a.xlsx')));

test('writes the sheet', () => {
  expect(epq.run(...args()).status).toBe(0);
  expectToAgree(written(), PAPER_EXAMPLE);
});

test('takes steps, a period, and defects as a share', () => {
  epq.run(...args({ defects: '10%', steps: '-5, 5', period: 'Week' }));
  expectToAgree(
    written(),
    { ...asGiven({ ...PAPER_EXAMPLE, defects: 0.1 }), percentages: ['defects'] },
    [-0.05, 0.05],
  );
  expect(['defects', 'defect_share'].map(written().named)).toEqual([1.5, 0.1]);
  expect(written().value('A2')).toMatch(/weeks/);
});

test('takes the exact model with its two inputs', () => {
  epq.run(...args({ model: 'EXACT', 'stock-effect': '0.1', margin: '5' }));
  expect(written().named('batch')).toBeNear(22.939830158100264, 1e-7);
});

test('takes several ranges, with one end or as shares', () => {
  epq.run(...args({ range: 'demand-rate=1:4' }), '--range', 'setup-cost=:150', '--range', 'defects=2%:10%');
  expectSafeBatch(written(), PAPER_EXAMPLE, {
    demandRate: { low: 1, high: 4 },
    setupCost: { high: 150 },
    defects: { low: 0.3, high: 1.5 },
  });
});

test('a range in units beside defects in percent is brought to percent', () => {
  epq.run(...args({ defects: '10%', range: 'defects=0.75:3' }));
  expect(['defect_share_low', 'defect_share_high'].map(written().named)).toBeNear([0.05, 0.2]);
});

test('an input outside its own range gets a sheet and a warning, but no safe batch', () => {
  const { status, stderr } = epq.run(...args({ range: 'demand-rate=3:4' }));
  expect([status, written().named('safe_batch') ?? '']).toEqual([0, '']);
  expect(stderr).toMatch('Demand rate is 2, outside its own range of 3 to 4');
});

const IN_PERCENT = {
  ...{ 'setup-cost': '250', 'production-rate': '900', 'demand-rate': '120', defects: '2%' },
  ...{ 'holding-cost': '22%', 'unit-cost': '6.50', period: 'day', 'days-per-year': '365' },
  ...{ 'decay-cost': undefined, 'decay-rate': '3%', 'loss-time': '10' },
};

test('takes percentages, and the decay cost follows the unit cost', () => {
  epq.run(...args(IN_PERCENT));
  expect(Math.round(written().named('batch'))).toBe(1746);
  expectToAgree(written(), yoghurt().given);
});

test('takes a name, limits and today’s batch', () => {
  const limits = {
    'shelf-life': '11',
    'min-batch': '600',
    'max-batch': '5000',
    'batch-multiple': '120',
    'max-stock': '4000',
  };
  epq.run(...args({ ...IN_PERCENT, ...limits, name: 'Yoghurt', 'current-batch': '3000' }));
  const names = [
    'shelf_life',
    'min_batch',
    'max_batch',
    'batch_multiple',
    'max_stock',
    'current_batch',
    'batch',
  ];
  expect(names.map(written().named)).toEqual([11, 600, 5000, 120, 4000, 3000, 1440]);
  expect(written().value('A1')).toMatch(/^Yoghurt/);
});

describe('from a table', () => {
  const TABLE = [
    'Item,Line,Setup cost,Production per day,Demand per day,Defects (%),Unit cost,Holding cost (% per year),Decay (% per month),Shelf life (days),Safety stock,Batch multiple,Current batch',
    'Tea,L1,250,900,120,2,6.5,22,9,14,200,50,3000',
    'Jam,L1,90,400,60,5,3,25,,,,,',
    'Jam,L2,70,700,50,1,3,25,,,,,',
    'Oil,L2,70,10,50,1,3,25,,,,,',
  ].join('\n');
  const from = (...more) => [
    'sensitivity',
    'items.csv',
    '--days-per-year',
    '250',
    '--out',
    'a.xlsx',
    ...more,
  ];
  beforeEach(() => writeFileSync(epq.path('items.csv'), TABLE));

  test.each(['paper', 'exact'])(
    'the %s sheet has the plan’s batch and saving, and keeps the percentages',
    (model) => {
      expect(epq.run(...from('--item', ' tea', '--model', model)).status).toBe(0);
      const { stdout } = epq.run('plan', 'items.csv', '--days-per-year', '250', '--model', model);
      const [headings, tea] = stdout.split(/\r?\n/).map((line) => line.split(','));
      const planned = ['Batch', 'Total cost', 'Saving'].map((heading) =>
        Number(tea[headings.indexOf(heading)]),
      );
      expect(tea[headings.indexOf('Limited by')]).toBe('Shelf life');
      expect(['batch', 'total_cost', 'saving'].map(written().named)).toBeNear(planned, 1e-5);
      const names = ['defect_share', 'holding_rate', 'unit_cost', 'shelf_life', 'safety_stock'];
      expect(names.map(written().named)).toEqual([0.02, 0.22, 6.5, 14, 200]);
    },
  );

  test('a flag replaces the table’s figure', () => {
    epq.run(...from('--item', 'Jam', '--line', 'L2', '--defects', '4%', '--current-batch', '900'));
    expect(['setup_cost', 'defect_share', 'current_batch'].map(written().named)).toEqual([70, 0.04, 900]);
  });

  test.each([
    [[], /Say which item with --item: "Tea", "Jam", "Oil"/],
    [['--item', 'Gin'], /no item "Gin". The items are "Tea"/],
    [['--item', 'Jam'], /each of the lines "L1", "L2". Say which with --line/],
    [['--item', 'Tea', '--line', 'L2'], /no row for the line "L2"/],
    [['--item', 'Oil'], /"Oil" cannot be planned. The line cannot keep up/],
    [['--item', 'Tea', '--period', 'week'], /demand is per day/],
  ])('%j is refused', (more, message) => {
    expect(epq.failure(...from(...more))).toMatch(message);
  });
});

test.each([
  [{ ...IN_PERCENT, 'days-per-year': undefined }, /Give --days-per-year too/],
  [{ ...IN_PERCENT, 'days-per-year': '400' }, /at most 366/],
  [{ ...IN_PERCENT, range: 'holding-cost=18:25' }, /Give it in percent/],
  [{ ...IN_PERCENT, range: 'holding-cost=25%:18%' }, /backwards, from 25% to 18%/],
  [{ 'min-batch': '30', 'max-batch': '20' }, /Min batch 30 is above Max batch 20/],
  [{ 'shelf-life': '-1' }, /Shelf life is -1/],
  [{ 'current-batch': '0' }, /--current-batch is 0/],
  [{ item: 'Tea' }, /--item is for a table/],
  [{ range: 'demand-rate=4:1' }, /runs backwards/],
  [{ range: 'demand-rate=1-4' }, /such as demand-rate=1:4/],
  [{ range: 'colour=1:4' }, /Use one of: setup-cost/],
  [{ range: 'decay-rate=1:4%' }, /percent sign on both ends/],
  [{ margin: '5' }, /Use the model "exact"/],
  [{ model: 'best' }, /Model is "best"/],
  [{ model: 'exact', 'decay-rate': '3' }, /never stop/],
  [{ 'setup-cost': '-5' }, /Setup cost is -5/],
  [{ 'setup-cost': '1,200' }, /Write 1200 or 1\.2/],
  [{ 'holding-cost': '25%' }, /--holding-cost is "25%".* Give --unit-cost and --period too/],
  [{ 'demand-rate': undefined }, /--demand-rate is missing/],
  [{ 'demand-rate': '20' }, /cannot keep up/],
  [{ colour: 'red' }, /no flag --colour/],
  [{ out: 'a.csv' }, /ends in \.xlsx/],
  [{ out: 'missing/a.xlsx' }, /Cannot write/],
])('%j fails with one clear line', (changes, message) => {
  expect(epq.failure(...args(changes))).toMatch(message);
  expect(existsSync(epq.path('a.xlsx'))).toBe(false);
});

test('replaces a file only when asked', () => {
  writeFileSync(epq.path('a.xlsx'), 'mine');
  expect(epq.failure(...args())).toMatch(/--force/);
  expect(readFileSync(epq.path('a.xlsx'), 'utf8')).toBe('mine');
  epq.run(...args(), '--force');
  expect(written().sheetName).toBe('Sensitivity');
});

test('explains itself', () => {
  expect(epq.run('sensitivity', '--help').stdout).toMatch(/--setup-cost/);
  expect(epq.failure()).toMatch(/sensitivity/);
  expect(epq.failure('nonsense')).toMatch(/no command "nonsense"/);
});
