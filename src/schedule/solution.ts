/** A schedule, and what comes of it. Times and places are those of its `Problem`. */
import type { Span } from '../calendar/line-calendar';
import type { Polyline } from './polyline';

export interface Run {
  line: number;
  item: number;
  /** When the setup begins. */
  start: number;
  /** Both leave out any pause while the line is down. */
  setupTime: number;
  runTime: number;
  /** Units started. */
  batch: number;
  /** Its place among the problem's firm runs, if it is one. */
  firm?: number;
  /** The place, among the problem's previous runs, of the one that it stands for. */
  previous?: number;
}

export interface Solution {
  /** Those that start before the horizon, by line and then in order. */
  runs: Run[];
}

export interface EvaluatedRun extends Run {
  /** When production begins and ends, and the spans between its pauses. */
  begin: number;
  end: number;
  spans: Span[];
  goodUnits: number;
  setupCost: number;
  /** The item's stock that can be sold, when production begins. Below 0, it is demand that waits. */
  stockBefore: number;
  /** When the item would fall under its safety stock without this run and the later ones, if it ever would. */
  neededAt?: number;
  /** The places, among its item's `demand.orders`, of those that it helps to fill. */
  orders: number[];
}

/** A time during which an item is under its safety stock. */
export interface Shortage extends Span {
  item: number;
  /** When it runs out, if it comes to that. */
  outFrom?: number;
  /** When it is furthest under its safety stock, and by how much. */
  worstAt: number;
  mostUnder: number;
  /** Its lowest stock. Below 0, that is demand that waits. */
  lowest: number;
}

export interface LateOrder {
  item: number;
  /** Its place among the item's `demand.orders`. */
  order: number;
  /** What is missing when it is due. */
  short: number;
  /** When all of it is there, if the runs ever make it. */
  filledAt?: number;
}

export interface WriteOff {
  item: number;
  at: number;
  quantity: number;
  /** The lot of the item's `stock` that it comes from, or else the run. */
  lot?: number;
  run?: number;
}

export type Rule =
  | 'route'
  | 'overlap'
  | 'setupTime'
  | 'runTime'
  | 'ruledOut'
  | 'downtime'
  | 'runsWithin'
  | 'minBatch'
  | 'maxBatch'
  | 'batchMultiple'
  | 'maxStock'
  | 'firmMoved'
  | 'frozen';

export interface BrokenRule {
  rule: Rule;
  item: number;
  /** Its place among the runs. Only a firm run that is missing has none. */
  run?: number;
}

/** Of the runs, and of stock up to the horizon. A cost that is not known counts as 0. */
export interface Costs {
  setups: number;
  /** Of all stock, safety stock included. */
  holding: number;
  decay: number;
  defects: number;
  running: number;
  /** Of the items whose shortage has a price. */
  shortage: number;
  total: number;
}

export interface ItemStock {
  /** What can be sold, at each time until the horizon or the end of the item's last run. Below 0, demand waits. */
  stock: Polyline;
  safetyStock: Polyline;
  /** The good units made by each time. */
  made: Polyline;
  /** Up to the horizon: the area under its stock, waiting units included, and the units that drain from it. */
  unitDays: number;
  decayed: number;
}

export interface Evaluation {
  /** In the solution's order. */
  runs: EvaluatedRun[];
  items: ItemStock[];
  /** Each of these three is within the horizon, and the earliest comes first. */
  shortages: Shortage[];
  lateOrders: LateOrder[];
  writeOffs: WriteOff[];
  brokenRules: BrokenRule[];
  costs: Costs;
}
