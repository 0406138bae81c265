import { scanWorkbook } from '../../src/excel/sharing/scan';
import { useExcel } from '../host/testing';
import { emptyHost, formulas, prepare, reasons } from './workbook';

const excel = useExcel();
const CALL = '=EPQ.BATCH(100,15,1,2,2)';
const STORED = '=_xldudf_EPQ_BATCH(100,15,1,2,2)';

const custom = (formula) => ({ type: 'Custom', custom: { rule: { formula } } });
const between = (formula1, formula2) => ({ operator: 'Between', formula1, formula2 });
const point = (formula) => ({ type: 'Formula', formula });

const FORMATS = {
  'a formula': custom,
  'a lower cell value': (formula) => ({ type: 'CellValue', cellValue: { rule: between(formula, '=99') } }),
  'an upper cell value': (formula) => ({ type: 'CellValue', cellValue: { rule: between('=1', formula) } }),
  'a text': (text) => ({ type: 'ContainsText', textComparison: { rule: { operator: 'Contains', text } } }),
  ...Object.fromEntries(
    ['minimum', 'midpoint', 'maximum'].map((end) => [
      `a scale’s ${end}`,
      (formula) => ({
        type: 'ColorScale',
        colorScale: {
          criteria: { minimum: point('=1'), midpoint: null, maximum: point('=9'), [end]: point(formula) },
        },
      }),
    ]),
  ),
  ...Object.fromEntries(
    ['lowerBoundRule', 'upperBoundRule'].map((end) => [
      `a bar’s ${end}`,
      (formula) => ({
        type: 'DataBar',
        dataBar: {
          lowerBoundRule: { type: 'Automatic' },
          upperBoundRule: point('=9'),
          [end]: point(formula),
        },
      }),
    ]),
  ),
  'an icon': (formula) => ({ type: 'IconSet', iconSet: { criteria: [{}, point('=1'), point(formula)] } }),
};

const VALIDATIONS = {
  custom: (formula) => ({ custom: { formula } }),
  list: (source) => ({ list: { source, inCellDropDown: true } }),
  decimal: (formula) => ({ decimal: between(formula, 99) }),
  wholeNumber: (formula) => ({ wholeNumber: between(1, formula) }),
  date: (formula) => ({ date: between('2027-01-01', formula) }),
  time: (formula) => ({ time: between(formula, '=1') }),
  textLength: (formula) => ({ textLength: between(1, formula) }),
};

/** A workbook whose hidden second sheet has these rules, by their ranges. */
async function withRules({ formats = {}, validations = {} }) {
  const host = emptyHost();
  Object.assign(host.addSheet('Data', { visibility: 'Hidden' }), {
    conditionalFormats: Object.entries(formats).map(([range, format]) => ({ id: range, range, ...format })),
    validations: Object.entries(validations).map(([range, rule]) => ({ range, rule })),
  });
  await excel.open(host);
  return host;
}

const only = (...leftAlone) => ({ changes: [], leftAlone });
const listed = (where, original, reason) => ({ where, original, reason: expect.stringMatching(reason) });

describe.each([CALL, STORED])('%s', (formula) => {
  test.each(Object.keys(FORMATS))('is found in a conditional format, as %s', async (kind) => {
    await withRules({
      formats: { A1: { type: 'TopBottom' }, 'B2:B9': FORMATS[kind](formula), C1: custom('=C1>0') },
    });
    expect(await scanWorkbook({})).toEqual(
      only(listed('Data!B2:B9', formula, /^A conditional format calls the add-in\. Move.*Manage Rules/)),
    );
  });

  test.each(Object.keys(VALIDATIONS))('is found in a validation rule of kind %s', async (kind) => {
    await withRules({ validations: { 'B2:B9': VALIDATIONS[kind](formula) } });
    expect(await scanWorkbook({})).toEqual(
      only(listed('Data!B2:B9', formula, /^A validation rule calls the add-in\. Move.*Data Validation/)),
    );
  });
});

test('words that look like a call are none', async () => {
  await withRules({
    formats: { A1: custom('=A1="EPQ.TC(1)"'), A2: FORMATS['a text']('EPQ.TC(1)') },
    validations: { A3: VALIDATIONS.list('EPQ.TC(1),EPQ.T1(1)') },
  });
  expect(await scanWorkbook({})).toEqual(only());
});

test('a format is listed once, with all its ranges', async () => {
  const format = { type: 'CellValue', cellValue: { rule: between(CALL, CALL) }, otherRanges: ['D2:D9'] };
  await withRules({ formats: { 'B2:B9': format } });
  expect(await scanWorkbook({})).toEqual(only(listed('Data!B2:B9, D2:D9', CALL, /conditional format/)));
});

test.each([false, true])(
  'a rule is told from its neighbours, with special cells refused: %p',
  async (isRefused) => {
    const host = await withRules({
      validations: {
        'B2:D6': VALIDATIONS.custom('=B2>0'),
        'B7:D1000': VALIDATIONS.custom(CALL),
        'B1001:D1048576': VALIDATIONS.list('a,b'),
      },
    });
    if (isRefused) host.failWhen(({ member }) => member.includes('getSpecialCells'), 'AccessDenied');
    expect(await scanWorkbook({})).toEqual(only(listed('Data!B7:D1000', CALL, /validation rule/)));
    expect(host.requests.length).toBeLessThan(100);
  },
);

test('rules are still listed once the cells are replaced', async () => {
  const host = await withRules({ formats: { B2: custom(CALL) } });
  host.seed('Data!A1', formulas(CALL));
  const { changes, leftAlone } = await prepare();
  expect([changes.length, Object.keys(reasons(leftAlone))]).toEqual([1, ['Data!B2']]);
  expect(await scanWorkbook({})).toEqual(only(listed('Data!B2', CALL, /conditional format/)));
});

test('a list that is taken from a spill is told its frozen range', async () => {
  const host = await withRules({
    validations: { H1: VALIDATIONS.list('=$A$1#'), H2: VALIDATIONS.list('=$K$1#') },
  });
  host.seed('Data!A1', formulas('=EPQ.PLAN(Z1:Z9)'));
  expect((await scanWorkbook({})).leftAlone).toEqual([
    listed('Data!H1', '=$A$1#', /refers to a spill.*change it to =\$A\$1:\$C\$2$/),
  ]);
});

test('rules that Excel does not give are listed as not searched, and the rest is shared', async () => {
  const host = await withRules({
    formats: { B2: custom(CALL) },
    validations: { C2: VALIDATIONS.custom(CALL) },
  });
  host.seed('Data!A1', formulas(CALL));
  host.failWhen(({ kind, member }) => kind === 'load' && member === 'ConditionalFormatRule');
  expect(await prepare()).toMatchObject({
    changes: [{ where: 'Data!A1' }],
    leftAlone: [{ where: 'Data!C2' }],
    notSearched: [listed('Data', '', /conditional formats could be read.*Manage Rules/)],
  });
});

test('a search of too many ranges ends, and says that it is not complete', async () => {
  const host = await withRules({ validations: { '1:1': VALIDATIONS.custom(CALL) } });
  host.failWhen(({ member }) => member.includes('getSpecialCells'), 'AccessDenied');
  expect((await scanWorkbook({})).notSearched).toEqual([
    listed('Data', '', /validation rules could be read/),
  ]);
}, 60_000);
