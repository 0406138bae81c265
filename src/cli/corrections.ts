/** What the planner says of the tables: in a saved reading, or in flags. */
import { EpqError, quote } from '../model/errors';
import { nameKey } from '../model/names';
import { textOf, type Cell, type Grid } from '../tables/grid';
import { hasMeaning, tablesNamed } from '../tables/match/corrections';
import { ROWS_SEARCHED } from '../tables/layout/layout';
import {
  meaningText,
  type Correction,
  type NamedGrid,
  type PlantSettings,
  type TableReading,
} from '../tables/reading';
import { ALL_ROLES } from '../tables/roles';
import { FIGURES, KEY } from '../tables/roles/meanings';
import { headingKey, IGNORE, isIgnore } from '../tables/settings';
import type { Given } from './command';
import { oneLine } from './output';
import { pairsOf, readGrid } from './table';

const HEADINGS = ['Table', 'Role', 'Column', 'Meaning', 'Sure', 'Why', 'Examples'];
/** Under Meaning, on the row of a table whose headings were placed by hand. */
const PLACE = /^headings in (?:row|column) (\w+)$/i;
/** A table with this share of a saved one's headings is that table under a new name. */
const ALIKE = 0.8;

/** A row for each table, and then one for each of its columns. */
export function readingTable(tables: TableReading[]): string[][] {
  const yesOrNo = (isSure: boolean): string => (isSure ? 'Yes' : 'No');
  return [
    HEADINGS,
    ...tables.flatMap(({ name, role = IGNORE, headings, areHeadingsTold, isSure, why, columns }) => [
      [
        name,
        role,
        '',
        areHeadingsTold ? `Headings in ${/\d/.test(headings) ? 'row' : 'column'} ${headings}` : '',
        yesOrNo(isSure),
        why,
        '',
      ],
      ...columns.map((column) => [
        name,
        role,
        column.heading,
        meaningText(column),
        yesOrNo(column.isSure),
        column.why,
        column.examples.join(' | '),
      ]),
    ]),
  ];
}

function savedIn({ rows, top }: Grid, path: string): Correction[] {
  const keys = HEADINGS.slice(0, 4).map(nameKey);
  const at = rows.findIndex((cells) =>
    keys.every((key) => cells.some((cell) => nameKey(textOf(cell)) === key)),
  );
  if (at < 0)
    throw new EpqError(
      `--reading "${path}" lacks the headings Table, Role, Column and Meaning. Give it what "epq read" printed.`,
    );
  const indexes = keys.map((key) => rows[at]!.findIndex((cell) => nameKey(textOf(cell)) === key));
  const saved = new Map<string, Correction>();
  rows.slice(at + 1).forEach((cells, down) => {
    // A text that a spreadsheet would take for a formula is printed with an apostrophe.
    const [table = '', role, heading, meaning = ''] = indexes.map((index) =>
      textOf(cells[index]).replace(/^'(?=[-+=@])/, ''),
    );
    if (!table) return;
    const own = saved.get(table) ?? { table, isSaved: true };
    saved.set(table, own);
    if (role && (!heading || !own.role)) own.role = role;
    if (!heading) own.headings = PLACE.exec(meaning)?.[1];
    else if (
      !meaning ||
      isIgnore(meaning) ||
      meaning === FIGURES ||
      meaning === KEY ||
      ALL_ROLES.some((each) => hasMeaning(each, meaning))
    )
      own.columns = [...(own.columns ?? []), [heading, meaning || IGNORE]];
    else
      throw new EpqError(
        `Row ${top + at + 1 + down} of "${path}" gives the meaning ${quote(meaning)}, which no column has. Use one such as "Item", "Due date" or "Production rate (per hour)", or leave it empty.`,
      );
  });
  return [...saved.values()];
}

/** Next week's file may have another name, and is then known by its headings. */
function withTablesFound(saved: Correction[], grids: NamedGrid[], path: string): Correction[] {
  const free = new Set(
    grids.filter((grid) => !saved.some(({ table }) => tablesNamed(table, grids).includes(grid))),
  );
  return saved.flatMap((correction) => {
    const { table, columns = [] } = correction;
    if (tablesNamed(table, grids).length > 0) return correction;
    const [alike, other] = [...free].filter(({ grid }) => {
      const texts = new Set(
        grid.rows.slice(0, ROWS_SEARCHED).flatMap((cells) => cells.map((cell) => nameKey(textOf(cell)))),
      );
      return (
        columns.length > 1 &&
        columns.filter(([heading]) => texts.has(nameKey(heading))).length >= ALIKE * columns.length
      );
    });
    const found = other ? undefined : alike;
    const outcome = found
      ? `is taken to be "${found.name}", which has its headings`
      : 'is not among the tables, so its rows are passed over';
    console.error(oneLine(`"${table}" of "${path}" ${outcome}.`));
    if (!found) return [];
    free.delete(found);
    return { ...correction, table: found.name };
  });
}

/** Where TABLE ends in TABLE!HEADING. Either may have a "!" of its own, and a misspelt table is still a table. */
function endOfTableIn(text: string, grids: NamedGrid[]): number | undefined {
  const marks = [...text.matchAll(/!/g)].map(({ index }) => index);
  const known = marks.find((index) => tablesNamed(text.slice(0, index), grids).length > 0);
  if (known !== undefined || marks.length === 0) return known;
  const isPartOfIt = (cell: Cell): boolean =>
    typeof cell === 'string' && cell.includes('!') && headingKey(text).includes(headingKey(cell));
  return grids.some(({ grid }) => grid.rows.some((cells) => cells.some(isPartOfIt))) ? undefined : marks[0];
}

/** A --column that names no table holds for every table with that heading. */
export async function correctionFlags(
  given: Given,
  grids: NamedGrid[],
): Promise<Pick<PlantSettings, 'corrections' | 'columns'>> {
  const path = given.flags.reading;
  const corrections =
    path === undefined ? [] : withTablesFound(savedIn(await readGrid(path), path), grids, path);
  for (const [table, headings] of pairsOf(given, 'headings', 'Sheet2=3'))
    corrections.push({ table, headings });
  const columns = pairsOf(given, 'column', 'Their heading=Our heading').filter(([text, meaning]) => {
    const cut = endOfTableIn(text, grids);
    if (cut !== undefined)
      corrections.push({ table: text.slice(0, cut), columns: [[text.slice(cut + 1).trim(), meaning]] });
    return cut === undefined;
  });
  return { corrections, columns };
}

/** Whether a flag speaks of tables by name, so that even one file is read as a plant. */
export function namesTables({ flags, lists }: Given): boolean {
  return Boolean(
    flags.reading ?? lists.table ?? lists.headings ?? lists.column?.some((text) => text.includes('!')),
  );
}
