/**
 * What the search works on. An item's need for output is cut into lots, and each line runs its lots in some order.
 * Units are good units, counted from the first that must be made. Times are line time unless a name says otherwise.
 */
import type { LineCalendar } from '../../calendar/line-calendar';
import type { BatchLimits } from '../batches';
import { Polyline } from '../polyline';
import type { Item } from '../problem';

const NOTHING = Polyline.level(0);

/** A line's lots in order, between two that stand for its ends. */
export class Sequence {
  readonly head = new Lot();
  readonly tail = new Lot();
  /** Each setup, at `from * size + to` by the routes' slots. The last row is that of the line's first run. */
  readonly setupTimes: Float64Array;
  readonly setupCosts: Float64Array;
  readonly ruledOut: Uint8Array;
  /** Whether any setup depends on which other item comes before. */
  isOrdered = false;
  /** No lot starts before this. */
  opens = 0;
  /** What adding a run would have to save, by its start. It is 0 from where the previous schedule ends. */
  upsetOfAdding: Polyline | undefined = undefined;
  /** The times that no run may pass, and the longest gap between two. */
  breaks: number[] = [];
  longestRun = Infinity;
  /** Lots that started in each stretch of time when last seen, from which to look for a place. */
  landmarks: (Lot | undefined)[] = [];
  landmarksPerDay = 1;

  constructor(
    readonly line: number,
    readonly calendar: LineCalendar,
    /** How many items it can make. */
    readonly size: number,
  ) {
    const cells = size * (size + 1);
    [this.setupTimes, this.setupCosts] = [new Float64Array(cells), new Float64Array(cells)];
    this.ruledOut = new Uint8Array(cells);
    this.head.slot = size;
    this.tail.start = this.tail.wantedStart = Infinity;
    this.head.next = this.tail;
    this.tail.previous = this.head;
    this.head.isEnd = this.tail.isEnd = true;
  }
}

/** An item as the search sees it. */
export class Product {
  /** Stands before its first lot. */
  readonly head = new Lot();
  readonly routes: ProductRoute[] = [];
  /** The earliest first. */
  readonly precedents: Precedent[] = [];
  /** H: what a unit in stock costs each day. */
  holding = 0;
  /** The part of that which is no cost of its own, but stands for what more decay would lead to. */
  holdingForDecay = 0;
  /** Its mean demand, the usual time between its runs, and what such a run costs to set up. */
  meanDemand = 0;
  cycle = 0;
  setupCost = 0;
  /** What a unit counts for each day that it is short, and a lot for each day that it is late. */
  shortageWeight = 0;
  latenessWeight = 0;
  /** What it should have in stock when the look-ahead ends. */
  closingStock = 0;
  /** What decays by each time, as last estimated. */
  decay = NOTHING;
  /** What its stock truly costs to hold, less what its lots are charged, who know nothing of decay. */
  correction = 0;
  /** The plant's time by which each unit is needed: to keep the safety stock, and to meet demand. */
  neededBy = NOTHING;
  soldBy = NOTHING;
  /** All the units to make, and an amount too small to count. */
  total = 0;
  tolerance = 0;

  constructor(
    readonly index: number,
    readonly item: Item,
  ) {
    this.head.isEnd = true;
  }

  /** The route that its first lots are given. */
  get home(): ProductRoute {
    return this.routes[0]!;
  }

  get usualLot(): number {
    return this.meanDemand * this.cycle;
  }
}

export class ProductRoute {
  /** The line time by which each unit must be made, and before which it may not be. */
  deadlines = NOTHING;
  openings: Polyline | undefined = undefined;
  /** The same deadlines the other way round: the units due by each line time. */
  dueUnits = NOTHING;

  constructor(
    readonly product: Product,
    readonly sequence: Sequence,
    /** Its place among the line's items. */
    readonly slot: number,
    /** Units started each day, and the share of them that is good. */
    readonly rate: number,
    readonly goodShare: number,
    /** For each unit started: running, and defects. */
    readonly unitCost: number,
    readonly releaseTime: number,
    readonly limits: BatchLimits,
  ) {}
}

/** A run of the previous schedule. */
export interface Precedent {
  /** Its place among the problem's previous runs. */
  index: number;
  route: ProductRoute;
  batch: number;
  /** The last moment of the minute in which it was to start. */
  start: number;
  /** What dropping it would have to save. */
  upset: number;
}

export class Lot {
  /** A list's ends have none. */
  route = undefined as unknown as ProductRoute;
  /** Its neighbours on the line, and among its item's lots. A lot that is in no such list points to itself. */
  previous: Lot = this;
  next: Lot = this;
  earlier: Lot = this;
  later: Lot | undefined = undefined;
  slot = 0;
  isEnd = false;
  /** Its place among the problem's firm runs, or -1. A firm lot is in no item's list, and starts at `latest`. */
  firm = -1;
  isUnderWay = false;
  /** The previous run that it stands for. */
  precedent: Precedent | undefined = undefined;

  batch = 0;
  /** The units that it makes. */
  from = 0;
  to = 0;
  runTime = 0;
  /** When production may begin, when it must so as to be on time, and when it best would. */
  earliest = 0;
  onTime = 0;
  latest = 0;
  /** Its setup is to start no later than this, even if it could. */
  heldTo = Infinity;

  setupTime = 0;
  setupCost = 0;
  isRuledOut = false;
  /** When its setup would start if the lots before it left room, and when it does. */
  wantedStart = 0;
  start = 0;
  cost = 0;
  shortage = 0;
  breaches = 0;
  /** It is late, breaks a rule, or cannot start as early as the lots after it want. */
  isHeldUp = false;

  /** What a move has yet to work out again: its units, its wanted start, and its start. */
  isResized = false;
  isMoved = false;
  isRetimed = false;
  /** The last walk along the line that passed it. */
  visit = 0;
  /** Its place among the plan's lots, or -1. */
  place = -1;
  /** It waits to be used again. */
  isSpare = false;

  get isOnLine(): boolean {
    return this.next !== this;
  }

  get isMovable(): boolean {
    return !this.isEnd && this.firm < 0;
  }

  /** It has the line and the batch of its previous run. */
  get isKept(): boolean {
    return this.precedent?.batch === this.batch && this.precedent.route === this.route;
  }

  get duration(): number {
    return this.setupTime + this.runTime;
  }
}
