/** A plant's records. Dates are days since 1970, and quantities are in each item's own unit. */
import type { Measure } from './measures';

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
