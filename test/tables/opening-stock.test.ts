import { readHeading } from '../../src/tables/headings/headings';
import { readPlant } from '../../src/tables/read-plant';
import { withoutExamples } from '../../src/tables/template';
import { day, gridOf, said, settled, warned } from '../support/plant-tables';

const orders = 'Item,Due date,Quantity\nJam,2027-01-12,30';
const lotsOf = ({ plant }) => plant.items.map(({ stock }) => stock.map(({ quantity }) => quantity));

test('a plant with no stock anywhere starts from zero', () => {
  const reading = settled({ items: 'Item,Production per hour\nJam,90', orders });
  expect(said(reading.remarks)).toContain('every item starts from zero');
  expect(warned(reading)).toBe('');
});

test('a column that may be the stock is offered', () => {
  const tables = { items: 'Item,Production per hour,Depot stock\nJam,90,12', orders };
  const [{ heading, readAs }] = settled(tables).remarks.find(({ text }) =>
    text.includes('starts from zero'),
  ).answers;
  const { fields } = settled(tables, { columns: [[heading, readAs]] }).table;
  expect(fields.find(({ key }) => key === 'onHand').entries).toEqual([12]);
});

test.each([
  ['2027-01-04', 12],
  ['2026-11-02', 5],
])('stock by month is that of the start, %s', (start, quantity) => {
  const stock = 'Item,2026-12,2027-01,2027-02\nJam,5,12,30';
  const reading = settled(
    { items: 'Item,Production per hour\nJam,90', orders, stock },
    { start: day(start), tables: [['stock', 'stock']] },
  );
  expect(lotsOf(reading)).toEqual([[quantity]]);
});

test('a lot without a quantity is named', () => {
  const reading = settled({
    items: 'Item,Production per hour\nJam,90',
    orders,
    stock: 'Item,On hand\nJam,8\nJam,N/A',
  });
  expect(lotsOf(reading)).toEqual([[8]]);
  expect(warned(reading)).toContain('Jam in row 3 ("N/A")');
});

test.each([
  ['On hand,Available', '700,40', [40]],
  ['Bestand,Verfügbar', '700,0', [0]],
  ['On hand,Available', '700,Yes', []],
  ['On hand,Available', '700,1', []],
])('in the item table, %s: %s', (headings, cells, lots) => {
  const items = `Item,Production per hour,${headings}\nJam,90,${cells}`;
  expect(lotsOf(settled({ items, orders }))).toEqual([lots]);
});

test.each([
  ['OPENING_SIZE', { key: undefined }],
  ['Stock level', { key: 'onHand' }],
  ['speed_kgph', { key: 'productionRate', measure: 'kg', unit: 'hour' }],
  ['rate_kgph', { key: 'productionRate', measure: 'kg', unit: 'hour' }],
  ['Produtividade (Kg/h)', { key: 'productionRate', measure: 'kg', unit: 'hour' }],
  ['Rendimiento (kg/h)', { key: 'productionRate', measure: 'kg', unit: 'hour' }],
  ['calc_rate_kgph', { perhaps: 'productionRate' }],
  ['output_tph', { key: 'productionRate', measure: 'tonne', unit: 'hour' }],
  ['prod_rate_kg_hr', { key: 'productionRate', measure: 'kg', unit: 'hour' }],
  ['rate_kg_hr', { key: 'productionRate', measure: 'kg', unit: 'hour' }],
  ['capacity_units_per_hour', { key: 'productionRate', unit: 'hour' }],
  ['processing_time_per_piece_min', { key: 'unitTime', unit: 'minute' }],
  ['proc_time_sec_per_unit', { key: 'unitTime', unit: 'second' }],
  ['min_lot_kg', { key: 'minBatch', measure: 'kg' }],
])('the heading %s', (heading, meaning) => {
  expect({ key: undefined, ...readHeading(heading) }).toMatchObject(meaning);
});

test('a previous schedule’s guarded name is the item’s', () => {
  const { plant } = readPlant(
    [
      { name: 'items', grid: gridOf('Item,Line,Demand per day,Production per hour,On hand\n+Jam,-L,5,90,0') },
      {
        name: 'last',
        role: 'previous',
        grid: gridOf("Line,Item,Batch,Starts at\n'-L,'+Jam,70,2027-01-05 08:00"),
      },
    ],
    { start: day('2027-01-04') },
  );
  expect(plant.previous).toMatchObject([{ item: '+Jam', line: '-L' }]);
});

describe('a template’s examples', () => {
  const left = (tables) =>
    withoutExamples(Object.entries(tables).map(([name, text]) => ({ name, grid: gridOf(text) }))).tables.map(
      ({ grid }) => grid.rows.slice(1).map(([first]) => first),
    );
  const lines = 'Line,Hours per day\nExample line 1,8\nExample line 2,8';

  test('are emptied beside the user’s own rows, but for a line that those use', () => {
    const items = 'Item,Line\nExample jam,Example line 1\nOil,Example line 2';
    expect(left({ items, lines, orders: 'Order,Item\nSO-1,Example tea' })).toEqual([
      [undefined, 'Oil'],
      [undefined, 'Example line 2'],
      [undefined],
    ]);
  });

  test('stay where they are all that there is', () => {
    expect(left({ items: 'Item,Line\nExample jam,Example line 1', lines }).flat()).not.toContain(undefined);
  });
});
