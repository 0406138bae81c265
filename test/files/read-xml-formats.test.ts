import { readTableFile } from '../../src/files/read/read-file';
import { savedByLibreOffice, workbookFile } from '../support/table-files';
import { describeWith } from '../support/tools';
import { pack } from '../support/workbook-file';
import { FORMATTED, expectRefusal, gridOf, rowsOf } from './reading';

describe('OpenDocument', () => {
  const mimetype = 'application/vnd.oasis.opendocument.spreadsheet';
  const content = (body: string, styles = '') =>
    `<o:document-content><o:automatic-styles>${styles}</o:automatic-styles><o:body><o:spreadsheet>${body}</o:spreadsheet></o:body></o:document-content>`;
  const ods = (body: string, styles = '') => pack({ mimetype, 'content.xml': content(body, styles) });
  const sheet = (rows: string) => `<t:table t:name="Items">${rows}</t:table>`;
  const row = (cells: string, times = 1) =>
    `<t:table-row t:number-rows-repeated="${times}">${cells}</t:table-row>`;
  const blank = (times: number) => `<t:table-cell t:number-columns-repeated="${times}"/>`;
  const one = (times = 1) =>
    `<t:table-cell o:value-type="float" o:value="1" t:number-columns-repeated="${times}"/>`;

  test.each([
    ['o:value-type="percentage" o:value="0.2"', '', { share: 0.2 }],
    ['o:value-type="currency" o:value="0.25"', '<x:p>0,25 €</x:p>', 0.25],
    ['o:value-type="date" o:date-value="2024-01-31T18:00:00"', '', '2024-01-31T18:00:00'],
    ['o:value-type="time" o:time-value="PT36H30M00S"', '', '36:30:00'],
    [
      'o:value-type="string"',
      '<o:annotation><x:p>note</x:p></o:annotation><x:p>a<x:s x:c="2"/><x:span>b</x:span></x:p><x:p>c</x:p>',
      'a  b\nc',
    ],
    ['t:formula="of:=1/0" o:value-type="float" o:value="0"', '<x:p>#DIV/0!</x:p>', '#DIV/0!'],
    ['o:value-type="string" o:string-value="" calcext:value-type="error"', '<x:p>Err:502</x:p>', 'Err:502'],
    ['t:formula="of:=[.A9]"', '', '=[.A9]'],
    ['t:formula="of:=&quot;&quot;"', '<x:p/>', null],
  ])('%s%s is %j', async (attributes, inside, cell) => {
    const cells = `${one()}<t:table-cell ${attributes}>${inside}</t:table-cell>${one()}`;
    expect(await rowsOf(ods(sheet(row(cells))))).toEqual([[1, cell, 1]]);
  });

  test('a repeated cell takes the format of each column', async () => {
    const styles =
      '<n:percentage-style s:name="N1"><n:number n:min-integer-digits="1"/><n:text>%</n:text></n:percentage-style>' +
      '<s:style s:name="a" s:family="table-cell" s:data-style-name="N1"/><s:style s:name="b" s:family="table-cell" s:parent-style-name="a"/>';
    const columns =
      '<t:table-column t:number-columns-repeated="2"/><t:table-column t:default-cell-style-name="b"/>';
    expect(await rowsOf(ods(sheet(columns + row(one(4))), styles))).toEqual([[1, 1, { share: 1 }, 1]]);
  });

  test('repeats count only where they hold something', async () => {
    const rows = row(blank(16_384), 2) + row(blank(1) + one(2) + blank(1e9), 2) + row(blank(16_384), 1e9);
    expect(await gridOf(ods(sheet(rows)))).toMatchObject({
      rows: [
        [1, 1],
        [1, 1],
      ],
      top: 3,
      left: 2,
    });
  });

  test.each([
    ['repeated rows', ods(sheet(row(one(), 1e9))), /250,000 rows/],
    ['repeated cells', ods(sheet(row(one(1e9)))), /3,000,000 cells/],
    ['both', ods(sheet(row(one(1000), 20_000))), /3,000,000 cells/],
    ['many full sheets', ods(sheet(row(one(100), 29_000)).repeat(1000)), /6,000,000 cells/],
    ['a count that is none', ods(sheet(row(one(-1)))), /damaged/],
    ['half a file', pack({ mimetype, 'content.xml': content(sheet(row(one()))).slice(0, -40) }), /damaged/],
    [
      'a text document',
      pack({ mimetype, 'content.xml': '<document><body><text/></body></document>' }),
      /not a workbook/,
    ],
    ['a password', pack({ 'META-INF/manifest.xml': '<manifest:encryption-data/>' }), /has a password/],
  ])('%s: refused', (_, bytes, message) => expectRefusal(bytes, message));
});

describe('XML Spreadsheet 2003', () => {
  const cell = (type: string, value: unknown, attributes = '') =>
    `<Cell ${attributes}><Data ss:Type="${type}">${value}</Data></Cell>`;
  const style = (id: string, format: string) =>
    `<Style ss:ID="${id}"><NumberFormat ss:Format="${format}"/></Style>`;
  const xml = `<?xml version="1.0" encoding="ISO-8859-1"?><?mso-application progid="Excel.Sheet"?>
    <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">
      <Styles>${style('p', 'Percent')}${style('t', 'Short Time')}${style('f', 'Fixed')}<Style ss:ID="q" ss:Parent="p"/></Styles>
      <Worksheet ss:Name="Old"><Table><Row>${cell('Number', 9)}</Row></Table>
        <WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>
      <Worksheet ss:Name="Items"><Table><Column ss:Index="3" ss:StyleID="q"/>
        <Row ss:Index="2">${cell('String', '<B>Grö</B>ße', 'ss:MergeAcross="1"')}${cell('Number', 0.2)}</Row>
        <Row>${cell('String', '0,25')}${cell('Number', 1.5, 'ss:Index="3" ss:StyleID="f"')}${cell('Error', '#N/A')}</Row>
        <Row>${cell('DateTime', '1899-12-31T01:30:00.000', 'ss:StyleID="t"')}${cell('DateTime', '2024-01-31T00:00:00.000')}
          <Cell ss:Formula="=R1C1"><Comment><Data>note</Data></Comment></Cell>${cell('Boolean', 1)}</Row>
      </Table></Worksheet>
    </Workbook>`;

  test('is read like any workbook', async () => {
    expect(await readTableFile(Buffer.from(xml, 'latin1'))).toEqual({
      grid: {
        rows: [
          ['Größe', null, { share: 0.2 }],
          ['0,25', null, 1.5, '#N/A'],
          ['01:30:00', '2024-01-31', '=R1C1', true],
        ],
        top: 2,
        left: 1,
        source: 'sheet',
        sheet: 'Items',
        merges: [{ top: 0, left: 0, bottom: 0, right: 1 }],
      },
      sheet: 'Items',
      sheets: ['Items'],
    });
  });

  test.each([
    ['half a file', xml.slice(0, xml.lastIndexOf('<Row>')), /damaged/],
    [
      'a far row',
      xml.replace('<Row><Cell ><Data ss:Type="String">', '<Row ss:Index="260000"><Cell><Data>'),
      /250,000 rows/,
    ],
    ['a far cell', xml.replace('Across="1"', 'Across="999999999"'), /3,000,000 cells/],
  ])('%s is refused', (_, text, message) => expectRefusal(text, message));
});

describeWith('libreoffice')('a workbook saved by LibreOffice', () => {
  const formatted = FORMATTED.filter(([, , cell]) => cell !== '#####').map(([value, format]) => ({
    value,
    format,
  }));
  const file = workbookFile(
    { name: 'Items', rows: [[], [null, 'Größe "A",  5 €', null, 0.125], formatted], merges: ['B2:C2'] },
    { name: 'Old', state: 'hidden', rows: [[9]] },
    {
      name: 'Faults',
      xml: '<row><c><f>1/0</f></c><c><f>NA()</f></c><c><f>"a"&amp;"b"</f></c><c><f>1+1</f></c></row>',
    },
  );

  test.each(['xls', 'ods', 'fods'])('reads the same as .%s', async (format) => {
    const saved = savedByLibreOffice(file, format);
    expect(await readTableFile(saved)).toEqual(await readTableFile(file));
    expect((await readTableFile(saved, { sheet: 'Faults' })).grid.rows).toEqual([
      ['#DIV/0!', '#N/A', 'ab', 2],
    ]);
  });
});
