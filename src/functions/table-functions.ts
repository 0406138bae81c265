import type { Result } from './broadcast';
import type { Matrix } from './cells';
import type { TableFunction } from './implementations';
import { backorderTable, discountTable, lotsCost, lotsFor } from './lot-rules';
import { planTable } from './plan';
import { wheelFor } from './wheel';

export const TABLE_FUNCTIONS: Record<
  TableFunction,
  (ranges: Matrix[], signal: { aborted: boolean }) => Result | Promise<Result>
> = {
  PLAN: planTable,
  WHEEL: wheelFor,
  LOTS: lotsFor,
  LOTSCOST: lotsCost,
  DISCOUNT: discountTable,
  BACKORDER: backorderTable,
};
