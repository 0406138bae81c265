import { EpqError } from '../../model/errors';
import { asGiven } from '../../model/given';
import { INPUTS, type Input } from '../../model/inputs';
import { checkRanges, ENDS, type InputRanges } from '../../model/ranges';
import type { Entries } from '../saved';
import { readFields, type Plan } from './form';
import type { LinkedCells } from './use-links';

/** Whether the input's own field is in percent, as its low and high then are. */
export function isInPercent({ key }: Input, entries: Entries): boolean {
  const { text, linked } = entries.fields[key];
  if (key === 'holdingCost' && entries.holdingAsPercent) return true;
  if (key === 'decayRate' && entries.decayAsLoss) return true;
  if (key === 'defects' && entries.defectsAsPercent) return true;
  return !linked && text.includes('%');
}

/** The lows and highs in the model's units. Each is read as if it were typed in the input's own field. */
export function readRanges(entries: Entries, cells: LinkedCells, { item }: Plan): InputRanges | undefined {
  const ranges: InputRanges = {};
  for (const input of INPUTS) {
    const { key, label } = input;
    for (const end of ENDS) {
      const typed = entries.ranges[key][end].trim();
      if (typed === '') continue;
      const text = isInPercent(input, entries) && !typed.includes('%') ? `${typed}%` : typed;
      const fields = { ...entries.fields, [key]: { text, linked: false } };
      const { value, problem, choices } = readFields({ ...entries, fields }, cells).readings[key];
      if (value === undefined) {
        const cause = choices ? `It can be read in two ways. Write ${choices.join(' or ')}.` : problem;
        throw new EpqError(`Check the ${end} of ${label.toLowerCase()}. ${cause ?? ''}`, key);
      }
      ranges[key] = { ...ranges[key], [end]: value };
    }
  }
  if (Object.keys(ranges).length === 0) return undefined;
  checkRanges(asGiven(item), ranges);
  return ranges;
}
