import fc from 'fast-check';
import { LineCalendar } from '../../src/calendar/line-calendar';

const spans = (...pairs) => pairs.map(([from, until]) => ({ from, until }));

test('downtime is sorted, joined where it touches, and cut at the start', () => {
  const { stops } = new LineCalendar(spans([8, 9], [-3, -1], [4, 6], [-1, 1], [6, 7], [4.5, 5], [3, 3]));
  expect(stops).toEqual(spans([0, 1], [4, 7], [8, 9]));
});

test('work ends as the line goes down, and starts once it is up', () => {
  const calendar = new LineCalendar(spans([2, 5]));
  expect([calendar.endOf(2), calendar.startOf(2)]).toEqual([2, 5]);
  expect([calendar.endOf(2 + 1e-9), calendar.startOf(2 - 1e-9)]).toEqual([2 + 1e-9, 5]);
  expect(calendar.spansOf(1, 3)).toEqual(spans([1, 2], [5, 7]));
  expect(calendar.spansOf(2, 0)).toEqual(spans([5, 5]));
});

test('agrees with counting the days on which the line is up', () => {
  const day = fc.integer({ min: 0, max: 12 });
  fc.assert(
    fc.property(fc.array(day), day, fc.integer({ min: 1, max: 8 }), (down, lineTime, work) => {
      const calendar = new LineCalendar(down.map((from) => ({ from, until: from + 1 })));
      const up = [...Array(40).keys()].filter((each) => !down.includes(each));
      const worked = up.slice(lineTime, lineTime + work);
      expect(calendar.lineTimeOf(lineTime)).toBe(up.filter((each) => each < lineTime).length);
      expect(calendar.lineTimeOf(worked[0] + 0.5)).toBe(lineTime + 0.5);
      expect(calendar.startOf(lineTime)).toBe(worked[0]);
      expect(calendar.endOf(lineTime + work)).toBe(worked.at(-1) + 1);
      const mean = worked.reduce((sum, each) => sum + each + 0.5, 0) / work;
      expect(calendar.meanTimeOf(lineTime, work)).toBeCloseTo(mean, 9);
      const inSpans = calendar
        .spansOf(lineTime, work)
        .flatMap(({ from, until }) => Array.from({ length: until - from }, (_, index) => from + index));
      expect(inSpans).toEqual(worked);
    }),
  );
});
