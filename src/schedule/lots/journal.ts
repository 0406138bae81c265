import type { Lot, Precedent, ProductRoute } from './lot';
import { doubled } from './timing';

const FIELDS_SAVED = 9;

/** What lots were like before a move linked or sized them anew, so that it can be taken back. */
export class Journal {
  private readonly links: (Lot | undefined)[] = [];
  private linkCount = 0;
  private readonly sized: Lot[] = [];
  private readonly routes: ProductRoute[] = [];
  private readonly precedents: (Precedent | undefined)[] = [];
  private sizedCount = 0;
  private figures = new Float64Array(1024);

  saveLinks(lot: Lot): void {
    const { links, linkCount: at } = this;
    links[at] = lot;
    links[at + 1] = lot.previous;
    links[at + 2] = lot.next;
    links[at + 3] = lot.earlier;
    links[at + 4] = lot.later;
    this.linkCount += 5;
  }

  saveSize(lot: Lot): void {
    const at = this.sizedCount * FIELDS_SAVED;
    if (at + FIELDS_SAVED > this.figures.length) this.figures = doubled(this.figures);
    const { figures } = this;
    this.routes[this.sizedCount] = lot.route;
    this.precedents[this.sizedCount] = lot.precedent;
    this.sized[this.sizedCount++] = lot;
    figures[at] = lot.batch;
    figures[at + 1] = lot.from;
    figures[at + 2] = lot.to;
    figures[at + 3] = lot.runTime;
    figures[at + 4] = lot.earliest;
    figures[at + 5] = lot.onTime;
    figures[at + 6] = lot.latest;
    figures[at + 7] = lot.slot;
    figures[at + 8] = lot.heldTo;
  }

  commit(): void {
    this.linkCount = this.sizedCount = 0;
  }

  undo(): void {
    const { links, figures } = this;
    while (this.linkCount > 0) {
      const at = (this.linkCount -= 5);
      const lot = links[at]!;
      lot.previous = links[at + 1]!;
      lot.next = links[at + 2]!;
      lot.earlier = links[at + 3]!;
      lot.later = links[at + 4];
    }
    while (this.sizedCount > 0) {
      const lot = this.sized[--this.sizedCount]!;
      const at = this.sizedCount * FIELDS_SAVED;
      lot.route = this.routes[this.sizedCount]!;
      lot.batch = figures[at]!;
      lot.from = figures[at + 1]!;
      lot.to = figures[at + 2]!;
      lot.runTime = figures[at + 3]!;
      lot.earliest = figures[at + 4]!;
      lot.onTime = figures[at + 5]!;
      lot.latest = figures[at + 6]!;
      lot.slot = figures[at + 7]! | 0;
      lot.heldTo = figures[at + 8]!;
      lot.precedent = this.precedents[this.sizedCount];
      lot.isResized = false;
    }
  }
}
