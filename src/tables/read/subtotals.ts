/** Rows of a list that only sum up others. */
import { textOf } from '../grid';
import type { Row } from '../layout/layout';
import { cellSays } from '../words/dictionary';

const LONGEST = 80;
const WORD_FIRST = /^(?:sub[ -])?(\p{L}{3,})[\s:-]+(?:(?:for|of|für|de) )?(.+)$/iu;
const WORD_LAST = /^(.+?)[\s:-]+(?:sub[ -])?(\p{L}{3,}):?$/iu;

/** "Total" or "Grand total". */
export function isTotal(label = ''): boolean {
  return /^\D{3,20}$/.test(label) && cellSays('total', label.replace(/^grand/i, ''));
}

/** What "Fig Total" or "Total for Fig" sums up. */
export function groupTotalled(label: string): string | undefined {
  if (label.length > LONGEST || !/[\s:]/.test(label)) return undefined;
  const [, first = '', after] = WORD_FIRST.exec(label) ?? [];
  if (cellSays('total', first)) return after;
  const [, before, last = ''] = WORD_LAST.exec(label) ?? [];
  return cellSays('total', last) ? before : undefined;
}

/** Whether a cell of the row speaks of a total. "Fresh Total" may still be a product. */
export function soundsTotal({ cells }: Row): boolean {
  return cells.some((cell) => isTotal(textOf(cell)) || groupTotalled(textOf(cell)) !== undefined);
}
