import fc from 'fast-check';
import { checkFileSize, readTableFile } from '../../src/files/read/read-file';
import { EpqError } from '../../src/model/errors';

const read = async (content: string | Uint8Array) => (await readTableFile(Buffer.from(content))).grid;
const rowsOf = async (content: string | Uint8Array) => (await read(content)).rows;
/** Rows are parted by " / " and cells by "¦". */
const table = (text: string) => text.split(' / ').map((row) => (row === '' ? [] : row.split('¦')));

describe('encodings', () => {
  const text = 'Größe;Preis\r\nŒuf;5 €\r\n';
  const wide = (content: string) => Buffer.from(content, 'utf16le');
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16 LE', wide(text)],
    ['UTF-16 BE', wide(text).swap16()],
    ['UTF-16 LE with a mark', wide(`\uFEFF${text}`)],
    ['UTF-16 BE with a mark', wide(`\uFEFF${text}`).swap16()],
    ['UTF-16 with a one-byte Ctrl-Z', Buffer.concat([wide(text), Buffer.of(26)])],
    ['Windows-1252', Buffer.from('Größe;Preis\r\n\x8Cuf;5 \x80\r\n\x1A', 'latin1')],
  ])('%s', async (encoding, bytes) => {
    const remarks = encoding === 'Windows-1252' ? [expect.stringContaining('read as Windows-1252')] : [];
    expect(await readTableFile(bytes)).toEqual({
      grid: {
        rows: table('Größe¦Preis / Œuf¦5 €'),
        top: 1,
        left: 1,
        source: 'text',
        delimiter: ';',
        remarks,
      },
      sheets: [],
    });
  });
});

test.each([
  ['D;1,5\nP;2,5', ';'],
  ['Export, plant 1, May\nItem;D\nA;1,5', ';'],
  ['Export, May\nItem;Cost, EUR\nA;1,5\nB;2,5', ';'],
  ['Export; May; all plants\nItem,D\nA,1', ','],
  ['Item;D\nBolt, hex, M8;1\nNut, hex, M8;2', ';'],
  ['Item,Tags,D\nA,x;y;z;w,1\nB,x;y;z;w,2', ','],
  ['"a;b;c",D\n"d;e;f",1', ','],
  ['"a,b,c"\t"D"\n"d,\ne,f"\t1', '\t'],
  ['Item|D|P\nA|1,200.5|3,000', '|'],
  ['Item,D\n1,5\n2,6', ','],
  ['Item\nA', ','],
])('%j is delimited by %j', async (text, delimiter) => {
  expect((await read(text)).delimiter).toBe(delimiter);
});

test.each([
  ['mixed line ends', 'a,b\rc,d\r\ne,f\ng,h', 'a¦b / c¦d / e¦f / g¦h'],
  ['a code fence', '```csv\na,b\nc,d\n```\n', ' / a¦b / c¦d'],
  ['a sep line, which is no row', 'sep=;\r\na,b,c;d', 'a,b,c¦d'],
  ['blank and ragged rows', '\na,b\n\nc\nd,e,f,\n,,\n \n', ' / a¦b /  / c / d¦e¦f¦'],
  ['a line break in a cell', 'a,"b\r\nc",d\ne,f,g', 'a¦b\nc¦d / e¦f¦g'],
  ['spaces around quotes', 'a,  "b, c" ,d', 'a¦b, c¦d'],
  ['doubled quotes', '"a ""b""","",""""', 'a "b"¦¦"'],
  ['inch marks', '12" pipe,"3" nail","Big" box,1', '12" pipe¦3" nail¦"Big" box¦1'],
  ['wrapped text', '="00123","=""007""",="a,b",=A1', '00123¦007¦a,b¦=A1'],
])('%s', async (_, text, rows) => {
  expect(await rowsOf(text)).toEqual(table(rows));
});

test.each([
  ['a,b\n"x\ny",1\n"c,2\nd,3', 4],
  ['a,b\n"c,2\n"d",3\n', 2],
  ['sep=,\na,b,c\n"c,2,"d"\n', 3],
  ['a,b,c\nA,"Bolt,1\nB,Nut,2\nC,Pipe 12",3\n', 2],
])('the quote in %j is refused', async (text, line) => {
  await expect(read(text)).rejects.toThrow(`on line ${line} is never closed`);
});

test('any quoted cells come back as they were', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1 ,;|\t"\né') });
  const rows = fc.array(fc.tuple(cell, cell), { maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(rows, fc.constantFrom(...',;\t|'), async (body, delimiter) => {
      const all = [['Item', 'D'], ...body, ['last', '1']];
      const lines = all.map((row) => row.map((text) => `"${text.replaceAll('"', '""')}"`).join(delimiter));
      expect(await rowsOf(lines.join('\r\n'))).toEqual(all);
    }),
  );
});

test.each([
  ['nothing', '', /is empty/],
  ['blank lines', '\uFEFF \r\n;;\r\n\x1A', /is empty/],
  ['zeros', Buffer.alloc(100), /neither/],
  ['binary data', Buffer.from(Array.from({ length: 999 }, (_, index) => (index * 37) % 256)), /neither/],
  ['a PDF', '%PDF-1.7\n1 0 obj', /neither/],
  ['a web page without a table', '\n<HTML><table>', /web page with no table/],
  ['other XML', '<?xml version="1.0"?><items/>', /XML, but not a spreadsheet/],
  ['too many rows', 'a,1\n'.repeat(250_001), /250,000 rows/],
  ['a row after too many blank ones', `a${'\n'.repeat(260_000)}b`, /250,000 rows/],
  ['too many cells', `${'1,'.repeat(200)}\n`.repeat(15_000), /3,000,000 cells/],
  ['one endless row', ','.repeat(4_000_000), /3,000,000 cells/],
])('%s is refused', async (_, content, message) => {
  const error = await read(content).catch((error) => error);
  expect(error).toBeInstanceOf(EpqError);
  expect(error.message).toMatch(message);
});

test('a stray byte does not garble the UTF-8 around it', async () => {
  expect(
    await read(Buffer.concat([Buffer.from('Größe,à €\nZo'), Buffer.of(0xeb), Buffer.from(',1')])),
  ).toMatchObject({
    rows: table('Größe¦à € / Zoë¦1'),
    remarks: [expect.stringContaining('but for a few characters')],
  });
});

test('blank rows at the end do not count', async () => {
  expect(await rowsOf('a,1\n'.repeat(250_000) + ',\n'.repeat(100_000))).toHaveLength(250_000);
});

test('text has no sheets', async () => {
  await expect(readTableFile(Buffer.from('a,b'), { sheet: 'Items' })).rejects.toThrow('no sheet "Items"');
});

test('a file may have 30 MB', async () => {
  checkFileSize(30 * 2 ** 20);
  await expect(readTableFile(new Uint8Array(30 * 2 ** 20 + 1))).rejects.toThrow('30 MB');
});
