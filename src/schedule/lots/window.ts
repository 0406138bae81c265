/** When a lot may begin to produce. That depends on its own units and route alone. */
import { countBelow, type Polyline } from '../polyline';
import type { Lot } from './lot';

/** On the piece that ends at this point, or at its nearer end. */
function onPiece({ xs, ys }: Polyline, index: number, x: number): number {
  if (index === 0) return ys[0]!;
  if (index === xs.length) return ys[index - 1]!;
  const left = xs[index - 1]!;
  const right = xs[index]!;
  if (x >= right) return ys[index]!;
  return x <= left
    ? ys[index - 1]!
    : ys[index - 1]! + ((ys[index]! - ys[index - 1]!) * (x - left)) / (right - left);
}

/**
 * The begin with which production at this rate just touches the curve of times by unit: from below for a `side`
 * of 1, as with deadlines, and from above for -1.
 */
export function touching(
  curve: Polyline,
  from: number,
  to: number,
  rate: number,
  tolerance: number,
  side: number,
): number {
  const { xs, ys } = curve;
  let index = countBelow(xs, from + tolerance);
  let bound = side * onPiece(curve, index, from);
  for (const last = to - tolerance; index < xs.length && xs[index]! < last; index++) {
    const begin = side * (ys[index]! - (xs[index]! - from) / rate);
    if (begin < bound) bound = begin;
  }
  return side * Math.min(bound, side * (onPiece(curve, index, to) - (to - from) / rate));
}

export function setWindow(lot: Lot): void {
  const { product, deadlines, openings, rate, goodShare } = lot.route;
  const { from, to } = lot;
  const { tolerance, holding } = product;
  const goodRate = rate * goodShare;
  const needed = Math.min(to, product.total);
  lot.runTime = lot.batch / rate;
  lot.latest = lot.onTime = touching(deadlines, from, needed, goodRate, tolerance, 1);
  lot.earliest = openings ? touching(openings, from, to, goodRate, tolerance, -1) : 0;
  const price = product.item.shortageCost;
  if (price === undefined) return;
  // Where waiting has a price, it is cheapest to let this share of the lot wait.
  const waiting = ((needed - from) * holding) / (holding + price);
  lot.latest = touching(deadlines, from + waiting, needed, goodRate, tolerance, 1) - waiting / goodRate;
}

/** Units times days that they wait, when they come evenly from `begin` to `end` and are wanted as the curve says. */
export function unitDaysLate(
  wantedBy: Polyline,
  from: number,
  to: number,
  begin: number,
  end: number,
): number {
  const { xs, ys } = wantedBy;
  const last = Math.min(to, xs[xs.length - 1]!);
  const pace = (end - begin) / (to - from);
  let index = countBelow(xs, from);
  let unit = from;
  let late = begin - onPiece(wantedBy, index, from);
  let area = 0;
  for (; unit < last; index++) {
    const isInside = xs[index]! < last;
    const next = isInside ? xs[index]! : last;
    const nextLate = begin + (next - from) * pace - (isInside ? ys[index]! : onPiece(wantedBy, index, last));
    const most = Math.max(late, nextLate);
    const least = Math.min(late, nextLate);
    if (most > 0)
      area += (next - unit) * (least >= 0 ? (most + least) / 2 : (most * most) / (2 * (most - least)));
    unit = next;
    late = nextLate;
  }
  return area;
}
