/** What the commands that take an item table share. */
import { readFileSync, statSync } from 'node:fs';
import { checkFileSize, readTableFile } from '../files/read/read-file';
import { EpqError, quote } from '../model/errors';
import { assumptions, inWords, questionsInWords, type Wording } from '../planning/notices';
import type { Notice } from '../plant/findings';
import type { Grid } from '../tables/grid';
import { readItemTable, type ItemTable } from '../tables/item-table';
import { scoreOf } from '../tables/layout/layout';
import { CALENDAR_SETTINGS } from '../plant/periods';
import { ROLES } from '../tables/reading';
import type { Purpose, Settings } from '../tables/settings';
import { choiceFlag, flagName, MODEL, numberFlag, type Flag, type Given } from './command';
import { fileProblem, FORCE, oneLine, Refusal } from './output';

/** Those that say how to read the tables. */
export const READING_FLAGS: Flag[] = [
  {
    name: 'sheet',
    help: 'the sheet of a workbook to read (default: the one that looks most like an item table)',
  },
  {
    name: 'table',
    help: `the role of a file or sheet, such as "Sheet2=orders": ${ROLES.join(', ')} or ignore; may be repeated`,
    repeats: true,
  },
  { name: 'reading', help: 'what "epq read" printed, perhaps corrected or cut to a few rows' },
  {
    name: 'headings',
    help: 'the row that holds a table’s headings, such as "Sheet2=3", or a column’s letter if they run down; may be repeated',
    repeats: true,
  },
  ...Object.values(CALENDAR_SETTINGS).map((setting) => ({
    name: flagName(setting),
    help: `${setting.label.toLowerCase()}, where a conversion needs it`,
  })),
  {
    name: 'set',
    help: 'a value for each row that has none, such as "Holding cost (% per year)=22"; may be repeated',
    repeats: true,
  },
  {
    name: 'column',
    help: 'how to read a column, such as "F07=Demand per month", or in one table "Orders!Max Qty=ignore"; may be repeated',
    repeats: true,
  },
  { name: 'decimal-mark', help: 'point or comma, where the numbers do not show which' },
];

export const TABLE_FLAGS: Flag[] = [
  MODEL,
  ...READING_FLAGS,
  { name: 'out', help: 'the .xlsx file to write' },
  FORCE,
];

/** In the quotes that keep a shell from reading a heading's $ or ". */
function quoted(text: string): string {
  return /[$`"\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

const FLAGS: Wording = {
  lead: 'To settle it, add',
  spell(answer) {
    if (answer.kind === 'calendar') return `--${flagName(CALENDAR_SETTINGS[answer.setting])} NUMBER`;
    if (answer.kind === 'value') return `--set ${quoted(`${answer.heading}=${answer.value ?? 'NUMBER'}`)}`;
    if (answer.kind === 'table') return `--table ${quoted(`${answer.table}=${answer.role}`)}`;
    const table = answer.table === undefined ? '' : `${answer.table}!`;
    return `--column ${quoted(`${table}${answer.heading || 'YOUR HEADING'}=${answer.readAs}`)}`;
  },
};

export function withFlags(notice: Notice): string {
  return inWords(notice, FLAGS);
}

export function bytesOf(path: string): Uint8Array {
  try {
    checkFileSize(statSync(path).size);
    return readFileSync(path);
  } catch (error) {
    throw error instanceof EpqError ? error : new EpqError(`Cannot read "${path}": ${fileProblem(error)}.`);
  }
}

export async function readGrid(
  path: string,
  sheet?: string,
  score: (grid: Grid) => number = scoreOf,
): Promise<Grid> {
  return (await readTableFile(bytesOf(path), { sheet, score })).grid;
}

/** Our half of a pair has no "=" in it, and the user's heading may. */
export function pairsOf({ lists }: Given, name: string, example: string): [string, string][] {
  return (lists[name] ?? []).map((text) => {
    const at = name === 'set' ? text.indexOf('=') : text.lastIndexOf('=');
    if (at < 1) throw new EpqError(`--${name} is ${quote(text)}. Write it as "${example}".`);
    return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
  });
}

export function settingsOf(given: Given, purpose: Purpose): Settings {
  const mark = choiceFlag(given, 'decimal-mark', ['point', 'comma']);
  return {
    daysPerYear: numberFlag(given, flagName(CALENDAR_SETTINGS.daysPerYear)),
    hoursPerDay: numberFlag(given, flagName(CALENDAR_SETTINGS.hoursPerDay)),
    decimalMark: mark && (mark === 'point' ? ('.' as const) : (',' as const)),
    purpose,
    hasChangeovers: given.lists.changeovers !== undefined,
    columns: pairsOf(given, 'column', 'Their heading=Our heading'),
    values: pairsOf(given, 'set', 'Setup cost=45'),
  };
}

/** Refuses a table that has questions. */
export async function readTable(given: Given, purpose: Purpose = 'plan'): Promise<ItemTable> {
  const settings = settingsOf(given, purpose);
  const table = readItemTable(await readGrid(given.operand, given.flags.sheet), settings);
  if (table.questions.length > 0) throw new Refusal(questionsInWords(table, FLAGS));
  return table;
}

export function say(notices: Notice[]): void {
  for (const notice of notices) console.error(oneLine(withFlags(notice)));
}

export function printNotices(table: ItemTable, warnings: Notice[]): void {
  say([...warnings, ...assumptions(table)]);
}
