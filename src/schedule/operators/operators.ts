import type { LotPlan } from '../lots/plan';
import { changeLine } from './change-line';
import type { Operator } from './cuts';
import { fitCut } from './fit-cut';
import { merge } from './merge';
import { relocate } from './relocate';
import { reorder } from './reorder';
import { resize } from './resize';
import { respace } from './respace';
import { shiftCut } from './shift-cut';
import { split } from './split';
import { swap } from './swap';

/** Each operator as many times as its share of the moves calls for. */
export function operatorsFor({ products }: LotPlan): Operator[] {
  const hasChoice = products.some(({ routes }) => routes.length > 1);
  const shares: [Operator, number][] = [
    [shiftCut, 22],
    [fitCut, 10],
    [resize, 1],
    [relocate, 22],
    [swap, 10],
    [split, 10],
    [merge, 10],
    [respace, 6],
    [reorder, 2],
    [changeLine, hasChoice ? 15 : 0],
  ];
  return shares.flatMap(([operator, share]) => Array<Operator>(share).fill(operator));
}
