import { Host } from '.';
import { type Step, errorOf, run, useExcel } from './testing';

const excel = useExcel();
const pause = () => new Promise((resolve) => setTimeout(resolve, 30));

const writeTwo: Step = (sheet) => {
  sheet.getRange('A1').values = [[1]];
  sheet.getRange('A2').values = [[2]];
};

test('a sheet with a chart is built over several batches', async () => {
  await run(async (_, context) => {
    const sheet = context.workbook.worksheets.add('My plan');
    const data = sheet.getRange('A1:C3');
    data.values = [
      ['Case', 'Low', 'High'],
      ['a', 1, 2],
      ['b', 3, 4],
    ];
    const chart = sheet.charts.add('BarClustered', data, 'Columns');
    const highlight = data.conditionalFormats.add('Custom');
    chart.series.load('count,items/name');
    await context.sync();
    expect(chart.series.items.map(({ name }) => name)).toEqual(['Low', 'High']);

    for (const guessed of [...chart.series.items].reverse()) guessed.delete();
    const series = chart.series.add('Cost');
    series.setValues(sheet.getRange('C2:C3'));
    series.format.fill.setSolidColor('#112233');
    chart.setPosition('E1', 'K12');
    chart.title.format.font.size = 12;
    chart.axes.valueAxis.majorGridlines.format.line.color = '#DDDDDD';
    highlight.custom.rule.formula = '=A1<0';
    data.format.borders.getItem('EdgeBottom').style = 'Continuous';
    data.format.columnWidth = 60;
    sheet.names.add('Costs', data);
    sheet.getRange('A5:C5').merge();
    sheet.activate();
    sheet.freezePanes.freezeAt('A1:B1');
    sheet.autoFilter.apply(data);
    sheet.horizontalPageBreaks.add('A5');
    sheet.pageLayout.setPrintArea(data);
  });
  expect(excel.host.snapshot().sheets[1]).toMatchObject({
    name: 'My plan',
    cells: { A1: { value: 'Case' }, C3: { value: 4 } },
    formats: [{ range: 'A1:C3', property: 'borders.EdgeBottom.style', value: 'Continuous' }],
    columnWidths: { 1: 60, 3: 60 },
    names: [{ name: 'Costs', formula: "='My plan'!$A$1:$C$3" }],
    merges: ['A5:C5'],
    freeze: { rows: 1, columns: 2 },
    filter: 'A1:C3',
    pageBreaks: [5],
    pageLayout: { printArea: 'A1:C3' },
    conditionalFormats: [{ range: 'A1:C3', custom: { rule: { formula: '=A1<0' } } }],
    charts: [{ position: 'E1:K12', series: [{ name: 'Cost', values: "'My plan'!C2:C3" }] }],
  });
});

test('a missing sheet is a null object', async () => {
  const missing = await run((_, { workbook }) =>
    workbook.worksheets.getItemOrNullObject('Missing').load('name'),
  );
  expect(missing.isNullObject).toBe(true);
  expect(
    await errorOf((_, { workbook }) => workbook.worksheets.getItemOrNullObject('Missing').delete()),
  ).toBeUndefined();
});

test('adding and deleting a sheet leaves the snapshot as it was', async () => {
  const before = excel.host.snapshot();
  await run((_, { workbook }) => workbook.worksheets.add('New').activate());
  expect(excel.host.snapshot()).not.toEqual(before);
  await run((_, { workbook }) => workbook.worksheets.getActiveWorksheet().delete());
  expect(excel.host.snapshot()).toEqual(before);
});

test('the log holds only what the add-in asked for', async () => {
  await run(writeTwo);
  await pause();
  expect(excel.host.requests).toHaveLength(1);
  expect(excel.host.requests[0]?.actions.map(({ member }) => member)).toEqual([
    'WorksheetCollection.getItem',
    'Worksheet.getRange',
    'Range.values',
    'Worksheet.getRange',
    'Range.values',
  ]);
  expect(excel.host.actionCount).toBe(5);
});

describe('faults', () => {
  test('failAt fails one action, once, and keeps those before it', async () => {
    excel.host.failAt(5, 'InactiveWorkbook');
    const error = await run(writeTwo).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(OfficeExtension.Error);
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ code: 'InactiveWorkbook' });
    expect(excel.host.values('A1:A2')).toEqual([[1], [undefined]]);
    expect(await errorOf(writeTwo)).toBeUndefined();
  });

  test('failWhen lasts until it is called off', async () => {
    const stop = excel.host.failWhen(({ member }) => member === 'Range.values');
    expect([await errorOf(writeTwo), await errorOf(writeTwo)]).toEqual([
      'GeneralException',
      'GeneralException',
    ]);
    stop();
    expect(await errorOf(writeTwo)).toBeUndefined();
  });
});

describe('while a cell is being edited', () => {
  test('a batch fails', async () => {
    excel.host.startCellEdit();
    expect(await errorOf(writeTwo)).toBe('InvalidOperationInCellEditMode');
  });

  test('a batch with delayForCellEdit waits', async () => {
    excel.host.startCellEdit();
    const done = Excel.run({ delayForCellEdit: true }, async (context) => {
      writeTwo(context.workbook.worksheets.getActiveWorksheet(), context);
    });
    await pause();
    expect(excel.host.cell('A1').value).toBeUndefined();
    excel.host.endCellEdit();
    await done;
    expect(excel.host.cell('A1').value).toBe(1);
  });
});

describe('references', () => {
  const boundAddress: Step<Excel.Range> = (_, { workbook }) =>
    workbook.bindings.getItemOrNullObject('demand').getRange().load('address');

  beforeEach(async () => {
    excel.host
      .seed('Data!B2', [[5], [{ formula: '=B1+$B$2' }]])
      .seed('A1', { formula: '=SUM(Data!B1:B2,B2)&"Data!B2"' });
    await run((sheet, { workbook }) => {
      workbook.bindings.add('Data!B2', 'Range', 'demand');
      sheet.names.add('Demand', '=Data!$B$2');
    });
  });

  test('follow a renamed sheet and inserted rows', async () => {
    const { host } = excel;
    host.renameSheet('Data', "Ann's");
    host.insertRows("Ann's", 2, 3);
    expect((await run(boundAddress)).address).toBe("'Ann''s'!B5");
    expect(host.cell("'Ann''s'!B5").value).toBe(5);
    expect(host.cell("'Ann''s'!B6").formula).toBe('=B1+$B$5');
    expect(host.cell('A1').formula).toBe(`=SUM('Ann''s'!B1:B5,B2)&"Data!B2"`);
    expect(host.sheet('Sheet1').names[0]?.formula).toBe("='Ann''s'!$B$5");
  });

  test('break when their sheet is deleted', async () => {
    excel.host.deleteSheet('Data');
    expect(await errorOf(boundAddress)).toBe('InvalidBinding');
    expect(excel.host.sheet('Sheet1').names[0]?.formula).toBe('=#REF!');
  });
});

test('events reach their handlers', async () => {
  const seen: string[] = [];
  await run((_, { workbook }) => {
    workbook.worksheets.onChanged.add(async ({ address }) => seen.push(`changed ${address}`));
    workbook.worksheets.onCalculated.add(async () => seen.push('calculated'));
  });
  excel.host.seed('B2', 1);
  while (seen.length < 2) await pause();
  expect(seen).toEqual(['changed B2', 'calculated']);
});

describe('settings', () => {
  function save(value: unknown) {
    const { settings } = Office.context.document;
    settings.set('plan', value);
    return new Promise((resolve) => settings.saveAsync(({ status }) => resolve(status)));
  }

  test('belong to their workbook', async () => {
    const { host } = excel;
    expect(await save({ demand: 1 })).toBe('succeeded');
    await excel.open(new Host());
    expect(Office.context.document.settings.get('plan')).toBeNull();
    await excel.open(host);
    expect(Office.context.document.settings.get('plan')).toEqual({ demand: 1 });
  });

  test('can fail to save', async () => {
    excel.host.settings.failSaves = true;
    expect(await save(1)).toBe('failed');
    expect(excel.host.settings.values).toEqual({});
  });
});

test('the theme is reported', async () => {
  expect(Office.context.officeTheme).toBeNull();
  const theme = {
    bodyBackgroundColor: '#262626',
    bodyForegroundColor: '#f0f0f0',
    controlBackgroundColor: '#000000',
    controlForegroundColor: '#ffffff',
  };
  await excel.open(new Host({ theme }));
  expect(Office.context.officeTheme).toEqual(theme);
});
