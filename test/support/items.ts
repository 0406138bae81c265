import fc from 'fast-check';
import cases from '../fixtures/cases.json';

/** The reference cases, each with its item in the model's own shape. */
export const CASES = cases
  .filter(({ model }) => model === 'paper')
  .map((entry, index) => ({ ...entry, index, item: entry.inputs }));

/** Spread evenly over the orders of magnitude between the two. */
export const magnitude = (low, high) =>
  fc.integer({ min: 0, max: 1e6 }).map((step) => low * (high / low) ** (step / 1e6));

export const orZero = (arbitrary) =>
  fc.oneof({ arbitrary: fc.constant(0), weight: 1 }, { arbitrary, weight: 3 });

/** Valid items, from a bakery's to a bottling plant's. */
export const items = fc
  .record({
    setupCost: magnitude(1, 1e4),
    demandRate: magnitude(0.1, 1e5),
    spare: magnitude(0.01, 1e3),
    defectShare: orZero(magnitude(1e-3, 0.3)),
    holdingCost: magnitude(1e-3, 100),
    decayCost: orZero(magnitude(0.01, 50)),
    decayRate: orZero(magnitude(1e-6, 0.3)),
  })
  .map(({ spare, defectShare, ...rest }) => {
    const productionRate = (rest.demandRate * (1 + spare)) / (1 - defectShare);
    return { ...rest, productionRate, defects: productionRate * defectShare };
  });

/** An item's seven inputs in the order that the cell functions take them. */
export function argumentsOf(item) {
  return [
    item.setupCost,
    item.productionRate,
    item.defects,
    item.demandRate,
    item.holdingCost,
    item.decayCost,
    item.decayRate,
  ];
}
