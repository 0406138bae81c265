/**
 * What there is to schedule. Every time is in working days from the start of the first one, and every rate and
 * cost is per working day. Items and lines are referred to by their places in the problem's lists.
 */
import type { LineCalendar } from '../calendar/line-calendar';
import type { WorkCalendar } from '../calendar/work-calendar';
import type { DemandCurve } from './demand';

export interface Problem {
  /** Runs that start before this are planned. */
  horizon: number;
  items: Item[];
  lines: Line[];
  firmRuns: FirmRun[];
  /** Without it there are no dates. */
  calendar?: WorkCalendar;
  /** A run that follows one of the same item needs no setup. */
  staysSetUp?: boolean;
  /** A run with its setup ends in the week or day in which it starts. Without dates a week is five days. */
  runsWithin?: 'week' | 'day';
  /** No run but a firm one starts before this. */
  frozenUntil?: number;
  /** The runs of the last schedule that are still to come and not firm. They are changed only where that is worth it. */
  previousRuns?: PreviousRun[];
}

export interface Item {
  name: string;
  demand: DemandCurve;
  /** What is on hand, and on its way. */
  stock: StockLot[];
  /** At least one, and at most one for each line. */
  routes: Route[];
  safetyStock: number;
  /** The demand of so many coming working days is safety stock too. */
  safetyDays: number;
  /** h: for one unit. Left out where it is not known. */
  holdingCost?: number;
  /** δμ: what decay costs for each unit in stock, less any margin on the sales that stock draws. */
  decayCost: number;
  /** θ: the share of the stock that is lost each day. It is 0 under the paper's model. */
  drain: number;
  /** For one unit that waits. Without it, running short is avoided whatever that costs. */
  shortageCost?: number;
  /** Weighs its shortages against those of other items, if all have one. */
  unitCost?: number;
  /** What a batch is a multiple of: 1 for whole units, and 0 for any amount. */
  batchMultiple: number;
  /** `Infinity` for no limit. */
  maxStock: number;
  /** In calendar days where there are dates, and else in working days. `Infinity` for no limit. */
  shelfLife: number;
}

export interface StockLot {
  /** Below 0, it is demand that waits. */
  quantity: number;
  /** 0 for what is on hand. */
  availableFrom: number;
  /** When it is written off. Left out, the lot is fresh when it becomes available. */
  expires?: number;
}

/** How one line makes an item. */
export interface Route {
  line: number;
  /** λ: units started. */
  rate: number;
  /** d: the units among those that are defective. */
  defects: number;
  setupTime: number;
  /** Left out where it is not known. */
  setupCost?: number;
  /** 0 and `Infinity` for no limit. */
  minBatch: number;
  maxBatch: number;
  /** For each unit started. */
  runningCost: number;
  /** For each defective unit. */
  defectCost: number;
  /** From when a unit is made until it can be sold. */
  releaseTime: number;
}

/** What is left out is the second item's own. */
export interface Changeover {
  time?: number;
  cost?: number;
  isRuledOut?: boolean;
}

export interface Line {
  /** "" for the one line of a table that names none. */
  name: string;
  calendar: LineCalendar;
  changeovers?(from: number, to: number): Changeover | undefined;
  /** The item that it is set up for now. */
  setUpFor?: number;
}

/** A run that is decided. Its item must have a route on its line. */
export interface FirmRun {
  line: number;
  item: number;
  /** When its setup begins. */
  start: number;
  batch: number;
  /** It goes on at time 0 with no setup, and `batch` is what is left of it. */
  isUnderWay?: boolean;
  /** It is firm only because it starts in the frozen days, and not because the planner said so. */
  isFrozen?: boolean;
}

/** One whose item has no route on its line is dropped. */
export type PreviousRun = Pick<FirmRun, 'line' | 'item' | 'start' | 'batch'>;

export interface SolveParams {
  /** How many working days apart an item should run, where its setups or its stock have no cost. */
  every?: number;
  /** Multiplies the search's budget of work. */
  effort?: number;
  /** Another seed gives another search. */
  seed?: number;
}

export const USUAL_EVERY = 10;

export function routeOn({ routes }: Item, line: number): Route | undefined {
  return routes.find((route) => route.line === line);
}
