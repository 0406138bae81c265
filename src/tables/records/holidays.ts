import { weekdayOf } from '../../calendar/dates';
import { readHolidays } from '../holidays';
import { HEADING } from '../holidays/words';
import { readWeek, USUAL_WEEK } from '../../plant/working-week';
import type { RecordReader } from './records';

const { date, from, to, back, day, name, line, closed, open, length } = HEADING;

export const readDaysOff: RecordReader<'item'> = (reader, context) => {
  const { name: table, grid } = reader.table;
  const week = context.settings.week ?? readWeek(USUAL_WEEK);
  const { days, downtime, remarks } = readHolidays(
    grid,
    (each) => week.includes(weekdayOf(each)),
    (text) => context.isLine(text),
  );
  for (const remark of remarks) reader.findings.say(remark);
  for (const each of [...days, ...downtime.flatMap((entry) => entry.days)]) reader.cover(each);
  return {
    holidays: days,
    downtime: downtime.flatMap(({ days: own, ...entry }) =>
      own.length > 0 ? [{ ...entry, table, from: own[0] ?? 0, to: own.at(-1) ?? 0 }] : [],
    ),
  };
};
