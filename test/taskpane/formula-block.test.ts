import { bestCycle } from '../../src/model/cycle';
import { PAPER_EXAMPLE } from '../../src/model/inputs';
import { formulaBlock } from '../../src/taskpane/lot-size/formula-block';

test.each(['paper', 'exact'])(
  'instant delivery is written as a rate that gives the same %s plan',
  (model) => {
    const item = { ...PAPER_EXAMPLE, model, productionRate: Infinity, defects: 0.02 };
    const { cells } = formulaBlock({ plan: { item }, links: {}, period: 'day', defectsAsShare: true }, 1, 1);
    expect([cells[2][2], cells[3][2]]).toEqual(['=C5*1000000000000', '=0.02*C3']);
    const written = bestCycle({ ...item, productionRate: 2e12, defects: 0.02 * 2e12 });
    expect(written.batch).toBeNear(bestCycle(item).batch);
    expect(written.totalCost).toBeNear(bestCycle(item).totalCost);
  },
);
