import type { Lot, ProductRoute } from './lot';
import type { LotPlan } from './plan';

interface SavedLot {
  route: ProductRoute;
  batch: number;
  from: number;
  /** The lot itself, if it is firm. */
  firm: Lot | undefined;
}

/** A plan to return to: each line's lots in order. */
export type Snapshot = SavedLot[][];

export function lotsOn(head: Lot): Lot[] {
  const lots = [];
  for (let lot = head.next; !lot.isEnd; lot = lot.next) lots.push(lot);
  return lots;
}

export function snapshotOf({ sequences }: LotPlan): Snapshot {
  return sequences.map(({ head }) =>
    lotsOn(head).map((lot) => ({
      route: lot.route,
      batch: lot.batch,
      from: lot.from,
      firm: lot.firm < 0 ? undefined : lot,
    })),
  );
}

export function restore(plan: LotPlan, snapshot: Snapshot): void {
  for (const lot of [...plan.lots]) plan.remove(lot);
  const lots = new Map<SavedLot, Lot>();
  for (const saved of snapshot.flat().sort((one, other) => other.from - one.from))
    lots.set(saved, saved.firm ?? plan.addAfter(saved.route.product.head, saved.route, saved.batch));
  for (const saved of snapshot.flat()) {
    const lot = lots.get(saved)!;
    plan.lift(lot);
    plan.placeBefore(lot, saved.route.sequence.tail);
  }
  for (const product of plan.products) plan.recut(product, product.head);
  plan.timing.retime();
  plan.commit();
  plan.timing.recount(plan.sequences);
}
