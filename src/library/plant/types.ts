/** A plant as plain data. Times are working days from the start, and rates and costs are per working day. */
import type { Model } from '../../model/inputs';
import type { Costs, Rule } from '../../schedule/solution';
import type { Changeover, Run } from '../line';

export interface PlantInput {
  /** Runs that start within this many working days are planned. */
  horizon: number;
  items: readonly ItemInput[];
  /** Only those with downtime, or that are set up for an item, need listing. */
  lines?: readonly LineInput[];
  changeovers?: readonly ChangeoverInput[];
  /** Runs that are decided. One that is under way goes on at time 0 with no setup, and `batch` is what is left. */
  firmRuns?: readonly { line?: string; item: string; start: number; batch: number; isUnderWay?: boolean }[];
  /** The last schedule's runs that are still to come, in today's time. They change only where that is worth it. */
  previousRuns?: readonly { line?: string; item: string; start: number; batch: number }[];
  /** The previous runs that start before this are firm, and no run is added there. */
  frozenUntil?: number;
  model?: Model;
  /** A run that follows one of the same item needs no setup. */
  staysSetUp?: boolean;
  /** A run with its setup ends in the day, or the week of five days, in which it starts. */
  runsWithin?: 'week' | 'day';
}

export interface ItemInput {
  name: string;
  family?: string;
  /** One for each line that can make it. */
  routes: readonly RouteInput[];
  /** Periods without overlap, through which their quantity flows evenly. */
  forecast?: readonly { from: number; until: number; quantity: number }[];
  /** It holds after the forecast, or throughout. Left out, the forecast's last rate goes on. */
  demandRate?: number;
  /** They use up the forecast of the period in which they are due, and come on top of `demandRate`. */
  orders?: readonly { due: number; quantity: number; reference?: string }[];
  /** Below 0, it is demand that waits. */
  onHand?: number;
  /** Lots beside `onHand`. */
  stock?: readonly { quantity: number; availableFrom?: number; expires?: number }[];
  safetyStock?: number;
  /** The demand of so many coming days is safety stock too. */
  safetyDays?: number;
  holdingCost?: number;
  decayCost?: number;
  decayRate?: number;
  /** For a unit that waits for a day. Without it, running short is avoided whatever that costs. */
  shortageCost?: number;
  /** Weighs its shortages against those of other items. */
  unitCost?: number;
  batchMultiple?: number;
  /** Without a `batchMultiple`, batches are whole units unless this is set. */
  isBulk?: boolean;
  maxStock?: number;
  shelfLife?: number;
}

export interface RouteInput {
  /** A plant of one line need not name it. */
  line?: string;
  productionRate: number;
  defects?: number;
  setupTime?: number;
  setupCost?: number;
  minBatch?: number;
  maxBatch?: number;
  /** For each unit started, and for each defective one. */
  runningCost?: number;
  defectCost?: number;
  /** The wait before output can be sold. */
  releaseTime?: number;
}

export interface LineInput {
  name?: string;
  downtime?: readonly { from: number; until: number }[];
  /** The name of an item. */
  setUpFor?: string;
}

export interface ChangeoverInput extends Changeover {
  /** Left out, it holds on every line. */
  line?: string;
  isRuledOut?: boolean;
}

export interface PlantParams {
  /** How many days apart an item should run, where it lacks a setup cost or a holding cost. */
  every?: number;
  /** Multiplies the search's budget of work. */
  effort?: number;
  /** A whole number. Another gives another search. */
  seed?: number;
}

export interface PlantRun extends Run {
  line: string;
  /** Later than its start and its two times, if it pauses while the line is down. */
  end: number;
  goodUnits: number;
  /** When it begins to produce. */
  stockBefore: number;
  isFirm: boolean;
}

/** Each list but `runs` has the earliest first. */
export interface PlantSchedule {
  /** By line, and then in order. */
  runs: PlantRun[];
  /** When an item is under its safety stock, when it runs out if it does, and its lowest stock. */
  shortages: { item: string; from: number; until: number; outFrom?: number; lowest: number }[];
  lateOrders: { item: string; due: number; reference?: string; short: number; filledAt?: number }[];
  writeOffs: { item: string; at: number; quantity: number }[];
  /** What firm runs break, such as a Min batch. `run` is a place among the runs. */
  brokenRules: { rule: Rule; item: string; run?: number }[];
  /** Over the whole horizon. A cost that is left out counts as 0. */
  costs: Costs;
}
