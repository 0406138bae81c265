import { attempt, EpqError } from '../../model/errors';
import type { Row } from '../layout/layout';
import { LINE } from '../read/columns';
import type { RowReader } from '../read/rows';
import { textOf } from '../grid';
import { DateReader, readingsIn } from '../read/dates';
import { hasKey, type Headings, type Table } from '../read/table';
import { lineFigures } from '../routes/figures';
import { markIn, namesListed } from '../routes/names';
import { hoursOfShifts, SHIFT_COLUMNS } from '../routes/shifts';
import { readWeek, USUAL_WEEK } from '../working-week';
import { OF_A_LINE, OF_MAKING, type Context, type Records, type Role } from './role';

type Key =
  | 'line'
  | 'hours'
  | 'days'
  | 'shutFrom'
  | 'shutTo'
  | 'shut'
  | 'plant'
  | 'items'
  | 'shifts'
  | 'shiftHours'
  | 'weekHours';

/** The line's own name or code, or what it happens to be making. */
const NO_ITEM = /^(name|desc|code|id|n[or])|current|running|aktuell|actual|actuel|atual/i;
const ROWS_TRIED = 50;

/** Line, and what holds for every item on it: rate, hours, days, shutdown. */
export const lines: Role<Key> = {
  name: 'lines',
  title: 'lines',
  hints:
    'line, machine, resource, work centre, work center, linie, maschine, anlage, línea, máquina, ligne, linha',
  columns: {
    line: LINE,
    plant: {
      label: 'Plant',
      words: 'plant name, plant id, equipment, asset, reactor, werk, planta, usine, fábrica',
    },
    items: {
      label: 'Items',
      words:
        'products, skus, parts, grades, eligible skus, eligible items, eligible products, allowed skus, allowed items, allowed products, capable skus, products made, can make, makes, produkte, productos, artículos, produits, articles, produtos, itens',
    },
    ...SHIFT_COLUMNS,
    weekHours: {
      label: 'Hours per week',
      isFigure: true,
      words:
        'hours/week, weekly hours, stunden pro woche, wochenstunden, horas por semana, heures par semaine',
    },
    hours: {
      label: 'Hours per day',
      key: 'hoursPerDay',
      isFigure: true,
      words: 'hours, working hours, available hours, daily hours, stunden, horas, heures',
    },
    days: {
      label: 'Working week',
      words:
        'days, working days, work days, days per week, working days per week, weekdays, arbeitstage, tage pro woche, días, días por semana, jours, jours par semaine, dias por semana',
    },
    shutFrom: {
      label: 'Shutdown from',
      isDate: true,
      words:
        'shutdown start, shutdown start date, down from, downtime from, downtime start, maintenance from, maintenance start, maintenance start date, outage start, wartung von, stillstand beginn, inicio parada, début arrêt, stillstand von, parada desde, arrêt du, parada de',
    },
    shutTo: {
      label: 'Shutdown to',
      isDate: true,
      words:
        'shutdown end, shutdown end date, shutdown until, down to, down until, downtime to, downtime end, maintenance to, maintenance end, maintenance end date, outage end, wartung bis, stillstand ende, fin parada, fim parada, fin arrêt, stillstand bis, parada hasta, arrêt au, parada até',
    },
    shut: {
      label: 'Shutdown date',
      words:
        'shutdown, shutdowns, shutdown dates, maintenance date, maintenance dates, stillstand, parada, arrêt',
    },
  },
  needs: [],
  score(headings, table, context) {
    const { line, plant, items } = headings.columns;
    if (!line && !(plant && hasKey(headings, OF_MAKING))) return 0;
    const lists = itemColumn(headings, table, context);
    const namesItems = headings.all.some(
      ({ key, heading, index }) =>
        key === 'item' && index !== (lists ?? items?.index) && !NO_ITEM.test(heading),
    );
    const isDated = headings.all.some(
      (column) => column.key === 'date' && !Object.values(headings.columns).includes(column),
    );
    if (namesItems || isDated) return 0;
    if (lists !== undefined) return 5;
    return Object.keys(headings.columns).length > 1 || hasKey(headings, OF_A_LINE) ? 3 : 0;
  },
  read(reader, context) {
    const { headings, table } = reader;
    const key = reader.has('plant') && !reader.has('line') ? 'plant' : 'line';
    if (!reader.has(key)) {
      reader.askForColumn('line', this.title);
      return {};
    }
    const lists = itemColumn(headings, table, context);
    headings.all = headings.all.filter(({ index }) => index !== lists);
    const sources = lineFigures(reader);
    const records: Pick<Records, 'lines' | 'downtime' | 'routes'> = { lines: [], downtime: [], routes: [] };
    reader.rows.forEach((row, at) => {
      const line = reader.name(row, key);
      if (!line) return;
      const origin = { ...reader.originOf(row), line };
      const week = weekIn(reader, row);
      const hoursPerDay = hoursIn(
        reader,
        row,
        (week ?? context.settings.week ?? readWeek(USUAL_WEEK)).length,
      );
      records.lines.push({ ...origin, hoursPerDay, week, figures: { sources, at } });
      for (const item of namesListed(textOf(row.cells[lists ?? -1]), (name) => context.isItem(name)))
        if (context.isItem(item) || markIn(item) !== false) records.routes.push({ ...origin, item });
      records.downtime.push(...shutdownsIn(reader, row).map((span) => ({ ...origin, ...span })));
      const from = reader.date(row, 'shutFrom');
      const to = reader.date(row, 'shutTo') ?? from;
      if (to === undefined) return;
      if (from === undefined) reader.neededDate(row, 'shutFrom');
      else if (to < from) reader.refuse(row, 'shutTo', 'That is before the shutdown starts. Correct it.');
      else records.downtime.push({ ...origin, from, to });
    });
    return records;
  },
};

/** The column that lists each line's items. */
function itemColumn(
  { at, all, columns }: Headings<Key>,
  { grid }: Table,
  context: Context,
): number | undefined {
  const isItem = (name: string): boolean => context.isItem(name);
  const rows = grid.rows.slice(at + 1, at + ROWS_TRIED);
  return all.find((column) =>
    rows.some((cells) => {
      const text = textOf(cells[column.index]);
      const names = namesListed(text, isItem).filter(isItem);
      if (column === columns.items) return names.length > 0;
      // Where items have numbers for names, 1,5 is still a figure.
      return names.length > 1 && !/^\d+,\d+$/.test(text);
    }),
  )?.index;
}

/** Dates and spans in one cell, as "2027-02-01 to 2027-02-05; 2027-03-08". */
function shutdownsIn(reader: RowReader<Key>, row: Row): { from: number; to: number }[] {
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

function hoursIn(reader: RowReader<Key>, row: Row, days: number): number | undefined {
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
function weekIn(reader: RowReader<Key>, row: Row): number[] | undefined {
  const text = reader.text(row, 'days');
  if (!text) return undefined;
  if (/^[1-7]$/.test(text)) return Array.from({ length: Number(text) }, (_, day) => (day + 1) % 7);
  const week = attempt(() => readWeek(text));
  return week instanceof EpqError ? reader.refuse(row, 'days', 'Write it as Mon-Fri, or as 5.') : week;
}
