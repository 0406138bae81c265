import { CFB, type BookType, type WorkBook, utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { readTableFile } from '../../src/files/read/read-file';
import { EpqError } from '../../src/model/errors';
import { zip } from '../support/zip';
import { FORMATTED, expectRefusal, gridOf, rowsOf } from './reading';

function fileOf(
  bookType: BookType,
  sheets: Record<string, unknown[][]>,
  change?: (book: WorkBook) => void,
): Buffer {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  change?.(book);
  return write(book, { bookType, type: 'buffer', bookSST: bookType !== 'biff5' });
}

function container(name: string, content: Uint8Array): Buffer {
  const file = CFB.utils.cfb_new();
  CFB.utils.cfb_add(file, name, content);
  return CFB.write(file, { type: 'buffer' });
}

const streamOf = (file: Buffer) =>
  Buffer.from(CFB.find(CFB.read(file, { type: 'buffer' }), 'Workbook').content);
const record = (type: number, ...content: number[]) => [type & 255, type >> 8, content.length, 0, ...content];

describe.each(['xls', 'xlsb'] as const)('.%s', (type) => {
  test('cells come with the meaning of their formats', async () => {
    const builtIn = { 9: '0%', 14: 'm/d/yy' };
    const formatted = FORMATTED.map(([v, format]) => ({ t: 'n', v, z: builtIn[format] ?? format }));
    const others = ['Größe 🔩', '0,25', true, { t: 'e', v: 0x07 }, { t: 'e', v: 0x2a }, null, 0];
    expect(await rowsOf(fileOf(type, { Items: [formatted, [], others] }))).toEqual([
      FORMATTED.map(([, , cell]) => cell),
      [],
      ['Größe 🔩', '0,25', true, '#DIV/0!', '#N/A', null, 0],
    ]);
  });

  test('dates may count from 1904', async () => {
    const file = fileOf(type, { A: [[{ t: 'n', v: 1, z: 'yyyy-mm-dd' }]] }, (book) => {
      book.Workbook = { WBProps: { date1904: true } };
    });
    expect(await rowsOf(file)).toEqual([['1904-01-02']]);
  });

  test('a hidden sheet is read only by name, and merged cells are kept', async () => {
    const file = fileOf(type, { Old: [[9]], Items: [[], [null, 'a'], [null, 1, 2]] }, (book) => {
      book.Workbook = { Sheets: [{ Hidden: 1 }, { Hidden: 0 }] };
      book.Sheets.Items['!merges'] = [utils.decode_range('B2:C2')];
    });
    expect(await readTableFile(file)).toEqual({
      grid: {
        rows: [['a'], [1, 2]],
        top: 2,
        left: 2,
        source: 'sheet',
        sheet: 'Items',
        merges: [{ top: 0, left: 0, bottom: 0, right: 1 }],
      },
      sheet: 'Items',
      sheets: ['Items'],
    });
    expect((await readTableFile(file, { sheet: 'old' })).grid.rows).toEqual([[9]]);
  });

  test('a file that was cut short is refused or whole', async () => {
    const rows = Array.from({ length: 400 }, (_, row) => ['a', row]);
    const file = fileOf(type, { Items: rows });
    for (let length = 8; length < file.length; length += 97) {
      const result = await rowsOf(file.subarray(0, length)).catch((error) => error);
      if (result instanceof EpqError) expect(result.message).toMatch(/damaged/);
      else expect(result).toEqual(rows);
    }
  });
});

describe('.xls', () => {
  const file = fileOf('xls', { Items: [['a', 1]], More: [[2]] });
  const stream = streamOf(file);

  test('a changed byte causes no other failure than a refusal', async () => {
    await fc.assert(
      fc.asyncProperty(fc.nat(file.length - 1), fc.integer({ min: 1, max: 255 }), async (at, bits) => {
        await gridOf(file.map((byte, index) => (index === at ? byte ^ bits : byte))).catch((error) =>
          expect(error).toBeInstanceOf(EpqError),
        );
      }),
      { numRuns: 2000 },
    );
  });

  test.each([
    ['an encrypted workbook', container('EncryptedPackage', Buffer.alloc(99)), /has a password/],
    [
      'a password',
      container('Workbook', Buffer.from([...stream.subarray(0, 20), ...record(0x2f, 0, 0)])),
      /has a password/,
    ],
    ['a document', container('WordDocument', Buffer.alloc(99)), /not a workbook/],
    ['a sheet without its end', container('Workbook', stream.subarray(0, -4)), /damaged/],
    [
      'a missing sheet',
      container('Workbook', stream.subarray(0, stream.lastIndexOf(Buffer.of(9, 8, 16, 0)))),
      /damaged/,
    ],
  ])('%s is refused', (_, bytes, message) => expectRefusal(bytes, message));

  test('the last row that the format has is read', async () => {
    const rows = await rowsOf(fileOf('xls', { Items: Object.assign([[1]], { 65_535: [2] }) }));
    expect([rows.length, rows.at(-1)]).toEqual([65_536, [2]]);
  });

  test('Excel 5 is read', async () => {
    expect(await rowsOf(fileOf('biff5', { Items: [['Cap', 1.5]] }))).toEqual([['Cap', 1.5]]);
  });

  test.each([
    [record(0x42, 0xe3, 0x04), 'Соль', undefined],
    [[], 'Ñîëü', [expect.stringContaining('Windows-1252')]],
  ])('bare records with the code page %j', async (codePage, text, remarks) => {
    const label = record(0x04, 0, 0, 0, 0, 0, 0, 0, 4, 0xd1, 0xee, 0xeb, 0xfc);
    const grid = await gridOf(
      Buffer.from([...record(0x09, 2, 0, 16, 0), ...codePage, ...label, ...record(0x0a)]),
    );
    expect([grid.rows, grid.remarks]).toEqual([[[text]], remarks]);
  });
});

describe('.xlsb', () => {
  const SHEET = 'xl/worksheets/sheet1.bin';
  const parts = unzipSync(fileOf('xlsb', { Items: [['a', 1]] }));

  test('250,000 rows are read whole, and more are refused only if their sheet wins', async () => {
    const sheetOf = (count: number, value: number) => {
      const rows = Array.from({ length: count }, (_, index) => {
        // A row's record, and that of a number in its first column.
        const records = Buffer.from([0, 25, ...Buffer.alloc(25), 5, 16, ...Buffer.alloc(16)]);
        records.writeUInt32LE(index, 2);
        records.writeDoubleLE(value + index, 37);
        return records;
      });
      return Buffer.concat([...rows, Buffer.of(0x82, 1, 0)]);
    };
    const file = zipSync({
      ...unzipSync(fileOf('xlsb', { Log: [[0]], Items: [[0]] })),
      [SHEET]: sheetOf(250_002, 0),
      'xl/worksheets/sheet2.bin': sheetOf(250_000, 1),
    });
    await expectRefusal(file, /250,000 rows/);
    const { grid } = await readTableFile(file, { score: ({ rows }) => Number(rows[0][0]) });
    expect([grid.rows.length, grid.rows.at(-1)]).toEqual([250_000, [250_000]]);
  });

  test.each([
    ['more than 200 MB', () => ({ [SHEET]: new Uint8Array(201 * 2 ** 20) }), /200 MB/],
    ['too many strings', () => ({ 'xl/sharedStrings.bin': new Uint8Array(13e6) }), /6,000,000 cells/],
    ['a sheet without its end', () => ({ [SHEET]: parts[SHEET].subarray(0, -3) }), /damaged/],
    ['a missing string', () => ({ 'xl/sharedStrings.bin': new Uint8Array() }), /damaged/],
  ])('%s is refused', (_, changed, message) => expectRefusal(zip({ ...parts, ...changed() }), message));
});
