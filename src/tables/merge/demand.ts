/** Gives each item its forecast, orders and stock. */
import { quote } from '../../model/errors';
import { entryOf } from '../fields';
import { someOf, type Answer, type Findings } from '../../plant/findings';
import type { ItemTable } from '../items';
import type { ForecastPeriod } from '../../plant/plant';
import type { MergedItem } from './plant';
import type { Records } from '../records/records';
import { IGNORE } from '../settings';
import type { Partnered, Partners } from './partners';

const sumOf = (figures: number[]): number => figures.reduce((sum, figure) => sum + figure, 0);

/** In order, with equal periods added up. Nothing if two overlap otherwise. */
function addedUp(periods: ForecastPeriod[]): ForecastPeriod[] | undefined {
  const result: ForecastPeriod[] = [];
  for (const period of periods.sort((one, other) => one.from - other.from)) {
    const last = result.at(-1);
    if (last?.from === period.from && last.until === period.until) last.quantity += period.quantity;
    else if (last && last.until > period.from) return undefined;
    else result.push(period);
  }
  return result;
}

export function joinDemand(
  items: MergedItem[],
  records: Records,
  partners: Partners,
  findings: Findings,
): void {
  const tables = new Map<MergedItem, Set<string>>();
  for (const { record, item, ratio } of partners.of(records.forecasts, ({ periods }) =>
    sumOf(periods.map(({ quantity }) => quantity)),
  )) {
    const own = tables.get(item) ?? new Set(item.forecast.length > 0 ? ['the item table'] : []);
    tables.set(item, own.add(`"${record.table}"`));
    for (const period of record.periods) item.forecast.push({ ...period, quantity: period.quantity * ratio });
  }
  const overlapping = items.filter((item) => {
    const periods = addedUp(item.forecast);
    item.forecast = periods ?? [];
    return !periods;
  });
  const sourcesOf = (item: MergedItem): string => [...(tables.get(item) ?? ['the item table'])].join(' and ');
  const toIgnore = (item: MergedItem): Answer[] =>
    [...new Set(records.forecasts.map(({ table }) => table))]
      .filter((table) => tables.get(item)?.has(`"${table}"`) && tables.get(item)!.size > 1)
      .map((table) => ({ kind: 'table', table, role: IGNORE }));
  const [first] = overlapping;
  if (first)
    findings.ask(
      `The forecast of ${quote(first.name)} in ${sourcesOf(first)} has periods that overlap, such as a month and its weeks. Keep one kind for each date.`,
      ...toIgnore(first),
    );
  const twice = items.find((item) => (tables.get(item)?.size ?? 0) > 1);
  if (twice)
    findings.warn(
      `The forecasts in ${sourcesOf(twice)} are added up, as for ${quote(twice.name)}. If one replaces the other, have that table ignored.`,
      ...toIgnore(twice),
    );
  partners.named(records.histories, ({ figures }) => sumOf(figures));

  for (const { record, item, ratio } of partners.of(records.orders, ({ quantity }) => quantity)) {
    const { table, row, due, reference, quantity } = record;
    item.orders.push({ table, row, due, reference, quantity: quantity * ratio });
  }
  for (const { orders } of items)
    orders.sort((one, other) => Number(one.due > other.due) - Number(one.due < other.due));
}

export function joinStock(
  items: MergedItem[],
  table: ItemTable,
  records: Records,
  partners: Partners,
  findings: Findings,
  ownLots: Records['stock'],
): void {
  if (records.stock.length === 0) return;
  const stockOf = (some: Records['stock']): Partnered<Records['stock'][number]>[] =>
    partners.of(some, ({ quantity }) => quantity, undefined, false);
  const lots = records.stock.filter(({ isBesideDemand }) => !isBesideDemand);
  for (const { record, item, ratio } of stockOf(lots))
    item.stock.push({
      quantity: record.quantity * ratio,
      expiry: record.expiry,
      availableFrom: record.availableFrom,
    });

  const fields = table.fields.filter(({ key }) => key === 'onHand');
  const beside = records.stock.filter(({ isBesideDemand }) => isBesideDemand);
  for (const { record, item, ratio } of stockOf(beside)) {
    const isKnown =
      item.stock.some(({ availableFrom }) => availableFrom === undefined) ||
      fields.some((field) => typeof entryOf(field, item.rows[0] ?? 0) === 'number');
    if (!isKnown) item.stock.unshift({ quantity: record.quantity * ratio });
    findings.say(
      isKnown
        ? `On hand in "${record.table}" is not used where another table gives an item’s stock.`
        : `On hand in "${record.table}" is read as the stock at the start, from each item’s period that holds the start. A figure that is repeated counts once.`,
    );
  }
  const [replaced, lacking]: [string[], string[]] = [[], []];
  for (const { name, rows, stock } of items) {
    const own = fields
      .map((field) => entryOf(field, rows[0] ?? 0))
      .find((entry) => typeof entry === 'number');
    const there = stock.filter(({ availableFrom }) => availableFrom === undefined);
    if (own === undefined) {
      if (stock.length === 0) lacking.push(name);
    } else if (there.length > 0) {
      if (Math.abs(sumOf(there.map(({ quantity }) => quantity)) - own) > 1e-6) replaced.push(name);
      // What is on its way comes on top of what is there.
    } else if (stock.length > 0 && own !== 0) stock.unshift({ quantity: own });
  }
  // The item table's own lots explain themselves.
  if (ownLots.length === records.stock.length) return;
  if (replaced.length > 0)
    findings.say(`The stock table is used in place of the item table’s On hand for ${someOf(replaced)}.`);
  if (lacking.length > 0)
    findings.say(`The stock table has no row for ${someOf(lacking)}, so there is none on hand.`);
}
