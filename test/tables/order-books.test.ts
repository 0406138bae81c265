import { readingOf, said, settled, spelt, warned } from '../support/plant-tables';

const items = 'Item,Production per hour,On hand\nJam,90,0\nTea,70,0\nJam Total,50,0';
const openOf = ({ plant }) =>
  plant.items.flatMap(({ name, orders }) => orders.map(({ quantity }) => `${name} ${quantity}`));
const withColumn = (heading, ...entries) =>
  `Item;Due date;Quantity;${heading}\n${entries.map((entry, at) => `Tea;2027-01-1${at};${10 * (at + 1)};${entry}`).join('\n')}`;

describe('totals among orders', () => {
  test.each([
    'Item,Due date,Quantity\nTea,2027-01-12,30\nTea Total,,30\nGrand Total,,30',
    'Item,Due date,Quantity\nTea,2027-01-12,30\nTotal for Tea,2027-01-12,30',
    'Customer,Item,Due date,Quantity\nAldo,Tea,2027-01-12,30\nAldo Total,,,30',
    'Item,Due date,Quantity\nTea,2027-01-12,30\nTea,Subtotal,30',
    'Artikel;Liefertermin;Menge\nTea;12.01.2027;30\nSumme Tea;;30',
  ])('are left out: %j', (orders) => {
    const reading = settled({ items, orders });
    expect(openOf(reading)).toEqual(['Tea 30']);
    expect(warned(reading)).toBe('');
  });

  test('a product of such a name stays', () => {
    const orders = 'Item,Due date,Quantity\nJam,2027-01-12,30\nJam Total,2027-01-12,30';
    expect(openOf(settled({ items, orders }))).toEqual(['Jam 30', 'Jam Total 30']);
  });
});

test('an over-shipped row leaves nothing open', () => {
  const reading = settled({ items, orders: 'Item,Due date,Open qty\nTea,2027-01-12,30\nTea,2026-12-01,-4' });
  expect(openOf(reading)).toEqual(['Tea 30']);
  expect(said(reading.remarks)).toMatch(/over-shipped.*row 3/);
});

test('a negative quantity is asked about, with an answer that works', () => {
  const tables = { items, orders: 'Item,Due date,Units\nTea,2027-01-12,30\nTea,2026-12-01,-4' };
  const [{ heading, readAs }] = readingOf(tables).questions[0].answers;
  expect(openOf(settled(tables, { columns: [[heading, readAs]] }))).toEqual(['Tea 30']);
});

describe('a column that ends orders', () => {
  test.each([
    ['SO: Line Open', 'True', 'False'],
    ['Is active', '1', '0'],
    ['Open', 'Y', 'N'],
    ['Offen?', 'ja', 'nein'],
    ['Still open', 'x', ''],
    ['Line closed', 'No', 'Yes'],
    ['State', 'Confirmed', 'Cancelled'],
    ['Status', 'O', 'C'],
  ])('%s: %s and %s', (heading, open, ended) => {
    expect(openOf(settled({ items, orders: withColumn(heading, open, ended) }))).toEqual(['Tea 10']);
  });

  test.each([
    ['Status', 'Running', 'Done'],
    ['Still open', 'Yes', 'No'],
    ['Closed', '', '2026-12-30'],
  ])('may be said to be %s', (meaning, open, ended) => {
    const tables = { items, orders: withColumn('ZZ', open, ended) };
    expect(openOf(settled(tables))).toEqual(['Tea 10', 'Tea 20']);
    expect(openOf(settled(tables, { columns: [['ZZ', meaning]] }))).toEqual(['Tea 10']);
  });

  test('a state that is an address is none', () => {
    const reading = settled({ items, orders: withColumn('Ship-to State', 'OH', 'WA') });
    expect(openOf(reading)).toEqual(['Tea 10', 'Tea 20']);
    expect(said(reading.remarks)).not.toContain('count as open');
  });
});

describe.each(['orders', 'forecast'])('forecasts and orders in one list with the role %s', (role) => {
  test.each([
    ['Type', 'Forecast', 'Order', []],
    ['Art', 'Prognose', 'Kundenauftrag', []],
    ['Commitment', 'Planning', 'Firm', []],
    ['ZZ', 'Forecast', 'Contract', [['ZZ', 'Type']]],
  ])('%s: %s and %s', (heading, ahead, firm, columns) => {
    const list = `Item,Date,Quantity,${heading}\nJam,2027-01-04,300,${ahead}\nJam,2027-01-07,45,${firm}\nJam,2027-01-11,500,${ahead}`;
    const [jam] = settled({ items, list }, { tables: [['list', role]], columns }).plant.items;
    expect(jam.forecast.map(({ from, until, quantity }) => [spelt(from), until - from, quantity])).toEqual([
      ['2027-01-04', 7, 300],
      ['2027-01-11', 7, 500],
    ]);
    expect(jam.orders.map(({ due, quantity }) => [spelt(due), quantity])).toEqual([['2027-01-07', 45]]);
  });
});
