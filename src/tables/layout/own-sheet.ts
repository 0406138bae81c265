import { COLUMNS } from '../columns';
import { textOf, type Grid } from '../grid';
import { readHeading } from '../headings/headings';
import { CALENDAR_KEYS, CALENDAR_SETTINGS, type Calendar } from '../../plant/periods';

/** What the plan sheet has written in it that lets it be read back. Released sheets must stay readable. */
export const PLAN_MARKS = {
  firstHeadings: ['Item', 'Batch', 'Good units'],
  lastResult: 'Note',
};

/** Our own plan sheet, cut down to its items' inputs, with the calendar that stands below them. */
export function inputsOfPlanSheet(grid: Grid): { grid: Grid; calendar: Calendar } | undefined {
  const { rows } = grid;
  const at = rows
    .slice(0, 10)
    .findIndex((row) => PLAN_MARKS.firstHeadings.every((heading, index) => row[index] === heading));
  const headings = (rows[at] ?? []).map(textOf);
  const first = headings.indexOf(PLAN_MARKS.lastResult) + 1;
  if (first === 0 || headings[first] !== COLUMNS.line.label) return undefined;

  const workings = headings.findIndex(
    (heading, index) => index > first && (/ as used$/.test(heading) || !readHeading(heading).key),
  );
  const isBlank = (cell: unknown): boolean => !cell;
  const blank = rows.findIndex((row, index) => index > at && row.every(isBlank));
  const end = blank < 0 ? rows.length : blank;
  const calendar = Object.fromEntries(
    CALENDAR_KEYS.map((key) => [
      key,
      Number(rows.slice(end).find(([label]) => label === CALENDAR_SETTINGS[key].label)?.[1]) || undefined,
    ]),
  );
  const inputs = rows
    .slice(0, end)
    .map((row, down) =>
      down < at
        ? []
        : row
            .slice(0, workings < 0 ? undefined : workings)
            .map((cell, index) => (index > 0 && index < first ? null : cell)),
    );
  return { grid: { ...grid, rows: inputs, merges: [] }, calendar };
}

/** Headings that stand together only in what we write. */
const OWN_HEADINGS = [
  PLAN_MARKS.firstHeadings,
  ['Item', 'Run time', 'Batch', 'Stock before'],
  ['Item', 'From', 'Demand', 'Made', 'Stock'],
  ['Item', 'Run time', 'Batch', 'Lower bound'],
];
const OWN_NAMES = /^(EPQ (examples|workings|sharing log).*|Sensitivity[ (\d)]*)$/;
/** A schedule's sheets. A user may have one or two of these names, so they count only together. */
const OF_A_SCHEDULE = /^(Summary|Runs|Weeks|Shop floor|Workings)[ (\d)]*$/;
const FEWEST_OF_A_SCHEDULE = 3;
const ROWS_TO_OWN_HEADINGS = 200;

/** `sheets` names all in its workbook. */
export function isOwnSheet({ rows, sheet = '' }: Grid, sheets: string[]): boolean {
  const ofSchedule = new Set(sheets.flatMap((name) => OF_A_SCHEDULE.exec(name)?.[1] ?? []));
  return (
    OWN_NAMES.test(sheet) ||
    (OF_A_SCHEDULE.test(sheet) && ofSchedule.size >= FEWEST_OF_A_SCHEDULE) ||
    rows
      .slice(0, ROWS_TO_OWN_HEADINGS)
      .some((row) => OWN_HEADINGS.some((headings) => headings.every((heading) => row.includes(heading))))
  );
}
