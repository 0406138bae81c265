/** Quantity discounts for an item that is bought in. */
import { beyondDoubles, EpqError, quote } from './errors';
import { checkPositive } from './rules';

/** A price holds for all units of an order that reaches its break, or only for the units past the break. */
export type DiscountKind = 'all' | 'incremental';

export interface Offer {
  /** The order size from which each price holds, rising. A first break above 0 is the least order. */
  breaks: readonly number[];
  prices: readonly number[];
  setupCost: number;
  demandRate: number;
  /** The share of its price that it costs to keep a unit for a period. */
  holdingRate: number;
  kind: DiscountKind;
}

export interface PriceBreak {
  from: number;
  price: number;
  /** The best batch at this price. There is none where the cost falls all the way to the next break. */
  batch?: number;
  /** Per period, purchases included. */
  totalCost?: number;
  /** True of exactly one price. */
  isBest: boolean;
}

export const OFFER_INPUTS = {
  breaks: { label: 'Break', unit: 'the order size from which a price holds' },
  prices: { label: 'Price', unit: 'money per unit' },
  setupCost: { label: 'Setup cost', unit: 'money per order' },
  demandRate: { label: 'Demand rate', unit: 'units per period' },
  holdingRate: { label: 'Holding rate', unit: 'a share of the price per period, such as 22%' },
};

export const MOST_BREAKS = 1000;

export function readKind(value: unknown): DiscountKind {
  const kind = typeof value === 'string' ? value.trim().toLowerCase() : value;
  if (kind === 'all' || kind === 'incremental') return kind;
  throw new EpqError(`Kind is ${quote(value)}. Enter "all" or "incremental", or leave it out.`);
}

function checkBreakCount(count: number): void {
  if (count === 0) throw new EpqError('There are no prices. Give a break and a price for each band.');
  if (count > MOST_BREAKS)
    throw new EpqError(`There are ${count} prices, and the limit is ${MOST_BREAKS}. Select only the prices.`);
}

function checkOffer(offer: Offer): void {
  const { breaks, prices } = offer;
  checkBreakCount(prices.length);
  if (breaks.length !== prices.length) {
    const remedy =
      breaks.length < prices.length
        ? 'Give each price a break, with 0 for the first'
        : 'Give each break a price';
    throw new EpqError(
      `Breaks and prices differ in number: ${breaks.length} and ${prices.length}. ${remedy}.`,
    );
  }
  prices.forEach((price, index) => {
    const from = breaks[index] ?? NaN;
    if (!(from >= 0 && from < Infinity))
      throw new EpqError(
        `Break ${index + 1} is ${quote(from)}. Enter 0 or more: ${OFFER_INPUTS.breaks.unit}.`,
      );
    if (from <= (breaks[index - 1] ?? -1)) {
      throw new EpqError(
        `Break ${index + 1} is ${from === 0 ? '0 or empty' : quote(from)}, and the one before is ${quote(breaks[index - 1])}. List the breaks from smallest to largest, each once and with its price.`,
      );
    }
    checkPositive(`Price ${index + 1}`, price, OFFER_INPUTS.prices.unit);
    if (price > (prices[index - 1] ?? Infinity)) {
      throw new EpqError(
        `Price ${index + 1} is ${quote(price)}, above the ${quote(prices[index - 1])} before it. Enter the price of one unit, which must not rise with the order.`,
      );
    }
  });
  for (const key of ['setupCost', 'demandRate', 'holdingRate'] as const)
    checkPositive(OFFER_INPUTS[key].label, offer[key], OFFER_INPUTS[key].unit);
}

/** The best batch at each price. With C(B) paid for a batch B, TC = (K + C(B))·a/B + i·C(B)/2. */
export function priceBreaks(offer: Offer): PriceBreak[] {
  checkOffer(offer);
  const { breaks, prices, setupCost, demandRate, holdingRate, kind } = offer;
  // What the units below the break cost above this price, so that C(B) = premium + price·B.
  let premium = 0;
  const rows = prices.map((price, index): PriceBreak => {
    const from = breaks[index] ?? 0;
    if (kind === 'incremental') premium += ((prices[index - 1] ?? price) - price) * from;
    const batch = Math.max(from, Math.sqrt((2 * (setupCost + premium) * demandRate) / (holdingRate * price)));
    if (batch >= (breaks[index + 1] ?? NaN)) return { from, price, isBest: false };
    const paid = premium + price * batch;
    const totalCost = ((setupCost + paid) * demandRate) / batch + (holdingRate * paid) / 2;
    if (!Number.isFinite(totalCost)) throw beyondDoubles();
    return { from, price, batch, totalCost, isBest: false };
  });
  const best = rows.reduce((one, other) =>
    (other.totalCost ?? Infinity) < (one.totalCost ?? Infinity) ? other : one,
  );
  best.isBest = true;
  return rows;
}
