import { readForm } from '../../src/taskpane/lot-size/form';
import { EXAMPLE_ENTRIES, restoreEntries } from '../../src/taskpane/saved';

function read(texts, { mark = '.', ...rest } = {}) {
  const typed = Object.entries(texts).map(([key, text]) => [key, { text, linked: false }]);
  return readForm(
    { ...EXAMPLE_ENTRIES, ...rest, fields: { ...EXAMPLE_ENTRIES.fields, ...Object.fromEntries(typed) } },
    {},
    mark,
  );
}

test('numbers are taken as people type them', () => {
  expect(read({ setupCost: '1,200', decayRate: '2%' }).plan.item).toMatchObject({
    setupCost: 1200,
    decayRate: 0.02,
  });
  expect(read({ decayRate: '0,02' }).plan.item.decayRate).toBe(0.02);
});

test('1,200 is asked about where a comma may be the decimal mark', () => {
  expect(read({ setupCost: '1,200' }, { mark: ',' }).readings.setupCost.choices).toEqual(['1200', '1.2']);
  expect(read({ setupCost: '1.234', decayRate: '0,02' }).readings.setupCost.choices).toEqual([
    '1234',
    '1.2340',
  ]);
  expect(read({ setupCost: '1.2340', decayRate: '0,02' }).plan.item.setupCost).toBe(1.234);
});

test('defects may be a percentage of production', () => {
  expect(read({ defects: '10%' }).plan.item.defects).toBe(1.5);
  expect(read({ defects: '10' }, { defectsAsPercent: true }).plan.item.defects).toBe(1.5);
  expect(read({ defects: '120%' }).readings.defects.problem).toMatch(/less than 100%/);
});

test('decay may be a loss over a time', () => {
  const loss = (text, lossPeriods) => read({ decayRate: text }, { decayAsLoss: true, lossPeriods });
  expect(loss('8', '10').plan.item.decayRate).toBeNear(-Math.log(0.92) / 10);
  expect(loss('100%', '10').readings.decayRate.problem).toMatch(/less than 100%/);
  expect(loss('8', '').readings.decayRate.problem).toMatch(/above 0/);
});

test('a percentage is not taken for money', () => {
  expect(read({ setupCost: '25%' }).readings.setupCost.problem).toMatch(/not a percentage/);
});

test('holding cost may be a percentage of the unit cost a year', () => {
  const holding = (rest) => read({ holdingCost: '22%' }, { unitCost: '50', ...rest }).readings.holdingCost;
  expect(holding({ period: 'year' }).value).toBeNear(11);
  expect(holding({ period: 'week' }).value).toBeNear(11 / 52);
  expect(holding({ daysPerYear: '250' }).value).toBeNear(0.044);
  expect(holding({ period: 'hour', daysPerYear: '250', hoursPerDay: '8' }).value).toBeNear(0.0055);
  expect(holding({}).problem).toMatch(/working days per year/);
  expect(holding({ unitCost: '' }).problem).toMatch(/unit cost/);
  expect(holding({ period: 'period' }).problem).toMatch(/how long a period is/);
});

test('each bad field has its own problem, and there is no plan', () => {
  const { readings, plan } = read({ setupCost: '', demandRate: 'x' });
  expect([readings.setupCost.problem, readings.demandRate.problem, plan]).toEqual([
    expect.stringMatching(/empty/),
    expect.stringMatching(/"x"/),
    undefined,
  ]);
});

describe('saved entries', () => {
  test('format 1 opens whole', () => {
    const field = (text, linked = false) => ({ text, linked });
    const stored = {
      version: 1,
      period: 'week',
      model: 'exact',
      decayAsLoss: true,
      lossPeriods: '14',
      fields: {
        setupCost: field('1,200'),
        productionRate: field('90', true),
        defects: field('3'),
        demandRate: field('4'),
        holdingCost: field('5'),
        decayCost: field('6'),
        decayRate: field('7%'),
        stockEffect: field('0.1'),
        margin: field('2'),
      },
      defectsAsPercent: true,
      steps: '+5, -5',
      daysPerYear: '240',
      hoursPerDay: '7,5',
    };
    expect(restoreEntries(stored)).toMatchObject(stored);
  });

  test.each([undefined, null, 'junk', { period: 'eon', fields: { setupCost: 5 } }])(
    '%p gives the example',
    (stored) => {
      expect(restoreEntries(stored)).toEqual(EXAMPLE_ENTRIES);
    },
  );

  test('a newer format is not guessed at', () => {
    expect(restoreEntries({ version: 2 })).toBeUndefined();
  });
});
