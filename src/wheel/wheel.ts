/** A sequence of runs that repeats every turn, with what it costs and how far that can be from the best. */
import { NoAnswerError } from '../model/errors';
import { stage, type Work } from '../model/work';
import { boundOf } from '../line/bound';
import { peakAfter, runTimeFor } from '../line/product';
import { checkLoad, checkRoomForWheel, checkWorthBatching, limitsInConflict } from '../line/refusals';
import { setupBetween, type LineData } from '../line/line-data';
import type { CandidateWheel } from './candidate';
import { searchWheel } from './search';
import type { Timing } from './timing';
import { TUNING } from './tuning';

export interface Run {
  /** Its place among the line's items. */
  item: number;
  /** When the setup begins. */
  start: number;
  setupTime: number;
  setupCost: number;
  runTime: number;
  batch: number;
}

export interface WheelRun extends Run {
  /** From when it begins to produce until the item's next run does. */
  gap: number;
  /** Above the safety stock. */
  peak: number;
}

/** Costs are per period, and leave out what safety stock costs. */
export interface Wheel {
  runs: WheelRun[];
  turn: number;
  totalCost: number;
  lowerBound: number;
  /** The best that was found with each item once a turn, if the limits allow that. */
  costOfOnce?: number;
  /** For a simple wheel: the best that was found with any frequencies. */
  costOfBest?: number;
}

const ANY_FREQUENCY = Array.from({ length: TUNING.mostFrequency }, (_, index) => index + 1);
const SIMPLE_FREQUENCIES = [1, 2, 4];

/** Throws why there is none. In a simple wheel each item runs once, twice or four times. */
export function* wheelOf(line: LineData, isSimple = false): Work<Wheel> {
  checkLoad(line.products);
  checkWorthBatching(line);
  const bound = boundOf(line);
  checkRoomForWheel(line, bound);

  // Without changeovers the order of single runs is of no account.
  const once = yield* stage(searchWheel(line, [1], line.isOrdered ? TUNING.effortForOnce : 0), 0, 0.05);
  const free = yield* stage(
    searchWheel(line, ANY_FREQUENCY, isSimple ? TUNING.effortIfSimple : 1),
    0.05,
    isSimple ? 0.5 : 1,
  );
  const wanted = isSimple
    ? yield* stage(searchWheel(line, SIMPLE_FREQUENCIES, TUNING.effortIfSimple), 0.5, 1)
    : free;
  const best = cheapest(once.timing, wanted.timing);
  if (!best) {
    const remedy =
      isSimple && free.timing
        ? 'A wheel that need not be simple keeps them.'
        : 'Relax one of them. A schedule may keep them all, as it can run early.';
    throw refusalFor(line, wanted.nearest, remedy);
  }
  return {
    runs: runsOf(line, best),
    turn: best.turn,
    totalCost: best.cost,
    lowerBound: Math.min(bound.cost, best.cost),
    costOfOnce: once.timing?.cost,
    costOfBest: isSimple ? cheapest(best, free.timing)?.cost : undefined,
  };
}

function cheapest(one?: Timing, other?: Timing): Timing | undefined {
  return one && other ? (other.cost < one.cost * (1 - 1e-7) ? other : one) : (one ?? other);
}

function refusalFor(line: LineData, candidate: CandidateWheel | undefined, remedy: string): NoAnswerError {
  if (!candidate)
    return new NoAnswerError(
      `A wheel would take over ${TUNING.mostRuns.toLocaleString('en-US')} runs, which is the limit. Give a shorter longest turn, or relax the limits of the items that must run most often.`,
    );
  const gaps = line.products.map((): [number, number] => [Infinity, 0]);
  candidate.sequence.forEach((item, at) => {
    const [gap, [shortest, longest]] = [candidate.gaps[at]! * candidate.turn, gaps[item]!];
    gaps[item] = [Math.min(shortest, gap), Math.max(longest, gap)];
  });
  return limitsInConflict(line, gaps, candidate.turn, remedy);
}

/** The turn starts after its longest rest, or else with the first item. */
function runsOf(line: LineData, { sequence, begins, gaps, turn }: Timing): WheelRun[] {
  const runs = sequence.map((item, at): WheelRun => {
    const product = line.products[item]!;
    const { time, cost } = setupBetween(line, sequence.at(at - 1)!, item);
    const runTime = runTimeFor(product, gaps[at]!);
    const batch = runTime * product.source.item.productionRate;
    return {
      item,
      start: begins[at]! - time,
      setupTime: time,
      setupCost: cost,
      runTime,
      batch,
      gap: gaps[at]!,
      peak: peakAfter(product, runTime),
    };
  });
  const rests = runs.map(({ start }, at) => {
    const before = runs.at(at - 1)!;
    return Math.round(
      (1e5 * (start + (at === 0 ? turn : 0) - before.start - before.setupTime - before.runTime)) / turn,
    );
  });
  const [first = 0] = runs
    .map((_, at) => at)
    .sort((one, other) => rests[other]! - rests[one]! || sequence[one]! - sequence[other]!);
  const origin = runs[first]!.start;
  return [
    ...runs.slice(first).map((run) => ({ ...run, start: run.start - origin })),
    ...runs.slice(0, first).map((run) => ({ ...run, start: run.start - origin + turn })),
  ];
}
