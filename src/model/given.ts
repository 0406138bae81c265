/**
 * An item in the planner's terms. Whatever varies an input varies it as it was given, and holds the others as they
 * were given: with 2% defects, half the production rate has half the defects.
 */
import { decayRate } from './decay';
import { EpqError, quote } from './errors';
import { inputsOf, isInstant, mapInputs, type Input, type InputKey, type Item, type Model } from './inputs';
import { allowedCycle, checkLimits, type AllowedCycle, type Limits } from './limits';
import { checkInput, LEAST_SPARE_CAPACITY } from './rules';

export type GivenKey = InputKey | 'unitCost';

export interface GivenItem {
  model: Model;
  /** A percentage is a share: 0.02 is 2%. A unit cost that is not given is 0. */
  figures: Record<GivenKey, number>;
  /**
   * The inputs that were given as percentages. Defects are then a share of production, and the holding cost a share
   * of the unit cost a year.
   */
  percentages: readonly InputKey[];
  /** If set, the decay rate's figure is the share that is lost in this many periods on the shelf. */
  lossPeriods?: number;
  /** Whether a unit that decays costs the unit cost. The decay cost's own figure then does not count. */
  decayCostFollows?: boolean;
  /** The shelf life is in periods on the shelf. */
  limits?: Limits;
  /** Safety stock, which takes up storage and shelf life. */
  reserve?: number;
  /** Needed for a holding cost in percent. */
  periodsPerYear?: number;
  /** The periods that pass on the shelf in one of work, by default 1. With 250 working days a year it is 365/250. */
  shelfPeriods?: number;
}

/** An input as the planner knows it. */
export interface GivenInput extends Omit<Input, 'key'> {
  key: GivenKey;
  isPercentage?: boolean;
  /** Whether it must be under 100%. */
  isPart?: boolean;
}

export const UNIT_COST: GivenInput = {
  key: 'unitCost',
  name: 'unit_cost',
  label: 'Unit cost',
  symbol: '',
  unit: 'money per unit',
  help: 'What one unit costs to make or buy.',
  required: true,
};

/** An item whose inputs are the model's own. */
export function asGiven(item: Item): GivenItem {
  const figures = { ...mapInputs(({ key }) => item[key]), unitCost: 0 };
  return { model: item.model, figures, percentages: isInstant(item) ? ['defects'] : [] };
}

export function inTermsOf(
  { percentages, lossPeriods }: Pick<GivenItem, 'percentages' | 'lossPeriods'>,
  input: Input,
): GivenInput {
  if (input.key === 'decayRate' && lossPeriods !== undefined) {
    const help = 'The part of the stock that spoils in that time.';
    const unit = 'of stock, in the time below';
    return { ...input, name: 'share_lost', unit, help, isPercentage: true, isPart: true };
  }
  if (!percentages.includes(input.key)) return input;
  return { ...input, isPercentage: true, ...IN_PERCENT[input.key] };
}

const IN_PERCENT: Partial<Record<InputKey, Partial<GivenInput>>> = {
  defects: {
    name: 'defect_share',
    unit: 'of production',
    help: 'The part of each batch that is defective.',
    isPart: true,
  },
  holdingCost: {
    name: 'holding_rate',
    unit: 'of unit cost a year',
    help: 'What it costs to keep stock: interest, storage and insurance.',
  },
  decayRate: { unit: 'of stock per period', help: 'How fast stock spoils.' },
};

/** The inputs that the item has. Instant delivery has no production rate. */
export function givenInputs(given: GivenItem): GivenInput[] {
  return inputsOf(given.model).flatMap((input) => {
    if (input.key === 'productionRate' && isInstant(given.figures)) return [];
    const hasUnitCost = given.figures.unitCost > 0 || given.percentages.includes('holdingCost');
    return [inTermsOf(given, input), ...(input.key === 'holdingCost' && hasUnitCost ? [UNIT_COST] : [])];
  });
}

export function figureOf({ figures, decayCostFollows }: GivenItem, key: GivenKey): number {
  return figures[key === 'decayCost' && decayCostFollows ? 'unitCost' : key];
}

/** A figure as the planner would type it. */
export function asTyped({ isPercentage }: Pick<GivenInput, 'isPercentage'>, figure: number): string {
  return isPercentage ? `${quote(100 * figure)}%` : quote(figure);
}

/** The item after typing over some of its figures. A decay cost that is typed no longer follows the unit cost. */
export function retyped(given: GivenItem, typed: Partial<Record<GivenKey, number>>): GivenItem {
  const decayCostFollows = given.decayCostFollows && typed.decayCost === undefined;
  return { ...given, figures: { ...given.figures, ...typed }, decayCostFollows };
}

/** Throws an `EpqError` that quotes the figure as it was typed. */
export function checkFigure(input: GivenInput, figure: number): void {
  const { label, unit, required } = input;
  const key = input.key === 'unitCost' ? undefined : input.key;
  if (!input.isPercentage) return checkInput({ label, unit, required, key }, figure);
  const isTooLarge = !(figure < (input.isPart ? 1 : Infinity));
  if (!isTooLarge && (required ? figure > 0 : figure >= 0)) return;
  const remedy = isTooLarge ? 'less than 100%' : required ? 'more than 0%' : '0% or more';
  throw new EpqError(
    `${label} is ${figure === 0 ? '0 or empty' : asTyped(input, figure)}. Enter ${remedy}.`,
    key,
  );
}

/** The model's inputs. Throws an `EpqError`, in the planner's terms, where a figure cannot be converted. */
export function itemOf(given: GivenItem): Item {
  const { figures, percentages, lossPeriods, periodsPerYear, shelfPeriods = 1, model } = given;
  for (const input of givenInputs(given)) checkFigure(input, figureOf(given, input.key));
  const item = { ...mapInputs(({ key }) => figureOf(given, key)), model };
  if (percentages.includes('defects') && !isInstant(item)) {
    checkCapacity(item);
    item.defects *= item.productionRate;
  }
  if (percentages.includes('holdingCost')) {
    if (!periodsPerYear)
      throw new EpqError('Holding cost is a percentage a year. Say how long a period is.', 'holdingCost');
    item.holdingCost *= figures.unitCost / periodsPerYear;
  }
  if (lossPeriods !== undefined) item.decayRate = decayRate(figures.decayRate, lossPeriods) * shelfPeriods;
  return item;
}

/** A faster line has more defects too, so the rate that is needed is not demand plus today's defects. */
function checkCapacity({ productionRate, defects: share, demandRate }: Item): void {
  if (share === 0 || productionRate * (1 - share - LEAST_SPARE_CAPACITY) > demandRate) return;
  throw new EpqError(
    `The line cannot keep up: production rate is ${quote(productionRate)}, and must be above ` +
      `${quote(demandRate / (1 - share), 6)} (demand rate ${quote(demandRate)} with ${quote(100 * share)}% defects). ` +
      'Raise it, or check that both rates are per the same period.',
    'productionRate',
  );
}

/** The limits as the model takes them, with the shelf life in periods of work. */
export function limitsOf({ limits = {}, shelfPeriods = 1 }: GivenItem): Limits {
  checkLimits(limits);
  return { ...limits, shelfLife: (limits.shelfLife ?? 0) / shelfPeriods };
}

export function hasLimits({ limits = {} }: GivenItem): boolean {
  return Object.values(limits).some(Boolean);
}

/** The cheapest batch that the item's limits allow. */
export function bestPlan(given: GivenItem): AllowedCycle {
  return allowedCycle(itemOf(given), limitsOf(given), given.reserve);
}
