/** Simulated annealing, with a budget of work and never of time. */
import type { Work } from '../model/work';
import type { Random } from './random';

export interface Candidate<Self> {
  /** Lower is better. */
  score: number;
  copyFrom(other: Self): void;
  /** Sets the score, and returns the work that took, in runs visited. */
  judge(): number;
}

export interface Cooling {
  /** In runs visited. */
  work: number;
  /** A change for the worse of this much is kept about one time in three, at the start and at the end. */
  hot: number;
  cold: number;
}

/** A few milliseconds. */
const WORK_AT_ONCE = 200_000;
/** What a try costs besides judging it. */
const WORK_OF_A_TRY = 25;

/** Leaves in `best` the best draft that it meets. `change` may decline, by returning false. */
export function* anneal<D extends Candidate<D>>(
  best: D,
  spares: [D, D],
  change: (candidate: D) => boolean,
  { work, hot, cold }: Cooling,
  random: Random,
): Work<void> {
  let [current, trial] = spares;
  current.copyFrom(best);
  const tryFor = (share: number, heat: number): void => {
    for (let done = 0; done < share; done += WORK_OF_A_TRY) {
      trial.copyFrom(current);
      if (!change(trial)) continue;
      done += trial.judge();
      if (!(trial.score < current.score - heat * Math.log(random.share()))) continue;
      [current, trial] = [trial, current];
      if (current.score < best.score) best.copyFrom(current);
    }
  };
  const stages = Math.max(20, Math.ceil(work / WORK_AT_ONCE));
  for (let done = 0; done < stages; done++) {
    tryFor(work / stages, hot * (cold / hot) ** (done / (stages - 1)));
    yield done / stages;
  }
}
