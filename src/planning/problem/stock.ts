/** An item's lots, from dates into working time. */
import type { StockLot } from '../../schedule/problem';
import type { StockRecord } from '../../plant/plant';
import type { PlantClock } from './clock';

export interface DatedStock {
  lots: StockLot[];
  /** What is too old to sell before it could be. */
  expired: number;
}

/**
 * A lot serves through its expiry date, less the calendar days that customers need to be left. Nothing after the
 * clock's end matters. With dates and no start, what is on its way is left out and the rest is fresh.
 */
export function lotsOf(
  records: StockRecord[],
  remainingLife: number,
  { plant, calendar, end }: PlantClock,
): DatedStock {
  const stock: DatedStock = { lots: [], expired: 0 };
  for (const { quantity, expiry, availableFrom } of records) {
    if (quantity === 0) continue;
    if (!calendar) {
      if (plant.isUndated) stock.lots.push({ quantity, availableFrom: availableFrom ?? 0, expires: expiry });
      else if (availableFrom === undefined) stock.lots.push({ quantity, availableFrom: 0 });
      continue;
    }
    const timeOf = (date: number): number =>
      date <= calendar.pattern.start ? 0 : calendar.daysBefore(Math.min(date, calendar.dateOf(end)));
    const from = timeOf(availableFrom ?? -Infinity);
    if (from >= end) continue;
    if (expiry === undefined || quantity < 0) stock.lots.push({ quantity, availableFrom: from });
    else {
      const expires = timeOf(expiry - Math.ceil(remainingLife - 1e-9) + 1);
      if (expires > from) stock.lots.push({ quantity, availableFrom: from, expires });
      else stock.expired += quantity;
    }
  }
  return stock;
}
