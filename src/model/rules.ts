import { EpqError, quote } from './errors';
import { INPUT, type Input, type InputKey, type Item } from './inputs';

/**
 * A line must outrun defects and demand by more than this share of its own rate. Without the margin,
 * rounding noise in 1.1 − 0.2 − 0.9 would pass for spare capacity and give a run that lasts for ages.
 */
export const LEAST_SPARE_CAPACITY = 1e-12;

export function checkPositive(label: string, value: number, remedy: string, key?: InputKey): void {
  if (value > 0 && value < Infinity) return;
  const found = value === 0 ? '0 or empty' : quote(value);
  throw new EpqError(`${label} is ${found}. Enter a number above 0: ${remedy}.`, key);
}

export function checkInput({ key, label, unit, required }: Input, value: number): void {
  if (required) checkPositive(label, value, unit, key);
  else if (!(value >= 0 && value < Infinity)) {
    throw new EpqError(`${label} is ${quote(value)}. Enter 0 or more: ${unit}.`, key);
  }
}

/** Throws an `EpqError` unless the item makes sense. */
export function checkItem(item: Item): void {
  checkInput(INPUT.setupCost, item.setupCost);
  checkInput(INPUT.productionRate, item.productionRate);
  checkInput(INPUT.defects, item.defects);
  checkInput(INPUT.demandRate, item.demandRate);
  checkInput(INPUT.holdingCost, item.holdingCost);
  checkInput(INPUT.decayCost, item.decayCost);
  checkInput(INPUT.decayRate, item.decayRate);
  checkCapacity(item);
}

function checkCapacity({ productionRate, defects, demandRate }: Item): void {
  if (productionRate - defects - demandRate > LEAST_SPARE_CAPACITY * productionRate) return;
  throw new EpqError(
    `The line cannot keep up: production rate is ${quote(productionRate)}, and must be above ` +
      `${quote(demandRate + defects)} (demand rate ${quote(demandRate)} plus defects ${quote(defects)}). ` +
      'Raise it, or check that all three are per the same period.',
    'productionRate',
  );
}
