/**
 * All that planning knows of a plant, as plain data. Dates are days since 1970, quantities are in each item's own
 * unit, and rates and times are in the plant's period.
 */
import type { PlantChangeover } from './changeovers';
import type { RouteFigures } from './figures';
import type { Measure } from './measures';
import type { Calendar, TimeUnit } from './periods';

export interface Plant {
  /** The demand's. Unknown when nothing names one. */
  period?: TimeUnit;
  calendar: Calendar;
  /** As a program gives it: in place of each date stands a time, in working days from the start. */
  isUndated?: boolean;
  items: PlantItem[];
  lines: PlantLine[];
  changeovers?: PlantChangeover[];
  holidays: number[];
  firmRuns: FirmRecord[];
  /** The runs of the previous schedule, if one was given. */
  previous?: PreviousRecord[];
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
  /** The last date on which it may be used. Without dates, when it is written off. */
  expiry?: number;
  availableFrom?: number;
}

/** So much for each week, month or quarter, or else for each working day. */
export interface SteadyRate {
  quantity: number;
  per?: TimeUnit;
}

/** How one line makes an item. */
export interface PlantRoute {
  /** A place among the plant's lines. */
  line: number;
  /** Its place among all routes as they were given, which is the order in which a wheel takes them. */
  place: number;
  family?: string;
  /** Missing where `fault` says why they cannot be read. */
  figures?: RouteFigures;
  fault?: string;
  /** For the Note of its runs. */
  caveats: string[];
  /** The units in which these were given. An hour is the same on every line, while a day is each line's own. */
  units?: Partial<Record<'productionRate' | 'setupTime' | 'releaseTime', TimeUnit>>;
  /** Its Demand rate as it was given, if that was by the week, the month or the quarter. */
  datedRate?: SteadyRate;
  /** The demand of each period, if its Demand rate is their mean. */
  history?: number[];
  /** Those periods are the item's forecast, so it has no rate of its own. */
  isMeanOfForecast?: boolean;
  /** The calendar days of life that customers need to be left. */
  remainingLife?: number;
}

export interface PlantItem {
  name: string;
  description?: string;
  /** What its demand, batch and stock are counted in, if that is known. */
  measure?: Measure;
  /** Any amount of it can be made, and not only whole ones. */
  isBulk?: boolean;
  /** One for each line that makes it. The first has its demand and stock. */
  routes: PlantRoute[];
  /** In order and without overlap, past periods included. Empty where it has no forecast. */
  forecast: ForecastPeriod[];
  orders: OpenOrder[];
  /** Usable lots. Where there are any, they stand in place of its route's On hand. */
  stock: StockRecord[];
  /** Units in a case or on a pallet, where a table says. */
  packs?: { name: string; units: number }[];
}

export interface PlantLine {
  name: string;
  /** Left out, they are the plant's. */
  hoursPerDay?: number;
  week?: number[];
  /** Whole days, with both ends included. Without dates, from one time until another. */
  downtime: { from: number; to: number }[];
  /** Dates on which its hours differ from the usual. */
  hoursByDate: { date: number; hours: number }[];
  /** A place among the plant's items. */
  setUpFor?: number;
}

export interface FirmRecord extends Origin {
  /** Places among the plant's items and lines. */
  item: number;
  line: number;
  /** A date, with the time of day as its fraction. */
  startsAt: number;
  batch: number;
  /** Without dates: it goes on at time 0 with no setup, and `batch` is what is left of it. */
  isUnderWay?: boolean;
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
