import { cutToStartAt, type Operator } from './cuts';
import { anyHop, endOfBlock, hopFrom, moveBlock } from './places';

/** Lets two lots on a line, or two blocks of them, change places. */
export const swap: Operator = (plan, first, random) => {
  const growth = first.route.sequence.isOrdered ? 0.2 : 0;
  const last = endOfBlock(first, random, growth);
  const other = hopFrom(last, Math.abs(anyHop(first, random)));
  if (!other.isMovable) return false;
  const otherLast = endOfBlock(other, random, growth);
  const begins = first.start;
  const ends = otherLast.start + otherLast.duration;
  const after = otherLast.next;
  moveBlock(plan, other, otherLast, first);
  if (last.next !== after) moveBlock(plan, first, last, after);
  if (random.share() < 0.5) {
    cutToStartAt(plan, other, begins);
    cutToStartAt(plan, first, ends - first.duration);
  }
  return true;
};
