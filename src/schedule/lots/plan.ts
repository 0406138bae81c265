/** The lots of a group of lines. A move edits them, and is then timed, and kept or taken back. */
import { Journal } from './journal';
import { Lot, type Product, type ProductRoute, type Sequence } from './lot';
import { Timing, type Frame } from './timing';
import { setWindow } from './window';

export class LotPlan {
  /** Those that are not firm, in no order. */
  readonly lots: Lot[] = [];
  readonly timing: Timing;

  private readonly journal = new Journal();
  private readonly spare: Lot[] = [];
  /** The lots that this move has added, removed or placed. */
  private readonly changed: Lot[] = [];
  private changedCount = 0;
  private resizedCount = 0;

  constructor(
    readonly products: Product[],
    readonly sequences: Sequence[],
    frame: Frame,
  ) {
    this.timing = new Timing(frame);
  }

  /** A new lot, which follows another of its item. It has yet to be cut and placed. */
  addAfter(earlier: Lot, route: ProductRoute, batch: number): Lot {
    const lot = this.spare.pop() ?? new Lot();
    lot.route = route;
    lot.isSpare = false;
    lot.heldTo = Infinity;
    lot.precedent = undefined;
    this.changed[this.changedCount++] = lot;
    this.chain(lot, earlier);
    this.resize(lot, batch, route);
    return lot;
  }

  remove(lot: Lot): void {
    const { earlier, later } = lot;
    this.lift(lot);
    this.timing.drop(lot);
    this.unchain(lot);
    this.changed[this.changedCount++] = lot;
    if (lot.isResized) this.resizedCount--;
    lot.isResized = false;
    const neighbour = later ?? earlier;
    if (!neighbour.isEnd) this.resize(neighbour, neighbour.batch);
  }

  /** To change its route, a lot must be off its line. `recut` must follow. */
  resize(lot: Lot, batch: number, route = lot.route): void {
    if (!lot.isResized) {
      this.journal.saveSize(lot);
      this.resizedCount++;
      lot.isResized = true;
    }
    lot.batch = batch;
    if (route !== lot.route) lot.heldTo = Infinity;
    lot.route = route;
    lot.slot = route.slot;
  }

  /** Lets a lot make the units after those of its item's next lot. `recut` must follow. */
  putAfterLater(lot: Lot, later: Lot): void {
    this.unchain(lot);
    this.chain(lot, later);
    this.resize(lot, lot.batch);
    this.resize(later, later.batch);
  }

  /** Gives their units to the item's lots after this one. The last lot takes what is left, so that all is made. */
  recut(product: Product, after: Lot): void {
    const { total, tolerance } = product;
    let earlier = after.isEnd || after.later ? after : after.earlier;
    for (let lot = earlier.later; ; lot = earlier.later) {
      const from = earlier.to;
      const isCovered = from >= total - tolerance;
      if (lot && isCovered) {
        this.remove(lot);
        if (earlier.isResized) earlier = earlier.earlier;
        continue;
      }
      if (isCovered) return;
      if (lot && this.resizedCount === 0 && Math.abs(lot.from - from) <= tolerance / 10) return;
      const cut = lot ?? this.addAfter(earlier, earlier.isEnd ? product.home : earlier.route, 0);
      this.cutFrom(cut, from);
      if (!lot) this.placeBefore(cut, this.lotAfterDeadline(cut));
      earlier = cut;
    }
  }

  /** Takes a lot off its line. */
  lift(lot: Lot): void {
    if (!lot.isOnLine) return;
    const { previous, next } = lot;
    this.noteNeighbours(lot, previous, next);
    previous.next = next;
    next.previous = previous;
    lot.previous = lot.next = lot;
  }

  placeBefore(lot: Lot, next: Lot): void {
    const { previous } = next;
    this.noteNeighbours(lot, previous, next);
    previous.next = next.previous = lot;
    lot.previous = previous;
    lot.next = next;
    // Near enough to find places by, until it is timed.
    lot.start = Math.min(next.start, Math.max(previous.start, lot.latest));
    this.changed[this.changedCount++] = lot;
  }

  /** The lot that would follow this one, were it run at its deadline, or so much later. */
  lotAfterDeadline(lot: Lot, delay = 0): Lot {
    return this.lotAfter(lot.route.sequence, Math.max(lot.latest, lot.earliest) + lot.runTime / 2 + delay);
  }

  /** The line's first lot whose middle comes after this time, or its end. */
  lotAfter(sequence: Sequence, time: number): Lot {
    const { landmarks } = sequence;
    let lot = sequence.head.next;
    for (let index = landmarkAt(sequence, time); index >= 0; index--) {
      const landmark = landmarks[index];
      if (!landmark?.isOnLine || landmark.route.sequence !== sequence) continue;
      lot = landmark;
      break;
    }
    while (!lot.previous.isEnd && lot.previous.start + lot.previous.duration / 2 > time) lot = lot.previous;
    while (!lot.isEnd && lot.start + lot.duration / 2 <= time) lot = lot.next;
    return lot;
  }

  reweigh(holdingFactor: number, urgent?: Product): void {
    const { timing } = this;
    if (holdingFactor === timing.holdingFactor && urgent === timing.urgent) return;
    timing.holdingFactor = holdingFactor;
    timing.urgent = urgent;
    for (const lot of this.lots) timing.touch(lot);
    timing.retime();
    this.commit();
  }

  commit(): void {
    this.journal.commit();
    this.timing.commit();
    this.settle(true);
  }

  undo(): void {
    this.timing.undo();
    this.journal.undo();
    this.resizedCount = 0;
    this.settle(false);
  }

  private cutFrom(lot: Lot, from: number): void {
    const { product, goodShare, limits } = lot.route;
    if (lot.isResized) this.resizedCount--;
    else this.journal.saveSize(lot);
    lot.isResized = false;
    const left = (product.total - from) / goodShare;
    // A run that was planned before may make more than is needed now.
    if (lot.batch > left ? !lot.isKept : !lot.later && !lot.isKept)
      lot.batch = limits.clamped(limits.roundedUp(left));
    lot.from = from;
    lot.to = from + lot.batch * goodShare;
    setWindow(lot);
    this.timing.touch(lot);
    this.timing.work += 2;
  }

  private noteNeighbours(lot: Lot, previous: Lot, next: Lot): void {
    const { journal, timing } = this;
    journal.saveLinks(lot);
    journal.saveLinks(previous);
    journal.saveLinks(next);
    timing.touch(lot);
    timing.touch(previous);
    timing.touch(next);
  }

  private chain(lot: Lot, earlier: Lot): void {
    const { later } = earlier;
    this.journal.saveLinks(lot);
    this.journal.saveLinks(earlier);
    if (later) {
      this.journal.saveLinks(later);
      later.earlier = lot;
    }
    earlier.later = lot;
    lot.earlier = earlier;
    lot.later = later;
  }

  private unchain(lot: Lot): void {
    const { earlier, later } = lot;
    this.journal.saveLinks(lot);
    this.journal.saveLinks(earlier);
    if (later) {
      this.journal.saveLinks(later);
      later.earlier = earlier;
    }
    earlier.later = later;
    lot.earlier = lot;
    lot.later = undefined;
  }

  /** Brings the list of lots, the spare ones and the landmarks up to date. */
  private settle(isKept: boolean): void {
    const { lots, spare, changed } = this;
    while (this.changedCount > 0) {
      const lot = changed[--this.changedCount]!;
      if (lot.isOnLine) {
        const { sequence } = lot.route;
        if (isKept) sequence.landmarks[landmarkAt(sequence, lot.start)] = lot;
        if (lot.place < 0 && lot.firm < 0) lot.place = lots.push(lot) - 1;
        continue;
      }
      if (lot.place >= 0) {
        const last = lots.pop()!;
        if (last !== lot) lots[(last.place = lot.place)] = last;
        lot.place = -1;
      }
      if (!lot.isSpare) spare.push(lot);
      lot.isSpare = true;
    }
  }
}

function landmarkAt({ landmarks, landmarksPerDay }: Sequence, time: number): number {
  return Math.max(0, Math.min(landmarks.length - 1, Math.floor(time * landmarksPerDay))) | 0;
}
