import { calculate, type Value } from '../../src/files/calculate/calculate';
import { writeXlsx } from '../../src/files/xlsx/write';
import { ROW, type Content, type SheetSpec } from '../../src/sheets/spec';
import { recalculate } from '../support/libreoffice';
import { describeWith } from '../support/tools';
import type { Workbook } from '../support/workbook-file';
import { sheetWith } from './sample-sheet';

/** A4 and B4 are empty, A5 is a formula that gives "", and C2 is an error. */
const DATA: (Content | undefined)[][] = [
  [3, 'apple', 10, true, { formula: '=SUBTOTAL(9,$A$1:$A$2)' }],
  [-1.5, 'Banana', { formula: '=NA()' }, false, 100],
  ['text', 'APPLE', 30, '12', 200],
  [undefined, undefined, 40, 12, 300],
  [{ formula: '=""' }, 'a*e', 50, undefined, 400],
  [7, 'Check (1)', 60, undefined, 500],
];

/** Each formula is in column A, below the data. */
function sheetFor(formulas: string[]): SheetSpec {
  return sheetWith({
    cells: [...DATA, ...formulas.map((formula) => [{ formula: `=${formula}` }])],
    names: [
      { name: 'Three', range: 'A1' },
      { name: 'Mixed', range: 'A1:A6' },
    ],
  });
}

function valueOf(formula: string): Value {
  return calculate(sheetFor([formula]))(DATA.length + 1, 1);
}

// prettier-ignore
const SAME_IN_LIBREOFFICE = [
  '1+2*3', '10-2-3', '2^3^2', '-2^2', '-A1^2', '1-A1^2', '2^-1', 'A1-1', 'A1*-2', '--A1', '50%', 'A1%*2', '+B1', '1E-3*2',
  '1/0', '1/A4', '(-8)^0.5', '1E+308*10', 'C2+1', '1/0+C2', 'C2&"x"', 'C2=1', '#N/A',
  'A4', 'A4+1', 'A5+1', 'A3+1', '-A3', 'D3+1', '" 12 "+1', '"1e2"*1', '"50%"*1', '"1,200.5"*1', 'D1+D1', 'three*2', 'Test!A1',
  'A4=0', 'A4=""', 'A4=FALSE', 'A4=B4', 'A5=0', 'A5=""', 'A4<1', 'A4<"a"', 'A5>1E+99', 'A3>5', 'D3=12', 'D3<>12',
  'B1=B3', '"a"<"B"', '"Z">="a"', '"é"="e"', '1<=1', '2<>2', '0.1+0.2=0.3', '1+1E-13>1', '1+2&3', '1&2="12"',
  'A4&"x"', '"a""b"', '1/3&""', '-2/3&""', '0.1+0.2&""', '1234567.125&""', '0.0001&""', '0&""', '100&""', '1E+100&""',
  'IF(A1,"y","n")', 'IF(A4,"y","n")', 'IF(A3,1,2)', 'IF(A5,1,2)', 'IF(C2,1,2)', 'IF(A1<0,1)', 'IF(D1,1,1/0)', 'IF(D1,A4,1)&""',
  'IF(D1,,1)', 'SUM(IF(D1,Mixed,0))', 'IFERROR(C2,"x")', 'IFERROR(A1,"x")', 'IFERROR(1/0,C2)',
  'AND(D1,A1)', 'AND(D1:D5)', 'AND(Mixed)', 'AND(A3)', 'AND(D2,C2)', 'OR(D2,0)', 'OR(D1:D2)', 'OR(D1,C2)', 'OR(B1:B4)',
  'NOT(0)', 'NOT(A4)', 'NOT(A1)', 'NOT(A3)',
  ...['ISNUMBER', 'ISBLANK', 'ISERROR', 'ISTEXT', 'N'].flatMap((name) => ['A1', 'A3', 'A4', 'A5', 'C2', 'D3'].map((cell) => `${name}(${cell})`)),
  'N(D1)+0', 'NA()', 'ABS(A2)', 'ABS(A3)', 'ABS(A4)', 'SQRT(2)', 'LN(10)', 'EXP(1)', 'EXP(1000)', 'EXP(-1000)', 'LOG10(1000)',
  'ISERROR(SQRT(-1))', 'ISERROR(LN(0))', 'INT(A2)', 'INT(2.9)', 'MOD(7,3)', 'MOD(-7,3)', 'MOD(7,-3)', 'MOD(6,-3)', 'MOD(5.5,2)', 'MOD(1,0)',
  'ROUND(2.5,0)', 'ROUND(-2.5,0)', 'ROUND(1.005,2)', 'ROUND(1250,-2)', 'ROUND(-0.001,1)', 'ROUND(1/3,20)', 'ROUND(1.26,1.9)',
  'ROUNDUP(1.01,1)', 'ROUNDUP(-1.01,0)', 'ROUNDUP(0.1+0.2,1)', 'ROUNDUP(101,-2)', 'ROUNDDOWN(-1.99,1)', 'ROUNDDOWN(4.35,2)',
  'TRIM("  a   b ")', 'TRIM(Z99&"")', 'SUBSTITUTE("a*b*","*","~")', 'SUBSTITUTE(120,2,"")', 'HYPERLINK("#A1","Go")',
  'FIXED(1234567.891)', 'FIXED(-1234.5,0)', 'FIXED(1234.5,1,TRUE)', 'FIXED(1250,-2)', 'FIXED(0.00001234,7)', 'FIXED(0,1)', 'FIXED(A3)',
  ...['SUM', 'MIN', 'MAX', 'COUNT', 'COUNTA'].flatMap((name) => ['Mixed', 'B1:B6', 'C1:C6', 'A4,5', 'A3,-5', 'A1:A2,C3:C4,1'].map((inputs) => `${name}(${inputs})`)),
  'COUNT(1,"2","x",1/0)', 'COUNTA(1,"",1/0)',
  ...['3', '">0"', '"<="&A1', '"<>3"', '""', '"<>"', '"text"'].map((criterion) => `COUNTIF(Mixed,${criterion})`),
  ...['"apple"', '"<>apple"', '"a*"', '"a~*e"', '"?anana"', '"Check (*"', '">b"', '"app"'].map((criterion) => `COUNTIF(B1:B6,${criterion})`),
  'COUNTIF(C1:C6,">20")', 'SUMIF(Mixed,">0")', 'SUMIF(B1:B6,"apple",C1:C6)', 'SUMIF(B1:B6,"banana",C1:C6)', 'SUMIF(B1:B6,"apple",C1)',
  'SUMPRODUCT(A1:A2,E1:E2)', 'SUMPRODUCT(Mixed,E1:E6)', 'SUMPRODUCT(A1:A2,E1:E3)', 'SUMPRODUCT(C1:C3,E1:E3)', 'SUMPRODUCT(E1:E6)',
  'SUBTOTAL(9,E1:E6)', 'SUBTOTAL(109,Mixed,E2:E3)', 'SUBTOTAL(109,C1:C3)',
  'INDEX(Mixed,2)', 'INDEX(A1:C1,3)', 'INDEX(A1:C6,3,2)', 'ISBLANK(INDEX(Mixed,4))', 'SUM(INDEX(A1:E6,0,5))', 'ISERROR(INDEX(Mixed,7))', 'INDEX(Mixed,C2)',
  'MATCH(7,Mixed,0)', 'MATCH("banana",B1:B6,0)', 'MATCH("ch*",B1:B6,0)', 'MATCH(12,D1:D6,0)', 'MATCH(30,C1:C6,0)', 'MATCH(10,A1:C1,0)', 'MATCH(0,Mixed,0)',
  'LARGE(Mixed,1)', 'LARGE(E1:E6,3)', 'SMALL(Mixed,2)', 'SMALL(C1:C6,1)', 'ISERROR(LARGE(Mixed,4))', 'ISERROR(SMALL(Mixed,0))',
  'SUMIFS(E1:E6,B1:B6,"apple")', 'SUMIFS(E:E,B:B,"a*",C:C,">10")', 'SUMIFS(C:C,B:B,"banana")', 'SUMIFS(E:E,C:C,">="&30,C:C,"<60")', 'SUMIFS(E:E,B:B,"pear")',
  'ISERROR(SUMIFS(E1:E6,B1:B5,"apple"))', 'SUMIFS(C3:E3,C4:E4,">20")', 'COUNTIFS(B:B,"apple",E:E,">100")', 'COUNTIFS(B1:B3,"<>apple")', 'COUNTIFS(B1:B2,"apple")', 'COUNTIF(B:B,"")',
  'MINIFS(E:E,B:B,"a*")', 'MAXIFS(E:E,B:B,"apple")', '_xlfn.MAXIFS(E:E,C:C,"<50")', 'MINIFS(E:E,B:B,"pear")', '"MINIFS("', 'SUM(E:E)', 'SUM(4:4)', 'ROWS(E:E)', 'INDEX(E:E,5000)',
  'SUMPRODUCT((B1:B6="apple")*E1:E6)', 'SUMPRODUCT(--(E1:E6>A1*100),E1:E6)', 'SUMPRODUCT(ABS(A1:A2)*MAX(E:E))', 'SUMPRODUCT(--ISNUMBER(C:C))', 'SUMPRODUCT(--(E1:E900=0))', 'SUMPRODUCT(C1:C3*2)', 'SUMPRODUCT(A1,2)', 'SUMPRODUCT(A1,E1:E3)', 'SUMPRODUCT(E1:E3*2,E1:E4)',
  'MATCH(250,E:E,1)', 'MATCH(0,E:E)', 'MATCH(1E+9,E2:E4,1)', 'MATCH(35,C3:C9,1)', 'MATCH("APPLE",B:B,0)', 'MATCH("a~*e",B:B,0)', 'MATCH("a*e",B4:B4,0)', 'MATCH(500,E1:E5,0)',
  'SUM(E2:INDEX(E:E,4))', 'SUM(INDEX(E:E,5):INDEX(E:E,3))', 'RANK(300,E:E)', 'RANK(200,E:E,1)', 'AVERAGE(Mixed)', 'AVERAGE(B1:B2)', 'COLUMN()', 'COLUMN(D2)', 'COLUMNS(B1:E1)',
  'ISNA(C2)', 'ISNA(1/0)', 'LEN(B2)', 'EXACT(B1,B3)', 'WEEKDAY(46000)', 'WEEKDAY(46000.9,2)', 'WEEKDAY(46005,3)',
  'CHOOSE(2,"a","b",1/0)', 'CHOOSE(1.9,"a","b")', 'ISERROR(CHOOSE(3,1,2))', 'ROW()', 'ROW(C5)', 'ROWS(Mixed)', `ROWS(A$1:B$4)+${ROW}`, `"Row ${ROW}"`,
];

describeWith('libreoffice')('the calculator agrees with LibreOffice', () => {
  const sheet = sheetFor(SAME_IN_LIBREOFFICE);
  const valueAt = calculate(sheet);
  let judge: Workbook;

  beforeAll(() => {
    judge = recalculate([{ file: writeXlsx(sheet) }])[0]!;
  });

  test.each(SAME_IN_LIBREOFFICE.map((formula, index) => [formula, DATA.length + 1 + index] as const))(
    '=%s',
    (_, row) => {
      const ours = valueAt(row, 1);
      const theirs = judge.value(`A${row}`);
      // LibreOffice saves 15 digits, and has a negative zero.
      expect(typeof ours === 'number' ? Number(ours.toPrecision(15)) : ours).toEqual(
        theirs === 0 ? 0 : theirs,
      );
    },
  );
});

describe("where LibreOffice has rules of its own, the calculator follows Excel's", () => {
  test.each<[string, Value]>([
    ['D1&""', 'TRUE'],
    ['D1=1', false],
    ['D2>"z"', true],
    ['ISNUMBER(D1)', false],
    ['SUM(D1:D4)', 12],
    ['SUM("2",TRUE)', 3],
    ['COUNTIF(D1:D4,12)', 2],
    ['FIXED(1.005,2)', '1.01'],
    ['RANK(7,E:E)', { error: '#N/A' }],
    ['0^0', { error: '#NUM!' }],
    ['0^-1', { error: '#DIV/0!' }],
    ['SQRT(-1)', { error: '#NUM!' }],
    ['LN(0)', { error: '#NUM!' }],
    ['LARGE(Mixed,4)', { error: '#NUM!' }],
    ['INDEX(Mixed,7)', { error: '#REF!' }],
    ['CHOOSE(3,1,2)', { error: '#VALUE!' }],
    ['1E+21&""', '1E+21'],
    ['1/3E+10&""', '3.33333333333333E-11'],
  ])('=%s', (formula, expected) => {
    expect(valueOf(formula)).toEqual(expected);
  });
});

describe('the calculator', () => {
  test('gives plain cells as they are', () => {
    const valueAt = calculate(sheetFor([]));
    expect([valueAt(1, 1), valueAt(1, 2), valueAt(1, 4), valueAt(4, 1), valueAt(99, 99)]).toEqual([
      3,
      'apple',
      true,
      undefined,
      undefined,
    ]);
  });

  test('uses one formula for many rows', () => {
    const running = { formula: `=SUM(A$1:A${ROW})+SUM(A${ROW}:A$3)/100` };
    const valueAt = calculate(sheetWith({ cells: [1, 2, 4].map((number) => [number, running]) }));
    expect([3, 1, 2].map((row) => valueAt(row, 2))).toEqual([7.04, 1.07, 3.06]);
  });

  test.each([
    ['IF(TRUE,1,VLOOKUP(1,A1:B2,2))', /^A7 .*VLOOKUP is not supported/],
    ['Missing+1', /Missing is not defined/],
    ['Other!A1', /not in this workbook/],
    ['SUMPRODUCT(IF(A1:A2>0,1,0))', /A1:A2 is used where a single value is needed/],
    ['SUMPRODUCT(MAX(A1:A2*2))', /A1:A2 is used where a single value is needed/],
    ['SUMPRODUCT(A1:A2*A1:B1)', /one shape/],
    ['COUNTIFS(A1:A2,1,B1:B2)', /lacks its criterion/],
    ['SUMIFS(A:A,B:B,"apple")', /A7 is a circular reference/],
    ['MATCH(1,Mixed,1)', /exact/],
    ['SUBTOTAL(1,Mixed)', /9 and 109/],
    ['ABS(1,2)', /too many arguments/],
    ['IFERROR(SUM(A1:A7),0)', /A7 is a circular reference/],
  ])('refuses =%s', (formula, message) => {
    expect(() => valueOf(formula)).toThrow(message);
  });

  function chain(last: Content): SheetSpec {
    const links = Array.from({ length: 5000 }, (_, index) => [{ formula: `=A$${index + 2}+1` }]);
    return sheetWith({ cells: [...links, [last]] });
  }

  test('follows a chain of cells that is deeper than the call stack', () => {
    expect(calculate(chain(0))(1, 1)).toBe(5000);
  });

  test('finds a circle of any length', () => {
    expect(() => calculate(chain({ formula: '=A$1' }))(1, 1)).toThrow(/circular/);
  });
});
