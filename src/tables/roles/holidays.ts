import { weekdayOf } from '../../calendar/dates';
import { holidayScore, readHolidays } from '../holidays';
import { HEADING, wordsOf } from '../holidays/words';
import { textOf } from '../grid';
import { ITEM } from '../read/columns';
import { readWeek, USUAL_WEEK } from '../working-week';
import type { Role } from './role';

const { date, from, to, back, day, name, line, closed, open, length } = HEADING;
const ROWS_TRIED = 30;

/** Days on which the plant is shut. A row that names a line is that line's downtime. */
export const holidays: Role<'item'> = {
  name: 'holidays',
  title: 'holidays',
  hints:
    'holiday, days off, closure, shutdown, calendar, feiertag, betriebsferien, kalender, festivo, feriado, calendario, férié, congé, calendrier',
  columns: { item: ITEM },
  needs: [],
  needsStart: true,
  hasOwnLayout: true,
  score({ columns }, table) {
    const rows = table.grid.rows.slice(0, ROWS_TRIED).filter((cells) => cells.some((cell) => textOf(cell)));
    const dated = holidayScore({ ...table.grid, rows });
    const namesItems = columns.item && !name.test(wordsOf(columns.item.heading));
    if (dated === 0 || namesItems) return 0;
    if (table.isNamed(this.hints)) return 5;
    // Any log has dates, so without a name every heading must be of a calendar.
    const words = (rows[0] ?? []).map((cell) => wordsOf(textOf(cell))).filter(Boolean);
    const fits = (text: string): boolean =>
      [date, from, to, back, day, name, line, closed, open, length].some((pattern) => pattern.test(text));
    // A lone Start date or End date is that of a plan.
    if (words.length === 1 && [from, to].some((pattern) => pattern.test(words[0] ?? ''))) return 0;
    const isBare =
      rows.every((cells) => cells.filter((cell) => textOf(cell)).length === 1) && dated === rows.length;
    return (isBare && dated > 1) || (words.every(fits) && 2 * dated >= rows.length) ? 2 : 0;
  },
  read(reader, context) {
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
  },
};
