/**
 * Simulated annealing over a plan's lots, with a budget of work and never of time. Shortages and broken rules are
 * penalties, whose weights follow the share of sound plans.
 */
import type { Work } from '../model/work';
import type { Random } from '../search/random';
import type { Lot } from './lots/lot';
import type { LotPlan } from './lots/plan';
import type { Operator } from './operators/cuts';
import { operatorsFor } from './operators/operators';
import { TUNING } from './tuning';

export interface Cooling {
  work: number;
  stages: number;
  /** The first temperature, in usual setup costs. */
  hot: number;
  /** Multiplies the first weights of the penalties, and their least. */
  penaltyFactor?: number;
  /** The lots that moves begin with. Left out, all do. */
  isInFocus?(lot: Lot): boolean;
  beforeStage?(stage: number): void;
}

/** A few milliseconds. */
const WORK_AT_ONCE = 200_000;
/** Less than this is what rounding leaves of a total that should be 0. */
export const TRACE = 1e-12;

class Penalty {
  /** Of the moves in this stage, those that left the plan free of what it is for. */
  sound = 0;
  weight = 0;
  /** What the lots outside the focus have of it, which does not count against a plan. */
  allowed = 0;
  private growth = 1;
  private least = 0;

  constructor(
    private readonly first: number,
    private readonly most: number,
  ) {}

  /** A plan that is never sound has the highest weight before the last stage. */
  start(stages: number, factor: number, outside: number): void {
    this.weight = this.first * factor;
    this.least = TUNING.leastPenalty * factor;
    this.growth = (this.most / this.weight) ** (1 / stages);
    this.allowed = outside * (1 + 1e-6) + TRACE;
    this.sound = 0;
  }

  adapt(moves: number, done: number): void {
    const step = this.growth ** (TUNING.firstPenaltyPace + 3 * done * done);
    const weight = this.sound < TUNING.soundShare * moves ? this.weight * step : this.weight / step;
    this.weight =
      done >= 1 - TUNING.quenchShare ? this.most : Math.max(this.least, Math.min(this.most, weight));
    this.sound = 0;
  }
}

export class Annealer {
  private operators: Operator[] = [];
  private readonly shortages = new Penalty(TUNING.firstPenalty, TUNING.mostPenalty);
  private readonly breaches = new Penalty(TUNING.firstRulePenalty, TUNING.mostRulePenalty);
  private moves = 0;

  constructor(
    private readonly plan: LotPlan,
    /** A usual setup cost. */
    private readonly scale: number,
    private readonly random: Random,
  ) {}

  /** Lower is better: broken rules first, then shortage, then cost in usual setups. */
  get merit(): number {
    const { timing, products } = this.plan;
    const { shortage, breaches } = timing;
    const cost = products.reduce((sum, { correction }) => sum + correction, timing.cost);
    const counted = (amount: number): number => (amount > TRACE ? amount : 0);
    return (
      cost / this.scale + TUNING.mostPenalty * counted(shortage) + TUNING.mostRulePenalty * counted(breaches)
    );
  }

  /** Cools slowly while the order and number of lots can still change, and then fast, to settle their sizes. */
  *anneal({ work, stages, hot, penaltyFactor = 1, isInFocus, beforeStage }: Cooling): Work<void> {
    const { plan, shortages, breaches } = this;
    this.operators = operatorsFor(plan);
    const { slowShare, frozen, cold } = TUNING;
    const cool = Math.max(cold, hot * frozen);
    const slices = Math.ceil(work / stages / WORK_AT_ONCE);
    const outside = isInFocus ? plan.lots.filter((lot) => !isInFocus(lot)) : [];
    const sumOf = (key: 'shortage' | 'breaches'): number => outside.reduce((sum, lot) => sum + lot[key], 0);
    shortages.start(stages, penaltyFactor, sumOf('shortage'));
    breaches.start(stages, penaltyFactor, sumOf('breaches'));
    for (let stage = 0; stage < stages; stage++) {
      beforeStage?.(stage);
      const done = stage / stages;
      const temperature =
        done < slowShare
          ? hot * (cool / hot) ** (done / slowShare)
          : cool * (cold / cool) ** ((done - slowShare) / (1 - slowShare));
      this.moves = 0;
      for (let slice = 0; slice < slices; slice++) {
        const lots = isInFocus ? plan.lots.filter(isInFocus) : plan.lots;
        if (lots.length > 0) this.tryMoves(lots, work / stages / slices, temperature);
        yield (stage + slice / slices) / stages;
      }
      plan.timing.recount(plan.sequences);
      shortages.adapt(this.moves, (stage + 1) / stages);
      breaches.adapt(this.moves, (stage + 1) / stages);
    }
  }

  private tryMoves(lots: Lot[], work: number, temperature: number): void {
    const { plan, random, operators, shortages, breaches, scale } = this;
    const { timing } = plan;
    for (const until = timing.work + work; timing.work < until;) {
      const { cost, shortage, breaches: broken } = timing;
      timing.work += TUNING.workOfAMove;
      this.moves++;
      if (shortage < shortages.allowed) shortages.sound++;
      if (broken < breaches.allowed) breaches.sound++;
      const lot = lots[random.below(lots.length)]!;
      if (lot.isSpare) continue;
      if (!operators[random.below(operators.length)]!(plan, lot, random)) {
        plan.undo();
        continue;
      }
      const allowed = -temperature * Math.log(random.share());
      if (timing.costsMoreThan(allowed * scale)) {
        plan.undo();
        continue;
      }
      timing.retime();
      const change =
        (timing.cost - cost) / scale +
        shortages.weight * (timing.shortage - shortage) +
        breaches.weight * (timing.breaches - broken);
      if (change <= allowed) plan.commit();
      else plan.undo();
    }
  }
}
