/** What a wheel and a schedule both say of a table's lines and items. */
import { quote } from '../../model/errors';
import { nameKey } from '../../model/names';
import { someOf } from '../../plant/findings';
import { titleOf } from '../lines';

export const NOTHING_MADE =
  'No item is made on a line: each is bought in or has no demand. A plan sizes such items.';

/** How a table's rows came to be on lines. Items are given by their names. */
interface Sorting {
  bought: string[];
  unsold: string[];
  lines: { name: string; leftOut: string[] }[];
  members: { name: string; isTimed: boolean }[];
  hasChangeovers: boolean;
  areSetupsFree: boolean;
}

export function lineRemarks({
  bought,
  unsold,
  lines,
  members,
  hasChangeovers,
  areSetupsFree,
}: Sorting): string[] {
  const untimed = members.filter(({ isTimed }) => !isTimed).map(({ name }) => name);
  const hasNameless = lines.some(({ name }) => nameKey(name) === '');
  return [
    bought.length > 0 && `Bought in or made at once, and so on no line: ${someOf(bought)}.`,
    unsold.length > 0 && `Left out, since their demand is 0 or empty: ${someOf(unsold)}.`,
    hasNameless && lines.length > 1 && 'Items with no Line are planned as one more line.',
    hasNameless && lines.length === 1 && members.length > 1 && 'No column says Line, so all items share one.',
    untimed.length > 0 &&
      (untimed.length === members.length
        ? 'The table has no setup times, so they are taken as zero'
        : `Setup time is taken as zero for ${someOf(untimed)}`) +
        (hasChangeovers ? ', except where a changeover gives one.' : '.'),
    hasChangeovers && areSetupsFree && 'A setup costs nothing, except where a changeover gives a cost.',
    ...lines.map(
      ({ name, leftOut }) =>
        leftOut.length > 0 &&
        `${titleOf(name)} needs more time than shown, since these cannot be planned: ${someOf(
          leftOut.map((item) => quote(item)),
          5,
        )}. See their Note.`,
    ),
  ].filter((text) => text !== false);
}
