/**
 * A sequence with a turn and a share of the idle time after each run, from which its times follow in a few
 * sweeps. That is a hundred times quicker than the best timing, and the search tunes turn and idle time itself.
 */
import type { Candidate } from '../search/anneal';
import { holdingFor, runTimeFor } from '../line/product';
import type { LineData } from '../line/line-data';
import { TUNING } from './tuning';

/** What all candidates of one search share. */
export class Bench {
  readonly next: Int32Array;
  readonly latest: Int32Array;
  readonly setups: Float64Array;
  readonly runs: Float64Array;
  readonly shares: Float64Array;
  readonly drains: boolean;
  /** Raised while no candidate keeps to the limits. */
  penalty: number = TUNING.penalty;

  constructor(
    readonly line: LineData,
    readonly mostRuns: number,
  ) {
    this.next = new Int32Array(mostRuns);
    this.latest = new Int32Array(line.products.length);
    this.setups = new Float64Array(mostRuns);
    this.runs = new Float64Array(mostRuns);
    this.shares = Float64Array.from(line.products, ({ share }) => share);
    this.drains = line.products.some(({ drain }) => drain > 0);
  }
}

/** Idle times, gaps and begins are shares of the turn. */
export class CandidateWheel implements Candidate<CandidateWheel> {
  length = 0;
  turn = 1;
  score = Infinity;
  readonly items: Int32Array;
  readonly idles: Float64Array;
  readonly gaps: Float64Array;
  readonly begins: Float64Array;

  constructor(readonly bench: Bench) {
    this.items = new Int32Array(bench.mostRuns);
    this.idles = new Float64Array(bench.mostRuns);
    this.gaps = new Float64Array(bench.mostRuns);
    this.begins = new Float64Array(bench.mostRuns);
  }

  get sequence(): number[] {
    return [...this.items.subarray(0, this.length)];
  }

  copyFrom(other: CandidateWheel): void {
    this.length = other.length;
    this.turn = other.turn;
    this.score = other.score;
    for (let at = 0; at < other.length; at++) this.put(at, other, at);
  }

  put(at: number, other: CandidateWheel, from: number): void {
    this.items[at] = other.items[from]!;
    this.idles[at] = other.idles[from]!;
    this.gaps[at] = other.gaps[from]!;
    this.begins[at] = other.begins[from]!;
  }

  insert(at: number, item: number, gap: number, begin: number, idle = 0): void {
    for (let place = this.length++; place > at; place--) this.put(place, this, place - 1);
    this.items[at] = item;
    this.idles[at] = idle;
    this.gaps[at] = gap;
    this.begins[at] = begin;
  }

  remove(at: number): void {
    this.length--;
    for (let place = at; place < this.length; place++) this.put(place, this, place + 1);
  }

  judge(): number {
    const { length, items, gaps, bench } = this;
    const { next, latest, setups, runs, line } = bench;
    const { products, setupTimes, setupCosts } = line;
    let [setupTime, cost] = [0, 0];
    for (let at = length - 1; at >= 0; at--) latest[items[at]!] = at;
    for (let at = length - 1, after = items[0]!; at >= 0; after = items[at--]!) {
      const item = items[at]!;
      next[at] = latest[item]!;
      latest[item] = at;
      setupTime += setups[at] = setupTimes[item * products.length + after]!;
      cost += setupCosts[item * products.length + after]!;
    }

    let sweeps = 1;
    while (sweeps < TUNING.mostSweeps && !this.sweep(setupTime)) sweeps++;

    const { turn } = this;
    let excess = Math.max(0, turn / line.maxTurn - 1) * length;
    for (let at = 0; at < length; at++) {
      const product = products[items[at]!]!;
      const gap = gaps[at]! * turn;
      cost += holdingFor(product, gap, product.drain ? runTimeFor(product, gap) : runs[at]);
      if (gap > product.longest) excess += gap / product.longest - 1;
      else if (gap < product.shortest) excess += 1 - gap / product.shortest;
    }
    const score =
      (cost / turn) *
      (1 + (bench.penalty * excess) / length + (TUNING.costOfLength * length) / products.length);
    this.score = score > 0 ? score : Infinity;
    return length * (sweeps * (bench.drains ? TUNING.workIfDraining : 1) + TUNING.workOfCosting);
  }

  /** Runs from gaps, begins from runs, and gaps from begins. Returns whether they have settled. */
  private sweep(setupTime: number): boolean {
    const { length, items, idles, gaps, begins, bench } = this;
    const { next, setups, runs, shares, drains, line } = bench;
    let [busy, idle] = [0, 0];
    for (let at = 0; at < length; at++) {
      busy += runs[at] = drains
        ? runTimeFor(line.products[items[at]!]!, gaps[at]! * this.turn) / this.turn
        : shares[items[at]!]! * gaps[at]!;
      idle += idles[at]!;
    }
    if (!(busy < 1)) {
      this.turn = NaN;
      return true;
    }
    const least = setupTime / (1 - busy);
    let isSettled = least < this.turn * (1 + TUNING.settled / 10);
    this.turn = Math.max(this.turn, least);
    const perTurn = 1 / this.turn;
    const spare = Math.max(0, 1 - busy - setupTime * perTurn);
    const [scale, even] = idle > 1e-9 ? [spare / idle, 0] : [0, spare / length];
    for (let at = 0, now = 0; at < length; at++) {
      begins[at] = now;
      now += runs[at]! + (idles[at] = idles[at]! * scale + even) + setups[at]! * perTurn;
    }
    for (let at = 0; at < length; at++) {
      const follower = next[at]!;
      const gap = begins[follower]! - begins[at]! + (follower > at ? 0 : 1);
      if (Math.abs(gap - gaps[at]!) > TUNING.settled * gap) isSettled = false;
      gaps[at] = gap;
    }
    return isSettled;
  }
}
