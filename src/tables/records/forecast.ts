import { Collector } from '../demand/collect';
import { itemIn, readAcross, readDown, readLong } from '../demand/layouts';
import { splitMixed } from '../demand/mixed';
import { ordersIn } from '../demand/open-orders';
import { findPeriodColumn } from '../demand/period-column';
import type { Axis, ForecastKey } from '../demand/series';
import { readPeriodLabel } from '../layout/dates';
import type { Row } from '../layout/layout';
import type { RowReader } from '../read/rows';
import { periodsAcross } from '../roles/shared';
import { orders } from '../roles/orders';
import { IGNORE } from '../settings';
import type { RecordReader, Records } from './records';

export const readForecast: RecordReader<ForecastKey> = (reader, context) => {
  reader.findItems(context.isItem);
  if (reader.has('item')) reader.dropSubtotals(context.isItem);
  const dated = datedOrdersIn(reader);
  if (!dated) return forecastIn(reader, context);
  const ahead = forecastIn(reader, { ...context, isRoleTold: true });
  return { ...ahead, orders: [...(ahead.orders ?? []), ...dated] };
};

/** Takes out the rows of orders that have dates of their own. Those in the forecast's periods are a key figure. */
function datedOrdersIn(reader: RowReader<ForecastKey>): Records['orders'] | undefined {
  const { headings, table } = reader;
  const { item, quantity } = headings.columns;
  if (!item || !quantity || periodsAcross(headings, table)) return undefined;
  const column = findPeriodColumn(headings, table);
  const due = headings.all.find(({ index }) => index === column?.index);
  const mixed = due && splitMixed(reader, [item.index, quantity.index, due.index]);
  if (!mixed || !column) return undefined;
  const labelsOf = (some: Row[]): Set<string> => new Set(some.map(({ cells }) => column.labelOf(cells)));
  const periods = labelsOf(mixed.forecasts);
  const own = [...labelsOf(mixed.orders)].filter((label) => !periods.has(label));
  if (!own.some((label) => readPeriodLabel(label)?.unit === 'date')) return undefined;
  mixed.say();
  reader.rows = mixed.forecasts;
  return reader.readPart(mixed.orders, orders.columns, { item, due, quantity }, ordersIn);
}

export const forecastIn: RecordReader<ForecastKey> = (reader, { settings, isItem, isRoleTold = false }) => {
  const { headings, table } = reader;
  const collector = new Collector(reader);
  const recordsOf = (axis: Axis): Partial<Records> => collector.recordsOf(axis, settings.start, isRoleTold);
  const across = reader.has('item') ? periodsAcross(headings, table) : undefined;
  if (across) return recordsOf(readAcross(reader, across, collector.take));
  const column = findPeriodColumn(headings, table);
  if (!reader.has('item') && !(column && headings.texts.some((text) => itemIn(text, isItem))))
    reader.askForColumn('item', 'a forecast');
  else if (!column)
    reader.ask(
      `${table.title} has no columns of periods. Head two or more as 2027-03, or with the first date of a day or a week. Or list the periods in a column headed Period.`,
      { kind: 'table', table: table.name, role: IGNORE },
    );
  else if (!reader.has('item')) return recordsOf(readDown(reader, column, isItem, collector.take));
  else if (!reader.has('quantity')) reader.askForColumn('quantity', 'a forecast');
  else return recordsOf(readLong(reader, column, collector.take));
  return {};
};
