import { daysOfStock, periodTable } from '../../src/planning/schedule-report/periods';
import { jam, LINE, planFor, WEEKS } from './plants';

const ALL_WELL = ['No item runs short.'];
const STEADY = `Item,Demand per day,${LINE}`;
const largest = ({ runs }) => Math.max(...runs.map(({ Batch }) => Batch));

test('each item is made for its own weeks, and no more than they call for', () => {
  const { firstRun, made, alarms, plan } = planFor({
    items: `${WEEKS},2027-02-01,${LINE},On hand\nJam,4000,0,0,0,0,2000,30,100,5,1500\nTea,0,0,0,4000,0,2000,30,100,5,0`,
  });
  expect([firstRun('Jam'), firstRun('Tea'), made('Jam'), made('Tea'), alarms]).toEqual([
    '2027-01-05',
    '2027-01-22',
    2500,
    4000,
    ALL_WELL,
  ]);
  expect(periodTable(plan, 'week').slice(0, 3)).toEqual([
    ['Item', 'From', 'Demand', 'Made', 'Stock'],
    ['Jam', '2027-01-04', 4000, 2500, 0],
    ['Jam', '2027-01-11', 0, 0, 0],
  ]);
  expect(plan.reasons[0]).toBe('For demand from Tue 5 Jan 2027');
});

test('one item that starts under its safety stock comes first, only dips, and inflates no batch', () => {
  const result = planFor({
    items: `${STEADY},Safety stock,On hand
      Plum,100,2000,30,100,5,400,200\nFig,150,2000,30,100,5,400,900\nPear,80,2000,30,100,5,300,700
      Lime,200,2000,30,100,5,500,1500\nDate,50,2000,30,100,5,100,600`,
  });
  expect(largest(result)).toBeLessThanOrEqual(2200);
  expect([result.runs[0].Item, result.plan.reasons[0], ...result.alarms]).toEqual([
    'Plum',
    'To restore the safety stock',
    ...ALL_WELL,
    'Plum dips under its safety stock from Mon 4 Jan 2027 at 08:00, by 206 units. Making that much takes 0.9 hours of the line.',
  ]);
});

test('stock that is owed is made up at once', () => {
  const result = planFor({ items: `${STEADY},Safety stock,On hand\nJam,100,2000,30,100,5,100,-250` });
  expect(largest(result)).toBeLessThanOrEqual(2000);
  expect(result.runs[0]).toMatchObject({
    Start: 0,
    Note: 'Jam runs short from Mon 4 Jan 2027 at 08:00, by 256 units.',
  });
});

test('more than the line can make: who is short, for which order, and what would mend it', () => {
  const { alarms, made, plan } = planFor(
    {
      items: `${jam()}\nTea,2000,30,100,5,0`,
      orders: 'Order,Item,Due date,Quantity\nSO-11,Jam,2027-01-11,1500\nSO-12,Tea,2027-01-11,14000',
    },
    { days: 10 },
  );
  expect([made('Tea'), plan.reasons[0], ...alarms]).toEqual([
    14_000,
    'For order SO-12, due Mon 11 Jan 2027',
    'Tea runs short from Mon 11 Jan 2027 at 08:00, by 4,125 units. Another 16.5 hours of the line before then would mend it.',
    'Tea: order SO-12, due Mon 11 Jan 2027, lacks 4,125 units and is filled on Wed 13 Jan 2027.',
  ]);
});

test('a line that cannot keep up says by how much', () => {
  const { alarms } = planFor({
    items: `${STEADY},On hand\nJam,1200,2000,30,100,5,9000\nTea,1200,2000,30,100,5,9000`,
  });
  expect(alarms).toEqual([
    ...ALL_WELL,
    expect.stringMatching(/cannot keep up for ever.* takes 120% of its time/),
  ]);
});

test.each([
  [{ items: `${STEADY},Shelf life (days),On hand\nCurd,100,2000,30,100,5,7,3000` }, '2027-01-08', '2,500'],
  [
    {
      items: `${STEADY}\nCurd,100,2000,30,100,5`,
      stock: 'Item,On hand,Expiry date\nCurd,2000,2027-01-06\nCurd,500,2027-03-01',
    },
    '2027-01-13',
    '1,700',
  ],
])('stock that expires is written off, and replaced in time', (files, date, lost) => {
  const { firstRun, alarms } = planFor(files);
  expect([firstRun('Curd'), ...alarms]).toEqual([
    date,
    ...ALL_WELL,
    expect.stringContaining(`written off: ${lost} units of Curd`),
  ]);
});

test('rows for two lines count their demand once', () => {
  const { made } = planFor(
    {
      items: `Item,Line,Demand per day,${LINE},On hand\nJam,L1,100,2000,30,100,5,300\nJam,L2,100,1500,30,100,5,300`,
    },
    { days: 40 },
  );
  expect([made('Jam') >= 3700, made('Jam') <= 5400]).toEqual([true, true]);
});

test('while a line is down its demand goes on, and the other line works', () => {
  const { runs, alarms } = planFor(
    {
      items: `Item,Line,Demand per day,${LINE},Max batch,On hand\nJam,L1,500,2000,10,1,20,400,300\nTea,L2,500,2000,10,1,20,400,300`,
      downtime: 'Line,From,To\nL2,2027-01-13,2027-01-14',
    },
    { days: 15 },
  );
  const working = runs.filter((run) => /01-1[34]/.test(run['Starts at'])).map(({ Line }) => Line);
  expect([[...new Set(working)], alarms]).toEqual([['L1'], ALL_WELL]);
});

test('safety stock without demand is made once', () => {
  const items = `${STEADY},Safety stock,On hand\nJam,100,2000,30,100,5,0,9000\nTea,0,2000,30,100,5,50,0`;
  expect(planFor({ items }).runs.map(({ Item, Batch }) => [Item, Batch])).toEqual([['Tea', 50]]);
});

test('a run starts early by its release time', () => {
  const { runs } = planFor({ items: jam(',Demand per day,Release time (days)', ',200,2') });
  expect(runs[0]['Starts at']).toBe('2027-01-11 11:30');
});

test.each([
  [undefined, 8, 16],
  [5, 17, 30],
])('without costs, items run as often as every = %s says, and no money is shown', (every, fewest, most) => {
  const { runs, alarms, remarks, plan } = planFor(
    {
      items:
        'Item,Demand per day,Production per hour,Setup time (minutes),On hand\nJam,300,250,60,900\nTea,200,250,45,1400\nOil,400,200,90,2000',
    },
    { days: 40, every },
  );
  expect([runs.length >= fewest && runs.length <= most, alarms, plan.hasCosts]).toEqual([
    true,
    ALL_WELL,
    false,
  ]);
  expect(remarks).toMatch(
    new RegExp(
      `every ${every ?? 10} working days.*--every.*\nChangeovers take [\\d.]+ hours.* days of stock`,
    ),
  );
  expect(plan.evaluation.costs.total).toBe(0);
});

test('days of stock are the mean stock over the daily demand', () => {
  const { plan, remarks } = planFor({ items: `${STEADY},On hand\nJam,100,2000,30,100,5,9000` });
  expect(daysOfStock(plan, 0)).toBeNear(80);
  expect(remarks).toMatch(/The line needs no run in these days/);
});

test('a row that cannot be planned follows the runs, and no all-clear covers it', () => {
  const { rows, alarms } = planFor({
    items: `${STEADY},On hand\nJam,100,2000,30,100,5,900\nTea,100,0,30,100,5,0`,
  });
  expect(rows.at(-1)).toMatchObject({
    Item: 'Tea',
    Batch: '',
    Note: expect.stringMatching(/Production rate is 0/),
  });
  expect(alarms).toEqual([
    'No item runs short, of those that could be planned.',
    expect.stringMatching(/^Tea cannot be planned/),
  ]);
});
