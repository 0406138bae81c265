import type { LotPlan } from '../lots/plan';
import { changeLine } from './change-line';
import type { Operator } from './cuts';
import { fitCut } from './fit-cut';
import { merge } from './merge';
import { refitMoved } from './refit';
import { TUNING } from '../tuning';
import { release } from './release';
import { relocate } from './relocate';
import { reorder } from './reorder';
import { resize } from './resize';
import { respace } from './respace';
import { revert } from './revert';
import { shiftCut } from './shift-cut';
import { split } from './split';
import { swap } from './swap';

function refitted(operator: Operator): Operator {
  return (plan, lot, random) => {
    const { route, duration } = lot;
    if (!operator(plan, lot, random)) return false;
    if (random.share() < TUNING.shareRefitted) refitMoved(plan, route, 2 * random.share() * duration);
    return true;
  };
}

/** Each operator as many times as its share of the moves calls for. */
export function operatorsFor({ products }: LotPlan): Operator[] {
  const hasChoice = products.some(({ routes }) => routes.length > 1);
  const hasPrevious = products.some(({ precedents }) => precedents.length > 0);
  const shares: [Operator, number][] = [
    [shiftCut, 15],
    [refitted(shiftCut), 7],
    [fitCut, 6],
    [resize, 1],
    [refitted(relocate), 22],
    [refitted(swap), 10],
    [refitted(split), 10],
    [refitted(merge), 10],
    [refitted(respace), 6],
    [reorder, 2],
    [revert, hasPrevious ? 12 : 0],
    [release, hasPrevious ? 4 : 0],
    [refitted(changeLine), hasChoice ? 15 : 0],
  ];
  return shares.flatMap(([operator, share]) => Array<Operator>(share).fill(operator));
}
