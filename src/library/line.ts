/** The library's items on one line, and their wheel. */
import type { LineData } from '../line/line-data';
import { productOf } from '../line/product';
import { checkItemCount } from '../line/refusals';
import { EpqError, quote } from '../model/errors';
import { INPUTS } from '../model/inputs';
import { LIMIT_LABELS, type Limits } from '../model/limits';
import { nameKey } from '../model/names';
import { checkPositive } from '../model/rules';
import { finish } from '../model/work';
import { linesOf } from '../planning/lines/group';
import type { Plant, PlantItem } from '../plant/plant';
import { wheelOf } from '../wheel/wheel';
import { figuresWith } from './figures';
import { atLeast0, checkKeys, complete, numeric, type Item } from './given';
import { about } from './plant/checks';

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

export function plantOfLine(items: readonly LineItem[], changeovers: readonly Changeover[]): Plant {
  if (!Array.isArray(items) || !Array.isArray(changeovers))
    throw new EpqError('Give the items and the changeovers as arrays.');
  checkItemCount(items.length);
  const checked = items.map((given: LineItem & Partial<StockedItem>, place): PlantItem => {
    checkKeys(
      given,
      ['name', 'family', 'setupTime', 'safetyStock', ...INPUT_KEYS, ...LIMIT_KEYS, ...STOCK_KEYS],
      'input',
    );
    const { name, family, onHand, isBulk } = given;
    if (typeof name !== 'string' || name === '') throw new EpqError('Give each item a name.');
    const { item, limits, setupTime, safetyStock } = about(name, () =>
      productOf({
        name,
        item: complete(pick(given, INPUT_KEYS) as Item),
        limits: Object.fromEntries(LIMIT_KEYS.map((key) => [key, atLeast0(key, given[key as keyof Limits])])),
        setupTime: atLeast0('setupTime', given.setupTime) ?? 0,
        safetyStock: atLeast0('safetyStock', given.safetyStock) ?? 0,
      }),
    ).source;
    const figures = figuresWith({ item, limits, setupTime, onHand }, safetyStock);
    const routes = [{ line: 0, place, family, figures, caveats: [] }];
    return { name, isBulk, routes, forecast: [], orders: [], stock: [] };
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
  const lines = [{ name: '', downtime: [], hoursByDate: [] }];
  return {
    isUndated: true,
    calendar: {},
    items: checked,
    lines,
    changeovers: pairs,
    holidays: [],
    firmRuns: [],
  };
}

export function soleLineOf(plant: Plant, maxTurn?: number): LineData {
  const { lineData } = finish(linesOf(plant, 'paper', maxTurn)).lines[0]!;
  if (lineData instanceof EpqError) throw lineData;
  return lineData;
}

/** The cheapest wheel that a seeded search finds for one line. Throws why there is none. */
export function bestWheel(items: readonly (LineItem | StockedItem)[], options: WheelOptions = {}): Wheel {
  checkKeys(options, ['changeovers', 'maxTurn', 'simple'], 'option');
  const { changeovers = [], maxTurn, simple } = options;
  if (maxTurn !== undefined)
    checkPositive('maxTurn', numeric('maxTurn', maxTurn), 'the longest turn, in periods');
  const { runs, turn, totalCost, lowerBound } = finish(
    wheelOf(soleLineOf(plantOfLine(items, changeovers), maxTurn), simple),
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
