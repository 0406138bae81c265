import { readingOf, said, settled, spelt, warned } from '../support/plant-tables';

const orders = 'Item,Due date,Quantity\nJam,2027-01-12,30\nTea,2027-01-13,50';
const routesOf = ({ table }) => table.items.map(({ name, line }) => `${name} on ${line}`);
const ratesOf = ({ plant }) =>
  plant.items.flatMap(({ routes }) => routes.map(({ figures }) => figures.item.productionRate));
const pairsOf = ({ plant }) =>
  plant.changeovers.map(({ from, to, line = '', time }) => `${from}>${to} ${8 * time}h ${line}`.trim());
const familiesOf = ({ table }) => table.items.map(({ family }) => family);
const totalsOf = ({ demandTotals }) =>
  demandTotals.map(({ item, forecast, orders: open }) => [item, forecast, open]);
const roles = (tables) => ({ tables: Object.entries(tables) });

describe('an item under another name', () => {
  const items = 'SKU,Product name,EAN,Production per hour,On hand\nK7,Jam,40123,90,0\nK8,Tea,40124,70,0';

  test.each([
    ['its name', orders],
    ['its code and its name', orders.replace('Tea', 'K8')],
    ['any other column', orders.replace('Jam', '40123').replace('Tea', '40124')],
  ])('orders go by %s', (_, book) => {
    expect(totalsOf(settled({ items, orders: book }))).toEqual([
      ['K7', 0, 30],
      ['K8', 0, 50],
    ]);
  });

  test.each(['From,To,Setup time (hours)', 'De,A,Tiempo de cambio (horas)'])(
    'changeovers go by name under %s',
    (headings) => {
      const changeovers = `${headings}\nJam,Tea,3`;
      expect(pairsOf(settled({ items, orders, changeovers }))).toEqual(['K7>K8 3h']);
    },
  );

  test('changeovers forgive lost zeros', () => {
    const reading = settled({
      items: 'Item,Demand per day,Production per hour,On hand\n0041,5,90,0\n0042,5,70,0',
      changeovers: 'From,To,Setup time (hours)\n41,42,3',
    });
    expect(pairsOf(reading)).toEqual(['0041>0042 3h']);
  });

  test('the stock of a material is not that of what is made from it', () => {
    const reading = readingOf(
      {
        items: 'Product,Material,Production per hour\nJam,Plums,90\nTea,Leaves,70',
        orders,
        stock: 'Item,On hand\nPlums,900\nLeaves,20',
      },
      roles({ stock: 'stock' }),
    );
    expect(said(reading.questions)).toContain('No item of "stock" is in the item table');
  });

  test('routes go by an order’s number', () => {
    const reading = settled(
      {
        items: 'Item,On hand\nJam,0\nTea,0',
        orders: 'Order,Item,Due date,Quantity\nW-1,Jam,2027-01-12,30\nW-2,Tea,2027-01-13,50',
        routes: 'Item,Line,Production per day\nW-1,Saw,400\nW-2,Mill,300',
      },
      roles({ items: 'items', routes: 'routes' }),
    );
    expect([routesOf(reading), ratesOf(reading)]).toEqual([
      ['Jam on Saw', 'Tea on Mill'],
      [400, 300],
    ]);
  });
});

describe('a group of items', () => {
  const graded =
    'Item,Demand per day,Production per hour,On hand\nHD/25,5,90,0\nHD/50,5,90,0\nHD-X/25,5,70,0\nLD/25,5,70,0';

  test.each(['From,To,Setup time (hours)\nHD,LD,3\nLD,HD-X,5', 'Hours,HD,HD-X,LD\nHD,,,3\nHD-X,,,\nLD,,5,'])(
    'changeovers go by the grade with which codes begin: %j',
    (changeovers) => {
      const reading = settled({ graded, changeovers }, roles({ changeovers: 'changeovers' }));
      expect(familiesOf(reading)).toEqual(['HD', 'HD', 'HD-X', 'LD']);
      expect(pairsOf(reading)).toEqual(['HD>LD 3h', 'LD>HD-X 5h']);
    },
  );

  test('a step goes by the grade, beside codes that are not in demand', () => {
    const routes = [
      'Item,Operation,Production per day',
      ...[
        'HD,Melt,60',
        'LD,Melt,900',
        'HD/25,Bag,400',
        'LD/25,Bag,300',
        'HD/5,Bag,9',
        'LD/5,Bag,9',
        'LD/9,Bag,9',
      ],
    ].join('\n');
    const reading = settled(
      { items: 'Item,Demand per day,On hand\nHD/25,5,0\nLD/25,5,0', routes },
      { ...roles({ items: 'items', routes: 'routes' }), columns: [['Operation', 'Line']] },
    );
    expect(routesOf(reading)).toEqual(['HD/25 on Melt', 'LD/25 on Bag']);
  });

  test('one name that begins another is no grade', () => {
    const reading = settled({
      items: 'Item,Production per hour,On hand\nJam,90,0\nTea,70,0\nOil light,50,0',
      orders,
      changeovers: 'From,To,Setup time (hours)\nJam,Tea,3\nJam,Oil,5',
    });
    expect(pairsOf(reading)).toEqual(['Jam>Tea 3h']);
  });

  test('changeovers go by a column of the orders', () => {
    const reading = settled(
      {
        items: 'Item,Production per hour,On hand\nJam,90,0\nTea,70,0\nOil,50,0',
        orders:
          'Item,Due date,Quantity,Shade\nJam,2027-01-12,3,Dark\nTea,2027-01-13,5,Dark\nOil,2027-01-13,5,Pale',
        changeovers: 'From \\ To (min),Dark,Pale\nDark,,120\nPale,30,',
      },
      roles({ changeovers: 'changeovers' }),
    );
    expect(familiesOf(reading)).toEqual(['Dark', 'Dark', 'Pale']);
    expect(pairsOf(reading)).toEqual(['Dark>Pale 2h', 'Pale>Dark 0.5h']);
  });

  const items = 'Item,Family,On hand\nJam,Sweet,0\nFig,Sweet,0\nTea,Dry,0';

  test('a route names a family, and an item’s own comes first', () => {
    const routes = 'Item,Line,Production per day\nSweet,L1,400\nFig,L1,250\nTea,L2,300';
    const reading = settled({ items, orders, routes }, roles({ items: 'items', routes: 'routes' }));
    expect([routesOf(reading), ratesOf(reading)]).toEqual([
      ['Jam on L1', 'Fig on L1', 'Tea on L2'],
      [400, 250, 300],
    ]);
    expect(warned(reading)).toBe('');
  });

  test('a line lists families', () => {
    const lines = 'Line;Production per day;Eligible families\nL1;400;Sweet, Dry\nL2;300;Dry';
    const reading = settled({ items, orders, lines }, roles({ items: 'items', lines: 'lines' }));
    expect(routesOf(reading)).toEqual(['Jam on L1', 'Fig on L1', 'Tea on L1', 'Tea on L2']);
  });
});

describe('a line under another name', () => {
  const lines = 'Machine,Machine type,Hours per day\nS1,Saw,8\nS2,Saw,8\nM1,Mill,8';

  test.each([
    [{ items: 'Item,Line,Production per day,On hand\nJam,Saw,400,0\nTea,Mill,300,0' }],
    [
      {
        items: 'Item,On hand\nJam,0\nTea,0',
        routes: 'Item,Line,Production per day\nJam,Saw,400\nTea,M1,300',
      },
    ],
  ])('a type of machine stands for each of them: %j', (tables) => {
    const stops = 'Line,From,To\nSaw,2027-01-07,2027-01-07';
    const reading = settled({ ...tables, orders, lines, stops }, roles({ items: 'items', lines: 'lines' }));
    expect(routesOf(reading)).toEqual(['Jam on S1', 'Jam on S2', 'Tea on M1']);
    expect(reading.plant.lines.map(({ downtime }) => downtime.length)).toEqual([1, 1, 0]);
  });

  test('an id in one table is a name in another', () => {
    const reading = settled(
      {
        items: 'Item,Line,Production per day,On hand\nJam,North,400,0\nTea,South,300,0',
        orders,
        lines: 'Line ID,Line name,Hours per day\n1,North,6\n2,South,7',
        stops: 'Line,From,To\n2,2027-01-07,2027-01-07',
        changeovers: 'Line,From,To,Setup time (hours)\n1,Jam,Tea,3',
      },
      { hoursPerDay: 8, columns: [['Line ID', 'Line']] },
    );
    expect(
      reading.plant.lines.map(({ name, hoursPerDay, downtime }) => [
        name,
        hoursPerDay,
        downtime.map(({ from }) => spelt(from)),
      ]),
    ).toEqual([
      ['North', 6, []],
      ['South', 7, ['2027-01-07']],
    ]);
    expect(pairsOf(reading)).toEqual(['Jam>Tea 3h North']);
  });

  test('a line that two tables give an item counts once in its step', () => {
    const reading = settled(
      {
        items: 'Item,On hand\nJam,0\nTea,0',
        orders,
        routes: 'Item,Line,Production per day\nJam,C1,400\nJam,P1,500\nTea,P1,500',
        lines: 'Line;Stage;Production per day;Items\nC1;Cook;900;Jam\nP1;Pack;600;Jam, Tea',
      },
      roles({ items: 'items', lines: 'lines' }),
    );
    expect(routesOf(reading)).toEqual(['Jam on C1', 'Tea on P1']);
  });

  test('lines of different stages are steps, and no alternatives', () => {
    const reading = settled(
      {
        items: 'Item,On hand\nJam,0',
        orders,
        routes: 'Item,Line,Production per day\nJam,C1,400\nJam,C2,200\nJam,P1,500',
        lines: 'Line,Stage,Hours per day\nC1,Cook,8\nC2,Cook,8\nP1,Pack,8',
      },
      roles({ items: 'items' }),
    );
    expect(routesOf(reading)).toEqual(['Jam on P1']);
    expect(warned(reading)).toContain('only the slowest is planned');
  });
});

describe('a matrix of rates', () => {
  const items = 'Item,On hand\nJam,0\nTea,0\nGreen Tea,0';

  test.each(['Article,Cooker,Bagger', ',Cooker,Bagger'])('is told its unit by an answer: %s', (headings) => {
    const tables = { items, orders, rates: `${headings}\nJam,40,\nTea,,30\nGreen Tea,,20` };
    const settings = { ...roles({ items: 'items', rates: 'routes' }), hoursPerDay: 10 };
    const [{ heading, readAs }] = readingOf(tables, settings).questions[0].answers;
    const reading = settled(tables, { ...settings, columns: [[heading, readAs]] });
    expect([routesOf(reading), ratesOf(reading)]).toEqual([
      ['Jam on Cooker', 'Tea on Bagger', 'Green Tea on Bagger'],
      [400, 300, 200],
    ]);
  });

  test('may number its lines, and name an item in two columns', () => {
    const rates =
      'Units per hour\nModel,Kind,1,2\nOil,Plain,5,5\nJam,Plain,40,\nTea,Plain,,30\nTea,Green,,20';
    const reading = settled({ items, orders, rates }, roles({ items: 'items' }));
    expect([routesOf(reading), ratesOf(reading)]).toEqual([
      ['Jam on 1', 'Tea on 2', 'Green Tea on 2'],
      [320, 240, 160],
    ]);
  });
});

test.each(['items', 'routes'])('only able lines make an item, in a table of %s', (role) => {
  const speeds = 'Item,Line,Capable,Production per day\nJam,A1,0,900\nJam,A2,1,70\nTea,A1,1,60\nTea,A2,0,800';
  const reading = settled({ speeds, orders }, roles({ speeds: role }));
  expect([routesOf(reading), ratesOf(reading)]).toEqual([
    ['Jam on A2', 'Tea on A1'],
    [70, 60],
  ]);
});

describe('a cell with several lines', () => {
  const on = (heading, first, second, columns = []) =>
    settled(
      {
        items: `Item;${heading};Production per day;On hand\nJam;${first};400;0\nTea;${second};300;0`,
        orders,
      },
      { columns },
    );

  test('is one line, with a warning', () => {
    const reading = on('Line', 'Cooker, Capper', 'Bagger');
    expect(routesOf(reading)).toEqual(['Jam on Cooker, Capper', 'Tea on Bagger']);
    expect(warned(reading)).toContain('"Cooker, Capper" is taken as one line');
    const [{ heading, readAs }] = reading.remarks.find(({ isWarning }) => isWarning).answers;
    expect(routesOf(on('Line', 'Cooker, Capper', 'Bagger', [[heading, readAs]]))).toHaveLength(3);
  });

  test.each([
    ['Lines', 'Bagger'],
    ['Line', 'Capper'],
  ])('is a list under %s beside %s', (heading, other) => {
    const reading = on(heading, 'Cooker, Capper', other);
    expect(routesOf(reading)).toEqual(['Jam on Cooker', 'Jam on Capper', `Tea on ${other}`]);
    expect(said(reading.remarks)).toContain('is read as a list of lines');
  });
});

describe('rows that contradict each other', () => {
  const items = 'Item,Line,On hand\nJam,L1,0\nTea,L1,0';

  test.each([
    ['routes', 'Item,Line,Production per day\nJam,L1,400\nJam,l1,350\nTea,L1,350'],
    ['lines', 'Line,Production per day\nL1,400\nL1,350\nL1,380'],
  ])('the slowest of the %s holds', (role, text) => {
    const reading = settled({ items, orders, text }, roles({ items: 'items', text: role }));
    expect(ratesOf(reading)).toEqual([350, 350]);
    expect(warned(reading)).toMatch(/contradict each other.*row 3 for/);
  });

  const rated = 'Item,Line,Production per hour,On hand\nJam,L1,90,0\nTea,L1,70,0';

  test('the orders of an item that is listed twice go to its first row', () => {
    const twice = 'Item,Production per hour,On hand\nJam,90,4\nJam,80,6\nTea,70,0';
    const reading = settled({ twice, orders });
    expect(reading.plant.items.map((item) => item.orders.length)).toEqual([1, 0, 1]);
    expect(warned(reading)).toContain('lists "Jam" more than once');
  });

  test('the longest changeover holds', () => {
    const reading = settled({
      rated,
      orders,
      changeovers: 'From,To,Setup time (hours)\nJam,Tea,4\nJam,Tea,2',
    });
    expect(pairsOf(reading)).toEqual(['Jam>Tea 4h']);
    expect(warned(reading)).toContain('the highest is used');
  });

  test('the fewest hours hold', () => {
    const reading = settled({ rated, orders, hours: 'Line,Date,Hours\nL1,2027-01-06,6\nL1,2027-01-06,4' });
    expect(reading.plant.lines[0].hoursByDate.map(({ hours }) => hours)).toEqual([4]);
    expect(warned(reading)).toContain('the fewest are used');
  });
});

describe('demand that cannot all be planned', () => {
  const items = 'Item,Production per hour,On hand\nJam,90,0\nTea,70,0';
  const forecast = 'Item,2027-01-04,2027-01-11\nJam,200,300';

  test('unknown items of an order book get a warning, and those of the stock do not', () => {
    const reading = settled({
      items,
      orders: `${orders}\nOil,2027-01-13,7`,
      stock: 'Item,On hand\nJam,1\nSalt,9',
    });
    expect(warned(reading)).toMatch(/^These items of "orders" [^\n]*"Oil" \(7\)\.$/);
  });

  test.each([
    ['a date', { items, orders: orders.replace('2027-01-13', 'soon') }],
    ['the stock', { items, orders, stock: 'Item,On hand\nJam,lots\nTea,4' }],
    ['the rate', { items: 'Item,On hand\nJam,0\nTea,0', orders }],
  ])('the totals are there while %s is asked about', (_, tables) => {
    const reading = readingOf({ ...tables, forecast }, roles({ items: 'items' }));
    expect(reading.questions).toHaveLength(1);
    expect(totalsOf(reading)).toEqual([
      ['Jam', 500, 30],
      ['Tea', 0, 50],
    ]);
  });

  test('a table with a question can be ignored', () => {
    const tables = { items, orders, stops: 'Line,From,To\nL1,2027-01-09,2027-01-07' };
    const [{ table, role }] = readingOf(tables).questions[0].answers;
    expect(totalsOf(settled(tables, roles({ [table]: role })))).toHaveLength(2);
  });
});
