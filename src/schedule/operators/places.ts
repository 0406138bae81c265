/** Finding places on a line. Where setups depend on order, the cheapest of a few places is tried. */
import type { Random } from '../../search/random';
import type { Lot, Sequence } from '../lots/lot';
import type { LotPlan } from '../lots/plan';
import { TUNING } from '../tuning';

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

export function triesOn({ isOrdered }: Sequence, random: Random): number {
  return isOrdered ? 1 + random.below(TUNING.mostPlacesTried) : 1;
}

export function changeoverCost({ setupCosts, ruledOut, size, tail }: Sequence, from: Lot, to: Lot): number {
  if (to === tail) return 0;
  const pair = from.slot * size + to.slot;
  return ruledOut[pair] ? 1e30 : setupCosts[pair]!;
}

/** What a block of lots adds to the changeovers, between two others. */
export function detourCost(first: Lot, last: Lot, previous: Lot, next: Lot): number {
  const { sequence } = first.route;
  return (
    changeoverCost(sequence, previous, first) +
    changeoverCost(sequence, last, next) -
    changeoverCost(sequence, previous, next)
  );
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

/** Puts a lot about where its deadline is. */
export function replace(plan: LotPlan, lot: Lot, random: Random): void {
  if (lot.earlier === lot) return;
  const { sequence, product } = lot.route;
  const delay = random.share() < 0.6 ? 0 : (random.share() - 0.7) * 0.5 * product.cycle;
  plan.lift(lot);
  let best = plan.lotAfterDeadline(lot, delay);
  let next = best;
  for (let tries = triesOn(sequence, random); tries > 1 && !next.previous.isEnd; tries--) {
    next = next.previous;
    if (detourCost(lot, lot, next.previous, next) < detourCost(lot, lot, best.previous, best)) best = next;
  }
  plan.placeBefore(lot, best);
}
