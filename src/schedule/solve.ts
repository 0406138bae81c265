/** The best schedule that a seeded search finds within a budget of work. */
import { attempt, EpqError, quote } from '../model/errors';
import { stage, type Work } from '../model/work';
import { Random } from '../search/random';
import { construct } from './construct';
import type { LotPlan } from './lots/plan';
import { lotsOn } from './lots/snapshot';
import { groupsOf } from './prepare/groups';
import { prepare, type Prepared } from './prepare/prepare';
import type { Problem, SolveParams } from './problem';
import { checkItem } from './refusals';
import { spaceOutReleases } from './releases';
import { Search } from './search';
import type { Run, Solution } from './solution';
import { TUNING } from './tuning';

/** Throws past its limits, before any search, and where no schedule was found that keeps the rules. */
export function* solve(problem: Problem, params: SolveParams = {}): Work<Solution> {
  for (const item of problem.items) {
    const refusal = attempt(() => checkItem(item));
    if (refusal instanceof EpqError) throw new EpqError(`${item.name}: ${refusal.message}`);
  }
  const groups: Prepared[] = [];
  for (const group of groupsOf(problem)) {
    const prepared = prepare(problem, group, params);
    construct(prepared.plan);
    groups.push(prepared);
    yield 0;
  }

  const lots = groups.reduce((sum, { plan }) => sum + plan.lots.length, 0);
  const effort = TUNING.economies.reduce(
    (share, each) => share * Math.min(1, (each.lots / lots) ** each.power),
    (params.effort ?? 1) * (problem.previousRuns?.length ? TUNING.workAgain : 1),
  );
  let done = 0;
  for (const group of groups) {
    const share = group.plan.lots.length / lots;
    if (share > 0)
      yield* stage(new Search(problem, group, effort, new Random(params.seed)).run(), done, (done += share));
    spaceOutReleases(group.plan);
    checkRules(problem, group.plan);
  }
  const runs = groups.flatMap(({ plan }) => runsOf(problem, plan));
  return { runs: runs.sort((one, other) => one.line - other.line) };
}

/** A rule that the planner's own firm runs break is theirs to keep. */
function checkRules({ lines, horizon, runsWithin }: Problem, { sequences }: LotPlan): void {
  for (const { head, line, calendar } of sequences) {
    const lots = lotsOn(head).filter(({ start }) => calendar.startOf(start) < horizon);
    const lot = lots.find(({ breaches, firm, previous }) => breaches > 0 && (firm < 0 || previous.isMovable));
    if (!lot) continue;
    const nameOf = ({ route }: typeof lot): string => quote(route.product.item.name);
    const where = lines[line]!.name ? ` on ${lines[line]!.name}` : '';
    const before = lot.previous.isEnd ? 'the item that the line is set up for' : nameOf(lot.previous);
    if (lot.isRuledOut)
      throw new EpqError(
        `No schedule was found without a changeover that is ruled out: from ${before} to ${nameOf(lot)}${where}. Allow it, or one by way of another item that has demand.`,
      );
    throw new EpqError(
      lot.firm < 0
        ? `No schedule was found in which ${nameOf(lot)} and its setup fit within a ${runsWithin}${where}. Shorten the changeover from ${before}, or let runs go on.`
        : `No schedule was found that lets the firm run of ${nameOf(lot)}${where} start on time. Move it, or let it go.`,
    );
  }
}

function runsOf({ horizon }: Problem, { sequences }: LotPlan): Run[] {
  return sequences.flatMap(({ head, line, calendar }) => {
    let free = 0;
    return lotsOn(head).flatMap(({ route, setupTime, runTime, firm, precedent, ...lot }) => {
      const lineTime = Math.max(free, lot.start);
      const start = calendar.startOf(lineTime);
      free = lineTime + setupTime + runTime;
      if (start >= horizon - 1e-7) return [];
      // Without the noise of 3 × 0.1.
      const batch = Number(lot.batch.toPrecision(14));
      return {
        line,
        item: route.product.index,
        start,
        setupTime,
        runTime,
        batch,
        ...(firm >= 0 && { firm }),
        ...(precedent && { previous: precedent.index }),
      };
    });
  });
}
