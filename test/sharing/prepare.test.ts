import { prepareWorkbook } from '../../src/excel/sharing/prepare';
import { restoreWorkbook } from '../../src/excel/sharing/restore';
import { scanWorkbook } from '../../src/excel/sharing/scan';
import { rewriteFormula } from '../../src/formulas/rewrite/rewrite';
import { useExcel } from '../host/testing';
import {
  analystsHost,
  callsIn,
  emptyHost,
  formulas,
  ITEM,
  LOG,
  ODD_VALUES,
  prepare,
  reasons,
  TABLE,
} from './workbook';

const excel = useExcel();
const open = async (host) => (await excel.open(host), host);
const matching = (patterns) =>
  Object.fromEntries(
    Object.entries(patterns).map(([where, pattern]) => [where, expect.stringMatching(pattern)]),
  );

test('the plan names every call and its fate, and changes nothing', async () => {
  const host = await open(analystsHost());
  const before = host.snapshot();
  const { changes, leftAlone } = await scanWorkbook({});
  expect(changes.map(({ where, outcome }) => `${where} ${outcome}`)).toEqual([
    'Data!D1 native',
    'Data!D2 native',
    'Data!D3 native',
    "Ann's plan!B2 frozen",
    "Ann's plan!M1 native",
    "Ann's plan!M2 native",
    "Ann's plan!M3 frozen",
    'Hidden!A1 native',
    'Best native',
    'Data!Odd frozen',
  ]);
  expect(leftAlone).toEqual([]);
  expect(host.snapshot()).toEqual(before);
});

test('afterwards nothing needs the add-in, and frozen cells show what they showed', async () => {
  const host = await open(analystsHost());
  const selection = structuredClone(host.workbook.selection);
  expect(await prepare()).toMatchObject({ logName: LOG, leftAlone: [], toCheck: [] });
  expect(callsIn(host)).toEqual([]);
  expect(host.cell('Data!D1').formula).toBe(rewriteFormula('=EPQ.QSTAR(B1,B2,B3,B4,B5)').formula);
  expect(host.cell('Data!D3').formula).toBe("='EPQ workings'!$D$7");
  expect(host.values(`'Ann''s plan'!B2:J${TABLE.length + 1}`)).toEqual(TABLE);
  expect(host.values("'Ann''s plan'!M3:O4")).toEqual(ODD_VALUES);
  expect(host.cell("'Ann''s plan'!M1").formula).toBe(`=ROWS($B$2:$J$${TABLE.length + 1})`);
  expect(host.sheet('Data').names[0].formula).toBe('={"=1+1","00123","";TRUE,#N/A,0.3}');
  expect(host.cell('Data!F1')).toEqual({ value: '=EPQ.TC(1,2,3,4,5)', format: {} });
  expect(host.workbook.selection).toEqual(selection);
});

test('the originals are on the log, as text, before the first cell changes', async () => {
  const host = await open(analystsHost());
  const { changes } = await scanWorkbook({});
  let logged;
  host.failWhen(({ kind, sheet }) => {
    if (kind === 'set' && !sheet?.startsWith('EPQ '))
      logged ??= Object.values(host.snapshot().sheets.at(-1).cells);
    return false;
  });
  await prepare();
  expect(logged).toEqual(expect.arrayContaining(changes.map(({ original }) => ({ value: original }))));
  expect(host.values(`'${LOG}'!A3:B3`)).toEqual([['Format version', 1]]);
});

test('preparing twice changes nothing more', async () => {
  const host = await open(analystsHost());
  await prepare();
  const once = host.snapshot();
  expect(await prepare()).toEqual({ changes: [], leftAlone: [] });
  expect(host.snapshot()).toEqual(once);
});

test('what cannot be changed safely is listed and left alone', async () => {
  const host = await open(emptyHost());
  const tooMany = Array.from({ length: 300 }, (_, row) => `Z${row + 1}`).join('+');
  host.seed(
    'A1',
    formulas(
      '=EPQ.TC(1,9,0,1,1)+N("#BUSY!")',
      '=EPQ.TC(0,9,0,1,1)+N("#VALUE!")',
      '=EPQ.TC(1,2)',
      `=EPQ.TC(1,9,0,1,1)+${tooMany}`,
    ),
  );
  host.seed('A5', { formula: '=EPQ.TC(1,9,0,1,1)', numberFormat: '@' });
  host.seed(
    'C1',
    [1, 2].map((value) => [{ formula: '=EPQ.TC(B1:B2,9,0,1,1)', value }]),
  );
  host.seed('Locked!A1', formulas('=EPQ.TC(1,9,0,1,1)'));
  host.sheet('Locked').protected = true;
  host.workbook.names.push(
    { name: 'Moving', formula: '=EPQ.TC(Sheet1!A1,9,0,1,1)' },
    { name: 'Exact', formula: '=EPQ.TC(1+RAND(),9,0,1,1)' },
  );
  const before = host.snapshot();
  expect(reasons((await prepare()).leftAlone)).toEqual(
    matching({
      'Sheet1!A1': /still calculating/,
      'Sheet1!A2': /shows #VALUE!/,
      'Sheet1!A3': /lacks an argument/,
      'Sheet1!A4': /too many references/,
      'Sheet1!A5': /formatted as Text/,
      'Sheet1!C1': /array formula/,
      'Sheet1!C2': /array formula/,
      'Locked!A1': /protected/,
      Moving: /without \$ signs/,
      Exact: /no value for the name/,
    }),
  );
  expect(host.snapshot()).toEqual(before);
});

test('a table’s column, with one formula and many results, is no array formula', async () => {
  const host = await open(emptyHost());
  host.seed(
    'C2',
    [1, 2].map((value) => [{ formula: '=EPQ.TC([@Setup],9,0,1,Items[row])', value }]),
  );
  host.evaluate = ({ row }) => row;
  expect((await prepare()).changes).toHaveLength(2);
  expect(host.cell(`'${LOG}'!H7`).formula).toBe(`=IF(TRUE,"",COUNTA('Sheet1'!$C$2,Items[ROW]))`);
  expect(await restoreWorkbook({})).toEqual({ count: 2, leftAlone: [], keptLogs: [] });
});

test('a spill with a part that is still calculating is not frozen', async () => {
  const host = await open(emptyHost().seed('A1', formulas('=EPQ.PLAN(D1:H9)')));
  host.workbook.spill = () => [[1], [{ error: '#BUSY!' }]];
  expect(reasons((await scanWorkbook({})).leftAlone)).toEqual(matching({ 'Sheet1!A1': /still calculating/ }));
});

test('an Excel that cannot tell a spill’s size freezes nothing', async () => {
  await open(emptyHost({ excelApi: '1.9' }).seed('A1', formulas('=EPQ.TC(1,9,0,1,1)', '=EPQ.PLAN(D1:H9)')));
  const { changes, leftAlone } = await prepare();
  expect([changes.length, reasons(leftAlone)]).toEqual([1, matching({ 'Sheet1!A2': /Update Excel/ })]);
});

test('a plan that is out of date is shown anew and not carried out', async () => {
  const host = await open(analystsHost());
  const seen = await scanWorkbook({});
  host.seed('Data!D9', formulas(`=EPQ.TC(${ITEM})`));
  const before = host.snapshot();
  const result = await prepareWorkbook(seen, {});
  expect([result.logName, result.changes.length]).toEqual([undefined, seen.changes.length + 1]);
  expect(host.snapshot()).toEqual(before);
});

test('a cell that is edited while the log is being written is not overwritten', async () => {
  const host = await open(analystsHost());
  host.failWhen(
    ({ member }) =>
      member === 'WorksheetCollection.add' && !host.seed('Data!D1', 7).seed("'Ann''s plan'!C3", 8),
  );
  expect(reasons((await prepare()).leftAlone)).toEqual(
    matching({ 'Data!D1': /edited/, "Ann's plan!B2": /edited/ }),
  );
  expect([host.cell('Data!D1').value, host.cell("'Ann''s plan'!C3").value]).toEqual([7, 8]);
});

test('a cell that Excel refuses to change does not stop the others', async () => {
  const host = await open(analystsHost());
  host.failWhen(({ kind, sheet }) => kind === 'set' && sheet === 'Hidden', 'InvalidOperation');
  expect(reasons((await prepare()).leftAlone)).toEqual(matching({ 'Hidden!A1': /refused/ }));
  expect(callsIn(host)).toEqual([`=EPQ.RUNTIME(${ITEM})`]);
});

test('a name that Excel refuses to change is listed with the likely cause', async () => {
  const host = await open(analystsHost());
  host.failWhen(({ kind, member }) => kind === 'set' && member === 'NamedItem.formula', 'InvalidArgument');
  expect(reasons((await prepare()).leftAlone)).toEqual(
    matching({ Best: /too long for a name/, 'Data!Odd': /too long for a name/ }),
  );
});

test.each(['readOnly', 'protected'])('a workbook that is %s stays as it is', async (state) => {
  const host = await open(analystsHost());
  host.workbook[state] = true;
  const before = host.snapshot();
  await expect(prepare()).rejects.toThrow(/This workbook is .* The workbook is as it was/);
  expect(host.snapshot()).toEqual(before);
});

test('a name whose values no formula can hold is left alone', async () => {
  const host = await open(emptyHost());
  host.workbook.names.push({ name: 'Notes', formula: '=EPQ.PLAN(Sheet1!$A$1:$E$9)' });
  host.workbook.spill = () => [['x'.repeat(300), 1]];
  expect(reasons((await prepare()).leftAlone)).toEqual(matching({ Notes: /too long/ }));
});

const GERMAN = { decimal: ',', list: ';', words: { IF: 'WENN', SQRT: 'WURZEL' } };
const SWISS = { ...GERMAN, decimal: '.', words: {} };
const MEXICAN = { decimal: '.', list: ',', words: { IF: 'SI', SQRT: 'RAIZ' } };

describe.each([
  ['en-GB', GERMAN],
  ['en-GB', SWISS],
  ['es-MX', MEXICAN],
])('where Excel in %s spells names with %j', (language, local) => {
  async function localise(host) {
    host.workbook.local = local;
    const { requirements, document } = Office.context;
    jest.replaceProperty(globalThis, 'Office', {
      context: { requirements, document, displayLanguage: language },
    });
  }
  afterEach(() => jest.restoreAllMocks());

  test('names are left alone, and cells are replaced', async () => {
    const host = await open(analystsHost());
    await localise(host);
    const { changes, leftAlone } = await prepare();
    expect(reasons(leftAlone)).toEqual(matching({ Best: /own language/, 'Data!Odd': /own language/ }));
    expect([changes.length, host.snapshot().names]).toEqual([8, analystsHost().snapshot().names]);
  });

  test('Restore leaves the names that an English Excel replaced', async () => {
    const host = await open(analystsHost());
    await prepare();
    const { names } = host.snapshot();
    await localise(host);
    expect(reasons((await restoreWorkbook({})).leftAlone)).toEqual(
      matching({ Best: /own language/, 'Data!Odd': /own language/ }),
    );
    expect(host.snapshot().names).toEqual(names);
  });
});
