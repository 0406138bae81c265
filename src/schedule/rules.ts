/** The rules that a run must keep on its line. */
import { TIME_TOLERANCE } from '../calendar/work-calendar';
import { breaksOf, minuteOf } from './dating';
import { countBelow } from './polyline';
import { routeOn, type Problem } from './problem';
import type { Setup } from './setups';
import type { BrokenRule, EvaluatedRun, Rule } from './solution';

const SLACK = 10 * TIME_TOLERANCE;
const differs = (one: number, other: number): boolean => Math.abs(one - other) > SLACK * Math.max(1, one);

/** `setups` has what each run needs, and `before` the run that it follows on its line. */
export function brokenRulesOf(
  problem: Problem,
  runs: EvaluatedRun[],
  setups: Setup[],
  before: (EvaluatedRun | undefined)[],
): BrokenRule[] {
  const { items, lines, firmRuns, frozenUntil = 0, horizon } = problem;
  const breaks = breaksOf(problem, horizon + 7);
  const broken = runs.flatMap((run, index) => {
    const { line, item, start, batch, end } = run;
    const [route, { batchMultiple }] = [routeOn(items[item]!, line), items[item]!];
    if (!route) return { rule: 'route' as const, item, run: index };
    const firm = run.firm === undefined ? undefined : firmRuns[run.firm];
    const isWhole = !firm?.isUnderWay;
    const packs = batchMultiple && batch / batchMultiple;
    const breaches: Partial<Record<Rule, boolean>> = {
      overlap: start < (before[index]?.end ?? 0) - SLACK,
      setupTime: run.setupTime < setups[index]!.time - SLACK,
      runTime: differs(batch / route.rate, run.runTime),
      ruledOut: setups[index]!.isRuledOut,
      downtime: lines[line]!.calendar.stops.some(({ from, until }) => start >= from && start < until - SLACK),
      runsWithin: isWhole && (breaks[countBelow(breaks, start + SLACK)] ?? Infinity) < end - SLACK,
      minBatch: isWhole && batch < route.minBatch * (1 - SLACK),
      maxBatch: batch > route.maxBatch * (1 + SLACK),
      batchMultiple: isWhole && Math.abs(packs - Math.round(packs)) > SLACK,
      firmMoved:
        firm &&
        (firm.line !== line ||
          firm.item !== item ||
          differs(firm.batch, batch) ||
          Math.abs(firm.start - start) > minuteOf(problem) + SLACK),
      frozen: !firm && start < frozenUntil - SLACK,
    };
    return (Object.keys(breaches) as Rule[])
      .filter((rule) => breaches[rule])
      .map((rule) => ({ rule, item, run: index }));
  });
  const kept = new Set(runs.map(({ firm }) => firm));
  const dropped = firmRuns.filter(({ start }, index) => start < horizon && !kept.has(index));
  return [...broken, ...dropped.map(({ item }) => ({ rule: 'firmMoved' as const, item }))];
}
