import { EpqError } from '../../model/errors';
import { UNIT_COST, type GivenInput, type GivenItem } from '../../model/given';
import { INPUTS, unitIn } from '../../model/inputs';
import { checkRanges, ENDS, type InputRanges } from '../../model/ranges';
import type { Entries } from '../saved';
import { mayUseComma, readPlainly } from './read-text';

export const RANGED_INPUTS = INPUTS.flatMap<GivenInput>((input) =>
  input.key === 'holdingCost' ? [input, UNIT_COST] : [input],
);

/** The lows and highs, each in the unit of its input's own field. */
export function readRanges(
  entries: Entries,
  given: GivenItem,
  usesComma = mayUseComma(entries),
): InputRanges | undefined {
  const ranges: InputRanges = {};
  for (const { key, label, unit } of RANGED_INPUTS) {
    const isInPercent = given.percentages.some((each) => each === key);
    // For these two, 2% is the same figure as 0.02.
    const takesPercent = isInPercent || key === 'decayRate' || key === 'stockEffect';
    for (const end of ENDS) {
      const typed = entries.ranges[key][end];
      if (typed.trim() === '') continue;
      const field = { label: 'It', unit: unitIn(entries.period, unit), takesPercent };
      const { value, problem } = readPlainly(field, typed, isInPercent, usesComma);
      if (problem) throw new EpqError(`Check the ${end} of ${label.toLowerCase()}. ${problem}`);
      ranges[key] = { ...ranges[key], [end]: value };
    }
  }
  if (Object.keys(ranges).length === 0) return undefined;
  checkRanges(given, ranges);
  return ranges;
}
