/**
 * A stretch of the schedule as an order of runs, each with the time at which it would like to begin. Going backwards
 * from the stock that the end needs gives whole batches and their latest times. Going forwards from today then shows
 * what they cost and who runs short.
 */
import type { Draft } from '../../search/anneal';
import { gapAfter, runTimeFor, type Product } from '../product';
import type { Setup, Shop } from '../shop';
import {
  lasting,
  mostBefore,
  roundedDown,
  roundedUp,
  runOutAfter,
  runOutBefore,
  runTimeLeaving,
  runTimeTo,
  type Lots,
} from './lots';

const { max, min } = Math;

/** Where the line stands when the stretch begins. */
export interface Opening {
  now: number;
  runOuts: number[];
  /** For each item, if it runs first. */
  setups: Setup[];
}

/** What the stretch must leave, in times that count from a draft's `shift`. */
export interface Closing {
  /** Until when each item's stock must last. */
  dues: number[];
  /** The run that comes next, if any does. */
  next?: { item: number; begin: number };
  /** Without one, a search could escape a shortage by ending the stretch before it. */
  leastShift: number;
}

/** What all drafts of one stretch share. */
export interface Stretch {
  shop: Shop;
  lots: Lots[];
  opening: Opening;
  closing: Closing;
  /** What each item costs per period in the long run, which is what its stock at the end is worth. */
  rates: number[];
  /** The usual time from a run of each item to its next. */
  gaps: number[];
  /** The usual cost of a run with its stock, and of a period. */
  runCost: number;
  periodCost: number;
  /** Lateness below this is rounding. */
  noise: number;
}

/** Running out comes before cost: being late for a time weighs as much as this many such times' cost. */
const WEIGHT_OF_LATENESS = 2000;
/** An empty shelf is this much worse than a dip into the safety stock. */
const WEIGHT_OF_EMPTY = 5;

/** What goes wrong near the end of a stretch can still be mended in the next. */
const WEIGHT_OF_END = 0.3;

export class ScheduleDraft implements Draft<ScheduleDraft> {
  length = 0;
  shift = 0;
  score = Infinity;
  /** The part of the score that is for shortages. */
  penalty = 0;
  readonly items: Int32Array;
  readonly wants: Float64Array;
  /** These follow from the rest. A run that is not needed has a run time of 0. */
  readonly begins: Float64Array;
  readonly runTimes: Float64Array;
  /** The run-out that each run was planned to find. */
  readonly meets: Float64Array;
  private readonly runOuts: Float64Array;
  private readonly firsts: Int32Array;

  constructor(
    public stretch: Stretch,
    readonly mostRuns: number,
  ) {
    this.items = new Int32Array(mostRuns);
    [this.wants, this.begins, this.runTimes, this.meets] = [1, 2, 3, 4].map(
      () => new Float64Array(mostRuns),
    ) as [Float64Array, Float64Array, Float64Array, Float64Array];
    this.runOuts = new Float64Array(stretch.lots.length);
    this.firsts = new Int32Array(stretch.lots.length);
  }

  copyFrom(other: ScheduleDraft): void {
    this.stretch = other.stretch;
    this.length = other.length;
    this.shift = other.shift;
    this.score = other.score;
    this.penalty = other.penalty;
    for (let at = 0; at < other.length; at++) this.put(at, other, at);
  }

  put(at: number, other: ScheduleDraft, from: number): void {
    this.items[at] = other.items[from]!;
    this.wants[at] = other.wants[from]!;
    this.begins[at] = other.begins[from]!;
    this.runTimes[at] = other.runTimes[from]!;
    this.meets[at] = other.meets[from]!;
  }

  insert(at: number, item: number, want: number, begin = want): void {
    for (let place = this.length++; place > at; place--) this.put(place, this, place - 1);
    this.items[at] = item;
    this.wants[at] = want;
    this.meets[at] = this.begins[at] = begin;
    this.runTimes[at] = 0;
  }

  remove(at: number, count = 1): void {
    this.length -= count;
    for (let place = at; place < this.length; place++) this.put(place, this, place + count);
  }

  /** The run-out that the end needs. Without drain it is a whole number of packs from today's, so none is left over. */
  dueOf(item: number): number {
    const { shop, lots, opening, closing } = this.stretch;
    const { share, drain } = shop.products[item]!;
    const [due, runOut] = [this.shift + closing.dues[item]!, opening.runOuts[item]!];
    return drain === 0 ? runOut + roundedUp(lots[item]!, share * (due - runOut)) / share : due;
  }

  judge(): number {
    this.planBackwards();
    this.runForwards();
    return (
      this.length * (this.stretch.shop.products.some(({ drain }) => drain > 0) ? 8 : 3) +
      3 * this.runOuts.length
    );
  }

  private planBackwards(): void {
    const { items, wants, begins, runTimes, meets, runOuts: dues, firsts } = this;
    const { shop, lots, opening, closing, noise } = this.stretch;
    const { products, setupTimes } = shop;
    for (let item = 0; item < products.length; item++) dues[item] = this.dueOf(item);
    for (let at = this.length - 1; at >= 0; at--) firsts[items[at]!] = at;
    let after = closing.next?.item ?? -1;
    let latest = closing.next ? this.shift + closing.next.begin : Infinity;
    for (let at = this.length - 1; at >= 0; at--) {
      const item = items[at]!;
      const product = products[item]!;
      const lot = lots[item]!;
      const due = dues[item]!;
      const runOut = opening.runOuts[item]!;
      if (due <= runOut + noise) {
        runTimes[at] = 0;
        meets[at] = begins[at] = min(latest, wants[at]!);
        continue;
      }
      const end = after < 0 ? Infinity : latest - setupTimes[item * products.length + after]!;
      let needed = runTimeTo(product, due, runOut, runOut);
      // Made early, more of it drains.
      for (let pass = 0; pass < 3 && product.drain > 0 && end - needed < runOut; pass++)
        needed = runTimeTo(product, due, runOut, end - roundedUp(lot, needed));
      const wished = max(
        runTimeFor(product, max(0, due - wants[at]!)),
        runTimeLeaving(product, max(0, due - end)),
      );
      const runTime = max(
        lot.least,
        min(
          lot.most,
          firsts[item] === at || wished >= needed ? roundedUp(lot, needed) : roundedDown(lot, wished),
        ),
      );
      const begin = min(max(due - gapAfter(product, runTime), runOut), end - runTime);
      runTimes[at] = runTime;
      begins[at] = begin;
      meets[at] = dues[item] = runOutBefore(product, due, begin, runTime);
      if (runTime === 0) continue;
      latest = begin;
      after = item;
    }
  }

  private runForwards(): void {
    const { items, begins, runTimes, runOuts } = this;
    const { shop, opening, closing, rates, noise } = this.stretch;
    const { products, setupTimes, setupCosts } = shop;
    let [free, before, cost] = [opening.now, -1, 0];
    let penalty = 0;
    for (let item = 0; item < products.length; item++) runOuts[item] = opening.runOuts[item]!;
    for (let at = 0; at < this.length; at++) {
      const runTime = runTimes[at]!;
      if (runTime === 0) continue;
      const item = items[at]!;
      const product = products[item]!;
      const runOut = runOuts[item]!;
      const pair = before * products.length + item;
      let begin = max(begins[at]!, free + (before < 0 ? opening.setups[item]!.time : setupTimes[pair]!));
      if (product.room < Infinity)
        begin = max(begin, runOut - lasting(product, mostBefore(product, runTime)));
      if (begin > runOut + noise)
        penalty += this.penaltyFor(item, begin - runOut) * (1 - ((1 - WEIGHT_OF_END) * at) / this.length);
      const next = runOutAfter(product, runOut, begin, runTime);
      cost +=
        (before < 0 ? opening.setups[item]!.cost : setupCosts[pair]!) +
        holdingOf(product, runOut, next, begin, runTime);
      begins[at] = begin;
      runOuts[item] = next;
      free = begin + runTime;
      before = item;
    }
    for (let item = 0; item < products.length; item++) {
      const missed = this.shift + closing.dues[item]! - runOuts[item]!;
      if (missed > noise) penalty += WEIGHT_OF_END * this.penaltyFor(item, missed);
      cost -= rates[item]! * (runOuts[item]! - opening.runOuts[item]!);
    }
    if (closing.next && before >= 0) {
      const pair = before * products.length + closing.next.item;
      const late = free + setupTimes[pair]! - this.shift - closing.next.begin;
      if (late > noise) penalty += WEIGHT_OF_END * products.length * this.penaltyFor(closing.next.item, late);
      cost += setupCosts[pair]!;
    }
    this.penalty = penalty;
    this.score = cost + penalty < Infinity ? cost + penalty : Infinity;
  }

  private penaltyFor(item: number, late: number): number {
    const { shop, gaps, runCost, periodCost } = this.stretch;
    const { source, demand } = shop.products[item]!;
    const weighed = late + WEIGHT_OF_EMPTY * max(0, late - source.safetyStock / demand);
    return 3 * runCost + WEIGHT_OF_LATENESS * periodCost * weighed * (1 + late / gaps[item]!);
  }
}

/** What the units of one run cost to hold, from when they are made until they are used. */
function holdingOf(
  { output, demand, drain, carrying }: Product,
  runOut: number,
  next: number,
  begin: number,
  runTime: number,
): number {
  if (drain * (next - begin) < 1e-5)
    return carrying * output * runTime * max(0, (runOut + next - runTime) / 2 - begin);
  return (carrying * max(0, output * runTime - demand * (next - runOut))) / drain;
}
