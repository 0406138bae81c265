import { day, readingOf, said, settled, spelt } from '../support/plant-tables';

const items = 'Item,Line,Production per hour,On hand\nJam,L1,90,0\nTea,L2,70,0';
const duesOf = ({ plant }) => plant.items.flatMap(({ orders }) => orders.map(({ due }) => spelt(due)));
const periodsOf = ({ plant }) =>
  plant.items[0].forecast.map(({ from, until, quantity }) => `${spelt(from)} +${until - from}: ${quantity}`);
const ordersDue = (...dues) => `Item,Due date,Quantity\n${dues.map((due) => `Jam,${due},40`).join('\n')}`;
const as = (form) => ({ columns: [['Due date', `Due date (${form})`]] });

describe('dates as plain numbers', () => {
  test.each([
    ['day number', [1, 9], ['2027-01-04', '2027-01-12']],
    ['day number', [0, 9], ['2027-01-04', '2027-01-13']],
    ['day number', [-2, 3], ['2027-01-01', '2027-01-06']],
    ['week number', [2, 3], ['2027-01-11', '2027-01-18']],
    ['week number', [0, 3], ['2027-01-04', '2027-01-25']],
    ['hour number', [23, 50], ['2027-01-04', '2027-01-06']],
    ['day number', ['2027-02-02', 46_400], ['2027-01-13', '2027-02-02']],
  ])('a %s: %j', (form, dues, dates) => {
    expect(duesOf(settled({ items, orders: ordersDue(...dues) }, as(form)))).toEqual(dates);
  });

  test('cells that name their unit need no heading to', () => {
    const reading = settled({ items, orders: ordersDue('Day 3', 'W2') });
    expect(duesOf(reading)).toEqual(['2027-01-06', '2027-01-11']);
    expect(said(reading.remarks)).toContain('weeks from the start: week 1 begins on Mon 4 Jan 2027');
  });

  test('bare numbers get one question, whose answers work', () => {
    const tables = { items, orders: ordersDue(2, 3) };
    const { questions } = readingOf(tables);
    expect(questions).toHaveLength(1);
    const dues = questions[0].answers.map(({ heading, readAs }) =>
      duesOf(settled(tables, { columns: [[heading, readAs]] })).at(-1),
    );
    expect(dues).toEqual(['2027-01-06', '2027-01-18', '2027-01-04', '2027-01-04']);
  });

  test.each([
    ['hour number', '24,72', ['2027-01-05', '2027-01-06']],
    ['hour number', '30,73', ['2027-01-05', '2027-01-07']],
    ['week number', '2,2', ['2027-01-11', '2027-01-17']],
    ['day number', '0,2', ['2027-01-04', '2027-01-06']],
  ])('downtime by %s, %s', (form, span, dates) => {
    const { plant } = settled(
      { items, orders: ordersDue('2027-01-20'), stops: `Line,From,To\nL1,${span}` },
      {
        tables: [['stops', 'downtime']],
        columns: ['From', 'To'].map((heading) => [heading, `${heading} (${form})`]),
      },
    );
    expect(plant.lines[0].downtime.flatMap(({ from, to }) => [from, to].map(spelt))).toEqual(dates);
  });
});

test.each([
  ['Date,Holiday\n03/02/2027,Fair\n04/02/2027,Fair', ['2027-02-03', '2027-02-04']],
  ['Date,Holiday\n3,Fair\n9,Fair', ['2027-01-06', '2027-01-12']],
])('holidays are settled by the first answer: %j', (holidays, dates) => {
  const tables = { items, orders: 'Item,Due date,Quantity\nJam,2027-01-20,40', holidays };
  const told = { tables: [['holidays', 'holidays']] };
  const [{ heading, readAs }] = readingOf(tables, told).questions[0].answers;
  expect(settled(tables, { ...told, columns: [[heading, readAs]] }).plant.holidays.map(spelt)).toEqual(dates);
});

describe('the day or the month first', () => {
  test.each([
    [['07/01/2027', '11/01/2027'], 'day first'],
    [['01/07/2027', '01/11/2027'], 'month first'],
  ])('the start date tells for %j', (dues, order) => {
    const reading = settled({ items, orders: ordersDue(...dues) });
    expect(duesOf(reading)).toEqual(['2027-01-07', '2027-01-11']);
    expect(said(reading.remarks)).toContain(`read with the ${order}`);
  });

  test('where it does not, both are offered', () => {
    const tables = { items, orders: ordersDue('02/03/2027', '01/02/2027') };
    const { questions } = readingOf(tables);
    expect(questions).toHaveLength(1);
    expect(
      questions[0].answers.map(({ heading, readAs }) =>
        duesOf(settled(tables, { columns: [[heading, readAs]] })),
      ),
    ).toEqual([
      ['2027-02-01', '2027-03-02'],
      ['2027-01-02', '2027-02-03'],
    ]);
  });

  test('it says nothing of an expiry date', () => {
    const { questions } = readingOf({
      items,
      orders: ordersDue('2027-01-20'),
      stock: 'Item,On hand,Expiry date\nJam,30,09/01/2027',
    });
    expect(said(questions)).toContain('whether the day or the month comes first');
  });
});

describe('a forecast whose periods name no year', () => {
  test.each([
    ['demand', 'Item,Week 1,Week 2\nJam,30,50'],
    ['demand', 'Item,W0,W1\nJam,30,50'],
    ['forecast', 'Item,Week,Quantity\nJam,2,50\nJam,1,30'],
    ['Prognose', 'Artikel;Woche;Menge\nJam;0;30\nJam;1;50'],
    ['forecast', 'Week,Jam,Tea\n1,30,4\n2,50,6'],
  ])('weeks count from the start: %s, %j', (name, text) => {
    expect(periodsOf(settled({ items, [name]: text }))).toEqual(['2027-01-04 +7: 30', '2027-01-11 +7: 50']);
  });

  test.each([
    ['1', '2', ['2027-01-04 +7: 3', '2027-01-11 +7: 5']],
    ['01/02/2027', '01/03/2027', ['2027-01-02 +1: 3', '2027-01-03 +1: 5']],
  ])('periods %s and %s are read otherwise by the first answer', (first, second, periods) => {
    const tables = { items, forecast: `Item,Period,Quantity\nJam,${first},3\nJam,${second},5` };
    const settings = { start: day(first === '1' ? '2027-01-04' : '2027-01-01') };
    const { questions, remarks } = readingOf(tables, settings);
    const { heading, readAs } = [...questions, ...remarks]
      .flatMap(({ answers }) => answers)
      .find(({ heading: own }) => own === 'Period');
    expect(periodsOf(settled(tables, { ...settings, columns: [[heading, readAs]] }))).toEqual(periods);
  });

  test('days count from the start', () => {
    expect(periodsOf(settled({ items, forecast: 'Item,Day 1,Day 2,Day 3\nJam,3,5,8' }))).toEqual([
      '2027-01-04 +1: 3',
      '2027-01-05 +1: 5',
      '2027-01-06 +1: 8',
    ]);
  });

  test('weeks around the start’s own are the calendar’s', () => {
    const reading = settled(
      { items, forecast: 'Item,KW 14,KW 15,KW 16\nJam,3,5,8' },
      { start: day('2027-04-14') },
    );
    expect(periodsOf(reading)).toEqual(['2027-04-05 +7: 3', '2027-04-12 +7: 5', '2027-04-19 +7: 8']);
  });

  test.each([
    ['2027-01-04', ['2026-11-01 +30: 3', '2026-12-01 +31: 5', '2027-01-01 +31: 8']],
    ['2027-10-20', ['2027-11-01 +30: 3', '2027-12-01 +31: 5', '2028-01-01 +31: 8']],
  ])('months are the coming ones from %s', (start, periods) => {
    const forecast = 'Item,Nov,Dec,Jan\nJam,3,5,8';
    expect(periodsOf(settled({ items, forecast }, { start: day(start) }))).toEqual(periods);
  });

  test('of a whole year, the months that have gone are next year’s', () => {
    const forecast = 'Item,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec\nJam,1,2,3,4,5,6,7,8,9,10,11,12';
    const periods = periodsOf(settled({ items, forecast }, { start: day('2027-12-06') }));
    expect(periods.slice(0, 2)).toEqual(['2027-12-01 +31: 12', '2028-01-01 +31: 1']);
  });

  test('months are a history until the table is said to be a forecast', () => {
    const tables = { items, demand: 'Item,Jan,Feb,Mar\nJam,3,5,8' };
    expect(periodsOf(settled(tables))).toEqual([]);
    expect(periodsOf(settled(tables, { tables: [['demand', 'forecast']] }))[1]).toBe('2027-02-01 +28: 5');
  });

  test('in an item table, the headings can say so', () => {
    const own = 'Item,Production per hour,On hand,Forecast Jan,Forecast Feb,Forecast Mar\nJam,90,0,3,5,8';
    expect(periodsOf(settled({ own }))[1]).toBe('2027-02-01 +28: 5');
  });
});
