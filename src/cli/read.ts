import { isoDate, today } from '../calendar/dates';
import { writeCsv } from '../files/csv';
import { USUAL_WEEK } from '../plant/working-week';
import { demandAsRead } from '../planning/reading';
import { meaningText, type TableReading } from '../tables/reading';
import { IGNORE } from '../tables/settings';
import type { Command } from './command';
import { readingTable } from './corrections';
import { oneLine } from './output';
import { readFiles } from './plant';
import { READING_FLAGS, say } from './table';

export const readCommand: Command = {
  name: 'read',
  operand: 'FILE',
  takesSeveral: true,
  summary: 'Show how each table and column is understood, and why',
  details:
    'Save what it prints, correct any Role or Meaning there, and give the file to the other commands with --reading.',
  example: 'examples/items.csv examples/forecast.csv examples/orders.csv',
  flags: [
    {
      name: 'start',
      help: 'the first date of the schedule, which tells the past from the future (default today)',
    },
    { name: 'week', help: `the working days of the week (default ${USUAL_WEEK})` },
    ...READING_FLAGS,
  ],
  async run(given) {
    const reading = await readFiles(
      { ...given, flags: { start: isoDate(today()), ...given.flags } },
      'schedule',
    );
    const { tables, questions } = reading;
    process.stdout.write(process.stdout.isTTY ? forPeople(tables) : writeCsv(readingTable(tables)));
    say([...questions, ...demandAsRead(reading)]);
  },
};

/** A question mark stands before what is not sure, and the reason after it. */
function forPeople(tables: TableReading[]): string {
  const blocks = tables.map(({ name, role = IGNORE, isSure, why, columns }) => {
    const width = Math.min(30, Math.max(...columns.map(({ heading }) => heading.length)));
    const lines = columns.map(
      (column) =>
        `${column.isSure ? ' ' : '?'}   ${oneLine(column.heading).padEnd(width)}  ${meaningText(column) || 'not used'}${column.isSure || !isSure ? '' : `. ${oneLine(column.why)}`}`,
    );
    return [`${isSure ? ' ' : '?'} ${oneLine(`${name}: ${role}. ${why}`)}`, ...lines].join('\n');
  });
  return `${blocks.join('\n\n')}\n`;
}
