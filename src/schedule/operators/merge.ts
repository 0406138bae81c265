import { batchFor, betweenOrders, isAllowed, type Operator } from './cuts';
import { replace } from './places';

/** Drops a lot, and gives its units to the item's lot before it, the one after it, or both. */
export const merge: Operator = (plan, lot, random) => {
  const { earlier, later, from, to } = lot;
  const { product } = lot.route;
  const way = random.share();
  let cut =
    way < 0.35
      ? to
      : way < 0.6
        ? from
        : betweenOrders(product, from + (0.2 + 0.6 * random.share()) * (to - from));
  if (earlier.isEnd) cut = from;
  else if (!later) cut = to;
  if (earlier.isEnd && !later) return false;

  const after = earlier.isEnd ? earlier : earlier.earlier;
  if (!earlier.isEnd) {
    const batch = earlier.route.limits.clamped(batchFor(earlier.route, cut - earlier.from));
    cut = earlier.from + batch * earlier.route.goodShare;
    plan.resize(earlier, batch);
  }
  if (later) {
    const batch = batchFor(later.route, later.to - cut);
    if (!isAllowed(later.route, batch)) return false;
    plan.resize(later, batch);
  }
  plan.remove(lot);
  plan.recut(product, after);
  if (later && cut < to - product.tolerance && random.share() < 0.7) replace(plan, later, random);
  return true;
};
