import { Host } from '../host';
import { argumentsOf, CASES, optionsOf } from '../support/items';
import { usePanes } from '../support/pane';
import { describeWith } from '../support/tools';

describeWith('chromium')('through the real custom functions runtime', () => {
  const open = usePanes();
  const EXAMPLE = [100, 15, 1, 2, 2, 0.01, 0.02];

  test('the reference cases hold to 1e-9', async () => {
    const { callFunctions } = await open({ host: new Host() });
    const checks = CASES.filter((entry) => entry.expect).flatMap(({ item, q, expect: cycle }) => {
      const [inputs, options] = [argumentsOf(item), optionsOf(item)];
      return [
        ...(q === undefined ? [['QSTAR', [...inputs, ...options], cycle.peakStock]] : []),
        ['TC', [...inputs, q, ...options], cycle.totalCost],
        ['T1', [...inputs, q, ...options], cycle.cycleTime],
        ['CYCLETIME', [...inputs, q, ...options], cycle.cycleTime],
        ['RUNTIME', [...inputs, q, ...options], cycle.runTime],
        ['BATCH', [...inputs, q, ...options], cycle.batch],
        ['PEAK', [cycle.batch, ...inputs, ...options], cycle.peakStock],
        ['STOCK', [cycle.runTime, ...inputs, q, ...options], cycle.peakStock],
      ];
    });
    const results = await callFunctions(checks.map(([name, args]) => [`EPQ.${name}`, args]));
    expect(results).toBeNear(checks.map(([, , value]) => [[value]]));
  });

  test('the other lot rules are fetched on first call, and keep their messages', async () => {
    const { callFunctions } = await open({ host: new Host() });
    const demands = [[20, 30, 80, 10]];
    const [lots, short, discount, backorder] = await callFunctions([
      ['EPQ.LOTS', [demands, 100, 2]],
      ['EPQ.LOTSCOST', [[[50, 0, 80, 0]], demands, 100, 2]],
      ['EPQ.DISCOUNT', [[[0, 500]], [[10, 9.5]], 50, 1200, 0.2]],
      ['EPQ.BACKORDER', [6, ...EXAMPLE]],
    ]);
    expect([lots, discount[2][3], backorder[1][4]]).toBeNear([[[50, 0, 90, 0]], 11_995, 22.67871876341395]);
    expect(short).toEqual({ error: '#VALUE!', message: expect.stringMatching(/short in period 4, by 10/) });
  });

  test('errors keep their messages, alone and inside a spill', async () => {
    const { callFunctions } = await open({ host: new Host() });
    const [alone, spill, table] = await callFunctions([
      ['EPQ.TC', [100, 15, 1, 2, null]],
      ['EPQ.QSTAR', [[[100], [-1]], ...EXAMPLE.slice(1)]],
      ['EPQ.SENSITIVITY', EXAMPLE],
    ]);
    expect(alone).toEqual({
      error: '#VALUE!',
      message: expect.stringMatching(/^Holding cost is 0 or empty/),
    });
    expect(spill).toEqual([
      [expect.closeTo(13.0924, 4)],
      [{ error: '#VALUE!', message: expect.stringMatching(/^Setup cost is -1/) }],
    ]);
    expect(table).toHaveLength(43);
  });
});
