/** How one table of the workings is read from another, and from the other sheets. */
import { number } from '../../../formulas/terms';
import { TIME_TOLERANCE } from '../../../calendar/work-calendar';
import { onSheet } from '../../address';
import type { Table } from '../../table';

/** Stands for "never" among times, and "none" among lowest values. */
export const NEVER = '1E+15';
export const MOMENT = number(TIME_TOLERANCE);

/** Excel compares 15 digits, and a key is also divided. */
const LARGEST_KEY = 3e13;
const FINEST_TICKS = 1e5;

/** Columns by name. One that a plant does not need is left out, and reads as 0. */
export class Lookup<Name extends string> {
  constructor(
    readonly table: Table,
    /** Each as a formula in the same row refers to it. */
    readonly own: Record<Name, string>,
    private readonly isOutside = false,
  ) {}

  /** The same, for formulas on another sheet. */
  get outside(): Lookup<Name> {
    return new Lookup(this.table, this.own, true);
  }

  /** The value in a row, which formula text counts from 1. */
  at(name: Name, place: string): string {
    return this.own[name] === NONE ? NONE : `INDEX(${this.cells(name)},${place})`;
  }

  /** Rows count from 0 here. */
  cells(name: Name, first?: number, last?: number): string {
    if (this.own[name] === NONE) return NONE;
    const range = this.table.cells(this.own[name], first, last);
    return this.isOutside ? onSheet(this.table.sheet.spec.name, range) : range;
  }

  cell(name: Name, index: number): string {
    return this.cells(name, index, index);
  }
}

/** In place of a column that a plant does not need. */
export const NONE = '0';

/** Formula text for a row's place in its table, from 1. */
export const placeIn = ({ headingRow }: Table): string => `(ROW()-${headingRow})`;

/** A sum without the terms that are left out. */
export function sumOf(added: string[], taken: string[] = []): string {
  const isThere = (term: string): boolean => term !== NONE;
  return [added.filter(isThere).join('+') || NONE, ...taken.filter(isThere)].join('-');
}

/** Packs a group, a time and a row's place into one whole number, so that SMALL sorts the rows. */
export class SortKey {
  private readonly ticks: number;
  private readonly places: number;

  constructor(
    groups: number,
    private readonly span: number,
    rows: number,
  ) {
    this.places = rows + 1;
    const room = Math.floor(LARGEST_KEY / ((groups + 1) * span * this.places));
    this.ticks = Math.max(1, Math.min(FINEST_TICKS, room));
  }

  of(group: string, time: string, place: string): string {
    return `ROUND(${timeKey(group, time, this.span)}*${this.ticks},0)*${this.places}+${place}`;
  }

  placeOf(key: string): string {
    return `${key}-${this.places}*INT(${key}/${this.places})`;
  }
}

/** Rises with a line's or an item's number, and then with the time. */
export function timeKey(group: string, time: string, span: number): string {
  return `(${group}*${span}+MIN(${time},${span - 1}))`;
}

/** An amount in a sentence. */
export const amountInWords = (amount: string): string => `FIXED(${amount},IF(${amount}<10,2,0))`;
