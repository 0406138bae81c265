import { insertBlock } from '../../src/excel/insert-block';
import { useExcel } from '../host/testing';

const excel = useExcel();
const cells = [
  ['Input', 'Value', 'Twice'],
  ['Setup cost', 250, '=2*250'],
];
const TABLE = { id: 'items', name: 'Items', range: 'F6:H9', showTotals: false };

function insertAt(cell: string, state = {}) {
  Object.assign(excel.host.select(cell).sheet('Sheet1'), state);
  return insertBlock(() => ({ cells, inputColumn: 1 }), [], {});
}

async function expectRefusal(cell: string, state: object, message: RegExp) {
  await expect(insertAt(cell, state)).rejects.toThrow(message);
  expect(excel.host.sheet('Sheet1')).toMatchObject({ cells: [], formats: [] });
}

test.each([[[3]], [[4]], [[2, 3, 4]]])('hidden columns %j are refused', (hiddenColumns) =>
  expectRefusal(
    'B2',
    { hiddenColumns },
    /^Columns B to D include hidden ones, so nothing was changed\. Unhide them/,
  ),
);

test.each([{ hiddenRows: [3] }, { hiddenRows: [2, 3] }, { filteredRows: [3] }])('%j are refused', (state) =>
  expectRefusal('B2', state, /^Rows 2 to 3 include hidden ones.*Unhide them, clear any filter/),
);

test('a filled cell that is hidden is told as hidden', async () => {
  excel.host.seed('C2', 5);
  await expect(insertAt('B2', { hiddenColumns: [3] })).rejects.toThrow(/^Columns B to D include hidden/);
});

test('hidden rows and columns next to the block do not matter', async () => {
  expect(await insertAt('B2', { hiddenColumns: [1, 5], hiddenRows: [1], filteredRows: [4] })).toBe(
    'Sheet1!B2:D3',
  );
});

test.each([
  ['below', 'F10'],
  ['above', 'F4'],
  ['left of', 'C7'],
  ['right of', 'I7'],
  ['at a corner of', 'I10'],
])('a block just %s a table is refused', (_, cell) =>
  expectRefusal(
    cell,
    { tables: [TABLE] },
    /would touch the table "Items".*an empty row or column between them and any table/,
  ),
);

test.each(['F7', 'D5'])('a block from %s, in a table or into it, is refused', (cell) =>
  expectRefusal(cell, { tables: [TABLE] }, /^The table "Items" is in the way.*an empty row or column/),
);

test.each([
  ['F11', 'F11:H12'],
  ['F3', 'F3:H4'],
  ['B7', 'B7:D8'],
  ['J7', 'J7:L8'],
  ['A1', 'A1:C2'],
  ['XFB1048575', 'XFB1048575:XFD1048576'],
])('a block from %s, clear of the table, is written', async (cell, range) => {
  expect(await insertAt(cell, { tables: [TABLE] })).toBe(`Sheet1!${range}`);
  expect(excel.host.cell(cell).value).toBe('Input');
});
