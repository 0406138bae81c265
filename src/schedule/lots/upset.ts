import type { Polyline } from '../polyline';
import { TUNING } from '../tuning';
import type { Lot } from './lot';

/** What a lot adds to the upset of a plan that has dropped every previous run. So one that is kept takes some off. */
export function upsetOf(lot: Lot, start: number, upsetOfAdding: Polyline): number {
  const { precedent } = lot;
  if (!precedent) return upsetOfAdding.after(start);
  const shift =
    lot.route === precedent.route ? Math.min(1, Math.abs(start - precedent.start) / TUNING.daysOfAMove) : 1;
  const hasGrown = lot.route === precedent.route && lot.batch > precedent.batch;
  const resizing = lot.isKept ? 0 : hasGrown ? TUNING.upsetOfGrowing : TUNING.upsetOfResizing;
  return precedent.upset * (resizing + TUNING.upsetOfMoving * shift ** 2 - 1);
}
