/**
 * What a reader could not read on a sheet, as LibreOffice draws it. Use it within `describeWith('libreoffice')`.
 *
 * A PDF keeps the letters that it clips, so cut text cannot be read off the sheet's own pages. Each text is
 * therefore drawn again, wrapped in a cell as wide as the room that it has, and its lines are counted.
 */
import { execFileSync } from 'node:child_process';
import { writeXlsx } from '../../src/files/xlsx/write';
import { SheetBuilder } from '../../src/sheets/builder';
import { convert } from './libreoffice';
import { placedTexts, type PlacedText } from './text-room';
import { elements, inTemporaryFolder, pack, readWorkbook, type Workbook } from './workbook-file';

/** A line of Calibri, as a multiple of the font's size. */
const LINE_HEIGHT = 1.22;
/** In points: less than the blank above and below a line's letters. */
const LEEWAY = 2;
/** What the writer adds to a column's width. */
const PADDING = 5 / 7;
const WIDEST_COLUMN = 254;
const TALLEST_ROW = 409;

/**
 * For each .xlsx file, every ### and every cut text on its visible sheets, inside the print area or not.
 * Charts, hidden sheets and folded columns are left out. Starting LibreOffice is slow, so give it all files at once.
 */
export function renderingFaults(files: Uint8Array[]): string[][] {
  if (files.length === 0) return [];
  const books = files.map(readWorkbook);
  const texts = books.map((book) =>
    visibleSheets(book).flatMap((sheet) =>
      placedTexts(sheet).map((placed) => ({ ...placed, address: `${sheet.sheetName}!${placed.address}` })),
    ),
  );
  const samples = [
    ...new Map(
      texts
        .flat()
        .filter((each) => mostLines(each) > 1)
        .map((each) => [keyOf(each), each]),
    ).values(),
  ];
  const drawn = inTemporaryFolder((folder) =>
    convert(
      [...books.map(printedInFull), ...(samples.length > 0 ? [sampler(samples)] : [])],
      'pdf',
      folder,
    ).map((path) =>
      execFileSync('pdftotext', ['-layout', path, '-'], { encoding: 'utf8', maxBuffer: Infinity }),
    ),
  );
  const lines = linesOf(samples, drawn[files.length] ?? '');
  return texts.map((own, index) => [
    ...hashesIn(drawn[index] ?? ''),
    ...own.flatMap((placed) => cutOf(placed, lines.get(keyOf(placed)) ?? 1)),
  ]);
}

function visibleSheets(book: Workbook): Workbook[] {
  return [...elements(book.parts['xl/workbook.xml'] ?? '', 'sheet')]
    .filter(({ attribute }) => attribute('state') !== 'hidden')
    .map(({ attribute }) => book.sheet(attribute('name') ?? ''));
}

/** Without print areas, since cells to type in may lie beside them, and with the sheet's name atop each page. */
function printedInFull(book: Workbook): Uint8Array {
  const parts = { ...book.parts };
  parts['xl/workbook.xml'] = parts['xl/workbook.xml']!.replace(
    /<definedName name="_xlnm\.Print_(Area|Titles)".*?<\/definedName>/g,
    '',
  );
  for (const { part } of visibleSheets(book))
    parts[part] = parts[part]!.replace(
      /<pageSetup [^>]*>/,
      (setup) => `${setup}<headerFooter><oddHeader>&amp;L&amp;A</oddHeader></headerFooter>`,
    );
  return pack(parts);
}

function hashesIn(drawn: string): string[] {
  return drawn.split('\f').flatMap((page) => {
    const [sheetName, ...lines] = page.trim().split('\n');
    return lines
      .filter((line) => line.includes('###'))
      .map((line) => `${sheetName} shows ### in the row "${line.trim().replace(/\s+/g, ' ')}"`);
  });
}

/** No letter is wider than the font's size, and a digit of the default font is over 5 points wide. */
function mostLines({ text, look, width }: PlacedText): number {
  const length = (text.length + look.indent + 1) * look.size;
  return Math.ceil(length / (5 * width)) + text.split('\n').length - 1;
}

function keyOf({ text, look, width }: PlacedText): string {
  return JSON.stringify([text, look, width]);
}

/** A sheet for each width. Each text stands under its number, in a row with height to spare. */
function sampler(samples: PlacedText[]): Uint8Array {
  const sheets = new Map<number, SheetBuilder>();
  samples.forEach((sample, index) => {
    const { text, look, width } = sample;
    const sheet =
      sheets.get(width) ?? new SheetBuilder(`S${index}x`, [Math.min(WIDEST_COLUMN, width - PADDING), 12]);
    sheets.set(width, sheet);
    const row = sheet.spec.cells.length + 1;
    sheet.put(row, 1, `¦${index}¦`);
    sheet.put(row + 1, 1, text, { ...look, wrap: true, align: 'left', verticalAlign: 'top' });
    sheet.spec.rowHeights[row + 1] = Math.min(TALLEST_ROW, (mostLines(sample) + 1) * LINE_HEIGHT * look.size);
    sheet.spec.print.area = `A1:B${row + 1}`;
  });
  return writeXlsx({ sheets: [...sheets.values()].map(({ spec }) => spec) });
}

function linesOf(samples: PlacedText[], drawn: string): Map<string, number> {
  const counts = new Map(
    [...drawn.matchAll(/¦(\d+)¦([^¦]*)/g)].map(([, index, text = '']) => [
      Number(index),
      text.split(/[\n\f]/).filter((line) => line.trim()).length,
    ]),
  );
  return new Map(
    samples.map((sample, index) => {
      const count = counts.get(index);
      if (!count) throw new Error(`LibreOffice did not draw the text of ${sample.address}.`);
      return [keyOf(sample), count];
    }),
  );
}

function cutOf({ address, text, look, wraps, height, edge }: PlacedText, lines: number): string[] {
  if (!wraps && lines > 1) return [`${address} is cut by ${edge}: "${text}"`];
  const needed = Math.round(lines * LINE_HEIGHT * look.size);
  return needed > height + LEEWAY
    ? [`${address} needs ${needed} points in a row of ${height}: "${text}"`]
    : [];
}
