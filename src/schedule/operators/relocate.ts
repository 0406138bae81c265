import type { Random } from '../../search/random';
import type { Lot } from '../lots/lot';
import type { LotPlan } from '../lots/plan';
import { cutToFit, type Operator } from './cuts';

/** The lot so many places on, or back, but not past an end of the line. */
export function hopFrom(lot: Lot, places: number): Lot {
  let found = lot;
  for (let left = places; left > 0 && !found.isEnd; left--) found = found.next;
  for (let left = places; left < 0 && !found.isEnd; left++) found = found.previous;
  return found;
}

export function anyHop({ route }: Lot, random: Random): number {
  return random.hop(2 * route.sequence.size + 2);
}

/** The last of a block of lots that begins with this one. Runs of one item in a row most often stay together. */
export function endOfBlock(first: Lot, random: Random, growth: number): Lot {
  let last = first;
  while (last.next.isMovable && random.share() < (last.next.slot === last.slot ? 0.85 : growth))
    last = last.next;
  return last;
}

export function moveBlock(plan: LotPlan, first: Lot, last: Lot, before: Lot): void {
  for (let lot = first; ;) {
    const { next } = lot;
    plan.lift(lot);
    plan.placeBefore(lot, before);
    if (lot === last) return;
    lot = next;
  }
}

/** Moves a lot, or a few in a row, to another place on their line. */
export const relocate: Operator = (plan, first, random) => {
  const last = endOfBlock(first, random, first.route.sequence.isOrdered ? 0.4 : 0.1);
  const hop = anyHop(first, random);
  const passed = hopFrom(hop > 0 ? last : first, hop);
  if (passed.isEnd) return false;
  moveBlock(plan, first, last, hop > 0 ? passed.next : passed);
  if (random.share() < 0.5) cutToFit(plan, first, random);
  return true;
};
