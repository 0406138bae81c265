import type { Lot, Precedent } from '../lots/lot';
import { batchFor, isAllowed, type Operator } from './cuts';

/** Its own, or else the nearest that no other lot stands for. */
function precedentFor(lot: Lot): Precedent | undefined {
  if (lot.precedent) return lot.precedent;
  const { precedents, head } = lot.route.product;
  let nearest: Precedent | undefined;
  for (const precedent of precedents)
    if (!nearest || Math.abs(precedent.start - lot.start) < Math.abs(nearest.start - lot.start))
      nearest = precedent;
  for (let other = head.later; other; other = other.later) if (other.precedent === nearest) return undefined;
  return nearest;
}

/** Makes a lot what it was in the previous schedule. The item's next lot may take up the difference. */
export const revert: Operator = (plan, lot, random) => {
  const precedent = precedentFor(lot);
  if (!precedent || (lot.isKept && Math.abs(lot.start - precedent.start) < 0.01)) return false;
  const { route, batch, start } = precedent;
  const { later, earlier } = lot;
  if (later && !later.isKept && random.share() < 0.7) {
    const rest = batchFor(later.route, later.to - lot.from - batch * route.goodShare);
    if (isAllowed(later.route, rest)) plan.resize(later, rest);
  }
  plan.lift(lot);
  plan.resize(lot, batch, route);
  lot.precedent = precedent;
  lot.heldTo = start;
  plan.recut(route.product, earlier);
  if (lot.earlier === lot) return false;
  plan.placeBefore(lot, plan.lotAfter(route.sequence, start + lot.duration / 2));
  return true;
};
