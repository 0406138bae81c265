import { weekdayOf } from '../../calendar/dates';
import { attempt, EpqError } from '../../model/errors';
import { readWeek, USUAL_WEEK } from '../../plant/working-week';
import { readHolidays } from '../holidays';
import { asTold, mayCount } from '../holidays/told';
import { withDatesWritten } from '../holidays/written';
import { holidays } from '../roles/holidays';
import { FIGURES } from '../roles/meanings';
import type { RecordReader } from './records';

export const readDaysOff: RecordReader<'item'> = (reader, context) => {
  const { table, findings } = reader;
  const { start, week = readWeek(USUAL_WEEK) } = context.settings;
  const { grid, answers } = withDatesWritten(table, table.headingsFor(holidays.columns), start, findings);
  const read = attempt(() =>
    readHolidays(
      asTold(table, grid),
      (each) => week.includes(weekdayOf(each)),
      (text) => context.isLine(text),
    ),
  );
  // A column that was shown as unused would be left out once the reading is saved.
  for (const column of table.headings.all)
    if (mayCount(table, column) && (read instanceof EpqError || !read.unused.includes(column.index)))
      reader.use(column.index, FIGURES);
  if (read instanceof EpqError) return reader.ask(`${table.title}: ${read.message}`, ...answers) ?? {};
  const { days, downtime, remarks } = read;
  for (const remark of remarks) findings.say(remark);
  for (const each of [...days, ...downtime.flatMap((entry) => entry.days)]) reader.cover(each);
  return {
    holidays: days,
    downtime: downtime.flatMap(({ days: own, ...entry }) =>
      own.length > 0 ? [{ ...entry, table: table.name, from: own[0] ?? 0, to: own.at(-1) ?? 0 }] : [],
    ),
  };
};
