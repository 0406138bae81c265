/** Cells and other tables outweigh a heading, and a table may stand in for one that is missing. */
import { readAgain, readingOf, said, settled, spelt, warned } from '../support/plant-tables';

const ITEMS = 'Item,Line,Production per hour\nJam,L1,100\nTea,L1,100';
const ORDERS = 'Item,Due date,Quantity\nJam,2027-01-07,800\nTea,2027-01-08,600';
const rolesOf = ({ tables }) => Object.fromEntries(tables.map(({ name, role }) => [name, role]));
const stockOf = ({ plant }) =>
  plant.items.map(({ stock }) => stock.reduce((sum, lot) => sum + lot.quantity, 0));
const namesOf = ({ plant }) => plant.items.map(({ name }) => name);

describe('the item table', () => {
  const routes = 'Item,Line,Production per hour\nJam,L1,100\nTea,L1,100';

  test.each([
    ['has a row for each line', 'Line,Month,Production per hour\nL1,1,700\nL1,2,730'],
    ['has few of the items', 'Line,Item now,Extra setup hours\nL1,Oil,2\nL2,Rye,0'],
    [
      'has a date on each row',
      'Invoice,Date,Item,Pieces billed\nA,2026-10-02,Jam,4\nB,2026-10-09,Tea,5\nC,2026-10-16,Jam,6',
    ],
  ])('is not one that %s', (_, other) => {
    const reading = settled({ other, routes, orders: ORDERS, range: 'SKU,Recipe\nJam,red\nTea,green' });
    expect(rolesOf(reading)).toMatchObject({ range: 'items', routes: 'routes' });
    expect(namesOf(reading)).toEqual(['Jam', 'Tea']);
  });

  test('is not a list of routes that says which lines are able', () => {
    const speeds =
      'line_id,sku,line_name,capable,units_per_hour\n0,Jam,K1,0,400\n1,Jam,K2,1,50\n0,Tea,K1,1,50\n1,Tea,K2,0,400';
    const { table } = settled({ speeds, orders: ORDERS });
    expect(table.items.map(({ name, line }) => [name, line])).toEqual([
      ['Jam', 'K2'],
      ['Tea', 'K1'],
    ]);
  });

  test('names its items by the code that other tables use, and not by a description', () => {
    const produits = 'Désignation,Référence\nConfiture,Jam\nThé vert,Tea';
    const commandes = 'Commande,Référence,Échéance,Quantité\nC1,Jam,2027-01-07,800\nC2,Tea,2027-01-08,600';
    expect(namesOf(settled({ produits, routes, commandes }))).toEqual(['Jam', 'Tea']);
  });

  test('keeps a cost whose cells begin with a currency', () => {
    const costs =
      'Item,Annual demand,Production per year,Setup cost,Holding cost per year\nJam,4,9,Rp 45,Rp1\nTea,4,9,Rp 9,Rp2';
    expect(settled({ costs }, { purpose: 'plan' }).tables[0].columns[4].meaning).toBe('Holding cost');
  });
});

describe('stock counts', () => {
  const BY_DATE =
    'Date,Item,Store,On hand\n2026-12-01,Jam,A,90\n2026-12-28,Jam,A,40\n2026-12-28,Jam,B,5\n2026-12-01,Tea,A,7\n2027-02-01,Tea,A,900';

  test.each([BY_DATE, 'Item,2026-11,2026-12,2027-01,2027-02\nJam,1,2,45,3\nTea,1,2,7,3'])(
    'give the stock where nothing else does: %j',
    (inventory) => {
      const reading = settled({ items: ITEMS, orders: ORDERS, inventory });
      expect(rolesOf(reading).inventory).toBe('counts');
      expect(stockOf(reading)).toEqual([45, 7]);
      expect(warned(reading)).toMatch(/starts from its last count in "inventory"/);
    },
  );

  test('are set aside beside today’s stock', () => {
    const reading = settled({
      items: ITEMS,
      orders: ORDERS,
      inventory: BY_DATE,
      a: 'Item,On hand\nJam,3\nTea,4',
    });
    expect(stockOf(reading)).toEqual([3, 4]);
  });
});

test.each([
  ['due_minute', '4380', '2027-01-07'],
  ['due_minute', '14400', '2027-01-14'],
  ['Due date', '2027-W03', '2027-01-18'],
])('an order is due by %s %s on %s', (heading, text, date) => {
  const { plant } = settled({ items: ITEMS, orders: `Item,${heading},Quantity\nJam,${text},5` });
  expect(spelt(plant.items[0].orders[0].due)).toBe(date);
});

test.each([
  ['a', 'Units per hour\nItem,M01,M02,M03\nJam,90,120,\nTea,,600,240', 'routes'],
  ['a', 'De,A,Tiempo de cambio (horas)\nJam,Tea,2\nTea,Jam,1', 'changeovers'],
  [
    'a',
    'Line,Article précédent,Article suivant,Temps de réglage (h)\nL1,Jam,Tea,2\nL1,Tea,Jam,1',
    'changeovers',
  ],
  ['a', 'Plant 4\n\nHoliday,Planner,Day\nEpiphany,RS,2027-01-06', 'holidays'],
  ['a', 'Line,Planner,From,To,Reason\nL1,RS,2027-01-05,2027-01-06,Overhaul', 'downtime'],
  [
    'a',
    'Item,Type,Date,Quantity\nJam,Forecast,2027-01-04,50\nJam,Forecast,2027-01-11,50\nJam,Order,2027-01-06,9',
    'forecast',
  ],
  ['fixed', 'Item,Due date,Quantity\nJam,2027-02-07,1', 'orders'],
  ['manufacturing orders', 'Reference,Item,End date,Quantity\nM1,Jam,2027-01-07,5', undefined],
  ['calendar', 'shift_id,day,start_hour,end_hour\nD1a,1,0,8\nD1b,1,8,16', 'shifts'],
])('%s with %j has the role %s', (name, text, role) => {
  expect(rolesOf(readingOf({ items: ITEMS, book: ORDERS, [name]: text }))[name]).toBe(role);
});

test('items are found by a key that two tables share, unless it is of customers', () => {
  const reading = readingOf({
    customers: 'customer_id,name\nC1,North\nC2,South',
    units: 'unit_id,base_price\nU1,5\nU2,6',
    demand: 'customer_id,unit_id,period,quantity\nC1,U1,2027-01-04,40\nC2,U2,2027-01-11,20',
  });
  expect(reading.demandTotals.map(({ item, forecast }) => [item, forecast])).toEqual([
    ['U1', 40],
    ['U2', 20],
  ]);
});

test.each([
  ['Customers', 'Name,Credit days,Rank\nNorth,30,2\nSouth,60,7', true],
  ['Sheet9', 'Zq,Zd,Zn\nab,4,2\ncd,6,7', false],
  ['Sheet9', 'Note\nAsk Ana first\nUpdated on Mondays', true],
])('that %s with %j is not used is sure: %s', (name, text, isSure) => {
  const { tables } = settled({ items: ITEMS, orders: ORDERS, [name]: text });
  expect([tables[2].role, tables[2].isSure]).toEqual([undefined, isSure]);
});

test('hours whose dates have an unknown heading are no usual hours', () => {
  const hours = 'Line,Zq,Hours,Zd\nL1,2027-01-15,10,2027-02-11\nL2,2027-01-13,4,2027-02-12';
  expect(readingOf({ items: ITEMS, orders: ORDERS, hours }).tables[2]).toMatchObject({
    role: undefined,
    isSure: false,
  });
});

test('a period that could be either of two columns is not sure', () => {
  const forecast = 'Item,Zq,Forecast,Zd\nJam,2027-01-04,5,2027-03-01\nJam,2027-01-11,6,2027-03-08';
  expect(settled({ items: ITEMS, forecast }).tables[1].columns[1]).toMatchObject({
    meaning: 'Period',
    isSure: false,
  });
});

test('a name padded with NUL, and a rule under the headings, change nothing', () => {
  const orders = ORDERS.replace('\n', '\n---,---,---\n');
  expect(settled({ items: ITEMS.replace('Jam', 'Jam\0'), orders }).demandTotals).toEqual(
    settled({ items: ITEMS, orders: ORDERS }).demandTotals,
  );
});

test('sales in months that lie ahead are a forecast, unless there is one', () => {
  const sales = 'Item,2027-01,2027-02,2027-03\nJam,10,20,30';
  expect(rolesOf(settled({ items: ITEMS, sales })).sales).toBe('forecast');
  expect(settled({ items: ITEMS, sales, forecast: sales }).demandTotals[0].forecast).toBe(60);
});

test('one shift for each line gives its working week, with a warning of the times', () => {
  const reading = settled({
    items: ITEMS,
    orders: ORDERS,
    shifts: 'Line,Days,From,To\nL1,Mon-Sat,06:00,14:00',
  });
  expect(reading.plant.lines[0].week).toEqual([1, 2, 3, 4, 5, 6]);
  expect(warned(reading)).toMatch(/does not keep to these times/);
});

describe('a meaning that is told', () => {
  const items = 'Item,Line,Production (kg per hour)\nJam,L1,1';

  test('keeps the unit in its heading', () => {
    const orders = 'Item,Due date,Quantity (tonnes)\nJam,2027-01-07,4';
    const told = settled(
      { items, orders },
      { corrections: [{ table: 'orders', columns: [['Quantity (tonnes)', 'Quantity']] }] },
    );
    for (const { demandTotals } of [told, ...readAgain({ items, orders })])
      expect(demandTotals).toMatchObject([{ orders: 4, measure: 'tonne' }]);
  });

  test.each(['k3', 'Col M', 'Price per 1000'])('takes no unit from %s', (heading) => {
    const corrections = [{ table: 'orders', columns: [[heading, 'Quantity']] }];
    const orders = `Item,Due date,${heading}\nJam,2027-01-07,4`;
    expect(settled({ items: ITEMS, orders }, { corrections }).demandTotals[0].orders).toBe(4);
  });

  test.each(['qty_tonnes', 'Quantity in tonnes', 'qty_cases', 'Qty (000)'])(
    'is read as it is shown: %s',
    (heading) => {
      const [first, again] = readAgain({
        items: ITEMS,
        orders: `Item,Due date,${heading}\nJam,2027-01-07,4`,
      });
      expect(first.tables[1].columns[2].unit).toMatch(/tonnes|cases|x1000/);
      expect(first.demandTotals).not.toMatchObject([{ orders: 4, measure: undefined }]);
      expect(again.demandTotals).toEqual(first.demandTotals);
    },
  );

  test.each([
    [
      'a week’s last day',
      { items: ITEMS, a: 'Item,Week ending,Demand\nJam,2027-01-10,10\nJam,2027-01-17,20' },
    ],
    [
      'stock on its way',
      { items: 'Item,Production per hour,On hand,On order,ETA\nJam,100,5,2000,2027-01-12', a: ORDERS },
    ],
    [
      'the unit in a corner',
      { items: ITEMS, a: ORDERS, b: 'Temps de changement (minutes),Jam,Tea\nJam,-,15\nTea,120,-' },
    ],
  ])('by a saved reading keeps %s', (_, tables) => {
    const [first, again] = readAgain(tables);
    expect(again.plant).toEqual(first.plant);
    expect(again.tables.flatMap(({ columns }) => columns.filter(({ isSure }) => !isSure))).toEqual([]);
  });

  test('does not make cases of what every table counts alike', () => {
    const corrections = [{ table: 'stock', columns: [['Cases', 'On hand']] }];
    const stock = 'Item,Cases,Zz\nJam,8,1\nTea,9,2';
    expect(stockOf(settled({ items: ITEMS, orders: ORDERS, stock }, { corrections }))).toEqual([8, 9]);
  });

  test('takes it from the column that a saved reading gave it to', () => {
    const corrections = [
      { table: 'orders', columns: [['Quantity', 'Quantity']], isSaved: true },
      { table: 'orders', columns: [['Agreed', 'Quantity']] },
    ];
    const orders = 'Item,Due date,Quantity,Agreed\nJam,2027-01-07,400,300';
    expect(settled({ items, orders }, { corrections }).demandTotals[0].orders).toBe(300);
  });
});

test('two versions of an order book are asked about, and warned of once both count', () => {
  const book = (date) => `Order,Item,Due date,Quantity\nS1,Jam,${date},800\nS2,Tea,${date},600`;
  const tables = { items: ITEMS, a: book('2027-01-07'), b: book('2027-01-14') };
  expect(said(readingOf(tables).questions)).toMatch(/two versions/);
  expect(warned(settled(tables, { tables: [['b', 'orders']] }))).toMatch(/two versions.*added up/);
});
