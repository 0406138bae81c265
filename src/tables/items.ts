/** Settled sources as the table's items. */
import type { ColumnKey, NumberKey } from './columns';
import type { Field } from './fields';
import type { Notice } from '../plant/findings';
import type { HeadedColumn } from './layout/columns';
import type { Measure } from '../plant/measures';
import type { Calendar, TimeUnit } from '../plant/periods';
import { isFigure, type History, type Source } from './values/source';

export interface TableItem {
  name: string;
  line: string;
  family?: string;
  /** What its demand, batch and stock are counted in, if the table says. */
  measure?: Measure;
  history?: History;
  /** Why the row could not be read. */
  problem?: string;
  caveats: string[];
  /** An input of its safety stock could not be read, so a result of 0 would mislead. */
  isSafetyUnknown?: boolean;
}

/** All that reading a table comes to. Every way in shows this, so none can be quieter than another. */
export interface ItemTable {
  items: TableItem[];
  /** The items' figures. */
  fields: Field[];
  /** The demand's, in which all results are. Unknown when no heading names one. */
  period?: TimeUnit;
  calendar: Calendar;
  sheet?: string;
  /** Each of the table's columns. One that is not used has no key, whatever it is `named`. */
  columns: (HeadedColumn & { named?: ColumnKey; sample: string })[];
  remarks: Notice[];
  /** While there are any, there are no items. */
  questions: Notice[];
}

/** These say how to read the table, and are no figures of an item. */
export const NOT_FIELDS: NumberKey[] = ['packUnits', 'daysPerYear', 'hoursPerDay'];

export function aboutRow(sources: Source[], row: number): Pick<TableItem, 'history' | 'problem' | 'caveats'> {
  const about: ReturnType<typeof aboutRow> = { caveats: [] };
  for (const { values } of sources) {
    const value = values[row];
    if (!isFigure(value)) about.problem ??= value?.problem;
    else {
      about.history ??= value.history;
      if (value.caveat) about.caveats.push(value.caveat);
    }
  }
  return about;
}
