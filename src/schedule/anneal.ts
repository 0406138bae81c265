/**
 * Simulated annealing over a plan's lots, with a budget of work and never of time. Shortages and broken rules are
 * penalties, whose weights follow the share of sound plans.
 */
import type { Work } from '../model/work';
import type { Random } from '../search/random';
import type { LotPlan } from './lots/plan';
import { restore, snapshotOf } from './lots/snapshot';
import type { Operator } from './operators/cuts';
import { operatorsFor } from './operators/operators';
import { TUNING } from './tuning';

export interface Cooling {
  work: number;
  /** In usual setup costs. */
  hot: number;
  cold: number;
  /** Estimates the items' losses anew, where the plan has a say in them. */
  estimate?(): void;
}

/** A few milliseconds. */
const WORK_AT_ONCE = 200_000;
/** Less than this is what rounding leaves of a total that should be 0. */
const TRACE = 1e-13;

/** Lower is better: broken rules first, then shortage, then cost. */
export function meritOf({ timing: { cost, shortage, breaches } }: LotPlan, scale: number): number {
  const counted = (amount: number): number => (amount > TRACE ? amount : 0);
  return cost / scale + TUNING.mostPenalty * counted(shortage) + TUNING.mostRulePenalty * counted(breaches);
}

class Penalty {
  /** Of the moves in this stage, those that left the plan free of what it is for. */
  sound = 0;
  private hasBeenSound = false;

  constructor(
    public weight: number,
    private readonly most: number,
  ) {}

  adapt(moves: number, isQuench: boolean): void {
    this.hasBeenSound ||= this.sound > 0;
    const step = this.hasBeenSound ? TUNING.penaltyStep : TUNING.penaltyStepUntilSound;
    const weight = this.sound < TUNING.soundShare * moves ? this.weight * step : this.weight / step;
    this.weight = isQuench ? this.most : Math.max(TUNING.leastPenalty, Math.min(this.most, weight));
    this.sound = 0;
  }
}

export class Annealer {
  private readonly operators: Operator[];
  private shortages = new Penalty(0, 0);
  private breaches = new Penalty(0, 0);
  private moves = 0;

  constructor(
    private readonly plan: LotPlan,
    /** A usual setup cost. */
    private readonly scale: number,
    private readonly random: Random,
  ) {
    this.operators = operatorsFor(plan);
  }

  /** Leaves the plan as the best one that it meets. */
  *anneal({ work, hot, cold, estimate }: Cooling): Work<void> {
    const { plan, scale } = this;
    const { stages } = TUNING;
    this.shortages = new Penalty(TUNING.firstPenalty, TUNING.mostPenalty);
    this.breaches = new Penalty(TUNING.firstRulePenalty, TUNING.mostRulePenalty);
    let [best, bestMerit] = [snapshotOf(plan), meritOf(plan, scale)];
    const slices = Math.max(4, Math.ceil(work / stages / WORK_AT_ONCE));
    for (let stage = 0; stage < stages && plan.lots.length > 0; stage++) {
      const done = stage / stages;
      if (estimate && stage % TUNING.stagesPerEstimate === 0 && done < TUNING.estimateUntil) {
        estimate();
        bestMerit = Infinity;
      }
      const isQuench = done >= 1 - TUNING.quenchShare;
      const temperature = isQuench ? cold / 30 : hot * (cold / hot) ** done;
      this.moves = 0;
      for (let slice = 0; slice < slices; slice++) {
        this.tryMoves(work / stages / slices, temperature);
        plan.timing.recount(plan.sequences);
        if (meritOf(plan, scale) < bestMerit) [best, bestMerit] = [snapshotOf(plan), meritOf(plan, scale)];
        yield (stage + slice / slices) / stages;
      }
      const isQuenchNext = (stage + 1) / stages >= 1 - TUNING.quenchShare;
      this.shortages.adapt(this.moves, isQuenchNext);
      this.breaches.adapt(this.moves, isQuenchNext);
      if (isQuenchNext && !isQuench && meritOf(plan, scale) > bestMerit) restore(plan, best);
    }
    restore(plan, best);
  }

  private tryMoves(work: number, temperature: number): void {
    const { plan, random, operators, shortages, breaches, scale } = this;
    const { timing, lots } = plan;
    for (const until = timing.work + work; timing.work < until;) {
      const { cost, shortage, breaches: broken } = timing;
      timing.work += TUNING.workOfAMove;
      this.moves++;
      if (shortage < TRACE) shortages.sound++;
      if (broken < TRACE) breaches.sound++;
      const operator = operators[random.below(operators.length)]!;
      if (!operator(plan, lots[random.below(lots.length)]!, random)) {
        plan.undo();
        continue;
      }
      timing.retime();
      const change =
        (timing.cost - cost) / scale +
        shortages.weight * (timing.shortage - shortage) +
        breaches.weight * (timing.breaches - broken);
      if (change <= 0 || (change < 20 * temperature && change < -temperature * Math.log(random.share())))
        plan.commit();
      else plan.undo();
    }
  }
}
