/** What the operators share: moving the cut between two of an item's lots. */
import type { Random } from '../../search/random';
import type { Lot, Product, ProductRoute } from '../lots/lot';
import type { LotPlan } from '../lots/plan';

/** Changes the plan near one lot. It may decline, and what it has changed by then is taken back. */
export type Operator = (plan: LotPlan, lot: Lot, random: Random) => boolean;

/** A lot of less than this share of the usual one is no lot. */
const SLIVER = 1e-4;

export function isAllowed({ limits, product }: ProductRoute, batch: number): boolean {
  return limits.allows(batch) && (limits.least > 0 || batch > SLIVER * product.usualLot);
}

/** The batch on a route that gives at least these good units. */
export function batchFor({ limits, goodShare }: ProductRoute, units: number): number {
  return limits.roundedUp(units / goodShare);
}

/** The nearer end of the order that a cut falls in, if it falls in one. */
export function betweenOrders({ home: { dueUnits, deadlines }, item }: Product, cut: number): number {
  if (item.demand.orders.length === 0) return cut;
  const due = deadlines.after(cut);
  const first = dueUnits.before(due);
  const last = dueUnits.after(due);
  return cut - first < last - cut ? first : last;
}

/** Gives so many of a lot's units to an earlier lot of its item, or takes them, as far as their limits allow. */
export function transfer(plan: LotPlan, earlier: Lot, lot: Lot, units: number): boolean {
  if (earlier.isEnd) return false;
  const { route } = lot;
  const own = earlier.to - earlier.from;
  const both = own + lot.to - lot.from;
  let first = earlier.route.limits.clamped(batchFor(earlier.route, own + units));
  let second = batchFor(route, both - first * earlier.route.goodShare);
  if (!route.limits.allows(second)) {
    second = route.limits.clamped(second);
    if (lot.later) first = batchFor(earlier.route, both - second * route.goodShare);
  }
  if (first === earlier.batch || !isAllowed(earlier.route, first) || !isAllowed(route, second)) return false;
  plan.resize(earlier, first);
  plan.resize(lot, second);
  plan.recut(route.product, earlier.earlier);
  return true;
}

/** Moves a lot's first cut so that it is just on time if its setup starts then. */
export function cutToStartAt(plan: LotPlan, lot: Lot, start: number): boolean {
  if (!lot.isOnLine || start === Infinity) return false;
  const cut = lot.route.dueUnits.after(start + lot.setupTime);
  return transfer(plan, lot.earlier, lot, cut - lot.from);
}

/** The same, for a lot that should follow the one before it or lead into the one after it. */
export function cutToFit(plan: LotPlan, lot: Lot, random: Random): boolean {
  const { previous, next } = lot;
  const start = random.share() < 0.5 ? previous.start + previous.duration : next.start - lot.duration;
  return cutToStartAt(plan, lot, start);
}

export function anyRoute({ routes }: Product, random: Random): ProductRoute {
  return routes[random.below(routes.length)]!;
}
