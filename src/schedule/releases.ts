import type { LotPlan } from './lots/plan';
import { lotsOf } from './prepare/losses';

/**
 * Units that wait for release take up storage even while demand waits for them, which an item's curves cannot tell. So
 * where a line could fill the storage within one release time, each lot is kept far enough behind the one before.
 */
export function spaceOutReleases(plan: LotPlan): void {
  for (const product of plan.products.filter(({ item }) => item.maxStock < Infinity))
    for (const lot of lotsOf(product).slice(1)) {
      const { earlier, route } = lot;
      const gap = route.releaseTime - product.item.maxStock / (route.rate * route.goodShare);
      if (gap <= 0 || lot.to - earlier.from <= product.item.maxStock) continue;
      const ended = earlier.route.sequence.calendar.endOf(earlier.start + earlier.duration);
      const { breaches } = plan.timing;
      const { earliest } = lot;
      lot.earliest = Math.max(earliest, route.sequence.calendar.lineTimeOf(ended + gap));
      plan.timing.touch(lot);
      plan.timing.retime();
      if (plan.timing.breaches <= breaches) plan.commit();
      else {
        lot.earliest = earliest;
        plan.undo();
      }
    }
}
