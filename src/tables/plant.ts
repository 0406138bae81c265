/**
 * All that reading a plant's tables comes to, joined by the names of its items and lines. Dates are days since
 * 1970, and quantities are in each item's own unit. Nothing here depends on the first date of a schedule.
 */
import type { ChangeoverTable } from './changeovers/changeovers';
import type { Notice } from './findings';
import type { Grid } from './grid';
import type { ItemTable } from './items';
import type { Measure } from './measures';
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
  /** The schedule's first date, which tells a forecast from a history. */
  start?: number;
  /** The days of the week that are worked, from 0 for Sunday. */
  week?: number[];
}

/** How a table was understood. */
export interface TableReading {
  name: string;
  /** None for a table that is not used. */
  role?: RoleName;
  /** It is the previous schedule, which is none of the plant's own tables. */
  isPrevious?: boolean;
  rows: number;
  /** The file that holds it, if it is a sheet of one. */
  file?: string;
  /** The first and last date in it. */
  dates?: [number, number];
}

/** Where a record stands, so that a message can name it. */
export interface Origin {
  table: string;
  row: number;
}

/** From one date until the day before another. */
export interface ForecastPeriod {
  from: number;
  until: number;
  quantity: number;
}

export interface OpenOrder extends Origin {
  /** `-Infinity` for what is only known to be past due. */
  due: number;
  quantity: number;
  reference?: string;
}

export interface StockRecord {
  quantity: number;
  /** The last date on which it may be used. */
  expiry?: number;
  availableFrom?: number;
}

export interface PlantItem {
  name: string;
  description?: string;
  /** Its rows in the plant's `table`: one for each line that makes it. The first has its demand and stock. */
  rows: number[];
  /** In order and without overlap, past periods included. Empty where it has no forecast. */
  forecast: ForecastPeriod[];
  orders: OpenOrder[];
  /** Usable lots. Where there are any, they stand in place of its row's On hand. */
  stock: StockRecord[];
  /** Units in a case or on a pallet, where a table says. */
  packs?: { name: string; units: number }[];
}

export interface PlantLine {
  name: string;
  /** Left out, they are the plant's. */
  hoursPerDay?: number;
  week?: number[];
  /** Whole days, with both ends included. */
  downtime: { from: number; to: number }[];
  /** Dates on which its hours differ from the usual. */
  hoursByDate: { date: number; hours: number }[];
}

export interface FirmRecord extends Origin {
  /** Places among the plant's items and lines. */
  item: number;
  line: number;
  /** A date, with the time of day as its fraction. */
  startsAt: number;
  batch: number;
}

/** A run of an earlier schedule. Its item or its line may no longer exist, so they go by their names. */
export interface PreviousRecord extends Origin, Pick<FirmRecord, 'startsAt' | 'batch'> {
  item: string;
  line: string;
  endsAt?: number;
  isFirm: boolean;
  hasSetup: boolean;
}

/** All of an item's forecast and open orders, whatever their dates, in its own unit. */
export interface DemandTotal {
  item: string;
  forecast: number;
  orders: number;
  measure?: Measure;
}

export interface Plant {
  tables: TableReading[];
  /**
   * A row for each item and line that makes it, with what the routes and lines add. Where a forecast or orders come
   * in a table of their own, its period is the day. A Demand rate is what the item table gives or the mean of a
   * history, and never the mean of a forecast.
   */
  table: ItemTable;
  items: PlantItem[];
  /** For each item that has a forecast or orders. */
  demandTotals: DemandTotal[];
  lines: PlantLine[];
  /** Its remarks are among the plant's. */
  changeovers?: ChangeoverTable;
  holidays: number[];
  firmRuns: FirmRecord[];
  /** The runs of the previous schedule, if one was given. */
  previous?: PreviousRecord[];
  /** Of all its tables, the item table's included. While there are questions, there are no items. */
  remarks: Notice[];
  questions: Notice[];
}
