import { restoreWorkbook } from '../../src/excel/sharing/restore';
import { scanWorkbook } from '../../src/excel/sharing/scan';
import services from '../fixtures/safety-stock.json';
import { useExcel } from '../host/testing';
import { call } from '../support/functions';
import { argumentsOf, CASES } from '../support/items';
import { recalculate } from '../support/libreoffice';
import { rawWorkbook } from '../support/raw-workbook';
import { describeWith } from '../support/tools';
import { callsIn, emptyHost, formulas, LOG, prepare, reasons } from './workbook';

const excel = useExcel();
const WORKINGS = 'EPQ workings';
const inCell = (result) => (typeof result === 'object' ? { error: result.code } : result);
const exact = (name, ...args) =>
  inCell(call(name, ...args, ...(name === 'QSTAR' ? [] : [undefined]), 'exact'));

async function prepared(host) {
  await excel.open(host);
  expect((await prepare()).changes.filter(({ outcome }) => outcome !== 'native')).toEqual([]);
  expect(callsIn(host)).toEqual([]);
  return host;
}

/** The workbook as a file. `arrays` has the range of each formula of the first sheet that spills. */
function fileOf({ workbook }, arrays = {}) {
  const contentsOf = ({ cells }) =>
    Array.from(cells, (row) =>
      Array.from(row ?? [], (cell) => (cell?.formula ? { formula: cell.formula } : cell?.value)),
    );
  const sheets = Object.fromEntries(workbook.sheets.map((sheet) => [sheet.name, contentsOf(sheet)]));
  for (const [range, [row, column]] of Object.entries(arrays)) sheets.Sheet1[row][column].array = range;
  delete sheets[LOG];
  const names = Object.fromEntries(workbook.names.map(({ name, formula }) => [name, formula.slice(1)]));
  return { file: rawWorkbook(sheets, { names }) };
}

const ROWS = [
  [100, 0.02],
  [250, 0.1],
  [40, 0.05],
];
const onRows = () =>
  emptyHost().seed(
    'A1',
    ROWS.map((row, index) => [
      ...row,
      { formula: `=ROUND(EPQ.BATCH(A${index + 1},15,1,2,2,5,B${index + 1},,"exact"),6)` },
    ]),
  );

describeWith('libreoffice')('the exact model stays live', () => {
  test('for the reference cases, with an error where there is no optimum', async () => {
    const cases = CASES.filter(({ item }) => item.model === 'exact');
    const host = emptyHost().seed(
      'A1',
      cases.map(({ item, q }) =>
        ['TC', 'T1', 'BATCH', 'RUNTIME'].map((name) => ({
          formula: `=EPQ.${name}(${argumentsOf(item)},${q ?? ''},"exact",${item.stockEffect},${item.margin})`,
        })),
      ),
    );
    const [{ rows }] = recalculate([fileOf(await prepared(host))]);
    expect(rows).toBeNear(
      cases.map(({ expect: cycle }) =>
        cycle
          ? [cycle.totalCost, cycle.cycleTime, cycle.batch, cycle.runTime]
          : Array(4).fill({ error: '#N/A' }),
      ),
      1e-7,
    );
  });

  test('and so do safety stocks and priced defects, on the same sheet', async () => {
    const cells = services.map(
      ({ demandRate, demandSd, leadTime, serviceLevel, leadTimeSd, measure, batch = '' }) =>
        ['SAFETYSTOCK', 'REORDERPOINT'].map((name) => ({
          formula: `=EPQ.${name}(${[demandRate, demandSd, leadTime, serviceLevel, leadTimeSd, `"${measure}"`, batch]})`,
        })),
    );
    const priced = ['paper', 'exact'].map((model) => ({
      formula: `=EPQ.TC(100,15,1,2,2,5,0.1,,"${model}",,,7)`,
    }));
    const refused = ['=EPQ.SAFETYSTOCK(30,5,10,95)', '=EPQ.SAFETYSTOCK(30,5,10,0.9,,"fill")'].map(
      (formula) => ({ formula }),
    );
    const [{ rows }] = recalculate([
      fileOf(await prepared(emptyHost().seed('A1', [...cells, priced, refused]))),
    ]);
    expect(rows).toBeNear(
      [
        ...services.map((each) => Object.values(each.expect)),
        ['paper', 'exact'].map((model) => call('TC', 100, 15, 1, 2, 2, 5, 0.1, undefined, model, 0, 0, 7)),
        [{ error: '#VALUE!' }, { error: '#VALUE!' }],
      ],
      1e-6,
    );
  });

  test('after inputs are retyped, however they were given', async () => {
    const host = emptyHost().seed('Data!B1', [[1], [15], ['paper'], [0.5], [100], [200]]);
    host.workbook.names.push(
      { name: 'Setup', formula: '=Data!$B$1' },
      { name: 'Peak', formula: '=EPQ.QSTAR(Setup,15,1,2,2,5,0.1,"exact")' },
    );
    const rest = '15,1,2,2,5,0.1';
    host.seed(
      'A1',
      formulas(
        `=EPQ.QSTAR(Setup,${rest},Data!B3)`,
        `=EPQ.TC(SUM(Data!B1:B2)-15,${rest},,"exact")`,
        `=EPQ.TC(Setup,${rest},2*EPQ.QSTAR(Setup,${rest},"exact"),"exact")`,
        `=EPQ.STOCK(3,Setup,${rest},,"exact")`,
        `=EPQ.PEAK(20,Setup,${rest},"exact")`,
        '=Peak',
        `=EPQ.QSTAR(Data!B4,${rest},"exact")`,
        `=SUM(EPQ.T1(Data!B5:B6*2,${rest},,"exact"))`,
        `=EPQ.QSTAR(Setup,${rest},Data!B4)`,
      ),
    );
    host
      .seed('Data!D1', [[2, 3]])
      .seed('C1', formulas(`=EPQ.TC(Data!B5:B6,15,1,Data!D1:E1,2,5,0.1,,"exact")`));
    host.seed('C4', formulas(`=EPQ.TC(100,15,1,Data!D1:E1,2,5,0.1,,"exact")`));
    (await prepared(host)).seed('Data!B1', [[150], [15], [' Exact'], [-1]]);
    const [{ range }] = recalculate([fileOf(host, { 'C1:D2': [0, 2], 'C4:D4': [3, 2] })]);
    const item = [150, 15, 1, 2, 2, 5, 0.1];
    const peak = exact('QSTAR', ...item);
    expect(range('A1:A9').flat()).toBeNear(
      [
        peak,
        exact('TC', ...item),
        call('TC', ...item, 2 * peak, 'exact'),
        exact('STOCK', 3, ...item),
        call('PEAK', 20, ...item, 'exact'),
        peak,
        { error: '#VALUE!' },
        exact('T1', ...item.with(0, 200)) + exact('T1', ...item.with(0, 400)),
        { error: '#VALUE!' },
      ],
      1e-8,
    );
    const grid = call('TC', [[100], [200]], 15, 1, [[2, 3]], 2, 5, 0.1, undefined, 'exact');
    expect([range('C1:D2'), range('C4:D4')]).toBeNear([grid, grid.slice(0, 1)], 1e-8);
  });

  test('where each row’s input follows from the result above', async () => {
    const host = onRows().seed('A2', formulas('=C1*3', '=C2*3'));
    const [{ range }] = recalculate([fileOf(await prepared(host))]);
    const batches = [];
    for (const [setup, decay] of ROWS)
      batches.push(exact('BATCH', 3 * batches.at(-1) || setup, 15, 1, 2, 2, 5, decay));
    expect(range('C1:C3').flat()).toBeNear(batches, 1e-6);
  });

  test('after its rows are sorted, and a row that has no steps shows #N/A', async () => {
    const host = await prepared(onRows());
    const written = [1, 2, 3].map((row) => host.cell(`C${row}`).formula);
    // Sorting moves a formula as copying does, so they must all be the same but for their row.
    expect(
      new Set(
        written.map((formula, index) => formula.replaceAll(new RegExp(`(?<=[AB])${index + 1}`, 'g'), '')),
      ).size,
    ).toBe(1);
    host
      .seed('A1', ROWS.toReversed())
      .seed('A4', [[7, 0.1, { formula: written[2].replace(/(?<=[AB])3/g, '4') }]]);
    const [{ range }] = recalculate([fileOf(host)]);
    expect(range('C1:C4').flat()).toBeNear(
      [
        ...ROWS.toReversed().map(([setup, decay]) => exact('BATCH', setup, 15, 1, 2, 2, 5, decay)),
        { error: '#N/A' },
      ],
      1e-6,
    );
  });
});

test('a table’s own row is followed by its address, and its column keeps one formula', async () => {
  const formula = '=EPQ.QSTAR([@[Setup cost]],15,1,2,2,5,Items[@Decay],"exact")';
  const host = emptyHost().seed('B2', [
    ['Setup cost', 'Decay', 'Peak'],
    ...ROWS.map((row) => [...row, { formula }]),
  ]);
  await prepared(host.addTable('B2:D5', { name: 'Items' }));
  expect(new Set([3, 4, 5].map((row) => host.cell(`D${row}`).formula))).toEqual(
    new Set([`=VLOOKUP("|"&[@[Setup cost]]&"|"&Items[@Decay],'${WORKINGS}'!$C$7:$D$9,2,FALSE)`]),
  );
  expect(host.cell(`'${WORKINGS}'!F8`).formula).toBe("=1*'Sheet1'!$B$4");
});

test('what cannot go on another sheet is frozen and says why, unless it has a closed form', async () => {
  const over = (setup, q = '') => `EPQ.TC(${setup},15,1,2,2,5,0.1,${q},"exact")`;
  const cells = [
    over('ROW()'),
    `LET(x,5,${over('x')})`,
    `SUM(${over('SORT(Z1:Z9)')})`,
    over('Z1#'),
    over('ROW()', 9),
  ];
  await excel.open(emptyHost().seed('A1', formulas(...cells.map((cell) => `=${cell}`))));
  const { changes, workings } = await scanWorkbook({});
  expect([changes.map(({ outcome }) => outcome), workings]).toEqual([
    [...Array(4).fill('frozen'), 'native'],
    undefined,
  ]);
  expect(Object.values(reasons(changes)).join()).toMatch(/ROW\(\).*where x would.*how many results.*spill/);
});

describe('Restore', () => {
  test.each([
    ['is as it was', () => {}],
    [
      'was renamed and pushed down',
      (host) => (host.insertRows(WORKINGS, 1, 2), host.renameSheet(WORKINGS, 'Steps')),
    ],
    ['was deleted', (host) => host.deleteSheet(WORKINGS)],
  ])('gives back the same workbook if the sheet of workings %s', async (_, change) => {
    const host = await prepared(onRows());
    change(host);
    expect(await restoreWorkbook({})).toEqual({ count: 3, leftAlone: [], keptLogs: [] });
    expect(host.snapshot()).toEqual(onRows().snapshot());
  });

  test.each([
    ['a copy of a formula points there', (host) => host.seed('F1', { formula: host.cell('C1').formula })],
    [
      'a name points there',
      (host) => host.workbook.names.push({ name: 'Mine', formula: `='${WORKINGS}'!$D$7` }),
    ],
    ['someone has written on them', (host) => host.seed(`'${WORKINGS}'!A20`, 'checked')],
  ])('keeps the workings if %s', async (_, change) => {
    change(await prepared(onRows()));
    expect(await restoreWorkbook({})).toEqual({ count: 3, leftAlone: [], keptLogs: [WORKINGS] });
  });

  test('leaves a user’s own sheet of that name', async () => {
    const make = () => onRows().seed(`'${WORKINGS}'!A1`, WORKINGS);
    const host = await prepared(make());
    expect(host.cell('C1').formula).toContain(`'${WORKINGS} 2'!`);
    await restoreWorkbook({});
    expect(host.snapshot()).toEqual(make().snapshot());
  });
});
