import { weekdayOf } from '../../calendar/dates';
import { attempt, EpqError } from '../../model/errors';
import { textOf } from '../grid';
import { holidayScore, readHolidays } from '../holidays';
import { HEADING, wordsOf } from '../holidays/words';
import { ITEM } from '../read/columns';
import { readWeek, USUAL_WEEK } from '../../plant/working-week';
import type { Role } from './role';

const { date, from, to, back, day, name, line, closed, open, length } = HEADING;
const ROWS_TRIED = 30;
const CLOSURES =
  'holiday, days off, closure, shutdown, feiertag, betriebsferien, festivo, feriado, férié, congé';
/** In working days, for one that is listed day by day. Its name may vouch for a whole season. */
const LONGEST_SHUTDOWN = { named: 130, unnamed: 25 };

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
  // A row for each date, most of which it would close, is a log or a calendar of something else.
  isOther(table, { settings }) {
    const longest = LONGEST_SHUTDOWN[table.isNamed(CLOSURES) ? 'named' : 'unnamed'];
    if (table.grid.rows.length <= longest) return false;
    const week = settings.week ?? readWeek(USUAL_WEEK);
    const isInWeek = (each: number): boolean => week.includes(weekdayOf(each));
    const read = attempt(() => readHolidays(table.grid, isInWeek));
    if (read instanceof EpqError) return false;
    const off = read.days.filter(isInWeek).sort((one, other) => one - other);
    const span = Math.max((off.at(-1) ?? 0) - (off[0] ?? 0) + 1, table.grid.rows.length);
    return off.length > longest && 2 * off.length > (span * week.length) / 7;
  },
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
};
