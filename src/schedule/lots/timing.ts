/**
 * Times and prices the lots that a move touches. Each is as late as its deadline and the next lot allow, which is the
 * cheapest timing for an order. Where that leaves no room, a forward pass delays it.
 */
import { countBelow } from '../polyline';
import { TUNING } from '../tuning';
import type { Lot, Product, Sequence } from './lot';
import { upsetOf } from './upset';
import { unitDaysLate } from './window';

/** A difference in time that is rounding. */
const NOISE = 1e-10;
const FIELDS_SAVED = 8;

export interface Frame {
  horizon: number;
  /** Where the look-ahead ends. */
  until: number;
  /** How much later than it should a firm run may start. */
  firmLeeway: number;
}

/** The latest start up to this one from which a run passes no break. */
export function beforeBreak({ breaks, longestRun }: Sequence, start: number, duration: number): number {
  if (duration > longestRun) return start;
  let fitted = start;
  for (
    let index = countBelow(breaks, start + duration - NOISE) - 1;
    index >= 0 && breaks[index]! > fitted + NOISE;
    index--
  )
    fitted = breaks[index]! - duration;
  return fitted;
}

/** The earliest such start from this one on. */
export function afterBreak({ breaks, longestRun }: Sequence, start: number, duration: number): number {
  if (duration > longestRun) return start;
  let fitted = start;
  for (
    let index = countBelow(breaks, start + NOISE);
    index < breaks.length && breaks[index]! < fitted + duration - NOISE;
    index++
  )
    fitted = breaks[index]!;
  return fitted;
}

export class Timing {
  /** The plan's totals. Shortage is in the items' weights, and breaches count broken rules. */
  cost = 0;
  shortage = 0;
  breaches = 0;
  /** Lots timed so far. */
  work = 0;
  /** Stock costs this many times what it should, to lead the search to other numbers of lots. */
  holdingFactor = 1;
  /** Its shortage counts for more than it should, to lead the search to let others wait instead. */
  urgent: Product | undefined = undefined;

  private keptCost = 0;
  private keptShortage = 0;
  private keptBreaches = 0;
  /** These lists are kept long, with a count of what is in use, since shortening one is slow. */
  readonly moved: Lot[] = [];
  movedCount = 0;
  private isPrepared = false;
  private hasDroppedHeldUp = false;
  private visits = 0;
  private readonly saved: Lot[] = [];
  private savedCount = 0;
  private figures = new Float64Array(1024);
  private readonly retimed: Lot[] = [];
  private retimedCount = 0;

  constructor(readonly frame: Frame) {}

  /** Notes that a lot or its neighbours have changed. */
  touch(lot: Lot): void {
    if (lot.isMoved || lot.isEnd) return;
    this.save(lot);
    lot.isMoved = true;
    this.moved[this.movedCount++] = lot;
  }

  /** Takes a lot that is gone out of the totals. */
  drop(lot: Lot): void {
    this.save(lot);
    this.hasDroppedHeldUp ||= lot.isHeldUp;
    lot.isHeldUp = false;
    this.charge(lot, 0, 0, 0);
  }

  /**
   * Whether the move surely adds more than this to the cost. It only reads, so it is much quicker than `retime`, and
   * it can tell where the lots that the move shifts are all on time.
   */
  costsMoreThan(allowed: number): boolean {
    const { moved, movedCount } = this;
    if (this.hasDroppedHeldUp) return false;
    this.prepareMoved();
    const visit = ++this.visits;
    let change = this.cost - this.keptCost;
    for (let index = 0; index < movedCount; index++) {
      let lot = moved[index]!;
      if (lot.visit === visit || !lot.isOnLine) continue;
      while (lot.next.isMoved && lot.next.visit !== visit) lot = lot.next;
      // An earlier walk has to start from where a later one left off.
      if (lot.next.visit === visit) return false;
      const { sequence } = lot.route;
      const hasBreaks = sequence.breaks.length > 0;
      let limit = lot.next.wantedStart;
      for (; !lot.isEnd; lot = lot.previous) {
        if (lot.isHeldUp || lot.visit === visit) return false;
        const { setupTime } = lot;
        let wanted = lot.latest;
        if (lot.firm < 0) {
          wanted = Math.min(wanted - setupTime, limit - setupTime - lot.runTime, lot.heldTo);
          if (hasBreaks) wanted = beforeBreak(sequence, wanted, setupTime + lot.runTime);
        }
        if (!lot.isMoved && Math.abs(wanted - lot.wantedStart) < NOISE) break;
        lot.visit = visit;
        change += this.costAt(lot, wanted + setupTime, sequence) - lot.cost;
        limit = wanted;
        this.work += 0.3;
      }
    }
    return change > allowed;
  }

  retime(): void {
    const { moved, retimed } = this;
    this.prepareMoved();
    for (let index = 0; index < this.movedCount; index++) {
      let lot = moved[index]!;
      if (!lot.isMoved || !lot.isOnLine) continue;
      while (lot.next.isMoved) lot = lot.next;
      this.backwardsFrom(lot);
    }
    while (this.retimedCount > 0) {
      const lot = retimed[--this.retimedCount]!;
      if (lot.isRetimed) this.forwardsFrom(lot);
    }
  }

  commit(): void {
    this.keptCost = this.cost;
    this.keptShortage = this.shortage;
    this.keptBreaches = this.breaches;
    this.savedCount = 0;
    this.clearMoved();
  }

  undo(): void {
    const { figures, saved } = this;
    while (this.savedCount > 0) {
      const lot = saved[--this.savedCount]!;
      const at = this.savedCount * FIELDS_SAVED;
      lot.wantedStart = figures[at]!;
      lot.start = figures[at + 1]!;
      lot.cost = figures[at + 2]!;
      lot.shortage = figures[at + 3]!;
      lot.breaches = figures[at + 4]!;
      lot.setupTime = figures[at + 5]!;
      lot.setupCost = figures[at + 6]!;
      lot.isRuledOut = (figures[at + 7]! & 1) === 1;
      lot.isHeldUp = figures[at + 7]! >= 2;
    }
    this.cost = this.keptCost;
    this.shortage = this.keptShortage;
    this.breaches = this.keptBreaches;
    this.clearMoved();
  }

  /** Adds the totals up afresh, without the rounding that many moves leave. */
  recount(sequences: readonly Sequence[]): void {
    this.cost = this.shortage = this.breaches = 0;
    for (const { head } of sequences)
      for (let lot = head.next; !lot.isEnd; lot = lot.next) {
        this.cost += lot.cost;
        this.shortage += lot.shortage;
        this.breaches += lot.breaches;
      }
    this.commit();
  }

  private prepareMoved(): void {
    const { moved } = this;
    if (this.isPrepared) return;
    this.isPrepared = true;
    this.sortMoved();
    for (let index = 0; index < this.movedCount; index++) if (moved[index]!.isOnLine) setSetup(moved[index]!);
  }

  private clearMoved(): void {
    this.isPrepared = this.hasDroppedHeldUp = false;
    while (this.movedCount > 0) this.moved[--this.movedCount]!.isMoved = false;
  }

  /** The latest first, so that a change which another takes back goes no further. */
  private sortMoved(): void {
    const { moved, movedCount } = this;
    if (movedCount > 64) {
      moved.length = movedCount;
      moved.sort((one, other) => other.start - one.start);
      return;
    }
    for (let index = 1; index < movedCount; index++) {
      const lot = moved[index]!;
      let at = index;
      for (; at > 0 && moved[at - 1]!.start < lot.start; at--) moved[at] = moved[at - 1]!;
      moved[at] = lot;
    }
  }

  private backwardsFrom(last: Lot): void {
    const { sequence } = last.route;
    const hasBreaks = sequence.breaks.length > 0;
    let limit = last.next.wantedStart;
    for (let lot = last; !lot.isEnd; lot = lot.previous) {
      let wanted = lot.latest;
      if (lot.firm < 0) {
        const { setupTime } = lot;
        const duration = setupTime + lot.runTime;
        const earliest = Math.max(sequence.opens, lot.earliest - setupTime);
        wanted = Math.min(wanted - setupTime, limit - duration, lot.heldTo);
        if (hasBreaks) wanted = beforeBreak(sequence, wanted, duration);
        if (wanted < earliest) wanted = hasBreaks ? afterBreak(sequence, earliest, duration) : earliest;
      }
      if (lot.isMoved) lot.isMoved = false;
      else if (Math.abs(wanted - lot.wantedStart) < NOISE / 10) return;
      else this.save(lot);
      limit = lot.wantedStart = wanted;
      lot.isRetimed = true;
      this.retimed[this.retimedCount++] = lot;
    }
  }

  private forwardsFrom(first: Lot): void {
    const { sequence } = first.route;
    let free = first.previous.start + first.previous.duration;
    for (let lot = first; !lot.isEnd; lot = lot.next) {
      const duration = lot.setupTime + lot.runTime;
      let start = lot.wantedStart;
      if (free > start + NOISE)
        start = sequence.breaks.length > 0 && lot.firm < 0 ? afterBreak(sequence, free, duration) : free;
      if (lot.isRetimed) lot.isRetimed = false;
      else if (Math.abs(start - lot.start) < NOISE / 10) return;
      else this.save(lot);
      lot.start = start;
      this.price(lot, sequence);
      lot.isHeldUp =
        start !== lot.wantedStart ||
        lot.breaches > 0 ||
        start + lot.setupTime > lot.onTime + 100 * NOISE ||
        start <= sequence.opens ||
        start + lot.setupTime <= lot.earliest + NOISE;
      free = start + duration;
    }
  }

  /** Every unit is held until the look-ahead ends, less what demand takes, which no move changes. */
  private costAt(lot: Lot, begin: number, { calendar, upsetOfAdding }: Sequence): number {
    if (lot.firm >= 0) return lot.setupCost;
    const { route, runTime } = lot;
    const meanTime = calendar.stops.length === 0 ? begin + runTime / 2 : calendar.meanTimeOf(begin, runTime);
    const holding =
      this.holdingFactor * route.product.holding * (lot.to - lot.from) * (this.frame.until - meanTime);
    const upset = upsetOfAdding ? upsetOf(lot, begin - lot.setupTime, upsetOfAdding) : 0;
    return lot.setupCost + lot.batch * route.unitCost + holding + upset;
  }

  private price(lot: Lot, sequence: Sequence): void {
    const { longestRun } = sequence;
    const begin = lot.start + lot.setupTime;
    const cost = this.costAt(lot, begin, sequence);
    let breaches = lot.isRuledOut ? 1 : 0;
    this.work++;
    if (lot.firm >= 0) {
      const delay = lot.start - lot.latest - this.frame.firmLeeway;
      return this.charge(lot, cost, 0, delay > 0 ? breaches + 1 + delay : breaches);
    }
    if (lot.duration > longestRun) breaches += lot.duration / longestRun;
    if (begin > lot.onTime + 100 * NOISE) this.priceLate(lot, begin, cost, breaches);
    else this.charge(lot, cost, 0, breaches);
  }

  private priceLate(lot: Lot, begin: number, cost: number, breaches: number): void {
    const { product, releaseTime, sequence } = lot.route;
    const { neededBy, soldBy, holding } = product;
    const { calendar } = sequence;
    const first = calendar.startOf(begin) + releaseTime;
    const last = calendar.endOf(begin + lot.runTime) + releaseTime;
    const under = unitDaysLate(neededBy, lot.from, lot.to, first, last);
    const out = soldBy === neededBy ? under : unitDaysLate(soldBy, lot.from, lot.to, first, last);
    const price = product.item.shortageCost;
    this.work += 3;
    if (price !== undefined) {
      const dipPrice = holding + TUNING.priceOfDip * price;
      return this.charge(lot, cost + (price + holding) * out + dipPrice * (under - out), 0, breaches);
    }
    const lateness = (begin - lot.onTime + TUNING.leastLateness * product.cycle) * product.latenessWeight;
    const dip = TUNING.weightOfDip * (product.shortageWeight * under + lateness);
    const shortage = dip + product.shortageWeight * out + (under > 0 ? (lateness * out) / under : 0);
    const isPast = calendar.startOf(lot.onTime) > this.frame.horizon;
    const weight = (isPast ? TUNING.weightPastHorizon : 1) * (product === this.urgent ? TUNING.urgency : 1);
    this.charge(lot, cost + holding * out, weight * shortage, breaches);
  }

  private charge(lot: Lot, cost: number, shortage: number, breaches: number): void {
    this.cost += cost - lot.cost;
    this.shortage += shortage - lot.shortage;
    this.breaches += breaches - lot.breaches;
    lot.cost = cost;
    lot.shortage = shortage;
    lot.breaches = breaches;
  }

  private save(lot: Lot): void {
    const at = this.savedCount * FIELDS_SAVED;
    if (at === this.figures.length) this.figures = doubled(this.figures);
    const { figures } = this;
    this.saved[this.savedCount++] = lot;
    figures[at] = lot.wantedStart;
    figures[at + 1] = lot.start;
    figures[at + 2] = lot.cost;
    figures[at + 3] = lot.shortage;
    figures[at + 4] = lot.breaches;
    figures[at + 5] = lot.setupTime;
    figures[at + 6] = lot.setupCost;
    figures[at + 7] = (lot.isRuledOut ? 1 : 0) + (lot.isHeldUp ? 2 : 0);
  }
}

export function doubled(figures: Float64Array): Float64Array<ArrayBuffer> {
  const larger = new Float64Array(2 * figures.length);
  larger.set(figures);
  return larger;
}

export function setSetup(lot: Lot): void {
  if (lot.isUnderWay) return;
  const { sequence } = lot.route;
  const pair = lot.previous.slot * sequence.size + lot.slot;
  lot.setupTime = sequence.setupTimes[pair]!;
  lot.setupCost = sequence.setupCosts[pair]!;
  lot.isRuledOut = sequence.ruledOut[pair] === 1;
}
