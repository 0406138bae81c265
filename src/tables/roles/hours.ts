import { textOf } from '../grid';
import { wordsOf } from '../holidays/words';
import type { Row } from '../layout/layout';
import { DATE_WORDS, LINE } from '../read/columns';
import { DateReader, readingsIn } from '../read/dates';
import type { RowReader } from '../read/rows';
import { hasKey, type Headings } from '../read/table';
import { looksLikeLine } from '../routes/names';
import { hoursOfShifts, SHIFT_COLUMNS, USUAL_SHIFT } from '../routes/shifts';
import type { Context, Records, Role } from './role';

type Key = 'line' | 'date' | 'shifts' | 'shiftHours' | 'hours' | 'shift';
type Hours = Records['hours'][number];

const WEEK = /\b(week\w*|woche\w*|kw|semanas?|semaines?)\b/;
const SHIFTS = 'shift, schicht, schichtplan, turno, équipe';
const LOST =
  'downtime, down time, maintenance, outage, shutdown, holiday, overtime, stillstand, wartung, parada, mantenimiento, arrêt, manutenção, log, actual';
const DAY = 24;
const MOST_SHIFTS = 4;

const datesAcross = ({ texts }: Headings): number[] =>
  texts.flatMap((text, index) => (/\D/.test(text) && readingsIn(text) ? index : []));
const linesAcross = ({ texts }: Headings, context: Context): number[] =>
  texts.flatMap((text, index) =>
    !context.isItem(text) && (context.isLine(text) || looksLikeLine(text)) ? index : [],
  );

/** Line, Date, Hours or Shifts; or lines against dates, either way round. */
export const hours: Role<Key> = {
  name: 'hours',
  title: 'hours by date',
  hints: `hour, ${SHIFTS}, stunden, arbeitszeit, hora, heure`,
  unless: LOST,
  columns: {
    line: LINE,
    date: {
      label: 'Date',
      key: 'date',
      isDate: true,
      words: `${DATE_WORDS}, work date, shift date, production date, planning date, day, tag, día, jour, week, woche, semana, semaine`,
    },
    ...SHIFT_COLUMNS,
    hours: {
      label: 'Hours',
      key: 'hoursPerDay',
      isFigure: true,
      words:
        'working hours, working hour, work hours, available hours, hours available, avail hours, capacity hours, planned hours, scheduled hours, operating hours, open hours, production hours, hours per week, hrs, stunden, arbeitsstunden, arbeitszeit, verfügbare stunden, horas, horas disponibles, horas de trabajo, heures, heures disponibles, heures travaillées, heures de travail, horas disponíveis, horas de trabalho',
    },
    shift: { label: 'Shift', words: 'shift name, schicht, turno, équipe, poste' },
  },
  needs: [],
  needsStart: true,
  score(headings, table, context) {
    const { line, date, hours: given, shifts, shiftHours } = headings.columns;
    const isOfStops = headings.texts.some((text) =>
      /^(reason|cause|grund|motivo|motif)$/.test(wordsOf(text)),
    );
    if (hasKey(headings, ['item']) || isOfStops) return 0;
    const rows = table.grid.rows.slice(headings.at + 1, headings.at + 30);
    // "Working week" may head Mon-Fri, or a count of days.
    if (date && !rows.some((cells) => readingsIn(textOf(cells[date.index])))) return 0;
    if (line && date) return (given ?? shifts ?? shiftHours) ? 8 : 0;
    const isNamed = table.isNamed(`${this.hints}, calendar, kalender, calendario, calendrier, capacity`);
    const across = line ? datesAcross(headings) : date ? linesAcross(headings, context) : [];
    const figures = rows
      .flatMap((cells) => across.map((index) => Number.parseFloat(textOf(cells[index]))))
      .filter((figure) => figure >= 0);
    return figures.length > 0 && Math.max(...figures) <= (isNamed ? 7 * DAY : DAY) ? 8 : 0;
  },
  read(reader, context) {
    const isLong = reader.has('hours') || reader.has('shifts') || reader.has('shiftHours');
    const found = isLong ? byRow(reader) : byCell(reader, context);
    const dates = [...new Set(found.map(({ date }) => date))];
    const { date, hours: given } = reader.headings.columns;
    const [when, what] = [date, given].map((column) => wordsOf(column?.readAs ?? column?.heading ?? ''));
    const isWeekly =
      dates.every((each) => (each - (dates[0] ?? 0)) % 7 === 0) &&
      (found.some((each) => each.hours > DAY) || WEEK.test(`${when} ${what}`));
    // Hours that fit a day are those of each day in the week, unless their heading says otherwise.
    const isTotal = found.some((each) => each.hours > DAY) || WEEK.test(what ?? '');
    for (const each of found.filter((one) => one.hours > (isWeekly ? 7 * DAY : DAY)))
      reader.ask(
        `Row ${each.row} of ${reader.table.title} gives ${each.hours} hours, which is more than a ${isWeekly ? 'week' : 'day'} has. Correct it.`,
      );
    reader.findings.say(
      `${reader.table.title} gives the hours of ${!isWeekly ? 'each date' : isTotal ? 'each week, spread over its working days' : 'each working day in a week'}. On other dates a line keeps its usual hours.`,
    );
    const span = !isWeekly ? 'day' : isTotal ? 'week' : 'each day of a week';
    return { hours: found.map((each) => ({ ...each, span })) };
  },
};

function byRow(reader: RowReader<Key>): Hours[] {
  if (!reader.has('date')) reader.askForColumn('date', hours.title);
  return (reader.has('date') ? reader.rows : []).flatMap((row) => {
    const date = reader.neededDate(row, 'date');
    const given = reader.amount(row, 'hours')?.quantity ?? hoursOfShifts(reader, row);
    if (date === undefined || given === undefined) return [];
    const [line, shift] = [reader.text(row, 'line'), reader.text(row, 'shift')];
    return [{ ...reader.originOf(row), line, date, hours: given, shift }];
  });
}

function byCell(reader: RowReader<Key>, context: Context): Hours[] {
  const { headings, table } = reader;
  const isByLine = reader.has('line');
  const across = isByLine ? datesAcross(headings) : linesAcross(headings, context);
  if (across.length === 0) reader.askForColumn('hours', hours.title);
  const calendar = new DateReader(across.map((index) => headings.texts[index] ?? ''));
  const dateOf = (row: Row, heading: string): number | undefined => {
    const date = isByLine ? calendar.read(heading) : reader.neededDate(row, 'date');
    if (typeof date === 'string') return reader.ask(`The heading "${heading}" of ${table.title}: ${date}`);
    if (date !== undefined) reader.cover(date);
    return date;
  };
  const found = reader.rows.flatMap((row) =>
    across.flatMap((index) => {
      const heading = headings.texts[index] ?? '';
      const [date, given] = [dateOf(row, heading), reader.amountAt(row, index, 'Hours', heading)?.quantity];
      const line = isByLine ? reader.text(row, 'line') : heading;
      if (date === undefined || given === undefined) return [];
      return [{ ...reader.originOf(row), line, date, hours: given, shift: reader.text(row, 'shift') }];
    }),
  );
  if (!table.isNamed(SHIFTS) || found.some((each) => each.hours > MOST_SHIFTS)) return found;
  reader.findings.say(`The figures of ${table.title} are read as shifts of ${USUAL_SHIFT} hours.`);
  return found.map((each) => ({ ...each, hours: each.hours * USUAL_SHIFT }));
}
