/** The columns that say of an order that nothing more is to be delivered: a status, a flag or a reason. */
import { someOf } from '../../plant/findings';
import { CELL, wordsOf } from '../holidays/words';
import type { HeadedColumn } from '../layout/columns';
import type { RowReader } from '../read/rows';
import { headingOf } from './series';
import { isEnded, OPEN, REJECTION, STATE, STATUS } from './words';

export interface Ending {
  index: number;
  meaning: 'Status' | 'Still open' | 'Closed';
  /** The entries that end an order, each with the reason to give. */
  entries: Map<string, string>;
}

const MOST_STATUSES = 30;
/** The status of something else than the delivery. */
const NOT_DELIVERY = /pay|credit|invoic|billing|approv|zahl|pago|paiement|pagamento/;
const NOT_A_FLAG = /\b(?:allowed|required|only|customer|client|item|product|kunde)\b/;

const isYes = (entry: string): boolean => CELL.yes.test(wordsOf(entry));
const isNo = (entry: string): boolean => CELL.no.test(wordsOf(entry));

export const areMarks = (entries: string[]): boolean => entries.every((entry) => isYes(entry) || isNo(entry));

export function endingIn<Key extends string>(
  reader: RowReader<Key>,
  column: HeadedColumn,
): Ending | undefined {
  const { index, heading, readAs } = column;
  const words = wordsOf(headingOf(column));
  if (words === 'ignore') return undefined;
  const entries = reader.entriesAt(index);
  const ending = (meaning: Ending['meaning'], ended: string[], reason?: string): Ending => ({
    index,
    meaning,
    entries: new Map(ended.map((entry) => [entry, reason ?? entry])),
  });
  if (REJECTION.test(words) || (isEnded(words) && REJECTION.test(wordsOf(heading))))
    return ending('Closed', entries, heading);

  const isFlag = (areMarks(entries) || readAs !== undefined) && !NOT_A_FLAG.test(words);
  if (isFlag && isEnded(words))
    return ending(
      'Closed',
      entries.filter((entry) => !isNo(entry) && !OPEN.test(wordsOf(entry))),
      heading,
    );
  if (isFlag && OPEN.test(words) && entries.length > 0) {
    const ended = entries.filter((entry) => isNo(entry) || isEnded(entry));
    // Where the open ones are ticked, the others are left empty.
    const isTicked = entries.every((entry) => /^[x✓✔]$/i.test(entry));
    return ending('Still open', isTicked ? [''] : ended, `not ${heading}`);
  }

  const hasOpen = entries.some((entry) => /^(?:open|offen|abiert[oa]|ouverte?|abert[oa])$/i.test(entry));
  const isStatus = STATUS.test(words) || (STATE.test(words) && entries.some(isEnded));
  if (!isStatus || NOT_DELIVERY.test(words))
    return hasOpen && entries.length <= MOST_STATUSES ? ending('Status', entries.filter(isEnded)) : undefined;
  const areLetters = entries.some((entry) => /^o$/i.test(entry));
  const ended = entries.filter((entry) => isEnded(entry) || (areLetters && /^c$/i.test(entry)));
  const open = entries.filter((entry) => !ended.includes(entry)).map((entry) => `"${entry}"`);
  if (open.length > 0)
    reader.findings.say(
      `Orders of ${reader.table.title} count as open if their "${heading}" is ${someOf(open)}.`,
    );
  return ending('Status', ended);
}
