/** One line under steady demand, in the caller's own period. */
import { boundOf } from '../line/bound';
import { overloadOf } from '../line/overload';
import { checkLoad, checkWorthBatching } from '../line/refusals';
import { easiestSetup, type LineData } from '../line/line-data';
import { EpqError, quote } from '../model/errors';
import { nameKey } from '../model/names';
import { checkPositive } from '../model/rules';
import { finish } from '../model/work';
import { buildProblem } from '../planning/problem/build';
import { evaluate } from '../schedule/evaluate';
import { checkRunCount } from '../schedule/refusals';
import { solve } from '../schedule/solve';
import { checkKeys, numeric } from './given';
import { plantOfLine, soleLineOf, type Changeover, type LineItem, type Run, type StockedItem } from './line';

/** The engine's budget and look-ahead suit cycles of about so many days. */
const USUAL_CYCLE = 10;

export interface LineScheduleOptions {
  /** Runs that start within this many periods are planned. */
  horizon: number;
  changeovers?: readonly Changeover[];
  /** The name of the item that the line is set up for. */
  setUpFor?: string;
  /** Multiplies the search's budget of work. */
  effort?: number;
}

export interface Schedule {
  /** `stockBefore` is the item's stock when the run begins to produce. */
  runs: (Run & { stockBefore: number })[];
  /** When an item is below its safety stock, and its lowest stock then. The earliest comes first. */
  shortages: { item: string; from: number; lowest: number }[];
  /** Why the line cannot keep up for ever, if it cannot. */
  overload?: string;
}

/** Of two items whose names differ only in case or spacing, the one that is spelt the same. */
function placeOf(wanted: string, items: readonly LineItem[]): number {
  const exact = items.findIndex(({ name }) => name === wanted);
  if (exact >= 0 || typeof wanted !== 'string') return exact;
  return items.findIndex(({ name }) => nameKey(name) === nameKey(wanted));
}

/** Runs for one line from today's stock. A shortage that cannot be avoided is listed, and not thrown. */
export function schedule(items: readonly StockedItem[], options: LineScheduleOptions): Schedule {
  checkKeys(options, ['horizon', 'changeovers', 'setUpFor', 'effort'], 'option');
  const { horizon, changeovers = [], effort = 1 } = options;
  checkPositive('effort', numeric('effort', effort), '1 is the usual search');
  checkPositive('horizon', numeric('horizon', horizon), 'the periods to schedule');
  const plant = plantOfLine(items, changeovers);
  for (const { name, onHand } of items)
    if (!Number.isFinite(onHand))
      throw new EpqError(`${name}: onHand is ${quote(onHand)}. Give today’s stock.`);
  const setUpFor = options.setUpFor === undefined ? undefined : placeOf(options.setUpFor, items);
  if (setUpFor === -1) throw new EpqError(`setUpFor is ${quote(options.setUpFor)}, which is no item.`);
  plant.lines[0]!.setUpFor = setUpFor;

  const lineData = soleLineOf(plant);
  if (lineData.products.some(({ share }) => share >= 1)) checkLoad(lineData.products);
  checkWorthBatching(lineData);

  const overload = overloadOf(lineData)?.message;
  const cycles = cyclesOf(lineData, overload !== undefined);
  checkRunCount(cycles.reduce((sum, cycle) => sum + horizon / cycle, 0));
  const day = dayFor(cycles.length > 0 ? cycles : [horizon]);
  const { problem } = buildProblem(plant, { model: 'paper', days: horizon / day, periodsPerDay: day });
  const { runs, shortages } = evaluate(problem, finish(solve(problem, { effort })));
  const nameOf = (item: number): string => items[item]!.name;
  return {
    runs: runs.map(({ item, start, setupTime, runTime, batch, stockBefore }) => ({
      item: nameOf(item),
      start: start * day,
      setupTime: setupTime * day,
      runTime: runTime * day,
      batch,
      stockBefore,
    })),
    shortages: shortages.map(({ item, from, lowest }) => ({ item: nameOf(item), from: from * day, lowest })),
    ...(overload && { overload }),
  };
}

/** The usual times between an item's runs. An overloaded line has no time for setups at any price. */
function cyclesOf(lineData: LineData, isOverloaded: boolean): number[] {
  const setups = lineData.products.map((_, item) => easiestSetup(lineData, item));
  const { gaps } = boundOf(lineData, isOverloaded ? setups.map(({ cost }) => ({ time: 0, cost })) : setups);
  return gaps.filter((gap) => gap > 0 && gap < Infinity);
}

/** How many of the caller's periods the engine takes for a day. It is a power of two, so that no digit is lost. */
function dayFor(cycles: number[]): number {
  const meanLog = cycles.reduce((sum, cycle) => sum + Math.log2(cycle / USUAL_CYCLE), 0) / cycles.length;
  return 2 ** Math.round(meanLog);
}
