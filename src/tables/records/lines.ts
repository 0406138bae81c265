import { attempt, EpqError } from '../../model/errors';
import { textOf } from '../grid';
import type { Row } from '../layout/layout';
import { DateReader, readingsIn } from '../read/dates';
import type { RowReader } from '../read/rows';
import { itemColumn, type LineKey } from '../roles/lines';
import { stageColumn } from '../routes/choices';
import { lineFigures } from '../routes/figures';
import { markIn, namesListed } from '../routes/names';
import { hoursOfShifts } from '../routes/shifts';
import { readWeek, USUAL_WEEK } from '../../plant/working-week';
import { IGNORE } from '../settings';
import type { RecordReader, Records } from './records';

export const readLines: RecordReader<LineKey> = (reader, context) => {
  const { headings, table } = reader;
  const key = reader.has('plant') && !reader.has('line') ? 'plant' : 'line';
  if (!reader.has(key)) {
    reader.askForColumn('line', 'lines');
    return {};
  }
  const lists = itemColumn(headings, table, context);
  headings.all = headings.all.filter(({ index }) => index !== lists);
  const sources = lineFigures(reader);
  const stage = context.settings.purpose === 'schedule' ? stageColumn(headings.all) : undefined;
  if (stage) reader.use(stage.index, 'Group');
  if (lists !== undefined) reader.use(lists, 'Items');
  const records: Pick<Records, 'lines' | 'downtime' | 'routes'> = { lines: [], downtime: [], routes: [] };
  reader.rows.forEach((row, at) => {
    const line = reader.name(row, key);
    if (!line) return;
    const origin = { ...reader.originOf(row), line };
    const week = weekIn(reader, row);
    const hoursPerDay = hoursIn(reader, row, (week ?? context.settings.week ?? readWeek(USUAL_WEEK)).length);
    const step = textOf(row.cells[stage?.index ?? -1]) || undefined;
    records.lines.push({ ...origin, hoursPerDay, week, step, figures: { sources, at } });
    for (const item of namesListed(textOf(row.cells[lists ?? -1]), (name) => context.isItem(name)))
      if (context.isItem(item) || markIn(item) !== false) records.routes.push({ ...origin, item });
    records.downtime.push(...shutdownsIn(reader, row).map((span) => ({ ...origin, ...span })));
    const from = reader.date(row, 'shutFrom');
    const to = reader.lastDate(row, 'shutTo') ?? reader.lastDate(row, 'shutFrom');
    if (to === undefined) return;
    if (from === undefined) reader.neededDate(row, 'shutFrom');
    else if (to < from) reader.refuse(row, 'shutTo', 'That is before the shutdown starts. Correct it.');
    else records.downtime.push({ ...origin, from, to });
  });
  return records;
};

/** Dates and spans in one cell, as "2027-02-01 to 2027-02-05; 2027-03-08". */
function shutdownsIn(reader: RowReader<LineKey>, row: Row): { from: number; to: number }[] {
  const text = reader.text(row, 'shut');
  if (markIn(text) === false) return [];
  const partsOf = (whole: string): string[][] =>
    (readingsIn(whole) ? [whole] : whole.split(/[;|\n]|,(?! ?\d{4}(?![-/.\d]))/)).map((span) =>
      span.split(/\s(?:-|to|until|bis|al?|au|até)\s|–|\.\./).map((end) => end.trim()),
    );
  const calendar = new DateReader(reader.rows.flatMap((each) => partsOf(reader.text(each, 'shut')).flat()));
  return partsOf(text).flatMap((ends) => {
    const [from, to = from] = ends.map((end) => calendar.read(end));
    if (typeof from === 'number' && typeof to === 'number' && from <= to && ends.length < 3)
      return { from: Math.floor(from), to: Math.floor(to) };
    return reader.refuse(row, 'shut', 'Write it as 2027-02-01, or as 2027-02-01 to 2027-02-05.') ?? [];
  });
}

function hoursIn(reader: RowReader<LineKey>, row: Row, days: number): number | undefined {
  const weekly = reader.amount(row, 'weekHours')?.quantity;
  const daily = reader.amount(row, 'hours')?.quantity;
  const hours = daily ?? (weekly === undefined ? hoursOfShifts(reader, row) : weekly / days);
  const key =
    daily !== undefined
      ? 'hours'
      : weekly !== undefined
        ? 'weekHours'
        : reader.has('shifts')
          ? 'shifts'
          : 'shiftHours';
  return hours === 0 || (hours ?? 0) > 24
    ? reader.refuse(
        row,
        key,
        key === 'hours'
          ? 'Enter a number above 0 and at most 24.'
          : 'A working day must come to more than 0 hours and at most 24.',
      )
    : hours;
}

/** A count of days starts on Monday. */
function weekIn(reader: RowReader<LineKey>, row: Row): number[] | undefined {
  const text = reader.text(row, 'days');
  if (!text) return undefined;
  if (/^[1-7]$/.test(text)) return Array.from({ length: Number(text) }, (_, day) => (day + 1) % 7);
  const week = attempt(() => readWeek(text));
  const heading = reader.headings.columns.days?.heading ?? '';
  return week instanceof EpqError
    ? reader.refuse(row, 'days', 'Write it as Mon-Fri, or as 5.', { kind: 'column', heading, readAs: IGNORE })
    : week;
}
