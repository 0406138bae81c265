import { bestCycle, bestRun, cycleAtBatch, cycleAtPeak, stockAt, type Cycle, type Run } from '../model/cycle';
import { decayRate } from '../model/decay';
import { PAPER_EXAMPLE, type Item } from '../model/inputs';
import { reorderPoint, safetyStock } from '../model/safety';
import type { FunctionName } from '../signatures/signatures';
import { broadcast, type Result } from './broadcast';
import { OMITTED, readItem, readNumber, readService, type Matrix } from './cells';
import { sensitivityTable } from './sensitivity';

/** Gets one range for each parameter in the function's signature. */
export type Implementation = (ranges: Matrix[]) => Result;

const PEAK = { label: 'Peak stock q', unit: 'units' };
const BATCH = { label: 'Batch', unit: 'units per run' };
const TIME = { label: 'Time', unit: 'periods since a run started' };
const SHARE = { label: 'Share lost', unit: 'such as 8% or 0.08' };
const PERIODS = { label: 'Periods', unit: 'how long it takes to lose that share' };

function cycleFor(item: Item, q: unknown): Cycle {
  return q === OMITTED ? bestCycle(item) : cycleAtPeak(item, readNumber(q, PEAK));
}

function eachCell(compute: (cells: readonly unknown[]) => number): Implementation {
  return (ranges) => broadcast(ranges, compute);
}

/** `first` is where the item starts among the arguments. */
function eachItem(first: number, compute: (item: Item, cells: readonly unknown[]) => number): Implementation {
  const item = { ...PAPER_EXAMPLE };
  return eachCell((cells) => compute(readItem(cells, first, item), cells));
}

function ofRun(name: keyof Run): Implementation {
  return eachItem(
    0,
    (item, cells) => (cells[7] === OMITTED ? bestRun(item) : cycleFor(item, cells[7]))[name],
  );
}

function ofCycle(name: 'totalCost' | 'cycleTime'): Implementation {
  return eachItem(0, (item, cells) => cycleFor(item, cells[7])[name]);
}

/** The functions that take or give a table, and that the pane fetches on first call, are in `table-functions.ts`. */
export type TableFunction = 'PLAN' | 'WHEEL' | 'LOTS' | 'LOTSCOST' | 'DISCOUNT' | 'BACKORDER';

export const IMPLEMENTATIONS: Record<Exclude<FunctionName, TableFunction>, Implementation> = {
  QSTAR: eachItem(0, (item) => bestRun(item).peakStock),
  TC: ofCycle('totalCost'),
  T1: ofCycle('cycleTime'),
  CYCLETIME: ofCycle('cycleTime'),
  RUNTIME: ofRun('runTime'),
  BATCH: ofRun('batch'),
  PEAK: eachItem(1, (item, cells) => cycleAtBatch(item, readNumber(cells[0], BATCH)).peakStock),
  STOCK: eachItem(1, (item, cells) => stockAt(item, cycleFor(item, cells[8]), readNumber(cells[0], TIME))),
  DECAYRATE: eachCell((cells) => decayRate(readNumber(cells[0], SHARE), readNumber(cells[1], PERIODS))),
  SENSITIVITY: sensitivityTable,
  SAFETYSTOCK: eachCell((cells) => safetyStock(readService(cells))),
  REORDERPOINT: eachCell((cells) => reorderPoint(readService(cells))),
};
