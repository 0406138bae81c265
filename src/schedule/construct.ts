/** A first plan: lots of each item's usual cycle on its usual line, in the order of their deadlines. */
import type { Lot, Product, Sequence } from './lots/lot';
import type { LotPlan } from './lots/plan';
import { afterBreak } from './lots/timing';
import { touching } from './lots/window';
import { lotsOf } from './prepare/losses';
import { usualSetup } from './prepare/setups';

export function construct(plan: LotPlan): void {
  for (const lot of [...plan.lots]) plan.remove(lot);
  for (const product of plan.products) cutLots(plan, product);
  placeLots(plan);
}

/** A lot that stands for a previous run keeps that one's place. */
const wantedAt = ({ precedent, latest }: Lot): number => precedent?.start ?? latest;

export function placeLots(plan: LotPlan): void {
  const lots = plan.products.flatMap(lotsOf).sort((one, other) => wantedAt(one) - wantedAt(other));
  for (const lot of lots) plan.lift(lot);
  for (const sequence of plan.sequences)
    fill(
      plan,
      sequence,
      lots.filter(({ route }) => route.sequence === sequence),
    );
  plan.timing.retime();
  plan.commit();
}

/** Adds lots after the item's last one, until all is made. */
export function cutLots(plan: LotPlan, product: Product): void {
  const { home, neededBy, total, tolerance, cycle, head } = product;
  const { limits, goodShare, deadlines, openings } = home;
  const goodRate = home.rate * goodShare;
  const need = neededBy.inverse();
  const longest = limits.roundedDown(home.rate * (home.sequence.longestRun - usualSetup(home, 'setupTimes')));
  const fits = (from: number, to: number): boolean =>
    !openings ||
    touching(openings, from, to, goodRate, tolerance, -1) <=
      touching(deadlines, from, Math.min(to, total), goodRate, tolerance, 1);
  const lots = lotsOf(product);
  let last = lots.at(-1) ?? head;
  for (
    let from = lots.reduce((sum, lot) => sum + lot.batch * lot.route.goodShare, 0);
    from < total - tolerance;
  ) {
    const wanted = (need.after(neededBy.after(from + tolerance) + cycle) - from) / goodShare;
    let batch = limits.clamped(Math.min(longest, limits.roundedUp(wanted)));
    for (let tries = 0; tries < 12 && !fits(from, from + batch * goodShare); tries++)
      batch = limits.clamped(limits.roundedDown(0.8 * batch));
    last = plan.addAfter(last, home, batch);
    from += batch * goodShare;
  }
  plan.recut(product, head);
}

/** A lot that would delay a firm run goes after it. */
function fill(plan: LotPlan, sequence: Sequence, lots: Lot[]): void {
  const { size, setupTimes } = sequence;
  let next = sequence.head.next;
  let free = sequence.opens;
  for (const lot of lots) {
    for (;;) {
      const setupTime = setupTimes[next.previous.slot * size + lot.slot]!;
      const duration = setupTime + lot.runTime;
      const end = afterBreak(sequence, Math.max(free, lot.earliest - setupTime), duration) + duration;
      if (next.isEnd || (end <= next.latest + plan.timing.frame.firmLeeway && wantedAt(lot) < next.latest)) {
        plan.placeBefore(lot, next);
        free = end;
        break;
      }
      free = Math.max(free, next.latest + setupTimes[next.previous.slot * size + next.slot]! + next.runTime);
      next = next.next;
    }
  }
}
