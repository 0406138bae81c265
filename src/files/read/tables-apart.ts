/** A sheet's Excel tables, each as a table of its own. */
import type { Area } from '../../sheets/address';
import { textOf, type Cell, type Grid } from '../../tables/grid';
import { isOwnSheet } from '../../tables/layout/own-sheet';
import type { NamedGrid } from '../../tables/reading';
import { isPreviousSchedule } from '../../tables/records/previous';
import type { StoredTable } from './xlsx-tables';

const isUsed = (cell: Cell): boolean => textOf(cell) !== '';
const holds = ({ top, left, bottom, right }: Area, row: number, column: number, margin = 0): boolean =>
  row >= top - margin && row <= bottom + margin && column >= left - margin && column <= right + margin;

/** An Excel table has no merged cells. */
function partOf(grid: Grid, { area, hasTotals }: StoredTable): Grid {
  const [down, across] = [Math.max(0, area.top - grid.top), Math.max(0, area.left - grid.left)];
  const rows = grid.rows
    .slice(down, Math.max(0, area.bottom - Number(hasTotals) - grid.top + 1))
    .map((cells) => cells.slice(across, Math.max(0, area.right - grid.left + 1)));
  return { ...grid, rows, top: grid.top + down, left: grid.left + across, merges: undefined };
}

/**
 * With whatever else the sheet holds, unless that is only titles and notes. A sheet with one table stays whole, unless
 * a second block stands clear of it: cells above it may be its settings, and cells that touch it may continue it.
 */
export function tablesApart(sheet: NamedGrid, stored: StoredTable[]): NamedGrid[] {
  const { grid, name } = sheet;
  const tables = stored.filter(({ hasHeadings }) => hasHeadings);
  const [first] = tables;
  if (!first || sheet.refusal || (tables.length === 1 && isOwnSheet(grid, []))) return [sheet];
  // Its title tells its dates, and the cells beside its runs only serve its chart.
  if (tables.length === 1 && isPreviousSchedule(grid)) return [sheet];
  const others = grid.rows.map((cells, down) =>
    cells.map((cell, across) =>
      tables.some(({ area }) => holds(area, grid.top + down, grid.left + across)) ? null : cell,
    ),
  );
  const isBlock = (cells: Cell[]): boolean => cells.filter(isUsed).length > 1;
  if (tables.length === 1) {
    const from = Math.max(0, first.area.top - grid.top);
    const below = others.slice(from);
    const touches = below.some((cells, down) =>
      cells.some(
        (cell, across) => isUsed(cell) && holds(first.area, grid.top + from + down, grid.left + across, 1),
      ),
    );
    if (touches || !below.some(isBlock)) return [sheet];
  }
  const parts = tables
    .map((table) => ({ ...sheet, name: tables.length === 1 ? name : table.name, grid: partOf(grid, table) }))
    .filter((part) => part.grid.rows.some((cells) => cells.some(isUsed)));
  if (!others.some(isBlock)) return parts;
  const empty = others.findIndex((cells) => cells.some(isUsed));
  const merges = grid.merges
    ?.filter(({ top }) => top >= empty)
    .map((merge) => ({ ...merge, top: merge.top - empty, bottom: merge.bottom - empty }));
  const rest = { ...grid, rows: others.slice(empty), top: grid.top + empty, merges };
  return [...parts, { ...sheet, name: `${name} (other cells)`, grid: rest }];
}
