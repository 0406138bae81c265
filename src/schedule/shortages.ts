/** Where an item's stock falls short, and which orders then wait. */
import type { Order } from './demand';
import { Polyline } from './polyline';
import type { LateOrder, Shortage } from './solution';

/** A shortage of fewer units, or for a shorter time, is rounding. */
export interface Tolerance {
  units: number;
  time: number;
}

export function shortagesOf(
  item: number,
  stock: Polyline,
  safetyStock: Polyline,
  horizon: number,
  tolerance: Tolerance,
): Shortage[] {
  // With a point wherever it crosses 0.
  const { xs, ys } = stock.minus(safetyStock).min(Polyline.level(0)).within(0, horizon);
  const shortages: Shortage[] = [];
  let open: Shortage | undefined;
  xs.forEach((time, index) => {
    const under = -ys[index]!;
    if (open) open.until = time;
    if (under <= tolerance.units) return void (open = undefined);
    if (!open) {
      open = { item, from: xs[index - 1] ?? 0, until: time, worstAt: time, mostUnder: 0, lowest: Infinity };
      shortages.push(open);
    }
    if (under > open.mostUnder * (1 + 1e-9)) Object.assign(open, { worstAt: time, mostUnder: under });
  });
  return shortages
    .filter(({ from, until }) => until - from > tolerance.time)
    .map((shortage) => {
      const part = stock.within(shortage.from, shortage.until);
      const out = part.ys.findIndex((units) => units < -tolerance.units);
      const lowest = part.ys.reduce((least, units) => Math.min(least, units));
      if (out < 0) return { ...shortage, lowest: Math.max(0, lowest) };
      return { ...shortage, lowest, outFrom: part.xs[Math.max(0, out - 1)] };
    });
}

/** For each order, the last of the units made that it takes. `need` is the output that demand calls for by each time. */
export function placesOfOrders(orders: readonly Order[], need: Polyline): number[] {
  const lasts = orders.map(({ due }) => need.after(due));
  for (let index = orders.length - 2; index >= 0; index--) {
    const next = orders[index + 1]!;
    if (next.due === orders[index]!.due) lasts[index] = lasts[index + 1]! - next.quantity;
  }
  return lasts;
}

export function lateOrdersOf(
  item: number,
  orders: readonly Order[],
  lasts: number[],
  { stock, demand }: { stock: Polyline; demand: Polyline },
  released: Polyline,
  tolerance: Tolerance,
): LateOrder[] {
  // Demand that waits is met in its order, by output and by receipts.
  const met = stock.plus(demand).within(0, stock.xs.at(-1)!);
  return orders.flatMap(({ due, quantity }, order) => {
    const missing = lasts[order]! - released.after(due);
    if (missing <= tolerance.units || quantity <= 0) return [];
    const target = met.after(due) + missing - tolerance.units;
    const reached = met.within(due, Math.max(due, met.xs.at(-1)!)).runningMax();
    const filledAt = reached.last >= target ? reached.inverse().before(target) : undefined;
    if ((filledAt ?? Infinity) - due <= tolerance.time) return [];
    return { item, order, short: Math.min(quantity, missing), filledAt };
  });
}
