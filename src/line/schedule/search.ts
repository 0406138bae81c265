/** Plans a stretch, keeps its first half, and adds as much of the guide again, until the horizon is passed. */
import { stage, type Work } from '../../model/work';
import { anneal } from '../../search/anneal';
import { Random } from '../../search/random';
import { checkRunCount } from '../refusals';
import { setupBetween } from '../shop';
import type { Run } from '../wheel/wheel';
import { ScheduleDraft, type Opening } from './draft';
import { closingAfter, guideRun, type Guide } from './guide';
import { runOutAfter } from './lots';
import { changeSchedule } from './moves';
import { blending, climbing, joining, placesIn, toHorizon, type Basis, type Start } from './starts';

/** Tries for each run of a stretch, and the most runs that they may visit in all. */
const TRIES = 400;
const MOST_WORK = 1e8;
/** Temperatures, as shares of a run's cost. */
const HOT = 0.03;
const COLD = 0.001;
const CLIMBS = [1, 2, 3, 5, 8, 13, 21, 34];
const LONGEST_CLIMB = 600;

const byScore = (one: Start, other: Start): number => one.draft.score - other.draft.score;

export class ScheduleSearch {
  private readonly random = new Random();
  /** The guide's runs in a stretch. */
  private readonly length: number;

  constructor(
    private readonly basis: Basis,
    private readonly guide: Guide,
    private readonly horizon: number,
  ) {
    const { length } = guide.sequence;
    this.length = Math.max(24, length + Math.min(length, 80), Math.min(5 * guide.gaps.length, 150));
  }

  *onward(): Work<Run[]> {
    const runs: Run[] = [];
    let { draft, end } = yield* stage(this.firstStretch(), 0, 0.3);
    const progress = (): number => 0.3 + 0.7 * Math.min(1, draft.stretch.opening.now / this.horizon);
    for (;;) {
      const added = this.length >> 1;
      const count = Math.max(0, draft.length - added);
      const isLast = (draft.begins[Math.floor(0.7 * draft.length)] ?? 0) > this.horizon + this.longestSetup;
      const opening = keep(draft, isLast ? draft.length : count, runs);
      if (isLast || opening.now >= this.horizon) return runs.filter(({ start }) => start < this.horizon);

      checkRunCount(runs.length);
      const next = new ScheduleDraft(draft.stretch, draft.length + added);
      next.copyFrom(draft);
      next.remove(0, count);
      const closing = closingAfter(
        this.guide,
        end,
        end + added,
        next.shift + guideRun(this.guide, end).begin,
      );
      for (const last = end + added; end < last; end++) {
        const { item, begin } = guideRun(this.guide, end);
        next.insert(next.length, item, next.shift + begin);
      }
      next.stretch = { ...this.basis, opening, closing };
      next.judge();
      draft = next;
      draft = yield* stage(this.settle(draft, 0.7), progress(), progress());
    }
  }

  /** For a line that cannot keep up, on which there is no later stretch to provide for. */
  *untilHorizon(): Work<Run[]> {
    const starts: Start[] = [];
    for (const place of placesIn(this.guide)) {
      starts.push(toHorizon(this.basis, this.guide, place, this.horizon));
      yield 0;
    }
    const draft = yield* this.settle(starts.sort(byScore)[0]!.draft, 3);
    const runs: Run[] = [];
    keep(draft, draft.length, runs);
    return runs.filter(({ start }) => start < this.horizon);
  }

  private get longestSetup(): number {
    return this.basis.shop.setupTimes.reduce((most, time) => Math.max(most, time), 0);
  }

  private *firstStretch(): Work<Start> {
    const { basis, guide, length } = this;
    const starts: Start[] = [];
    for (const way of [joining, blending]) {
      let best: Start[] = [];
      for (const place of placesIn(guide)) {
        best = [...best, ...way(basis, guide, place, length)].sort(byScore).slice(0, 2);
        yield 0;
      }
      starts.push(...best);
    }
    for (const [index, start] of starts.entries())
      start.draft = yield* stage(this.settle(start.draft, 0.3), index / 10, (index + 1) / 10);

    for (const rounds of CLIMBS.filter((count) => count * guide.gaps.length <= LONGEST_CLIMB)) {
      const best = starts.sort(byScore)[0]!;
      if (best.draft.penalty === 0) break;
      const climbs: Start[] = [];
      for (const place of placesIn(guide, 6)) {
        climbs.push(climbing(basis, guide, place, length, rounds).sort(byScore)[0]!);
        yield 0.5;
      }
      const start = climbs.sort(byScore)[0]!;
      // A long climb takes long to improve, and is worth that only where it looks promising.
      if (rounds > 3 && start.draft.penalty > 3 * best.draft.penalty) continue;
      starts.push({ ...start, draft: yield* stage(this.settle(start.draft, 0.3), 0.5, 0.5) });
    }
    const best = starts.sort(byScore)[0]!;
    return { ...best, draft: yield* stage(this.settle(best.draft, 1.2), 0.5, 1) };
  }

  /** First against shortages, with heat to match them, and then for cost. */
  private *settle(start: ScheduleDraft, effort: number): Work<ScheduleDraft> {
    const room = Math.ceil(1.5 * start.length) + 2 * this.guide.gaps.length + 8;
    const [best, ...spares] = [1, 2, 3].map(() => new ScheduleDraft(start.stretch, room)) as [
      ScheduleDraft,
      ScheduleDraft,
      ScheduleDraft,
    ];
    best.copyFrom(start);
    const { runCost } = this.basis;
    const work =
      effort *
      Math.min(
        MOST_WORK,
        TRIES *
          Math.min(start.length, this.length, 150) *
          (3 * Math.min(start.length, 1.3 * this.length) + 60),
      );
    const change = (draft: ScheduleDraft): boolean => changeSchedule(draft, this.random);
    for (let round = 0; round < 4 && best.penalty > 0; round++) {
      const { penalty } = best;
      const hot = Math.max(runCost, (0.02 * penalty) / Math.sqrt(best.length + 1));
      yield* stage(anneal(best, spares, change, { work: work / 5, hot, cold: hot / 300 }, this.random), 0, 0);
      if (round > 0 && best.penalty > 0.9 * penalty) break;
    }
    yield* anneal(best, spares, change, { work, hot: HOT * runCost, cold: COLD * runCost }, this.random);
    return best;
  }
}

/** Adds the first of a draft's runs to the schedule, and returns where they leave the line. */
function keep(
  { items, begins, runTimes, stretch: { shop, opening, noise } }: ScheduleDraft,
  count: number,
  runs: Run[],
): Opening {
  let { now, setups } = opening;
  const runOuts = [...opening.runOuts];
  for (let at = 0; at < count; at++) {
    const [item, begin, runTime] = [items[at]!, begins[at]!, runTimes[at]!];
    if (runTime === 0) continue;
    const product = shop.products[item]!;
    const { time, cost } = setups[item]!;
    const start = begin - time < now + noise / 100 ? now : begin - time;
    const batch = runTime * product.source.item.productionRate;
    runs.push({ item, start, setupTime: time, setupCost: cost, runTime, batch });
    runOuts[item] = runOutAfter(product, runOuts[item]!, begin, runTime);
    now = begin + runTime;
    setups = shop.products.map((_, to) => setupBetween(shop, item, to));
  }
  return { now, runOuts, setups };
}
