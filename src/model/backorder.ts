/** Planned backorders: demand may wait, and each run first clears the backlog. */
import { batchOf, climbTo, curveOf, fallFrom } from './curve';
import { beyondDoubles } from './errors';
import { defectCharge, type Item } from './inputs';
import { bestPeak, carryingCost } from './optimum';
import { checkItem, checkPositive } from './rules';

export interface BackorderCycle {
  /** Units to start per run, for the backlog and the stock. */
  batch: number;
  peakStock: number;
  /** The demand that is waiting when a run starts. */
  peakBacklog: number;
  cycleTime: number;
  /** Per period, the cost of waiting included. */
  totalCost: number;
}

export const BACKORDER_COST = { label: 'Backorder cost', unit: 'money per unit per period of waiting' };

/** The cycle with the lowest cost per period, where a unit of demand may wait at this cost per period. */
export function bestBackorderCycle(item: Item, backorderCost: number): BackorderCycle {
  checkPositive(BACKORDER_COST.label, backorderCost, BACKORDER_COST.unit);
  checkItem(item);
  const curve = curveOf(item);
  const carrying = carryingCost(item);
  const peakStock = bestPeak(item, curve, backorderCost);
  const peakBacklog = (carrying * peakStock) / backorderCost;

  const run = climbTo(curve, peakStock);
  const fall = fallFrom(curve, peakStock);
  const clearing = peakBacklog / curve.climb;
  const waiting = clearing + peakBacklog / curve.demand;
  const cycleTime = run.time + fall.time + waiting;
  const cost =
    item.setupCost + carrying * (run.area + fall.area) + (backorderCost * peakBacklog * waiting) / 2;
  const totalCost = cost / cycleTime + defectCharge(item) * item.demandRate;
  const batch = batchOf(item, peakStock + peakBacklog, run.time + clearing);
  if (!(batch > 0 && batch + cycleTime + totalCost < Infinity)) throw beyondDoubles();
  return { batch, peakStock, peakBacklog, cycleTime, totalCost };
}
