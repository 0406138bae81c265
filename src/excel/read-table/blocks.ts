/** Cuts loaded cells down to the table. Rows and columns count as on the sheet. */
import type { Area } from '../../sheets/address';
import type { Cell, Grid } from '../../tables/grid';
import { widthOf } from '../areas';

const isUsed = (cell: Cell | undefined): boolean => (cell ?? '') !== '';

export function extentOf({ top, left, rows }: Grid): Area {
  return { top, left, bottom: top + rows.length - 1, right: left + (rows[0]?.length ?? 1) - 1 };
}

/** What lies outside the areas, unless that is only titles and notes: no row with two cells. */
export function keepOutside(grid: Grid, areas: Area[]): Grid | undefined {
  const isOutside = (down: number, across: number): boolean => {
    const [row, column] = [grid.top + down, grid.left + across];
    return !areas.some(
      ({ top, bottom, left, right }) => top <= row && row <= bottom && left <= column && column <= right,
    );
  };
  const hasTwo = (cells: Cell[], down: number): boolean =>
    cells.reduce<number>(
      (count, cell, across) => count + Number(isUsed(cell) && isOutside(down, across)),
      0,
    ) > 1;
  if (!grid.rows.some(hasTwo)) return undefined;
  const rows = grid.rows.map((cells, down) =>
    cells.map((cell, across) => (isOutside(down, across) ? cell : '')),
  );
  return keepUsed({ ...grid, rows });
}

/** Without blank edges, such as formulas that give "". `undefined` if nothing is left. */
export function keepUsed(grid: Grid): Grid | undefined {
  const { rows, top, left } = grid;
  const first = rows.findIndex((cells) => cells.some(isUsed));
  if (first < 0) return undefined;
  // From the edges inwards, so that a long table is not gone through.
  let [last, from, to] = [rows.length - 1, 0, rows[first]!.length - 1];
  const hasCells = (across: number): boolean => rows.some((cells) => isUsed(cells[across]));
  while (!rows[last]!.some(isUsed)) last--;
  while (!hasCells(from)) from++;
  while (!hasCells(to)) to--;
  return crop(grid, { top: top + first, bottom: top + last, left: left + from, right: left + to });
}

/** Leaves out another table above or below that lies mostly in other columns, and whatever is beyond it. */
export function keepSameTable(grid: Grid, start: Area): Grid {
  const blocks = blocksOf(grid);
  const own = blocks.filter(({ top, bottom }) => top <= start.bottom && bottom >= start.top);
  let table = upToBlankColumns(grid, own.reduce(union, start), start);
  const above = blocks.filter(({ bottom }) => bottom < table.top).reverse();
  const below = blocks.filter(({ top }) => top > table.bottom);
  for (const side of [above, below]) {
    for (const block of side) {
      if (isOtherTable(block, table)) break;
      table = union(table, block);
    }
  }
  return crop(grid, upToBlankColumns(grid, table, start));
}

/** The rows of `area`, from the columns of `start` outwards to a column that is blank in all of them. */
function upToBlankColumns(grid: Grid, area: Area, start: Area): Area {
  const rows = grid.rows.slice(area.top - grid.top, area.bottom - grid.top + 1);
  const hasCells = (column: number): boolean => rows.some((row) => isUsed(row[column - grid.left]));
  let { left, right } = start;
  while (hasCells(left - 1)) left--;
  while (hasCells(right + 1)) right++;
  return { ...area, left, right };
}

/** One row is no table: stopping at a note or a subtotal would lose the items after it. */
function isOtherTable(block: Area, table: Area): boolean {
  const shared = Math.min(block.right, table.right) - Math.max(block.left, table.left) + 1;
  return block.bottom > block.top && shared < widthOf(table) && shared * 2 < widthOf(block);
}

/** The runs of rows between blank ones, each as wide as its cells reach. */
function blocksOf({ rows, top, left }: Grid): Area[] {
  const blocks: Area[] = [];
  rows.forEach((cells, down) => {
    const used = cells.map(isUsed);
    if (!used.includes(true)) return;
    const row = {
      top: top + down,
      bottom: top + down,
      left: left + used.indexOf(true),
      right: left + used.lastIndexOf(true),
    };
    const last = blocks.at(-1);
    if (last?.bottom === row.top - 1) blocks[blocks.length - 1] = union(last, row);
    else blocks.push(row);
  });
  return blocks;
}

function union(one: Area, other: Area): Area {
  return {
    top: Math.min(one.top, other.top),
    left: Math.min(one.left, other.left),
    bottom: Math.max(one.bottom, other.bottom),
    right: Math.max(one.right, other.right),
  };
}

export function crop(grid: Grid, area: Area): Grid {
  const [top, left] = [Math.max(area.top, grid.top), Math.max(area.left, grid.left)];
  const [from, until] = [left - grid.left, Math.max(0, area.right - grid.left + 1)];
  const rows = grid.rows
    .slice(top - grid.top, Math.max(0, area.bottom - grid.top + 1))
    .map((row) => (from === 0 && until >= row.length ? row : row.slice(from, until)));
  return { ...grid, rows, top, left };
}
