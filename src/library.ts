/** What `import … from 'epq-for-excel'` gives. Programs depend on these names: add, but never rename. */
import { checkKeys, complete, numeric, type Item } from './library/given';
import * as cycle from './model/cycle';
import * as limits from './model/limits';
import * as safety from './model/safety';
import * as table from './model/sensitivity';

export type { Item } from './library/given';
export {
  bestWheel,
  type Changeover,
  type LineItem,
  type Run,
  type StockedItem,
  type Wheel,
  type WheelOptions,
} from './library/line';
export {
  bestBackorderCycle,
  cheapestLots,
  costOfLots,
  priceBreaks,
  type Horizon,
  type Offer,
} from './library/lot-rules';
export { schedulePlant } from './library/plant/schedule-plant';
export type {
  ChangeoverInput as PlantChangeover,
  ItemInput as PlantItem,
  LineInput as PlantLine,
  PlantParams,
  PlantInput as PlantProblem,
  RouteInput as PlantRoute,
  PlantRun,
  PlantSchedule,
} from './library/plant/types';
export { schedule, type Schedule, type LineScheduleOptions as ScheduleOptions } from './library/schedule';
export type { BackorderCycle } from './model/backorder';
export type { Cycle } from './model/cycle';
export { decayRate } from './model/decay';
export type { DiscountKind, PriceBreak } from './model/discount';
export { EpqError, NoAnswerError } from './model/errors';
export type { Model } from './model/inputs';
export type { LimitedCycle, Limits } from './model/limits';
export type { ServiceMeasure } from './model/safety';
export type { SensitivityRow } from './model/sensitivity';

/** The cycle with the lowest cost per period. */
export function bestCycle(item: Item): cycle.Cycle {
  return cycle.bestCycle(complete(item));
}

/** The cycle in which the line stops at this stock. */
export function cycleAtPeak(item: Item, peakStock: number): cycle.Cycle {
  return cycle.cycleAtPeak(complete(item), numeric('peakStock', peakStock));
}

/** The cycle in which this many units are started. */
export function cycleAtBatch(item: Item, batch: number): cycle.Cycle {
  return cycle.cycleAtBatch(complete(item), numeric('batch', batch));
}

/** The cheapest cycle that the limits allow, and the limit that binds. */
export function bestAllowedCycle(item: Item, given: limits.Limits): limits.LimitedCycle {
  checkKeys(given, Object.keys(limits.LIMIT_LABELS), 'limit');
  for (const [key, value] of Object.entries(given)) numeric(key, value ?? 0);
  return limits.bestAllowedCycle(complete(item), given);
}

/** The stock at a time after a start, in the best cycle unless another is given. */
export function stockAt(item: Item, time: number, within: cycle.Cycle = bestCycle(item)): number {
  return cycle.stockAt(complete(item), within, numeric('time', time));
}

/** The best cycle as each input changes by each share: 0.1 is +10%. */
export function sensitivity(item: Item, changes?: readonly number[]): table.SensitivityRow[] {
  return table.sensitivity(
    complete(item),
    changes?.map((change) => numeric('A change', change)),
  );
}

/** Every rate and time is in the same period. The measure is "cycle" unless given, and "fill" needs `batch`. */
export type Service = Pick<safety.Service, 'demandRate' | 'demandSd' | 'leadTime' | 'serviceLevel'> &
  Partial<safety.Service>;

function completeService(service: Service): safety.Service {
  const keys = Object.keys(safety.SERVICE_INPUTS) as safety.ServiceKey[];
  checkKeys(service, [...keys, 'measure'], 'input');
  const numbers = keys.map((key) => [key, numeric(key, service[key] ?? 0)]);
  return {
    ...(Object.fromEntries(numbers) as Record<safety.ServiceKey, number>),
    measure: safety.readMeasure(service.measure ?? 'cycle'),
  };
}

/** The stock to hold against demand and lead times that vary. */
export function safetyStock(service: Service): number {
  return safety.safetyStock(completeService(service));
}

/** Demand over the lead time, plus the safety stock. */
export function reorderPoint(service: Service): number {
  return safety.reorderPoint(completeService(service));
}
