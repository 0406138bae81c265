import { readWeek } from '../../src/plant/working-week';
import { spellMoment } from '../../src/calendar/dates';
import { WorkCalendar } from '../../src/calendar/work-calendar';
import { readHeading } from '../../src/tables/headings/headings';
import { readDate, readHolidays } from '../../src/tables/holidays';

const day = (text) => Date.parse(`${text}T00:00Z`) / 86_400_000;
const holidaysIn = (...rows) => readHolidays({ rows, top: 1, left: 1, source: 'sheet' }).days;
const calendarOf = (more = {}) =>
  new WorkCalendar({
    start: day('2027-03-25'),
    week: readWeek('Mon-Fri'),
    dayStarts: 8,
    hoursPerDay: 8,
    holidays: [],
    ...more,
  });

test.each([
  'On hand',
  'Qty on hand',
  'OnHand',
  'SOH',
  'Current stock',
  'Stock',
  'Inventory',
  'Opening stock',
  'Unrestricted',
  'Available qty',
  'Lagerbestand',
  'Frei verwendbar',
  'Existencias',
  'Stock disponible',
  'Estoque atual',
  'Stock level',
])('%s is the stock on hand', (heading) => {
  expect(readHeading(heading).key).toBe('onHand');
});

test.each(['Stock value', 'On order', 'Average inventory', 'Min stock', 'Stock days', 'Days on hand'])(
  '%s is not',
  (heading) => {
    expect(readHeading(heading).key).not.toBe('onHand');
  },
);

test('work pauses for nights, weekends and holidays, and an end stays on its own day', () => {
  const calendar = calendarOf({ holidays: [day('2027-03-26'), day('2027-03-29')] });
  const moments = [[0.5], [1, true], [1], [1.25]].map(([time, isEnd]) =>
    spellMoment(calendar.momentOf(time, isEnd)),
  );
  expect(moments).toEqual(['2027-03-25 12:00', '2027-03-25 16:00', '2027-03-30 08:00', '2027-03-30 10:00']);
});

test('a night shift runs past midnight, and through a change of the clocks', () => {
  const calendar = calendarOf({ week: readWeek('Sat to Thu'), dayStarts: 22 });
  expect([1.75, 2].map((time) => spellMoment(calendar.momentOf(time)))).toEqual([
    '2027-03-28 04:00',
    '2027-03-28 22:00',
  ]);
});

test.each([
  [[['2027-12-24'], ['2027-12-25'], ['2027-12-26']]],
  [[['Holidays 2027'], ['Name', 'From', 'To'], ['Christmas', '24.12.2027', '26.12.2027']]],
  [[['12/24/2027 - 12/26/2027', 'Christmas']]],
  [[['2027-12-24..2027-12-25'], ['Dec 26', '2027']]],
  [
    [
      ['To', 'From', 'Holiday'],
      ['2027-12-26', '2027-12-24', 'Winter'],
    ],
  ],
  [[[46745], ['25 Dec 2027'], ['2027-12-26T00:00:00']]],
])('%j are three days off', (rows) => {
  expect(holidaysIn(...rows)).toEqual(['24', '25', '26'].map((each) => day(`2027-12-${each}`)));
});

test.each([
  [() => holidaysIn(['01/02/2027']), /day or the month comes first/],
  [() => holidaysIn(['2027-01-01'], ['24 Dec']), /Row 2 .* with its year/],
  [() => holidaysIn(['2027-01-01', '2027-02-30']), /Row 1/],
  [() => holidaysIn(['2027-03-01', '2027-02-01']), /ends before it starts/],
  [() => readDate('4/1/2027', 'The start'), /two ways/],
  [() => readWeek('weekdays'), /Write it as Mon-Fri/],
])('what cannot be read is refused (%#)', (read, message) => {
  expect(read).toThrow(message);
});
