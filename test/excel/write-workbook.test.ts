import { writeSheet } from '../../src/excel/write-sheet';
import { deliver } from '../../src/taskpane/deliver';
import { sheetWith } from '../files/sample-sheet';
import { sampleWorkbook, WORKINGS } from '../files/sample-workbook';
import { Host } from '../host';
import { fileOf } from '../support/host-file';
import { connectOffice } from '../support/office';
import { readWorkbook } from '../support/workbook-file';

let office, host;
const fresh = (excelApi = '1.10') => office.use((host = new Host({ excelApi }).seed('Sheet1!A1', 'mine')));
beforeAll(async () => (office = await connectOffice(new Host({ excelApi: '1.10' }))));
afterAll(() => office.close());
beforeEach(() => fresh());

test('every part of the workbook arrives, and the first sheet is active', async () => {
  expect(await deliver(sampleWorkbook(), true, {})).toBe('Added the sheets "Summary" and "Runs".');
  expect(host.workbook.selection.sheetId).toBe(host.sheet('Summary').id);
  expect(host.sheet(WORKINGS).visibility).toBe('Hidden');
  expect(host.sheet('Runs')).toMatchObject({
    tables: [{ name: 'Runs', range: 'A2:E5', showBandedRows: false }],
    freeze: { rows: 2, columns: 0 },
    hiddenColumns: [7, 4, 5],
    columnLevels: { 4: 1, 5: 1 },
    validations: [{}, { rule: { date: { operator: 'GreaterThanOrEqualTo', formula1: '2026-01-05' } } }],
  });
  expect(host.sheet('Summary').charts).toMatchObject([
    {
      chartType: 'ColumnStacked',
      series: [{ overlap: 100 }, {}, { chartType: 'Line', format: { line: { lineStyle: 'Dash' } } }],
    },
    { chartType: 'ColumnClustered', plotVisibleOnly: false, series: [{ overlap: 0, values: 'Runs!D3:D5' }] },
  ]);
});

test('a second set gets one number and refers only to itself, and the first is untouched', async () => {
  await writeSheet(sampleWorkbook());
  host.seed("'Runs 2'!A1", 'mine too');
  const before = host.snapshot().sheets;
  expect(await writeSheet(sampleWorkbook())).toEqual({
    name: 'Summary 3',
    shown: ['Summary 3', 'Runs 3'],
    isFullyStyled: true,
  });
  expect(host.snapshot().sheets.slice(0, before.length)).toEqual(before);

  const [summary, runs, workings] = ['Summary', 'Runs', WORKINGS].map((name) => host.sheet(`${name} 3`));
  // The file has none of the earlier sheets, so a reference to one would be refused.
  expect(
    readWorkbook(fileOf(summary, runs, workings))
      .range('B2:D3')
      .flat(),
  ).toEqual([3, 5, 7, 4, 0, 7]);
  expect(summary.cells[4][0].formula).toBe(`=HYPERLINK("#'Runs 3'!A1","See 'Runs'!A1")`);
  expect(summary.conditionalFormats[1].custom.rule.formula).toBe("=B2>'Planner''s workings 3'!$C$1/2");
  expect(summary.charts[1].series[0].values).toBe("'Runs 3'!D3:D5");
  expect(runs.validations[0].rule.list.source).toBe("='Planner''s workings 3'!$A$1:$A$2");
  expect(runs.tables[0].name).toBe('Runs_2');
});

test('a lone sheet keeps its links to an earlier sheet of the same name', async () => {
  host.seed("'My test'!A1", 5);
  await writeSheet(sheetWith({ name: 'My test', cells: [[{ formula: "='My test'!$A$1" }]] }));
  expect(host.sheet('My test 2').cells[0][0].formula).toBe("='My test'!$A$1");
});

test('a later function loses the prefix that it has in a file', async () => {
  await writeSheet(sheetWith({ cells: [[{ formula: '=_xlfn.MINIFS(B:B,C:C,"_xlfn.MINIFS(")' }]] }));
  expect(host.sheet('Test').cells[0][0].formula).toBe('=MINIFS(B:B,C:C,"_xlfn.MINIFS(")');
});

test.each(['Range.formulas', 'TableCollection.add', 'ChartSeries.chartType', 'Range.columnHidden'])(
  'a failure of %s removes every sheet',
  async (failing) => {
    const before = host.snapshot();
    host.failWhen(({ member }) => member === failing);
    await expect(writeSheet(sampleWorkbook())).rejects.toThrow(/as it was/);
    expect(host.snapshot()).toEqual(before);
  },
);

test('when someone else takes a later name meanwhile, theirs stays and ours go', async () => {
  host.failWhen(
    ({ member }) => void (member === 'WorksheetCollection.add' && host.seed('Runs!A1', 'theirs')),
  );
  await expect(writeSheet(sampleWorkbook())).rejects.toThrow(/as it was/);
  expect(host.workbook.sheets.map(({ name }) => name)).toEqual(['Sheet1', 'Runs']);
});

test('thousands of styles stay within the size of a request', async () => {
  const style = { bold: true, size: 9, color: '#000000', fill: '#FFFFFF', numberFormat: '0', box: '#CCCCCC' };
  const styles = Array.from({ length: 1200 }, (_, index) => ({
    range: `A${2 * index + 1}:B${2 * index + 2}`,
    style,
  }));
  expect((await writeSheet(sheetWith({ styles }))).isFullyStyled).toBe(true);
});

test('the oldest Excel that we support hides the columns that it cannot group', async () => {
  office.close();
  office = await connectOffice((host = new Host({ excelApi: '1.9' })));
  expect((await writeSheet(sampleWorkbook())).isFullyStyled).toBe(true);
  expect(host.sheet('Runs').hiddenColumns).toEqual([7, 4, 5]);
  expect(host.sheet('Runs').columnLevels).toBeUndefined();
});
