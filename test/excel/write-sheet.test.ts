import { isDeepStrictEqual } from 'node:util';
import { writeSheet } from '../../src/excel/write-sheet';
import { asGiven } from '../../src/model/given';
import { PAPER_EXAMPLE } from '../../src/model/inputs';
import { sensitivitySheet } from '../../src/sheets/sensitivity/sheet';
import { PAST_LIMITS, sampleSheet, sheetWith } from '../files/sample-sheet';
import { Host } from '../host';
import { connectOffice } from '../support/office';

const sheet = sensitivitySheet({ given: asGiven(PAPER_EXAMPLE), changes: [0.1, -0.1], period: 'day' });
let office, host;
beforeAll(async () => (office = await connectOffice(new Host())));
afterAll(() => office.close());
beforeEach(() => office.use((host = new Host().seed('Sheet1!A1', 'mine'))));

test('each chart has exactly the series described', async () => {
  expect(await writeSheet(sheet)).toEqual({
    name: 'Sensitivity',
    shown: ['Sensitivity'],
    isFullyStyled: true,
  });
  const { charts, pageLayout } = host.sheet('Sensitivity');
  const cells = (address) => address.replace(/^.*!|\$/g, '');
  expect(
    charts.map(({ series }) =>
      series.map(({ name, xValues, values }) => [name, cells(xValues), cells(values)]),
    ),
  ).toEqual(sheet.charts.map(({ series }) => series.map(({ name, x, y }) => [name, x, y])));
  expect(charts[1]).toMatchObject({
    axes: { categoryAxis: { reversePlotOrder: true }, valueAxis: { tickLabelPosition: 'High' } },
    series: [{ overlap: 100 }, { overlap: 100 }],
  });
  expect(pageLayout.zoom.horizontalFitToPages).toBe(1);
});

test('a taken name gets a number, whatever its case', async () => {
  host.addSheet('SENSITIVITY');
  host.addSheet('Sensitivity 2', { visibility: 'Hidden' });
  expect((await writeSheet(sheet)).name).toBe('Sensitivity 3');
});

test('a numbered name stays within 31 characters', async () => {
  host.addSheet('x'.repeat(31));
  expect((await writeSheet(sheetWith({ name: 'x'.repeat(31) }))).name).toBe(`${'x'.repeat(29)} 2`);
});

test('each chart has alternative text', async () => {
  await writeSheet(sheet);
  expect(host.sheet('Sensitivity').charts.map(({ altTextDescription }) => altTextDescription)).toEqual(
    sheet.charts.map(({ title }) => expect.stringMatching(`^${title}\\. (Bar|Line) chart of `)),
  );
});

test('bars are stacked behind an invisible series, on a fixed scale', async () => {
  const { name, isFullyStyled } = await writeSheet(sampleSheet());
  expect(isFullyStyled).toBe(true);
  const [bars, , stacked] = host.sheet(name).charts;
  expect(stacked).toMatchObject({
    chartType: 'BarStacked',
    legend: { visible: false },
    axes: {
      categoryAxis: { reversePlotOrder: true },
      valueAxis: { minimum: 0, maximum: 175, tickLabelPosition: 'High' },
    },
    series: [
      { overlap: 100, format: { fill: { color: null }, line: { lineStyle: 'None' } } },
      { overlap: 100, format: { fill: { color: '#2F5597' } } },
    ],
  });
  expect(bars.axes.valueAxis).not.toHaveProperty('maximum');
});

test.each([
  { rows: 4, columns: 1 },
  { rows: 4, columns: 0 },
  { rows: 0, columns: 2 },
])('%j is frozen', async (freeze) => {
  await writeSheet(sheetWith({ freeze }));
  expect(host.sheet('Test').freeze).toEqual(freeze);
});

test.each(PAST_LIMITS)('a value past a limit of Excel is never sent (%#)', async (parts, message) => {
  const before = host.snapshot();
  await expect(writeSheet(sheetWith(parts))).rejects.toThrow(message);
  expect(host.requests.filter(({ error }) => error)).toEqual([]);
  expect(host.snapshot()).toEqual(before);
});

test.each([
  ['ChartAxis.reversePlotOrder', [1]],
  ['ChartLineFormat.weight', [0]],
  ['Shape.altTextDescription', [0]],
  ['PageLayout.zoom', []],
])('a refusal of %s costs one more request, and no other chart', async (refused, spoiled) => {
  const written = () =>
    JSON.parse(JSON.stringify(host.sheet('Sensitivity'), (key, value) => (key === 'id' ? 0 : value)));
  await writeSheet(sheet);
  const [whole, trips] = [written(), host.requests.length];

  await office.use((host = new Host()));
  let seen = 0;
  host.failWhen(({ member }) => member === refused && seen++ === 0);
  expect((await writeSheet(sheet)).isFullyStyled).toBe(false);
  const { charts, conditionalFormats } = written();
  expect(
    charts.flatMap((chart, index) => (isDeepStrictEqual(chart, whole.charts[index]) ? [] : index)),
  ).toEqual(spoiled);
  expect(conditionalFormats).toHaveLength(whole.conditionalFormats.length);
  expect(host.requests).toHaveLength(trips + 1);
});

test('text stays text', async () => {
  const texts = ['=1+1', '-A7', '+10%', '00123', 'TRUE', "'quoted", '#N/A'];
  await writeSheet(sheetWith({ name: 'Texts', cells: [texts], columnWidths: [10] }));
  expect(host.values('Texts!A1:G1')).toEqual([texts]);
});

test.each([
  ['protected', /protected.*as it was/],
  ['readOnly', /read-only.*as it was/],
])('a workbook that is %s is explained and untouched', async (state, message) => {
  host.workbook[state] = true;
  await expect(writeSheet(sheet)).rejects.toThrow(message);
  expect(host.workbook.sheets).toHaveLength(1);
});

test('a fault at any kind of action leaves the workbook as it was, or only costs styling', async () => {
  await writeSheet(sheet);
  const finished = host.snapshot().sheets[1].cells;
  const actions = host.requests.flatMap((request) => request.actions.map(({ member }) => member));
  const firstAndLast = new Set(
    actions.flatMap((member) => [actions.indexOf(member), actions.lastIndexOf(member)]),
  );
  const styling = host.requests.findIndex((request) =>
    request.actions.some(({ member }) => member === 'Worksheet.activate'),
  );
  const firstCosmetic = host.requests.slice(0, styling).flatMap((request) => request.actions).length;

  for (const index of firstAndLast) {
    await office.use((host = new Host().seed('Sheet1!A1', 'mine')));
    const before = host.snapshot();
    host.failAt(index + 1);
    if (index < firstCosmetic) {
      await expect(writeSheet(sheet)).rejects.toThrow(/^Excel reported: .* The workbook is as it was\.$/);
      expect(host.snapshot()).toEqual(before);
    } else {
      expect((await writeSheet(sheet)).isFullyStyled).toBe(false);
      expect(host.snapshot().sheets[1].cells).toEqual(finished);
    }
  }
});

test('a sheet that cannot be cleared away is named', async () => {
  host.failWhen(({ member }) => ['Range.formulas', 'Worksheet.delete'].includes(member));
  await expect(writeSheet(sheet)).rejects.toThrow('Delete the unfinished sheet "Sensitivity".');
});

test('a sheet that someone else adds meanwhile is not deleted', async () => {
  host.failWhen(
    ({ member }) => void (member === 'WorksheetCollection.add' && host.seed('Sensitivity!A1', 'theirs')),
  );
  await expect(writeSheet(sheet)).rejects.toThrow(/as it was/);
  expect(host.values('Sensitivity!A1')).toEqual([['theirs']]);
});

test('the sheet is calculated once all its formulas are in, for a workbook on manual calculation', async () => {
  await writeSheet(sheet);
  const members = host.requests.flatMap(({ actions }) => actions.map(({ member }) => member));
  expect(members.indexOf('Worksheet.calculate')).toBeGreaterThan(members.lastIndexOf('Range.formulas'));
});

test('losing the focus to another workbook is explained', async () => {
  host.failWhen(({ member }) => member === 'WorksheetCollection.add', 'InactiveWorkbook');
  await expect(writeSheet(sheet)).rejects.toThrow(/^Another workbook came to the front/);
});
