import type { Lot, ProductRoute } from '../lots/lot';
import type { LotPlan } from '../lots/plan';
import { anyRoute, batchFor, type Operator } from './cuts';
import { replace } from './places';

/** Leaves it off any line. Returns whether it is still in the plan. */
function reroute(plan: LotPlan, lot: Lot, route: ProductRoute): boolean {
  plan.lift(lot);
  plan.resize(lot, route.limits.clamped(batchFor(route, lot.to - lot.from)), route);
  plan.recut(route.product, lot.earlier);
  return lot.earlier !== lot;
}

/** Moves a lot to another line that makes its item, perhaps in exchange for the one that runs there at the time. */
export const changeLine: Operator = (plan, lot, random) => {
  const { sequence, product } = lot.route;
  const route = anyRoute(product, random);
  if (route === lot.route) return false;
  const { next } = lot;
  const now = route.sequence.calendar.lineTimeOf(sequence.calendar.startOf(lot.start));
  if (!reroute(plan, lot, route)) return false;
  const way = random.share();
  if (way < 0.4) {
    replace(plan, lot, random);
    return true;
  }

  const other = plan.lotAfter(route.sequence, now + 0.5 * random.nudge() * product.cycle);
  plan.placeBefore(lot, other);
  const back =
    way > 0.7 && other.isMovable && other.route.product.routes.find((each) => each.sequence === sequence);
  if (!back) return true;
  if (!reroute(plan, other, back)) return false;
  if ((next.isEnd || next.isOnLine) && random.share() < 0.6) plan.placeBefore(other, next);
  else replace(plan, other, random);
  return true;
};
