/** Days off, from a list of dates and shutdowns or from a calendar. Days count from 1970, and know no time zone. */
import { EpqError, quote } from '../model/errors';
import { Findings } from '../plant/findings';
import type { Grid } from './grid';
import { entriesIn, type Entry } from './holidays/entries';
import { blocksOf } from './holidays/rows';
import { spansIn } from './holidays/spans';
import { CELL, wordsOf } from './holidays/words';

/** Ten years. */
const LONGEST_SPAN = 3660;
/** Two dates further apart are more likely one holiday in two years. */
const LONGEST_GUESS = 300;

export function readDate(text: string, what: string): number {
  const { spans, isBroken } = spansIn(text.trim());
  const [span] = isBroken || spans.length > 1 || spans[0]?.to ? [] : spans;
  const days = new Set(span?.from.filter((day) => !Number.isNaN(day)));
  const [day] = days;
  if (day === undefined || days.size > 1)
    throw new EpqError(
      `${what} is ${quote(text)}, which ${day === undefined ? 'is no date' : 'can be read in two ways'}. Write it as 2027-01-31.`,
    );
  return day;
}

/** 0 if the day comes first, and 1 if the month does. */
function orderOf(entries: Entry[]): 0 | 1 {
  const dates = entries.flatMap(({ from, to }) => (to ? [from, to] : [from]));
  const [order, otherOrder] = ([0, 1] as const).filter((each) =>
    dates.every((date) => !Number.isNaN(date[each])),
  );
  if (order === undefined || (otherOrder !== undefined && dates.some(([one, other]) => one !== other)))
    throw new EpqError(
      'The holidays do not show whether the day or the month comes first. Write each as 2027-12-24.',
    );
  return order;
}

function daysOf(entry: Entry, order: 0 | 1, isInWeek: (day: number) => boolean): number[] {
  const { row, length, endsBefore, isGuess } = entry;
  const from = entry.from[order];
  const count = length?.days ?? (entry.to?.[order] ?? from) - from + (endsBefore ? 0 : 1);
  if ((count < 1 && !length) || count > LONGEST_SPAN)
    throw new EpqError(
      `The shutdown in row ${row} of the holidays ${count < 1 ? 'ends before it starts' : 'lasts over ten years'}. Correct it.`,
    );
  if (isGuess && count > LONGEST_GUESS)
    throw new EpqError(
      `The two dates in row ${row} of the holidays are ${count - 1} days apart. Head their columns From and To, or with their years.`,
    );
  const days = Array.from({ length: length?.areWorking ? 7 * count : count }, (_, step) => from + step);
  return length?.areWorking ? days.filter(isInWeek).slice(0, count) : days;
}

/** `isInWeek` says whether a day's weekday is worked. The remarks are all that was guessed or passed over. */
export function readHolidays(
  grid: Grid,
  isInWeek: (day: number) => boolean = () => true,
  isLine: (name: string) => boolean = () => false,
): {
  days: number[];
  downtime: { line: string; row: number; days: number[] }[];
  remarks: string[];
  unused: number[];
} {
  const findings = new Findings();
  const blocks = blocksOf(grid, findings)
    .map((block) => entriesIn(block, findings, isLine))
    .filter((block) => block.entries.length > 0);
  const entries = blocks.flatMap((block) => block.entries);
  if (entries.length === 0)
    throw new EpqError(
      'The holidays have no date that can be read. Write each as 2027-12-24, with its year.',
    );
  const order = orderOf(entries);
  const [days, worked] = [new Set<number>(), new Set<number>()];
  const downtime = [];
  for (const entry of entries) {
    const { line = '', row, isWorked } = entry;
    const own = daysOf(entry, order, isInWeek);
    if (!isWorked && (isLine(line) || !CELL.everyLine.test(wordsOf(line))))
      downtime.push({ line, row, days: own });
    else for (const day of own) (isWorked ? worked : days).add(day);
  }

  if (entries.some(({ length }) => length && length.days > 1 && !length.areWorking))
    findings.say('The length of a shutdown counts calendar days. If it should not, head it "Working days".');
  if (![...worked].every(isInWeek))
    findings.say(
      'The holidays mark days outside the working week as worked. Only the working week is planned.',
    );
  const summary =
    `Days off in the holidays: ${days.size}` +
    (entries.some(({ isGuess }) => isGuess)
      ? ', with two dates on a row read as the first and last day of a shutdown'
      : '') +
    (worked.size > 0 ? `. Days that they list as worked: ${worked.size}.` : '.');
  const remarks = findings.remarks.map(({ text }) => text);
  const unused = (blocks[0]?.unused ?? []).filter((index) =>
    blocks.every((block) => block.unused.includes(index)),
  );
  return { days: [...days], downtime, remarks: [summary, ...(grid.remarks ?? []), ...remarks], unused };
}

/** How much a sheet looks like a list of holidays. */
export function holidayScore({ rows }: Grid): number {
  return rows.filter((cells) =>
    cells.slice(0, 4).some((cell) => typeof cell === 'string' && spansIn(cell).spans.length > 0),
  ).length;
}
