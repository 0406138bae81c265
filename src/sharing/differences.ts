import { quote } from '../model/errors';
import type { Result, Value } from './changes';
import { plain } from './records';

/** Newton's steps on a sheet and the function's own search agree to more digits than this. */
const TOLERANCE = 1e-6;
/** What is left of a result that cancels to 0. */
const NEXT_TO_NOTHING = 1e-9;

function agree(one: Value, other: Value): boolean {
  return typeof one === 'number' && typeof other === 'number'
    ? Math.abs(one - other) <= TOLERANCE * Math.abs(one) + NEXT_TO_NOTHING
    : one === other;
}

const shown = (value: Value): string => (/^#\S+$/.test(String(value)) ? String(value) : quote(value, 8));

/** The first value that is not what it was, as in "12 in place of 13". */
export function differenceBetween(before: Result[][], after: Value[][]): string | undefined {
  for (const [down, row] of before.entries()) {
    for (const [across, result] of row.entries()) {
      const now = after[down]?.[across] ?? '';
      if (!agree(plain(result), now)) return `${shown(now)} in place of ${shown(plain(result))}`;
    }
  }
  return undefined;
}
