import { restoreWorkbook } from '../../src/excel/sharing/restore';
import { scanWorkbook } from '../../src/excel/sharing/scan';
import { useExcel } from '../host/testing';
import { callsIn, emptyHost, formulas, prepare, reasons } from './workbook';

const excel = useExcel();
const CALLS = ['=EPQ.TC(B1,9,0,1,1)', '=EPQ.TC(B2,9,0,1,1)'];

/** Both calls give 12, and so does the second's replacement. */
const replacedBy = (value) =>
  emptyHost({ evaluate: ({ formula, row }) => (row === 1 && formula.includes('SQRT') ? value() : 12) }).seed(
    'A1',
    formulas(...CALLS),
  );

test.each([
  [0, /gave 0 in place of 12, so it was put back/],
  [12.001, /gave 12.001 in place of 12/],
  [{ error: '#N/A' }, /gave #N\/A in place of 12/],
  [{ error: '#VALUE!' }, /put back.*stored as text/],
])('a cell that turns to %j is put back and listed, and Restore still ends clean', async (value, reason) => {
  const host = replacedBy(() => value);
  await excel.open(host);
  const before = host.snapshot();
  const { changes, leftAlone, toCheck } = await prepare();
  expect([changes.map(({ where }) => where), reasons(leftAlone), toCheck, callsIn(host)]).toEqual([
    ['Sheet1!A2'],
    { 'Sheet1!A1': expect.stringMatching(reason) },
    [],
    [CALLS[0]],
  ]);
  expect(await restoreWorkbook({})).toEqual({ count: 1, leftAlone: [], keptLogs: [] });
  expect(host.snapshot()).toEqual(before);
});

test('rounding is no difference', async () => {
  await excel.open(replacedBy(() => 12 + 1e-9));
  expect(await prepare()).toMatchObject({ leftAlone: [], toCheck: [] });
});

let draws = 0;
test.each([
  ['is random', () => ++draws / 1000, /changes with each calculation/],
  ['is still calculating', () => ({ error: '#BUSY!' }), /still calculating/],
])('a cell that %s stays, to be checked', async (_, value, reason) => {
  const host = replacedBy(value);
  await excel.open(host);
  expect([reasons((await prepare()).toCheck), callsIn(host)]).toEqual([
    { 'Sheet1!A1': expect.stringMatching(reason) },
    [],
  ]);
});

test('a cell that is typed over meanwhile is not put back', async () => {
  const host = replacedBy(() => 0);
  await excel.open(host);
  host.failWhen(({ member }) => member === 'Application.calculate' && !host.seed('A1', 7));
  expect(reasons((await prepare()).toCheck)).toEqual({ 'Sheet1!A1': expect.stringMatching(/edited/) });
  expect(host.cell('A1').value).toBe(7);
});

test('every cell of a spill is compared', async () => {
  const formula = '=EPQ.TC(B1:B2,9,0,1,1)';
  const host = emptyHost().seed('A1', formulas(formula));
  host.workbook.spill = (text) =>
    text === formula ? [[1], [2]] : text.includes('SQRT') ? [[1], [3]] : undefined;
  await excel.open(host);
  expect(reasons((await prepare()).leftAlone)['Sheet1!A1']).toMatch(/gave 3 in place of 2/);
  expect(callsIn(host)).toEqual([formula]);
});

describe('a column of calls shares one lookup unless that would be circular', () => {
  const batch = (input) => ({ formula: `=EPQ.BATCH(${input},15,1,2,2,5,0.1,,"exact")` });
  const column = (input) => [1, 2].map((row) => [row === 1 ? 100 : { formula: input }, 5, batch(`A${row}`)]);
  const rowsLookedIn = async (host) => {
    await excel.open(host);
    return (await scanWorkbook({})).changes.map(({ content }) => {
      const [, top, bottom] = /\$C\$(\d+):\$D\$(\d+)/.exec(content);
      return bottom - top + 1;
    });
  };

  test.each([
    ['=C1*2', 1],
    ['=Other!A1', 1],
    ['=Carried', 1],
    ['=SUM(C$1:C1)', 1],
    ['=SUM(1:1)', 1],
    ['=SUM(Other!A:A)', 1],
    ['=SUM(Totals[Sum])', 1],
    ['=INDIRECT("C1")', 1],
    ['=A1*2', 2],
    ['=SUM(B:B)+Other!B1', 2],
    ['=SUM(Totals[Plain])', 2],
  ])('with %s as the second input, each looks in %d', async (input, rows) => {
    const host = emptyHost().seed('A1', column(input));
    host.seed('Other!A1', [[{ formula: '=Sheet1!C1' }, { formula: '=Sheet1!A1' }]]);
    host.seed('Other!D1', [
      ['Sum', 'Plain'],
      [{ formula: '=A1' }, { formula: '=B1' }],
    ]);
    host.addTable('Other!D1:E2', { name: 'Totals' });
    host.workbook.names.push({ name: 'Carried', formula: '=Sheet1!$C$1' });
    expect(await rowsLookedIn(host)).toEqual([rows, rows]);
  });

  test.each([
    ['one feeds the other', 100, [2, 2, 2, 2]],
    ['each feeds the other', { formula: '=D1' }, [1, 1, 1, 1]],
  ])('two columns of which %s', async (_, input, rows) => {
    const host = emptyHost().seed('A1', [
      [100, batch('A1'), 100, batch('C1')],
      [input, batch('A2'), { formula: '=B2' }, batch('C2')],
    ]);
    expect(await rowsLookedIn(host)).toEqual(rows);
  });
});
