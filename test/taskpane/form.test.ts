import { safeBatch } from '../../src/model/ranges';
import { planItems } from '../../src/planning/plan';
import { readItemTable } from '../../src/tables/item-table';
import { answerNotes } from '../../src/taskpane/lot-size/answer-notes';
import { obstacle, readForm } from '../../src/taskpane/lot-size/form';
import { sheetRequest } from '../../src/taskpane/lot-size/sheet-request';
import { chooseUnit } from '../../src/taskpane/lot-size/units';
import { EXAMPLE_ENTRIES, restoreEntries } from '../../src/taskpane/saved';
import { cellWith, linked, typed, YOGHURT } from '../support/entries';

const read = (texts, { mark = '.', ...rest } = {}) =>
  readForm(typed(texts, { ...EXAMPLE_ENTRIES, ...rest }), {}, mark);
const formOf = (entries, cells = {}) => readForm(entries, cells, '.');
const batchOf = (entries, cells = {}) => Math.round(formOf(entries, cells).plan.cycle.batch);
const withParts = (entries, parts) => ({
  ...entries,
  ...Object.fromEntries(Object.entries(parts).map(([key, part]) => [key, { ...entries[key], ...part }])),
});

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
  const holding = (rest) => read({ holdingCost: '22%' }, { unitCost: '50', ...rest });
  expect(holding({ period: 'year' }).plan.item.holdingCost).toBeNear(11);
  expect(holding({ period: 'week' }).plan.item.holdingCost).toBeNear(11 / 52);
  expect(holding({ daysPerYear: '250' }).plan.item.holdingCost).toBeNear(0.044);
  expect(holding({ period: 'hour', daysPerYear: '250', hoursPerDay: '8' }).plan.item.holdingCost).toBeNear(
    0.0055,
  );
  expect(holding({ period: 'period' }).readings.holdingCost.problem).toMatch(/how long a period is/);
});

test.each([
  ['daysPerYear', '', 'working days per year'],
  ['daysPerYear', '400', 'working days per year'],
  ['unitCost', '', 'unit cost'],
  ['unitCost', 'x', 'unit cost'],
])('with %s at %p, that field has the problem', (key, text, label) => {
  const form = formOf({ ...YOGHURT, [key]: text });
  expect(form.readings[key].problem.toLowerCase()).toContain(label);
  expect(obstacle(form)).toBe(`No plan yet: check ${label}.`);
});

describe('decay cost', () => {
  test('follows the unit cost until it is typed, and again once it is emptied', () => {
    expect(batchOf(YOGHURT)).toBe(1746);
    const own = typed({ decayCost: '0.01' }, YOGHURT);
    expect(batchOf(own)).toBe(4280);
    expect(batchOf(typed({ decayCost: '' }, own))).toBe(1746);
  });

  test('does not follow a unit cost that is out of view', () => {
    expect(read({}, { unitCost: '50' }).plan.item.decayCost).toBe(0.01);
    expect(read({ decayCost: '' }, { unitCost: '50' }).plan.item.decayCost).toBe(0);
  });
});

test('figures of the example are marked once the user has one of their own', () => {
  const marked = (entries) => formOf(entries).examples.map(({ key }) => key);
  expect([marked(EXAMPLE_ENTRIES), marked(YOGHURT)]).toEqual([[], []]);
  const some = typed({
    setupCost: '100',
    productionRate: '900',
    demandRate: '120',
    holdingCost: '1',
    defects: '0',
  });
  expect(marked(some)).toEqual(['decayCost', 'decayRate']);
  expect(answerNotes(formOf(some), 'day')).toEqual(['Rests on the example’s decay cost and decay rate.']);
  expect(Object.keys(sheetRequest(some, {}).remarks)).toEqual(['decayCost', 'decayRate']);
  expect(marked(linked(EXAMPLE_ENTRIES, 'setupCost'))).toHaveLength(6);
});

test.each(['holdingCost', 'defects', 'decayRate', 'stockEffect'])(
  'a percent sign on %s chooses the unit, and only the list takes it back',
  (key) => {
    const base = { ...EXAMPLE_ENTRIES, model: 'exact', unitCost: '50', daysPerYear: '365' };
    const retyped = typed({ [key]: '3' }, typed({ [key]: '2%' }, base));
    const { percentages, figures } = formOf(retyped).plan.given;
    expect([percentages, figures[key]]).toEqual([[key], 0.03]);
    expect({ ...retyped, ...chooseUnit(retyped, key, 'plain') }).toEqual(typed({ [key]: '3' }, base));
  },
);

describe('a linked cell', () => {
  test.each([
    [0.22, '0%', false, 'Data!$B$2'],
    [22, 'General', false, 'Data!$B$2/100'],
    [22, '0"%"', false, 'Data!$B$2/100'],
    [0.22, 'General', true, 'Data!$B$2'],
  ])('with %p in the format %s is 22%%', (value, format, holdsShare, formula) => {
    const [entries, cells] = [
      linked(YOGHURT, 'holdingCost', holdsShare),
      { holdingCost: cellWith(value, format) },
    ];
    expect([batchOf(entries, cells), formOf(entries, cells).readings.holdingCost.shown]).toEqual([
      1746,
      '22%',
    ]);
    expect(sheetRequest(entries, cells).links).toEqual({ holdingCost: formula });
  });

  test('chooses the unit by its format', () => {
    const entries = linked({ ...YOGHURT, holdingAsPercent: false }, 'holdingCost');
    expect(batchOf(entries, { holdingCost: cellWith(0.22, '0.0%') })).toBe(1746);
  });

  test('with a plain figure under 1 is read as typed, and the other reading is offered', () => {
    const { readings } = formOf(linked(YOGHURT, 'holdingCost'), { holdingCost: cellWith(0.22) });
    expect(readings.holdingCost).toMatchObject({ value: 0.0022, otherScale: 'The cell holds a share: 22%' });
  });

  test('that shows a percentage is not taken for money', () => {
    const { readings, plan } = formOf(linked(YOGHURT, 'setupCost'), { setupCost: cellWith(0.25, '0%') });
    expect([readings.setupCost.problem, plan]).toEqual([
      expect.stringMatching(/25%.*not a percentage/),
      undefined,
    ]);
  });
});

describe('ranges', () => {
  const safeOf = (entries, ranges) => {
    const request = sheetRequest(withParts(entries, { ranges }), {}, '.');
    return safeBatch(request.given, request.ranges);
  };

  test('hold a percentage of defects while the production rate varies', () => {
    const entries = typed({ defects: '10', decayCost: '0.01' }, YOGHURT);
    const safe = safeOf(entries, { productionRate: { low: '300', high: '1,000' } });
    const retyped = ['1000', '300'].map((productionRate) => batchOf(typed({ productionRate }, entries)));
    expect([safe.least, safe.greatest].map(Math.round)).toEqual(retyped);
    expect(Math.round(safe.batch)).toBe(5200);
  });

  test('are in the unit of their field, and errors quote them so', () => {
    const { ranges } = sheetRequest(
      withParts(YOGHURT, {
        ranges: { holdingCost: { low: '20', high: '25%' }, unitCost: { low: '', high: '7' } },
      }),
      {},
    );
    expect(ranges).toEqual({ holdingCost: { low: 0.2, high: 0.25 }, unitCost: { high: 7 } });
    expect(() => safeOf(YOGHURT, { holdingCost: { low: '25', high: '20' } })).toThrow('from 25% to 20%');
    expect(() => safeOf(EXAMPLE_ENTRIES, { defects: { low: '5%', high: '' } })).toThrow(
      'Enter units per day, not a percentage',
    );
  });

  test('promise nothing while the input is outside its own', () => {
    expect(() => safeOf(YOGHURT, { holdingCost: { low: '25', high: '30' } })).toThrow(
      '22%, outside its own range of 25% to 30%',
    );
  });
});

describe('limits and today’s batch', () => {
  const notesOf = (entries) => answerNotes(formOf(entries), 'day');

  test('the answer names the limit that binds, and the one that today’s batch breaks', () => {
    const entries = withParts({ ...YOGHURT, currentBatch: '2000' }, { limits: { maxBatch: '1500' } });
    expect([batchOf(entries), notesOf(entries)]).toEqual([
      1500,
      [
        'Max batch sets the batch. Without limits it would be 1,746.',
        'Today’s batch of 2,000 units breaks Max batch.',
      ],
    ]);
  });

  test('the saving is a year’s where the year is known', () => {
    // Twice the best batch costs a quarter more. The best costs twice its setups: 250 for 1,746 × 98% / 120 days.
    const { cycle } = formOf(YOGHURT).plan;
    const saving = Math.round((0.25 * 2 * 250 * 120 * 365) / (0.98 * cycle.batch));
    expect(notesOf({ ...YOGHURT, currentBatch: (2 * cycle.batch).toFixed(6) })).toEqual([
      `Saves ${saving.toLocaleString()} a year against today’s 3,492 units.`,
    ]);
    expect(notesOf({ ...EXAMPLE_ENTRIES, currentBatch: '32.7310' })[0]).toMatch(/^Saves 6.55 per day/);
  });

  test.each([
    ['Service level', false],
    ['Fill rate', true],
  ])(
    'shelf life, working days and the safety stock for a %s give the plan’s batch',
    (heading, isFillRate) => {
      const entries = withParts(
        { ...YOGHURT, daysPerYear: '250' },
        {
          limits: { shelfLife: '14' },
          safety: { demandSd: '60', leadTime: '4', serviceLevel: '99', isFillRate },
        },
      );
      const row = {
        Item: 'Yoghurt',
        'Setup cost': 250,
        'Production rate per day': 900,
        'Demand per day': 120,
        'Defects %': { share: 0.02 },
        'Holding rate per year': { share: 0.22 },
        'Unit cost': 6.5,
        'Decay rate per day': -Math.log(0.97) / 10,
        'Shelf life (days)': 14,
        'Demand SD per day': 60,
        'Lead time (working days)': 4,
        [heading]: { share: 0.99 },
      };
      const table = readItemTable({ rows: [Object.keys(row), Object.values(row)] }, { daysPerYear: 250 });
      const [{ plan: planned }] = planItems(table, 'paper');
      const { plan } = formOf(entries);
      expect([plan.limitedBy, planned.limitedBy]).toEqual(['shelfLife', 'shelfLife']);
      expect([plan.cycle.batch, plan.cycle.totalCost]).toBeNear([
        planned.cycle.batch,
        planned.cycle.totalCost,
      ]);
      expect(plan.given.reserve).toBeCloseTo(planned.safetyStock, 3);
    },
  );

  test('a safety stock that cannot be read stops the plan only where it takes up room', () => {
    const entries = withParts(YOGHURT, { safety: { demandSd: 'x', leadTime: '4' } });
    expect(batchOf(entries)).toBe(1746);
    expect(obstacle(formOf(withParts(entries, { limits: { maxStock: '900' } })))).toBe(
      'No plan yet: check demand SD.',
    );
  });

  test('the sheet is given the name, the calendar and today’s batch', () => {
    expect(sheetRequest({ ...YOGHURT, name: ' Yoghurt ', currentBatch: '2,400' }, {}, '.')).toMatchObject({
      name: 'Yoghurt',
      currentBatch: 2400,
      calendar: { daysPerYear: 365 },
      given: {
        lossPeriods: 10,
        decayCostFollows: true,
        figures: { defects: 0.02, holdingCost: 0.22, decayRate: 0.03 },
      },
    });
  });
});

test('a service level of 0.95 is told how to mean 95%', () => {
  expect(formOf(withParts(YOGHURT, { safety: { serviceLevel: '0.95' } })).safety.problems.serviceLevel).toBe(
    'This field is in percent, so that is 0.95%. For 95%, enter 95.',
  );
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

  describe('without the optional parts', () => {
    const texts = {
      setupCost: '250',
      productionRate: '900',
      defects: '2%',
      demandRate: '120',
      holdingCost: '22%',
      decayCost: '0.01',
      decayRate: '3',
    };
    const open = (changed, links = [], rest = {}) =>
      restoreEntries({
        ...{ version: 1, period: 'day', model: 'paper', defectsAsPercent: false, holdingAsPercent: false },
        ...{ decayAsLoss: true, lossPeriods: '10', unitCost: '6.5', daysPerYear: '365', ...rest },
        fields: Object.fromEntries(
          Object.entries({ ...texts, ...changed }).map(([key, text]) => [
            key,
            { text, linked: links.includes(key) },
          ]),
        ),
      });

    test('a percent sign is the choice of unit, and the example’s decay cost follows the unit cost', () => {
      expect(batchOf(typed({ holdingCost: '22', defects: '2' }, open({})))).toBe(1746);
    });

    test('an empty decay cost is still 0, and a typed one is kept', () => {
      expect(['', '4'].map((decayCost) => formOf(open({ decayCost })).plan.item.decayCost)).toEqual([0, 4]);
    });

    test('a cell that is linked to a field in percent holds a share', () => {
      const entries = open({}, ['holdingCost', 'decayRate', 'defects'], { holdingAsPercent: true });
      const cells = { holdingCost: cellWith(0.22), decayRate: cellWith(0.03), defects: cellWith(18) };
      expect(batchOf(entries, cells)).toBe(1746);
    });
  });

  test('what is saved opens as it was', () => {
    const entries = linked(
      typed({ decayCost: '', defectCost: '0' }, { ...YOGHURT, name: 'Yoghurt' }),
      'defects',
    );
    expect(restoreEntries(JSON.parse(JSON.stringify(entries)))).toEqual(entries);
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
