import { bestCycle, cycleAtPeak } from '../../src/model/cycle';
import { PAPER_EXAMPLE } from '../../src/model/inputs';
import { sensitivity } from '../../src/model/sensitivity';
import paper from '../fixtures/paper-tables.json';
import { CASES } from '../support/items';

test.each(CASES.filter((entry) => entry.expect))(
  '$model reference case $index holds to 1e-9',
  ({ item, q, expect: expected }) => {
    expect(q === undefined ? bestCycle(item) : cycleAtPeak(item, q)).toBeNear(expected, 1e-9);
  },
);

test.each(CASES.filter((entry) => !entry.expect))('reference case $index has no optimum', ({ item }) => {
  expect(() => bestCycle(item)).toThrow(/should never stop/);
});

test('the example is the paper’s', () => {
  expect(PAPER_EXAMPLE).toMatchObject(paper.inputs);
});

test.each(paper.table1)('Table 1 at a peak stock of $q has the printed cost', ({ q, printedTotalCost }) => {
  expect(cycleAtPeak(PAPER_EXAMPLE, q).totalCost.toFixed(2)).toBe(printedTotalCost.toFixed(2));
});

test.each(paper.table2)('Table 2, $parameter at $changePercent%, follows the equations', (expected) => {
  const row = sensitivity(PAPER_EXAMPLE).find(
    ({ input, change }) => input.key === expected.parameter && change === expected.changePercent / 100,
  );
  expect(row.outcome).toBeNear(expected.fromEquations, 1e-9);
});
