import type { Lot } from '../lots/lot';
import { cutToFit, type Operator } from './cuts';
import { anyHop, detourCost, endOfBlock, hopFrom, moveBlock, triesOn } from './places';

/** Moves a lot, or a few in a row, to another place on their line. */
export const relocate: Operator = (plan, first, random) => {
  const { sequence } = first.route;
  const last = endOfBlock(first, random, sequence.isOrdered ? 0.5 : 0.1);
  let best: Lot | undefined;
  let least = Infinity;
  for (let tries = triesOn(sequence, random); tries > 0; tries--) {
    const hop = anyHop(first, random);
    const passed = hopFrom(hop > 0 ? last : first, hop);
    if (passed.isEnd) continue;
    const next = hop > 0 ? passed.next : passed;
    const cost = detourCost(first, last, next.previous, next);
    if (cost >= least) continue;
    best = next;
    least = cost;
  }
  if (!best) return false;
  moveBlock(plan, first, last, best);
  if (random.share() < 0.5) cutToFit(plan, first, random);
  return true;
};
