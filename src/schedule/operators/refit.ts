/**
 * A move shifts the lots between its places. Left as they are, some would start with stock to spare, and others hold
 * the whole line back to their deadlines. Cutting each to its new time lets a good order show as a good one.
 */
import type { Lot } from '../lots/lot';
import type { LotPlan } from '../lots/plan';
import { beforeBreak, setSetup } from '../lots/timing';
import { TUNING } from '../tuning';
import { transfer } from './cuts';

/** `reach` is the longest idle time that a lot is delayed to fill. */
export function refit(plan: LotPlan, last: Lot, since: number, reach: number): void {
  const { sequence } = last.route;
  let limit = last.next.start;
  let lot = last;
  for (let count = 0; count < TUNING.mostRefitted && lot.isMovable && lot.start >= since; count++) {
    const { route } = lot;
    const spare = lot.latest - lot.start - lot.setupTime;
    if (lot.isMoved) setSetup(lot);
    let end = limit;
    if (sequence.breaks.length > 0 && limit < Infinity)
      end = beforeBreak(sequence, limit - lot.duration, lot.duration) + lot.duration;
    const delay = end - lot.runTime - lot.latest;
    const pack = (route.limits.multiple * route.goodShare) / route.product.meanDemand;
    const isToFit =
      delay > 0
        ? delay < reach && delay > 1e-6
        : -delay > pack + 1e-6 && (lot.isMoved || spare <= pack + 1e-6);
    if (isToFit && !lot.isKept && !lot.earlier.isKept) {
      // The cut changes the lot's own length, and so its begin.
      const goodRate = route.rate * route.goodShare;
      let cut = lot.from;
      for (let round = 0; round < 3; round++)
        cut = Math.min(lot.to, route.dueUnits.after(end - (lot.to - cut) / goodRate));
      transfer(plan, lot.earlier, lot, cut - lot.from);
      if (!lot.isOnLine) return;
    }
    limit = Math.min(Math.min(end - lot.runTime, lot.latest) - lot.setupTime, lot.heldTo);
    lot = lot.previous;
  }
}

/** Refits the stretch of a line that the move so far has touched. */
export function refitMoved(plan: LotPlan, { sequence }: Lot['route'], reach: number): void {
  const { moved, movedCount } = plan.timing;
  let last: Lot | undefined;
  let since = Infinity;
  for (let index = 0; index < movedCount; index++) {
    const lot = moved[index]!;
    if (!lot.isOnLine || lot.route.sequence !== sequence) continue;
    if (!last || lot.start > last.start) last = lot;
    since = Math.min(since, lot.start);
  }
  while (last?.next.isMoved) last = last.next;
  if (last) refit(plan, last, since, reach);
}
