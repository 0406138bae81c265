/** A program's item, checked, as the engine takes it. */
import { EpqError, quote } from '../../model/errors';
import type { Model } from '../../model/inputs';
import { DemandCurve, MOST_LOOK_AHEAD, type Flow } from '../../schedule/demand';
import type { Item, Route, StockLot } from '../../schedule/problem';
import { atLeast0 } from '../given';
import { about, above0, amount, finite, flag, limit, listOf, span, text, type Names } from './checks';
import type { PlantItem } from './types';

export const ITEM_KEYS: (keyof PlantItem)[] = [
  'name',
  'family',
  'routes',
  'forecast',
  'demandRate',
  'orders',
  'onHand',
  'stock',
  'safetyStock',
  'safetyDays',
  'holdingCost',
  'decayCost',
  'decayRate',
  'shortageCost',
  'unitCost',
  'batchMultiple',
  'isBulk',
  'maxStock',
  'shelfLife',
];

/** Adds its lines to `lines`. */
export function itemOf(given: PlantItem, horizon: number, model: Model, lines: Names): Item {
  const figure = (key: keyof PlantItem): number | undefined => atLeast0(key, given[key]);
  const decayRate = figure('decayRate') ?? 0;
  const isBulk = flag('isBulk', given.isBulk);
  return {
    name: given.name,
    demand: demandOf(given, horizon + MOST_LOOK_AHEAD),
    stock: stockOf(given),
    routes: routesOf(given, lines),
    safetyStock: figure('safetyStock') ?? 0,
    safetyDays: figure('safetyDays') ?? 0,
    holdingCost: figure('holdingCost'),
    decayCost: (figure('decayCost') ?? 0) * decayRate,
    drain: model === 'exact' ? decayRate : 0,
    shortageCost: figure('shortageCost') || undefined,
    unitCost: figure('unitCost') || undefined,
    batchMultiple: figure('batchMultiple') || (isBulk ? 0 : 1),
    maxStock: limit('maxStock', given.maxStock),
    shelfLife: limit('shelfLife', given.shelfLife),
  };
}

function demandOf(given: PlantItem, end: number): DemandCurve {
  const orders = listOf('orders', given.orders, ['due', 'quantity', 'reference']).map(
    ({ due, quantity, reference }) =>
      about('orders', () => ({
        due: finite('due', due),
        quantity: amount('quantity', quantity),
        reference: text('reference', reference) || undefined,
      })),
  );
  const periods = listOf('forecast', given.forecast, ['from', 'until', 'quantity'])
    .map((period) => ({
      ...span('forecast', period),
      quantity: about('forecast', () => amount('quantity', period.quantity)),
    }))
    .sort((one, other) => one.from - other.from);
  const overlap = periods.find(({ from }, at) => from < (periods[at - 1]?.until ?? -Infinity));
  if (overlap)
    throw new EpqError(`Two periods of the forecast overlap at ${quote(overlap.from)}. Correct them.`);

  const rateOf = ({ from, until, quantity }: Flow): number => quantity / (until - from);
  const flows = periods.map((period) => {
    const from = Math.max(0, period.from);
    const ordered = orders.filter(({ due }) => due >= period.from && due < period.until);
    const left = ordered.reduce(
      (rest, { quantity }) => rest - quantity,
      rateOf(period) * (period.until - from),
    );
    return { from, until: period.until, quantity: left };
  });
  const last = periods.at(-1);
  const rate = atLeast0('demandRate', given.demandRate) ?? (last ? rateOf(last) : 0);
  const from = Math.max(0, last?.until ?? 0);
  return new DemandCurve(
    [...flows, { from, until: end, quantity: rate * (end - from) }].filter(({ quantity }) => quantity > 0),
    orders.map((order) => ({ ...order, due: Math.max(0, order.due) })),
  );
}

function stockOf({ onHand = 0, stock }: PlantItem): StockLot[] {
  const lots = listOf('stock', stock, ['quantity', 'availableFrom', 'expires']).map(
    ({ quantity, availableFrom, expires }) =>
      about('stock', () => ({
        quantity: amount('quantity', quantity),
        availableFrom: atLeast0('availableFrom', availableFrom) ?? 0,
        expires: atLeast0('expires', expires),
      })),
  );
  return [{ quantity: finite('onHand', onHand), availableFrom: 0 }, ...lots].filter(
    ({ quantity }) => quantity !== 0,
  );
}

function routesOf(given: PlantItem, lines: Names): Route[] {
  const routes = listOf('routes', given.routes, [
    'line',
    'productionRate',
    'defects',
    'setupTime',
    'setupCost',
    'minBatch',
    'maxBatch',
    'runningCost',
    'defectCost',
    'releaseTime',
  ]).map((route): Route => {
    const figure = (key: keyof typeof route): number => atLeast0(key, route[key]) ?? 0;
    return {
      line: lines.add(text('line', route.line)),
      rate: above0('productionRate', route.productionRate),
      defects: figure('defects'),
      setupTime: figure('setupTime'),
      setupCost: atLeast0('setupCost', route.setupCost),
      minBatch: figure('minBatch'),
      maxBatch: limit('maxBatch', route.maxBatch),
      runningCost: figure('runningCost'),
      defectCost: figure('defectCost'),
      releaseTime: figure('releaseTime'),
    };
  });
  if (routes.length === 0) throw new EpqError('Give it routes, one for each line that can make it.');
  const twice = routes.find(({ line }, at) => routes.findIndex((other) => other.line === line) < at);
  if (twice) throw new EpqError(`It has two routes on the line ${quote(lines.all[twice.line])}. Keep one.`);
  return routes;
}
