/** The tables of the template workbook, and how to tell those that the user has not filled in. */
import { isoDate, mondayOf } from '../calendar/dates';
import type { Notice } from '../plant/findings';
import { textOf, type Grid } from './grid';
import type { NamedGrid, RoleName } from './reading';

export interface TemplateTable {
  role: RoleName;
  name: string;
  caption: string;
  headings: string[];
  /** Further headings, which depend on the day on which it is made. */
  periods?: string[];
  rows: (string | number)[][];
}

const [JAM, TEA] = ['Example jam', 'Example tea'];
const [FIRST, SECOND] = ['Example line 1', 'Example line 2'];
const HOLIDAY = 'Example holiday';
/** Every example row has one. */
const EXAMPLES = new Set<unknown>([JAM, TEA, FIRST, SECOND, HOLIDAY]);
const WEEKS = 13;

/** The examples are dated from `today`, so that they can be scheduled as they are. */
export function templateTables(today: number): TemplateTable[] {
  const day = (week: number, weekday = 0): string => isoDate(mondayOf(today) + 7 * week + weekday);
  const weeks = Array.from({ length: WEEKS }, (_, week) => week);
  return [
    {
      role: 'items',
      name: 'Items',
      caption: 'A row for each item, with the line that usually makes it.',
      headings: ['Item', 'Line', 'Production per hour', 'Setup time (minutes)', 'Safety stock (days)'],
      rows: [
        [JAM, FIRST, 250, 30, 3],
        [TEA, SECOND, 200, 45, 3],
      ],
    },
    {
      role: 'forecast',
      name: 'Forecast',
      caption: 'A column for each day, week or month, headed by its first date.',
      headings: ['Item'],
      periods: weeks.map((week) => day(week)),
      rows: [
        [JAM, ...weeks.map((week) => 5000 + 250 * week)],
        [TEA, ...weeks.map((week) => 4500 - 100 * week)],
      ],
    },
    {
      role: 'orders',
      name: 'Orders',
      caption: 'What customers have ordered, and is still open.',
      headings: ['Order', 'Item', 'Due date', 'Quantity'],
      rows: [
        ['SO-1', JAM, day(2, 3), 900],
        ['SO-2', TEA, day(3, 1), 600],
      ],
    },
    {
      role: 'stock',
      name: 'Stock',
      caption: 'A row for each lot. One with an Available from is on its way.',
      headings: ['Item', 'On hand', 'Expiry date', 'Available from'],
      rows: [
        [JAM, 6000, day(26)],
        [TEA, 5000],
        [TEA, 500, '', day(2)],
      ],
    },
    {
      role: 'routes',
      name: 'Routes',
      caption: 'Other lines that can make an item, and how fast.',
      headings: ['Item', 'Line', 'Production per hour'],
      rows: [[JAM, SECOND, 180]],
    },
    {
      role: 'lines',
      name: 'Lines',
      caption: 'When each line works.',
      headings: ['Line', 'Hours per day', 'Working week'],
      rows: [
        [FIRST, 8, 'Mon-Fri'],
        [SECOND, 8, 'Mon-Fri'],
      ],
    },
    {
      role: 'changeovers',
      name: 'Changeovers',
      caption: 'Setups that depend on the item that ran before.',
      headings: ['From', 'To', 'Setup time (minutes)'],
      rows: [
        [JAM, TEA, 90],
        [TEA, JAM, 40],
      ],
    },
    {
      role: 'downtime',
      name: 'Downtime',
      caption: 'Whole days on which a line stands, with both ends included.',
      headings: ['Line', 'From', 'To'],
      rows: [[SECOND, day(4, 2), day(4, 3)]],
    },
    {
      role: 'holidays',
      name: 'Holidays',
      caption: 'Days on which the whole plant is shut.',
      headings: ['Date', 'Holiday'],
      rows: [[day(5), HOLIDAY]],
    },
    {
      role: 'firm',
      name: 'Firm runs',
      caption: 'Runs that are decided. The rest is planned around them.',
      headings: ['Line', 'Item', 'Starts at', 'Batch'],
      rows: [[FIRST, JAM, `${day(1, 1)} 08:00`, 4000]],
    },
    {
      role: 'hours',
      name: 'Hours',
      caption: 'Dates on which a line works other hours than usual.',
      headings: ['Line', 'Date', 'Hours'],
      rows: [[FIRST, day(3, 4), 4]],
    },
  ];
}

const HEADINGS = templateTables(0).map(({ headings }) => headings);
const ROWS_TO_HEADINGS = 5;

/** What stands under a template's headings, if it is nothing of the user's. */
function leftIn({ rows }: Grid): 'nothing' | 'examples' | undefined {
  const filled = (row: Grid['rows'][number]): number => row.filter((cell) => textOf(cell) !== '').length;
  const at = rows.slice(0, ROWS_TO_HEADINGS).findIndex((row) => filled(row) > 1);
  if (!HEADINGS.some((headings) => headings.every((heading, index) => rows[at]?.[index] === heading)))
    return undefined;
  const body = rows.slice(at + 1);
  if (body.every((row) => filled(row) === 0)) return 'nothing';
  return body.every((row) => filled(row) === 0 || row.some((cell) => EXAMPLES.has(cell)))
    ? 'examples'
    : undefined;
}

/**
 * The template's sheets to go without: the empty ones, and those with only examples once there is a table that
 * `isInput`. Never all of the tables.
 */
export function leftOverTemplates(tables: NamedGrid[], isInput: (table: NamedGrid) => boolean): NamedGrid[] {
  const left = tables.map(({ grid }) => leftIn(grid));
  if (!left.some(Boolean)) return [];
  const hasOwn = tables.some((table, at) => !left[at] && isInput(table));
  const leftOver = tables.filter((_, at) => left[at] === 'nothing' || (left[at] && hasOwn));
  return leftOver.length < tables.length ? leftOver : [];
}

/**
 * Empties the example rows, once a table has the user's own items among them. Every other cell keeps its place.
 * An example line stays while one of their items is made on it.
 */
export function withoutExamples(tables: NamedGrid[]): { tables: NamedGrid[]; remarks: Notice[] } {
  const isItem = (cell: unknown): boolean => cell === JAM || cell === TEA;
  const isMixed = ({ grid: { rows } }: NamedGrid): boolean => {
    const first = rows.findIndex((row) => row.some(isItem));
    const index = rows[first]?.findIndex(isItem) ?? -1;
    const headings = rows.findIndex((row) => row.filter(textOf).length > 1);
    return (
      first > headings && rows.some((row, at) => at > headings && textOf(row[index]) && !isItem(row[index]))
    );
  };
  if (!tables.some(isMixed)) return { tables, remarks: [] };
  const isExample = (row: Grid['rows'][number]): boolean =>
    row.some((cell) => isItem(cell) || cell === HOLIDAY);
  const isUsed = (line: string): boolean =>
    tables.some(({ grid }) => grid.rows.some((row) => row.indexOf(line) > 0 && !isExample(row)));
  const unused: unknown[] = [FIRST, SECOND].filter((line) => !isUsed(line));
  const cleared = tables.map((table) => {
    const rows = table.grid.rows.map((row) => (isExample(row) || unused.includes(row[0]) ? [] : row));
    return rows.every((row, at) => row === table.grid.rows[at])
      ? table
      : { ...table, grid: { ...table.grid, rows } };
  });
  const names = cleared.filter((table, at) => table !== tables[at]).map(({ name }) => `"${name}"`);
  const text = `The template’s example rows, of ${JAM} or ${TEA}, are left out of ${names.join(', ')}.`;
  return { tables: cleared, remarks: [{ text, answers: [] }] };
}
