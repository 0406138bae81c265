import { errorOf, run, useExcel } from './testing';

const excel = useExcel();
const fill = (source: string, destination: string) =>
  run((sheet) => sheet.getRange(source).autoFill(sheet.getRange(destination), 'FillCopy'));

test.each([
  ['B2:B4', 'B4', '=A4+$A4+A$2+$A$2+SUM(C3:D5,E:E,5:5)+\'My 1\'!F4+LOG10(Rate)&"A2"'],
  ['B2:D2', 'D2', '=C2+$A2+C$2+$A$2+SUM(E1:F3,G:G,3:3)+\'My 1\'!H2+LOG10(Rate)&"A2"'],
  ['B1:B2', 'B1', '=A1+$A1+A$2+$A$2+SUM(#REF!,E:E,2:2)+\'My 1\'!F1+LOG10(Rate)&"A2"'],
])('filling %s shifts relative references only', async (destination, cell, formula) => {
  excel.host.seed('B2', { formula: '=A2+$A2+A$2+$A$2+SUM(C1:D3,E:E,3:3)+\'My 1\'!F2+LOG10(Rate)&"A2"' });
  await fill('B2', destination);
  expect(excel.host.cell(cell).formula).toBe(formula);
});

test('values and empty cells repeat, without making a series', async () => {
  excel.host.seed('A1', [[1], [2], [null], ['old'], ['old'], ['old'], ['old'], ['kept']]);
  await fill('A1:A3', 'A1:A7');
  expect(excel.host.values('A1:A8').flat()).toEqual([1, 2, undefined, 1, 2, undefined, 1, 'kept']);
});

test('the formats of the source replace those of the destination', async () => {
  const percent = { value: 1, numberFormat: '0%' };
  excel.host.seed('A1', [
    [{ value: 1, numberFormat: '0.0' }, 1],
    [percent, percent],
    [percent, percent],
  ]);
  await fill('A1:B1', 'A1:B2');
  const formats = ['A2', 'B2', 'B3'].map((cell) => excel.host.cell(cell).format.numberFormat);
  expect(formats).toEqual(['0.0', undefined, '0%']);
});

test.each(['B3:C9', 'B2:D9', 'B1:C9', 'B2:B9', 'B2:C2'])('%s does not extend B2:C2', async (destination) => {
  expect(await errorOf((sheet) => sheet.getRange('B2:C2').autoFill(destination, 'FillCopy'))).toBe(
    'InvalidArgument',
  );
});

test('a million formulas can be filled', async () => {
  excel.host.seed('B1', [new Array(50).fill({ formula: '=IF($A1="","",$A1*A1/Rate)' })]);
  await fill('B1:AY1', 'B1:AY20000');
  expect(excel.host.cell('AY20000').formula).toBe('=IF($A20000="","",$A20000*A20000/Rate)');
});
