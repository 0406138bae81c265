/** Any of a plant's tables: where its headings are, and which rows stand under them. */
import { columnLetters } from '../column-letters';
import type { ColumnKey } from '../columns';
import { textOf, type Grid } from '../grid';
import { readHeading } from '../headings/headings';
import { wordsOf } from '../holidays/words';
import { HeadingReader, type HeadedColumn } from '../layout/columns';
import { readPeriodLabel } from '../layout/dates';
import { ROWS_SEARCHED, withMergesFilled, type Layout } from '../layout/layout';
import type { NamedGrid } from '../reading';
import { headingKey, isIgnore, IGNORE } from '../settings';
import { matchColumns, type RoleColumns } from './columns';

export type Renames = readonly (readonly [theirs: string, ours: string])[];

/** A row of headings, as one role reads it. */
export interface Headings<Key extends string = string> {
  /** Among the grid's rows, from 0. */
  at: number;
  texts: string[];
  /** As an item table would read them. */
  all: HeadedColumn[];
  columns: Partial<Record<Key, HeadedColumn>>;
}

/** Whether an item table can take it as a column's new heading. "Due date" is for other tables. */
export function isItemHeading(ours: string): boolean {
  const { key, unknown } = readHeading(ours);
  return isIgnore(ours) || (key !== undefined && !unknown);
}

export class Table {
  readonly name: string;
  readonly grid: Grid;
  readonly reader: HeadingReader;
  /** The settings for its own columns that an item table can take. */
  readonly itemRenames: Renames;
  /** The columns that a reader of records found by itself, each with the meaning that it gave them. */
  readonly foundAs = new Map<number, string>();
  private readonly candidates: Omit<Headings, 'columns'>[];

  constructor(
    readonly source: NamedGrid,
    renames: Renames,
  ) {
    ({ name: this.name, grid: this.grid } = source);
    const renamed = new Map(renames.map(([theirs, ours]) => [headingKey(theirs), ours]));
    this.reader = new HeadingReader(
      renames.map(([theirs, ours]) => [theirs, isItemHeading(ours) ? ours : IGNORE]),
    );
    this.candidates = this.grid.rows.slice(0, ROWS_SEARCHED).map((cells, at) => {
      const texts = Array.from(cells, (cell) => textOf(cell).replace(/\s+/g, ' '));
      const all = this.reader
        .columnsOf(texts)
        .map((column) => ({ ...column, readAs: renamed.get(headingKey(column.heading)) }));
      return { at, texts, all };
    });
    this.itemRenames = renames.filter(([theirs, ours]) => this.hasHeading(theirs) && isItemHeading(ours));
  }

  /** For a message. */
  get title(): string {
    return `"${this.name}"`;
  }

  /** Whether its name has one of these words or phrases, in the singular or the plural. */
  isNamed(words: string): boolean {
    const name = ` ${wordsOf(this.name.replace(/^.*[/\\]|\.\w{3,4}$/g, '')).replace(/\d+/g, ' ')} `;
    return words
      .split(',')
      .some((word) => ['', 's', 'n', 'en', 'e'].some((end) => name.includes(` ${wordsOf(word)}${end} `)));
  }

  hasHeading(heading: string): boolean {
    const key = headingKey(heading);
    return this.candidates.some(({ texts, all }) =>
      [...texts, ...all.map((column) => column.heading)].some((text) => headingKey(text) === key),
    );
  }

  /** The first row with the most of these columns, and then with the most that we know at all. */
  headingsFor<Key extends string>(declared: RoleColumns<Key>): Headings<Key> {
    let [best, most]: [Headings<Key>, number] = [{ at: 0, texts: [], all: [], columns: {} }, -1];
    for (const candidate of this.candidates) {
      const columns = matchColumns(declared, candidate.all);
      const known = candidate.all.filter(
        ({ key, history, heading }) => key && !history && !readPeriodLabel(heading),
      ).length;
      const score = 1000 * Object.keys(columns).length + 2 * known + Number(candidate.all.length > 1);
      if (score > most) [best, most] = [{ ...candidate, columns }, score];
    }
    return best;
  }

  /** Without empty rows, and without headings that are repeated on each page of a report. */
  layoutUnder({ at, texts, all }: Headings): Layout {
    const { rows, merges = [], top, left } = this.grid;
    const body = withMergesFilled(rows, merges, at + 1)
      .map((cells, index) => ({ cells, at: at + 1 + index }))
      .filter(({ cells }) => cells.some((cell) => textOf(cell) !== ''))
      .filter(({ cells }) => !texts.every((text, index) => textOf(cells[index]) === text));
    return {
      columns: all,
      body,
      headings: texts,
      headingCells: rows[at] ?? [],
      isAcross: false,
      nameOf: (row) => `Row ${top + row.at} of ${this.title}`,
      locate: (row, index) =>
        `row ${top + row.at} of ${this.title} (cell ${columnLetters(left + index)}${top + row.at})`,
    };
  }
}

export function hasKey({ all }: Pick<Headings, 'all'>, keys: readonly ColumnKey[]): boolean {
  return all.some(({ key, history }) => key && !history && keys.includes(key));
}
