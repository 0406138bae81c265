import { EpqError, quote } from '../../model/errors';
import { columnLetters } from '../column-letters';
import { holdsNumbers } from '../columns';
import { textOf, type Cell, type Grid, type Merge } from '../grid';
import { headingKey } from '../settings';
import { HeadingReader, type HeadedColumn } from './columns';
import { isWordy, joinHeadings, spreadGroups } from './stacked';

/** Where a table's headings and items are. Items that run across the columns are turned into rows. */
export interface Layout {
  columns: HeadedColumn[];
  /** The rows under the headings. */
  body: Row[];
  /** One for each place in a row, with stacked ones joined. */
  headings: string[];
  /** The last row of the headings, as it stands. */
  headingCells: Cell[];
  isAcross: boolean;
  /** "Row 7", or "Column C" where items run across. */
  nameOf(row: Row): string;
  /** "cell B7" */
  locate(row: Row, index: number): string;
}

export interface Row {
  cells: Cell[];
  /** Among the grid's rows, from 0. */
  at: number;
}

interface Candidate {
  /** The last row of the headings. */
  at: number;
  headings: string[];
  score: number;
}

/** Titles and report parameters can stand above the headings, but not for pages. */
export const ROWS_SEARCHED = 50;
/** Headings down the side start near the edge, and are not as many as the items of a long table. */
const ACROSS = { columnsSearched: 3, mostHeadings: 1200 };
const MOST_HEADING_ROWS = 3;

function scoreColumns(columns: HeadedColumn[]): number {
  const keys = new Set(columns.flatMap(({ key, readAs }) => key ?? readAs ?? []));
  const isFigure = columns.some(({ key }) => holdsNumbers(key));
  const hasHistory = columns.some(({ key, history }) => key && history);
  const words = columns.filter(({ heading }) => /\p{L}/u.test(heading)).length;
  return (
    (hasHistory || (keys.size > 1 && isFigure) ? 1000 * keys.size : 0) + Math.min(words, 900) + keys.size
  );
}

/** The headings are the row, or rows, with the most names that we know, or failing that the most text. */
function findHeadings(
  rows: Cell[][],
  merges: Merge[],
  reader: HeadingReader,
  isArgument: boolean,
): Candidate {
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  const texts = rows.map((row) =>
    Array.from({ length: width }, (_, index) =>
      isArgument && row[index] === 0 ? '' : textOf(row[index]).replace(/\s+/g, ' '),
    ),
  );
  const candidate = (at: number, headings: string[]): Candidate => ({
    at,
    headings,
    score: scoreColumns(reader.columnsOf(headings)),
  });
  const stackOn = (upper: Candidate): Candidate | undefined => {
    const lower = texts[upper.at + 1] ?? [];
    const spans = merges.filter(({ top, bottom }) => top <= upper.at && upper.at <= bottom);
    const filled = upper.headings.filter(Boolean);
    // A title over the whole table is no group, and an item without figures is no row of units.
    const isTitle = filled.length < 2 && lower.findIndex(Boolean) >= upper.headings.findIndex(Boolean);
    const hasName = upper.headings.some((heading, index) => {
      const below = lower[index] ?? '';
      return (
        below !== '' &&
        reader.meaningOf(heading).key === 'item' &&
        !reader.meaningOf(below).key &&
        !/^\W*(units?)?\W*$/i.test(below)
      );
    });
    if (isTitle || hasName || !isWordy(lower)) return undefined;
    const isGroupRow =
      scoreColumns(reader.columnsOf(lower)) >= 1000 ||
      upper.score < 1000 ||
      spans.length > 0 ||
      upper.headings.includes('');
    const groups = isGroupRow ? spreadGroups(upper.headings, lower, spans) : upper.headings;
    return candidate(
      upper.at + 1,
      lower.map((name, index) => joinHeadings(reader, groups[index] ?? '', name)),
    );
  };

  let best: Candidate = { at: 0, headings: [], score: 0 };
  texts.forEach((row, at) => {
    let next: Candidate | undefined = candidate(at, row);
    for (let count = 1; next && count <= MOST_HEADING_ROWS; count++) {
      const [known, bestKnown] = [next, best].map(({ score }) => Math.floor(score / 1000)) as [
        number,
        number,
      ];
      // More rows say more, as long as no column is lost by it.
      const isFuller =
        known > 0 && known === bestKnown && count > 1 && next.at - count < best.at && next.at > best.at;
      const isPartOfBest = known === bestKnown && next.at === best.at && at > 0;
      if (isFuller || (known > 0 || count === 1 ? next.score > best.score && !isPartOfBest : false))
        best = next;
      next = stackOn(next);
    }
  });
  return best;
}

function turned(rows: Cell[][], count = Infinity): Cell[][] {
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  return Array.from({ length: Math.min(width, count) }, (_, index) => rows.map((row) => row[index] ?? null));
}

/** With its rows as columns. Its `top` then counts columns, and its `left` rows. */
export function turnedGrid(grid: Grid): Grid {
  const merges = grid.merges?.map(({ top, left, bottom, right }) => ({
    top: left,
    left: top,
    bottom: right,
    right: bottom,
  }));
  return { ...grid, rows: turned(grid.rows), top: grid.left, left: grid.top, merges, headings: undefined };
}

function search(grid: Grid, reader: HeadingReader): Candidate & { isAcross: boolean; merges: Merge[] } {
  const { rows, merges = [] } = grid;
  const isArgument = grid.source === 'argument';
  if (grid.headings) {
    const { at, isDown } = grid.headings;
    const straight = isDown ? turnedGrid(grid) : grid;
    const told = findHeadings(straight.rows.slice(at, at + 1), [], reader, isArgument);
    return { ...told, at, isAcross: isDown, merges: straight.merges ?? [] };
  }
  const down = {
    ...findHeadings(rows.slice(0, ROWS_SEARCHED), merges, reader, isArgument),
    isAcross: false,
    merges,
  };
  if (rows.length > ACROSS.mostHeadings || down.score >= 4000) return down;

  const flipped = turnedGrid({ ...grid, rows: [] }).merges ?? [];
  const side = turned(rows, ACROSS.columnsSearched).map((cells) => countedFrom(cells, reader));
  const across = findHeadings(side, flipped, reader, isArgument);
  const isHistoryOnly = reader
    .columnsOf(across.headings)
    .every(({ key, history }) => history ?? !holdsNumbers(key));
  const wins = isHistoryOnly
    ? down.score < 1000 && across.score >= 1000 && !listsCodes(rows, down, across.at, reader)
    : Math.floor(across.score / 1000) > Math.floor(down.score / 1000);
  return wins ? { ...across, isAcross: true, merges: flipped } : down;
}

/** No periods: P001 and P002 under "Item", a code such as SET1 on every row, or any with no figure beside them. */
function listsCodes(rows: Cell[][], down: Candidate, index: number, reader: HeadingReader): boolean {
  const body = rows.slice(down.at + 1).filter((cells) => textOf(cells[index]));
  const hasFigures = body.some((cells) => cells.slice(index + 1).some((cell) => /^\d/.test(textOf(cell))));
  const labels = [...new Set(body.map((cells) => textOf(cells[index])))];
  const isOfItems = reader.meaningOf(down.headings[index] ?? '').key === 'item';
  if (body.length === 0) return false;
  return (
    !hasFigures ||
    labels.length === 1 ||
    (isOfItems && labels.every((label) => /^[pm][-_ ]?\d+$/i.test(label)))
  );
}

/** Under "Week", the numbers 1, 2, 3 are weeks. */
function countedFrom(cells: Cell[], reader: HeadingReader): Cell[] {
  const at = cells.findIndex((cell) => typeof cell === 'string' && reader.meaningOf(cell).key === 'date');
  const unit = at < 0 ? undefined : reader.meaningOf(textOf(cells[at])).unit;
  return cells.map((cell, index) =>
    unit && index > at && /^\d{1,3}$/.test(textOf(cell)) ? `${unit} ${textOf(cell)}` : cell,
  );
}

/** How much a grid looks like an item table, which picks the sheet to read in a workbook. */
export function scoreOf(grid: Grid): number {
  return scoreWith(grid, new HeadingReader([]));
}

export function scoreWith(grid: Grid, reader: HeadingReader): number {
  return Math.floor(search(grid, reader).score / 1000);
}

export function findLayout(grid: Grid, renames: readonly (readonly [string, string])[]): Layout {
  const reader = new HeadingReader(renames);
  const { at, headings, isAcross, merges } = search(grid, reader);
  const rows = isAcross ? turned(grid.rows) : grid.rows;
  const [rowName, columnName] = [
    (down: number) => String(grid.top + down),
    (across: number) => columnLetters(grid.left + across),
  ];
  const columns = reader.columnsOf(headings, (index) =>
    isAcross ? `row ${rowName(index)}` : `column ${columnName(index)}`,
  );
  checkRenames(renames, [...headings, ...columns.map(({ heading }) => heading)], columns);
  if (isAcross) nameItems(columns, rows[at + 1] ?? []);

  return {
    columns,
    body: withMergesFilled(rows, merges, at + 1).map((cells, index) => ({ cells, at: at + 1 + index })),
    headings,
    headingCells: rows[at] ?? [],
    isAcross,
    nameOf: (row) => (isAcross ? `Column ${columnName(row.at)}` : `Row ${rowName(row.at)}`),
    locate(row, index) {
      const [down, across] = isAcross ? [index, row.at] : [row.at, index];
      return grid.source === 'argument'
        ? `row ${rowName(down)} of the table`
        : `cell ${columnName(across)}${rowName(down)}`;
    },
  };
}

/** Where items run across, their names stand over the first figure, whatever the corner says. */
function nameItems(columns: HeadedColumn[], firstItem: Cell[]): void {
  if (columns.some(({ key }) => key === 'item')) return;
  const firstFigure = columns.find(({ key }) => holdsNumbers(key))?.index ?? 0;
  let index = firstFigure - 1;
  while (index >= 0 && textOf(firstItem[index]) === '') index--;
  if (index < 0) return;
  const corner = columns.findIndex((column) => column.index === index);
  const heading = columns[corner]?.heading ?? 'The top row';
  columns.splice(Math.max(0, corner), corner < 0 ? 0 : 1, {
    index,
    heading,
    key: 'item',
    form: 'amount',
    rank: 0,
    scale: 1,
  });
}

/** A cell that is merged downwards holds for each of its rows. */
export function withMergesFilled(rows: Cell[][], merges: Merge[], first: number): Cell[][] {
  const body = rows.slice(first);
  for (const { top, left, bottom } of merges) {
    for (let at = top + 1; top >= first && at <= bottom && at < rows.length; at++) {
      const cells = [...(body[at - first] ?? [])];
      cells[left] = rows[top]?.[left] ?? null;
      body[at - first] = cells;
    }
  }
  return body;
}

function checkRenames(
  renames: readonly (readonly [string, string])[],
  headings: string[],
  columns: HeadedColumn[],
): void {
  const known = new Set(headings.map(headingKey));
  const stray = renames.find(([theirs]) => !known.has(headingKey(theirs)));
  if (!stray) return;
  throw new EpqError(
    `A setting names the column ${quote(stray[0])}, which the table does not have. Its headings are: ${columns.map(({ heading }) => `"${heading}"`).join(', ')}.`,
  );
}
