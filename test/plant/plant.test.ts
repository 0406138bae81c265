import { readText } from '../../src/files/read/text';
import { finish } from '../../src/model/work';
import { linesOf } from '../../src/planning/lines/group';
import { problemOf } from '../../src/planning/problem/problem';
import { readPlant } from '../../src/tables/read-plant';

const start = Date.parse('2027-01-04') / 86_400_000;
const HEADINGS = 'Item,Line,Production per hour,Demand per week,Setup cost,Holding cost per year,On hand';
const plantOf = (tables) =>
  readPlant(
    Object.entries(tables).map(([name, text]) => ({ name, grid: readText(text) })),
    { start, daysPerYear: 260, hoursPerDay: 8 },
  ).plant;

test('a copy of a plant gives the same problem', () => {
  const plant = plantOf({
    items: `${HEADINGS}\nJam,L1,100,500,50,2,0\nTea,L1,200,900,50,2,0`,
    orders: 'Item,Due date,Quantity\nJam,2027-01-12,300',
    stock: 'Item,On hand,Expiry date\nTea,80,2027-02-01',
    firm: 'Line,Item,Starts at,Batch\nL1,Jam,2027-01-05 08:00,400',
  });
  const [own, copied] = [plant, structuredClone(plant)].map(
    (each) => problemOf(each, { model: 'paper', days: 10, start }).problem,
  );
  expect(own.firmRuns).toMatchObject([{ item: 0, batch: 400 }]);
  expect(copied).toEqual(own);
});

test('a route keeps the units that its figures were given in, or says why it has none', () => {
  const [jam, tea] = plantOf({ items: `${HEADINGS}\nJam,L1,100,500,50,2,0\nTea,L1,200,900,-1,2,0` }).items;
  expect(jam.routes).toMatchObject([
    { units: { productionRate: 'hour' }, datedRate: { quantity: 500, per: 'week' } },
  ]);
  expect(tea.routes[0].figures).toBeUndefined();
  expect(tea.routes[0].fault).toMatch(/Setup cost is -1/);
});

test('a wheel takes a line’s items in the order of their rows', () => {
  const plant = plantOf({
    items: `${HEADINGS}\nJam,L1,100,500,50,2,0\nTea,L2,200,900,50,2,0\nJam,L2,100,500,50,2,0`,
  });
  expect(plant.items.map(({ routes }) => routes.length)).toEqual([2, 1]);
  const { lines } = finish(linesOf(plant, 'paper'));
  expect(lines.map(({ members }) => members.map(({ name }) => name))).toEqual([['Jam'], ['Tea', 'Jam']]);
});
