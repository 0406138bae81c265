import { splitMixed } from '../demand/mixed';
import { ordersIn, type OrderKey } from '../demand/open-orders';
import type { ForecastKey } from '../demand/series';
import { forecast } from '../roles/forecast';
import { forecastIn } from './forecast';
import type { RecordReader, Records } from './records';

export const readOrders: RecordReader<OrderKey> = (reader, context) => {
  reader.findItems(context.isItem);
  if (!reader.has('open') && !reader.has('quantity')) {
    reader.askForColumn('quantity', 'orders');
    return {};
  }
  reader.dropSubtotals(context.isItem, 'due');
  const { item, due, quantity, open } = reader.headings.columns;
  const mixed = splitMixed(reader, [item?.index, due?.index, quantity?.index, open?.index]);
  if (!mixed) return { orders: ordersIn(reader) };
  mixed.say();
  const columns = {
    item,
    period: due,
    quantity: quantity ?? open,
  };
  const ahead = reader.readPart<ForecastKey, Partial<Records>>(
    mixed.forecasts,
    forecast.columns,
    columns,
    (part) => forecastIn(part, { ...context, isRoleTold: true }),
  );
  reader.rows = mixed.orders;
  return { ...ahead, orders: [...(ahead.orders ?? []), ...ordersIn(reader)] };
};
