/** A program's item, checked, as a plant's. */
import { EpqError, quote } from '../../model/errors';
import type { RouteFigures } from '../../plant/figures';
import type { ForecastPeriod, OpenOrder, PlantItem, PlantRoute, StockRecord } from '../../plant/plant';
import { figuresWith } from '../figures';
import { atLeast0 } from '../given';
import { about, above0, amount, finite, flag, limit, listOf, span, text, type Names } from './checks';
import type { ItemInput, RouteInput } from './types';

export const ITEM_KEYS: (keyof ItemInput)[] = [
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

const ROUTE_KEYS: (keyof RouteInput)[] = [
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
];

/** Adds its lines to `lines`. */
export function itemOf(given: ItemInput, place: number, lines: Names): PlantItem {
  const figure = (key: keyof ItemInput): number => atLeast0(key, given[key]) ?? 0;
  const decayRate = figure('decayRate');
  const isBulk = flag('isBulk', given.isBulk);
  const [orders, forecast] = [ordersOf(given), forecastOf(given)];
  const last = forecast.at(-1);
  const demandRate =
    atLeast0('demandRate', given.demandRate) ?? (last ? last.quantity / (last.until - last.from) : 0);
  const stock = stockOf(given);
  const own = routesOf(given, lines);
  const [safetyStock, safetyTime] = [figure('safetyStock'), figure('safetyDays')];
  const [holdingCost, decayCost] = [figure('holdingCost'), figure('decayCost')];
  const item = { demandRate, holdingCost, decayCost, decayRate, stockEffect: 0, margin: 0 };
  const shared = {
    safetyTime,
    shortageCost: figure('shortageCost') || undefined,
    unitCost: figure('unitCost'),
    hasHoldingCost: given.holdingCost !== undefined,
  };
  const limits = {
    batchMultiple: figure('batchMultiple'),
    maxStock: limit('maxStock', given.maxStock),
    shelfLife: limit('shelfLife', given.shelfLife),
  };
  const routes = own.map(({ line, making, batches, ...route }): PlantRoute => ({
    line,
    place,
    family: given.family,
    caveats: [],
    figures: figuresWith(
      { ...shared, ...route, item: { ...item, ...making }, limits: { ...limits, ...batches } },
      safetyStock,
    ),
  }));
  return { name: given.name, isBulk, routes, forecast, orders, stock };
}

function ordersOf({ orders }: ItemInput): OpenOrder[] {
  return listOf('orders', orders, ['due', 'quantity', 'reference']).map(({ due, quantity, reference }, row) =>
    about('orders', () => ({
      table: 'orders',
      row,
      due: finite('due', due),
      quantity: amount('quantity', quantity),
      reference: text('reference', reference) || undefined,
    })),
  );
}

function forecastOf({ forecast }: ItemInput): ForecastPeriod[] {
  const periods = listOf('forecast', forecast, ['from', 'until', 'quantity'])
    .map((period) => ({
      ...span('forecast', period),
      quantity: about('forecast', () => amount('quantity', period.quantity)),
    }))
    .sort((one, other) => one.from - other.from);
  const overlap = periods.find(({ from }, at) => from < (periods[at - 1]?.until ?? -Infinity));
  if (overlap)
    throw new EpqError(`Two periods of the forecast overlap at ${quote(overlap.from)}. Correct them.`);
  return periods;
}

function stockOf({ onHand = 0, stock }: ItemInput): StockRecord[] {
  const lots = listOf('stock', stock, ['quantity', 'availableFrom', 'expires']).map(
    ({ quantity, availableFrom, expires }) =>
      about('stock', () => ({
        quantity: amount('quantity', quantity),
        availableFrom: atLeast0('availableFrom', availableFrom),
        expiry: atLeast0('expires', expires),
      })),
  );
  return [{ quantity: finite('onHand', onHand) }, ...lots];
}

/** What differs from line to line. */
interface OnLine extends Pick<RouteFigures, 'setupTime' | 'runningCost' | 'releaseTime' | 'hasSetupCost'> {
  line: number;
  making: Pick<RouteFigures['item'], 'productionRate' | 'defects' | 'setupCost' | 'defectCost'>;
  batches: RouteFigures['limits'];
}

function routesOf(given: ItemInput, lines: Names): OnLine[] {
  const routes = listOf('routes', given.routes, ROUTE_KEYS).map((route): OnLine => {
    const figure = (key: keyof RouteInput): number => atLeast0(key, route[key]) ?? 0;
    const line = lines.add(text('line', route.line));
    const productionRate = above0('productionRate', route.productionRate);
    const [defects, setupTime, setupCost] = [figure('defects'), figure('setupTime'), figure('setupCost')];
    return {
      line,
      setupTime,
      hasSetupCost: route.setupCost !== undefined,
      batches: { minBatch: figure('minBatch'), maxBatch: limit('maxBatch', route.maxBatch) },
      runningCost: figure('runningCost'),
      making: { productionRate, defects, setupCost, defectCost: figure('defectCost') },
      releaseTime: figure('releaseTime'),
    };
  });
  if (routes.length === 0) throw new EpqError('Give it routes, one for each line that can make it.');
  const twice = routes.find(({ line }, at) => routes.findIndex((other) => other.line === line) < at);
  if (twice) throw new EpqError(`It has two routes on the line ${quote(lines.all[twice.line])}. Keep one.`);
  return routes;
}
