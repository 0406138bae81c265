import { findChangeovers } from '../../src/tables/changeovers/layout';
import { readFlat } from '../support/reading';
import { findLayout } from '../../src/tables/layout/layout';

const START = Date.parse('2027-01-04') / 86_400_000;
const gridOf = (text) => ({
  rows: text.split('\n').map((line) => line.split(';')),
  top: 1,
  left: 1,
  source: 'text',
});
function plantOf(tables) {
  const grids = Object.entries(tables).map(([name, text]) => ({ name, grid: gridOf(text) }));
  const plant = readFlat(grids, { start: START, hoursPerDay: 10, daysPerYear: 260 });
  expect(plant.questions.map(({ text }) => text)).toEqual([]);
  return plant;
}
const BARE = 'Item;Demand per day;Setup time (hours);On hand\nJam;60;1;300\nTea;70;1;300';
const items =
  'Item;Demand per day;Setup time (hours);On hand;Units per hour\nJam;60;1;300;100\nTea;70;1;300;200';
const calendar = (headings, cellsOn, length = 70) =>
  [
    headings,
    ...Array.from(
      { length },
      (_, at) => `${new Date((START + at) * 86_400_000).toISOString().slice(0, 10)};${cellsOn(at)}`,
    ),
  ].join('\n');

describe('a row for each date', () => {
  test.each([
    ['date;paid_hours;minimum_hours', (at) => (at === 2 ? '0;4' : '9;0')],
    ['Date;Early shift hours;Late shift hours', (at) => (at === 2 ? '0;0' : at % 2 ? '8;0' : '0;8')],
  ])('closes only the days without hours: %s', (headings, cellsOn) =>
    expect(plantOf({ items, Calendar: calendar(headings, cellsOn) }).holidays).toEqual([START + 2]),
  );
  test('is no list of holidays if it would close most days', () =>
    expect(plantOf({ items, Calendar: calendar('Date;Crew', () => 'Blue') }).holidays).toEqual([]));
  test('may be a shutdown', () =>
    expect(plantOf({ items, Shutdown: calendar('Date;Reason', () => 'Rebuild', 42) }).holidays).toHaveLength(
      42,
    ));
});

test('routes between places are not used', () =>
  expect(plantOf({ items, Routes: 'origin;destination;km\nYork;Hull;60' }).tables[1].role).toBeUndefined());

test('codes such as P001 are items, and no periods', () => {
  expect(findLayout(gridOf('Batch;MaterialId;Rank\nSET1;Jam;1\nSET1;Tea;2\nSET1;Oil;3'), []).isAcross).toBe(
    false,
  );
  expect(findLayout(gridOf('Site;MaterialId;Kind\nA;P001;x\nA;P002;y\nA;P003;y'), []).isAcross).toBe(false);
  expect(findLayout(gridOf('Item;Jam;Tea\n2026-01;1;2\n2026-02;1;2\n2026-03;1;2'), []).isAcross).toBe(true);
});

test('headings with an empty corner stand above rows of weeks', () =>
  expect(
    plantOf({
      items,
      Forecast: ';Jam;Tea\nKW 1/2027;10;20\nKW 2/2027;11;21\nKW 3/2027;12;22',
    }).demandTotals.map(({ forecast }) => forecast),
  ).toEqual([33, 63]));

describe('names that are not in the first column', () => {
  test.each([
    'Units per hour\nNo;Group;Item;L1;L2\n1;Sweet;Jam;100;120\n2;Dry;Tea;;200',
    'Units per hour\nDescription;Item;L1;L2\nPlum jam;Jam;100;120\nGreen tea;Tea;;200',
    'Units per hour\nHall;Line;Jam;Tea\nNorth;L1;100;\nSouth;L2;120;200',
  ])('rates: %j', (b) =>
    expect(
      plantOf({ a: BARE, b })
        .table.items.map(({ name, line }) => `${name} ${line}`)
        .sort(),
    ).toEqual(['Jam L1', 'Jam L2', 'Tea L2']),
  );
  test.each([
    'No;Minutes;Jam;Tea\n1;Jam;0;30\n2;Tea;45;0',
    'Family;Minutes;Jam;Tea\nSweet;Jam;0;30\nDry;Tea;45;0',
    'No;Minutes;Description;Jam;Tea\n1;Jam;Plum;0;30\n2;Tea;Green;45;0',
  ])('changeovers: %j', (text) => {
    const { entries } = findChangeovers(gridOf(text), (name) =>
      ['Jam', 'Tea', 'Sweet', 'Dry'].includes(name),
    );
    expect(entries.map(({ from, to, cell, quantity }) => `${from}>${to} ${cell} ${quantity.key}`)).toEqual(
      ['Jam>Jam 0', 'Jam>Tea 30', 'Tea>Jam 45', 'Tea>Tea 0'].map((each) => `${each} setupTime`),
    );
  });
});

describe('a forecast in the item table', () => {
  const OWN = 'Item;Units per hour;Setup time (hours);On hand';
  const WEEKS = '2027-01-04;2027-01-11;2027-01-18';
  const totalsOf = (text) =>
    plantOf({ text }).demandTotals.map(({ item, forecast, orders }) => `${item} ${forecast} ${orders}`);

  test.each(['Past due', 'Rückstand'])('has a column %s', (late) =>
    expect(totalsOf(`${OWN};${late};${WEEKS}\nJam;100;1;30;7;10;11;12\nTea;200;1;30;;20;21;22`)).toEqual([
      'Jam 33 7',
      'Tea 63 0',
    ]),
  );
  test('has rows of key figures', () =>
    expect(
      totalsOf(
        `${OWN};Key figure;${WEEKS}\nJam;100;1;30;Forecast;10;11;12\n;;;;Orders;4;;\n;;;;Projected stock;90;80;70\nTea;200;1;30;Forecast;20;21;22\nTea;200;1;30;Projected stock;9;8;7`,
      ),
    ).toEqual(['Jam 33 4', 'Tea 63 0']));
  test('has weeks that run over the new year', () => {
    const [{ forecast }] = plantOf({ a: `${OWN};202652;202653;202701;202702\nJam;100;1;30;1;2;3;4` }).items;
    expect(forecast.map(({ from, until }) => [from - START, until - from])).toEqual([
      [-14, 7],
      [-7, 7],
      [0, 7],
      [7, 7],
    ]);
  });
});

test('a list of lines that names what each is running is no matrix', () => {
  const b =
    'Line;Capacity per day;Item running;Days left;Stop from;Stop until\nL1;900;Jam;1;;\nL2;800;Tea;3;2027-02-01;2027-02-03';
  expect(plantOf({ a: BARE, b }).tables[1].role).toBe('lines');
});
