/** Any of a plant's tables: its headings, what its columns hold, and which rows stand under them. */
import { columnLetters } from '../column-letters';
import { holdsNumbers, type ColumnKey } from '../columns';
import { CURRENCY } from '../currencies';
import { textOf, type Cell, type Grid } from '../grid';
import { readHeading } from '../headings/headings';
import { wordsOf } from '../holidays/words';
import { HeadingReader, type HeadedColumn } from '../layout/columns';
import { turnedGrid, withMergesFilled, type Layout } from '../layout/layout';
import type { NamedGrid } from '../reading';
import { headingKey, isIgnore, IGNORE } from '../settings';
import type { RoleColumns } from './columns';
import { cellsFit, choosePairings, kindOf, pairingsOf, type Pairing, type Profiler } from './evidence';
import { profileOf, sampleOf, type CellKind, type ColumnProfile } from './profile';

export type Renames = readonly (readonly [theirs: string, ours: string])[];

/** A table's headings, as one role reads them. */
export interface Headings<Key extends string = string> {
  /** Among the grid's rows, from 0. */
  at: number;
  texts: string[];
  /** As an item table would read them. */
  all: HeadedColumn[];
  columns: Partial<Record<Key, HeadedColumn>>;
}

/** How a role's columns were paired with a table's. */
export interface Match<Key extends string = string> {
  chosen: Pairing<Key>[];
  /** With those that lost. */
  all: Pairing<Key>[];
}

/** Whether an item table can take it as a column's new heading. "Due date" is for other tables. */
export function isItemHeading(ours: string): boolean {
  const { key, unknown } = readHeading(ours);
  return isIgnore(ours) || (key !== undefined && !unknown);
}

export const textsOf = (cells: Cell[] = []): string[] =>
  Array.from(cells, (cell) => textOf(cell).replace(/\s+/g, ' '));

/** Fewer words than this under a heading for figures may be slips, which get a message of their own. */
const FEWEST_WORDS = 2;
const STARTS_AS_FIGURE = new RegExp(String.raw`^(?:${CURRENCY}\s*)?[\d(-]`, 'iu');

export class Table implements Profiler {
  readonly name: string;
  /** With its headings across, even if they run down the side of the sheet. */
  readonly grid: Grid;
  readonly reader: HeadingReader;
  readonly headings: Omit<Headings, 'columns'>;
  /** Columns whose cells contradict their heading. They have lost its meaning. */
  readonly misnamed: HeadedColumn[] = [];
  /** The columns that a reader of records found by itself, each with the meaning that it gave them. */
  readonly foundAs = new Map<number, string>();
  readonly sample: Cell[][];
  private readonly profiles = new Map<number, ColumnProfile>();
  private matches = new Map<RoleColumns, Match>();
  private neighbours: (table: Table, profile: ColumnProfile, names: 'item' | 'line') => string | undefined =
    () => undefined;

  constructor(
    readonly source: NamedGrid,
    readonly renames: Renames,
    readonly place: NonNullable<Grid['headings']> = source.grid.headings ?? { at: 0, isDown: false },
  ) {
    const { at, isDown } = place;
    this.name = source.name;
    this.grid = isDown ? turnedGrid(source.grid) : source.grid;
    this.sample = sampleOf(this.grid.rows.slice(at + 1));
    this.reader = new HeadingReader(
      renames.map(([theirs, ours]) => [theirs, isItemHeading(ours) ? ours : IGNORE]),
    );
    const renamed = new Map(renames.map(([theirs, ours]) => [headingKey(theirs), ours]));
    const texts = textsOf(this.grid.rows[at]);
    const all = this.reader.columnsOf(texts).map((column) => {
      const own = { ...column, readAs: renamed.get(headingKey(column.heading)) };
      if (!this.isMisnamed(own)) return own;
      this.misnamed.push(own);
      return { ...own, key: undefined };
    });
    this.headings = { at, texts, all };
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
    const { texts, all } = this.headings;
    return [...texts, ...all.map((column) => column.heading)].some(
      (text) => headingKey(text) === headingKey(heading),
    );
  }

  profileOf({ index }: Pick<HeadedColumn, 'index'>): ColumnProfile {
    let profile = this.profiles.get(index);
    if (!profile) this.profiles.set(index, (profile = profileOf(this.sample, index)));
    return profile;
  }

  /** Whether its cells are of this kind, and could be of no other. */
  holdsOnly(column: HeadedColumn, kind: CellKind): boolean {
    return this.profileOf(column).kinds.join() === kind;
  }

  sharedWith(column: HeadedColumn, names: 'item' | 'line'): string | undefined {
    return this.neighbours(this, this.profileOf(column), names);
  }

  /** From here on, values that other tables share count as evidence. */
  meet(neighbours: Table['neighbours']): void {
    this.neighbours = neighbours;
    this.matches = new Map();
  }

  match<Key extends string>(declared: RoleColumns<Key>): Match<Key> {
    let match = this.matches.get(declared) as Match<Key> | undefined;
    if (!match) {
      const all = pairingsOf(declared, this.headings.all, this);
      this.matches.set(declared, (match = { all, chosen: choosePairings(all) }));
    }
    return match;
  }

  /** The columns that a reader of records gets. It may change them. */
  headingsFor<Key extends string>(declared: RoleColumns<Key>): Headings<Key> {
    const given = this.match(declared).chosen.filter(
      ({ key }) => !declared[key].isFound && !declared[key].isUnused,
    );
    const columns = Object.fromEntries(
      given.map(({ key, column }) => [key, column]),
    ) as Headings<Key>['columns'];
    return { ...this.headings, columns };
  }

  /** The free columns whose cells could be this one's, the likeliest first. */
  candidatesFor<Key extends string>(declared: RoleColumns<Key>, key: Key): HeadedColumn[] {
    const { chosen, all } = this.match(declared);
    const weightOf = (column: HeadedColumn): number =>
      all.find((each) => each.key === key && each.column === column)?.weight ??
      Number(this.profileOf(column).kinds.includes(kindOf(declared[key]) ?? 'text'));
    const fits = (column: HeadedColumn): boolean => {
      const profile = this.profileOf(column);
      if (profile.values.length === 0) return false;
      return kindOf(declared[key])
        ? cellsFit(declared[key], column, profile)
        : !profile.kinds.includes('date') && profile.values.every((text) => !/^-?\d*[.,]\d+$/.test(text));
    };
    return this.headings.all
      .filter((column) => !column.history && column.readAs === undefined && fits(column))
      .filter((column) => !chosen.some((each) => each.column === column && !declared[each.key].isUnused))
      .sort((one, other) => weightOf(other) - weightOf(one));
  }

  /** Without empty rows, and without headings that are repeated on each page of a report. */
  layoutUnder({ at, texts, all }: Headings): Layout {
    const { rows, merges = [], top, left } = this.grid;
    const body = withMergesFilled(rows, merges, at + 1)
      .map((cells, index) => ({ cells, at: at + 1 + index }))
      .filter(({ cells }) => cells.some((cell) => textOf(cell) !== ''))
      .filter(({ cells }) => !texts.every((text, index) => textOf(cells[index]) === text));
    const { isDown } = this.place;
    const lineOf = (row: number): string =>
      isDown ? `olumn ${columnLetters(top + row)}` : `ow ${top + row}`;
    const cellOf = (row: number, index: number): string =>
      isDown ? `${columnLetters(top + row)}${left + index}` : `${columnLetters(left + index)}${top + row}`;
    return {
      columns: all,
      body,
      headings: texts,
      headingCells: rows[at] ?? [],
      isAcross: isDown,
      nameOf: (row) => `${isDown ? 'C' : 'R'}${lineOf(row.at)} of ${this.title}`,
      locate: (row, index) =>
        `${isDown ? 'c' : 'r'}${lineOf(row.at)} of ${this.title} (cell ${cellOf(row.at, index)})`,
    };
  }

  /** Text is never a rate, unless the heading is our own and so leaves no doubt. Nor is a number a unit. */
  private isMisnamed(column: HeadedColumn): boolean {
    if (column.key === 'unitName' && column.readAs === undefined) {
      const { values } = this.profileOf(column);
      return values.length > 1 && values.every((text) => /^[\d.,]+$/.test(text));
    }
    if (!holdsNumbers(column.key) || column.history || column.readAs !== undefined) return false;
    const { values, kinds } = this.profileOf(column);
    const hasNoFigure = !kinds.includes('figure') && !values.some((text) => STARTS_AS_FIGURE.test(text));
    const isOurs = column.rank === 0 && column.trait === undefined;
    return (
      hasNoFigure &&
      values.length > 0 &&
      (isOurs ? values.length > FEWEST_WORDS : this.sample.length >= FEWEST_WORDS)
    );
  }
}

export function hasKey({ all }: Pick<Headings, 'all'>, keys: readonly ColumnKey[]): boolean {
  return all.some(({ key, history }) => key && !history && keys.includes(key));
}
