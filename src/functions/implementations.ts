import { bestCycle, cycleAtBatch, cycleAtPeak, stockAt, type Cycle } from '../model/cycle';
import { decayRate } from '../model/decay';
import type { Item } from '../model/inputs';
import type { FunctionName } from '../model/signatures';
import { broadcast, type Result } from './broadcast';
import { OMITTED, readItem, readNumber, type Matrix } from './cells';
import { planTable } from './plan';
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

function figure(name: Exclude<keyof Cycle, 'costs'>): Implementation {
  return eachCell((cells) => cycleFor(readItem(cells, 0), cells[7])[name]);
}

export const IMPLEMENTATIONS: Record<FunctionName, Implementation> = {
  QSTAR: eachCell((cells) => bestCycle(readItem(cells, 0)).peakStock),
  TC: figure('totalCost'),
  T1: figure('cycleTime'),
  CYCLETIME: figure('cycleTime'),
  RUNTIME: figure('runTime'),
  BATCH: figure('batch'),
  PEAK: eachCell((cells) => cycleAtBatch(readItem(cells, 1), readNumber(cells[0], BATCH)).peakStock),
  STOCK: eachCell((cells) => {
    const item = readItem(cells, 1);
    return stockAt(item, cycleFor(item, cells[8]), readNumber(cells[0], TIME));
  }),
  DECAYRATE: eachCell((cells) => decayRate(readNumber(cells[0], SHARE), readNumber(cells[1], PERIODS))),
  SENSITIVITY: sensitivityTable,
  PLAN: planTable,
};
