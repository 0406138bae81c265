import fc from 'fast-check';
import { readTableFile } from '../../src/files/read/read-file';
import { EpqError } from '../../src/model/errors';
import { savedByLibreOffice, workbookFile, workbookParts } from '../support/table-files';
import { describeWith } from '../support/tools';
import { SHEET_PART, pack } from '../support/workbook-file';
import { zip } from '../support/zip';
import { FORMATTED, expectRefusal, gridOf } from './reading';

const cellAt = (address: string) =>
  `<row r="${address.replace(/\D+/, '')}"><c r="${address}"><v>1</v></c></row>`;

test.each(FORMATTED)('%d in the format %j is %j', async (value, format, cell) => {
  expect((await gridOf(workbookFile({ rows: [[{ value, format }]] }))).rows).toEqual([[cell]]);
});

test('dates may count from 1904', async () => {
  const parts = workbookParts({ rows: [[{ value: 1, format: 14 }]] });
  parts['xl/workbook.xml'] = parts['xl/workbook.xml'].replace('<workbookPr', '$& date1904="1"');
  expect((await gridOf(pack(parts))).rows).toEqual([['1904-01-02']]);
});

test.each([
  [
    '<c t="inlineStr"><is><r><t>a </t></r><r><t>&amp; &#x1F529;</t></r><rPh><t>x</t></rPh></is></c>',
    'a & 🔩',
  ],
  ['<c t="inlineStr"><is>\n <t><![CDATA[<a>]]>_x0009__x005F_x0009_</t>\n</is></c>', '<a>\t_x0009_'],
  ['<c t="b"><v>0</v></c>', false],
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', '#DIV/0!'],
  ['<c t="d"><v>2024-01-31</v></c>', '2024-01-31'],
  ['<c><f>1+1</f><v>2</v></c>', 2],
  ['<c t="str"><f>""</f><v></v></c>', null],
  ['<c><f>A9&gt;1</f></c>', '=A9>1'],
  ['<c><f>A9</f><v/></c>', '=A9'],
  ['<c s="0"/>', null],
])('%s is %j', async (cell, expected) => {
  const xml = `<row><c><v>1</v></c>${cell}<c><v>3</v></c></row>`;
  expect((await gridOf(workbookFile({ xml }))).rows).toEqual([[1, expected, 3]]);
});

test('no cell of a shared formula passes for empty', async () => {
  const xml = '<row><c><f t="shared" ref="A1:B1" si="0">Rate</f></c><c><f t="shared" si="0"/></c></row>';
  expect((await gridOf(workbookFile({ xml }))).rows).toEqual([['=Rate', '=Rate']]);
});

test('prefixes, absolute targets and backslashes are understood', async () => {
  const { [SHEET_PART]: sheet, ...parts } = workbookParts({ rows: [['a', 1]] });
  parts['xl\\Worksheets\\sheet1.xml'] = sheet.replace(/<\/?/g, '$&x:').replace('xmlns', 'xmlns:x');
  parts['xl/_rels/workbook.xml.rels'] = parts['xl/_rels/workbook.xml.rels'].replaceAll('Target="', '$&/xl/');
  expect((await gridOf(pack(parts))).rows).toEqual([['a', 1]]);
});

describe('size', () => {
  test('the grid starts at the first cell and keeps blank rows', async () => {
    const rows = [[], [null, null, 'a'], [], [null, 1, null, 2], [''], []];
    expect(await gridOf(workbookFile({ rows }))).toEqual({
      rows: [[null, 'a'], [], [1, null, 2]],
      top: 2,
      left: 2,
      source: 'sheet',
      sheet: 'Sheet1',
    });
  });

  test('a lone cell in the far corner is a grid of one', async () => {
    const grid = await gridOf(workbookFile({ xml: cellAt('XFD1048576') }));
    expect(grid).toMatchObject({ rows: [[1]], top: 1_048_576, left: 16_384 });
  });

  test('formatted rows do not count', async () => {
    const xml = cellAt('A1') + '<row><c s="0"/></row>'.repeat(50_000);
    expect((await gridOf(workbookFile({ xml }))).rows).toEqual([[1]]);
  });

  test('too many rows or cells are refused', async () => {
    await expectRefusal(workbookFile({ xml: cellAt('A1') + cellAt('XFD1048576') }), /250,000 rows/);
    const wide = Array.from({ length: 200 }, (_, row) => cellAt(`XFD${row + 1}`)).join('');
    await expectRefusal(workbookFile({ xml: wide + cellAt('A201') }), /3,000,000 cells/);
  });

  test('20,000 rows of 20 columns are read whole', async () => {
    const rows = Array.from({ length: 20_000 }, (_, row) => [`Größe ${row}`, ...new Array(19).fill(row / 7)]);
    expect(JSON.stringify((await gridOf(workbookFile({ rows }))).rows) === JSON.stringify(rows)).toBe(true);
  });

  test('more than 200 MB is refused, whatever size is declared', async () => {
    const bytes = zip({ ...workbookParts({}), [SHEET_PART]: Buffer.alloc(201 * 2 ** 20, ' ') });
    await expectRefusal(bytes, /200 MB/);
    bytes.writeUInt32LE(100, bytes.lastIndexOf(SHEET_PART) - 46 + 24);
    await expectRefusal(bytes, /200 MB/);
  });
});

describe('merged cells', () => {
  const rows = [[], [null, 'a', 'unseen', 'b'], [null, 1, null, 2]];

  test('count from the first cell of the grid, end at its edges and show one value', async () => {
    const grid = await gridOf(workbookFile({ rows, merges: ['A1:D1', 'B2:C2', 'D3:XFD1048576', 'B3:C9'] }));
    expect(grid.rows).toEqual([
      ['a', null, 'b'],
      [1, null, 2],
    ]);
    expect(grid.merges).toEqual([
      { top: 0, left: 0, bottom: 0, right: 1 },
      { top: 1, left: 0, bottom: 1, right: 1 },
    ]);
  });

  test('too many or too large are refused', async () => {
    await expectRefusal(workbookFile({ rows, merges: new Array(500_001).fill('B2:C2') }), /500,000 ranges/);
    const xml = '<row r="1"><c r="A1"><v>1</v></c><c r="XFD1"><v>1</v></c></row>' + cellAt('A9000');
    await expectRefusal(workbookFile({ xml, merges: ['A1:XFC9000'] }), /3,000,000 cells/);
  });
});

describe('sheets', () => {
  const file = workbookFile(
    { name: 'Blank' },
    { name: 'Old', state: 'hidden', rows: [[9]] },
    { name: 'Notes', rows: [[1]] },
    { name: 'R&D', rows: [[2]] },
    { name: 'Copy', rows: [[2]] },
    { name: 'Log', xml: cellAt('A1') + cellAt('A260000') },
  );
  const score = ({ rows }) => rows[0][0];

  test('the first visible one with the highest score is read', async () => {
    const sheets = ['Blank', 'Notes', 'R&D', 'Copy', 'Log'];
    expect(await readTableFile(file, { score })).toMatchObject({ sheet: 'R&D', sheets });
    expect((await readTableFile(file)).sheet).toBe('Notes');
  });

  test('a tie is told, unless the sheet was named', async () => {
    expect((await readTableFile(file, { score })).grid.remarks).toEqual([
      'The sheet "R&D" was read, but "Copy" fits just as well. To read another, choose it as the sheet.',
    ]);
    expect((await readTableFile(file, { score, sheet: 'Copy' })).grid.remarks).toBeUndefined();
    const clear = workbookFile(
      { rows: [[1]] },
      { rows: [[1]] },
      { rows: [[2]] },
      { rows: [[2]], state: 'hidden' },
    );
    expect((await readTableFile(clear, { score })).grid.remarks).toBeUndefined();
  });

  test('one that is too large is refused only if it wins', async () => {
    const other = workbookFile({ rows: [[0]] }, { xml: cellAt('A1') + cellAt('A260000') });
    await expectRefusal(other, /250,000 rows/, { score });
  });

  test('one can be named', async () => {
    expect(await readTableFile(file, { sheet: 'old' })).toMatchObject({
      sheet: 'Old',
      grid: { rows: [[9]] },
    });
    await expectRefusal(file, /no sheet "Items". Choose from "Blank", "Old", "Notes"/, { sheet: 'Items' });
    await expectRefusal(file, /"Blank" is empty/, { sheet: 'Blank' });
    await expectRefusal(workbookFile({}), /no visible sheet/);
  });
});

describe('other and damaged files', () => {
  const parts = workbookParts({ rows: [['a', 1]] });
  test.each([
    ['a zipped CSV', pack({ 'items.csv': 'a,b' }), /not a workbook/],
    ['an empty zip', pack({}), /not a workbook/],
    ['a document', pack({ ...parts, 'xl/workbook.xml': '<document/>' }), /not a workbook/],
    ['half a file', pack(parts).subarray(0, 900), /damaged/],
    ['half a sheet', pack({ ...parts, [SHEET_PART]: parts[SHEET_PART].split('</row>')[0] }), /damaged/],
    ['a missing string', pack({ ...parts, 'xl/sharedStrings.xml': '<sst/>' }), /damaged/],
  ])('%s is refused', (_, bytes, message) => expectRefusal(bytes, message));

  test('a changed byte is refused or does no harm', async () => {
    const file = pack(parts);
    await fc.assert(
      fc.asyncProperty(fc.nat(file.length - 1), fc.integer({ min: 1, max: 255 }), async (at, bits) => {
        const result = await gridOf(file.map((byte, index) => (index === at ? byte ^ bits : byte))).catch(
          (error) => error,
        );
        if (!(result instanceof EpqError)) expect(result.rows).toEqual([['a', 1]]);
      }),
      { numRuns: 2000 },
    );
  });
});

describeWith('libreoffice')('files saved by LibreOffice', () => {
  const formatted = FORMATTED.map(([value, format]) => ({ value, format }));
  const file = workbookFile({ name: 'Items', rows: [['Größe "A", 5 €', true, 0.125], [], formatted] });

  test('.xlsx', async () => {
    expect((await gridOf(savedByLibreOffice(file, 'xlsx'))).rows).toEqual([
      ['Größe "A", 5 €', true, 0.125],
      [],
      FORMATTED.map(([, , cell]) => cell),
    ]);
  });

  test.each([
    ['Windows-1252 with semicolons', '59,34,1'],
    ['UTF-16 with tabs', '9,34,65535'],
  ])('%s', async (_, options) => {
    const { rows } = await gridOf(savedByLibreOffice(file, `csv:Text - txt - csv (StarCalc):${options}`));
    expect([rows[0][0], rows[2][0]]).toEqual(['Größe "A", 5 €', '25%']);
  });
});
