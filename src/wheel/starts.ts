/** First candidates: a turn, the frequency that suits each item in it, and the runs spread evenly. */
import type { Bound } from '../line/bound';
import { holdingFor, runTimeFor } from '../line/product';
import type { LineData } from '../line/line-data';
import type { SetupFigures } from '../model/setups';
import { CandidateWheel, type Bench } from './candidate';
import { TUNING } from './tuning';

export interface Outline {
  turn: number;
  /** For each item. */
  counts: number[];
  /** What it would cost if all runs could be spread evenly. */
  estimate: number;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

export const runsIn = ({ counts }: Outline): number => counts.reduce((sum, count) => sum + count, 0);

function outlineAt(
  { products }: LineData,
  setups: SetupFigures[],
  { price, cost: bound }: Bound,
  frequencies: readonly number[],
  turn: number,
): Outline {
  let estimate = -price;
  const perRun = (TUNING.costOfLength * bound) / products.length;
  const counts = products.map((product, index) => {
    const { time, cost } = setups[index]!;
    let [best, least] = [1, Infinity];
    for (const count of frequencies) {
      const gap = turn / count;
      const excess = Math.max(0, gap / product.longest - 1, 1 - gap / product.shortest);
      const own =
        ((cost + holdingFor(product, gap)) * (1 + TUNING.outlinePenalty * excess) +
          price * (time + runTimeFor(product, gap))) /
          gap +
        perRun * count;
      if (own < least) [best, least] = [count, own];
      else if (gap < product.longest) break;
    }
    estimate += least;
    return best;
  });
  return { turn, counts, estimate };
}

/** The most promising outline for each length of wheel, in steps of about a third, from the shortest up. */
export function outlinesOf(
  line: LineData,
  setups: SetupFigures[],
  bound: Bound,
  frequencies: readonly number[],
  mostRuns: number,
): Outline[] {
  const gaps = bound.gaps.filter((gap) => gap > 0);
  const most = Math.min(line.maxTurn, TUNING.longestTurnInGaps * Math.max(...gaps));
  const least = Math.min(most, Math.max(Math.min(...gaps), ...line.products.map(({ shortest }) => shortest)));
  const byLength = new Map<number, Outline>();
  for (let step = 0; step <= TUNING.turnsTried; step++) {
    const outline = outlineAt(
      line,
      setups,
      bound,
      frequencies,
      least * (most / least) ** (step / TUNING.turnsTried),
    );
    const length = Math.round(
      Math.log(runsIn(outline) / line.products.length) / Math.log(TUNING.lengthRatio),
    );
    if (runsIn(outline) <= mostRuns && outline.estimate < (byLength.get(length)?.estimate ?? Infinity))
      byLength.set(length, outline);
  }
  return [...byLength.values()];
}

/** Items take their first places by the golden ratio, largest runs first, which keeps those apart. */
export function candidateOf(bench: Bench, { turn, counts }: Outline): CandidateWheel {
  const order = counts
    .map((_, item) => item)
    .sort((one, other) => counts[one]! - counts[other]! || bench.shares[other]! - bench.shares[one]!);
  const runs = order.flatMap((item, rank) =>
    Array.from({ length: counts[item]! }, (_, each) => ({
      item,
      begin: (((rank * GOLDEN) % 1) + each) / counts[item]!,
    })),
  );
  const candidate = new CandidateWheel(bench);
  candidate.turn = turn;
  for (const { item, begin } of runs.sort((one, other) => one.begin - other.begin))
    candidate.insert(candidate.length, item, 1 / counts[item]!, begin);
  candidate.judge();
  return candidate;
}

/** The same wheel several times over, from which an item may then drop a run. */
export function repeated(bench: Bench, once: CandidateWheel, times: number): CandidateWheel {
  const candidate = new CandidateWheel(bench);
  candidate.turn = once.turn * times;
  for (let at = 0; at < once.length * times; at++) {
    const from = at % once.length;
    candidate.insert(at, once.items[from]!, once.gaps[from]! / times, 0, once.idles[from]! / times);
  }
  candidate.judge();
  return candidate;
}
