import type { Lot } from './lot';
import type { LotPlan } from './plan';

interface SavedLot extends Pick<Lot, 'route' | 'batch' | 'from' | 'precedent' | 'heldTo'> {
  /** The lot itself, if it is firm. */
  firm: Lot | undefined;
}

/** A plan to return to. */
export interface Snapshot {
  /** Each line's in order. */
  lots: SavedLot[];
  /** What an estimate of losses changes, on products and routes. */
  needs: [target: object, fields: object][];
}

export function lotsOn(head: Lot): Lot[] {
  const lots = [];
  for (let lot = head.next; !lot.isEnd; lot = lot.next) lots.push(lot);
  return lots;
}

export function snapshotOf({ sequences, products }: LotPlan): Snapshot {
  const lots = sequences
    .flatMap(({ head }) => lotsOn(head))
    .map((lot) => ({
      route: lot.route,
      batch: lot.batch,
      from: lot.from,
      precedent: lot.precedent,
      heldTo: lot.heldTo,
      firm: lot.firm < 0 ? undefined : lot,
    }));
  const needs: Snapshot['needs'] = [];
  for (const product of products) {
    const { decay, correction, neededBy, soldBy, total, tolerance } = product;
    needs.push([product, { decay, correction, neededBy, soldBy, total, tolerance }]);
    for (const route of product.routes) {
      const { deadlines, dueUnits, openings } = route;
      needs.push([route, { deadlines, dueUnits, openings }]);
    }
  }
  return { lots, needs };
}

export function restore(plan: LotPlan, snapshot: Snapshot): void {
  for (const [target, fields] of snapshot.needs) Object.assign(target, fields);
  for (const lot of [...plan.lots]) plan.remove(lot);
  const lots = new Map<SavedLot, Lot>();
  for (const saved of [...snapshot.lots].sort((one, other) => other.from - one.from))
    lots.set(saved, saved.firm ?? plan.addAfter(saved.route.product.head, saved.route, saved.batch));
  for (const saved of snapshot.lots) {
    const lot = lots.get(saved)!;
    lot.precedent = saved.precedent;
    lot.heldTo = saved.heldTo;
    plan.lift(lot);
    plan.placeBefore(lot, saved.route.sequence.tail);
  }
  for (const product of plan.products) plan.recut(product, product.head);
  plan.timing.retime();
  plan.commit();
  plan.timing.recount(plan.sequences);
}
