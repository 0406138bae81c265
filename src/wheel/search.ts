/** Many drafts are tried briefly, and the better half again for longer, until the best few are timed exactly. */
import { stage, type Work } from '../model/work';
import { anneal } from '../search/anneal';
import { boundOf } from '../line/bound';
import { Random } from '../search/random';
import { easiestSetup, fixedCostOf, setupBetween, type Setup, type LineData } from '../line/line-data';
import { Bench, CandidateWheel } from './candidate';
import { changeWheel, type Rules } from './moves';
import { candidateOf, outlinesOf, repeated, runsIn, type Outline } from './starts';
import { timeSequence, type Timing } from './timing';

export const MOST_RUNS = 1500;
/** In runs visited, for each item. */
const WORK_PER_ITEM = 3e6;
const ROUNDS = 4;
/** A longer draft is timed exactly only at the end, since that takes as long as a round. */
const TIMED_AT_ONCE = 150;
/** Temperatures, as shares of one run's cost on a line of up to ten items. With more, each run disturbs the rest less. */
const HOT = 0.03;
const COLD = 3e-4;

export interface Found {
  /** Nothing where no draft kept to the limits. */
  timing?: Timing;
  /** The best draft, whether or not it did. */
  nearest?: CandidateWheel;
}

/** With changeovers, an item's usual setup lies between its easiest and the mean. */
export function usualSetups(lineData: LineData): Setup[] {
  return lineData.products.map((_, to, { length }) => {
    const easiest = easiestSetup(lineData, to);
    const ways = lineData.products.map((_, from) => setupBetween(lineData, from, to));
    const between = (key: keyof Setup): number =>
      easiest[key] + (0.4 * ways.reduce((sum, way) => sum + way[key] - easiest[key], 0)) / length;
    return { time: between('time'), cost: between('cost') };
  });
}

/** `effort` scales the work, and `frequencies` are how often an item may run. */
export function* searchWheel(
  lineData: LineData,
  frequencies: readonly number[],
  effort: number,
): Work<Found> {
  const { length } = lineData.products;
  const setups = usualSetups(lineData);
  const usual = boundOf(lineData, setups);
  // Where only the quickest changeovers fit the limits, the usual ones put no finite price on time.
  const bound =
    usual.loads.reduce((sum, load) => sum + load, 0) < 1.001
      ? usual
      : { ...usual, ...boundOf(lineData), gaps: usual.gaps };
  const rules: Rules = { frequencies, price: bound.price };
  const random = new Random();
  const work = WORK_PER_ITEM * effort * Math.min(length, (length * length) / 8);

  const powers = frequencies.filter((count) => (count & (count - 1)) === 0);
  const all: Outline[] = [];
  for (const allowed of powers.length < frequencies.length ? [frequencies, powers] : [frequencies]) {
    all.push(...outlinesOf(lineData, setups, bound, allowed, MOST_RUNS));
    yield 0;
  }
  const outlines = promising(all, lineData);
  if (outlines.length === 0) return {};
  const bench = new Bench(
    lineData,
    Math.min(
      MOST_RUNS,
      Math.max(4 * length, ...outlines.map((outline) => Math.ceil(1.3 * runsIn(outline)))) + 8,
    ),
  );
  const spares: [CandidateWheel, CandidateWheel] = [new CandidateWheel(bench), new CandidateWheel(bench)];
  function* improve(candidate: CandidateWheel, share: number): Work<void> {
    const perRun =
      (candidate.score < Infinity ? Math.min(candidate.score, 2 * bound.cost) : bound.cost) /
      candidate.length;
    const scale = perRun * Math.min(1, 10 / length);
    const cooling = { work: work * share, hot: HOT * scale, cold: COLD * scale };
    yield* anneal(candidate, spares, (trial) => changeWheel(trial, rules, random), cooling, random);
  }

  let candidates = outlines.map((outline) => candidateOf(bench, outline));
  if (lineData.isOrdered && frequencies.length > 1) {
    // Changeovers favour one good order, gone through again and again.
    const { nearest } = yield* stage(searchWheel(lineData, [1], 0.05 * effort), 0, 0.05);
    for (const count of frequencies.filter((each) => each <= 4))
      if (nearest && nearest.turn * count <= lineData.maxTurn)
        candidates.push(repeated(bench, nearest, count));
  }

  let best: Timing | undefined;
  const merit = ({ cost, sequence }: Timing): number =>
    cost * (1 + (lineData.costOfLength * sequence.length) / length);
  for (let round = 0; round < ROUNDS; round++) {
    const merits = new Map<CandidateWheel, number>();
    for (const [index, candidate] of candidates.entries()) {
      const progress = (part: number): number =>
        0.05 + (0.95 * (round + (index + part) / candidates.length)) / ROUNDS;
      yield* stage(improve(candidate, 1 / ROUNDS / candidates.length), progress(0), progress(0.9));
      const isTimed = candidate.length <= TIMED_AT_ONCE || round === ROUNDS - 1;
      const timing =
        isTimed && candidate.score < Infinity
          ? yield* stage(timeSequence(lineData, candidate.sequence, candidate), progress(0.9), progress(1))
          : undefined;
      if (timing && (!best || merit(timing) < merit(best))) best = timing;
      merits.set(
        candidate,
        timing ? merit(timing) - fixedCostOf(lineData) : candidate.score * (isTimed ? 1.5 : 1),
      );
    }
    candidates = candidates
      .sort((one, other) => merits.get(one)! - merits.get(other)!)
      .slice(0, Math.ceil(candidates.length / 2));
    if (best || candidates[0]!.length > TIMED_AT_ONCE) continue;
    bench.penalty *= 3;
    for (const candidate of candidates) candidate.judge();
  }
  return { timing: best, nearest: candidates[0] };
}

/** Long wheels estimate better than they turn out, so the estimate is weighed by length. */
function promising(outlines: Outline[], { products: { length: items }, costOfLength }: LineData): Outline[] {
  const unique = [...new Map(outlines.map((outline) => [outline.counts.join(), outline])).values()];
  const weighed = (outline: Outline): number =>
    outline.estimate * (1 + (5 * costOfLength * runsIn(outline)) / items);
  return unique.sort((one, other) => weighed(one) - weighed(other)).slice(0, items > 30 ? 6 : 12);
}
