import { weekdayOf } from '../../calendar/dates';
import { attempt, EpqError } from '../../model/errors';
import { readWeek, USUAL_WEEK } from '../../plant/working-week';
import { textOf, type Cell } from '../grid';
import { holidayScore, readHolidays } from '../holidays';
import { HEADING, wordsOf } from '../holidays/words';
import { DATE_WORDS, ITEM, LINE } from '../read/columns';
import { downtime } from './downtime';
import { RULES_OUT, type Look, type Role } from './role';

const { date, from, to, back, day, name, line, closed, open, length } = HEADING;
const HOLIDAY = /^(?:(?:public|bank) )?(?:holiday(?: name)?|feiertag|festivo|feriado|jour ferie)$/;
const ROWS_TRIED = 30;
const CLOSURES =
  'holiday, days off, closure, shutdown, feiertag, betriebsferien, festivo, feriado, férié, congé';
/** In working days, for one that is listed day by day. Its name may vouch for a whole season. */
const LONGEST_SHUTDOWN = { named: 130, unnamed: 25 };

/** The first rows that have something in them, and how many of those have a date. */
function datedRows({ table }: Look): { rows: Cell[][]; dated: number } {
  const rows = table.grid.rows.slice(0, ROWS_TRIED).filter((cells) => cells.some((cell) => textOf(cell)));
  return { rows, dated: holidayScore({ ...table.grid, rows }) };
}

/** Any log has dates, so without a name every heading must be of a calendar. */
function isBareCalendar(look: Look): boolean {
  const { rows, dated } = datedRows(look);
  const words = (rows[0] ?? []).map((cell) => wordsOf(textOf(cell))).filter(Boolean);
  const fits = (text: string): boolean =>
    [date, from, to, back, day, name, line, closed, open, length].some((pattern) => pattern.test(text));
  // A lone Start date or End date is that of a plan.
  if (dated === 0 || (words.length === 1 && [from, to].some((pattern) => pattern.test(words[0] ?? ''))))
    return false;
  const isBare =
    rows.every((cells) => cells.filter((cell) => textOf(cell)).length === 1) && dated === rows.length;
  return (isBare && dated > 1) || (words.every(fits) && 2 * dated >= rows.length);
}

/** A row for each date, most of which it would close, is a log or a calendar of something else. */
function closesMostDays({ table, context: { settings } }: Look): boolean {
  const longest = LONGEST_SHUTDOWN[table.isNamed(CLOSURES) ? 'named' : 'unnamed'];
  if (table.grid.rows.length <= longest) return false;
  const week = settings.week ?? readWeek(USUAL_WEEK);
  const isInWeek = (each: number): boolean => week.includes(weekdayOf(each));
  const read = attempt(() => readHolidays(table.grid, isInWeek));
  if (read instanceof EpqError) return false;
  const off = read.days.filter(isInWeek).sort((one, other) => one - other);
  const span = Math.max((off.at(-1) ?? 0) - (off[0] ?? 0) + 1, table.grid.rows.length);
  return off.length > longest && 2 * off.length > (span * week.length) / 7;
}

export const holidays: Role = {
  name: 'holidays',
  title: 'holidays',
  about: 'Days on which the plant is shut. A row that names a line is that line’s downtime.',
  hints:
    'holiday, days off, closure, shutdown, calendar, feiertag, betriebsferien, kalender, festivo, feriado, calendario, férié, congé, calendrier',
  columns: {
    date: { label: 'Date', isDate: true, takesParts: true, units: [], words: `${DATE_WORDS}, day` },
    from: { ...downtime.columns.from, units: [], lastWords: undefined },
    to: { ...downtime.columns.to, units: [] },
    line: LINE,
    name: {
      label: 'Holiday',
      words: 'name, holiday name, reason, description, event, note, feiertag, bezeichnung, festivo, nom',
    },
    length: { label: 'Days', isFigure: true, words: 'duration, length, tage, días, jours' },
    item: { ...ITEM, isUnused: true },
  },
  needs: [],
  needsStart: true,
  hasOwnLayout: true,
  signs: [
    { weight: 5, why: 'lists dates', holds: (look) => look.isNamed && datedRows(look).dated > 0 },
    {
      weight: 4,
      why: 'has holidays and their dates',
      holds: (look) =>
        look.headings.texts.some((text) => HOLIDAY.test(wordsOf(text))) && datedRows(look).dated > 0,
    },
    { weight: 2, why: 'has nothing but dates and their names', holds: isBareCalendar },
  ],
  doubts: [
    {
      weight: RULES_OUT,
      why: 'names items',
      holds: ({ columns: { item } }) => item && !name.test(wordsOf(item.heading)),
    },
    { weight: RULES_OUT, why: 'would close most days', holds: closesMostDays },
    {
      weight: 3,
      why: 'has figures for each date',
      holds: ({ table, columns }) =>
        !table.isNamed(CLOSURES) &&
        table.headings.all.some(
          (column) =>
            column !== columns.length &&
            /capacit|avail|minutes|units|qty|quantity/i.test(column.heading) &&
            table.holdsOnly(column, 'figure'),
        ),
    },
    {
      weight: 5,
      why: 'has the times at which work starts and ends',
      holds: ({ table }) =>
        !table.isNamed(CLOSURES) &&
        table.headings.all.filter((column) => table.profileOf(column).kinds.includes('time')).length > 1,
    },
  ],
};
