/** The small changes by which a search goes from one candidate to the next. */
import type { Random } from '../search/random';
import type { CandidateWheel } from './candidate';
import { TUNING } from './tuning';

export interface Rules {
  /** How often an item may run in a turn, in rising order. */
  frequencies: readonly number[];
  /** What the line's time is worth, which weighs a setup's time against its cost. */
  price: number;
}

const wrap = (place: number, length: number): number => ((place % length) + length) % length;

export function changeWheel(candidate: CandidateWheel, rules: Rules, random: Random): boolean {
  const { drawBelow } = TUNING;
  const draw = random.share();
  if (draw < drawBelow.changeTurn) {
    candidate.turn = Math.min(
      candidate.turn * (1 + TUNING.mostTurnChange * random.nudge()),
      candidate.bench.line.maxTurn,
    );
    return true;
  }
  if (candidate.length < 2) return false;
  if (draw < drawBelow.moveIdle) return moveIdle(candidate, random) || moveRuns(candidate, random);
  if (draw < drawBelow.moveRuns) return moveRuns(candidate, random);
  if (draw < drawBelow.swapRuns) return swapRuns(candidate, random);
  return respread(candidate, rules, random);
}

function moveIdle({ idles, length }: CandidateWheel, random: Random): boolean {
  let from = random.below(length);
  for (let tries = 0; tries < TUNING.triesForIdle && idles[from]! < 1e-7; tries++)
    from = random.below(length);
  if (idles[from]! < 1e-7) return false;
  const amount = idles[from]! * Math.min(1, TUNING.mostIdleDrawn * random.share());
  idles[from]! -= amount;
  idles[wrap(from + random.hop(length / 2), length)]! += amount;
  return true;
}

/** Exchanges two runs, and leaves the idle time where it is. */
function exchange({ items, gaps }: CandidateWheel, one: number, other: number): void {
  const item = items[one]!;
  const gap = gaps[one]!;
  items[one] = items[other]!;
  gaps[one] = gaps[other]!;
  items[other] = item;
  gaps[other] = gap;
}

/** The share of the turn that a run and its setup take, near enough. */
function extentOf({ bench, items, gaps, turn, length }: CandidateWheel, at: number): number {
  const { shares, line } = bench;
  const item = items[at]!;
  return (
    shares[item]! * gaps[at]! + line.setupTimes[items[wrap(at - 1, length)]! * shares.length + item]! / turn
  );
}

/** Finds this much time round a run in the idle time nearest to it, or hands it back if it is negative. */
function absorb({ idles, length }: CandidateWheel, at: number, time: number): void {
  for (let step = 0, rest = time; step < TUNING.placesToAbsorb && rest !== 0; step++) {
    const place = wrap(at + (step % 2 ? -(step + 1) / 2 : step / 2), length);
    const taken = Math.min(idles[place]!, rest);
    idles[place]! -= taken;
    rest -= taken;
  }
}

/** Carries a run, or a few that follow each other, past others. */
function moveRuns(candidate: CandidateWheel, random: Random): boolean {
  const { length, bench } = candidate;
  const shareSingle = bench.line.isOrdered ? TUNING.shareSingleIfOrdered : TUNING.shareSingle;
  const count =
    random.share() < shareSingle ? 1 : 2 + random.below(Math.min(length - 2, TUNING.mostInBlock - 1));
  const hop = random.hop(length / 2);
  if (count + Math.abs(hop) > length) return false;
  const first = random.below(length);
  const direction = Math.sign(hop);
  const extent = extentOf(candidate, first);
  for (let each = 0; each < count; each++) {
    const start = first + (direction > 0 ? count - 1 - each : each);
    for (let step = 0; step !== hop; step += direction)
      exchange(candidate, wrap(start + step, length), wrap(start + step + direction, length));
  }
  if (count === 1 && random.share() < TUNING.shareAbsorbed) {
    absorb(candidate, first, -extent);
    absorb(candidate, wrap(first + hop, length), extent);
  }
  return true;
}

function swapRuns(candidate: CandidateWheel, random: Random): boolean {
  const one = random.below(candidate.length);
  const other = wrap(one + random.hop(candidate.length / 2), candidate.length);
  if (candidate.items[one] === candidate.items[other]) return false;
  const difference = extentOf(candidate, other) - extentOf(candidate, one);
  exchange(candidate, one, other);
  if (random.share() < TUNING.shareAbsorbed) {
    absorb(candidate, one, difference);
    absorb(candidate, other, -difference);
  }
  return true;
}

/** Takes out all runs of an item, and spreads them anew, perhaps one step more or less often. */
function respread(candidate: CandidateWheel, { frequencies, price }: Rules, random: Random): boolean {
  const { items, bench } = candidate;
  const at = random.below(candidate.length);
  const item = random.share() < TUNING.shareByRun ? items[at]! : random.below(bench.shares.length);
  const phase =
    items[at] === item && random.share() < TUNING.shareKeepingPhase ? candidate.begins[at]! : random.share();
  let count = 0;
  for (let place = 0; place < candidate.length; place++) if (items[place] === item) count++;
  const wanted = frequencies[frequencies.indexOf(count) + random.below(3) - 1];
  if (!wanted || count === candidate.length || candidate.length - count + wanted > bench.mostRuns)
    return false;

  const keepsOthers = random.share() < TUNING.shareKeepingOthers;
  for (let place = candidate.length - 1; place >= 0; place--) {
    if (items[place] !== item) continue;
    const freed = candidate.idles[place]! + (keepsOthers ? extentOf(candidate, place) : 0);
    candidate.remove(place);
    candidate.idles[wrap(place - 1, candidate.length)]! += freed;
  }
  for (let each = 0; each < wanted; each++) {
    const begin = (phase + each / wanted) % 1;
    const place = placeFor(candidate, item, begin, wanted, price);
    candidate.insert(place, item, 1 / wanted, candidate.begins[place - 1] ?? 0);
    if (keepsOthers) absorb(candidate, place, extentOf(candidate, place));
  }
  return true;
}

/** Where a run goes that should begin then. With changeovers, a better neighbour is worth being a little off. */
function placeFor(
  { begins, items, length, turn, bench }: CandidateWheel,
  item: number,
  begin: number,
  frequency: number,
  price: number,
): number {
  const { setupCosts, setupTimes, products, isOrdered } = bench.line;
  let nearest = 0;
  while (nearest < length && begins[nearest]! < begin) nearest++;
  if (!isOrdered) return nearest;
  const { carrying, demand } = products[item]!;
  const worth = (from: number, to: number): number =>
    setupCosts[from * products.length + to]! + price * setupTimes[from * products.length + to]!;
  let [best, least] = [nearest, Infinity];
  const reach = TUNING.placesForNeighbour;
  for (let place = Math.max(0, nearest - reach); place <= Math.min(length, nearest + reach); place++) {
    const [before, after] = [items[wrap(place - 1, length)]!, items[place % length]!];
    const off = frequency > 1 ? ((place < length ? begins[place]! : 1) - begin) * turn : 0;
    const cost =
      worth(before, item) +
      worth(item, after) -
      worth(before, after) +
      TUNING.weightOfBeingOff * carrying * demand * off * off;
    if (cost < least || (cost === least && Math.abs(place - nearest) < Math.abs(best - nearest)))
      [best, least] = [place, cost];
  }
  return best;
}
