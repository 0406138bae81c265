import { readTableFile } from '../../src/files/read/read-file';
import { expectRefusal, gridOf, rowsOf } from './reading';

const table = (...rows: string[][]) =>
  `<table>${rows.map((cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`).join('')}</table>`;
const ITEMS = [
  ['Item', 'D', 'H'],
  ['Cap', '1.200', '0,25'],
];

test('cells stay text', async () => {
  expect(await readTableFile(Buffer.from(`<div>Report</div>${table(...ITEMS)}`))).toEqual({
    grid: { rows: ITEMS, top: 1, left: 1, source: 'text' },
    sheets: [],
  });
});

test.each([
  ['R&amp;D &euro;&#8364; &#x1F529;', 'R&D €€ 🔩'],
  ['&nbsp;', null],
  ['1&nbsp;200', '1 200'],
  ['\n  Annual\n  <b>de</b>mand ', 'Annual demand'],
  ['1<br>2<BR/><p>3</p>4', '1\n2\n3\n4'],
  ['12<sup>1</sup>', '12^1'],
  ['<span style="display: none"><span>0</span>012</span>12<script>"<td>"</script><!-- 3 -->', '12'],
  ['<input value="5"><input type="hidden" value="6">', '5'],
  ['<select><option>kg<option selected>t<option>g</select>', 't'],
  ['="007"', '007'],
  [table(['$', '5']), '$ 5'],
])('%j is %j', async (html, cell) => {
  expect(await rowsOf(table(['a', html, 'b']))).toEqual([['a', cell, 'b']]);
});

test('tags may be left open', async () => {
  const rows = await rowsOf(`<TABLE><TR><TH>Item<TH>D${'<TR><TD><FONT>a<TD><B>1'.repeat(20_000)}</TABLE>`);
  expect([rows.length, rows[0], rows.at(-1)]).toEqual([20_001, ['Item', 'D'], ['a', '1']]);
});

test('spans move later cells along, within their group of rows', async () => {
  const grid = await gridOf(
    '<table><thead><tr><th rowspan=9>Item<th colspan=2>Cost<tr><th>Setup<th>Unit</thead>' +
      '<tr><td>A<td rowspan=2>45<td>1<tr><td>B<td>2<tr><td colspan=999999999>End</table>',
  );
  expect(grid.rows).toEqual([
    ['Item', 'Cost'],
    [null, 'Setup', 'Unit'],
    ['A', '45', '1'],
    ['B', null, '2'],
    ['End'],
  ]);
  expect(grid.merges?.map(Object.values)).toEqual([
    [0, 0, 1, 0],
    [0, 1, 0, 2],
    [2, 1, 3, 1],
    [4, 0, 4, 2],
  ]);
});

describe('several tables', () => {
  const other = [ITEMS[0], ['Lid', '5', '6']];
  const page = Buffer.from(table(['Menu'], [table(...ITEMS)], [table(...other)]));
  const score = ({ rows }) => rows[0].length;

  test('compete like sheets, however they are nested', async () => {
    expect(await readTableFile(page, { score })).toMatchObject({
      grid: {
        rows: ITEMS,
        sheet: 'Table 1',
        remarks: [expect.stringMatching(/table "Table 1" was read.*"Table 2" fits/)],
      },
      sheets: ['Table 1', 'Table 2', 'Table 3'],
    });
    expect((await readTableFile(page, { sheet: 'table 2' })).grid.rows).toEqual(other);
    await expectRefusal(page, /no table "Items". Choose from "Table 1"/, { sheet: 'Items' });
  });

  test('one without headings continues the one before', async () => {
    expect(await gridOf(table(ITEMS[0]) + table(ITEMS[1]) + table(other[1]))).toMatchObject({
      rows: [...ITEMS, other[1]],
      remarks: [expect.stringContaining('read as more rows')],
    });
  });
});

test.each([
  ['<meta charset="windows-1251">', '\xD1\xEE\xEB\xFC', 'Соль', undefined],
  ['<meta http-equiv=Content-Type content="text/html; charset=iso-8859-1">', '\x80 \xF6', '€ ö', undefined],
  ['<meta charset="iso-8859-1">', '\xC3\xB6', 'ö', undefined],
  ['<meta charset="utf-8">', '\xF6', 'ö', [expect.stringContaining('Windows-1252')]],
])('after %s the bytes %j are %j', async (meta, bytes, text, remarks) => {
  const grid = await gridOf(Buffer.from(meta + table([bytes]), 'latin1'));
  expect([grid.rows, grid.remarks]).toEqual([[[text]], remarks]);
});

test('a table without its end is told', async () => {
  expect((await gridOf(table(...ITEMS).replace('</table>', ''))).remarks).toEqual([
    expect.stringContaining('rows may be missing'),
  ]);
});

test.each([
  ['half a row', '<table><tr><td>a<td>12', /middle of a row/],
  ['too many rows', `<table>${'<tr><td>a'.repeat(250_001)}</table>`, /250,000 rows/],
  ['wide spans', `<table><tr>${'<td colspan=1000>a'.repeat(4000)}</table>`, /3,000,000 cells/],
  [
    'tall spans',
    `<table><tr><td>a<td colspan=1000 rowspan=0>${'<tr><td>a'.repeat(4000)}</table>`,
    /3,000,000 cells/,
  ],
  ['endless nesting', '<table><tr><td>'.repeat(100), /too deeply/],
])('%s: refused', (_, html, message) => expectRefusal(html, message));

test('a heading in angle brackets does not make a web page', async () => {
  expect(await rowsOf('<Item>,D\nA,1')).toEqual([
    ['<Item>', 'D'],
    ['A', '1'],
  ]);
});

describe('MHTML', () => {
  const part = (name: string, transfer: string, body: string) =>
    `--=_Next\r\nContent-Location: file:///C:/x/${name}\r\nContent-Transfer-Encoding: ${transfer}\r\nContent-Type: text/html; charset="utf-8"\r\n\r\n${body}\r\n`;
  const listed = (name: string, file: string, more = '') =>
    `<x:ExcelWorksheet><x:Name>${name}</x:Name><x:WorksheetSource HRef=3D"x/${file}"/>${more}</x:ExcelWorksheet>`;
  const list = listed('Old', 'a.htm', '<x:Visible>SheetHidden</x:Visible>') + listed('R&amp;D', 'b.htm');
  const message =
    'MIME-Version: 1.0\r\nContent-Type: multipart/related;\r\n boundary="=_Next"\r\n\r\n' +
    part(
      'book.htm',
      'quoted-printable',
      `<!--[if gte mso 9]><xml><x:ExcelWorksheets>${list}</x:ExcelWorksheets></xml><![endif]-->`,
    ) +
    part('a.htm', 'base64', Buffer.from(table(['Œuf'])).toString('base64')) +
    part('b.htm', 'quoted-printable', table(['Gr=C3=B6=\r\n=C3=9Fe', '0,25']));
  const file = Buffer.from(`${message}--=_Next--\r\n`);

  test('its pages are sheets', async () => {
    expect(await readTableFile(file)).toMatchObject({ grid: { rows: [['Größe', '0,25']] }, sheets: ['R&D'] });
    expect((await readTableFile(file, { sheet: 'Old' })).grid.rows).toEqual([['Œuf']]);
  });

  test('one that was cut short is refused', () => expectRefusal(message, /damaged/));
});
