import { wordsOf } from '../holidays/words';
import type { Row } from '../layout/layout';
import { DateReader } from '../read/dates';
import type { RowReader } from '../read/rows';
import { datesAcross, linesAcross, SHIFTS, type HoursKey } from '../roles/hours';
import { hoursOfShifts, USUAL_SHIFT } from '../routes/shifts';
import type { ReadingContext, RecordReader, Records } from './records';

type Hours = Records['hours'][number];

const WEEK = /\b(week\w*|woche\w*|kw|semanas?|semaines?)\b/;
const DAY = 24;
const MOST_SHIFTS = 4;

export const readHours: RecordReader<HoursKey> = (reader, context) => {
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
};

function byRow(reader: RowReader<HoursKey>): Hours[] {
  if (!reader.has('date')) reader.askForColumn('date', 'hours by date');
  return (reader.has('date') ? reader.rows : []).flatMap((row) => {
    const date = reader.neededDate(row, 'date');
    const given = reader.amount(row, 'hours')?.quantity ?? hoursOfShifts(reader, row);
    if (date === undefined || given === undefined) return [];
    const [line, shift] = [reader.text(row, 'line'), reader.text(row, 'shift')];
    return [{ ...reader.originOf(row), line, date, hours: given, shift }];
  });
}

function byCell(reader: RowReader<HoursKey>, context: ReadingContext): Hours[] {
  const { headings, table } = reader;
  const isByLine = reader.has('line');
  const across = isByLine ? datesAcross(headings) : linesAcross(headings, context);
  if (across.length === 0) reader.askForColumn('hours', 'hours by date');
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
