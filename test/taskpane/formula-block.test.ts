import { bestCycle } from '../../src/model/cycle';
import { mapInputs } from '../../src/model/inputs';
import { linksOf, readForm } from '../../src/taskpane/lot-size/form';
import { asPasted, formulaBlock } from '../../src/taskpane/lot-size/formula-block';
import { EXAMPLE_ENTRIES } from '../../src/taskpane/saved';
import { cellWith, linked, typed, YOGHURT } from '../support/entries';

const planOf = (entries) => readForm(entries, {}, '.').plan;

function blockOf(entries, cells = {}) {
  const form = readForm(entries, cells, '.');
  return formulaBlock({ plan: form.plan, links: linksOf(form), period: entries.period }, 1, 1);
}

/** The cycle for the arguments of the block's EPQ.BATCH, after typing over the yellow cells with these labels. */
function cycleOf({ cells }, retyped = {}) {
  const evaluate = (formula) =>
    Function(
      'LN',
      `return ${formula.replace(/C(\d+)/g, (_, row) => JSON.stringify(valueAt(row))) || 0}`,
    )(Math.log);
  function valueAt(row) {
    const content = retyped[cells[row - 1][0]] ?? cells[row - 1][2];
    if (/%$/.test(content)) return parseFloat(content) / 100;
    return /^=/.test(content) ? evaluate(content.slice(1)) : content;
  }
  const given = /\((.*)\)/.exec(cells[1][8])[1].split(',').map(evaluate);
  const [, model] = given.splice(7, 2);
  return bestCycle({ ...mapInputs((_, index) => given[index] ?? 0), model });
}

test.each(['paper', 'exact'])(
  'instant delivery is written as a rate that gives the same %s plan',
  (model) => {
    const entries = typed({ productionRate: 'instant', defects: '2%' }, { ...EXAMPLE_ENTRIES, model });
    const block = blockOf(entries);
    expect([block.cells[2][2], block.cells[3][2]]).toEqual(['=C5*1000000000000', '2%']);
    expect(cycleOf(block).batch).toBeNear(planOf(entries).cycle.batch);
    expect(cycleOf(block).totalCost).toBeNear(planOf(entries).cycle.totalCost);
  },
);

test.each([
  [{}, {}],
  [{ 'Production rate': 450 }, typed({ productionRate: '450' }, YOGHURT)],
  [{ 'Holding cost': '30%', Defects: '5%' }, typed({ holdingCost: '30', defects: '5' }, YOGHURT)],
  [{ 'Unit cost': 9 }, { unitCost: '9' }],
  [
    { 'Working days': 250, 'Lost in': 5 },
    { daysPerYear: '250', lossPeriods: '5' },
  ],
])('typing %j into the block gives what the pane gives', (retyped, changed) => {
  expect(cycleOf(blockOf(YOGHURT), retyped).batch).toBeNear(planOf({ ...YOGHURT, ...changed }).cycle.batch);
});

test.each([{ period: 'week' }, { period: 'hour', daysPerYear: '250', hoursPerDay: '8' }])(
  'the block gives the pane’s batch with %j',
  (time) => {
    const entries = { ...YOGHURT, ...time };
    expect(cycleOf(blockOf(entries)).batch).toBeNear(planOf(entries).cycle.batch);
  },
);

test('a linked plain figure is brought to a share', () => {
  expect(blockOf(linked(YOGHURT, 'defects'), { defects: cellWith(2) }).cells[3][2]).toBe('=Data!$B$2/100');
});

test('the block says that it knows no limits', () => {
  const { cells } = blockOf({ ...YOGHURT, limits: { ...YOGHURT.limits, maxBatch: '1500' } });
  expect([0, 6, 7].map((row) => cells[row][6])).toEqual([
    'Best plan without limits',
    'These functions know no limits.',
    'Max batch makes the pane’s batch 1,500 units.',
  ]);
});

test('a percentage is pasted with the language’s decimal mark', () => {
  expect(asPasted(blockOf(typed({ defects: '2.5%' })), ',')).toContain('\t2,5%\t');
});
