import { bestCycle, cycleAtBatch, type Cycle } from './cycle';
import { attempt, EpqError, quote } from './errors';
import type { Item } from './inputs';
import { checkPositive } from './rules';

/** The decay rate μ at which this share of the stock is lost in this many periods. */
export function decayRate(shareLost: number, periods: number): number {
  if (!(shareLost >= 0 && shareLost < 1)) {
    throw new EpqError(
      `Share lost is ${quote(shareLost)}. Enter 0 or more and less than 1 (100%): for 8%, enter 8% or 0.08.`,
    );
  }
  checkPositive('Periods', periods, 'how long it takes to lose that share');
  const rate = Math.abs(Math.log1p(-shareLost)) / periods;
  if (rate === Infinity)
    throw new EpqError(`Periods is ${quote(periods)}, too small to compute with. Use a shorter period.`);
  return rate;
}

/** Running out earlier by this share of the cycle is worth a warning. */
export const SHORTFALL_THAT_MATTERS = 0.01;

/** What the paper's model misses by leaving decay out of the stock curve. */
export interface Shortfall {
  /** When stock really runs out if the paper's batch is made, in periods after the start. */
  runsOutAfter: number;
  /** How much earlier than planned that is. */
  earlyBy: number;
  /** The exact model's best cycle, or why it has none. */
  exact: Cycle | EpqError;
}

/** Nothing where the shortfall is too small to matter, as it is for any plan of the exact model. */
export function shortfallOf(item: Item, plan: Cycle): Shortfall | undefined {
  const exactItem: Item = { ...item, model: 'exact' };
  const real = attempt(() => cycleAtBatch(exactItem, plan.batch));
  if (real instanceof EpqError) return undefined;
  const earlyBy = plan.cycleTime - real.cycleTime;
  if (earlyBy < SHORTFALL_THAT_MATTERS * plan.cycleTime) return undefined;
  return { runsOutAfter: real.cycleTime, earlyBy, exact: attempt(() => bestCycle(exactItem)) };
}
