import { Host } from '.';
import { run, useExcel } from './testing';

const excel = useExcel();

describe.each(['values', 'formulas'] as const)('writing %s', (property) => {
  test.each([
    ['plain', { value: 'plain' }],
    ['=1+A2', { value: 0, formula: '=1+A2' }],
    ['-A2', { value: 0, formula: '=-A2' }],
    ['+A2', { value: 0, formula: '=+A2' }],
    ['-5', { value: -5 }],
    ['00123', { value: 123 }],
    ['1,200', { value: 1200 }],
    ['1E3', { value: 1000 }],
    ['5%', { value: 0.05 }],
    ['true', { value: true }],
    ['#N/A', { value: { error: '#N/A' } }],
    ["'00123", { value: '00123' }],
    ["'=1+", { value: '=1+' }],
    [null, { value: 'old' }],
    ['', {}],
  ])('%j gives %j', async (input, cell) => {
    excel.host.seed('A1', 'old');
    await run((sheet) => (sheet.getRange('A1')[property] = [[input]]));
    expect(excel.host.cell('A1')).toEqual({ ...cell, format: {} });
  });
});

test('seeded cells are read back with their types, formulas and text', async () => {
  excel.host.seed("'My data'!B2", [
    ['12', { formula: '=1/4', value: 0.25, numberFormat: '0.0%' }, { error: '#DIV/0!' }],
    [null, true, { value: 1234.5, numberFormat: '#,##0.00' }],
  ]);
  excel.host.select("'My data'!B2:D3");
  const range = await run((_, { workbook }) => workbook.getSelectedRange().load());
  expect(range.toJSON()).toMatchObject({
    address: "'My data'!B2:D3",
    rowIndex: 1,
    columnCount: 3,
    cellCount: 6,
    values: [
      ['12', 0.25, '#DIV/0!'],
      ['', true, 1234.5],
    ],
    valueTypes: [
      ['String', 'Double', 'Error'],
      ['Empty', 'Boolean', 'Double'],
    ],
    formulas: [
      ['12', '=1/4', '#DIV/0!'],
      ['', true, 1234.5],
    ],
    text: [
      ['12', '25.0%', '#DIV/0!'],
      ['', 'TRUE', '1,234.50'],
    ],
    numberFormat: [
      ['General', '0.0%', 'General'],
      ['General', 'General', '#,##0.00'],
    ],
  });
  expect(range.values).toBeInstanceOf(Array);
});

test('the evaluate hook gives formulas their values', async () => {
  await excel.open(new Host({ evaluate: ({ row }) => row * 10 }).seed('A1', [[1], [{ formula: '=A1' }]]));
  expect((await run((sheet) => sheet.getRange('A1:A2').load('values'))).values).toEqual([[1], [20]]);
});

test('an entire column has a size but no values', async () => {
  const range = await run((sheet) => sheet.getRange('B:B').load('address,cellCount,values'));
  expect(range.toJSON()).toEqual({ address: 'Sheet1!B:B', cellCount: 1_048_576, values: null });
});

test('one number format can serve a whole range, and the text format stops conversion', async () => {
  await run((sheet) => {
    sheet.getRange('A1:A2').numberFormat = [['@']];
    Object.assign(sheet.getRange('B1:B2'), { numberFormat: '0.0' });
    sheet.getRange('A2:B2').values = [['007', '007']];
  });
  expect(excel.host.cell('A2')).toEqual({ value: '007', format: { numberFormat: '@' } });
  expect(excel.host.cell('B2')).toEqual({ value: 7, format: { numberFormat: '0.0' } });
});

test('a million cells can be written and read', async () => {
  const rows = Array.from({ length: 10_000 }, (_, row) => new Array(25).fill(row));
  for (let block = 0; block < 4; block++) {
    await run((sheet) => (sheet.getRangeByIndexes(block * 10_000, 0, 10_000, 25).values = rows));
  }
  expect((await run((sheet) => sheet.getRange('Y40000').load('values'))).values).toEqual([[9999]]);
});
