import type { Polyline } from '../polyline';
import { TUNING } from '../tuning';
import type { Lot } from './lot';

/** What a lot adds to the upset of a plan that has dropped every previous run. So one that is kept takes some off. */
export function upsetOf(lot: Lot, start: number, upsetOfAdding: Polyline): number {
  const { precedent } = lot;
  if (!precedent) return upsetOfAdding.after(start);
  const shift =
    lot.route === precedent.route ? Math.min(1, Math.abs(start - precedent.start) / TUNING.daysOfAMove) : 1;
  return (
    precedent.upset * ((lot.isKept ? 0 : TUNING.upsetOfResizing) + TUNING.upsetOfMoving * shift ** 2 - 1)
  );
}
