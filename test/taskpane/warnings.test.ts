import { file, plannerOf, scheduleRequest } from '../support/planner';

const itemsWith = (heading) =>
  file(
    'items.csv',
    `Item,Demand per day,Production per day,Setup cost,Holding cost per day,On hand,${heading}\nTea,100,1000,50,0.01,0,7`,
  );
const ITEMS = itemsWith('Min batch');

test('a plan with nothing against it is green', async () => {
  const { summary } = await (await plannerOf(ITEMS)).review(scheduleRequest({ purpose: 'plan' }), '');
  expect(summary.tone).toBe('done');
});

test.each(['plan', 'wheel', 'schedule'])(
  'an unsure reading comes first in a %s, once, and nothing is green',
  async (purpose) => {
    const [planner, request] = [await plannerOf(itemsWith('Tank limit')), scheduleRequest({ purpose })];
    const { summary } = await planner.review(request, '');
    const { result } = await planner.create(request, 'sheets', {});
    expect(summary.tone).toBe('plain');
    for (const notices of [summary.notices, ...(purpose === 'plan' ? [] : [result.alarms])])
      expect(
        notices.flatMap(({ text, isWarning }, at) => (isWarning && text.includes('Tank limit') ? at : [])),
      ).toEqual([0]);
  },
);

test('a schedule that goes without the only order book says so, and offers it back', async () => {
  const orders = (name, date) => file(name, `Item,Due date,Quantity\nTea,${date},5`);
  const planner = await plannerOf(ITEMS, orders('orders.csv', '2027-01-12'));
  const request = scheduleRequest({ corrections: [{ table: 'orders.csv', role: 'ignore' }] });
  const warnings = async () =>
    (await planner.schedule(request, {})).alarms.filter(({ isWarning }) => isWarning);
  expect(await warnings()).toMatchObject([
    { answers: [{ kind: 'table', table: 'orders.csv', role: 'orders' }] },
  ]);
  await planner.open([orders('new orders.csv', '2027-01-13')], 'added');
  expect(await warnings()).toEqual([]);
});
