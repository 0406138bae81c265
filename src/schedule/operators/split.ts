import { anyRoute, batchFor, betweenOrders, isAllowed, type Operator } from './cuts';
import { anyHop, hopFrom, replace } from './places';

/** Cuts a lot in two. One part stays, and the other runs beside it, near it, or by its own deadline on any line. */
export const split: Operator = (plan, lot, random) => {
  const { product } = lot.route;
  const route = random.share() < 0.6 ? lot.route : anyRoute(product, random);
  const isFirst = random.share() < 0.3;
  let cut = lot.from + random.share() * (lot.to - lot.from);
  if (random.share() < 0.7) cut = betweenOrders(product, cut);
  const [firstRoute, secondRoute] = isFirst ? [route, lot.route] : [lot.route, route];
  const first = firstRoute.limits.clamped(batchFor(firstRoute, cut - lot.from));
  const second = batchFor(secondRoute, lot.to - lot.from - first * firstRoute.goodShare);
  if (!isAllowed(firstRoute, first) || !isAllowed(secondRoute, second)) return false;

  const { earlier } = lot;
  const part = plan.addAfter(isFirst ? earlier : lot, route, isFirst ? first : second);
  plan.resize(lot, isFirst ? second : first);
  plan.recut(product, earlier);
  if (part.earlier === part || !lot.isOnLine) return false;
  if (route !== lot.route || random.share() < 0.6) replace(plan, part, random);
  else {
    const passed = hopFrom(lot, (isFirst ? -1 : 1) * (Math.abs(anyHop(lot, random)) - 1));
    if (passed.isEnd) return false;
    plan.placeBefore(part, isFirst ? passed : passed.next);
  }
  if (isFirst && random.share() < 0.5) replace(plan, lot, random);
  return true;
};
