import { formulaAt, isFormula, type Content, type SheetSpec } from '../sheets/spec';

export type Entry = string | number | boolean;

/** Excel on the web takes 5 MB per request. Text is counted at its worst, and the rest is headroom. */
export const REQUEST_BYTES = 3_000_000;

/** A leading apostrophe stops Excel from reading "=1+1", "-A7" or "00123" as anything but text. */
export function asText(text: string): string {
  return text === '' ? '' : `'${text}`;
}

/** An upper bound on an entry's size in a request, in which a character can take six bytes. */
export function sizeOf(entry: Entry): number {
  if (typeof entry !== 'string') return 25;
  return 3 + entry.length + 5 * (entry.match(/[^ !#-[\]-~]/g)?.length ?? 0);
}

function entryFor(content: Content | undefined, row: number): Entry {
  if (isFormula(content)) return formulaAt(content, row);
  return typeof content === 'string' ? asText(content) : (content ?? '');
}

/** Queues the sheet's cells one request's worth at a time, and yields the share done after each but the last. */
export function* queueCells(worksheet: Excel.Worksheet, { cells }: SheetSpec): Generator<number> {
  const width = cells.reduce((widest, row) => Math.max(widest, row.length), 1);
  let rows: Entry[][] = [];
  let bytes = 0;
  for (const [index, contents] of cells.entries()) {
    const row = Array.from({ length: width }, (_, column) => entryFor(contents[column], index + 1));
    rows.push(row);
    bytes += row.reduce<number>((sum, entry) => sum + sizeOf(entry), 0);
    const isLast = index === cells.length - 1;
    if (bytes < REQUEST_BYTES && !isLast) continue;
    worksheet.getRangeByIndexes(index + 1 - rows.length, 0, rows.length, width).formulas = rows;
    rows = [];
    bytes = 0;
    if (!isLast) yield (index + 1) / cells.length;
  }
}
