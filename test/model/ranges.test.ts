import fc from 'fast-check';
import { bestCycle, cycleAtBatch } from '../../src/model/cycle';
import { attempt, EpqError } from '../../src/model/errors';
import { asGiven } from '../../src/model/given';
import { defectCharge, inputsOf, PAPER_EXAMPLE } from '../../src/model/inputs';
import { safeBatch } from '../../src/model/ranges';

const EXACT = { ...PAPER_EXAMPLE, model: 'exact', stockEffect: 0.05, margin: 3 };

const allCorners = (item, ranges) =>
  Object.entries(ranges).reduce(
    (items, [key, ends]) =>
      items.flatMap((each) => Object.values(ends).map((end) => ({ ...each, [key]: end }))),
    [item],
  );

test('without ranges the safe batch is the best batch', () => {
  const { batch } = bestCycle(EXACT);
  expect(safeBatch(asGiven(EXACT), { margin: {} })).toEqual({
    least: batch,
    greatest: batch,
    batch,
    mostExtra: 0,
  });
});

test('a setup cost from a quarter to four times halves and doubles the batch, which costs 25% at most', () => {
  expect(safeBatch(asGiven(PAPER_EXAMPLE), { setupCost: { low: 25, high: 400 } })).toBeNear(
    { least: 16.3655 / 2, greatest: 16.3655 * 2, batch: 16.3655, mostExtra: 0.25 },
    1e-5,
  );
});

test.each([
  ['paper', { ...PAPER_EXAMPLE, decayCost: 5, defectCost: 4 }],
  ['exact', { ...EXACT, decayCost: 5, defectCost: 4 }],
  ['exact, with dear defects', { ...EXACT, decayRate: 0.2, defectCost: 300 }],
  ['exact, with fast decay', { ...EXACT, decayRate: 0.2 }],
  ['instant', { ...EXACT, productionRate: Infinity, defects: 0.1, defectCost: 40 }],
])('%s: no corner at all lies outside the result', (_, item) => {
  const keys = inputsOf(item.model)
    .map(({ key }) => key)
    .filter((key) => item[key] < Infinity);
  const widths = fc.array(fc.integer({ min: 11, max: 25 }), { minLength: 10, maxLength: 10 });
  fc.assert(
    fc.property(fc.subarray(keys, { minLength: 1 }), widths, (some, tenths) => {
      const ranges = Object.fromEntries(
        some.map((key, at) => [
          key,
          { low: (item[key] * 10) / tenths[at], high: (item[key] * tenths[at]) / 10 },
        ]),
      );
      const corners = allCorners(item, ranges);
      const bests = corners.map((corner) => attempt(() => bestCycle(corner)));
      if (bests.some((best) => best instanceof EpqError)) {
        expect(() => safeBatch(asGiven(item), ranges)).toThrow(/no safe batch/);
        return;
      }
      const batches = bests.map(({ batch }) => batch);
      const [least, greatest] = [Math.min(...batches), Math.max(...batches)];
      const batch = Math.sqrt(least * greatest);
      const ratios = corners.map((corner, at) => {
        const fixed = defectCharge(corner) * corner.demandRate;
        return (cycleAtBatch(corner, batch).totalCost - fixed) / (bests[at].totalCost - fixed);
      });
      const found = safeBatch(asGiven(item), ranges);
      expect({ ...found, ratio: 1 + found.mostExtra }).toBeNear({
        least,
        greatest,
        batch,
        ratio: Math.max(...ratios),
      });
    }),
    { numRuns: 150 },
  );
});

test.each([
  [{ demandRate: { low: 4, high: 1 } }, /Demand rate runs backwards, from 4 to 1/],
  [{ demandRate: { low: 3 } }, /backwards, from 3 to 2/],
  [{ setupCost: { low: 0 } }, /The low of Setup cost is 0/],
  [{ defects: { high: NaN } }, /The high of Defects is NaN/],
  [{ demandRate: { low: 3, high: 4 } }, /Demand rate is 2, outside its own range of 3 to 4/],
  [{ margin: { high: 1 } }, /Use the model "exact"/],
  [
    { demandRate: { high: 9 }, productionRate: { low: 10 } },
    /At Production rate 10, Demand rate 9: .*keep up/,
  ],
])('%j is refused', (ranges, message) => {
  expect(() => safeBatch(asGiven(PAPER_EXAMPLE), ranges)).toThrow(message);
});
