/** Lots for demand that differs by period: Wagner and Whitin (1958), with decay. */
import { beyondDoubles, EpqError, quote } from './errors';

/** One number for all periods, or one for each. */
export type ByPeriod = number | readonly number[];

/**
 * A lot arrives and demand leaves at the start of a period. What is left pays the holding cost, and then
 * shrinks by the factor exp(−decayRate).
 */
export interface Horizon {
  demands: readonly number[];
  setupCost: ByPeriod;
  holdingCost: ByPeriod;
  decayCost: number;
  decayRate: number;
  onHand: number;
  unitCost: ByPeriod;
}

export const LOT_INPUTS = {
  lots: { label: 'Lot', unit: 'units made' },
  demands: { label: 'Demand', unit: 'units sold or used' },
  setupCost: { label: 'Setup cost', unit: 'money per lot' },
  holdingCost: { label: 'Holding cost', unit: 'money per unit per period' },
  decayCost: { label: 'Decay cost', unit: 'money per unit lost' },
  decayRate: { label: 'Decay rate', unit: 'share of stock per period' },
  onHand: { label: 'On hand', unit: 'units in stock at the start' },
  unitCost: { label: 'Unit cost', unit: 'money per unit made' },
};
export type LotInput = keyof typeof LOT_INPUTS;

/** At worst, the work grows with the square of the periods. */
export const MOST_PERIODS = 10_000;

/** A gap of this share of the stock is rounding noise: 0.3 on hand covers demands of 0.1 and 0.2. */
const NOISE = 1e-13;

/** Wider, so that lots still cover their demand after thousands of subtractions, or kept to 15 digits. */
const NOISE_IN_A_PLAN = 1e-11;

export function labelIn(key: LotInput, index?: number): string {
  return LOT_INPUTS[key].label + (index === undefined ? '' : ` in period ${index + 1}`);
}

export function checkPeriods(count: number): void {
  if (count === 0) throw new EpqError('There are no demands. Give one for each period.');
  if (count > MOST_PERIODS) {
    throw new EpqError(
      `There are ${count} periods of demand, and the limit is ${MOST_PERIODS}. Select only the demands, or use longer periods.`,
    );
  }
}

function checked(key: LotInput, value: number, index?: number): number {
  if (value >= 0 && value < Infinity) return value;
  throw new EpqError(`${labelIn(key, index)} is ${quote(value)}. Enter 0 or more: ${LOT_INPUTS[key].unit}.`);
}

function eachPeriod(key: LotInput, given: ByPeriod, count: number): Float64Array {
  if (typeof given === 'number') return new Float64Array(count).fill(checked(key, given));
  if (given.length !== count) {
    throw new EpqError(
      `${labelIn(key)} is given for ${given.length} of the periods, but demand for ${count}. ` +
        `Give one for each period${key === 'lots' ? ', with 0 where nothing is made' : ', or one for all'}.`,
    );
  }
  return Float64Array.from(given, (value, index) => checked(key, value, index));
}

interface Periods extends Record<'demand' | 'setup' | 'price', Float64Array> {
  /** What a unit that is left after a period's demand costs in holding and decay. */
  carrying: Float64Array;
  /** The share of it that reaches the next period. */
  kept: number;
  onHand: number;
}

function periodsOf(horizon: Horizon): Periods {
  const count = horizon.demands.length;
  checkPeriods(count);
  const rate = checked('decayRate', horizon.decayRate);
  const decay = checked('decayCost', horizon.decayCost) * -Math.expm1(-rate);
  return {
    demand: eachPeriod('demands', horizon.demands, count),
    setup: eachPeriod('setupCost', horizon.setupCost, count),
    carrying: eachPeriod('holdingCost', horizon.holdingCost, count).map((holding) => holding + decay),
    price: eachPeriod('unitCost', horizon.unitCost, count),
    kept: Math.exp(-rate),
    onHand: checked('onHand', horizon.onHand),
  };
}

/** The demand that the stock on hand leaves unmet. That stock costs the same under every plan. */
function netDemand({ demand, kept, onHand }: Periods): Float64Array {
  let stock = onHand;
  let noise = NOISE * onHand;
  return demand.map((wanted) => {
    const unmet = wanted - stock > noise ? wanted - stock : 0;
    stock = Math.max(0, stock - wanted) * kept;
    noise = stock > 0 ? noise * kept : 0;
    return unmet;
  });
}

/** What to make in each period to meet every demand at the least cost. Lots are not rounded. */
export function cheapestLots(horizon: Horizon): number[] {
  const periods = periodsOf(horizon);
  const { setup, price, carrying, kept } = periods;
  const need = netDemand(periods);
  const count = need.length;
  // For a period that starts with nothing: the least cost from there on, its lot, and the next such period.
  const least = new Float64Array(count + 1);
  const lotAt = new Float64Array(count);
  const nextAt = new Int32Array(count);

  for (let first = count - 1; first >= 0; first--) {
    least[first] = need[first] ? Infinity : (least[first + 1] ?? 0);
    nextAt[first] = first + 1;
    let cost = setup[first] ?? 0;
    let lot = 0;
    // The cost of, and the units to make for, one unit that is still there in the period `last`.
    let unitCost = price[first] ?? 0;
    let units = 1;
    for (let last = first; last < count; last++) {
      const wanted = need[last] ?? 0;
      if (wanted > 0) {
        // A new lot would be cheaper for this period, and so for all that follow.
        if (wanted * (unitCost - (price[last] ?? 0)) > (setup[last] ?? 0)) break;
        cost += wanted * unitCost;
        lot += wanted * units;
        const total = cost + (least[last + 1] ?? 0);
        if (total < (least[first] ?? 0)) {
          least[first] = total;
          lotAt[first] = lot;
          nextAt[first] = last + 1;
        }
      }
      unitCost = (unitCost + (carrying[last] ?? 0)) / kept;
      units /= kept;
      if (units === Infinity) break;
    }
  }

  finite(least[0] ?? 0);
  const lots = new Array<number>(count).fill(0);
  for (let period = 0; period < count; period = nextAt[period] ?? count)
    lots[period] = finite(lotAt[period] ?? 0);
  return lots;
}

/** What a plan costs over all periods, in setups, units, holding and decay. */
export function costOfLots(lots: readonly number[], horizon: Horizon): number {
  const { demand, setup, price, carrying, kept, onHand } = periodsOf(horizon);
  let stock = onHand;
  let noise = 0;
  let cost = 0;
  eachPeriod('lots', lots, demand.length).forEach((lot, period) => {
    if (lot > 0) cost += (setup[period] ?? 0) + lot * (price[period] ?? 0);
    noise = Math.max(noise * kept, NOISE_IN_A_PLAN * (stock + lot));
    const left = stock + lot - (demand[period] ?? 0);
    if (left < -noise) {
      throw new EpqError(
        `The lots run short in period ${period + 1}, by ${quote(-left, 6)}. Make more in that period or before it.`,
      );
    }
    cost += Math.max(0, left) * (carrying[period] ?? 0);
    stock = Math.max(0, left) * kept;
  });
  return finite(cost);
}

function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw beyondDoubles();
}
