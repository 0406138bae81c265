/** What the functions that take an item table share. */
import { EpqError } from '../model/errors';
import { inWords, questionsInWords, unusedColumns, whatWasRead, type Wording } from '../planning/notices';
import type { Notice } from '../plant/findings';
import { checkSize, textOf, type Cell, type Grid } from '../tables/grid';
import { readItemTable, type ItemTable } from '../tables/item-table';
import { CALENDAR_SETTINGS, type Calendar } from '../plant/periods';
import type { Settings } from '../tables/settings';
import { isEmpty, readNumber, singleCell, type Matrix } from './cells';

const ARGUMENTS: Wording = {
  lead: 'To settle it, give',
  spell(answer) {
    if (answer.kind === 'calendar') return `the argument ${CALENDAR_SETTINGS[answer.setting].name}`;
    if (answer.kind === 'table') return 'another range';
    const right = answer.kind === 'column' ? answer.readAs : answer.value;
    return `settings {"${answer.heading || 'your heading'}",${right === undefined ? 'a number' : `"${right}"`}}`;
  },
};
/** A cell holds 32,767 characters. */
const LONGEST_NOTE = 30_000;

const isBlank = (cell: unknown): boolean => cell === 0 || isEmpty(cell);

export function gridOf(range: Matrix): Grid {
  // A whole column arrives with a million empty rows.
  let height = range.length;
  while (height > 0 && range[height - 1]?.every(isBlank)) height--;
  checkSize(height, height * (range[0]?.length ?? 0));
  return { rows: range.slice(0, height) as Cell[][], top: 1, left: 1, source: 'argument' };
}

/** Throws the table's questions. */
export function readTableArguments(
  range: Matrix,
  days?: Matrix,
  hours?: Matrix,
  settings: Matrix = [],
  use: Pick<Settings, 'purpose' | 'hasChangeovers'> = {},
): ItemTable {
  const table = readItemTable(gridOf(range), {
    daysPerYear: readCalendar(days, 'daysPerYear'),
    hoursPerDay: readCalendar(hours, 'hoursPerDay'),
    ...use,
    pairs: readPairs(settings),
  });
  if (table.questions.length > 0)
    throw new EpqError(questionsInWords(table, ARGUMENTS).map(sentence).join('\n'));
  return table;
}

function readCalendar(range: Matrix | undefined, setting: keyof Calendar): number | undefined {
  const { label, name } = CALENDAR_SETTINGS[setting];
  return readNumber(singleCell(range, name), { label, unit: 'or leave it out' }) || undefined;
}

function readPairs(range: Matrix): [string, Cell][] {
  const { rows } = gridOf(range);
  const filled = rows.filter((row) => !row.every(isBlank));
  if (filled.some((row) => row.length < 2 || isBlank(row[0]) || !row.slice(2).every(isBlank)))
    throw new EpqError(
      'settings must have two columns: a heading, and beside it a value or the heading to read it as.',
    );
  return filled.map(([heading, value = null]) => [textOf(heading), value]);
}

const sentence = (text: string): string => text.replace(/\.?$/, '.');

/**
 * Adds what holds for the whole table to the first row's Note, since a further row or column would move
 * what a released workbook has beside the spill. Where every column was used as it stands, it adds nothing.
 */
export function withNotices(
  result: (string | number)[][],
  table: ItemTable,
  warnings: Notice[],
): (string | number)[][] {
  const [headings = [], first] = result;
  const [said, unused] = [[...warnings, ...table.remarks], unusedColumns(table)];
  if (!first || said.length + unused.length === 0) return result;
  const notices = [...said, whatWasRead(table), ...unused].map((notice) =>
    sentence(inWords(notice, ARGUMENTS)),
  );
  const at = headings.indexOf('Note');
  first[at] = `${first[at]} Whole table: ${notices.join(' ')}`.trim().slice(0, LONGEST_NOTE);
  return result;
}
