import { readFlat } from '../support/reading';
import { readPeriodLabel, readPeriodLabels } from '../../src/tables/layout/dates';

const ITEMS = 'Item,Production per day,Setup time (days),On hand\nJam,2000,0.1,1500\nTea,1000,0.2,900';
const iso = (date) => (date === -Infinity ? 'late' : new Date(date * 86_400_000).toISOString().slice(5, 10));
function read(text, { items = ITEMS, name = 'export', ...settings } = {}) {
  const tables = Object.entries({ products: items, [name]: text }).map(([name, text]) => ({
    name,
    grid: {
      rows: text.split('\n').map((line) => line.split(',')),
      top: 1,
      left: 1,
      source: 'text',
      delimiter: ',',
    },
  }));
  return readFlat(tables, { start: Date.parse('2027-01-04') / 86_400_000, ...settings });
}
const said = (notices) => notices.map(({ text }) => text).join('\n');
/** Jam's forecast and orders. */
function demandOf(...args) {
  const { questions, items } = read(...args);
  expect(said(questions)).toBe('');
  return [
    ...items[0].forecast.map(({ from, until, quantity }) => `${iso(from)}+${until - from}:${quantity}`),
    ...items[0].orders.map(({ due, quantity }) => `${iso(due)}!${quantity}`),
  ].join(' ');
}
const WEEKS = '01-04+7:10 01-11+7:20';
const MONTHS = '01-01+31:10 02-01+28:20';

describe('a forecast', () => {
  test.each([
    ['2027-W01', '2027-W02', WEEKS],
    ['KW 1/2027', 'KW 2/2027', WEEKS],
    ['KW 01.2027', 'KW 02.2027', WEEKS],
    ['27W01', '27W02', WEEKS],
    ['Wk1-27', 'Wk2-27', WEEKS],
    ['Semaine 1 2027', 'Semaine 2 2027', WEEKS],
    ['Week 202701', 'Week 202702', WEEKS],
    ['Wk 1 (2027-01-04)', 'Wk 2 (2027-01-11)', WEEKS],
    ['w/c 4 Jan 2027', 'w/c 11 Jan 2027', WEEKS],
    ['W/E 2027-01-10', 'W/E 2027-01-17', WEEKS],
    ['202653', '202701', '12-28+7:10 01-04+7:20'],
    ['12.2027', '13.2027', '03-22+7:10 03-29+7:20'],
    ['202701', '202702', MONTHS],
    ['Jan-27', 'Feb-27', MONTHS],
    ['M01 2027', 'M02 2027', MONTHS],
    ['Fcst 01/2027', 'Fcst 02/2027', MONTHS],
    ['enero de 2027', 'febrero de 2027', MONTHS],
    ['1Q27', '2Q27', '01-01+90:10 04-01+91:20'],
    ['2027-W13', 'Apr 2027', '03-29+7:10 04-05+26:20'],
  ])('for %s and %s is the same in all three layouts', (one, two, periods) => {
    expect(demandOf(`Item,${one},${two},Total\nJam,10,20,30`)).toBe(periods);
    expect(demandOf(`Item,Period,Forecast\nJam,${two},20\nJam,${one},10`)).toBe(periods);
    expect(demandOf(`Period,Tea,Jam,Total\n${one},1,10,11\n${two},2,20,22\nTotal,3,30,33`)).toBe(periods);
  });

  test.each([
    ['Product ID,Product Desc,2027-W01,2027-W02\n4711,Jam,10,20', WEEKS],
    ['Item,Year,Week,Qty\nJam,2027,1,10\nJam,2027,2,20', WEEKS],
    ['Artikel,Jahr,Monat,Menge\nJam,2027,Januar,10\nJam,2027,Februar,20', MONTHS],
    ['Item,YearWeek,Qty\nJam,202701,10\nJam,202702,20', WEEKS],
    ['Item,Month,Week,Qty\nJam,2027-01,2027-W01,10\nJam,2027-01,2027-W02,20', WEEKS],
    ['Item,Week ending,Demand\nJam,2027-01-10,10\nJam,2027-01-17,20', WEEKS],
    ['Item,Date,Quantity\nJam,2027-01-04,10\nJam,2027-01-11,20', WEEKS],
    ['Item,Week,Forecast\nJam,2027-W01,10\nTea,2027-W02,20', '01-04+7:10 01-11+7:0'],
    ['Item,Depot,2027-W01,2027-W02\nJam,N,4,5\nJam,S,6,15\nJam,Total,10,20', WEEKS],
    ['Item,Past due,2027-W01,2027-W02\nJam,5,10,20', `${WEEKS} late!5`],
    ['Item,Week,Forecast\nJam,Past due,5\nJam,2027-W01,10\nJam,2027-W02,20', `${WEEKS} late!5`],
    ['Item,Week,Forecast,Orders\nJam,2027-W01,10,12\nJam,2027-W02,20,', `${WEEKS} 01-04!12`],
    ['Item,Actual 2027-W01,Actual 2027-W02,Fcst 2027-W01,Fcst 2027-W02\nJam,1,2,10,20', WEEKS],
    [
      'Item,Row,2027-W01,2027-W02\nJam,Projected stock,-3,9\n,Forecast,10,20\n,Sales orders,12,0\n,Planned orders,7,7',
      `${WEEKS} 01-04!12`,
    ],
    [
      'Item,Type,Week,Value\nJam,Statistical forecast,2027-W01,7\nJam,Final forecast,2027-W01,10\nJam,Final forecast,2027-W02,20',
      WEEKS,
    ],
  ])('%j is read', (text, demand) => expect(demandOf(text)).toBe(demand));

  test.each([
    ['Item,Version,2027-W01,2027-W02\nJam,High,1,2\nJam,Low,1,1', /"High", "Low".*which is the forecast/],
    ['Item,Week,Forecast\nJam,2027-W01,1\nJam,2027-W02,1\nJam,2027-W54,1', /row 4.*"2027-W54"/],
  ])('%j gets a question', (text, question) => expect(said(read(text).questions)).toMatch(question));

  test('under days of the year a week apart is a weekly history', () => {
    expect(readPeriodLabels(['04-Jan', '11-Jan'])).toEqual(readPeriodLabels(['Week 1', 'Week 2']));
    expect(readPeriodLabels(['Jan-26', 'Jan-27']).map(({ unit }) => unit)).toEqual(['month', 'month']);
  });

  test('names what it guesses and what it leaves', () => {
    expect(said(read('Item,202701,202702\nJam,1,2').remarks)).toMatch(/202701 .* as a month/);
    expect(said(read('Week,Jam,Fig\n2027-W01,1,30\n2027-W02,1,40').remarks)).toMatch(/"Fig" \(70\)/);
  });

  test('gives the stock at the start once, unless another table gives it', () => {
    const text = 'Item,Week,Forecast,On hand\nJam,2027-W02,5,70\nJam,2027-W01,5,75\nJam,2027-W01,2,75';
    const items = 'Item,Production per day,Setup time (days)\nJam,2000,0.1';
    expect(read(text, { items }).items[0].stock).toEqual([{ quantity: 75 }]);
    expect(read(text).items[0].stock).toEqual([]);
  });

  test.each(['Q200', 'T100', 'M300', 'W450'])('has no period %s', (code) =>
    expect(readPeriodLabel(code)).toBeUndefined(),
  );
});

test.each([
  'Item,Order date,Due date,Qty\nJam,2026-12-01,2027-01-15,40',
  'Item,Requested date,Confirmed date,Qty\nJam,2027-01-08,2027-01-15,40',
  'Item,Requested date,Confirmed date,Qty\nJam,2027-01-15,,40',
  'Item,Due date,Qty,Delivered qty,Open qty\nJam,2027-01-15,100,60,40',
  'Item,Due date,Ordered,Shipped\nJam,2027-01-15,100,60\nJam,2027-01-08,10,12',
  'Item,Due date,Ordered,Shipped qty,Cancelled qty\nJam,2027-01-15,100,50,10',
  'Item,Due date,Qty,Status\nJam,2027-01-15,40,Partly delivered\nJam,,9,Cancelled\nJam,2027-01-05,9,CLOSED',
  'Artikel,Liefertermin,Menge,Auftragsstatus\nJam,15.01.2027,40,nicht geliefert\nJam,05.01.2027,9,erledigt',
  'Item,Due date,Qty,Cancelled\nJam,2027-01-15,40,No\nJam,2027-01-05,9,Yes',
  'Item,Due date,Qty,Reason for rejection\nJam,2027-01-15,40,\nJam,2027-01-05,9,Too dear',
  'Item,Due date,Qty,Payment status\nJam,2027-01-15,40,Complete',
])('the order book %j has 40 open', (text) => expect(demandOf(text)).toBe('01-15!40'));

test.each([
  'Item,Due date,Qty,UoM\nJam,2027-01-15,3,cases\nJam,2027-01-15,4,EA',
  'Item,Week,Forecast,Unit\nJam,2027-W01,3,cases\nJam,2027-W01,4,pcs',
])('each row of %j is in its own unit', (text) => {
  const items = 'Item,Production per day,Setup time (days),On hand,Units per case\nJam,2000,0.1,5,12';
  expect(demandOf(text, { items })).toMatch(/^(01-15!36 01-15!4|01-04\+7:40)$/);
});

test('one date under a heading that says month is that whole month', () =>
  expect(demandOf('forecast_month,Item,forecast_qty\n2027-01-01,Jam,10')).toBe('01-01+31:10'));
