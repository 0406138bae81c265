import { cycleAtBatch } from '../../src/model/cycle';
import { attempt, EpqError } from '../../src/model/errors';
import { bestPlan, figureOf, givenInputs, itemOf, limitsOf, retyped } from '../../src/model/given';
import { defectCharge } from '../../src/model/inputs';
import { limitBrokenBy } from '../../src/model/limits';
import { safeBatch } from '../../src/model/ranges';
import { randomRequest, yoghurt } from '../support/given-items';
import { randomSource } from '../support/random';

const { given } = yoghurt();
const batchOf = (item) => bestPlan(item).cycle.batch;

test('percentages come to the model’s inputs, and the decay cost follows the unit cost until it is typed', () => {
  expect(itemOf(given)).toBeNear({
    defects: 18,
    holdingCost: 1.43 / 365,
    decayCost: 6.5,
    decayRate: -Math.log(0.97) / 10,
  });
  expect(Math.round(batchOf(given))).toBe(1746);
  expect(itemOf(retyped(given, { unitCost: 13 }))).toBeNear({ holdingCost: 2.86 / 365, decayCost: 13 });
  expect(Math.round(batchOf(retyped(given, { decayCost: 0.01 })))).toBe(4280);
});

test('half the production rate has half the defects', () => {
  expect(itemOf(retyped(given, { productionRate: 450 })).defects).toBeNear(9);
});

test('stock ages on the days off too', () => {
  const weekdays = yoghurt({ limits: { shelfLife: 14.6 } }, { calendar: { daysPerYear: 250 } }).given;
  expect(itemOf(weekdays).decayRate).toBeNear((-Math.log(0.97) / 10) * 1.46);
  expect(limitsOf(weekdays).shelfLife).toBeNear(10);
});

test.each([
  [{ defects: 1.2 }, 'Defects is 120%. Enter less than 100%.'],
  [{ decayRate: -0.03 }, 'Decay rate is -3%. Enter 0% or more.'],
  [{ holdingCost: 0 }, 'Holding cost is 0 or empty. Enter more than 0%.'],
  [{ unitCost: 0 }, 'Unit cost is 0 or empty.'],
  [{ productionRate: 122 }, 'must be above 122.449 (demand rate 120 with 2% defects)'],
])('%j is refused as it was typed', (figures, message) => {
  expect(() => itemOf(retyped(given, figures))).toThrow(message);
});

test.each([
  [{ holdingCost: { low: 0.25, high: 0.18 } }, 'Holding cost runs backwards, from 25% to 18%'],
  [{ decayRate: { high: 1.5 } }, 'The high of Decay rate is 150%'],
  [{ defects: { low: 0.03, high: 0.05 } }, 'Defects is 2%, outside its own range of 3% to 5%'],
  [{ defects: { high: 0.9 } }, 'At Defects 90%: The line cannot keep up'],
])('the range %j is refused as it was typed', (ranges, message) => {
  expect(() => safeBatch(given, ranges)).toThrow(message);
});

test('a range of the production rate holds the share of defects', () => {
  const item = retyped(given, { defects: 0.1, decayCost: 0.01 });
  const at = (rate) =>
    Math.sqrt((2 * 250 * 120) / (1.43 / 365 - 0.001 * Math.log(0.97)) / (1 - 120 / (0.9 * rate))) / 0.9;
  expect(safeBatch(item, { productionRate: { low: 300, high: 1000 } }).batch).toBeNear(
    Math.sqrt(at(300) * at(1000)),
  );
});

test('with limits, no batch that every corner allows has a smaller worst case than the safe one', () => {
  const random = randomSource(5);
  let judged = 0;
  for (let round = 0; round < 150; round++) {
    const drawn = randomRequest(random).given;
    const step = drawn.limits.batchMultiple || Math.ceil(drawn.figures.demandRate / 10);
    const item = { ...drawn, model: 'paper', limits: { ...drawn.limits, batchMultiple: step } };
    const keys = givenInputs(item).flatMap(({ key }) => (random.uniform() < 0.35 ? key : []));
    const ranges = Object.fromEntries(
      keys.map((key) => [
        key,
        { low: figureOf(item, key) / random.between(1.1, 2), high: figureOf(item, key) * 1.5 },
      ]),
    );
    const corners = keys.reduce(
      (all, key) =>
        all.flatMap((each) => Object.values(ranges[key]).map((end) => retyped(each, { [key]: end }))),
      [item],
    );
    const plans = corners.map((corner) => attempt(() => bestPlan(corner).cycle));
    if (plans.some((plan) => plan instanceof EpqError)) {
      expect(() => safeBatch(item, ranges)).toThrow();
      continue;
    }
    const items = corners.map(itemOf);
    const worstOf = (batch) =>
      Math.max(
        ...items.map((there, at) => {
          if (limitBrokenBy(batch, there, limitsOf(item))) return Infinity;
          const fixed = defectCharge(there) * there.demandRate;
          return (cycleAtBatch(there, batch).totalCost - fixed) / (plans[at].totalCost - fixed);
        }),
      );
    const count = Math.max(...plans.map(({ batch }) => batch)) / step + 2;
    const least = Math.min(...Array.from({ length: count }, (_, index) => worstOf((index + 1) * step)));
    const { batch, mostExtra } = safeBatch(item, ranges);
    expect([worstOf(batch), 1 + mostExtra]).toBeNear([least, least]);
    judged++;
  }
  expect(judged).toBeGreaterThan(100);
});

test('limits that do not bind leave the safe batch as it is', () => {
  const ranges = { setupCost: { low: 100, high: 700 } };
  expect(safeBatch({ ...given, limits: { maxBatch: 1e6 } }, ranges)).toBeNear(safeBatch(given, ranges));
});
