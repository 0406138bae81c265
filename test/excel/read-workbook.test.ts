import { readWorkbook } from '../../src/excel/read-workbook';
import { Host } from '../host';
import { connectOffice } from '../support/office';

const ITEMS = [
  ['Item', 'Demand'],
  ['Tea', 5],
];
const ORDERS = [
  ['Item', 'Quantity'],
  ['Tea', 7],
];
let office, host;
beforeAll(async () => (office = await connectOffice(new Host())));
afterAll(() => office.close());
beforeEach(() => office.use((host = new Host())));

const tablesOf = (sheets) =>
  sheets.flatMap(({ tables }) => tables.map(({ name, grid }) => [name, grid.rows]));
const tables = async () => tablesOf((await readWorkbook({})).sheets);

test('every visible sheet with anything on it is a table', async () => {
  host.seed('Items!B2', ITEMS).seed('Old!A1', ITEMS).seed('Orders!A1', ORDERS);
  host.sheet('Old').visibility = 'Hidden';
  expect(await tables()).toEqual([
    ['Items', ITEMS],
    ['Orders', ORDERS],
  ]);
});

test('an Excel table comes without its title and its total row, under the name of its sheet', async () => {
  host.seed('Items!A1', [['Title'], ...ITEMS, ['Total', 5]]).addTable('Items!A2:B4', { showTotals: true });
  expect(await tables()).toEqual([['Items', ITEMS]]);
});

test('Excel tables on one sheet come apart, and no other rows are lost', async () => {
  host
    .seed('A1', ITEMS)
    .seed('C1', ORDERS)
    .seed('C3', [['Jam', 9]]);
  host.addTable('A1:B2', { name: 'Items' }).addTable('C1:D2', { name: 'Orders' });
  expect(await tables()).toEqual([
    ['Items', ITEMS],
    ['Orders', ORDERS],
    ['Sheet1 (other cells)', [['Jam', 9]]],
  ]);
});

test('dates that count from 1904 are corrected on every sheet', async () => {
  host.workbook.countsFrom1904 = true;
  for (const sheet of ['Orders', 'Holidays'])
    host.seed(`${sheet}!A1`, [[{ value: 44_929, numberFormat: 'm/d/yyyy' }]]);
  expect((await tables()).map(([, rows]) => rows)).toEqual([[['2027-01-04']], [['2027-01-04']]]);
});

test('a sheet that is too large is named, is not loaded, and stops no other', async () => {
  host.seed('Items!A1', ITEMS).seed('Log!A1', 'x').seed('Log!A500000', 'y');
  const { sheets, skipped } = await readWorkbook({});
  expect([tablesOf(sheets), skipped]).toEqual([
    [['Items', ITEMS]],
    [expect.stringMatching(/"Log" was not read: its 500,000 rows/)],
  ]);
  expect(host.requests.length).toBeLessThan(8);
});

test('an empty workbook is refused', () => expect(readWorkbook({})).rejects.toThrow(/no visible sheet/));

test('a sheet is read again as far as it now reaches, and says when it is gone', async () => {
  host.seed('Orders!A1', ORDERS);
  const [sheet] = (await readWorkbook({})).sheets;
  expect(await sheet.ifChanged({})).toBeUndefined();
  host.seed('Orders!A9', [['Jam', 1]]);
  expect((await sheet.ifChanged({})).tables[0].grid.rows.at(-1)).toEqual(['Jam', 1]);
  host.workbook.sheets.pop();
  await expect(sheet.ifChanged({})).rejects.toThrow(/"Orders" has been emptied or deleted/);
});

test('sheets that were added or filled in since are found, but none of our own', async () => {
  host.seed('Items!A1', ITEMS);
  const { sheets, findNew } = await readWorkbook({});
  const known = sheets.map(({ id }) => id);
  expect(await findNew(known, {})).toEqual([]);
  host.seed('Sheet1!A1', ORDERS).seed('Plan!A1', [['Item', 'Batch', 'Good units']]);
  expect(tablesOf(await findNew(known, {}))).toEqual([['Sheet1', ORDERS]]);
});
