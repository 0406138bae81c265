import { setupAfterItself, type SetupFigures } from '../model/setups';
import { routeOn, type Problem } from './problem';

export interface Setup extends SetupFigures {
  isRuledOut: boolean;
}

export const NO_SETUP: Readonly<Setup> = { time: 0, cost: 0, isRuledOut: false };

/**
 * What a run of `to` needs after one of `from`. Without `from` it is the line's first run, which follows what the
 * line is set up for. A cost that is not known counts as 0.
 */
export function setupBetween(problem: Problem, line: number, from: number | undefined, to: number): Setup {
  const { changeovers, setUpFor } = problem.lines[line]!;
  const route = routeOn(problem.items[to]!, line);
  const own = { time: route?.setupTime ?? 0, cost: route?.setupCost ?? 0, isRuledOut: false };
  const listed = (before: number): Setup => {
    const { time = own.time, cost = own.cost, isRuledOut = false } = changeovers?.(before, to) ?? {};
    return { time, cost, isRuledOut };
  };
  const before = from ?? setUpFor;
  if (before === undefined) return own;
  if (before !== to) return listed(before);
  if (from === undefined || problem.staysSetUp) return NO_SETUP;
  const waysIn = (): Setup[] =>
    problem.items.flatMap((item, index) => (routeOn(item, line) ? listed(index) : []));
  return { ...setupAfterItself(own, listed(to), waysIn), isRuledOut: false };
}
