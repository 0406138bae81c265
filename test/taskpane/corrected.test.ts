import { file, plannerOf, scheduleRequest } from '../support/planner';

const ITEMS = file('items.csv', 'Item,Production per day,On hand\nTea,1000,0\nJam,1000,0');
const EAST = 'Item,Due date,Quantity\nTea,2027-01-12,400\nJam,2027-01-13,lots\nJam,2027-01-14,20';
const WEST = 'Item,Due date,Quantity\nTea,2027-01-19,1\nJam,2027-01-20,2';

async function namesAfter(inputs, corrected) {
  const planner = await plannerOf(...inputs);
  return (await planner.open([corrected], 'corrected')).tables.map(({ name }) => name);
}

test('a corrected file under a new name does not double the demand', async () => {
  const planner = await plannerOf(ITEMS, file('orders.csv', EAST));
  const { tables } = await planner.open([file('Book1.csv', EAST.replace('lots', '30'))], 'corrected');
  expect(tables.map(({ formerRole }) => formerRole)).toEqual([undefined, 'orders']);
  const { totals } = await planner.review(scheduleRequest(), '');
  expect(totals.map(({ orders }) => orders)).toEqual([400, 50]);
});

test.each([
  ['a cell', EAST.replace('lots', '30'), ['items.csv', 'west.csv', 'fixed.csv']],
  ['a heading', EAST.replace('Quantity', 'Open'), ['items.csv', 'west.csv', 'fixed.csv']],
  ['nothing that is open', 'Item,Quantity\nTea,5\nJam,6', ['items.csv', 'west.csv', 'east.csv', 'fixed.csv']],
])('one that corrects %s replaces no other table', async (_, text, names) => {
  const open = [ITEMS, file('west.csv', WEST), file('east.csv', EAST)];
  expect(await namesAfter(open, file('fixed.csv', text))).toEqual(names);
});

describe('of a workbook', () => {
  const SHEETS = { Orders: EAST, Stock: 'Item,On hand\nTea,7', Notes: 'Ask,Whom\nprices,Ann' };
  const workbook = (id, names) => ({
    id,
    tables: names.map((name) => ({
      name,
      file: id,
      grid: { rows: SHEETS[name].split('\n').map((row) => row.split(',')), top: 1, left: 1, source: 'sheet' },
    })),
  });
  const open = [ITEMS, workbook('plant.xlsx', ['Orders', 'Stock', 'Notes'])];

  test('a file replaces one sheet', async () => {
    expect(await namesAfter(open, file('fixed.csv', EAST))).toEqual([
      'items.csv',
      'Stock',
      'Notes',
      'fixed.csv',
    ]);
  });

  test('a new copy replaces all, and its sheets keep their names', async () => {
    expect(await namesAfter(open, workbook('plant 2.xlsx', ['Orders', 'Stock']))).toEqual([
      'items.csv',
      'Orders',
      'Stock',
    ]);
  });
});
