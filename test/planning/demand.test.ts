import { demandBy, jam, LINE, problemFor, textOf, WEEKS } from './plants';

const orders = (...rows) => ['Item,Due date,Quantity', ...rows.map((row) => `Jam,${row}`)].join('\n');
const steady = (heading, figure) => jam(`,${heading}`, `,${figure}`);

test.each([
  [
    'a forecast in the item table is followed, and its mean does not follow it',
    { items: `Item,2027-01-04,2027-01-11,2027-01-18,${LINE},On hand\nJam,4000,0,0,2000,30,100,5,1500` },
    [4000, 0, 0, 0],
  ],
  [
    'orders use up the forecast of their own week, and an older one is extra',
    {
      items: jam(),
      forecast: `${WEEKS}\nJam,1000,1000,1000,1000`,
      orders: orders('2027-01-07,900', '2027-01-13,1300', '2026-12-21,200'),
    },
    [1200, 1300, 1000, 1000],
  ],
  [
    'of a month that has begun, the share that remains counts',
    { items: jam(), forecast: 'Item,2026-12,2027-01,2027-02\nJam,9000,2100,4000' },
    [500, 500, 500, 500],
  ],
  [
    'the last period of a forecast goes on',
    { items: jam(), forecast: 'Item,2027-01-04,2027-01-11\nJam,700,900' },
    [700, 900, 900, 900],
  ],
  [
    'a Demand rate goes on in its place',
    { items: steady('Demand per day', 10), forecast: 'Item,2027-01-04,2027-01-11\nJam,700,900' },
    [700, 900, 50, 50],
  ],
  [
    'a Demand rate holds until a forecast begins',
    { items: steady('Demand per day', 10), forecast: 'Item,2027-01-18,2027-01-25\nJam,700,900' },
    [50, 50, 700, 900],
  ],
  [
    'an order for a Saturday counts in its own week',
    { items: jam(), forecast: 'Item,2027-01-04,2027-01-11\nJam,500,0', orders: orders('2027-01-09,600') },
    [600, 0, 0, 0],
  ],
  [
    'orders use up a steady rate month by month',
    { items: steady('Demand per day', 100), orders: orders('2027-01-11,500', '2027-02-01,9000') },
    [375, 875, 375, 375],
  ],
  [
    'rows of daily figures add up, and a weekend’s are due on Friday night',
    {
      items: jam(),
      forecast: `Item,${[4, 5, 6, 7, 8, 9].map((day) => `2027-01-0${day}`)}\nJam,60,60,60,60,60,7\nJam,40,40,40,40,40,0`,
    },
    [507, 500, 500, 500],
  ],
  [
    'a week without working time is due before it',
    { items: jam(), forecast: `${WEEKS}\nJam,100,200,300,400`, holidays: 'From,To\n2027-01-11,2027-01-15' },
    [300, 0, 300, 400, 400],
  ],
  [
    'an item with only orders is made to order',
    { items: jam(), orders: orders('2027-01-20,80') },
    [0, 0, 80, 0],
  ],
  [
    'a week’s demand falls within that week, and pauses in a shutdown',
    { items: steady('Demand per week', 5000), holidays: 'From,To\n2027-01-08,2027-01-15' },
    [5000, 0, 5000, 5000, 5000, 1000],
  ],
])('%s', (_, files, weeks) => {
  expect(demandBy('week', problemFor(files))).toEqual(weeks);
});

test('a month’s demand falls within that month, whatever the working days per year', () => {
  const options = { start: '2027-02-01', days: 43, calendar: { daysPerYear: 220, hoursPerDay: 8 } };
  expect(demandBy('month', problemFor({ items: steady('Demand per month', 4600) }, options))).toEqual([
    4600, 4600,
  ]);
});

test('a history is no forecast', () => {
  const items = `Item,2026-09,2026-10,2026-11,2026-12,${LINE},On hand\nJam,3000,3000,2400,0,2000,30,100,5,300`;
  expect(demandBy('month', problemFor({ items }, { start: '2027-02-01' }))).toEqual([2100]);
});

test('it says where the forecast ends too soon, and only then', () => {
  const files = { items: jam(), forecast: 'Item,2027-01-04,2027-01-11\nJam,700,900' };
  const [long, short] = [11, 10].map((days) => textOf(problemFor(files, { days }).remarks));
  expect(long).toMatch(
    /forecast ends on Sun 17 Jan 2027\. After that, the rate of its last period goes on, for Jam/,
  );
  expect(short).not.toMatch(/forecast ends/);
});

test('orders are due when their date starts, at once if that is past, and keep their dates', () => {
  const { problem, facts } = problemFor({
    items: jam(),
    orders: orders('2027-01-11,1', '2026-12-01,2', '2027-01-10,3'),
  });
  expect(problem.items[0].demand.orders.map(({ due, quantity }) => [due, quantity])).toEqual([
    [0, 2],
    [5 - 1e-6, 3],
    [5, 1],
  ]);
  expect(facts[0].dueDates.map((date) => date - problem.calendar.pattern.start)).toEqual([-34, 6, 7]);
});

test('orders need a start date', () => {
  const files = { items: steady('Demand per day', 5), orders: orders('2027-01-11,1') };
  expect(() => problemFor(files, { start: undefined })).toThrow(/"orders.csv" .* needs a start/);
});
