import { replace } from './places';
import type { Operator } from './cuts';

/** Lets a previous run wait until it is needed, or, if it is its item's last, make just what is needed. */
export const release: Operator = (plan, lot, random) => {
  const isTrimmed = !lot.later && lot.isKept && random.share() < 0.5;
  if (lot.heldTo === Infinity && !isTrimmed) return false;
  plan.resize(lot, isTrimmed ? 0 : lot.batch);
  if (!isTrimmed) lot.heldTo = Infinity;
  plan.recut(lot.route.product, lot.earlier);
  if (!isTrimmed && random.share() < 0.5) replace(plan, lot, random);
  return true;
};
