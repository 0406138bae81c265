/** The records that a plant's tables give. Names are as the tables spell them. */

import type { Measure } from '../../plant/measures';
import type { TimeUnit } from '../../plant/periods';
import type { ForecastPeriod, OpenOrder, Origin, PlantLine, StockRecord } from '../../plant/plant';
import type { Amount, RowReader } from '../read/rows';
import type { Table } from '../read/table';
import type { PlantSettings } from '../reading';
import type { Source } from '../values/source';

export interface OfItem extends Origin {
  item: string;
  measure?: Measure;
}

/** A row's figures, which are the values at one place in its table's columns. */
export interface Figures {
  sources: Source[];
  at: number;
}

export interface Records {
  forecasts: (OfItem & { periods: ForecastPeriod[] })[];
  /** `figures` are evenly spaced, and `perUnit` of them make one `unit`. */
  histories: (OfItem & { figures: number[]; unit?: TimeUnit; perUnit: number; heading: string })[];
  orders: (OfItem & OpenOrder)[];
  /** What stands beside a forecast counts only for an item whose stock no other table gives. */
  stock: (OfItem & StockRecord & { isBesideDemand?: boolean })[];
  /** Those of one item with different steps follow each other, and are no alternatives. */
  routes: (OfItem & { line: string; step?: string; figures?: Figures })[];
  lines: (Origin &
    Pick<PlantLine, 'hoursPerDay' | 'week'> & {
      line: string;
      figures?: Figures;
      /** The stage of the work that it does. */
      step?: string;
      /** The names under which the item table calls for it, such as its type. */
      groups?: string[];
    })[];
  /** With no line, it holds for every line. */
  downtime: (Origin & { line: string; from: number; to: number })[];
  /** With no line, they hold for every line. Those of different shifts add up. */
  hours: (Origin & {
    line: string;
    date: number;
    hours: number;
    shift: string;
    span?: 'day' | 'week' | 'each day of a week';
  })[];
  holidays: number[];
  firm: (OfItem & Amount & { line: string; startsAt: number })[];
  /** They are read last, in the item table's period. */
  changeovers: Table[];
}

export interface ReadingContext {
  settings: PlantSettings;
  /** Whether the item table has an item or a family of that name. */
  isItem(name: string): boolean;
  /** Whether a table that was read before has such a line. */
  isLine(name: string): boolean;
  /** The planner has said what the table is. */
  isRoleTold?: boolean;
}

/** Turns the rows of a table with one role into records. */
export type RecordReader<Key extends string = string> = (
  reader: RowReader<Key>,
  context: ReadingContext,
) => Partial<Records>;
