import { BAKERY, CORE, factsOf, lines, SET_ASIDE, tableIn, withColumn, without } from '../support/bakery';
import { readingOf, said, settled, warned } from '../support/plant-tables';
import { randomSource } from '../support/random';

const ordered = ({ demandTotals }) => demandTotals.map(({ orders }) => orders);
const STOCKED = { ...CORE, stock: BAKERY.stock };
const ORDERED = [1650, 950, 2600];

describe('a table that no plan uses yet', () => {
  const BESIDE = {
    'a forecast': STOCKED,
    orders: { ...without(STOCKED, 'forecast'), orders: BAKERY.orders },
    'every other role': BAKERY,
  };

  describe.each(Object.entries(BESIDE))('beside %s', (_, tables) => {
    // Past sales are told from orders by their name alone.
    const cases = Object.keys(SET_ASIDE).flatMap((role) => [
      [role, role],
      ...(role === 'sales' ? [] : [[role, 'Sheet9']]),
    ]);

    it.each(cases)('is named as %s when it is called %s, and changes nothing', (role, name) => {
      const [plain, reading] = [settled(tables), settled({ ...tables, [name]: SET_ASIDE[role] })];
      expect(tableIn(reading, name)).toMatchObject({ role, isSetAside: true });
      expect(reading.demandTotals).toEqual(plain.demandTotals);
      expect(reading.plant).toEqual(plain.plant);
    });
  });

  it.each([
    [
      'shifts',
      'calendar',
      lines(
        'Date,Shift,Start,End',
        '2027-01-04,Early,06:00,14:00',
        '2027-01-05,Early,06:00,14:00',
        '2027-01-06,Late,14:00,22:00',
      ),
    ],
    [
      'sales',
      'invoices',
      lines('Invoice,Item,Invoice date,Qty', 'I-1,Oatcake,2026-12-07,100', 'I-2,Rusk,2026-12-09,60'),
    ],
    ['sales', 'shipments', lines('Item,Ship date,Quantity', 'Oatcake,2026-12-07,100', 'Rusk,2026-12-09,60')],
    ['purchases', 'purchase orders', lines('PO,Item,Delivery date,Qty', 'P-1,Oats,2027-01-12,5000')],
    ['counts', 'inventory', lines('Item,Oct 2026,Nov 2026,Dec 2026', 'Oatcake,90,80,70', 'Rusk,50,60,40')],
    [
      'log',
      'production history',
      lines('Item,Date,Quantity', 'Oatcake,2026-12-07,100', 'Rusk,2026-12-09,60'),
    ],
    ['bom', 'recipes', lines('Product,Ingredient,Qty', 'Oatcake,Oats,0.2', 'Oatcake,Butter,0.05')],
  ])('is named as %s when it is called %s and looks like another role', (role, name, text) => {
    const reading = settled({ ...STOCKED, [name]: text });
    expect(tableIn(reading, name)).toMatchObject({ role, isSetAside: true });
    expect(reading.plant).toEqual(settled(STOCKED).plant);
  });

  it('gives its last counts as the stock, where there is no other', () => {
    const { plant } = settled({ ...CORE, counts: SET_ASIDE.counts });
    expect(plant.items.map(({ stock }) => stock[0]?.quantity)).toEqual([750, 500, undefined]);
  });

  it.each(['bom', 'shifts', 'purchases', 'resources', 'uses'])(
    'is warned of if it is %s, which limits the plan',
    (role) => {
      expect(warned(settled({ ...CORE, [role]: SET_ASIDE[role] }))).toMatch(
        new RegExp(`"${role}" is read as .*, and is set aside`),
      );
    },
  );

  it.each(['log', 'counts', 'sales'])('needs no warning if it is %s, which limits nothing', (role) => {
    expect(warned(settled({ ...STOCKED, [role]: SET_ASIDE[role] }))).toBe('');
  });
});

describe('a second table with the same headings', () => {
  it.each(Object.keys(BAKERY))('changes nothing if it is a copy of the %s', (role) => {
    expect(settled({ ...BAKERY, [`${role} (2)`]: BAKERY[role] }).plant).toEqual(settled(BAKERY).plant);
  });

  it('is left out with a warning if it is a copy under another name', () => {
    const reading = settled({ ...CORE, orders: BAKERY.orders, export: BAKERY.orders });
    expect(ordered(reading)).toEqual(ORDERED);
    expect(warned(reading)).toContain('"export" is a copy of "orders"');
  });

  const [headings, ...rows] = BAKERY.orders.split('\n');
  it.each([
    ['orders', 'a figure corrected', BAKERY.orders.replace('950', '590')],
    ['orders', 'a row more', lines(BAKERY.orders, 'SO-75,Rusk,2027-01-25,80')],
    ['orders', 'a row fewer', lines(headings, ...rows.slice(1))],
    ['orders', 'a column more', withColumn(BAKERY.orders, 'Customer', () => 'Corner shop')],
    ['orders', 'its rows in another order', lines(headings, ...[...rows].reverse())],
    ['orders', 'every date moved', BAKERY.orders.replaceAll('2027-01', '2027-02')],
    ['stock', 'a figure corrected', BAKERY.stock.replace('640', '460')],
    ['forecast', 'a figure corrected', BAKERY.forecast.replace('1100', '1150')],
    ['firm', 'a figure corrected', BAKERY.firm.replace('600', '650')],
  ])('is asked about if it is the %s with %s', (role, _, text) => {
    expect(said(readingOf({ ...BAKERY, [`${role} v2`]: text }).questions)).toContain(
      'two versions of one table',
    );
  });

  it('is added if it has other orders', () => {
    const export2 = lines(headings, 'EX-1,Oatcake,2027-01-13,100', 'EX-2,Rusk,2027-01-15,50');
    expect(ordered(settled({ ...CORE, orders: BAKERY.orders, 'export orders': export2 }))).toEqual([
      1750, 1000, 2600,
    ]);
  });

  it('is added if the planner gives it the role too', () => {
    const reading = settled(
      { ...CORE, orders: BAKERY.orders, export: BAKERY.orders },
      { tables: [['export', 'orders']] },
    );
    expect(ordered(reading)).toEqual(ORDERED.map((total) => 2 * total));
  });
});

describe('items that the item table lacks', () => {
  it.each([
    ['orders', '950'],
    ['forecast', '2,400'],
    ['firm', '600'],
  ])('are warned of in %s, with their quantity', (role, total) => {
    const reading = settled({ ...CORE, [role]: BAKERY[role].replaceAll('Rusk', 'Scone') });
    expect(warned(reading)).toContain(`"Scone" (${total})`);
  });
});

it.each(['downtime', 'hours'])('warns of a line in the %s that makes nothing', (role) => {
  expect(warned(settled({ ...CORE, [role]: BAKERY[role].replace('North', 'East') }))).toContain('"East"');
});

describe('the first remark', () => {
  it('is no warning for tidy tables', () => {
    expect(warned(settled(BAKERY))).toBe('');
  });

  it.each([
    [
      'a table of items that fits no role',
      { Sheet9: lines('Item,Zq,Zr', 'Oatcake,4,7', 'Rusk,5,8', 'Rusk,6,9') },
      '"Sheet9"',
    ],
    [
      'an order book that is not understood',
      { Sheet9: lines('What,Zq,Zr', 'Oatcake,2027-01-13,70', 'Rusk,2027-01-15,80') },
      '"Sheet9"',
    ],
    ['a table of limits', { 'tank limits': lines('Tank,Litres', 'T1,4000') }, '"tank limits"'],
    [
      'a limit among the lines',
      { lines: withColumn(BAKERY.lines, 'Max changeovers per day', () => 2) },
      '"Max changeovers per day"',
    ],
    ['a limit among the items', { items: withColumn(BAKERY.items, 'Frozen days', () => 3) }, '"Frozen days"'],
    [
      'a limit among the orders',
      { orders: withColumn(BAKERY.orders, 'Earliest start', () => '2027-01-08') },
      '"Earliest start"',
    ],
    ['a tool among the routes', { routes: withColumn(BAKERY.routes, 'Mould', (at) => `M${at}`) }, '"Mould"'],
    ['a crew among the lines', { lines: withColumn(BAKERY.lines, 'Crew', () => 3) }, '"Crew"'],
    [
      'an unknown figure among the orders',
      { orders: withColumn(BAKERY.orders, 'Zq', (at) => 10 * at) },
      '"Zq"',
    ],
  ])('warns of %s', (_, more, name) => {
    const [first] = settled({ ...BAKERY, ...more }).remarks;
    expect(first).toMatchObject({ isWarning: true, text: expect.stringContaining(name) });
  });

  it('warns that purchase orders are taken for the demand, where there is no other', () => {
    const reading = settled({ ...without(CORE, 'forecast'), 'purchase orders': BAKERY.orders });
    expect(ordered(reading)).toEqual(ORDERED);
    expect(reading.remarks[0]).toMatchObject({
      isWarning: true,
      text: expect.stringContaining('named like purchases'),
    });
  });

  it('is no warning of a limit that the planner has left out', () => {
    const tables = {
      ...BAKERY,
      'tank limits': lines('Tank,Litres', 'T1,4000'),
      items: withColumn(BAKERY.items, 'Frozen days', () => 3),
    };
    const corrections = [
      { table: 'tank limits', role: 'ignore' },
      { table: 'items', columns: [['Frozen days', 'ignore']] },
    ];
    expect(warned(settled(tables, { corrections }))).toBe('');
  });
});

describe('the order of the tables', () => {
  const all = { ...BAKERY, ...SET_ASIDE };
  const unnamed = Object.entries(without(all, 'sales')).map(([, text], at) => [`Sheet${at + 1}`, text]);
  const rolesOf = ({ tables }) =>
    Object.fromEntries(
      tables.map(({ name, role, isSure, columns }) => [
        name,
        [role, isSure, columns.map(({ meaning }) => meaning)],
      ]),
    );

  it.each([
    ['are named', Object.entries(all)],
    ['are not named', unnamed],
    ['have no item table', Object.entries(without(all, 'items'))],
  ])('does not matter where they %s', (_, entries) => {
    const first = settled(Object.fromEntries(entries));
    const { uniform } = randomSource(7);
    for (let round = 0; round < 8; round++) {
      const shuffled = entries
        .map((entry) => [uniform(), entry])
        .sort(([one], [other]) => one - other)
        .map(([, entry]) => entry);
      const reading = settled(Object.fromEntries(shuffled));
      expect(rolesOf(reading)).toEqual(rolesOf(first));
      expect(reading.plant).toEqual(first.plant);
    }
  });

  it('gives the same plant whatever they are called', () => {
    expect(factsOf(settled(Object.fromEntries(unnamed)))).toEqual(factsOf(settled(BAKERY)));
  });
});
