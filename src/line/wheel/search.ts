/** Many drafts are tried briefly, and the better half again for longer, until the best few are timed exactly. */
import { stage, type Work } from '../../model/work';
import { anneal } from '../../search/anneal';
import { boundOf } from '../bound';
import { Random } from '../../search/random';
import { easiestSetup, fixedCostOf, setupBetween, type Setup, type Shop } from '../shop';
import { Bench, WheelDraft } from './draft';
import { changeWheel, type Rules } from './moves';
import { draftOf, outlinesOf, repeated, runsIn, type Outline } from './starts';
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
  nearest?: WheelDraft;
}

/** With changeovers, an item's usual setup lies between its easiest and the mean. */
export function usualSetups(shop: Shop): Setup[] {
  return shop.products.map((_, to, { length }) => {
    const easiest = easiestSetup(shop, to);
    const ways = shop.products.map((_, from) => setupBetween(shop, from, to));
    const between = (key: keyof Setup): number =>
      easiest[key] + (0.4 * ways.reduce((sum, way) => sum + way[key] - easiest[key], 0)) / length;
    return { time: between('time'), cost: between('cost') };
  });
}

/** `effort` scales the work, and `frequencies` are how often an item may run. */
export function* searchWheel(shop: Shop, frequencies: readonly number[], effort: number): Work<Found> {
  const { length } = shop.products;
  const setups = usualSetups(shop);
  const usual = boundOf(shop, setups);
  // Where only the quickest changeovers fit the limits, the usual ones put no finite price on time.
  const bound =
    usual.loads.reduce((sum, load) => sum + load, 0) < 1.001
      ? usual
      : { ...usual, ...boundOf(shop), gaps: usual.gaps };
  const rules: Rules = { frequencies, price: bound.price };
  const random = new Random();
  const work = WORK_PER_ITEM * effort * Math.min(length, (length * length) / 8);

  const powers = frequencies.filter((count) => (count & (count - 1)) === 0);
  const all: Outline[] = [];
  for (const allowed of powers.length < frequencies.length ? [frequencies, powers] : [frequencies]) {
    all.push(...outlinesOf(shop, setups, bound, allowed, MOST_RUNS));
    yield 0;
  }
  const outlines = promising(all, shop);
  if (outlines.length === 0) return {};
  const bench = new Bench(
    shop,
    Math.min(
      MOST_RUNS,
      Math.max(4 * length, ...outlines.map((outline) => Math.ceil(1.3 * runsIn(outline)))) + 8,
    ),
  );
  const spares: [WheelDraft, WheelDraft] = [new WheelDraft(bench), new WheelDraft(bench)];
  function* improve(draft: WheelDraft, share: number): Work<void> {
    const perRun =
      (draft.score < Infinity ? Math.min(draft.score, 2 * bound.cost) : bound.cost) / draft.length;
    const scale = perRun * Math.min(1, 10 / length);
    const cooling = { work: work * share, hot: HOT * scale, cold: COLD * scale };
    yield* anneal(draft, spares, (trial) => changeWheel(trial, rules, random), cooling, random);
  }

  let drafts = outlines.map((outline) => draftOf(bench, outline));
  if (shop.isOrdered && frequencies.length > 1) {
    // Changeovers favour one good order, gone through again and again.
    const { nearest } = yield* stage(searchWheel(shop, [1], 0.05 * effort), 0, 0.05);
    for (const count of frequencies.filter((each) => each <= 4))
      if (nearest && nearest.turn * count <= shop.maxTurn) drafts.push(repeated(bench, nearest, count));
  }

  let best: Timing | undefined;
  const merit = ({ cost, sequence }: Timing): number =>
    cost * (1 + (shop.costOfLength * sequence.length) / length);
  for (let round = 0; round < ROUNDS; round++) {
    const merits = new Map<WheelDraft, number>();
    for (const [index, draft] of drafts.entries()) {
      const progress = (part: number): number =>
        0.05 + (0.95 * (round + (index + part) / drafts.length)) / ROUNDS;
      yield* stage(improve(draft, 1 / ROUNDS / drafts.length), progress(0), progress(0.9));
      const isTimed = draft.length <= TIMED_AT_ONCE || round === ROUNDS - 1;
      const timing =
        isTimed && draft.score < Infinity
          ? yield* stage(timeSequence(shop, draft.sequence, draft), progress(0.9), progress(1))
          : undefined;
      if (timing && (!best || merit(timing) < merit(best))) best = timing;
      merits.set(draft, timing ? merit(timing) - fixedCostOf(shop) : draft.score * (isTimed ? 1.5 : 1));
    }
    drafts = drafts
      .sort((one, other) => merits.get(one)! - merits.get(other)!)
      .slice(0, Math.ceil(drafts.length / 2));
    if (best || drafts[0]!.length > TIMED_AT_ONCE) continue;
    bench.penalty *= 3;
    for (const draft of drafts) draft.judge();
  }
  return { timing: best, nearest: drafts[0] };
}

/** Long wheels estimate better than they turn out, so the estimate is weighed by length. */
function promising(outlines: Outline[], { products: { length: items }, costOfLength }: Shop): Outline[] {
  const unique = [...new Map(outlines.map((outline) => [outline.counts.join(), outline])).values()];
  const weighed = (outline: Outline): number =>
    outline.estimate * (1 + (5 * costOfLength * runsIn(outline)) / items);
  return unique.sort((one, other) => weighed(one) - weighed(other)).slice(0, items > 30 ? 6 : 12);
}
