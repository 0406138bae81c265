import fc from 'fast-check';
import { countBelow, Polyline, sortedOnce } from '../../src/schedule/polyline';

const whole = (min, max) => fc.integer({ min, max });

/** On a coarse grid, so that steps, level pieces and shared points are common. */
const lineWith = (rise) =>
  fc.array(fc.tuple(whole(0, 3), rise), { minLength: 1, maxLength: 7 }).map((moves) => {
    const line = new Polyline([], []);
    for (const [across, up] of moves) {
      const x = (line.xs.at(-1) ?? 0) + across;
      line.add(x === line.xs.at(-2) ? x + 1 : x, (line.ys.at(-1) ?? 0) + up);
    }
    return line;
  });
const [anyLine, risingLine] = [lineWith(whole(-4, 4)), lineWith(whole(0, 4))];
const PLACES = Array.from({ length: 50 }, (_, index) => index / 2 - 1);
const OFF_THE_GRID = PLACES.map((x) => x + Math.PI / 30);

const forAll = (...given) => fc.assert(fc.property(...given), { numRuns: 100 });

function expectValues(line, valueAt, places = PLACES, sides = ['before', 'after']) {
  for (const side of sides)
    expect(places.filter((x) => !(Math.abs(line[side](x) - valueAt(x, side)) < 1e-9))).toEqual([]);
}

test('is straight between its points, level outside them, and has two values at a step', () => {
  const line = new Polyline([1, 3, 3, 4], [10, 20, 5, 6]);
  expect([0, 2, 3, 3.5, 9].map((x) => line.before(x))).toEqual([10, 15, 20, 5.5, 6]);
  expect([0, 2, 3, 3.5, 9].map((x) => line.after(x))).toEqual([10, 15, 5, 5.5, 6]);
});

test('cumulative adds up flows and steps', () => {
  const inflow = fc.tuple(whole(0, 9), whole(0, 4), whole(0, 50));
  forAll(fc.array(inflow), (inflows) => {
    const line = Polyline.cumulative(
      inflows.map(([from, lasts, quantity]) => ({ from, until: from + lasts, quantity })),
    );
    const shareBy = (x, from, lasts) => Math.min(1, Math.max(0, (x - from) / lasts));
    const cameBy = (x) => inflows.reduce((sum, [from, lasts, all]) => sum + all * shareBy(x, from, lasts), 0);
    expectValues(line, cameBy, OFF_THE_GRID);
  });
});

test('plus, minus and min work place by place', () => {
  forAll(anyLine, anyLine, (one, other) => {
    expectValues(one.plus(other, 3), (x, side) => one[side](x) + 3 * other[side](x));
    expectValues(one.minus(other), (x, side) => one[side](x) - other[side](x));
    expectValues(one.min(other), (x, side) => Math.min(one[side](x), other[side](x)));
  });
});

test('shifted, map, within and simplified keep the shape', () => {
  forAll(anyLine, (line) => {
    expectValues(line.shifted(2), (x, side) => line[side](x - 2));
    const stretched = line.map((y) => 2 * y + 1);
    expectValues(stretched, (x, side) => 2 * line[side](x) + 1);
    expectValues(line.simplified(), (x, side) => line[side](x));
    const inside = (x, side) => (x <= 2 ? line.after(2) : x >= 7 ? line.before(7) : line[side](x));
    expectValues(line.within(2, 7), inside);
  });
  expect(new Polyline([0, 1, 2, 3], [0, 2, 4, 4]).simplified().xs).toEqual([0, 2, 3]);
});

test('runningMax looks back, and lowestAhead looks on', () => {
  forAll(anyLine, (line) => {
    const seen = (x, counts) => [line.after(x), ...line.ys.filter((_, index) => counts(line.xs[index]))];
    expectValues(line.runningMax(), (x) => Math.max(...seen(x, (at) => at < x)), OFF_THE_GRID);
    expectValues(line.lowestAhead(), (x) => Math.min(...seen(x, (at) => at > x)), OFF_THE_GRID);
  });
});

test('of applies one after the other', () => {
  forAll(anyLine, risingLine, (outer, inner) => {
    expectValues(outer.of(inner), (x) => outer.before(inner.before(x)), OFF_THE_GRID);
  });
});

test('inverse turns a step into a level piece, and a level piece into a step', () => {
  const inverse = new Polyline([0, 2, 2, 5], [0, 10, 30, 30]).inverse();
  expect([inverse.before(5), inverse.before(20), inverse.before(30), inverse.after(30)]).toEqual([
    1, 2, 2, 5,
  ]);
});

test('countBelow leaves out an equal value, and sortedOnce sorts by number', () => {
  expect([0, 2, 3, 9].map((value) => countBelow([1, 2, 2, 5], value))).toEqual([0, 1, 3, 4]);
  expect(sortedOnce([10, 9, -1, 10, 2])).toEqual([-1, 2, 9, 10]);
});
