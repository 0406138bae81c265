import { rewriteFormula } from '../../src/formulas/rewrite/rewrite';
import { storedLength } from '../../src/formulas/size';
import { tokensOf } from '../../src/formulas/syntax';
import { useCommand } from '../support/command';
import { randomFormulas } from './random-formulas';

const CALL = 'EPQ.QSTAR(B1,B2,B3,B4,B5)';
const NATIVE = rewriteFormula(`=${CALL}`).formula.slice(1);

test.each([
  '=1+1',
  '="EPQ.TC(1,2)"',
  '="say ""EPQ.TC("" twice"',
  "='EPQ.TC(x)'!A1",
  '=Items[EPQ.TC(x)]',
  '=MYEPQ.TC(1)',
  '=EPQ.rate*2',
  '=_xldudf_OTHER_TC(1)',
])('%s has no call', (formula) => expect(rewriteFormula(formula)).toEqual({ kind: 'untouched' }));

test.each([
  '=  2 *\n(§ + Data!$A$1)%',
  '=IF(A1="EPQ.TC(",§,{1,2;3,4})',
  "=SUM('Jan:Mar 26'!A1,A:A,§)&[@[a, b]]",
  '=LET(x,§,x*x)',
  '=LAMBDA(x,x+§)(2)',
])('all around the call stays to the letter in %j', (template) => {
  expect(rewriteFormula(template.replace('§', CALL)).formula).toBe(template.replace('§', NATIVE));
});

test('the stored form and any letter case are the same call', () => {
  for (const word of ['_xldudf_EPQ_QSTAR', 'epq.QStar'])
    expect(rewriteFormula(`=${word}(B1, B2, B3, B4, B5,,)`).formula).toBe(`=${NATIVE}`);
});

test.each([
  ['A1#', '(A1#)'],
  ['@A1:A9', '(@A1:A9)'],
  ['A1:INDEX(A:A,3)', '(A1:INDEX(A:A,3))'],
  ['Items[@[Setup, all in]]', 'Items[@[Setup, all in]]'],
  ['_xlfn.ANCHORARRAY(A1)', '_xlfn.ANCHORARRAY(A1)'],
  ['{100,200}', '{100,200}'],
])('the argument %s stays one term', (argument, term) => {
  expect(rewriteFormula(`=${CALL.replace('B1', argument)}`).formula).toBe(
    `=${NATIVE.replaceAll('B1', term)}`,
  );
});

test('an inner call that IFERROR catches keeps its conditions to itself', () => {
  const { formula } = rewriteFormula(`=EPQ.DECAYRATE(0.1,IFERROR(${CALL},5))`);
  expect(formula).toContain(`IFERROR(${NATIVE},5)`);
  expect(formula.replaceAll(NATIVE, '')).not.toContain('B1');
});

test('the usual nestings fit Excel’s limits', () => {
  const item = [1, 2, 3, 4, 5, 6, 7].map((row) => `$B$${row}`).join();
  for (const formula of [
    `=EPQ.TC(${item},EPQ.PEAK(B9,${item},"exact",C1,C2),"exact",C1,C2)`,
    `=EPQ.STOCK(B8,${item},B9,"exact",C1,C2)`,
    `=EPQ.TC(${item},EPQ.PEAK(B9,${item}))-EPQ.TC(${item})`
      .replaceAll('$B$', '[@Column_number_')
      .replace(/(_\d)/g, '$1]'),
  ])
    expect(rewriteFormula(formula).kind).toBe('native');
});

test('only functions that Excel 2016, LibreOffice and Google Sheets share are added', () => {
  const used = randomFormulas(200).formulas.flatMap(({ formula }) =>
    tokensOf(rewriteFormula(formula).formula ?? ''),
  );
  const typed = ['IFERROR', 'LEN', 'MAX', 'SUM'];
  const added = new Set(
    used.filter(({ type, value }) => type === 'func' && !typed.includes(value)).map(({ value }) => value),
  );
  expect([...added].sort().join(' ')).toBe('ABS EXP IF LN MOD NA SQRT');
});

test.each(
  ['B', '$B$'].flatMap((column) =>
    [
      ['QSTAR', 7],
      ['TC', 7],
      ['T1', 7],
      ['TC', 8],
      ['T1', 8],
    ].map((call) => [...call, column]),
  ),
)('EPQ.%s over %d cells in %s comes to at most 200 characters', (name, count, column) => {
  const cells = Array.from({ length: count }, (_, index) => column + (index + 1));
  expect(rewriteFormula(`=EPQ.${name}(${cells})`).formula.length).toBeLessThanOrEqual(200);
});

test('a native formula is one guard and then the paper’s equation', () => {
  expect(rewriteFormula('=EPQ.QSTAR(K,L,D,A,H)').formula).toBe(
    '=IF((1*K>0)*(1*D>=0)*(1*A>0)*(1*H>0)*(L-D-A>L*1E-12),SQRT(2*K*A*(L-D-A)/(H*(L-D))),#VALUE!)',
  );
});

test('the limit on length holds for the form that a file stores', () => {
  const formula = `=${Array(20).fill('EPQ.QSTAR([@K],[@Rate],[@d],[@a],[@h])').join('+')}`;
  expect(rewriteFormula(formula, { tableName: 'T' }).formula.length).toBeLessThan(4000);
  expect(rewriteFormula(formula, { tableName: 'Items_of_2027' }).reason).toMatch(/8,192 characters/);
});

test.each([
  ['=[@Cost]+Items[@[a b]]+[Cost]', '=Items[[#This Row],[Cost]]+Items[[#This Row],[a b]]+Items[Cost]'],
  [
    '=LET(x,[Cost],FILTER(A1#,@x))',
    '=_xlfn.LET(_xlpm.x,Items[Cost],_xlfn._xlws.FILTER(_xlfn.ANCHORARRAY(A1),_xlfn.SINGLE(_xlpm.x)))',
  ],
])('%s is counted as no shorter than it is stored', (typed, stored) => {
  expect(storedLength(typed, 'Items')).toBeGreaterThanOrEqual(stored.length);
  expect(storedLength(typed, 'Items')).toBeLessThan(stored.length * 1.3);
});

const nested = (levels) => (levels === 0 ? 'A1' : `EPQ.TC(1,5,0,1,1,,,${nested(levels - 1)})`);

test.each([
  ['=EPQ.BATCH(B1,B2,B3,B4,B5,B6,B7,,"Exact")', /exact model’s optimum/],
  ['=EPQ.TC(B1,B2,B3,B4,B5,B6,B7,10,B8)', /chosen by a cell/],
  ['=EPQ.SENSITIVITY(B1,B2,B3,B4,B5)', /EPQ.SENSITIVITY, which returns a table/],
  ['=INDEX(EPQ.PLAN(A1:E9),2,2)', /EPQ.PLAN, which returns a table/],
  ['=EPQ.QSTAR(100*RAND(),B2,B3,B4,B5)', /random/],
  ['=MAP(A1:A9,B1:B9,EPQ.DECAYRATE)', /another function/],
  [`=${Array(90).fill(CALL).join('+')}`, /8,192 characters/],
  [`=${nested(40)}`, /8,192 characters/],
  [`=${CALL}${'+A1'.repeat(2200)}`, /16,384 bytes/],
  [`=${'ABS('.repeat(63)}${CALL}${')'.repeat(63)}`, /64 levels/],
])('formula %# can only be frozen', (formula, reason) => {
  expect(rewriteFormula(formula)).toEqual({ kind: 'freeze', reason: expect.stringMatching(reason) });
});

test.each([
  ['=EPQ.QSTAR(1,2', /cannot be read/],
  ['=EPQ.QSTAR(1;2;3;4;5)', /commas between arguments/],
  ['=EPQ.QSTARR(1,2,3,4,5)', /no function EPQ.QSTARR/],
  ['=EPQ.QSTAR(1,2,3)', /lacks an argument.*holding_cost/],
  ['=EPQ.DECAYRATE(1,2,3)', /at most 2/],
  ['=EPQ.QSTAR(1,9,0,1,1,,,"exakt")', /Model is "exakt"/],
])('%s is invalid', (formula, reason) => {
  expect(rewriteFormula(formula)).toEqual({ kind: 'invalid', reason: expect.stringMatching(reason) });
});

describe('epq formula', () => {
  const { run, failure } = useCommand();

  test.each([`=${CALL}`, ` ${CALL}`])('prints the native formula for %j', (formula) => {
    expect(run('formula', formula)).toMatchObject({ status: 0, stdout: `=${NATIVE}\n`, stderr: '' });
  });

  test('prints a formula without calls as it is, and says so', () => {
    expect(run('formula', '="EPQ.TC("')).toMatchObject({
      status: 0,
      stdout: '="EPQ.TC("\n',
      stderr: expect.stringMatching(/calls no EPQ function/),
    });
  });

  test('says why there is none', () => {
    expect(failure('formula', '=EPQ.QSTAR(1,9,0,1,1,,,"exact")')).toMatch(/no closed form/);
    expect(failure('formula', '=EPQ.QSTAR(')).toMatch(/cannot be read/);
    expect(failure('formula')).toMatch(/FORMULA is missing/);
  });
});
