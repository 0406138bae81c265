import { EpqError, quote } from '../model/errors';
import type { ColumnKey } from './columns';
import { textOf, type Cell } from './grid';
import { readHeading, type Meaning } from './headings/headings';
import type { Measure } from '../plant/measures';
import type { DecimalMark } from './numbers';
import type { Calendar, TimeUnit } from '../plant/periods';

/** What the user adds to a table. */
export interface Settings extends Calendar {
  /** Their heading, and ours to read it as, or `IGNORE`. */
  columns?: readonly (readonly [theirs: string, ours: string])[];
  /** Our heading, and a value for each row that has none. */
  values?: readonly (readonly [ours: string, value: Cell])[];
  /** Pairs of either kind, as a range gives them. What the first of a pair names tells which. */
  pairs?: readonly (readonly [string, Cell])[];
  /** In place of the one that the numbers show. */
  decimalMark?: DecimalMark;
  /** What the table is read for, if not for a plan. A column that this has no use for is left alone. */
  purpose?: Purpose;
  /** They can give the setup costs, and make use of families. */
  hasChangeovers?: boolean;
}

export type Purpose = 'plan' | 'wheel' | 'schedule';

/** What a plant's other tables mean for its item table. */
export interface Joined {
  /** Each row's line, once routes have added rows. */
  lines?: string[];
  /** In place of the demand's. */
  period?: TimeUnit;
  /** What goods are counted in, where there is no demand to say. */
  measure?: Measure;
  hasDemand: boolean;
  hasStock: boolean;
}

export const IGNORE = 'ignore';

/** Nobody should have to retype a heading's line breaks or capitals. */
export function headingKey(heading: string): string {
  return heading.normalize('NFKC').replace(/\s+/g, ' ').trim().toLowerCase();
}

export function isIgnore(ours: string): boolean {
  return headingKey(ours) === IGNORE;
}

export function readOurHeading(heading: string): Meaning & { key: ColumnKey } {
  const { key, ...meaning } = readHeading(heading);
  if (key && !meaning.unknown) return { ...meaning, key, rank: -1 };
  throw new EpqError(
    `A setting names ${quote(heading)}, which is not a heading that we know. Use one such as "Demand per month", "Setup cost" or "Holding cost (% per year)".`,
  );
}

/** Sorts a range's pairs into the two kinds. "Line" and "Line 2" is a value, as both name the same column. */
export function sortPairs({
  columns = [],
  values = [],
  pairs = [],
}: Settings): Required<Pick<Settings, 'columns' | 'values'>> {
  const isColumn = ([left, right]: readonly [string, Cell]): boolean => {
    if (typeof right !== 'string' || /^[\s\p{Sc}]*[\d.,]/u.test(right)) return false;
    const [ours, theirs] = [readHeading(right).key, readHeading(left).key];
    return isIgnore(right) || !theirs || (ours !== undefined && !(ours === 'line' && theirs === 'line'));
  };
  return {
    columns: [...columns, ...pairs.filter(isColumn).map(([left, right]) => [left, textOf(right)] as const)],
    values: [...values, ...pairs.filter((pair) => !isColumn(pair))],
  };
}
