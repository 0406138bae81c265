import { EpqError, attempt, quote } from '../../model/errors';
import type { Grid } from '../../tables/grid';
import { Archive } from './archive';
import { type SheetEntry, readContents } from './contents';
import type { ReadOptions, TableFile } from './read-file';
import { UsedCells } from './used-cells';
import { readWorksheet } from './worksheet';

interface Candidate {
  name: string;
  /** With a refusal, the part that was read before it. */
  grid: Grid;
  refusal?: EpqError;
  points: number;
}

const MOST_NAMES_LISTED = 20;

export function readWorkbook(bytes: Uint8Array, { sheet, score }: ReadOptions): TableFile {
  const archive = new Archive(bytes);
  const contents = readContents(archive);
  const visible = contents.sheets.filter(({ isVisible }) => isVisible);
  const wanted = sheet === undefined ? visible : [findSheet(contents.sheets, sheet)];

  let best: Candidate | undefined;
  for (const { name, path } of wanted) {
    const pieces = archive.read(path);
    const used = new UsedCells();
    const refusal = attempt(() => readWorksheet(pieces, contents, used)) ?? undefined;
    const grid = used.toGrid();
    if (!grid && refusal) throw refusal;
    if (!grid) continue;
    // A sheet that is too large competes with its first rows: it stands in the way only if it is the one to read.
    const points = wanted.length > 1 ? (score?.(grid) ?? 0) : 0;
    if (!best || points > best.points) best = { name, grid, refusal, points };
    if (!score) break;
  }

  if (!best) {
    throw new EpqError(
      sheet === undefined
        ? 'The workbook has no visible sheet with anything on it. Export the table again, or unhide its sheet.'
        : `The sheet ${quote(sheet)} is empty. Choose another sheet.`,
    );
  }
  if (best.refusal) throw best.refusal;
  return { grid: best.grid, sheets: visible.map(({ name }) => name), sheet: best.name };
}

function findSheet(sheets: SheetEntry[], wanted: string): SheetEntry {
  const plain = (name: string): string => name.trim().toLowerCase();
  const found =
    sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => plain(name) === plain(wanted));
  if (found) return found;
  const names = sheets.slice(0, MOST_NAMES_LISTED).map(({ name }) => quote(name));
  const others = sheets.length > names.length ? ` and ${sheets.length - names.length} more` : '';
  throw new EpqError(`The workbook has no sheet ${quote(wanted)}. Choose from ${names.join(', ')}${others}.`);
}
