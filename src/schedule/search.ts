/** Anneals a group's whole plan, and then one part of it after another, keeping what is not much worse. */
import { stage, type Work } from '../model/work';
import type { Random } from '../search/random';
import { Annealer, TRACE, type Cooling } from './anneal';
import { anyFocus } from './focus';
import type { LotPlan } from './lots/plan';
import { restore, snapshotOf, type Snapshot } from './lots/snapshot';
import { meanOf } from './prepare/costs';
import { Losses } from './prepare/losses';
import type { Prepared } from './prepare/prepare';
import { setPrecedents, startFromPrecedents } from './prepare/previous';
import type { Problem } from './problem';
import { TUNING } from './tuning';

interface Kept {
  snapshot: Snapshot;
  merit: number;
  shortage: number;
}

export class Search {
  private readonly plan: LotPlan;
  private readonly annealer: Annealer;
  private readonly losses: Losses;
  /** What each budget is multiplied by where setups depend on order. */
  private readonly difficulty: number;
  private readonly work: number;
  private readonly wholeShare: number;

  constructor(
    private readonly problem: Problem,
    { plan, firmLots }: Prepared,
    effort: number,
    private readonly random: Random,
  ) {
    this.plan = plan;
    this.annealer = new Annealer(plan, meanOf(plan.lots.map(({ route }) => route.product.setupCost)), random);
    this.losses = new Losses(problem, plan, firmLots);
    this.difficulty = plan.sequences.some(({ isOrdered }) => isOrdered) ? TUNING.workIfOrdered : 1;
    this.work = effort * plan.lots.length * TUNING.workPerLot * this.difficulty;
    this.wholeShare = Math.min(
      1,
      Math.max(TUNING.wholeShare, (plan.lots.length / TUNING.lotsForWholeOnly) ** 2),
    );
  }

  /** Leaves the plan as the best that it finds. */
  *run(): Work<void> {
    yield* stage(this.annealWhole(), 0, this.wholeShare);
    yield* stage(this.annealParts((1 - this.wholeShare) * this.work), this.wholeShare, 1);
    yield* stage(this.settleLosses(), 1, 1);
  }

  private *annealWhole(): Work<void> {
    const { losses, annealer, plan } = this;
    const { decayMargin, stages, hot } = TUNING;
    const beforeStage = (count: number): void => {
      if (count % TUNING.stagesPerEstimate === 0) losses.estimate(decayMargin);
    };
    const cooling = { work: this.wholeShare * this.work, stages, hot, beforeStage };
    losses.settle(decayMargin);
    if (setPrecedents(this.problem, plan)) {
      startFromPrecedents(plan);
      losses.settle(decayMargin);
      // Heat would undo the previous schedule, so that it is only mended here, and left as it was if that is better.
      const start = this.keep();
      yield* annealer.anneal({ ...cooling, hot: TUNING.hotAgain, penaltyFactor: TUNING.repairPenalty });
      losses.settle(decayMargin);
      if (annealer.merit >= start.merit) restore(plan, start.snapshot);
      return;
    }
    yield* annealer.anneal(cooling);
    losses.settle(decayMargin);
  }

  private *annealParts(work: number): Work<void> {
    const { plan, annealer, random } = this;
    const { lots } = plan;
    let kept = this.keep();
    let best = kept;
    let [done, overtime, sinceGain] = [0, 0, 0];
    while (work > 0 && done < 1 && sinceGain++ < TUNING.patience * lots.length) {
      const cooling = this.anyPart();
      const share = (cooling.work + TUNING.workPerLotKept * lots.length) / work;
      // A shortage that is nearly gone is worth a longer search.
      const isOvertime =
        best.shortage > TRACE && best.shortage < TUNING.smallShortage && overtime < TUNING.mostOvertime;
      if (isOvertime) overtime += share;
      yield* stage(annealer.anneal(cooling), done, (done = Math.min(1, isOvertime ? done : done + share)));

      const shortageSetback = isOvertime ? TUNING.shortageSetback * TUNING.mostPenalty * kept.shortage : 0;
      const allowed = kept.merit - (TUNING.setback * (1 - done) + shortageSetback) * Math.log(random.share());
      if (annealer.merit <= allowed) done = Math.min(1, done + this.estimateLosses() / work);
      if (annealer.merit <= allowed) {
        kept = this.keep();
        if (kept.merit < best.merit - TUNING.cold) sinceGain = 0;
        if (kept.merit < best.merit) best = kept;
      } else restore(plan, kept.snapshot);
      if (
        !isOvertime &&
        kept.shortage > 1.01 * best.shortage + TRACE &&
        kept.merit > best.merit + 10 * TUNING.setback
      )
        restore(plan, (kept = best).snapshot);
    }
    restore(plan, best.snapshot);
  }

  /** Its first stages may weigh stock, and one late item, more than they should. That leads out of a dead end. */
  private anyPart(): Cooling {
    const { plan, random } = this;
    const isInFocus = anyFocus(plan, random);
    const lots = plan.lots.filter(isInFocus);
    const late = lots.filter(({ shortage }) => shortage > 0);
    const urgent = late[random.below(2 * late.length)]?.route.product;
    const isReweighed = random.share() < TUNING.shareReweighed;
    const holdingFactor = isReweighed ? random.between(TUNING.leastStockWeight, TUNING.mostStockWeight) : 1;
    const isRepair = late.length > 0 && random.share() < TUNING.shareRepaired;
    const work = Math.max(TUNING.fewestInFocus, lots.length) * TUNING.workPerLotInFocus * this.difficulty;
    return {
      work: Math.min(work, this.work / 20),
      stages: TUNING.stagesInFocus,
      hot: random.between(TUNING.leastReheat, TUNING.mostReheat) * (isRepair ? TUNING.repairHeat : 1),
      penaltyFactor:
        random.between(1 / TUNING.penaltySpread, TUNING.penaltySpread) *
        (isRepair ? TUNING.repairPenalty : 1),
      isInFocus,
      beforeStage: (count) =>
        count < TUNING.stagesReweighed ? plan.reweigh(holdingFactor, urgent) : plan.reweigh(1),
    };
  }

  /** Twice, since the first estimate changes the batches. Returns the work that took. */
  private estimateLosses(): number {
    const { losses } = this;
    const before = losses.work;
    if (losses.estimate(TUNING.decayMargin) > 0) losses.estimate(TUNING.decayMargin);
    return losses.work - before;
  }

  /** The true losses can leave a lot a little late that was just on time. */
  private *settleLosses(): Work<void> {
    const { losses, annealer, plan } = this;
    const { shortage } = plan.timing;
    const found = snapshotOf(plan);
    losses.settle(1);
    losses.settleExactly();
    for (let round = 0; round < 3 && plan.timing.shortage > 1.01 * shortage + TRACE; round++) {
      if (round === 0) restore(plan, found);
      losses.settle(TUNING.decayMargin ** (2 ** round));
      yield* annealer.anneal({ work: this.work / 30, stages: TUNING.stagesInFocus, hot: TUNING.cold });
      losses.settleExactly();
    }
  }

  private keep(): Kept {
    return {
      snapshot: snapshotOf(this.plan),
      merit: this.annealer.merit,
      shortage: this.plan.timing.shortage,
    };
  }
}
