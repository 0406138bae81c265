/** Which rows of a calendar are days that are worked, by a column of Yes and No, of Open and Closed, or of hours. */
import { EpqError, quote } from '../../model/errors';
import { named, type Findings } from '../../plant/findings';
import type { Block, Row } from './rows';
import { CELL, HEADING, wordsOf } from './words';

interface Column {
  heading: string;
  /** The heading and the cells in plain words. */
  says: string;
  words: string[];
  texts: string[];
  rows: Row[];
}

interface Verdict {
  heading: string;
  worked: boolean[];
  /** Hours in any such column make a working day, as with a column for each shift. */
  addsUp?: boolean;
  remark?: string;
}

export const figureIn = (text: string): number =>
  Number(/^(\d+(?:[.,:]\d+)*) ?[\p{L}% ]*$/u.exec(text)?.[1]?.replace(/[,:]/, '.').replace(/:.*/, '') ?? NaN);

function refuse({ heading, texts, rows }: Column, at: number, remedy: string): never {
  throw new EpqError(
    `Row ${rows[at]?.number} of the holidays has ${texts[at] ? quote(texts[at]) : 'nothing'} under ${named({ heading })}. ${remedy}`,
  );
}

/** A 0 here says nothing of whether the day is worked. */
const BESIDE_HOURS =
  /\b(?:min|minimum|overtime|ot|extra|extras|rate|costs?|wages?|mindest\w*|uberstunden|kosten|minim[oa]s?|cost[eo]|custo|supplementaires|cout)\b/;

function byHours(column: Column): Verdict | undefined {
  const { heading, says, texts, words } = column;
  const hours = texts.map((text, at) => (text === '-' || CELL.closed.test(words[at]!) ? 0 : figureIn(text)));
  if (!HEADING.hours.test(says) || hours.every(Number.isNaN)) return undefined;
  if (HEADING.closed.test(says))
    return {
      heading,
      worked: hours.map((each, at) => each === 0 && !CELL.closed.test(words[at]!)),
      remark: `A day with any hours under ${named(column)} is a whole day off.`,
    };
  if (BESIDE_HOURS.test(says)) return undefined;
  if (!hours.includes(0) && !HEADING.open.test(says)) return undefined;
  const unread = hours.findIndex(Number.isNaN);
  if (unread >= 0) refuse(column, unread, 'Give a number, with 0 for a day off.');
  return {
    heading,
    worked: hours.map((each) => each > 0),
    addsUp: true,
    remark: `Only 0 under ${named(column)} is a day off. Any other day has its usual hours.`,
  };
}

/** Alone, "Production" may be a department and "Open day" a holiday's name. */
function byStatus({ heading, says, words }: Column, isCalendar: boolean): Verdict | undefined {
  const isStatus =
    isCalendar ||
    HEADING.status.test(says) ||
    words.some((word) => (HEADING.name.test(says) ? CELL : HEADING).closed.test(word));
  const isMixed = words.some((word) => !CELL.open.test(word)) || HEADING.status.test(says);
  const isOpen = words.map(
    (word) => CELL.cancelled.test(word) || (isStatus && isMixed && CELL.open.test(word)),
  );
  return isOpen.includes(true) ? { heading, worked: isOpen } : undefined;
}

function byFlag(column: Column, isCalendar: boolean): Verdict | undefined {
  const { heading, says, words } = column;
  const flags = words.map((word) => (CELL.yes.test(word) ? true : CELL.no.test(word) ? false : undefined));
  const [hasYes, hasNo] = [flags.includes(true), flags.includes(false)];
  const yesIsOff = HEADING.closed.test(says);
  if (!hasYes && !hasNo) return undefined;
  if (HEADING.kind.test(says) && !isCalendar) return undefined;
  if (!yesIsOff && !HEADING.open.test(says)) return undefined;
  // Where only one answer is ever given, an empty cell is the other.
  const unread = flags.findIndex((flag, at) => flag === undefined && (words[at] || (hasYes && hasNo)));
  if (unread >= 0) refuse(column, unread, 'Write Yes or No.');
  return { heading, worked: flags.map((flag) => (flag ?? hasNo) !== yesIsOff) };
}

/** A calendar may name its holidays and leave the other days empty. A name on the first row alone is a shutdown's. */
function byName({ heading, says, words }: Column): Verdict | undefined {
  const marks = words.filter(Boolean);
  const isMarked = HEADING.closed.test(says) || marks.every((word) => CELL.closed.test(word));
  return isMarked && words.slice(1).some(Boolean) && words.includes('')
    ? {
        heading,
        worked: words.map((word) => !word),
        remark: `A day with nothing under ${named({ heading })} is worked.`,
      }
    : undefined;
}

/** `isCalendar`: the rows are one day after another. Returns the headings that decided, too. */
export function workedIn(
  { headings, rows }: Block,
  indexes: number[],
  isCalendar: boolean,
  findings: Findings,
): { worked: boolean[]; used: string[] } {
  const columns = indexes.map((index): Column => {
    const [heading, texts] = [headings[index] ?? '', rows.map((row) => row.texts[index] ?? '')];
    return { heading, says: wordsOf(heading), texts, words: texts.map(wordsOf), rows };
  });
  let verdicts = columns.flatMap(
    (each) => byHours(each) ?? byStatus(each, isCalendar) ?? byFlag(each, isCalendar) ?? [],
  );
  if (verdicts.length === 0 && isCalendar) verdicts = columns.flatMap((each) => byName(each) ?? []);
  const unclear = columns.find(
    ({ heading, words }) =>
      (isCalendar || !heading) &&
      words.every((word) => !word || CELL.yes.test(word) || CELL.no.test(word)) &&
      words.some((word) => CELL.yes.test(word)) &&
      words.some((word) => CELL.no.test(word) || (isCalendar && !word)),
  );
  if (verdicts.length === 0 && unclear)
    throw new EpqError(
      `The holidays have a column of Yes and No${unclear.heading && `, ${named(unclear)},`} that does not say which is a day off. Head it "Working day" or "Closed", or remove it.`,
    );
  const hours = verdicts.filter(({ addsUp }) => addsUp);
  if (hours.length > 1) {
    const worked = rows.map((_, at) => hours.some((each) => each.worked[at]));
    const remark = `Only 0 under all of ${hours.map(({ heading }) => named({ heading })).join(', ')} is a day off. Any other day has its usual hours.`;
    for (const each of hours) Object.assign(each, { worked, remark });
  }
  for (const remark of new Set(verdicts.map((each) => each.remark))) if (remark) findings.say(remark);
  return {
    worked: rows.map((_, at) => verdicts.length > 0 && verdicts.every(({ worked }) => worked[at])),
    used: verdicts.map(({ heading }) => heading),
  };
}
