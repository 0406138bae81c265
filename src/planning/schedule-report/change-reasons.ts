/** Why a run has changed: what would have come of the previous schedule under today's data. */
import { spellDate } from '../../calendar/dates';
import { evaluate } from '../../schedule/evaluate';
import { routeOn, type PreviousRun } from '../../schedule/problem';
import { setupBetween } from '../../schedule/setups';
import type { EvaluatedRun, Evaluation, Rule, Run, Shortage } from '../../schedule/solution';
import { titleOf } from '../lines';
import type { EvaluatedPlan } from './shortages';
import { amountOf, dayOf } from './words';

/** A run as it was and as it is. One of them is missing where it is added or dropped. */
export interface Pair {
  was?: PreviousRun & { startsAt: number };
  now?: EvaluatedRun;
}

const BREACHES: Partial<Record<Rule, string>> = {
  minBatch: 'It was under the Min batch.',
  maxBatch: 'It was over the Max batch.',
  batchMultiple: 'It did not fit the Batch multiple.',
  maxStock: 'Its stock would have passed the Max stock.',
  ruledOut: 'The changeover to it is ruled out.',
  runsWithin: 'It would not have ended within its day or week.',
};

/** A run that begins so many working days before it is needed has its stock held needlessly. */
const EARLY = 1;

export class ChangeReasons {
  /** The previous schedule, left as it was. */
  private readonly kept: Evaluation;

  /** `later` are the runs that follow the previous schedule's last. */
  constructor(
    private readonly plan: EvaluatedPlan,
    later: Run[],
  ) {
    const { problem, evaluation } = plan;
    const previous = (problem.previousRuns ?? []).map((run, place) => ({
      ...run,
      previous: place,
      setupTime: 0,
      runTime: 0,
    }));
    const all: Run[] = [...evaluation.runs.filter(({ firm }) => firm !== undefined), ...previous, ...later];
    const lastOn = new Map<number, number>();
    const runs = all
      .sort((one, other) => one.start - other.start)
      .map((run) => {
        const { line, item, batch, firm } = run;
        const setupTime = setupBetween(problem, line, lastOn.get(line), item).time;
        lastOn.set(line, item);
        return firm === undefined
          ? { ...run, setupTime, runTime: batch / routeOn(problem.items[item]!, line)!.rate }
          : run;
      });
    this.kept = evaluate(problem, { runs });
  }

  of(pair: Pair): string {
    const { was, now } = pair;
    const { firmRuns } = this.plan.problem;
    const firm = firmRuns[now?.firm ?? -1];
    if (firm) return (was && this.stoppage(was)) ?? (was ? 'The run before it ends later.' : 'It is firm.');
    const old = this.kept.runs.find(
      (run) =>
        was &&
        run.previous !== undefined &&
        run.start === was.start &&
        run.item === was.item &&
        run.line === was.line,
    );
    const givesMore = now && (!was || now.start < was.start || now.batch > was.batch);
    const givesLess = was && (!now || now.start > was.start || now.batch < was.batch);
    return (
      (was && this.stoppage(was)) ??
      (old && this.breach(old)) ??
      (givesMore ? this.shortage(now, old) : undefined) ??
      (givesLess && old ? this.surplus(old, now) : undefined) ??
      this.room(pair) ??
      'It fits better with the other runs, in setups and stock.'
    );
  }

  private stoppage({ line, startsAt }: NonNullable<Pair['was']>): string | undefined {
    const { lines, calendar } = this.plan.problem;
    const { name, calendar: own } = lines[line]!;
    const start = calendar!.timeOf(startsAt);
    const resumes = calendar!.momentOf(own.startOf(own.lineTimeOf(start)));
    return Math.floor(resumes) > Math.floor(startsAt + 1 / 720)
      ? `${titleOf(name)} does not work then, on ${spellDate(startsAt)}.`
      : undefined;
  }

  private breach(old: EvaluatedRun): string | undefined {
    const { runs, brokenRules } = this.kept;
    const broken = brokenRules.find(({ rule, run = -1 }) => runs[run] === old && BREACHES[rule]);
    return broken && BREACHES[broken.rule];
  }

  /** The item's shortages from a time on that the changes mend or lessen. */
  private mended(item: number, since: number): Shortage[] {
    const stays = ({ from, until, mostUnder }: Shortage): boolean =>
      this.plan.evaluation.shortages.some(
        (each) =>
          each.item === item && each.from < until && each.until > from && each.mostUnder >= 0.99 * mostUnder,
      );
    // The previous starts are known only to the minute.
    return this.kept.shortages.filter(
      (each) => each.item === item && each.until > since && each.until - each.from > 0.005 && !stays(each),
    );
  }

  private shortage(now: EvaluatedRun, old?: EvaluatedRun): string | undefined {
    const [shortage] = this.mended(now.item, Math.min(now.start, old?.start ?? Infinity));
    if (!shortage) return undefined;
    return shortage.outFrom === undefined
      ? `It would have dipped under its safety stock from ${dayOf(shortage.from, this.plan)}.`
      : `It would have run short from ${dayOf(shortage.outFrom, this.plan)}.`;
  }

  private surplus(old: EvaluatedRun, now?: EvaluatedRun): string | undefined {
    const { plan, kept } = this;
    const { item, neededAt, begin } = old;
    const expired = ({ writeOffs }: Evaluation): number =>
      writeOffs.reduce((sum, each) => sum + (each.item === item ? each.quantity : 0), 0);
    const saved = expired(kept) - expired(plan.evaluation);
    if (saved > 1e-3 * old.batch) return `${amountOf(saved, plan.facts[item]!)} would have expired unsold.`;
    if (neededAt === undefined) return 'No demand needs it any more.';
    if (now && now.batch < old.batch && now.start < old.start + EARLY) {
      const next = kept.runs.find((run) => run.item === item && run.start > old.start);
      const isSpare = !next || (next.neededAt ?? Infinity) > next.begin + EARLY;
      return isSpare ? 'The rest would have been held in stock before it is needed.' : undefined;
    }
    if (now && now.begin > neededAt + EARLY) return 'The item’s earlier runs now last until then.';
    return neededAt > begin + EARLY ? `It is not needed until ${dayOf(neededAt, plan)}.` : undefined;
  }

  /** Another run has its time on the line, or its item's other runs have its quantity. */
  private room({ was, now }: Pair): string | undefined {
    const { problem, evaluation } = this.plan;
    if (!was) return undefined;
    const end = was.start + was.batch / routeOn(problem.items[was.item]!, was.line)!.rate;
    const alternative = evaluation.runs.find(
      (run) =>
        run.line === was.line &&
        run.item !== was.item &&
        run.start < end &&
        run.end > was.start + 0.005 &&
        (run.firm !== undefined || this.mended(run.item, run.start).length > 0),
    );
    if (alternative)
      return `It makes room for ${problem.items[alternative.item]!.name}, which ${alternative.firm === undefined ? 'would have run low' : 'is firm'}.`;
    return now ? undefined : 'Its item’s stock and other runs serve in its place.';
  }
}
