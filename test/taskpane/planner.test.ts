import { LocalPlanner } from '../../src/taskpane/planner/local';
import { planSchedule } from '../../src/planning/schedule';
import { file, scheduleRequest } from '../support/planner';

jest.mock('../../src/planning/schedule', () => {
  const actual = jest.requireActual('../../src/planning/schedule');
  return { ...actual, planSchedule: jest.fn(actual.planSchedule) };
});

const items = (onHand) =>
  file('items.csv', `Item,Line,Demand per day,Production per day,On hand\nTea,Filler,100,1000,${onHand}`);
const request = (choices = {}) => scheduleRequest({ choices: { ...scheduleRequest().choices, ...choices } });

test('a schedule is searched for again only when the tables or the settings change', async () => {
  const planner = new LocalPlanner();
  await planner.open([items(300)], 'afresh');
  const result = await planner.schedule(request(), {});
  await planner.review({ ...request(), purpose: 'wheel' }, '');
  expect((await planner.create(request(), 'sheets', {})).result).toEqual(result);
  expect(planSchedule).toHaveBeenCalledTimes(1);

  await planner.schedule(request({ every: '2' }), {});
  await planner.open([items(5000)], 'added');
  expect((await planner.schedule(request({ every: '2' }), {})).runs).toEqual([]);
  expect(planSchedule).toHaveBeenCalledTimes(3);
});

test('each setting reaches the problem, except a setup for an item that has gone', async () => {
  const planner = new LocalPlanner();
  await planner.open([items(300)], 'afresh');
  const choices = { week: 'Mon-Sat', dayStarts: '06:00', staysSetUp: true, runsWithin: 'day' };
  await planner.schedule(request({ ...choices, every: '3', setUpFor: { Filler: 'Tea', Oven: 'Pie' } }), {});
  expect(planSchedule.mock.lastCall[0].options).toMatchObject({
    ...choices,
    every: 3,
    setUpFor: ['Filler=Tea'],
  });
});

test('a file that cannot be read is named, and the open tables stay', async () => {
  const planner = new LocalPlanner();
  await planner.open([items(300)], 'afresh');
  await expect(planner.open([file('orders.csv', '')], 'added')).rejects.toThrow(/orders\.csv.*empty/);
  expect((await planner.review(request(), '')).summary.text).toBe('Filler makes 1 item.');
});

test('a plan is not held up by tables that only a schedule needs, and keeps its period', async () => {
  const planner = new LocalPlanner();
  await planner.open(
    [
      file('items.csv', 'Item,Demand per year,Ordering cost,Holding cost per year\nCap,40000,50,1'),
      file('forecast.csv', 'Item,2027-01,2027-02\nCap,3000,4000'),
      file('orders.csv', 'Item,Due date,Quantity\nCap,soon,5'),
    ],
    'afresh',
  );
  const { period, preview } = await planner.review({ ...request(), purpose: 'plan' }, '');
  expect([period, preview[0].plan.batch]).toBeNear(['year', 2000]);
});

test.each(['plan', 'wheel'])('a %s says that it takes the mean of an uneven demand', async (purpose) => {
  const planner = new LocalPlanner();
  const text =
    'Item,2020-09,2020-10,2020-11,2020-12,Production per month,Setup cost,Holding cost per year\nSoup,100,400,900,1400,9000,50,2';
  await planner.open([file('items.csv', text)], 'afresh');
  const { summary } = await planner.review({ ...request(), purpose }, '');
  expect(summary.notices.filter(({ text }) => /only its mean.*"Soup"/.test(text))).toHaveLength(1);
});

test.each([
  ['5000', '0 runs, and no item runs short.', []],
  [
    '5000\nOil,Filler,100,0,0',
    '0 runs, and no item runs short, of those that could be planned.',
    [expect.stringMatching(/^Oil cannot be planned/)],
  ],
])('that no item runs short is no alarm (%#)', async (rest, finding, expected) => {
  const planner = new LocalPlanner();
  await planner.open([items(rest)], 'afresh');
  const { alarms, findings } = await planner.schedule(request(), {});
  expect([findings, alarms.map(({ text }) => text)]).toEqual([[finding], expected]);
});
