import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { PAPER_EXAMPLE } from '../../src/model/inputs';
import { useCommand } from '../support/command';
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
  expectToAgree(written(), { ...PAPER_EXAMPLE, defects: 1.5 }, [-0.05, 0.05]);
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

test.each([
  [{ range: 'demand-rate=4:1' }, /runs backwards/],
  [{ range: 'demand-rate=1-4' }, /such as demand-rate=1:4/],
  [{ range: 'colour=1:4' }, /Use one of: setup-cost/],
  [{ range: 'decay-rate=1:4%' }, /percent sign on both ends/],
  [{ margin: '5' }, /Use the model "exact"/],
  [{ model: 'best' }, /Model is "best"/],
  [{ model: 'exact', 'decay-rate': '3' }, /never stop/],
  [{ 'setup-cost': '-5' }, /Setup cost is -5/],
  [{ 'setup-cost': '1,200' }, /Write 1200 or 1\.2/],
  [{ 'holding-cost': '25%' }, /--holding-cost is "25%"/],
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
