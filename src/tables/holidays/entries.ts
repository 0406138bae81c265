/** The dates that each row of a block gives, by what its columns are headed. */
import { EpqError, quote } from '../../model/errors';
import { named, someOf, type Findings } from '../../plant/findings';
import { monthNamed } from '../words/dictionary';
import { spell, YEAR, type Block, type Row } from './rows';
import { spansIn, type Dated, type Span } from './spans';
import { CELL, HEADING, wordsOf } from './words';
import { figureIn, workedIn } from './worked';

export interface Entry extends Span {
  row: number;
  /** `to` is the first day back at work. */
  endsBefore?: boolean;
  /** No heading says that the two dates are a first and a last day. */
  isGuess?: boolean;
  length?: { days: number; areWorking: boolean };
  isWorked?: boolean;
  /** What the column of lines says, where there is one. */
  line?: string;
}

type Role = 'recorded' | 'back' | 'from' | 'to' | 'date';

interface Column {
  index: number;
  heading: string;
  says: string;
  role?: Role;
  cells: Dated[];
}

/** So many rows, one day after another, are a calendar. */
const DAYS_OF_A_CALENDAR = 3;
/** No shutdown this long is written out day by day. */
const MOST_DAYS_IN_A_ROW = 90;

const hasDates = ({ cells }: Column): boolean => cells.some(({ spans }) => spans.length > 0);

function roleOf(says: string): Role | undefined {
  if (HEADING.from.test(says) && HEADING.to.test(says)) return 'date';
  const role = (['recorded', 'back', 'from', 'to', 'date'] as const).find((each) => HEADING[each].test(says));
  if (role) return role;
  return HEADING.day.test(says) || (YEAR.test(says) && !/[a-z]{3}/.test(says)) ? 'date' : undefined;
}

function columnsOf({ headings, rows }: Block): Column[] {
  const width = rows.reduce((most, { texts }) => Math.max(most, texts.length), 0);
  const [day = -1, month = -1, year = -1] = [HEADING.day, HEADING.month, HEADING.year].map((pattern) =>
    headings.findIndex((heading) => pattern.test(wordsOf(heading))),
  );
  return Array.from({ length: width }, (_, index) => {
    const heading = headings[index] ?? '';
    const says = wordsOf(heading);
    const cells = rows.map(({ texts, year: above }) => {
      const usualYear =
        Number(YEAR.exec(says)?.[0] ?? YEAR.exec(texts[year] ?? '')?.[0] ?? above) || undefined;
      const [text = '', ofMonth = ''] = [texts[index], texts[month]];
      const isInParts =
        index === day && ofMonth && /^\d\d?$/.test(text) && !texts.some((each) => spansIn(each).spans[0]);
      const number = (monthNamed(wordsOf(ofMonth)) ?? Number(ofMonth) - 1) + 1;
      return spansIn(isInParts ? `${usualYear}-${number}-${text}` : text, usualYear);
    });
    return { index, heading, says, role: roleOf(says), cells };
  });
}

function unreadable(row: Row): EpqError {
  return new EpqError(
    `Row ${row.number} of the holidays, ${spell(row)}, has no date that can be read. Write each as 2027-12-24, with its year.`,
  );
}

function entriesOf(row: Row, at: number, dated: Column[]): Entry[] {
  // A comma may have cut a date in two.
  const whole = spansIn(row.texts.filter(Boolean).join(', '), row.year);
  const found = dated.flatMap(({ role, says, cells }) =>
    cells[at]!.spans.map((span) => ({ ...span, role, says, row: row.number })),
  );
  const isBroken = dated.some(({ role, index, cells }) => {
    const { spans, isBroken } = cells[at]!;
    return isBroken || (role && spans.length === 0 && /[1-9]/.test(row.texts[index] ?? ''));
  });
  const isCut =
    !whole.isBroken && whole.spans.length > 0 && dated.every(({ role }) => !role || dated.length === 1);
  if (isCut && (isBroken || (found.length === 0 && !dated[0]?.role)))
    return whole.spans.map((span) => ({ ...span, row: row.number }));
  if (isBroken) throw unreadable(row);

  const [first, second] = found;
  const isPair =
    found.length === 2 && found.every(({ role, to, says }) => !role && !to && !HEADING.line.test(says));
  const cellsWithDates = dated.filter(({ cells }) => cells[at]!.spans.length > 0).length;
  if (first && second && isPair && cellsWithDates === 2)
    return [{ ...first, to: second.from, isGuess: true }];

  const isEnd = ({ role }: { role?: Role }): boolean => role === 'to' || role === 'back';
  const starts: Entry[] = found.filter((each) => !isEnd(each));
  for (const end of found.filter(isEnd)) {
    const start =
      found
        .slice(0, found.indexOf(end))
        .reverse()
        .find((each) => !isEnd(each)) ?? starts[0];
    if (!start)
      throw new EpqError(`Row ${row.number} of the holidays has a last day and no first one. Add it.`);
    if (!start.to) Object.assign(start, { to: end.from, endsBefore: end.role === 'back' });
  }
  return starts;
}

/** From a column such as Days, or from words such as "for 2 weeks" beside the date. */
function lengthOf(row: Row, at: number, dated: Column[], column?: Column): Entry['length'] {
  const text = column ? (row.texts[column.index] ?? '') : '';
  const inWords = CELL.length.exec(dated.map(({ cells }) => cells[at]!.rest).join(' '));
  if (!text && !inWords) return undefined;
  const count = figureIn(text || (inWords?.[1] ?? ''));
  if (Number.isNaN(count))
    throw new EpqError(`Row ${row.number} of the holidays lasts ${quote(text)}. Give a number of days.`);
  const unit = /\p{L}/u.test(text) ? wordsOf(text) : text ? (column?.says ?? '') : (inWords?.[2] ?? '');
  if (HEADING.hours.test(unit))
    throw new EpqError(
      `Row ${row.number} of the holidays lasts hours, and only whole days can be off. Give days.`,
    );
  const isWeeks = HEADING.weeks.test(unit);
  return { days: Math.ceil(count * (isWeeks ? 7 : 1)), areWorking: !isWeeks && HEADING.open.test(unit) };
}

/** The most rows in a row that are each the next day, or the next after a weekend. */
function longestRun(rows: Entry[][]): number {
  let [run, longest] = [0, 0];
  rows.forEach(([entry], at) => {
    const before = rows[at - 1]?.[0];
    const follows = entry?.from.some((day, order) => {
      const step = day - (before?.from[order] ?? NaN);
      return step >= 0 && step <= 3;
    });
    run = entry?.to ? 0 : follows ? run + 1 : 1;
    longest = Math.max(longest, run);
  });
  return longest;
}

/** `unused` has the indexes of the columns that were passed over. */
export function entriesIn(
  block: Block,
  findings: Findings,
  isLine: (name: string) => boolean,
): { entries: Entry[]; unused: number[] } {
  const columns = columnsOf(block);
  const candidates = columns.filter(({ role }) => role !== 'recorded');
  const headed = candidates.filter(
    (column) => column.role && (hasDates(column) || column.cells.some(({ isBroken }) => isBroken)),
  );
  const hasStart = headed.some(({ role }) => role === 'from' || role === 'date');
  const dated = hasStart ? headed : candidates.filter((column) => headed.includes(column) || !column.role);
  const others = columns.filter((column) => !hasDates(column));

  const all = block.rows.map((row, at) => ({ row, at, entries: entriesOf(row, at, dated) }));
  const start = all.findIndex(({ entries }) => entries.length > 0);
  for (const { row, at } of all.filter(({ entries }) => entries.length === 0)) {
    const isInList = start >= 0 && at > start;
    if ((isInList ? /\d/ : /^\d/).test(row.texts.join(' ').trim())) throw unreadable(row);
    if (isInList || (block.headings.length > 0 && start >= 0))
      findings.say(`Row ${row.number} of the holidays, ${spell(row)}, has no date, and is passed over.`);
  }
  const listed = all.filter(({ entries }) => entries.length > 0);
  const run = longestRun(listed.map(({ entries }) => entries));
  const isCalendar = run >= DAYS_OF_A_CALENDAR && run === listed.length;

  const length = others.find(({ says, index }) => {
    const figures = listed.map(({ row }) => figureIn(row.texts[index] ?? ''));
    const mayBeFlag = HEADING.open.test(says) && !figures.some((figure) => figure > 1);
    return (
      HEADING.length.test(says) && !figures.every(Number.isNaN) && (!mayBeFlag || headed[0]?.role === 'from')
    );
  });
  const { worked, used } = workedIn(
    { ...block, rows: listed.map(({ row }) => row) },
    others.filter((column) => column !== length).map(({ index }) => index),
    isCalendar,
    findings,
  );
  if (used.length === 0 && run > MOST_DAYS_IN_A_ROW)
    throw new EpqError(
      `The holidays list ${run} days in a row, and no column says which are worked. Add a column "Working day" with Yes or No, or give a shutdown’s first and last day.`,
    );

  const isFilled = ({ index }: Column): boolean => listed.some(({ row }) => row.texts[index]);
  const lines = columns.filter((column) => HEADING.line.test(column.says) && isFilled(column));
  const ofLines = lines.find(({ index }) => listed.some(({ row }) => isLine(row.texts[index] ?? '')));
  if (lines.length > 0 && !ofLines)
    findings.say(
      `Since it names no line that makes an item, ${someOf(lines.map(named))} in the holidays is ignored: each day off closes every line.`,
    );
  const unused = columns.filter(
    (column) =>
      column.heading &&
      isFilled(column) &&
      (hasDates(column)
        ? !dated.includes(column)
        : !HEADING.name.test(column.says) && !HEADING.closed.test(column.says)) &&
      ![length, ...lines].includes(column) &&
      !used.includes(column.heading) &&
      ![HEADING.month, HEADING.year].some((part) => part.test(column.says)),
  );
  if (unused.length > 0) findings.say(`Columns of the holidays not used: ${someOf(unused.map(named))}.`);

  const found = listed.flatMap(({ row, at, entries }, place) => {
    if (!worked[place] && row.texts.some((text) => CELL.part.test(wordsOf(text)) || /^0[.,]\d+$/.test(text)))
      findings.say('A part of a day in the holidays is a whole day off.');
    return entries.map((entry) => ({
      ...entry,
      isWorked: worked[place],
      line: ofLines && row.texts[ofLines.index],
      length: entry.to ? undefined : lengthOf(row, at, dated.filter(hasDates), length),
    }));
  });
  return { entries: found, unused: unused.map(({ index }) => index) };
}
