import { insertBlock } from '../../excel/insert-block';
import type { Monitor } from '../../excel/session';
import { EpqError } from '../../model/errors';
import type { CurrentPlan } from './current-plan';
import { localDecimalMark } from './form';
import { asPasted, formulaBlock } from './formula-block';

/** Puts the block at the selection, or without Excel on the clipboard. Returns what to tell the user. */
export async function insertFormulas(
  current: CurrentPlan,
  inExcel: boolean,
  monitor: Monitor,
): Promise<string> {
  if (inExcel) {
    const linked = Object.values(current.cells).flatMap((cell) => (cell === 'deleted' ? [] : cell.address));
    const where = await insertBlock((top, left) => formulaBlock(current, top, left), linked, monitor);
    return `Inserted at ${where}. Type over a yellow cell, and the results follow.`;
  }
  try {
    await navigator.clipboard.writeText(asPasted(formulaBlock(current, 1, 1), localDecimalMark()));
  } catch {
    throw new EpqError('The browser refused to copy. Allow this page to use the clipboard, then try again.');
  }
  return 'Copied. Paste into cell A1 of an empty sheet, in an Excel that has this add-in.';
}
