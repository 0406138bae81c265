/** Why each run is there. */
import type { EvaluatedRun } from '../../schedule/solution';
import { orderInWords } from './orders';
import type { EvaluatedPlan } from './shortages';
import { dayOf } from './words';

/** A run that ends so many working days before it is needed is made ahead. */
const AHEAD = 2;

export function reasonFor(run: EvaluatedRun, plan: EvaluatedPlan): string {
  const { item, firm, orders, neededAt, stockBefore, end } = run;
  const { safetyStock, safetyDays } = plan.problem.items[item]!;
  const fixed = plan.problem.firmRuns[firm ?? -1];
  if (fixed && !fixed.isFrozen) return fixed.isUnderWay ? 'Under way' : 'Firm';
  const [first, ...others] = orders;
  if (first !== undefined)
    return `For ${orderInWords(plan, item, first)}${others.length > 0 ? `, and ${others.length} more` : ''}`;
  if (stockBefore < -1e-6 * run.batch) return 'For demand that waits';
  if (neededAt === undefined) return 'For demand after these days';
  if (neededAt === 0 && safetyStock + safetyDays > 0) return 'To restore the safety stock';
  const day = dayOf(neededAt, plan);
  if (neededAt > end + AHEAD) return `Made ahead, for demand from ${day}`;
  return safetyStock + safetyDays > 0 ? `To keep the safety stock from ${day}` : `For demand from ${day}`;
}
