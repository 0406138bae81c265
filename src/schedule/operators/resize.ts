import { isAllowed, type Operator } from './cuts';

/** Changes one batch, so that all of the item's later lots are needed sooner or later. */
export const resize: Operator = (plan, lot, random) => {
  const { route } = lot;
  const { limits } = route;
  const nudge = random.nudge();
  const change =
    Math.sign(nudge) * Math.max(limits.multiple, limits.rounded(0.3 * Math.abs(nudge) * lot.batch));
  const batch = limits.clamped(lot.batch + change);
  if (!lot.later || batch === lot.batch || !isAllowed(route, batch)) return false;
  plan.resize(lot, batch);
  plan.recut(route.product, lot.earlier);
  return true;
};
