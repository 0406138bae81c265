/** What the reader is given, and what it makes of it. */
import type { Notice } from '../plant/findings';
import type { Grid } from './grid';
import type { ItemTable } from './items';
import type { DemandTotal, Plant } from '../plant/plant';
import type { Settings } from './settings';

export const ROLES = [
  'items',
  'forecast',
  'orders',
  'stock',
  'routes',
  'lines',
  'changeovers',
  'downtime',
  'holidays',
  'firm',
  'hours',
  'bom',
  'shifts',
  'purchases',
  'resources',
  'uses',
  'log',
  'counts',
  'sales',
] as const;
export type RoleName = (typeof ROLES)[number];

/** A file, a sheet or an Excel table. */
export interface NamedGrid {
  /** What the user calls it: "orders.csv", or a sheet's name. Unique among a plant's tables. */
  name: string;
  grid: Grid;
  /** The file that holds it, if it is a sheet of one. */
  file?: string;
  /** The role that it was given outright, as by a flag of that name. Only so is a table the previous schedule. */
  role?: RoleName | 'previous';
  /** Why it could not be read whole. It stands in the way only if the table has a role. */
  refusal?: string;
}

export interface PlantSettings extends Settings {
  /** A table's or a file's name, and its role or "ignore". */
  tables?: readonly (readonly [name: string, role: string])[];
  corrections?: readonly Correction[];
  /** The schedule's first date, which tells a forecast from a history. */
  start?: number;
  /** The days of the week that are worked, from 0 for Sunday. */
  week?: number[];
}

/** What the planner says of one table. It outranks all evidence, and changes nothing else. */
export interface Correction {
  table: string;
  /** One of `ROLES`, or "ignore". */
  role?: string;
  /** The row that holds the headings, as "3". A column's letter, as "A", says that they run down the side. */
  headings?: string;
  /** Their heading, and its meaning as `meaningText` spells it, or "ignore". */
  columns?: readonly (readonly [heading: string, meaning: string])[];
  /** It was saved earlier, so a table or a heading that is gone is passed over, and not refused. */
  isSaved?: boolean;
}

/** How far a proposal can be trusted. */
export interface Verdict {
  /** No other reading is plausible. What the planner has said is sure. */
  isSure: boolean;
  /** The evidence, as a sentence. */
  why: string;
  /** It comes from a correction. */
  isTold?: boolean;
}

/** How a column was understood. A run of periods, or the figures of a matrix, count as one column. */
export interface ColumnReading extends Verdict {
  /** Unique in its table. */
  heading: string;
  /** One of `meaningsOf` its table's role, or "" where it is not used. */
  meaning: string;
  unit?: string;
  /** The other meanings that fit, the likeliest first. */
  runnersUp: string[];
  /** A few of its values. */
  examples: string[];
}

/** As "Production rate (kg per hour)". */
export function meaningText({ meaning, unit }: Pick<ColumnReading, 'meaning' | 'unit'>): string {
  return meaning && unit ? `${meaning} (${unit})` : meaning;
}

/** How a table was understood. */
export interface TableReading extends Verdict {
  name: string;
  /** None for a table that is not used. */
  role?: RoleName;
  /** It has that role, and is not used all the same. `why` or a remark has the reason. */
  isSetAside?: boolean;
  /** The other roles that fit, the likeliest first. */
  runnersUp: RoleName[];
  /** It is the previous schedule, which is none of the plant's own tables. */
  isPrevious?: boolean;
  rows: number;
  /** The file that holds it, if it is a sheet of one. */
  file?: string;
  /** The first and last date in it. */
  dates?: [number, number];
  /** Where its headings are, as a correction would say it. */
  headings: string;
  areHeadingsTold?: boolean;
  /** Where else they may be, each with the texts that stand there. */
  headingChoices: { headings: string; texts: string[] }[];
  columns: ColumnReading[];
}

/** All that reading a plant's tables comes to, joined by the names of its items and lines. */
export interface Reading {
  tables: TableReading[];
  /**
   * A row for each item and line that makes it, with what the routes and lines add. Where a forecast or orders come
   * in a table of their own, its period is the day. A Demand rate is what the item table gives or the mean of a
   * history, and never the mean of a forecast.
   */
  table: ItemTable;
  /** What a schedule and a wheel are made from. */
  plant: Plant;
  /** For each item that has a forecast or orders. While there are questions, as far as they could be read. */
  demandTotals: DemandTotal[];
  /** Of all its tables, the item table's included. While there are questions, there are no items. */
  remarks: Notice[];
  questions: Notice[];
}
