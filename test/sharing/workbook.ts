import { prepareWorkbook } from '../../src/excel/sharing/prepare';
import { scanWorkbook } from '../../src/excel/sharing/scan';
import { Host } from '../host';
import { call } from '../support/functions';

export const LOG = 'EPQ sharing log';
export const ITEM = 'Data!$B$1,Data!$B$2,Data!$B$3,Data!$B$4,Data!$B$5';
export const EXACT = 13.480419;
export const TABLE = call('SENSITIVITY', 100, 15, 1, 2, 2, 0, 0, [[0.1, -0.9]]);
export const ODD_VALUES = [
  ['=1+1', '00123', ''],
  [true, { error: '#N/A' }, 0.1 + 0.2],
];

export const formulas = (...list) => list.map((formula) => [{ formula }]);

/** An empty workbook in which only spills and a few marked formulas have a value. */
export function emptyHost(options = {}) {
  // What replaces a call gives the same value.
  const exactCells = new Set();
  const host = new Host({
    excelApi: '1.12',
    evaluate: ({ formula, sheet, row, column }) => {
      const [, error] = /N\("(#.*)"\)/.exec(formula) ?? [];
      const cell = [sheet.name, row, column].join();
      if (/"exact"/.test(formula)) exactCells.add(cell);
      return error ? { error } : exactCells.has(cell) ? EXACT : undefined;
    },
    ...options,
  });
  host.workbook.spill = (formula) =>
    /^=EPQ.SENSITIVITY/.test(formula) ? TABLE : /^=EPQ.PLAN/.test(formula) ? ODD_VALUES : undefined;
  return host;
}

/** One of each kind of call, in each kind of place. */
export function analystsHost() {
  const host = emptyHost();
  host.seed('Data!B1', [[100], [15], [1], [2], [2], ['exact']]);
  host.seed(
    'Data!D1',
    formulas(
      '=EPQ.QSTAR(B1,B2,B3,B4,B5)',
      '=2 * EPQ.TC(B$1,$B2,B3,B4,B5) + SUM(B1:B5)',
      '=EPQ.BATCH(B1,B2,B3,B4,B5,,,,"exact")',
    ),
  );
  host.seed('Data!F1', [['=EPQ.TC(1,2,3,4,5)'], [{ formula: '="EPQ.TC("&B6' }]]);
  host.seed("'Ann''s plan'!B2", formulas(`=EPQ.SENSITIVITY(${ITEM})`));
  host.seed("'Ann''s plan'!M1", formulas('=ROWS(B2#)', `=_xldudf_EPQ_T1(${ITEM})`, '=EPQ.PLAN(Data!A1:E9)'));
  host.seed('Hidden!A1', formulas(`=EPQ.RUNTIME(${ITEM})`));
  host.sheet('Hidden').visibility = 'VeryHidden';
  host.workbook.names.push(
    { name: 'Best', formula: `=EPQ.BATCH(${ITEM})` },
    { name: 'Setup', formula: '=Data!$B$1' },
  );
  host.sheet('Data').names.push({ name: 'Odd', formula: '=EPQ.PLAN(Data!$A$1:$E$9)' });
  return host;
}

export const prepare = async (monitor = {}) => prepareWorkbook(await scanWorkbook({}), monitor);

export const reasons = (listed) => Object.fromEntries(listed.map(({ where, reason }) => [where, reason]));

/** The formulas of the workbook that still need the add-in. */
export function callsIn(host) {
  const { sheets, names } = host.snapshot();
  const holders = [...names, ...sheets.flatMap((sheet) => [...Object.values(sheet.cells), ...sheet.names])];
  return holders
    .map(({ formula = '' }) => formula)
    .filter((formula) => /EPQ[._]/.test(formula.replace(/"[^"]*"/g, '')));
}
