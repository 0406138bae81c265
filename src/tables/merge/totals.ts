/** Each item's demand as it was read, so that it can be checked against its source. */
import type { ItemTable } from '../items';
import type { DemandTotal } from '../../plant/plant';
import type { MergedItem } from './plant';

const sumOf = (records: { quantity: number }[]): number =>
  records.reduce((sum, { quantity }) => sum + quantity, 0);

export function demandTotals(items: MergedItem[], table: ItemTable): DemandTotal[] {
  return items
    .filter(({ forecast, orders }) => forecast.length + orders.length > 0)
    .map(({ name, rows, forecast, orders }) => ({
      item: name,
      forecast: sumOf(forecast),
      orders: sumOf(orders),
      measure: table.items[rows[0] ?? 0]?.measure,
    }));
}
