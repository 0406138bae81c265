/** What open orders leave of a forecast or a steady rate. */
import type { ForecastPeriod, OpenOrder, PlantItem } from './plant';

function ordersIn({ from, until }: Omit<ForecastPeriod, 'quantity'>, orders: OpenOrder[]): OpenOrder[] {
  return orders.filter(({ due }) => due >= from && due < until);
}

export const totalOf = (parts: { quantity: number }[]): number =>
  parts.reduce((sum, { quantity }) => sum + quantity, 0);

/** The share of what is still to come of a period that the orders due in it do not use up. */
export function shareUnordered(period: ForecastPeriod, orders: OpenOrder[]): number {
  const share = 1 - totalOf(ordersIn(period, orders)) / period.quantity;
  return share > 1e-12 ? share : 0;
}

/**
 * What flows from time 0 until `end` in a plant without dates. It has no months in which orders could use up `rate`,
 * so they come on top of it.
 */
export function undatedFlows(
  { forecast, orders }: Pick<PlantItem, 'forecast' | 'orders'>,
  rate: number,
  end: number,
): ForecastPeriod[] {
  const flows = forecast.map((period) => {
    const from = Math.max(0, period.from);
    const toCome = (period.quantity / (period.until - period.from)) * (period.until - from);
    const quantity = ordersIn(period, orders).reduce((rest, order) => rest - order.quantity, toCome);
    return { from, until: period.until, quantity };
  });
  const from = Math.max(0, forecast.at(-1)?.until ?? 0);
  return [...flows, { from, until: end, quantity: rate * (end - from) }].filter(
    ({ quantity }) => quantity > 0,
  );
}
