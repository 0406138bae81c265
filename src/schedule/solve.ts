/** The best schedule that a seeded search finds within a budget of work. */
import { attempt, EpqError, quote } from '../model/errors';
import { stage, type Work } from '../model/work';
import { Random } from '../search/random';
import { Annealer, meritOf } from './anneal';
import { construct } from './construct';
import type { LotPlan } from './lots/plan';
import { lotsOn, restore, snapshotOf, type Snapshot } from './lots/snapshot';
import { meanOf } from './prepare/costs';
import { groupsOf } from './prepare/groups';
import { estimateNeed, hasLosses } from './prepare/losses';
import { prepare, type Prepared } from './prepare/prepare';
import type { Problem, SolveParams } from './problem';
import { checkItem } from './refusals';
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
  const effort =
    (params.effort ?? 1) * Math.min(1, (TUNING.lotsAtFullWork / lots) ** (1 - TUNING.workGrowth));
  let done = 0;
  for (const group of groups) {
    const share = group.plan.lots.length / lots;
    if (share > 0)
      yield* stage(search(problem, group, effort, new Random(params.seed)), done, (done += share));
    checkRules(problem, group.plan);
  }
  const runs = groups.flatMap(({ plan }) => runsOf(problem, plan));
  return { runs: runs.sort((one, other) => one.line - other.line) };
}

function* search(problem: Problem, { plan, firmLots }: Prepared, effort: number, random: Random): Work<void> {
  const { lots, products, sequences } = plan;
  const scale = meanOf(lots.map(({ route }) => route.product.setupCost));
  const annealer = new Annealer(plan, scale, random);
  const isOrdered = sequences.some((sequence) => sequence.isOrdered);
  const work = effort * lots.length * TUNING.workPerLot * (isOrdered ? TUNING.workIfOrdered : 1);
  const restarts = Math.max(
    1,
    Math.min(TUNING.mostRestarts, Math.floor(work / (TUNING.workPerLotSquared * lots.length ** 2))),
  );

  const losing = products.filter((product) => hasLosses(product, firmLots));
  const estimate = (margin: number, keepsTimes: boolean): number => {
    const changes = losing.map((product) =>
      estimateNeed(problem, plan, product, firmLots, margin, keepsTimes),
    );
    plan.timing.retime();
    plan.commit();
    return Math.max(0, ...changes);
  };
  /** Until the plan and its losses agree. Whole packs can flip to and fro, so only the first rounds change batches. */
  const settle = (margin: number): void => {
    for (let round = 0; round < 60 && losing.length > 0; round++)
      if (estimate(margin, round < 8) < 1e-9 && round > 0) break;
    plan.timing.recount(sequences);
  };

  let best: { snapshot: Snapshot; merit: number } | undefined;
  for (let restart = 0; restart < restarts; restart++) {
    const cooling = { work: work / restarts, hot: TUNING.hot, cold: TUNING.cold };
    const during = losing.length > 0 ? (): void => void estimate(TUNING.decayMargin, true) : undefined;
    settle(TUNING.decayMargin);
    yield* stage(
      annealer.anneal({ ...cooling, estimate: during }),
      restart / restarts,
      (restart + 1) / restarts,
    );
    const { shortage } = plan.timing;
    settle(1);
    // The true losses can leave a lot a little late that was just on time.
    for (let round = 0; round < 3 && plan.timing.shortage > 1.01 * shortage + 1e-12; round++) {
      settle(TUNING.decayMargin ** (2 ** round));
      const touchUp = annealer.anneal({ work: cooling.work / 20, hot: 3 * cooling.cold, cold: cooling.cold });
      yield* stage(touchUp, (restart + 1) / restarts, (restart + 1) / restarts);
      settle(1);
    }
    const merit = meritOf(plan, scale) - decayCredit(plan) / scale;
    if (!best || merit < best.merit) best = { snapshot: snapshotOf(plan), merit };
  }
  if (restarts === 1 || !best) return;
  restore(plan, best.snapshot);
  for (let round = 0; round < 60 && losing.length > 0; round++)
    if (estimate(1, false) < 1e-9 && round > 0) break;
}

/** The lots' costs hold every unit to the end, and what has decayed is not held. */
function decayCredit({ products }: LotPlan): number {
  return products.reduce((sum, { holding, decay: { xs, ys } }) => {
    const area = xs.reduce(
      (part, x, index) =>
        index === 0 ? 0 : part + ((x - xs[index - 1]!) * (ys[index]! + ys[index - 1]!)) / 2,
      0,
    );
    return sum + holding * area;
  }, 0);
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
    return lotsOn(head).flatMap(({ route, setupTime, runTime, firm, ...lot }) => {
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
      };
    });
  });
}
