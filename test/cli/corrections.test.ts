import { meaningText, ROLES } from '../../src/tables/reading';
import { meaningsOf } from '../../src/tables/roles/meanings';
import {
  BAKERY,
  CORE,
  factsOf,
  headed,
  headingsIn,
  lines,
  meaningsIn,
  printed,
  readByCommand,
  SET_ASIDE,
  tableIn,
  turned,
  withColumn,
  without,
} from '../support/bakery';
import { readingOf, said } from '../support/plant-tables';

const ordered = ({ demandTotals }) =>
  Object.fromEntries(demandTotals.map(({ item, orders }) => [item, orders]));
const lotsOf = ({ plant }) => plant.items.map(({ stock }) => stock.map(({ quantity }) => quantity));

describe('a correction of a column', () => {
  const tables = {
    ...CORE,
    orders: lines('Item,Due date,Cases', 'Oatcake,2027-01-13,40', 'Rusk,2027-01-15,25'),
    stock: lines('Item,Cases,Bin', 'Oatcake,10,14', 'Rusk,5,22', 'Wafer,30,31'),
  };

  it.each(['stock.csv', 'stock', 'STOCK'])('holds for the table called %s alone', async (name) => {
    const reading = await readByCommand(tables, ['--column', `${name}!Cases=On hand (units)`]);
    expect(tableIn(reading, 'orders').role).toBe('orders');
    expect(meaningsIn(reading, 'orders').Cases).toMatch(/^Quantity/);
    expect(meaningsIn(reading, 'stock').Cases).toBe('On hand (units)');
  });

  const books = {
    ...CORE,
    'orders east': lines('Item,Due date,Quantity,Agreed', 'Oatcake,2027-01-13,400,350'),
    'orders west': lines('Item,Due date,Quantity,Agreed', 'Rusk,2027-01-15,250,200'),
  };

  it('outranks our own heading, and leaves a table with the same headings as it was', async () => {
    const reading = await readByCommand(books, ['--column', 'orders east!Agreed=Quantity']);
    expect(ordered(reading)).toEqual({ Oatcake: 350, Rusk: 250, Wafer: 0 });
  });

  it('holds for every table with that heading where it names none', async () => {
    const reading = await readByCommand(books, ['--column', 'Agreed=Quantity']);
    expect(ordered(reading)).toEqual({ Oatcake: 350, Rusk: 200, Wafer: 0 });
  });

  it('leaves out a column of one table only', async () => {
    const reading = await readByCommand(BAKERY, ['--column', 'items!Setup cost=ignore']);
    expect(meaningsIn(reading, 'items')['Setup cost']).toBe('');
    expect(meaningsIn(reading, 'changeovers')['Setup cost']).toBe('Setup cost');
  });

  it('takes names that have "!" or "=" in them', async () => {
    const rush = lines('Item,Due date,Quantity,Now! (a=b)', 'Oatcake,2027-01-13,400,350');
    const reading = await readByCommand({ ...CORE, 'rush!': rush }, [
      '--column',
      'rush!.csv!Now! (a=b)=Quantity',
    ]);
    expect(ordered(reading).Oatcake).toBe(350);
    expect(ordered(await readByCommand({ ...CORE, rush }, ['--column', 'Now! (a=b)=Quantity'])).Oatcake).toBe(
      350,
    );
  });

  it('can come from a saved reading that is cut to one row, and a flag outranks that', async () => {
    const saved = lines('Table,Role,Column,Meaning', 'orders east.csv,orders,Agreed,Quantity');
    expect(ordered(await readByCommand(books, [], saved))).toEqual({ Oatcake: 350, Rusk: 250, Wafer: 0 });
    expect(
      ordered(await readByCommand(books, ['--column', 'orders east!Agreed=ignore'], saved)).Oatcake,
    ).toBe(400);
  });

  it('given by a flag outranks the column that a saved reading has for that meaning', async () => {
    const saved = printed(await readByCommand(books));
    const reading = await readByCommand(books, ['--column', 'orders east!Agreed=Quantity'], saved);
    expect(said(reading.questions)).toBe('');
    expect(ordered(reading)).toEqual({ Oatcake: 350, Rusk: 250, Wafer: 0 });
  });

  it('follows a file that is renamed', async () => {
    const hush = jest.spyOn(console, 'error').mockImplementation(() => undefined);
    const week = lines('c1,c2', 'Oatcake,10', 'Rusk,5', 'Wafer,30');
    const flags = ['--table', 'w1=stock', '--column', 'w1!c1=Item', '--column', 'w1!c2=On hand'];
    const saved = printed(await readByCommand({ ...CORE, w1: week }, flags));
    expect(lotsOf(await readByCommand({ ...CORE, w2: week }, [], saved))).toEqual([[10], [5], [30]]);
    expect(hush).toHaveBeenCalledWith(expect.stringContaining('is taken to be "w2.csv"'));
    hush.mockRestore();
  });
});

describe('a correction of where the headings are', () => {
  const TOLD = ['a=Item', 'b=Due date', 'c=Quantity'].flatMap((pair) => ['--column', `orders!${pair}`]);
  const book = lines('a,b,c', 'Oatcake,2027-01-13,400', 'Rusk,2027-01-15,250');

  it.each([
    ['3', lines('Item,Due date,Quantity', 'Wafer,2027-01-12,999', book)],
    ['A', turned(book)],
    [
      'b',
      lines(
        ...turned(book)
          .split('\n')
          .map((row) => `x,${row}`),
      ),
    ],
  ])('takes %s, and is saved', async (place, orders) => {
    const reading = await readByCommand({ ...CORE, orders }, ['--headings', `orders=${place}`, ...TOLD]);
    expect(tableIn(reading, 'orders').headings).toBe(place.toUpperCase());
    expect(ordered(reading)).toEqual({ Oatcake: 400, Rusk: 250, Wafer: 0 });
    expect(tableIn(reading, 'forecast').headings).toBe('1');
    expect((await readByCommand({ ...CORE, orders }, [], printed(reading))).plant).toEqual(reading.plant);
  });

  it.each(Object.keys(BAKERY))('passes over an older table above that of %s', async (role) => {
    const [headings, row] = BAKERY[role].split('\n');
    const stacked = lines(headings, row.replace(/\d$/, '7'), BAKERY[role]);
    const reading = await readByCommand({ ...BAKERY, [role]: stacked }, ['--headings', `${role}=3`]);
    expect(said(reading.questions)).toBe('');
    expect(factsOf(reading)).toEqual(factsOf(await readByCommand(BAKERY)));
  });

  it.each(Object.keys(BAKERY))('reads %s with its headings down the side', async (role) => {
    const reading = await readByCommand({ ...BAKERY, [role]: turned(BAKERY[role]) }, [
      '--headings',
      `${role}=A`,
    ]);
    expect(said(reading.questions)).toBe('');
    expect(factsOf(reading)).toEqual(factsOf(await readByCommand(BAKERY)));
  });
});

describe('a correction that fits nothing', () => {
  const tables = { ...CORE, orders: BAKERY.orders };

  it.each([
    [['--table', 'odrers=orders'], /no table "odrers".*"orders.csv"/],
    [['--table', 'orders=invoices'], /"invoices" is no role.*forecast, orders/],
    [['--column', 'orders!Qty=Quantity'], /"orders.csv" has no column "Qty".*"Quantity"/],
    [['--column', 'odrers!Quantity=Quantity'], /no table "odrers".*"orders.csv"/],
    [['--column', 'orders!Quantity=Heaps'], /"Heaps" is no meaning/],
    [['--column', 'orders!Quantity=Quantity (heaps)'], /heaps/],
    [['--table', 'orders=orders', '--column', 'orders!Quantity=Shelf life'], /read as orders.*Due date/],
    [['--column', 'orders!Quantity'], /Write it as/],
    [['--headings', 'odrers=2'], /no table "odrers"/],
    [['--headings', 'orders=0'], /a row from 1 to 5/],
    [['--headings', 'orders=6'], /a row from 1 to 5/],
    [['--headings', 'orders=Z'], /a row from 1 to 5/],
    [['--headings', 'orders'], /Write it as "Sheet2=3"/],
  ])('is refused: %j', async (flags, message) => {
    await expect(readByCommand(tables, flags)).rejects.toThrow(message);
  });

  it.each([
    [BAKERY.stock, /lacks the headings Table, Role, Column and Meaning/],
    [lines('Table,Role,Column,Meaning', 'orders.csv,orders,Quantity,Heaps'), /Row 2 of .* "Heaps"/],
    [lines('Table,Role,Column,Meaning', 'orders.csv,invoices,,'), /"invoices" is no role/],
  ])('is refused in a saved reading: %#', async (saved, message) => {
    await expect(readByCommand(tables, [], saved)).rejects.toThrow(message);
  });
});

describe.each(ROLES)('a table of %s', (role) => {
  const tidy = { ...BAKERY, ...SET_ASIDE }[role];

  it('takes each meaning and unit that is listed for it, and shows it as told', () => {
    const tables = { items: BAKERY.items, [role]: withColumn(tidy, 'c9', (at) => at + 1) };
    const told = meaningsOf(role).flatMap(({ meaning, units }) =>
      [undefined, ...units].map((unit) => ({ meaning, unit })),
    );
    const faults = told.flatMap(({ meaning, unit }) => {
      const text = meaningText({ meaning, unit });
      const reading = readingOf(tables, { corrections: [{ table: role, role, columns: [['c9', text]] }] });
      const column = tableIn(reading, role).columns.find(({ heading }) => heading === 'c9');
      // Where no unit is told, the one that is taken may be shown.
      const isShown = column?.meaning === meaning && (unit === undefined || column.unit === unit);
      return isShown && column.isTold && column.isSure
        ? []
        : `${text}: ${column && meaningText(column)}. ${column?.why}`;
    });
    expect(faults).toEqual([]);
  });

  if (role in BAKERY)
    it('gives the same plant with headings that say nothing, once it is told in full', async () => {
      const blank = headingsIn(tidy).map((_, index) => `c${index + 1}`);
      const flags = headingsIn(tidy).flatMap((heading, index) => [
        '--column',
        `t1!${blank[index]}=${heading}`,
      ]);
      const tables = { ...without(BAKERY, role), t1: headed(tidy, blank) };
      const reading = await readByCommand(tables, ['--table', `t1=${role}`, ...flags]);
      expect(said(reading.questions)).toBe('');
      expect(factsOf(reading)).toEqual(factsOf(await readByCommand(BAKERY)));
      expect((await readByCommand(tables, [], printed(reading))).plant).toEqual(reading.plant);
    });

  if (role in BAKERY)
    it('reads the columns that are told, and none that is left out, whatever their headings', async () => {
      const headings = headingsIn(tidy);
      const blank = headings.map((_, index) => `c${index + 1}`);
      const wrong = tidy
        .replaceAll('2027-0', '2028-0')
        .replace(/(?<=,)\d(?=[\d.]*(,|$))/gm, '7')
        .split('\n');
      const both = headed(tidy, blank)
        .split('\n')
        .map((row, at) => `${wrong[at === 0 ? 0 : wrong.length - at]},${row}`);
      const flags = headings.flatMap((heading, index) =>
        [`${heading}=ignore`, `${blank[index]}=${heading}`].flatMap((pair) => [
          '--column',
          `${role}!${pair}`,
        ]),
      );
      const reading = await readByCommand({ ...BAKERY, [role]: lines(...both) }, flags);
      expect(said(reading.questions)).toBe('');
      expect(factsOf(reading)).toEqual(factsOf(await readByCommand(BAKERY)));
    });
});
