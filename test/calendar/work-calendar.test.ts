import fc from 'fast-check';
import { WorkCalendar } from '../../src/calendar/work-calendar';

/** In January 2027, whose 4th is a Monday. */
const january = (day, hour = 0) => Date.UTC(2027, 0, day, hour) / 86_400_000;
const calendarWith = (given) =>
  new WorkCalendar({
    start: january(4),
    week: [1, 2, 3, 4, 5],
    dayStarts: 8,
    hoursPerDay: 8,
    holidays: [january(6)],
    ...given,
  });

describe('timeOf', () => {
  test.each([
    ['before work', {}, january(4, 3), 0],
    ['at noon', {}, january(4, 12), 0.5],
    ['after work', {}, january(4, 20), 1],
    ['on a holiday', {}, january(6, 12), 2],
    ['after a holiday', {}, january(7, 10), 2.25],
    ['at the weekend', {}, january(9, 12), 4],
    ['on an extra day', { extraDays: [january(9)] }, january(9, 12), 4.5],
    ['before the first date', {}, january(1, 12), -0.5],
    ['in Friday’s night shift, on Saturday', { dayStarts: 22 }, january(9, 2), 3.5],
    ['round the clock', { dayStarts: 6, hoursPerDay: 24 }, january(5, 0), 0.75],
  ])('%s', (_, given, moment, time) => {
    expect(calendarWith(given).timeOf(moment)).toBeCloseTo(time, 9);
  });

  test('undoes momentOf, for a start and for an end', () => {
    const whole = (min, max) => fc.integer({ min, max });
    fc.assert(
      fc.property(
        whole(0, 23),
        whole(1, 24),
        whole(0, 400),
        fc.boolean(),
        (dayStarts, hoursPerDay, quarters, isEnd) => {
          const calendar = calendarWith({ dayStarts, hoursPerDay });
          expect(calendar.timeOf(calendar.momentOf(quarters / 4, isEnd))).toBeCloseTo(quarters / 4, 8);
        },
      ),
    );
  });
});
