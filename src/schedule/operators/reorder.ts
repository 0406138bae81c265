import { type Operator } from './cuts';
import { replace } from './places';

/** Lets two lots of an item serve its demand in the other order. */
export const reorder: Operator = (plan, lot, random) => {
  const { earlier, later, route } = lot;
  if (!later) return false;
  const isInOrder = later.start > lot.start + lot.duration;
  plan.putAfterLater(lot, later);
  plan.recut(route.product, earlier);
  if (isInOrder) {
    replace(plan, later, random);
    replace(plan, lot, random);
  }
  return true;
};
