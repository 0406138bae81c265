import { EpqError, quote } from '../../model/errors';
import type { Grid } from '../../tables/grid';
import type { NamedGrid } from '../../tables/reading';
import type { ReadOptions, TableFile } from './table-file';
import { tablesApart } from './tables-apart';
import type { UsedCells } from './used-cells';
import type { StoredTable } from './xlsx-tables';

export interface StoredSheet {
  name: string;
  isVisible: boolean;
  load(): UsedCells;
  /** Its Excel tables, in a format whose tables we read. */
  tables?(): StoredTable[];
  /** What holds if this sheet is the one to be read. */
  remarks?: string[];
}

/** What the readers of all formats with sheets give. */
export interface Workbook {
  sheets: StoredSheet[];
  /** Its sheets are tables, and their cells are text. */
  isWebPage?: boolean;
  remarks?: string[];
}

interface Candidate {
  sheet: StoredSheet;
  /** With a refusal, the part that was read before it. */
  grid: Grid;
  refusal?: EpqError;
  points: number;
  /** The later sheets with as many points. */
  alternatives: StoredSheet[];
}

const MOST_NAMES_LISTED = 20;

export function chooseSheet(workbook: Workbook, { sheet: asked, score }: ReadOptions): TableFile {
  const { sheets, isWebPage } = workbook;
  const visible = sheets.filter(({ isVisible }) => isVisible);
  const wanted = asked === undefined ? visible : [findSheet(workbook, asked)];
  const best = bestOf(wanted, isWebPage ? 'text' : 'sheet', score) ?? refuseEmpty(asked);
  if (best.refusal) throw best.refusal;

  const { sheet, grid } = best;
  const remarks = [workbook.remarks ?? [], sheet.remarks ?? [], tieRemark(workbook, best)].flat();
  if (remarks.length > 0) grid.remarks = remarks;
  if (isWebPage && sheets.length === 1) return { grid, sheets: [] };
  return { grid: { ...grid, sheet: sheet.name }, sheets: visible.map(({ name }) => name), sheet: sheet.name };
}

export function allSheets({ sheets, isWebPage, remarks = [] }: Workbook, file: string): NamedGrid[] {
  const tables = sheets
    .filter(({ isVisible }) => isVisible)
    .flatMap((sheet): NamedGrid[] => {
      const used = sheet.load();
      const found = used.toGrid();
      if (!found && used.refusal) throw used.refusal;
      if (!found) return [];
      const { name } = sheet;
      const grid: Grid = {
        ...found,
        source: isWebPage ? 'text' : 'sheet',
        remarks: [...remarks, ...(sheet.remarks ?? [])],
      };
      const refusal = used.refusal?.message;
      return isWebPage && sheets.length === 1
        ? [{ name: file, grid, refusal }]
        : tablesApart({ name, file, grid: { ...grid, sheet: name }, refusal }, sheet.tables?.() ?? []);
    });
  return tables.length > 0 ? tables : refuseEmpty(undefined);
}

function bestOf(
  sheets: StoredSheet[],
  source: Grid['source'],
  score: ReadOptions['score'],
): Candidate | undefined {
  let best: Candidate | undefined;
  for (const sheet of sheets) {
    const used = sheet.load();
    const found = used.toGrid();
    if (!found && used.refusal) throw used.refusal;
    if (!found) continue;
    const grid = { ...found, source };
    // A sheet that is too large competes with its first rows: it stands in the way only if it is the one to read.
    const points = sheets.length > 1 ? (score?.(grid) ?? 0) : 0;
    if (!best || points > best.points)
      best = { sheet, grid, refusal: used.refusal, points, alternatives: [] };
    else if (points === best.points) best.alternatives.push(sheet);
    if (!score) break;
  }
  return best;
}

function tieRemark({ isWebPage }: Workbook, { sheet, alternatives }: Candidate): string[] {
  if (alternatives.length === 0) return [];
  const kind = isWebPage ? 'table' : 'sheet';
  const fit = alternatives.length > 1 ? 'fit' : 'fits';
  return [
    `The ${kind} ${quote(sheet.name)} was read, but ${listed(alternatives)} ${fit} just as well. To read another, choose it as the sheet.`,
  ];
}

function findSheet({ sheets, isWebPage }: Workbook, wanted: string): StoredSheet {
  const plain = (name: string): string => name.trim().toLowerCase();
  const found =
    sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => plain(name) === plain(wanted));
  if (found) return found;
  const lack = isWebPage ? 'The web page has no table' : 'The workbook has no sheet';
  throw new EpqError(`${lack} ${quote(wanted)}. Choose from ${listed(sheets)}.`);
}

function listed(sheets: StoredSheet[]): string {
  const names = sheets.slice(0, MOST_NAMES_LISTED).map(({ name }) => quote(name));
  return names.join(', ') + (sheets.length > names.length ? ` and ${sheets.length - names.length} more` : '');
}

function refuseEmpty(asked: string | undefined): never {
  throw new EpqError(
    asked === undefined
      ? 'The workbook has no visible sheet with anything on it. Export the table again, or unhide its sheet.'
      : `The sheet ${quote(asked)} is empty. Choose another sheet.`,
  );
}
