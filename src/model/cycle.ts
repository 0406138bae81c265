import { ceilingOf, climbFor, climbTo, curveOf, fallFrom, stockLasting, type Phase } from './curve';
import { EpqError, NoAnswerError, quote } from './errors';
import type { Item } from './inputs';
import { bestPeak, carryingCost } from './optimum';
import { checkItem, checkPositive } from './rules';

/** One run and the wait after it. Times are in periods, and costs in money per period. */
export interface Cycle {
  /** λ·t1: the units to start, which is what a planner releases. */
  batch: number;
  /** Q: the stock when the line stops. The paper calls it the order quantity. */
  peakStock: number;
  /** t1 */
  runTime: number;
  /** T1: from one start to the next. */
  cycleTime: number;
  /** Units lost per cycle. */
  decayed: number;
  /** TC: the sum of `costs`. */
  totalCost: number;
  /** `margin` is what extra sales earn, and so is 0 or negative. */
  costs: { setup: number; holding: number; decay: number; margin: number };
}

/** The cycle with the lowest cost per period. */
export function bestCycle(item: Item): Cycle {
  checkItem(item);
  return throughPeak(item, bestPeak(item));
}

export function cycleAtPeak(item: Item, peakStock: number): Cycle {
  checkItem(item);
  checkPositive('Peak stock q', peakStock, 'units in stock when the line stops, or leave q out for the best');
  const ceiling = ceilingOf(curveOf(item));
  if (peakStock >= ceiling) {
    throw new NoAnswerError(
      `Peak stock q is ${quote(peakStock)}, which is never reached: however long the line runs, stock stays below ${quote(ceiling, 6)}. Enter less.`,
    );
  }
  return throughPeak(item, peakStock);
}

export function cycleAtBatch(item: Item, batch: number): Cycle {
  checkItem(item);
  checkPositive('Batch', batch, 'units started per run');
  const run = climbFor(curveOf(item), batch / item.productionRate);
  return complete(item, run.peak, run, batch);
}

/** The stock at a time after a start. It repeats every cycle. */
export function stockAt(item: Item, cycle: Cycle, time: number): number {
  if (!(time >= 0 && time < Infinity)) {
    throw new EpqError(`Time is ${quote(time)}. Enter 0 or more: periods since a run started.`);
  }
  const within = time % cycle.cycleTime;
  return within <= cycle.runTime
    ? climbFor(curveOf(item), within).peak
    : stockLasting(curveOf(item), cycle.cycleTime - within);
}

function throughPeak(item: Item, peakStock: number): Cycle {
  const run = climbTo(curveOf(item), peakStock);
  return complete(item, peakStock, run, item.productionRate * run.time);
}

function complete(item: Item, peakStock: number, run: Phase, batch: number): Cycle {
  const fall = fallFrom(curveOf(item), peakStock);
  const cycleTime = run.time + fall.time;
  const area = run.area + fall.area;
  const meanStock = area / cycleTime;
  const setup = item.setupCost / cycleTime;
  const totalCost = setup + carryingCost(item) * meanStock;
  const decayed = item.decayRate * area;
  if (!(batch > 0 && area > 0 && Number.isFinite(batch + cycleTime + totalCost + decayed))) {
    throw new EpqError(
      'The inputs are too large or too small to compute with. Check them, or use other units.',
    );
  }
  const costs = {
    setup,
    holding: item.holdingCost * meanStock,
    decay: item.decayCost * item.decayRate * meanStock,
    margin: 0 - item.margin * item.stockEffect * meanStock,
  };
  return { batch, peakStock, runTime: run.time, cycleTime, decayed, totalCost, costs };
}
