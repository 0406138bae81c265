import { inputReader } from '../../src/planning/inputs';
import { demandAsRead } from '../../src/planning/reading';
import { lineTimeOf } from '../../src/planning/schedule-report/words';
import { readFlat } from '../support/reading';

const grid = (text, delimiter = text.includes(';') ? ';' : ',') => ({
  rows: text.split('\n').map((line) => line.split(delimiter)),
  top: 1,
  left: 1,
  source: 'text',
  delimiter,
});
const day = (text) => Date.parse(text) / 86_400_000;
const said = (notices) => notices.map(({ text }) => text).join('\n');
function plantOf(tables, settings = {}) {
  const plant = readFlat(
    Object.entries(tables).map(([name, text]) => ({ name, grid: grid(text) })),
    { start: day('2027-01-04'), ...settings },
  );
  expect(said(plant.questions)).toBe('');
  return plant;
}
const inputsOf = ({ table }) => table.items.map((_, row) => inputReader(table, 'paper')(row));
const rolesOf = ({ tables }) => tables.map(({ role }) => role);
const lotsOf = ({ items }) =>
  items[0].stock.map(({ quantity, availableFrom }) => (availableFrom ? [quantity, availableFrom] : quantity));

const STEADY = 'Item,Demand per day,Production per day\nJam,100,2000';
const ITEMS = 'Item,Production per day,On hand\nJam,2000,1500\nTea,1000,900';
const FORECAST = 'Item,2027-01-04,2027-01-11\nJam,700,900\nTea,100,200';
const ARRIVAL = day('2027-01-12');

describe('stock', () => {
  test.each([
    ['Item,On hand,Reserved,Blocked\nJam,2000,1200,300', [500]],
    ['Artikel;Bestand;Reserviert;Sperrbestand\nJam;2000;1200;300', [500]],
    ['Item,On hand,Allocated qty\nJam,100,300', [0]],
    ['Item,On hand,Blocked\nJam,100,Yes\nJam,70,No', [0, 70]],
    ['Material,Unrestricted,Blocked,In Quality Insp.\nJam,2000,300,50', [2000]],
    ['Item,On hand,Reserved,Available\nJam,2000,300,1700', [1700]],
    ['Item,On hand,Status\nJam,800,QA hold\nJam,250,Unrestricted\nJam,9,Not available', [0, 250, 0]],
    ['Item,On hand,Status,Release date\nJam,800,Quarantine,2027-01-12', [[800, ARRIVAL]]],
    ['sku,on_hand_qty,on_order_qty,eta_date\nJam,300,2000,2027-01-12', [300, [2000, ARRIVAL]]],
    ['Item,On hand,In transit\nJam,300,2000', [300]],
    ['Item,Opening stock,Current stock\nJam,700,650', [650]],
  ])('in a table of its own: %s', (stock, lots) => {
    expect(lotsOf(plantOf({ items: STEADY, stock }))).toEqual(lots);
  });

  test('what is left out is named with its quantity', () => {
    const plant = plantOf({ items: STEADY, stock: 'Item,On hand,Reserved,On order\nJam,2000,1200,40' });
    expect(said(plant.remarks)).toContain('1,200 under "Reserved", 40 under "On order" with no date');
  });

  test('in the item table, it counts once for an item on two lines', () => {
    const row = '100,2000,900,200,2000,2027-01-12,Active';
    const items = `Item,Line,Demand per day,Production per day,On hand,Reserved,On order,Due date,Status\nJam,L1,${row}\nJam,L2,${row}`;
    expect(lotsOf(plantOf({ items }))).toEqual([700, [2000, ARRIVAL]]);
  });

  test('the stock of materials is set aside', () => {
    const plant = plantOf({ items: STEADY, a: 'Item,On hand\nJam,5', b: 'Material,On hand\nSugar,9' });
    expect(plant.tables.map(({ role, isSetAside }) => [role, isSetAside])).toEqual([
      ['items', false],
      ['stock', false],
      ['stock', true],
    ]);
  });
});

describe('names', () => {
  const items = 'Item,Production per day,On hand\n000417,2000,0\nAB 12,2000,0\n07,900,0\n007,900,0';
  const forecast = 'Item,2027-01-04,2027-01-11\n417,800,900\nab12,1,2\n7,50,60\n007,3,4';

  test('match without zeros and spaces, unless two items would', () => {
    const plant = plantOf({ items, forecast, orders: 'Item,Due date,Quantity\n0417,2027-01-07,90' });
    expect(said(demandAsRead(plant))).toBe(
      'Demand as read: 000417 1,700 forecast and 90 ordered, AB 12 3 forecast, 007 7 forecast.',
    );
    expect(said(plant.remarks)).toContain('"7" (110)');
  });
});

describe('the item table', () => {
  test('takes figures from a policy, from costs and from beside the stock', () => {
    const plant = plantOf({
      catalogue: 'Item,Production per day\nJam,2000\nTea,1000',
      policy: 'Item,MOQ,Max run days\nTea,300,4\nJam,500,4',
      costs: 'Item,Setup cost,Holding cost per day\nTea,40,1\nJam,50,2',
      stock: 'Item,On hand,Safety stock\nJam,5,70\nTea,6,80',
      forecast: FORECAST,
    });
    expect(
      inputsOf(plant).map(({ item, limits }) => [item.productionRate, item.setupCost, limits.minBatch]),
    ).toEqual([
      [1000, 40, 300],
      [2000, 50, 500],
    ]);
    expect(said(plant.remarks)).toContain('"stock" adds to the item table: "Safety stock"');
    expect(said(plant.remarks)).toMatch(/limit the plan.*"Max run days" in "policy"/);
  });

  test.each([
    ['an empty template', 'Item,Demand per day,Production per day,Setup cost,Holding cost per day,On hand'],
    [
      'raw materials',
      'Material,Unit cost,Lead time (days),MOQ,Order cost,Holding cost per day\nSugar,1,5,100,20,1',
    ],
    ['an older version', 'Item,Production per day\nJam,1\nTea,1'],
  ])('is not %s', (_, other) => {
    expect(rolesOf(plantOf({ a: other, b: ITEMS, c: FORECAST }))).toEqual([undefined, 'items', 'forecast']);
  });

  test('may be missing', () => {
    const plant = plantOf(
      {
        a: 'Item,Due date,Quantity\nJam,2027-01-07,90\nJam,2027-01-08,10\nTea,2027-01-08,5',
        b: 'Line,Production per day\nL1,500',
      },
      { values: [['On hand', '0']] },
    );
    expect(rolesOf(plant)).toEqual(['orders', 'lines']);
    expect(plant.demandTotals.map(({ item, orders }) => [item, orders])).toEqual([
      ['Jam', 100],
      ['Tea', 5],
    ]);
  });

  test('may be a catalogue of names, whose items any line can make', () => {
    const plant = plantOf({
      a: 'Line,Production per day\nL1,500\nL2,400',
      b: 'Item,Colour\nJam,red\nTea,black',
      c: FORECAST,
      d: 'Item,On hand\nJam,5\nTea,6',
    });
    expect(rolesOf(plant)).toEqual(['lines', 'items', 'forecast', 'stock']);
    expect(inputsOf(plant).map(({ item }) => item.productionRate)).toEqual([500, 400, 500, 400]);
    expect(said(plant.remarks)).toContain('every line is taken to make every item');
  });

  test('has a least stock for a schedule only', () => {
    const items =
      'Grade Name,Demand per day,Production per day,Setup cost,Holding cost per day,On hand,Min. Inventory\nJam,1,9,5,1,0,40';
    const keysFor = (purpose) => plantOf({ items }, { purpose }).table.columns.map(({ key }) => key);
    expect(keysFor('schedule')).toEqual(expect.arrayContaining(['item', 'safetyStock']));
    expect(keysFor('plan')).not.toContain('safetyStock');
  });
});

test('a plan takes the mean of a forecast and one line for each item, and reads no orders', () => {
  const plant = plantOf(
    {
      items: 'Item,Setup cost,Holding cost per week\nJam,50,1\nTea,50,1',
      routes: 'Item,Line,Production per week\nJam,L1,5000\nJam,L2,4000\nTea,L2,3000',
      forecast: FORECAST,
      orders: 'Item,Due date,Quantity\nJam,soon,lots',
    },
    { purpose: 'plan' },
  );
  expect(inputsOf(plant).map(({ item }) => [item.demandRate, item.productionRate])).toEqual([
    [800, 5000],
    [150, 3000],
  ]);
});

test('no time on a line is spelt without a sign', () => {
  expect(lineTimeOf(0, { hoursPerDay: 8 })).toBe('0 hours');
});
