/** The firm and frozen runs that stand in the way of a shortage's remedy, or that cannot start when they should. */
import { routeOn } from '../../schedule/problem';
import type { EvaluatedRun, Shortage } from '../../schedule/solution';
import { someOf } from '../../plant/findings';
import type { EvaluatedPlan } from './shortages';
import { dayOf, whenIs } from './words';

const MOST_NAMED = 5;

export function firmAlarms(plan: EvaluatedPlan): string[] {
  const { problem, evaluation } = plan;
  const { firmRuns, frozenUntil = 0, items, lines } = problem;
  const inWords = ({ item, line, start }: EvaluatedRun): string =>
    `${items[item]!.name}${lines[line]!.name && ` on ${lines[line]!.name}`} from ${whenIs(start, plan)}`;
  const marked = evaluation.runs.filter(
    ({ firm = -1 }) => firmRuns[firm] && !firmRuns[firm].isUnderWay && !firmRuns[firm].isFrozen,
  );
  const firsts = evaluation.shortages.filter(
    (shortage, at, all) => all.findIndex(({ item }) => item === shortage.item) === at,
  );
  const blocked = firsts.flatMap((shortage) => {
    const runs = marked.filter((run) => isInTheWay(run, shortage, plan));
    if (runs.length === 0) return [];
    const gap = ({ start }: EvaluatedRun): number => Math.abs(start - shortage.from);
    const names = someOf(runs.sort((one, other) => gap(one) - gap(other)).map(inWords), 3);
    const { name } = items[shortage.item]!;
    return runs.length === 1
      ? `The firm run of ${names} stays, although ${name} needs that line sooner. Clear its Firm, or move it.`
      : `These firm runs stay, although ${name} needs their line sooner: ${names}. Clear their Firm, or move them.`;
  });

  // A run that starts when the frozen days end still needs its setup.
  const frozen = firsts.filter(
    ({ item, from }) =>
      frozenUntil > 0 &&
      items[item]!.routes.some((route) => from < frozenUntil + route.setupTime + route.releaseTime),
  );
  const pushed = evaluation.brokenRules.flatMap(({ rule, run = -1 }) => {
    const moved = evaluation.runs[run];
    return rule === 'firmMoved' && moved && !firmRuns[moved.firm!]!.isFrozen ? inWords(moved) : [];
  });
  return [
    ...blocked.slice(0, MOST_NAMED),
    ...(frozen.length > 0
      ? [
          `The runs are frozen through ${dayOf(frozenUntil, plan, true)}, so none is added or changed in time for ${someOf(frozen.map(({ item }) => items[item]!.name))}. Freeze fewer days to allow that.`,
        ]
      : []),
    ...(pushed.length > 0
      ? [`Firm runs start late, since their line is still busy: ${someOf(pushed, MOST_NAMED)}.`]
      : []),
  ];
}

/** It is the item's own run and comes too late, or it holds one of the item's lines until the shortage or into it. */
function isInTheWay(run: EvaluatedRun, { item, from, until }: Shortage, { problem }: EvaluatedPlan): boolean {
  if (run.start >= until || !routeOn(problem.items[item]!, run.line)) return false;
  return run.item !== item || run.start > from;
}
