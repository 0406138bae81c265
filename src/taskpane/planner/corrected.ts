/** Which of the open tables a corrected file takes the place of, whatever it is called. */
import { textOf, type Grid } from '../../tables/grid';
import type { NamedGrid } from '../../tables/reading';
import { likenessOf, markOf, type TableTop } from '../plant/likeness';
import { headingRowsOf } from './heading-rows';
import { topOf } from './inputs';

/** With this share of their cells in common, two tables are one, even if it is the headings that were corrected. */
const SAME_CELLS = 0.6;
/** The cells count for more than the name. */
const POINTS_FOR_CELLS = 10;

interface Compared extends TableTop {
  grid: Grid;
  cells: Set<string>;
}

function compared(table: NamedGrid): Compared {
  const { grid } = topOf(table);
  const cells = new Set(grid.rows.flatMap((row) => row.map(textOf)));
  return { grid: table.grid, name: table.name, headingRows: headingRowsOf(grid), cells };
}

function pointsFor(old: Compared, fresh: Compared): number {
  const shared = [...old.cells].filter((cell) => fresh.cells.has(cell)).length;
  const share = shared / (old.cells.size + fresh.cells.size - shared);
  const likeness = likenessOf(markOf(old), fresh);
  return likeness || share >= SAME_CELLS ? (likeness?.points ?? 0) + POINTS_FOR_CELLS * share : 0;
}

/** For each corrected table, the open one most like it. No two get the same. */
export function tablesCorrected(open: NamedGrid[], corrected: NamedGrid[]): Map<Grid, Grid> {
  const earlier = open.map(compared);
  const pairs = corrected
    .map(compared)
    .flatMap((fresh) => earlier.map((old) => ({ old, fresh, points: pointsFor(old, fresh) })))
    .sort((one, other) => other.points - one.points);
  const paired = new Map<Grid, Grid>();
  for (const { old, fresh, points } of pairs)
    if (points > 0 && !paired.has(fresh.grid) && ![...paired.values()].includes(old.grid))
      paired.set(fresh.grid, old.grid);
  return paired;
}

/** Where the corrected file `isWorkbook`, another goes whole once most of its sheets are replaced. */
export function without(
  byInput: Map<string, NamedGrid[]>,
  replaced: Grid[],
  isWorkbook: boolean,
): Map<string, NamedGrid[]> {
  return new Map(
    [...byInput].map(([input, tables]) => {
      const left = tables.filter(({ grid }) => !replaced.includes(grid));
      return [input, isWorkbook && 2 * left.length < tables.length ? [] : left];
    }),
  );
}
