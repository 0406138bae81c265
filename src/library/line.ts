/** The library's items on one line, and their wheel. */
import { changeoversAmong } from '../line/changeovers';
import { productOf } from '../line/product';
import { checkItemCount } from '../line/refusals';
import { lineDataOf, type LineData } from '../line/line-data';
import { wheelOf } from '../wheel/wheel';
import { attempt, EpqError, quote } from '../model/errors';
import { INPUTS } from '../model/inputs';
import { LIMIT_LABELS, type Limits } from '../model/limits';
import { nameKey } from '../model/names';
import { checkPositive } from '../model/rules';
import { finish } from '../model/work';
import { atLeast0, checkKeys, complete, numeric, type Item } from './given';

/** An item with its limits. Every rate and time is in the same period, and its setup may cost nothing. */
export interface LineItem extends Omit<Item, 'setupCost'>, Limits {
  name: string;
  family?: string;
  setupCost?: number;
  setupTime?: number;
  safetyStock?: number;
}

/** `from` and `to` name items or families. What is left out is the second item's own. */
export interface Changeover {
  from: string;
  to: string;
  setupTime?: number;
  setupCost?: number;
}

export interface WheelOptions {
  changeovers?: readonly Changeover[];
  /** The longest turn, in periods. */
  maxTurn?: number;
  /** Each item runs once, twice or four times. */
  simple?: boolean;
}

export interface Run {
  item: string;
  /** When the setup begins. */
  start: number;
  setupTime: number;
  runTime: number;
  batch: number;
}

/** Costs are per period. */
export interface Wheel {
  runs: Run[];
  turn: number;
  totalCost: number;
  /** No wheel costs less. */
  lowerBound: number;
}

const INPUT_KEYS = [...INPUTS.map(({ key }) => key), 'model'];
const LIMIT_KEYS = Object.keys(LIMIT_LABELS);
/** A wheel has no use for these, and takes them so that one list serves it and a schedule. */
const STOCK_KEYS = ['onHand', 'isBulk'];

function pick(given: object, keys: string[]): Record<string, unknown> {
  return Object.fromEntries(Object.entries(given).filter(([key]) => keys.includes(key)));
}

export function lineDataFor(
  items: readonly LineItem[],
  changeovers: readonly Changeover[],
  maxTurn?: number,
): LineData {
  if (!Array.isArray(items) || !Array.isArray(changeovers))
    throw new EpqError('Give the items and the changeovers as arrays.');
  checkItemCount(items.length);
  const products = items.map((given: LineItem) => {
    checkKeys(
      given,
      ['name', 'family', 'setupTime', 'safetyStock', ...INPUT_KEYS, ...LIMIT_KEYS, ...STOCK_KEYS],
      'input',
    );
    const { name } = given;
    if (typeof name !== 'string' || name === '') throw new EpqError('Give each item a name.');
    const product = attempt(() =>
      productOf({
        name,
        item: complete(pick(given, INPUT_KEYS) as Item),
        limits: Object.fromEntries(LIMIT_KEYS.map((key) => [key, atLeast0(key, given[key as keyof Limits])])),
        setupTime: atLeast0('setupTime', given.setupTime) ?? 0,
        safetyStock: atLeast0('safetyStock', given.safetyStock) ?? 0,
      }),
    );
    if (product instanceof EpqError) throw Object.assign(product, { message: `${name}: ${product.message}` });
    return product;
  });

  const names = new Set(
    items.flatMap(({ name, family = '' }: LineItem) => [name, String(family)].map(nameKey)),
  );
  const pairs = changeovers.map((pair: Changeover) => {
    checkKeys(pair, ['from', 'to', 'setupTime', 'setupCost'], 'changeover input');
    const { from, to, setupTime, setupCost } = pair;
    for (const name of [from, to])
      if (typeof name !== 'string' || !names.has(nameKey(name)))
        throw new EpqError(`A changeover names ${quote(name)}, which is no item or family.`);
    return { from, to, time: atLeast0('setupTime', setupTime), cost: atLeast0('setupCost', setupCost) };
  });
  return lineDataOf(products, changeoversAmong([...items], pairs), maxTurn);
}

/** The cheapest wheel that a seeded search finds for one line. Throws why there is none. */
export function bestWheel(items: readonly (LineItem | StockedItem)[], options: WheelOptions = {}): Wheel {
  checkKeys(options, ['changeovers', 'maxTurn', 'simple'], 'option');
  const { changeovers = [], maxTurn, simple } = options;
  if (maxTurn !== undefined)
    checkPositive('maxTurn', numeric('maxTurn', maxTurn), 'the longest turn, in periods');
  const { runs, turn, totalCost, lowerBound } = finish(
    wheelOf(lineDataFor(items, changeovers, maxTurn), simple),
  );
  return {
    runs: runs.map(({ item, start, setupTime, runTime, batch }) => ({
      item: items[item]!.name,
      start,
      setupTime,
      runTime,
      batch,
    })),
    turn,
    totalCost,
    lowerBound,
  };
}

export interface StockedItem extends LineItem {
  /** Below 0, it is demand that waits. */
  onHand: number;
  /** Without a `batchMultiple`, batches are whole units unless this is set. */
  isBulk?: boolean;
}
