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
  /** What a move costs besides judging it. */
  workOfAMove: number;
  /** A stage has one temperature, and progress is reported after each. */
  workPerStage: number;
  fewestStages: number;
}

/** Leaves in `best` the best candidate that it meets. `change` may decline, by returning false. */
export function* anneal<C extends Candidate<C>>(
  best: C,
  spares: [C, C],
  change: (candidate: C) => boolean,
  { work, hot, cold, workOfAMove, workPerStage, fewestStages }: Cooling,
  random: Random,
): Work<void> {
  let [current, trial] = spares;
  current.copyFrom(best);
  const tryFor = (share: number, heat: number): void => {
    for (let done = 0; done < share; done += workOfAMove) {
      trial.copyFrom(current);
      if (!change(trial)) continue;
      done += trial.judge();
      if (!(trial.score < current.score - heat * Math.log(random.share()))) continue;
      [current, trial] = [trial, current];
      if (current.score < best.score) best.copyFrom(current);
    }
  };
  const stages = Math.max(fewestStages, Math.ceil(work / workPerStage));
  for (let done = 0; done < stages; done++) {
    tryFor(work / stages, hot * (cold / hot) ** (done / (stages - 1)));
    yield done / stages;
  }
}
