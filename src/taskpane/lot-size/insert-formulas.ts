import { insertBlock } from '../../excel/insert-block';
import type { Monitor } from '../../excel/session';
import { EpqError } from '../../model/errors';
import type { Entries } from '../saved';
import { linksOf, plannedForm } from './form';
import { asPasted, formulaBlock, limitsCaveat } from './formula-block';
import { localDecimalMark } from './read-text';
import type { LinkedCells } from './use-links';

/** Puts the block at the selection, or without Excel on the clipboard. Returns what to tell the user. */
export async function insertFormulas(
  entries: Entries,
  cells: LinkedCells,
  inExcel: boolean,
  monitor: Monitor,
): Promise<string> {
  const form = plannedForm(entries, cells);
  const source = { plan: form.plan, links: linksOf(form), period: entries.period };
  const told = (done: string): string => [done, ...limitsCaveat(form.plan)].join(' ');
  if (inExcel) {
    const linked = Object.values(cells).flatMap((cell) => (cell === 'deleted' ? [] : cell.address));
    const where = await insertBlock((top, left) => formulaBlock(source, top, left), linked, monitor);
    return told(`Inserted at ${where}. Type over a yellow cell, and the results follow.`);
  }
  try {
    await navigator.clipboard.writeText(asPasted(formulaBlock(source, 1, 1), localDecimalMark()));
  } catch {
    throw new EpqError('The browser refused to copy. Allow this page to use the clipboard, then try again.');
  }
  return told('Copied. Paste into cell A1 of an empty sheet, in an Excel that has this add-in.');
}
