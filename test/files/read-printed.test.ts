import fc from 'fast-check';
import { expectRefusal, rowsOf } from './reading';

/** Rows are parted by " / " and cells by "¦". */
const table = (text: string) => text.split(' / ').map((row) => (row === '' ? [] : row.split('¦')));
const lines = (text: string) => text.slice(1).replace(/^ {4}/gm, '');

test.each([
  [
    'an ERP list on two pages',
    `
    03.02.2026   Materials   1
    --------------------------
    |Material|Demand |Cost   |
    |------------------------|
    |Cap|red | 48.000|  45,00|
    --------------------------
    \f03.02.2026   Materials   2
    --------------------------
    |Material|Demand |Cost   |
    |------------------------|
    |        | 20.000|       |
    --------------------------`,
    '03.02.2026   Materials   1 /  / Material¦Demand¦Cost /  / Cap|red¦48.000¦45,00 /  /  /  /  /  / ¦20.000¦',
  ],
  [
    'Markdown',
    `
    | Item | D | H |
    |:-|-:|-|
    | **12" a\\|b** | 1,200 | |`,
    'Item¦D¦H /  / 12" a|b¦1,200¦',
  ],
  [
    'psql',
    `
     item | d  | h
    ------+----+---
          | 10 | 1
     Lid  | 20 |
    (2 rows)`,
    'item¦d¦h /  / ¦10¦1 / Lid¦20¦',
  ],
  [
    'MySQL',
    `
    +------+----+
    | item | d  |
    +------+----+
    | Cap  | 10 |
    +------+----+
    1 row in set (0.00 sec)`,
    ' / item¦d /  / Cap¦10',
  ],
  [
    'box drawing',
    `
    ╔══════╤════╗
    ║ Item │ D  ║
    ╟──────┼────╢
    ║ Cap  │ 10 ║
    ╚══════╧════╝`,
    ' / Item¦D /  / Cap¦10',
  ],
  ['bars at both ends alone', '\n|Item|D|\n|Cap|10|', 'Item¦D / Cap¦10'],
  ['a rule in delimited text', '\nItem;D\n----;-\nCap;10', 'Item¦D /  / Cap¦10'],
  [
    'aligned columns with gaps, groups and pages',
    `
    Stock report                          Page 1

    Item name      Annual demand    MOQ     Cost
    ============================================
    Line: Bottling and capping
    Bolt, hex M8          48,000            0.25
    Lid 2                    900    100    12.00
    \fStock report                          Page 2

    Item name      Annual demand    MOQ     Cost
    Cap                    1,200      5`,
    'Stock report                          Page 1 /  / Item name¦Annual demand¦MOQ¦Cost /  / Line: Bottling and capping / ' +
      'Bolt, hex M8¦48,000¦¦0.25 / Lid 2¦900¦100¦12.00 /  /  /  / Cap¦1,200¦5¦',
  ],
  [
    'dashes under each heading',
    `
    Item Annual demand Setup cost H
    ---- ------------- ---------- -
    Caps        48 000         45 1
    Lids           900            2`,
    'Item¦Annual demand¦Setup cost¦H /  / Caps¦48 000¦45¦1 / Lids¦900¦¦2',
  ],
  [
    'headings one space apart, set right',
    `
    Item Annual demand Setup cost
     Cap         48000         45
     Lid           900          9`,
    'Item¦Annual demand¦Setup cost / Cap¦48000¦45 / Lid¦900¦9',
  ],
  [
    'headings one space apart, set left',
    `
    Item Annual demand Setup cost
    Cap  48000         45
    Lid  900           9`,
    'Item¦Annual demand¦Setup cost / Cap¦48000¦45 / Lid¦900¦9',
  ],
  [
    'headings on two lines, and figures beside them',
    `
            Annual        Setup
    Item    demand        cost
    Cap             480          4,5
    Lid              90          9,0`,
    '¦Annual¦Setup / Item¦demand¦cost / Cap¦480¦4,5 / Lid¦90¦9,0',
  ],
  [
    'a name that pushes its row along',
    `
    Item    Demand   Cost
    Cap        480     45
    A very long name     90      9`,
    'Item¦Demand¦Cost / Cap¦480¦45 / A very long name¦90¦9',
  ],
  ['padded CSV', '\nItem,   D,   H\nCap ,  10,   1', 'Item¦   D¦   H / Cap ¦  10¦   1'],
  [
    'CSV with wide gaps in its names',
    '\nItem,D\n10  20  a,5\n30  40  b,6',
    'Item¦D / 10  20  a¦5 / 30  40  b¦6',
  ],
  ['quoted cells between bars', '\n|"a|b"|D|\n|"c"|1|', '¦a|b¦D¦ / ¦c¦1¦'],
])('%s', async (_, text, rows) => {
  expect(await rowsOf(lines(text))).toEqual(table(rows));
});

test('a row that is pushed along and has a gap is refused', () =>
  expectRefusal(
    'Item    Demand   MOQ   Cost\nCap        480     1     45\nA very long name     90     9',
    /Line 3 does not line up/,
  ));

test.each([
  ['|Item|D|\n', '|a|1|\n'],
  ['Item   D   H\n', 'a      1   2\n'],
])('the list under %j may have 250,000 rows', async (heading, row) => {
  expect(await rowsOf(`${heading}${row.repeat(249_999)}-----\n`)).toHaveLength(250_000);
  await expectRefusal(heading + row.repeat(250_000), /250,000 rows/);
  await expectRefusal(`${heading}${row}${'\n'.repeat(260_000)}${row}`, /250,000 rows/);
});

test('delimited text is never taken for a printed list', async () => {
  const name = fc.string({ unit: fc.constantFrom('a', '1', '20', ' ', '  ', '-', '.'), maxLength: 8 });
  const figure = fc.constantFrom('1', '480', '48000', '0.5', ' 12', '  7  ', '');
  const body = fc.array(fc.tuple(name, fc.constantFrom('5', '120', '  9'), figure, figure), {
    minLength: 1,
    maxLength: 6,
  });
  await fc.assert(
    fc.asyncProperty(body, fc.constantFrom(...',;\t|'), fc.boolean(), async (rows, delimiter, hasTitle) => {
      const all = [
        ...(hasTitle ? [['03.02.2026      Items      Page 1']] : []),
        ['Item', 'D', 'P', 'H'],
        ...rows,
      ];
      expect(await rowsOf(all.map((row) => row.join(delimiter)).join('\n'))).toEqual(all);
    }),
    { numRuns: 5000 },
  );
});
