import { INPUTS, PAPER_EXAMPLE, type Input } from '../../model/inputs';
import type { Entries } from '../saved';

/** The inputs that still hold a figure of the example, once the user has entered any of their own. */
export function leftFromExample(entries: Entries, decayCostFollows = false): Input[] {
  const { fields, unitCost, currentBatch, limits } = entries;
  const untouched = INPUTS.filter(({ key }) => fields[key].isExample && !fields[key].linked);
  const hasOwn =
    untouched.length < INPUTS.length ||
    [unitCost, currentBatch, ...Object.values(limits)].some((text) => text.trim() !== '');
  return untouched.filter(
    ({ key }) => hasOwn && PAPER_EXAMPLE[key] !== 0 && !(key === 'decayCost' && decayCostFollows),
  );
}
