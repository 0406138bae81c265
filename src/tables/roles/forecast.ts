import { spellDate } from '../../calendar/dates';
import { timelineOf } from '../layout/dates';
import { ITEM } from '../read/columns';
import { findPeriods, isForecast, type PeriodColumns } from '../read/periods';
import type { RowReader } from '../read/rows';
import { hasKey, type Headings } from '../read/table';
import { OF_MAKING, type Records, type Role } from './role';

/** Item, then a column for each period. */
export const forecast: Role<'item'> = {
  name: 'forecast',
  title: 'a forecast',
  hints:
    'forecast, fcst, demand, prognose, bedarf, absatzplan, pronóstico, previsión, demanda, prévision, demande, previsão',
  // Any figure can be listed by item and period.
  unless:
    'stock, inventory, production plan, production schedule, output, made, capacity, load, price, cost, revenue, cover, bestand, produktionsplan, preis, precio, prix, estoque',
  columns: { item: ITEM },
  needs: ['item'],
  score: (headings) => (periodsIn(headings) && !hasKey(headings, [...OF_MAKING, 'holdingCost']) ? 6 : 0),
  read(reader, { settings }) {
    const columns = periodsIn(reader.headings);
    if (!columns) {
      reader.ask(
        `${reader.table.title} has no columns of periods. Head two or more as 2027-03, or with the first date of a day or a week.`,
      );
      return {};
    }
    const rows = rowsOf(reader, columns);
    for (const { from, until } of columns.periods ?? [])
      for (const date of [from, until - 1]) reader.cover(date);
    if (!isForecast(columns, settings.start)) return { histories: asHistories(rows, columns, reader) };
    if (columns.guess)
      reader.findings.say(`The dates of ${reader.table.title} are read with the ${columns.guess} first.`);
    const { periods } = columns;
    const gap = periods.find(
      ({ from, until }, at) => until - from > 1 && (periods[at + 1]?.from ?? 0) > until,
    );
    if (gap)
      reader.findings.say(
        `${reader.table.title} has no column for the period from ${spellDate(gap.until)}, so nothing is forecast for it.`,
      );
    return {
      forecasts: rows.map(({ figures, ...row }) => ({
        ...row,
        periods: periods.map((period, at) => ({ ...period, quantity: figures[at] ?? 0 })),
      })),
    };
  },
};

function periodsIn({ texts, all }: Headings): PeriodColumns | undefined {
  return findPeriods(texts, all);
}

type Row = Omit<Records['histories'][number], 'unit' | 'perUnit' | 'heading'>;

/** Empty columns at the end are yet to be filled in, and are no periods without demand. */
function rowsOf(reader: RowReader<'item'>, columns: PeriodColumns): Row[] {
  let filled = 0;
  const rows = reader.rows.flatMap((row) => {
    const amounts = columns.indexes.map((index) => reader.amountAt(row, index, 'Forecast', columns.heading));
    filled = Math.max(filled, amounts.map(Boolean).lastIndexOf(true) + 1);
    const item = amounts.some(Boolean) && reader.name(row, 'item');
    const measure = amounts.find((amount) => amount?.measure)?.measure;
    if (amounts.some((amount) => amount?.measure && amount.measure !== measure))
      reader.ask(`${reader.layout.nameOf(row)} counts in several units. Give all its periods in one.`);
    return item
      ? [{ ...reader.originOf(row), item, measure, figures: amounts.map((each) => each?.quantity ?? 0) }]
      : [];
  });
  columns.periods?.splice(filled);
  return rows.map((row) => ({ ...row, figures: row.figures.slice(0, filled) }));
}

function asHistories(
  rows: Row[],
  { stamps, periods }: PeriodColumns,
  reader: RowReader<'item'>,
): Records['histories'] {
  const { title, name } = reader.table;
  const { unit, perUnit } = timelineOf(stamps);
  if (!unit || stamps.some((stamp) => stamp.unit !== stamps[0]?.unit))
    reader.ask(
      `The periods of ${title} do not show one length. Head them all as 2027-03, or all with dates.`,
    );
  reader.findings.say(
    `${title} is read as a history, and gives each item’s mean demand: ${periods ? 'none of its periods lies after a start date' : 'its periods name no year'}.`,
  );
  return rows.map((row) => ({ ...row, unit, perUnit, heading: name }));
}
