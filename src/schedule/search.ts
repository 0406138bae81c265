/** Anneals a group's whole plan, and then one part of it after another, keeping what is no worse. */
import { stage, type Work } from '../model/work';
import type { Random } from '../search/random';
import { Annealer } from './anneal';
import { anyFocus } from './focus';
import { restore, snapshotOf } from './lots/snapshot';
import { meanOf } from './prepare/costs';
import { Losses } from './prepare/losses';
import type { Prepared } from './prepare/prepare';
import type { Problem } from './problem';
import { TUNING } from './tuning';

export function* search(
  problem: Problem,
  { plan, firmLots }: Prepared,
  effort: number,
  random: Random,
): Work<void> {
  const { lots, sequences, timing } = plan;
  const annealer = new Annealer(plan, meanOf(lots.map(({ route }) => route.product.setupCost)), random);
  const losses = new Losses(problem, plan, firmLots);
  const isOrdered = sequences.some((sequence) => sequence.isOrdered);
  const work = effort * lots.length * TUNING.workPerLot * (isOrdered ? TUNING.workIfOrdered : 1);
  const { decayMargin, wholeShare } = TUNING;

  losses.settle(decayMargin);
  const beforeStage = (count: number): void => {
    if (count % TUNING.stagesPerEstimate === 0) losses.estimate(decayMargin);
  };
  yield* stage(
    annealer.anneal({ work: wholeShare * work, stages: TUNING.stages, hot: TUNING.hot, beforeStage }),
    0,
    wholeShare,
  );
  losses.settle(decayMargin);

  let kept = { snapshot: snapshotOf(plan), merit: annealer.merit };
  let best = kept;
  for (let done = wholeShare; done < 1 && lots.length > 0;) {
    const isInFocus = anyFocus(plan, random);
    const part = Math.min(
      0.05,
      (Math.max(TUNING.fewestInFocus, lots.filter(isInFocus).length) * TUNING.workPerLotInFocus) / work,
    );
    const hot = TUNING.leastReheat * (TUNING.mostReheat / TUNING.leastReheat) ** random.share();
    const cooling = { work: part * work, stages: TUNING.stagesInFocus, hot, isInFocus };
    yield* stage(
      annealer.anneal(cooling),
      done,
      Math.min(1, (done += part + (TUNING.workPerLotKept * lots.length) / work)),
    );
    if (annealer.merit > kept.merit - TUNING.setback * (1 - done) * Math.log(random.share())) {
      restore(plan, kept.snapshot);
      continue;
    }
    losses.estimate(decayMargin);
    kept = { snapshot: snapshotOf(plan), merit: annealer.merit };
    if (kept.merit < best.merit || losses.isUncertain) best = kept;
  }
  restore(plan, best.snapshot);

  // The true losses can leave a lot a little late that was just on time.
  const { shortage } = timing;
  losses.settle(1);
  for (let round = 0; round < 3 && timing.shortage > 1.01 * shortage + 1e-12; round++) {
    losses.settle(decayMargin ** (2 ** round));
    yield* stage(annealer.anneal({ work: work / 30, stages: TUNING.stagesInFocus, hot: TUNING.cold }), 1, 1);
    losses.settle(1);
  }
}
