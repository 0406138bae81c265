import { readAllTables } from '../../src/files/read/read-file';
import { inputReader } from '../../src/planning/inputs';
import { readChangeovers } from '../../src/tables/changeovers/changeovers';
import { readItemTable } from '../../src/tables/item-table';
import { readFlat } from '../support/reading';

const grid = (text, delimiter = text.includes(';') ? ';' : ',') => ({
  rows: text.split('\n').map((line) => line.split(delimiter)),
  top: 1,
  left: 1,
  source: 'text',
  delimiter,
});
const day = (text) => Date.parse(text) / 86_400_000;
const iso = (date) => new Date(date * 86_400_000).toISOString().slice(0, 10);
const start = day('2027-01-04');
const read = (tables, settings = {}, file = undefined) =>
  readFlat(
    Object.entries(tables).map(([name, text]) => ({ name, file, grid: grid(text) })),
    { start, ...settings },
  );
function plantOf(...args) {
  const plant = read(...args);
  expect(plant.questions).toEqual([]);
  return plant;
}
const said = (notices) => notices.map(({ text }) => text).join('\n');
const inputsOf = ({ table }) => table.items.map((_, row) => inputReader(table, 'paper')(row));
const rolesOf = ({ tables }) => tables.map(({ role }) => role);
const periodsOf = ({ forecast }) =>
  forecast.map(({ from, until }) => `${iso(from)}+${until - from}`).join(' ');

const ITEMS =
  'Item,Line,Production per day,Setup time (days),On hand\nJam,L1,2000,0.1,1500\nTea,L2,1000,0.2,900';
const STEADY =
  'Item,Line,Demand per day,Production per day,Setup cost,Holding cost per day,On hand\nJam,L1,100,2000,50,1,1500\nTea,L2,50,1000,50,1,900';
const FORECAST = 'Item,2027-01-04,2027-01-11\nJam,700,900';
const ORDERS = 'Item,Due date,Quantity\n';

describe('roles', () => {
  const TABLES = {
    firm: 'Line,Item,Starts at,Batch\nL2,Jam,2027-01-05 12:00,800',
    routes: 'Item,Line,Production per day\nJam,L2,1500',
    stock: 'Item,On hand,Expiry date\nJam,20,2027-02-01',
    holidays: 'Date,Name\n2027-03-26,Good Friday',
    forecast: FORECAST,
    items: ITEMS,
    downtime: 'Line,From,To\nL2,2027-01-13,2027-01-14',
    orders: `${ORDERS}Tea,2027-01-07,90`,
    lines: 'Line,Hours per day,Days\nL1,16,6\nL2,8,Mon-Thu',
    changeovers: 'From,To,Setup cost\nJam,Tea,5',
  };

  test('are known by their headings alone, in any order', () => {
    for (const entries of [Object.entries(TABLES), Object.entries(TABLES).reverse()]) {
      const plant = plantOf(Object.fromEntries(entries.map(([, text], at) => [`Sheet${at}`, text])));
      expect(rolesOf(plant)).toEqual(entries.map(([role]) => role));
      expect(plant.holidays).toEqual([day('2027-03-26')]);
      expect(plant.firmRuns).toMatchObject([
        { item: 0, line: 1, startsAt: day('2027-01-05') + 0.5, batch: 800, row: 2 },
      ]);
      expect(plant.lines).toMatchObject([
        { name: 'L1', hoursPerDay: 16, week: [1, 2, 3, 4, 5, 6], downtime: [] },
        {
          name: 'L2',
          hoursPerDay: 8,
          week: [1, 2, 3, 4],
          downtime: [{ from: day('2027-01-13'), to: day('2027-01-14') }],
        },
      ]);
    }
  });

  test.each([
    'Artikel;Liefertermin;Menge\nJam;07.01.2027;1.200,5',
    'Producto;Fecha de entrega;Cantidad\nJam;7 enero 2027;1200,5',
    'Open orders\n\nSKU,Due date,Qty\n jam ,46394,1200.5\nTotal,,1200.5',
  ])('orders are read as people write them: %j', (text) => {
    expect(plantOf({ a: ITEMS, b: text }).items[0].orders).toMatchObject([
      { due: day('2027-01-07'), quantity: 1200.5 },
    ]);
  });

  test('settings choose roles and rename the columns of any table', () => {
    const plant = plantOf(
      { 'a.csv': ITEMS, 'data/b.csv': 'Thing,Wanted,How many\nJam,2027-01-07,5', 'c.csv': FORECAST },
      {
        tables: [
          ['b.csv', 'Orders'],
          ['c', 'ignore'],
        ],
        columns: [
          ['Thing', 'Item'],
          ['Wanted', 'Due date'],
          ['How many', 'Quantity'],
        ],
      },
    );
    expect(rolesOf(plant)).toEqual(['items', 'orders', undefined]);
    expect(plant.items[0]).toMatchObject({ forecast: [], orders: [{ quantity: 5 }] });
  });

  test.each([
    [{ tables: [['x', 'orders']] }, /no table "x". Choose from "a"/],
    [{ tables: [['a', 'prices']] }, /"prices" is no role/],
    [{ columns: [['Nothing', 'Item']] }, /"Nothing", which the table does not have/],
  ])('a setting that fits nothing is refused: %j', (settings, message) => {
    expect(() => read({ a: STEADY }, settings)).toThrow(message);
  });

  test.each([
    ['Projected stock', FORECAST],
    ['Log', 'Date,Author,Change\n2027-01-07,Ann,New rates'],
    ['Sheet2', 'Item,Date,Quantity\nJam,2027-01-07,5'],
    [
      'Schedule',
      'Line,Item,Start,Setup time,Run time,Batch,Stock before,Starts at\nL1,Jam,0,0,1,5,0,2027-01-05',
    ],
  ])('%s only looks like one of them', (name, text) => {
    expect(rolesOf(plantOf({ [name]: text, Data: STEADY }, {}, 'book.xlsx'))).toEqual([undefined, 'items']);
  });

  test('purchase orders beside a demand are set aside', () => {
    const plant = plantOf({ 'Purchase orders': `${ORDERS}Jam,2027-01-07,5`, Data: STEADY }, {}, 'book.xlsx');
    expect(plant.tables[0]).toMatchObject({ role: 'purchases', isSetAside: true, isSure: false });
    expect(plant.items[0].orders).toEqual([]);
  });

  test('the sheets of a schedule are passed over, but not a user’s sheet of such a name', () => {
    const ours = plantOf({ 'Summary 2': 'x', Runs: 'y', Weeks: FORECAST, Data: STEADY }, {}, 'book.xlsx');
    expect(rolesOf(ours)).toEqual([undefined, undefined, undefined, 'items']);
    expect(said(ours.remarks)).not.toMatch(/Not used/);
    expect(rolesOf(plantOf({ Weeks: FORECAST, Data: STEADY }, {}, 'book.xlsx'))).toEqual([
      'forecast',
      'items',
    ]);
  });

  test('a sheet with a question holds up no workbook whose item table is whole, unless it was chosen', () => {
    const tables = { Data: STEADY, Orders: `${ORDERS}Jam,soon,5`, Notes: 'Ask Ann' };
    expect(said(plantOf(tables, {}, 'book.xlsx').remarks)).toMatch(
      /"Orders" is not used: Due date in row 2[^]*no role: "Notes"/,
    );
    expect(read(tables, { tables: [['Orders', 'orders']] }, 'book.xlsx').questions).toHaveLength(1);
    expect(read(tables).questions).toHaveLength(1);
  });

  test('every sheet of a file is a table, and a text file is one', async () => {
    const bytes = (text) => new TextEncoder().encode(text);
    const table = (text) =>
      `<table>${grid(text)
        .rows.map((row) => `<tr><td>${row.join('</td><td>')}</td></tr>`)
        .join('')}</table>`;
    const tables = await readAllTables(bytes(`<html>${table(FORECAST)}${table(ITEMS)}</html>`), 'page.html');
    expect(readFlat(tables, { start }).tables).toMatchObject([
      { name: 'Table 1', file: 'page.html', role: 'forecast', rows: 1, dates: [start, start + 13] },
      { name: 'Table 2', role: 'items', rows: 2 },
    ]);
    expect(await readAllTables(bytes(ITEMS), 'items.csv')).toMatchObject([{ name: 'items.csv' }]);
  });
});

describe('a forecast', () => {
  test.each([
    ['2027-01,2027-02', '2027-01-01+31 2027-02-01+28'],
    ['2027-02-01,2027-03-01', '2027-02-01+28 2027-03-01+31'],
    ['2027-01-31,2027-02-28', '2027-01-01+31 2027-02-01+28'],
    ['2027-01-01,2027-04-01', '2027-01-01+90 2027-04-01+91'],
    ['2027-01-04,2027-02-01', '2027-01-04+28 2027-02-01+28'],
    ['2026-W53,2027-W01', '2026-12-28+7 2027-01-04+7'],
    ['Q4 2026,Q1 2027', '2026-10-01+92 2027-01-01+90'],
    ['04/01/2027,11/01/2027', '2027-01-04+7 2027-01-11+7'],
    ['1/4/2027,1/11/2027', '2027-01-04+7 2027-01-11+7'],
    ['01/02/2027,01/03/2027', '2027-02-01+28 2027-03-01+31'],
    ['2027-01-04,2027-01-05', '2027-01-04+1 2027-01-05+1'],
    ['2027-01-07,2027-01-08,2027-01-11', '2027-01-07+1 2027-01-08+1 2027-01-11+1'],
    ['2027-01-04,2027-01-11,2027-01-25', '2027-01-04+7 2027-01-11+7 2027-01-25+7'],
    ['2027-01-18,2027-01-25,2027-02-01,2027-03-01', '2027-01-18+7 2027-01-25+7 2027-02-01+28 2027-03-01+31'],
  ])('under %s has the periods %s, in its own table or the item table', (headings, periods) => {
    const cells = headings.replace(/[^,]+/g, '10');
    for (const tables of [
      { a: ITEMS, b: `Item,${headings}\nJam,${cells}` },
      { a: `Item,Production per day,On hand,${headings}\nJam,2000,0,${cells}` },
    ]) {
      const plant = plantOf(tables);
      expect(periodsOf(plant.items[0])).toBe(periods);
      expect(inputsOf(plant)[0].item.demandRate).toBe(0);
    }
  });

  test('adds up its rows, ends with its last figure, and names what finds no item', () => {
    const plant = plantOf({ a: ITEMS, b: 'Item,2027-01,2027-02,2027-03\nJam,1,2,\nJAM,10,,\nFig,1000,500,' });
    expect(plant.items.map(({ forecast }) => forecast.map(({ quantity }) => quantity))).toEqual([
      [11, 2],
      [],
    ]);
    expect(said(plant.remarks)).toMatch(/"Fig" \(1,500\)/);
  });

  test.each([
    ['2026-10,2026-11', start],
    ['Jan,Feb', start],
    ['2027-01,2027-02', undefined],
  ])('under %s is a history', (headings, from) => {
    const plant = plantOf(
      { a: ITEMS, b: `Item,${headings}\nJam,1000,3000` },
      { start: from, daysPerYear: 240 },
    );
    expect(plant.items[0].forecast).toEqual([]);
    expect(inputsOf(plant)[0].item.demandRate).toBeNear(100);
  });

  test('in the item table leaves it its period, and a Demand rate of its own', () => {
    const months = 'Item,Production per day,On hand,2027-01,2027-02,2027-03';
    expect(plantOf({ a: `${months}\nJam,2000,0,1,2,3` }).table.period).toBe('month');
    expect(inputsOf(plantOf({ a: `${months},Demand per day\nJam,2000,0,1,2,3,70` }))[0].item.demandRate).toBe(
      70,
    );
  });
});

describe('items', () => {
  test('on several lines are one where demand and stock agree', () => {
    const { items, remarks } = plantOf({
      a: `${STEADY}\nJam,L2,100,900,50,1,1500\nJam,L3,,800,50,1,\nTea,L1,60,900,50,1,900`,
    });
    expect(items.map(({ routes }) => routes.map(({ place }) => place))).toEqual([[0, 2, 3], [1], [4]]);
    expect(said(remarks)).toMatch(/more than once: "Tea" \(2 rows\)\./);
  });

  test('take from routes and lines what those give, and keep the rest', () => {
    const plant = plantOf({
      a: ITEMS,
      b: FORECAST,
      c: 'Item,Line,Units per hour,Min batch\nJam,L2,100,\nJam,L3,,40\nTea,L2,,30',
      d: 'Line,Production per day\nL1,1\nL3,700',
    });
    expect(plant.items.map(({ routes }) => routes.map(({ place }) => place))).toEqual([[0, 1, 2], [3]]);
    expect(
      inputsOf(plant).map(({ item, limits, setupTime }) => [item.productionRate, limits.minBatch, setupTime]),
    ).toEqual([
      [2000, 0, 0.1],
      [800, 0, 0.1],
      [700, 40, 0.1],
      [1000, 30, 0.2],
    ]);
  });

  test('need no rate, stock, demand or cost that other tables make up for', () => {
    const plant = plantOf({
      items: 'Item,Description,Units per case\nJam,Plum jam,12',
      routes: 'Item,Line,Production per day\nJam,L1,500\nJam,L2,600',
      stock: 'Item,On hand\nJam,7',
      orders: 'Item,Due date,Quantity (cases)\nJam,past due,10',
    });
    expect(plant.lines.map(({ name }) => name)).toEqual(['L1', 'L2']);
    expect(plant.items).toMatchObject([
      { description: 'Plum jam', stock: [{ quantity: 7 }], orders: [{ due: -Infinity, quantity: 120 }] },
    ]);
    expect(inputsOf(plant)[1]).toMatchObject({
      item: { productionRate: 600 },
      hasSetupCost: false,
      hasHoldingCost: false,
    });
  });

  test('keep their On hand beside stock that is only on its way', () => {
    const { items } = plantOf({ a: STEADY, b: 'Item,On hand,Available from\nJam,5,2027-01-12\nTea,6,' });
    expect(items.map(({ stock }) => stock.map(({ quantity }) => quantity))).toEqual([[1500, 5], [6]]);
  });

  const MORE =
    'Item,Demand per day,Cycle time (hours),Units per cycle,Setup cost,Holding cost per day,On hand,Safety stock (days),Release time (hours),Shortage cost per day,Running cost per unit';

  test('have columns for a schedule', () => {
    expect(inputsOf(plantOf({ a: `${MORE}\nJam,100,2,400,0,1,0,3,4,9,0.25` }))[0]).toMatchObject({
      safetyTime: 3,
      releaseTime: 0.5,
      shortageCost: 9,
      runningCost: 0.25,
      loadTime: 0.25,
      hasSetupCost: true,
    });
  });

  test.each(['plan', 'wheel'])('which a %s passes over', (purpose) => {
    const table = readItemTable(grid(`${MORE}\nJam,100,2,400,5,1,0,3,soon,-9,x`), {
      purpose,
      hoursPerDay: 8,
    });
    expect(table.items).toMatchObject([{ caveats: [] }]);
    expect(table.items[0].problem).toBeUndefined();
    expect(table.columns.slice(-3).map(({ key }) => key)).toEqual([undefined, undefined, undefined]);
  });
});

describe('the calendar', () => {
  const WEEKLY = 'Item,Demand per week,Production per hour,On hand\nJam,600,100,0';

  test('supplies only what a conversion needs, and only with a start', () => {
    expect(plantOf({ a: STEADY }).table.calendar).toEqual({});
    expect(plantOf({ a: STEADY, b: 'From,To,Setup time (hours)\nJam,Tea,2' }).changeovers[0].time).toBe(0.25);
    const plant = plantOf({ a: WEEKLY }, { week: [1, 2, 3, 4, 5, 6] });
    expect(plant.table.calendar).toEqual({ daysPerYear: 312, hoursPerDay: 8 });
    expect(said(plant.remarks)).toMatch(/days per year are taken as 312/);
    expect(read({ a: WEEKLY }, { start: undefined }).questions).toHaveLength(2);
  });

  test('takes a holiday that names a line for its downtime', () => {
    const plant = plantOf({
      a: STEADY,
      holidays: 'Date,Line,Hours\n2027-01-06,L2,0\n2027-02-08,All,0\n2027-03-09,L9,0',
    });
    expect(plant.holidays).toEqual([day('2027-02-08')]);
    expect(plant.lines.map(({ downtime }) => downtime)).toEqual([[], [{ from: start + 2, to: start + 2 }]]);
    expect(said(plant.remarks)).toMatch(/left out: "L9"/);
  });

  test('and keeps a holiday for all lines a holiday', () => {
    const plant = plantOf({
      a: STEADY,
      holidays: 'Line,From,To\nL2,2027-01-06,2027-01-06\n,2027-02-08,2027-02-08',
    });
    expect(plant.holidays).toEqual([day('2027-02-08')]);
    expect(plant.lines[1].downtime).toHaveLength(1);
  });
});

test('a changeover can be ruled out, and a wheel then refuses', () => {
  const text = 'Line,From,To,Allowed\nL1,Jam,Tea,No\n,Tea,Jam,Yes';
  const { changeovers, table } = plantOf({ a: STEADY, b: text });
  expect(changeovers).toEqual([{ from: 'Jam', to: 'Tea', line: 'L1', isRuledOut: true }]);
  expect(() => readChangeovers([grid(text)], table)).toThrow(/ruled out, which only a schedule/);
});

test.each([
  [`${ORDERS}Jam,2027-02-30,5`, /Due date in row 2 of "b" .* is "2027-02-30". That is no date/],
  [`${ORDERS}Jam,03/04/2027,5`, /row 2 of "b".*day or the month comes first/],
  [`${ORDERS}Jam,2027-01-07,n/a`, /Quantity in row 2 of "b" .* is "n\/a". Enter what is still open/],
  [`${ORDERS}Jam,,5`, /Due date in row 2 of "b" .* is empty/],
  [`${ORDERS},2027-01-07,5`, /Item in row 2 of "b" .* is empty/],
  [`${ORDERS}Jam,2027-01-07,-5`, /Quantity in row 2 of "b" .* cannot be negative/],
  [`${ORDERS}Jam,2027-01-07,1,200`, /Row 2 of "b" has more cells/],
  [`${ORDERS}Fig,2027-01-07,5`, /No item of "b" is in the item table: "Fig" \(5\)/],
  ['Item,Due date,Quantity (kg)\nJam,2027-01-07,5', /Row 2 of "b" counts "Jam" in kg/],
  ['Item,2027-01,2027-02\nJam,5,#REF!', /Forecast in row 2 of "b" \(cell C2\) is "#REF!"/],
  ['Item,2027-01,2027-01-04,2027-01-11\nJam,5,1,1', /"Jam" in "b" has periods that overlap/],
  ['Line,From,To\nL1,2027-01-09,2027-01-07', /To in row 2 of "b".*before the downtime starts/],
  ['Line,Hours per day\nL1,80', /row 2 of "b".*at most 24/],
  [
    'Line,Item,Starts at,Batch\nL2,Jam,2027-01-05,5',
    /Row 2 of "b" puts "Jam" on "L2", which does not make it/,
  ],
  ['From,To,Allowed\nJam,Tea,perhaps', /row 2 of the changeovers is "perhaps". Enter Yes or No/],
])('%j gets one question', (text, question) => {
  const { questions, items } = read({ a: STEADY, b: text });
  expect(questions.map((each) => each.text)).toEqual([expect.stringMatching(question)]);
  expect(items).toEqual([]);
});

test('a table that is named for a role gets the only column that fits, and a warning', () => {
  const { tables, remarks } = plantOf({ a: ITEMS, 'orders.csv': 'Item,Wanted,Quantity\nJam,2027-01-07,5' });
  expect(tables[1].columns[1]).toMatchObject({ heading: 'Wanted', meaning: 'Due date', isSure: false });
  expect(remarks[0]).toMatchObject({
    isWarning: true,
    text: expect.stringMatching(/"Wanted" is guessed to be Due date/),
  });
});

test('a table that is named for a role is asked which of two columns it lacks', () => {
  expect(
    read({ a: ITEMS, 'orders.csv': 'Item,Wanted,Zq,Quantity\nJam,2027-01-07,2027-01-09,5' }).questions,
  ).toEqual([
    {
      text: expect.stringMatching(/"orders.csv" is read as orders, and has no column for Due date/),
      answers: [
        ...['Wanted', 'Zq'].map((heading) => ({
          kind: 'column',
          table: 'orders.csv',
          heading,
          readAs: 'Due date',
        })),
        { kind: 'table', table: 'orders.csv', role: 'ignore' },
      ],
    },
  ]);
});
