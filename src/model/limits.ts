import { batchOf, ceilingOf, climbTo, curveOf, stockLasting } from './curve';
import { bestCycle, cycleAtBatch, type Cycle } from './cycle';
import { attempt, EpqError, NoAnswerError, quote } from './errors';
import type { Item } from './inputs';

/** What a real line allows. A limit that is 0 or left out is no limit. */
export interface Limits {
  minBatch?: number;
  maxBatch?: number;
  batchMultiple?: number;
  /** Caps the peak stock. */
  maxStock?: number;
  /** In periods. First in, first out, the oldest unit sold has waited from the end of the run to the end of the cycle. */
  shelfLife?: number;
}

export const LIMIT_LABELS = {
  minBatch: 'Min batch',
  maxBatch: 'Max batch',
  batchMultiple: 'Batch multiple',
  maxStock: 'Max stock',
  shelfLife: 'Shelf life',
} as const satisfies Record<keyof Limits, string>;

export type LimitKey = keyof Limits;

/** Forgives rounding noise, so that 0.3 counts as three times 0.1. */
export const SLACK = 1e-12;

/** A batch breaks a limit only by more than this share, which is above what a worksheet's formulas lose. */
export const NOTICEABLE = 1e-8;

export interface LimitedCycle {
  cycle: Cycle;
  /** The limit that keeps the batch from the best one, if any does. */
  limitedBy?: LimitKey;
}

export interface AllowedCycle extends LimitedCycle {
  /** The best batch without limits. Infinite where the line should never stop. */
  ideal: number;
  /** The largest allowed batch. Infinite where nothing caps it. */
  highest: number;
}

/**
 * The cheapest allowed batch. Cost has one valley and every limit is a bound on the batch, so it is
 * the cheaper of the two multiples round the optimum, moved to the nearest allowed one. `reserve` is a safety
 * stock, which takes up storage and makes every unit wait longer.
 */
export function bestAllowedCycle(item: Item, limits: Limits, reserve = 0): LimitedCycle {
  const { cycle, limitedBy } = allowedCycle(item, limits, reserve);
  return { cycle, limitedBy };
}

/** `bestAllowedCycle`, with the figures that it is chosen by. */
export function allowedCycle(item: Item, limits: Limits, reserve = 0): AllowedCycle {
  checkLimits(limits);
  const { minBatch = 0, batchMultiple: multiple = 0 } = limits;
  // A line that should never stop does best with the largest batch allowed.
  const best = attempt(() => bestCycle(item));
  if (best instanceof EpqError && !(best instanceof NoAnswerError)) throw best;
  const cap = lowestCap(item, limits, reserve);
  if (best instanceof EpqError && cap.batch === Infinity) throw best;
  const ideal = best instanceof EpqError ? Infinity : best.batch;

  const lowest = multiple
    ? times(Math.max(1, Math.ceil((minBatch / multiple) * (1 - SLACK))), multiple)
    : minBatch;
  const highest = multiple ? times(Math.floor((cap.batch / multiple) * (1 + SLACK)), multiple) : cap.batch;
  if (lowest > highest * (1 + SLACK)) throw conflict(minBatch, multiple, cap);

  const wanted = multiple && ideal < Infinity ? cheaperMultiple(item, ideal, multiple) : ideal;
  const batch = Math.max(Math.min(wanted, highest), lowest);

  let limitedBy: LimitKey | undefined;
  if (Math.abs(batch - ideal) <= SLACK * batch) limitedBy = undefined;
  else if (ideal < minBatch || wanted < lowest) limitedBy = 'minBatch';
  else if (ideal > cap.batch || wanted > highest) limitedBy = cap.limit;
  else limitedBy = 'batchMultiple';
  return { cycle: cycleAtBatch(item, batch), limitedBy, ideal, highest };
}

/** The limit that a batch breaks, if any. */
export function limitBrokenBy(batch: number, item: Item, limits: Limits, reserve = 0): LimitKey | undefined {
  const { minBatch = 0, batchMultiple: multiple = 0 } = limits;
  const cap = lowestCap(item, limits, reserve);
  if (batch > cap.batch * (1 + NOTICEABLE)) return cap.limit;
  if (batch < minBatch * (1 - NOTICEABLE)) return 'minBatch';
  const isOff =
    multiple > 0 && Math.abs(batch - multiple * Math.round(batch / multiple)) > NOTICEABLE * batch;
  return isOff ? 'batchMultiple' : undefined;
}

export function checkLimits(limits: Limits): void {
  for (const [key, label] of Object.entries(LIMIT_LABELS)) {
    const value = limits[key as LimitKey] ?? 0;
    if (!(value >= 0 && value < Infinity))
      throw new EpqError(`${label} is ${quote(value)}. Enter 0 or more, or leave it empty.`);
  }
}

export interface Cap {
  limit: LimitKey;
  /** The largest batch that the limit allows. */
  batch: number;
}

/** The most stock that storage and shelf life allow, and which of them is the tighter. */
export function roomOf(item: Item, { maxStock, shelfLife }: Limits): { stock: number; limit: LimitKey } {
  const [stored, fresh] = [
    maxStock || Infinity,
    shelfLife ? stockLasting(curveOf(item), shelfLife) : Infinity,
  ];
  return fresh < stored ? { stock: fresh, limit: 'shelfLife' } : { stock: stored, limit: 'maxStock' };
}

/** Infinite for a peak that is never reached. */
export function batchReaching(item: Item, peak: number): number {
  const curve = curveOf(item);
  return peak < ceilingOf(curve) ? batchOf(item, peak, climbTo(curve, peak).time) : Infinity;
}

export function noRoom(reserve: number, { stock, limit }: ReturnType<typeof roomOf>): EpqError {
  return new EpqError(
    `No batch fits: ${LIMIT_LABELS[limit]} allows a stock of ${quote(stock, 6)}, and the safety stock takes ${quote(reserve, 6)} of it. Relax one of them.`,
  );
}

export function lowestCap(item: Item, limits: Limits, reserve: number, room = roomOf(item, limits)): Cap {
  if (reserve >= room.stock) throw noRoom(reserve, room);
  const [batch, maxBatch] = [batchReaching(item, room.stock - reserve), limits.maxBatch || Infinity];
  return batch < maxBatch ? { limit: room.limit, batch } : { limit: 'maxBatch', batch: maxBatch };
}

/** Without the noise of 3 × 0.1. */
export function times(count: number, multiple: number): number {
  const product = count * multiple;
  return Number.isInteger(product) && product < 1e15 ? product : Number(product.toPrecision(15));
}

/** The nearer multiple is not always the cheaper, as cost rises faster below the optimum than above it. */
function cheaperMultiple(item: Item, ideal: number, multiple: number): number {
  const count = Math.max(1, Math.floor(ideal / multiple));
  const [below, above] = [times(count, multiple), times(count + 1, multiple)];
  const costBelow = cycleAtBatch(item, below).totalCost;
  return cycleAtBatch(item, above).totalCost < costBelow - SLACK * Math.abs(costBelow) ? above : below;
}

export function conflict(minBatch: number, multiple: number, cap: Cap): EpqError {
  const label = LIMIT_LABELS[cap.limit];
  const most =
    cap.limit === 'maxBatch'
      ? `${label} ${quote(cap.batch)}`
      : `the batch of ${quote(cap.batch, 6)} that ${label} allows`;
  let reason = `no Batch multiple of ${quote(multiple)} lies between Min batch ${quote(minBatch)} and ${most}`;
  if (minBatch > cap.batch) reason = `Min batch ${quote(minBatch)} is above ${most}`;
  else if (multiple > cap.batch) reason = `Batch multiple ${quote(multiple)} is above ${most}`;
  return new EpqError(`No batch fits: ${reason}. Relax one of them.`);
}
