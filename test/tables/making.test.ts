import { inputReader } from '../../src/planning/inputs';
import { readFlat } from '../support/reading';

const day = (text) => Date.parse(text) / 86_400_000;
const iso = (date) => new Date(date * 86_400_000).toISOString().slice(5, 10);
const read = (tables) =>
  readFlat(
    Object.entries(tables).map(([name, text]) => ({
      name,
      grid: { rows: text.split('\n').map((line) => line.split(';')), top: 1, left: 1, source: 'text' },
    })),
    { start: day('2027-01-04'), hoursPerDay: 10, daysPerYear: 260 },
  );
const said = (notices) => notices.map(({ text }) => text).join('\n');
function plantOf(tables) {
  const plant = read(tables);
  expect(said(plant.questions)).toBe('');
  return plant;
}
/** Each item, line and rate per day. */
const routesOf = ({ table }) =>
  table.items
    .map(
      ({ name, line }, row) =>
        `${name} ${line} ${Math.round(inputReader(table, 'paper')(row).item.productionRate)}`,
    )
    .sort()
    .join(', ');

const BARE = 'Item;Demand per day;Setup time (hours);On hand\nJam;60;1;300\nTea;70;1;300';
const withColumns = (headings, jam, tea) =>
  `Item;Demand per day;Setup time (hours);On hand;${headings}\nJam;60;1;300;${jam}\nTea;70;1;300;${tea}`;
const RATED = withColumns('Units per hour', 100, 200);
const ON_LINES = withColumns('Units per hour;Line', '100;L1', '200;L2');

describe('which line makes what', () => {
  test.each([
    'Units per hour;L1;L2\nJam;100;120\nTea;-;200',
    'Units per hour;L1;L2\nOil;5;7\nJam;100;120\nTea;-;200',
    'Stück pro Stunde;Jam;Tea\nL1;100;0\nL2;120;200',
    'Seconds per piece\n\nItem;L1;L2\nJam;36;30\nTea;n/a;18',
    'Item;L1 (units/h);L2 (units/h)\nJam;100;120\nTea;;200',
    'line;sku;capable;units_per_hour\nL1;Jam;1;100\nL1;Tea;0;900\nL2;Jam;1;120\nL2;Tea;1;200',
    'Artikel;Maschine;Sekunden pro Stück;Geeignet\nJam;L1;36;ja\nTea;L1;9;nein\nJam;L2;30;ja\nTea;L2;18;ja',
    'Item;Line;Valid from;Units per hour\nJam;L1;2025-01-01;5\nJam;L1;2026-01-01;100\nJam;L1;2028-01-01;7\nJam;L2;;120\nTea;L2;;200',
    'Item;Machine 1;Units per hour 1;Machine 2;Units per hour 2\nJam;L1;100;L2;120\nTea;L2;200;;',
  ])('rates: %j', (sheet) =>
    expect(routesOf(plantOf({ a: BARE, b: sheet }))).toBe('Jam L1 1000, Jam L2 1200, Tea L2 2000'),
  );

  test.each([
    { a: RATED, b: 'Item;L1;L2\nJam;x;X\nTea;;✓' },
    { a: RATED, b: 'Line;Jam;Tea\nL1;1;0\nL2;1;1' },
    { a: RATED, b: 'Item;Lines\nJam;L1 / L2\nTea;L2' },
    { a: RATED, b: 'Line;Products\nL1;Jam\nL2;Jam, Tea' },
    { a: RATED, b: 'line_id;shift_hours;makes_these\nL1;10;Jam\nL2;10;Jam|Tea' },
    { a: withColumns('Units per hour;Lines', '100;L1, L2', '200;L2') },
    { a: withColumns('Units per hour;Machine 1;Machine 2', '100;L1;L2', '200;L2;-') },
    { a: withColumns('Units per hour;Line;Alternative line', '100;L1;L2', '200;L2;') },
  ])('no rates: %j', (tables) =>
    expect(routesOf(plantOf(tables))).toBe('Jam L1 1000, Jam L2 1000, Tea L2 2000'),
  );

  test('a bare rate per hour serves only where there is no other', () => {
    const b = 'line_id;rate_per_hour;eligible_skus\nL1;30;Jam\nL2;40;Jam|Tea';
    expect(routesOf(plantOf({ a: BARE, b }))).toBe('Jam L1 300, Jam L2 400, Tea L2 400');
    expect(routesOf(plantOf({ a: RATED, b }))).toBe('Jam L1 1000, Jam L2 1000, Tea L2 2000');
  });

  test('a comma in a line’s name makes no second line', () =>
    expect(routesOf(plantOf({ a: withColumns('Units per hour;Line', '100;Mixer, hall 2', '200;L2') }))).toBe(
      'Jam Mixer, hall 2 1000, Tea L2 2000',
    ));

  test('a matrix of figures must say what they are', () =>
    expect(said(read({ a: RATED, b: 'Item;L1;L2\nJam;36;30\nTea;;18' }).questions)).toMatch(/in the corner/));

  test.each([
    {
      a: BARE,
      b: 'Item;Operation no;Work centre;Units per hour\nJam;10;Saw;400\nJam;20;A;90\nJam;20;B;80\nJam;30;Wash;200\nTea;10;Saw;50\nTea;20;A;90',
    },
    {
      a: BARE,
      b: 'Item;Step;Machine;Seconds per piece\nJam;1;Saw;9\n;2;A;40\n;2;B;45\nTea;1;Saw;72\n;2;A;40',
    },
    {
      a: 'Item;Operation;Line;Units per hour;Demand per day;Setup time (hours);On hand\nJam;10;Saw;400;6;1;9\nJam;20;A;90;6;1;9\nJam;20;B;80;6;1;9\nTea;10;Saw;50;7;1;9\nTea;20;A;90;7;1;9',
    },
  ])('only the slowest step is planned: %j', (tables) => {
    const plant = plantOf(tables);
    expect(routesOf(plant)).toBe('Jam A 900, Jam B 800, Tea Saw 500');
    expect(said(plant.remarks)).toMatch(/sets the pace: Jam on A or B, Tea on Saw/);
  });
});

describe('changeovers', () => {
  const a =
    withColumns('Units per hour;Line', '100;L1', '200;L1') + '\nJam;60;1;300;100;L2\nTea;70;1;300;100;L2';
  const bansOf = (tables) =>
    plantOf({ a, ...tables })
      .changeovers.filter(({ isRuledOut }) => isRuledOut)
      .map(({ from, to, line = '' }) => `${from}>${to} ${line}`);
  const [ONE, OTHER] = ['From;Jam;Tea\nJam;Yes;No\nTea;Yes;Yes', 'From;Jam;Tea\nJam;-;ja\nTea;nein;-'];

  test.each([
    { Transition_L1: ONE, 'transition l2.csv': OTHER },
    { b: `Line L1\n${ONE}\n\nLine L2\n${OTHER}` },
    { b: 'Line;From;Jam;Tea\nL1;Jam;0;No\nL1;Tea;2;0\nL2;Jam;0;1\nL2;Tea;forbidden;0' },
  ])('one matrix for each line: %j', (tables) =>
    expect(bansOf(tables)).toEqual(['Jam>Tea L1', 'Tea>Jam L2']),
  );

  test('a line’s own times leave a general ban in force', () =>
    expect(bansOf({ b: ONE, L1: 'Minutes;Jam;Tea\nJam;0;5\nTea;5;0' })).toEqual(['Jam>Tea ', 'Jam>Tea L1']));
});

describe('hours', () => {
  const hoursOf = (tables) =>
    plantOf({ a: ON_LINES, ...tables }).lines.map(({ hoursByDate }) =>
      hoursByDate.map(({ date, hours }) => `${iso(date)}=${hours}`).join(' '),
    );

  test.each([
    'Line;Date;Working hours\nL1;2027-01-06;16\nL2;2027-01-06;8\nL2;2027-01-07;0',
    'Linie;Datum;Schichten\nL1;2027-01-06;2\nL2;2027-01-06;1\nL2;2027-01-07;0',
    'Line;Date;Shift;Hours\nL1;2027-01-06;Early;8\nL1;2027-01-06;Late;8\nL2;2027-01-06;Early;8\nL2;2027-01-07;Early;0',
    'Line;2027-01-06;2027-01-07\nL1;16;\nL2;8;0',
    'Date;L1;L2\n2027-01-06;16;8\n2027-01-07;;0',
  ])('by date: %j', (b) => expect(hoursOf({ b })).toEqual(['01-06=16', '01-06=8 01-07=0']));

  test('a week’s are spread over its working days', () =>
    expect(hoursOf({ b: 'Line;Week;Available hours\nL1;2027-01-04;60' })[0]).toBe(
      '01-04=12 01-05=12 01-06=12 01-07=12 01-08=12',
    ));

  test('a working week is no date', () =>
    expect(
      plantOf({ a: ON_LINES, b: 'Line;Hours per day;Working week\nL1;8;Mon-Wed' }).lines[0].week,
    ).toEqual([1, 2, 3]));

  test('shifts and shutdowns in the table of lines', () => {
    const b = 'Line;Shifts;Hours per shift;Shutdown\nL1;2;7.5;2027-02-01 to 2027-02-05, 2027-03-08\nL2;3;8;';
    const { lines } = plantOf({ a: ON_LINES, b });
    expect(lines.map(({ hoursPerDay }) => hoursPerDay)).toEqual([15, 24]);
    expect(lines[0].downtime.map(({ from, to }) => iso(from) + iso(to))).toEqual([
      '02-0102-05',
      '03-0803-08',
    ]);
  });
});

test.each([
  'Parent;Component;Qty per\nJam;Jar;1',
  'product_id;material_id;quantity_per_unit\nJam;Jar;1\nJam;Sugar;2',
  'sku;material;usage_per_case\nJam;Jar;12\nJam;Lid;12',
  'Artikel;Komponente;Menge\nJam;Glas;1\nJam;Zucker;2',
])('a bill of materials is set aside: %j', (b) => {
  const plant = plantOf({ b, a: ON_LINES });
  expect(plant.tables.map(({ role }) => role)).toEqual(['bom', 'items']);
  expect(said(plant.remarks)).toMatch(/"b" is read as a bill of materials, and is set aside/);
});

test('a lone start date is no holiday', () =>
  expect(plantOf({ a: ON_LINES, b: 'Start Date\n2027-01-05' }).holidays).toEqual([]));
