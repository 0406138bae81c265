/** Compares each changed cell with what it showed before, and puts back those that differ. */
import { resolveSpills } from '../../formulas/references';
import {
  CALCULATING,
  labelOf,
  spillOf,
  type Cells,
  type Change,
  type Listed,
  type Value,
} from '../../sharing/changes';
import { differenceBetween } from '../../sharing/differences';
import { spillParts } from '../../sharing/records';
import { readBlocks } from '../blocks';
import { inBatches, partOf, write, type Monitor } from '../session';
import { blockOf, restoringSteps, writePlaces, type Step } from './places';

/** A cell that was changed. `entry` is what it then held, as Excel spells it. */
export interface Written {
  change: Change;
  place: Cells;
  entry: Value | undefined;
}

export interface Proof {
  /** The changes that were taken back, each as the user is told of it. */
  putBack: Map<Change, Listed>;
  /** They differ, but stay. */
  toCheck: Listed[];
}

interface Differing extends Written {
  values: Value[][];
  difference: string;
  isEdited: boolean;
}

/** To be called once all is written, as until then a cell may wait for a function that is yet to be replaced. */
export async function prove(written: Written[], monitor: Monitor): Promise<Proof> {
  const proof: Proof = { putBack: new Map(), toCheck: [] };
  const suspects = await differing(written, monitor);
  if (suspects.length === 0) return proof;
  // Under manual calculation a cell may lag behind, and one with a random input gives itself away.
  const afterwards = partOf(monitor, 1, 1);
  await recalculate();
  const earlier = new Map((await differing(suspects, afterwards)).map((each) => [each.change, each]));
  await recalculate();
  const frozenSpills = new Map(
    written.flatMap(({ change: { outcome, where }, place }) =>
      outcome === 'frozen' ? [[where.toUpperCase(), labelOf(place)] as const] : [],
    ),
  );

  const check = ({ change: { where, original }, difference }: Differing, why: string): void =>
    void proof.toCheck.push({ where, original, reason: `It shows ${difference}. ${why}` });
  const wrong = (await differing([...earlier.values()], afterwards)).filter((cell) => {
    const why = reasonToKeep(cell, earlier.get(cell.change) as Differing, frozenSpills);
    if (why) check(cell, why);
    return !why;
  });
  await inBatches(wrong, afterwards, async (batch) => {
    const refused = await writePlaces(batch.map((cell) => ({ cell, steps: stepsBack(cell) })));
    for (const cell of batch) {
      const { where, original } = cell.change;
      if (refused.some((job) => job.cell === cell)) check(cell, 'Excel refused to put its formula back.');
      else proof.putBack.set(cell.change, { where, original, reason: whyPutBack(cell) });
    }
  });
  return proof;
}

async function differing(cells: Written[], monitor: Monitor): Promise<Differing[]> {
  const found: Differing[] = [];
  await inBatches(cells, monitor, async (batch) => {
    const loaded = await readBlocks(
      batch.map(({ place, change }) => blockOf({ ...place, area: spillOf(place, change.before) })),
      ['values', 'formulas'],
      monitor,
    );
    loaded.forEach(({ values, formulas }, index) => {
      const cell = batch[index] as Written;
      const difference = differenceBetween(cell.change.before, values);
      if (difference) found.push({ ...cell, values, difference, isEdited: formulas[0]?.[0] !== cell.entry });
    });
  });
  return found;
}

function recalculate(): Promise<void> {
  return write(async (context) => {
    context.application.calculate('Recalculate');
    await context.sync();
  });
}

function reasonToKeep(
  { change, place, values, isEdited }: Differing,
  earlier: Differing,
  frozenSpills: Map<string, string>,
): string | undefined {
  // The cells of a frozen spill are the user's to type over, too.
  if (
    isEdited ||
    (change.outcome === 'frozen' && !differenceBetween([change.before[0]?.slice(0, 1) ?? []], values))
  )
    return 'It may have been edited since it was replaced.';
  if (values.flat().some((value) => CALCULATING.test(String(value))))
    return 'It is still calculating: look at it when it has finished.';
  if (differenceBetween(earlier.values, values))
    return 'It changes with each calculation, as with a random input, so it could not be compared.';
  return resolveSpills(change.original, place.sheet.name, frozenSpills) === change.original
    ? undefined
    : 'Its own formula needs a spill that is now frozen. Restore brings both back.';
}

function stepsBack({ place, change: { original, content } }: Written): Step[] {
  const parts = typeof content === 'string' ? [] : spillParts(place, content);
  return restoringSteps(
    { place, original },
    parts.map(({ area }) => ({ ...place, area })),
  );
}

function whyPutBack({ difference, values }: Differing): string {
  const remedy = values.flat().includes('#VALUE!')
    ? 'If an input is empty text or a number stored as text, make it a number and try again.'
    : 'Try again, and if it still differs, paste it as values.';
  return `Its replacement gave ${difference}, so it was put back. ${remedy}`;
}
