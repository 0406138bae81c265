import {
  batchOf,
  ceilingOf,
  climbFor,
  climbTo,
  curveOf,
  fallFrom,
  stockLasting,
  type Curve,
  type Phase,
} from './curve';
import { beyondDoubles, EpqError, NoAnswerError, quote } from './errors';
import { defectCharge, goodShare, isInstant, type Item } from './inputs';
import { bestPeak, carryingCost } from './optimum';
import { checkItem, checkPositive } from './rules';

/** The part of a cycle in which the line runs. Times are in periods. */
export interface Run {
  /** λ·t1: the units to start, which is what a planner releases. */
  batch: number;
  /** Q: the stock when the line stops. The paper calls it the order quantity. */
  peakStock: number;
  /** t1 */
  runTime: number;
}

/** One run and the wait after it. Costs are in money per period. */
export interface Cycle extends Run {
  /** T1: from one start to the next. */
  cycleTime: number;
  /** Units lost per cycle. */
  decayed: number;
  /** TC: the sum of `costs`. */
  totalCost: number;
  /** `margin` is what extra sales earn, and so is 0 or negative. */
  costs: { setup: number; holding: number; decay: number; margin: number; defects: number };
}

/** The cycle with the lowest cost per period. */
export function bestCycle(item: Item): Cycle {
  checkItem(item);
  const curve = curveOf(item);
  return throughPeak(item, curve, bestPeak(item, curve));
}

/** The run of `bestCycle`, for half the work. */
export function bestRun(item: Item): Run {
  checkItem(item);
  const curve = curveOf(item);
  const peakStock = bestPeak(item, curve);
  const runTime = climbTo(curve, peakStock).time;
  const batch = batchOf(item, peakStock, runTime);
  if (!(batch > 0 && batch < Infinity)) throw beyondDoubles();
  return { batch, peakStock, runTime };
}

export function cycleAtPeak(item: Item, peakStock: number): Cycle {
  checkItem(item);
  checkPositive('Peak stock q', peakStock, 'units in stock when the line stops, or leave q out for the best');
  const curve = curveOf(item);
  const ceiling = ceilingOf(curve);
  if (peakStock >= ceiling) {
    throw new NoAnswerError(
      `Peak stock q is ${quote(peakStock)}, which is never reached: however long the line runs, stock stays below ${quote(ceiling, 6)}. Enter less.`,
    );
  }
  return throughPeak(item, curve, peakStock);
}

export function cycleAtBatch(item: Item, batch: number): Cycle {
  checkItem(item);
  checkPositive('Batch', batch, 'units started per run');
  const curve = curveOf(item);
  const run = isInstant(item)
    ? { time: 0, area: 0, peak: batch * goodShare(item) }
    : climbFor(curve, batch / item.productionRate);
  return complete(item, run.peak, run, fallFrom(curve, run.peak), batch);
}

/** The stock at a time after a start. It repeats every cycle. */
export function stockAt(item: Item, cycle: Cycle, time: number): number {
  if (!(time >= 0 && time < Infinity)) {
    throw new EpqError(`Time is ${quote(time)}. Enter 0 or more: periods since a run started.`);
  }
  const within = time % cycle.cycleTime;
  return within <= cycle.runTime && !isInstant(item)
    ? climbFor(curveOf(item), within).peak
    : stockLasting(curveOf(item), cycle.cycleTime - within);
}

function throughPeak(item: Item, curve: Curve, peakStock: number): Cycle {
  const run = climbTo(curve, peakStock);
  return complete(item, peakStock, run, fallFrom(curve, peakStock), batchOf(item, peakStock, run.time));
}

function complete(item: Item, peakStock: number, run: Phase, fall: Phase, batch: number): Cycle {
  const cycleTime = run.time + fall.time;
  const area = run.area + fall.area;
  const meanStock = area / cycleTime;
  const setup = item.setupCost / cycleTime;
  const charge = defectCharge(item);
  const totalCost = setup + carryingCost(item) * meanStock + charge * item.demandRate;
  const decayed = item.decayRate * area;
  if (!(batch > 0 && area > 0 && batch + cycleTime + totalCost + decayed < Infinity && totalCost > -Infinity))
    throw beyondDoubles();
  const costs = {
    setup,
    holding: item.holdingCost * meanStock,
    decay: item.decayCost * item.decayRate * meanStock,
    margin: 0 - item.margin * item.stockEffect * meanStock,
    defects: charge && charge * (item.demandRate + curveOf(item).drain * meanStock),
  };
  return { batch, peakStock, runTime: run.time, cycleTime, decayed, totalCost, costs };
}
