/** Each item's demand as it was read, so that it can be checked against its source. */
import { nameKey } from '../../model/names';
import type { DemandTotal } from '../../plant/plant';
import type { MergedItem } from './plant';
import type { ItemTable } from '../items';
import type { OfItem, Records } from '../records/records';
import { isFigure } from '../values/source';
import type { JoinedItems } from './item-table';
import { namesIn } from './rows';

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

/** While a question is open: of the rows that could be read, in the units that their tables give. */
export function totalsSoFar({ forecasts, orders }: Records, { found, forecast }: JoinedItems): DemandTotal[] {
  const totals = new Map<string, DemandTotal>();
  const add = (
    { item, measure }: Pick<OfItem, 'item' | 'measure'>,
    kind: 'forecast' | 'orders',
    quantity: number,
  ): void => {
    const key = `${nameKey(item)}\n${measure ?? found.joined?.measure}`;
    const total = totals.get(key) ?? {
      item,
      forecast: 0,
      orders: 0,
      measure: measure ?? found.joined?.measure,
    };
    total[kind] += quantity;
    totals.set(key, total);
  };
  // An item's rows for other lines repeat its forecast.
  const firsts = new Map(
    namesIn(found)
      .map((name, row) => [name, row] as const)
      .reverse(),
  );
  for (const [item, row] of [...firsts].sort((one, other) => one[1] - other[1])) {
    const late = forecast?.pastDue?.values[row];
    for (const value of (forecast?.columns ?? []).map((column) => column[row]).filter(isFigure))
      add({ item, measure: value.measure }, 'forecast', value.number);
    if (isFigure(late)) add({ item, measure: late.measure }, 'orders', late.number);
  }
  for (const record of forecasts) add(record, 'forecast', sumOf(record.periods));
  for (const record of orders) add(record, 'orders', record.quantity);
  return [...totals.values()];
}
