import { writeXlsx } from '../../src/files/xlsx/write';
import { templateWorkbook } from '../../src/sheets/template';
import { templateTables } from '../../src/tables/template';
import { file, plannerOf, scheduleRequest } from '../support/planner';

const MONDAY = Date.UTC(2027, 0, 4) / 86_400_000;
const request = (choices = {}, corrections = []) =>
  scheduleRequest({ corrections, choices: { ...scheduleRequest().choices, ...choices } });
const inUse = ({ tables }) => tables.filter(({ role }) => role).map(({ name }) => name);

test('demand is set against the hours of each line, and shared where several lines can make it', async () => {
  const planner = await plannerOf(
    file('items.csv', 'Item,Line,Production per hour,On hand\nJam,A,100,0\nTea,B,50,0\nTea,A,50,0'),
    file('forecast.csv', 'Item,2027-01-04,2027-01-11,2027-01-18\nJam,1000,5000,7\nTea,2500,500,0'),
    file('orders.csv', 'Item,Due date,Quantity\nTea,2027-01-13,600'),
    file('downtime.csv', 'Line,From,To\nB,2027-01-11,2027-01-12'),
  );
  const { load, totals } = await planner.review(request(), '');
  expect(load.unit).toBe('hour');
  expect(
    load.lines.map(({ weeks }) => weeks.flatMap(({ needed, available }) => [needed, available])),
  ).toBeNear([
    [30, 40, 50, 40],
    [30, 40, 12, 24],
  ]);
  expect(totals).toMatchObject([
    { item: 'Jam', forecast: 6007, orders: 0 },
    { item: 'Tea', forecast: 3000, orders: 600 },
  ]);
});

describe('the template', () => {
  const template = (today = MONDAY) => file('Template.xlsx', writeXlsx(templateWorkbook(today)));
  const own = file('mine.csv', 'Item,Demand per day,Production per day,On hand\nCap,100,1000,300');

  test.each([
    [0, '2027-01-04'],
    [6, '2027-01-10'],
  ])('schedules as it is, %i days into a week', async (days, start) => {
    const planner = await plannerOf(template(MONDAY + days));
    const asked = request({ start, days: '15' });
    const { questions, tables } = await planner.review(asked, '');
    expect(questions).toEqual([]);
    expect(tables.map(({ role }) => role)).toEqual(templateTables(0).map(({ role }) => role));
    expect((await planner.schedule(asked, {})).findings[0]).toMatch(/no item runs short/);
  });

  test('gives way to a table of the user, unless a sheet is given its role', async () => {
    const planner = await plannerOf(template(), own);
    const review = await planner.review(request(), '');
    expect(inUse(review)).toEqual(['mine.csv']);
    const { name } = review.tables.find((table) => table.name.includes('Holidays'));
    expect(inUse(await planner.review(request({}, [{ table: name, role: 'holidays' }]), ''))).toEqual([
      name,
      'mine.csv',
    ]);
  });

  test('is used only where it is filled in', async () => {
    const sheets = templateTables(MONDAY).map(({ name, headings, periods = [] }) =>
      file(
        `${name}.csv`,
        [...headings, ...periods].join() + (name === 'Orders' ? '\n1,Cap,2027-01-08,50' : ''),
      ),
    );
    const review = await (await plannerOf(...sheets, own)).review(request(), '');
    expect([review.questions, inUse(review)]).toEqual([[], ['Orders.csv', 'mine.csv']]);
  });
});
