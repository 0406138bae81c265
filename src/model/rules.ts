import { EpqError, quote } from './errors';
import {
  INPUT,
  INPUTS,
  INSTANT,
  isInstant,
  type Input,
  type InputKey,
  type Item,
  MODELS,
  type Model,
} from './inputs';

const { min } = Math;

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

export function checkInput(
  { key, label, unit, required }: Pick<Input, 'label' | 'unit' | 'required'> & { key?: InputKey },
  value: number,
): void {
  if (key === 'productionRate' && value === INSTANT) return;
  if (required) checkPositive(label, value, unit, key);
  else if (!(value >= 0 && value < Infinity)) {
    throw new EpqError(`${label} is ${quote(value)}. Enter 0 or more: ${unit}.`, key);
  }
}

/** Throws an `EpqError` unless the item makes sense. */
export function checkItem(item: Item): void {
  if (!isInRange(item)) for (const input of INPUTS) checkInput(input, item[input.key]);
  if (isInstant(item)) checkDefectShare(item);
  else checkCapacity(item);
  if (item.model !== 'exact') checkPaperItem(item);
}

/** `checkInput` for them all at a glance, since a range of cells asks this a hundred thousand times. */
function isInRange(item: Item): boolean {
  const {
    setupCost,
    productionRate,
    demandRate,
    holdingCost,
    defects,
    decayCost,
    decayRate,
    stockEffect,
    margin,
    defectCost,
  } = item;
  return (
    min(setupCost, productionRate, demandRate, holdingCost) > 0 &&
    min(defects, decayCost, decayRate, stockEffect, margin, defectCost) >= 0 &&
    setupCost +
      productionRate +
      demandRate +
      holdingCost +
      defects +
      decayCost +
      decayRate +
      stockEffect +
      margin +
      defectCost <
      Infinity
  );
}

export function checkPaperItem(item: Item): void {
  readModel(item.model);
  if (item.stockEffect === 0 && item.margin === 0) return;
  const { key, label } = item.stockEffect === 0 ? INPUT.margin : INPUT.stockEffect;
  throw new EpqError(
    `${label} is ${quote(item[key])}, but the paper’s model has none. Use the model "exact", or clear it.`,
    key,
  );
}

/** A model's name in any letter case. */
export function readModel(value: unknown): Model {
  if (value === 'paper' || value === 'exact') return value;
  const model = MODELS.find((name) => typeof value === 'string' && name === value.trim().toLowerCase());
  if (!model) throw new EpqError(`Model is ${quote(value)}. Enter "paper" or "exact", or leave it out.`);
  return model;
}

function checkDefectShare({ defects }: Item): void {
  if (defects < 1) return;
  throw new EpqError(
    `Defects is ${quote(defects)}. With instant delivery it is a share of the batch: enter less than 1 (100%).`,
    'defects',
  );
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
