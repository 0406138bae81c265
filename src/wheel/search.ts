/** Many candidates are tried briefly, and the better half again for longer, until the best few are timed exactly. */
import { stage, type Work } from '../model/work';
import { anneal } from '../search/anneal';
import { boundOf } from '../line/bound';
import { Random } from '../search/random';
import { easiestSetup, fixedCostOf, setupBetween, type LineData } from '../line/line-data';
import type { SetupFigures } from '../model/setups';
import { Bench, CandidateWheel } from './candidate';
import { changeWheel, type Rules } from './moves';
import { candidateOf, outlinesOf, repeated, runsIn, type Outline } from './starts';
import { timeSequence, type Timing } from './timing';
import { TUNING } from './tuning';

export interface Found {
  /** Nothing where no candidate kept to the limits. */
  timing?: Timing;
  /** The best candidate, whether or not it did. */
  nearest?: CandidateWheel;
}

/** With changeovers, an item's usual setup lies between its easiest and the mean. */
function usualSetups(line: LineData): SetupFigures[] {
  return line.products.map((_, to, { length }) => {
    const easiest = easiestSetup(line, to);
    const ways = line.products.map((_, from) => setupBetween(line, from, to));
    const between = (key: keyof SetupFigures): number =>
      easiest[key] +
      (TUNING.usualSetupShare * ways.reduce((sum, way) => sum + way[key] - easiest[key], 0)) / length;
    return { time: between('time'), cost: between('cost') };
  });
}

/** `effort` scales the work, and `frequencies` are how often an item may run. */
export function* searchWheel(line: LineData, frequencies: readonly number[], effort: number): Work<Found> {
  const { length } = line.products;
  const setups = usualSetups(line);
  const usual = boundOf(line, setups);
  // Where only the quickest changeovers fit the limits, the usual ones put no finite price on time.
  const bound =
    usual.loads.reduce((sum, load) => sum + load, 0) < TUNING.mostUsualLoad
      ? usual
      : { ...usual, ...boundOf(line), gaps: usual.gaps };
  const rules: Rules = { frequencies, price: bound.price };
  const random = new Random();
  const work = TUNING.workPerItem * effort * Math.min(length, (length * length) / TUNING.itemsForFullWork);

  const powers = frequencies.filter((count) => (count & (count - 1)) === 0);
  const all: Outline[] = [];
  for (const allowed of powers.length < frequencies.length ? [frequencies, powers] : [frequencies]) {
    all.push(...outlinesOf(line, setups, bound, allowed, TUNING.mostRuns));
    yield 0;
  }
  const outlines = promising(all, length);
  if (outlines.length === 0) return {};
  const bench = new Bench(
    line,
    Math.min(
      TUNING.mostRuns,
      Math.max(
        TUNING.roomPerItem * length,
        ...outlines.map((outline) => Math.ceil(TUNING.roomToGrow * runsIn(outline))),
      ) + TUNING.spareRuns,
    ),
  );
  const spares: [CandidateWheel, CandidateWheel] = [new CandidateWheel(bench), new CandidateWheel(bench)];
  function* improve(candidate: CandidateWheel, share: number): Work<void> {
    const perRun =
      (candidate.score < Infinity
        ? Math.min(candidate.score, TUNING.mostScoreForHeat * bound.cost)
        : bound.cost) / candidate.length;
    const scale = perRun * Math.min(1, TUNING.itemsAtFullHeat / length);
    const cooling = {
      work: work * share,
      hot: TUNING.hot * scale,
      cold: TUNING.cold * scale,
      workOfAMove: TUNING.workOfAMove,
      workPerStage: TUNING.workPerStage,
      fewestStages: TUNING.fewestStages,
    };
    yield* anneal(candidate, spares, (trial) => changeWheel(trial, rules, random), cooling, random);
  }

  let candidates = outlines.map((outline) => candidateOf(bench, outline));
  if (line.isOrdered && frequencies.length > 1) {
    // Changeovers favour one good order, gone through again and again.
    const { nearest } = yield* stage(searchWheel(line, [1], TUNING.effortForOrder * effort), 0, 0.05);
    for (const count of frequencies.filter((each) => each <= TUNING.mostRepeats))
      if (nearest && nearest.turn * count <= line.maxTurn) candidates.push(repeated(bench, nearest, count));
  }

  let best: Timing | undefined;
  const merit = ({ cost, sequence }: Timing): number =>
    cost * (1 + (TUNING.costOfLength * sequence.length) / length);
  for (let round = 0; round < TUNING.rounds; round++) {
    const merits = new Map<CandidateWheel, number>();
    for (const [index, candidate] of candidates.entries()) {
      const progress = (part: number): number =>
        0.05 + (0.95 * (round + (index + part) / candidates.length)) / TUNING.rounds;
      yield* stage(improve(candidate, 1 / TUNING.rounds / candidates.length), progress(0), progress(0.9));
      const isTimed = candidate.length <= TUNING.mostRunsTimedEachRound || round === TUNING.rounds - 1;
      const timing =
        isTimed && candidate.score < Infinity
          ? yield* stage(timeSequence(line, candidate.sequence, candidate), progress(0.9), progress(1))
          : undefined;
      if (timing && (!best || merit(timing) < merit(best))) best = timing;
      merits.set(
        candidate,
        timing
          ? merit(timing) - fixedCostOf(line)
          : candidate.score * (isTimed ? TUNING.handicapIfInfeasible : 1),
      );
    }
    candidates = candidates
      .sort((one, other) => merits.get(one)! - merits.get(other)!)
      .slice(0, Math.ceil(candidates.length / 2));
    if (best || candidates[0]!.length > TUNING.mostRunsTimedEachRound) continue;
    bench.penalty *= TUNING.penaltyGrowth;
    for (const candidate of candidates) candidate.judge();
  }
  return { timing: best, nearest: candidates[0] };
}

/** Long wheels estimate better than they turn out, so the estimate is weighed by length. */
function promising(outlines: Outline[], items: number): Outline[] {
  const unique = [...new Map(outlines.map((outline) => [outline.counts.join(), outline])).values()];
  const weighed = (outline: Outline): number =>
    outline.estimate * (1 + (TUNING.outlineLengthWeight * TUNING.costOfLength * runsIn(outline)) / items);
  return unique
    .sort((one, other) => weighed(one) - weighed(other))
    .slice(0, items > TUNING.largeLineItems ? TUNING.startsIfLarge : TUNING.starts);
}
