/** Anneals a group's whole plan, and then one part of it after another, keeping what is no worse. */
import { stage, type Work } from '../model/work';
import type { Random } from '../search/random';
import { Annealer } from './anneal';
import { anyFocus } from './focus';
import { restore, snapshotOf, type Snapshot } from './lots/snapshot';
import { meanOf } from './prepare/costs';
import { Losses } from './prepare/losses';
import type { Prepared } from './prepare/prepare';
import type { Problem } from './problem';
import { TUNING } from './tuning';

interface Kept {
  snapshot: Snapshot;
  merit: number;
  shortage: number;
}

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

  const keep = (): Kept => ({ snapshot: snapshotOf(plan), merit: annealer.merit, shortage: timing.shortage });
  let kept = keep();
  let best = kept;
  let [done, lastGain, overtime] = [wholeShare, 0, 0];
  for (
    let parts = 0;
    done < 1 && lots.length > 0 && parts - lastGain < TUNING.patience * lots.length;
    parts++
  ) {
    const isInFocus = anyFocus(plan, random);
    const size = Math.max(TUNING.fewestInFocus, lots.filter(isInFocus).length);
    const cooling = {
      work: Math.min(0.05 * work, size * TUNING.workPerLotInFocus * (isOrdered ? TUNING.workIfOrdered : 1)),
      stages: TUNING.stagesInFocus,
      hot: TUNING.leastReheat * (TUNING.mostReheat / TUNING.leastReheat) ** random.share(),
      isInFocus,
    };
    const share = (cooling.work + TUNING.workPerLotKept * lots.length) / work;
    // A shortage that is nearly gone is worth a longer search.
    const isOvertime =
      best.shortage > 1e-12 && best.shortage < TUNING.smallShortage && overtime < TUNING.mostOvertime;
    if (isOvertime) overtime += share;
    yield* stage(annealer.anneal(cooling), done, Math.min(1, (done += isOvertime ? 0 : share)));

    const shortageSetback = isOvertime ? TUNING.shortageSetback * TUNING.mostPenalty * kept.shortage : 0;
    // Plans under different estimates of their losses cannot be compared, so there is no going back to one.
    const setback = losses.isUncertain ? 0 : TUNING.setback * (1 - done) + shortageSetback;
    if (annealer.merit <= kept.merit - setback * Math.log(random.share())) {
      if (annealer.merit < best.merit - 1e-4) lastGain = parts;
      const isBest = annealer.merit < best.merit || losses.isUncertain;
      losses.estimate(decayMargin);
      kept = keep();
      if (isBest) best = kept;
    } else restore(plan, kept.snapshot);
    if (!isOvertime && kept.shortage > 1.01 * best.shortage + 1e-12 && kept.merit > best.merit + 10)
      restore(plan, (kept = best).snapshot);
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
