import { bestWheel, schedule } from '../../src/library';
import { planWarnings } from '../../src/planning/notices';
import { planItems } from '../../src/planning/plan';
import { planWheels } from '../../src/planning/wheel';
import { plantOf } from '../../src/tables/merge/plant';
import { finish } from '../../src/model/work';
import { wheelSheet } from '../../src/sheets/wheel/sheet';
import { readItemTable } from '../../src/tables/item-table';

const table = readItemTable(
  {
    rows: [
      'Item,Line,Demand per day,Production per day,Setup cost,Holding cost per day,Batch multiple',
      'Jam,Line 1,600,1000,50,0.02,',
      'Tea,LINE  1,600,1000,50,0.02,',
      'Oil,Line 2,100,1000,50,0.02,10',
    ].map((row) => row.split(',')),
    top: 1,
    left: 1,
    source: 'text',
  },
  {},
);
const item = { demandRate: 100, productionRate: 1000, setupCost: 50, holdingCost: 0.02, setupTime: 0.5 };
const items = ['Red jam', 'Tea'].map((name) => ({ ...item, name, onHand: 300, isBulk: true }));

test('a line that is spelt in two ways has one load', () => {
  expect(planWarnings(planItems(table, 'paper'))[0].text).toBe('Loaded over 100%: Line 1 (120%).');
});

test('what the line is set up for may be spelt in another way', () => {
  const [first] = schedule(items, { horizon: 10, setUpFor: 'red  JAM' }).runs;
  expect([first.item, first.setupTime]).toEqual(['Red jam', 0]);
});

test('a schedule’s items serve a wheel', () => {
  expect(bestWheel(items)).toEqual(bestWheel(items.map(({ name }) => ({ ...item, name }))));
});

test('a wheel’s sheet does not claim to have used the multiple', () => {
  const sheet = JSON.stringify(
    wheelSheet(table, finish(planWheels(plantOf(table), { model: 'paper' })), 'paper'),
  );
  expect(sheet).toMatch(/Columns not used: \\"Batch multiple/);
  expect(sheet).not.toMatch(/Read: [^.]*multiple/);
});
