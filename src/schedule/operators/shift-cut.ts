import { betweenOrders, transfer, type Operator } from './cuts';
import { replace } from './places';

/** Moves units between a lot and an earlier one of its item, most often the one before. */
export const shiftCut: Operator = (plan, lot, random) => {
  const { product, limits, goodShare } = lot.route;
  let { earlier } = lot;
  if (earlier.isEnd) return false;
  while (!earlier.earlier.isEnd && random.share() < 0.2) earlier = earlier.earlier;
  const nudge = random.nudge();
  const size = nudge > 0 ? lot.to - lot.from : earlier.to - earlier.from;
  let units = Math.sign(nudge) * Math.max(0.7 * Math.abs(nudge) * size, limits.multiple * goodShare);
  if (random.share() < 0.5) units = betweenOrders(product, lot.from + units) - lot.from;
  if (!transfer(plan, earlier, lot, units)) return false;
  if (Math.abs(nudge) > 0.15 && random.share() < 0.6) replace(plan, lot, random);
  return true;
};
