import { finish } from '../../src/model/work';
import { linesOf } from '../../src/planning/lines/group';
import { plantOf } from '../../src/tables/merge/plant';
import { readChangeovers } from '../../src/tables/changeovers/changeovers';
import { readItemTable } from '../../src/tables/item-table';

const grid = (text, delimiter = ',') => ({
  rows: text.split('\n').map((line) => line.split(delimiter)),
  top: 1,
  left: 1,
  source: 'text',
  delimiter,
});
const ITEMS = `Item,Product family,Production per day,Demand per day,Setup (hours),Setup cost,Holding cost per day
A,Light,900,100,4,50,1
B,Light,900,100,4,50,1
1001,Dark,900,100,4,50,1`;
const tableOf = (text = ITEMS, more = {}) =>
  readItemTable(grid(text), { hoursPerDay: 8, purpose: 'wheel', hasChangeovers: true, ...more });

/** In hours, from each item to each other one. */
function setupsOf(grids, table = tableOf()) {
  const changeovers = readChangeovers(grids, table);
  const [{ lineData }] = finish(linesOf(plantOf(table, { changeovers }), 'paper')).lines;
  const others = (values) => [...values].filter((_, at) => at % 4 !== 0);
  return {
    hours: others(lineData.setupTimes).map((days) => 8 * days),
    costs: others(lineData.setupCosts),
    said: changeovers.remarks.map(({ text }) => text).join(' '),
  };
}

test.each([
  ['a list', grid('From,To,Setup time (hours)\nA,B,0.5\nA,1001,1\nB,1001,1')],
  [
    'families, under an item’s own pair',
    grid('To family,From family,Minutes\nDark,Light,60\nLight,Light,240\nb , a,30'),
  ],
  [
    'a German list under a title',
    grid('Rüstmatrix 2027\n\nVon;Nach;Rüstzeit (Std);Bemerkung\nA;B;0,5;x\nLight;Dark;1:00;', ';'),
  ],
  ['a matrix', grid('Setup time (min),A,B,1001\nA,x,30,60\nB,,-,60\n1001,,,0')],
  [
    'a matrix under a title',
    grid('Changeover time in minutes\n,From \\ To,A,B,1001\n,A,0,30,60\n,B,240,0,60'),
  ],
  ['a matrix with To down the side', grid('To/From,A,B\nB,0.5,\n1001,1,1')],
])('%s gives the same setups', (_, changeovers) => {
  expect(setupsOf([changeovers])).toBeNear({ hours: [0.5, 1, 4, 1, 4, 4], costs: Array(6).fill(50) });
});

test('times and costs may be two matrices, in one file or two', () => {
  const [times, costs] = ['Hours,Light,Dark\nLight,1,2\nDark,3,', 'Cost,Light,Dark\nLight,10,20\nDark,30,'];
  for (const grids of [[grid(`${times}\n\n${costs}`)], [grid(times), grid(costs)]])
    expect(setupsOf(grids)).toBeNear({ hours: [1, 2, 1, 2, 3, 3], costs: [10, 20, 10, 20, 30, 30] });
});

test('where setups are paid by the hour, so are changeovers', () => {
  const table = tableOf(ITEMS.replace('Setup cost', 'Hourly rate'));
  expect(setupsOf([grid('From,To,Hours\nA,B,1')], table).costs.slice(0, 2)).toBeNear([50, 200]);
});

test('a guess and a name that matches nothing are both said', () => {
  expect(setupsOf([grid('From,A,B,Z\nA,0,1,2\nB,1,0,2')]).said).toMatch(
    /do not say what they hold.*hours.*passed over: "Z"/,
  );
});

test.each([
  ['From,To,Hours\nX,Y,1', /from "X" to "Y"/],
  ['Some,Thing\n1,2', /No changeovers were found/],
  ['From,To,Hours\nA,B,1\nA,B,2', /two different times from "A" to "B"/],
  ['From,To,Hours\nA,B,never', /cell C2 of the changeovers is "never".*very high cost/],
  ['From,To,Hours\nA,B,-1', /cell C2 .* negative/],
  ['From,To,Setup time (weeks)\nA,B,1', /Give the working days per year/],
])('%j is refused with its cause', (text, message) => {
  expect(() => setupsOf([grid(text)])).toThrow(message);
});

test.each([
  'Hours,From,\nTo,A,B\nB,0.5,\n1001,1,1',
  'Hours\n,,Previous product\n,,A,B\nNext product,B,0.5,\n,1001,1,1',
  'Hours\n,,A,B\n,B,0.5,\nTo,1001,1,1',
  'Hours\nFrom,A,B\nTo,,\nB,0.5,\n1001,1,1',
  'Hours\nFrom → / To ↓,A,B\nB,0.5,\n1001,1,1',
  'Hours\nColumns: from; rows: to\n,A,B\nB,0.5,\n1001,1,1',
  'Stunden,Von\nNach,A,B\nB,0.5,\n1001,1,1',
  'Hours,To,\nFrom,B,1001\nA,0.5,1\nB,,1',
  'Hours\nTo,B,1001\nFrom,,\nA,0.5,1\nB,,1',
  'Hours\nFrom → To,B,1001\nA,0.5,1\nB,,1',
])('the labels of %j say which way it runs', (text) => {
  expect(setupsOf([grid(text)]).hours).toBeNear([0.5, 1, 4, 1, 4, 4]);
});

test('a lone To in the corner is a question, unless both ways are the same', () => {
  expect(() => setupsOf([grid('Hours\nTo,A,B\nA,,1\nB,2,')])).toThrow(/From is down the side or across/);
  expect(setupsOf([grid('Hours\nTo,A,B\nA,,1\nB,1,')]).hours).toBeNear([1, 4, 1, 4, 4, 4]);
});
