/** Lots by period, quantity discounts and planned backorders, as a program calls them. */
import * as backorder from '../model/backorder';
import * as discount from '../model/discount';
import { EpqError } from '../model/errors';
import * as lots from '../model/lots';
import { checkKeys, complete, numeric, type Item } from './given';

/** Setup, holding and unit cost are each one number, or one for each period. What is left out is 0. */
export type Horizon = Pick<lots.Horizon, 'demands' | 'setupCost' | 'holdingCost'> & Partial<lots.Horizon>;

/** The kind is "all" unless given. */
export type Offer = Omit<discount.Offer, 'kind'> & Partial<discount.Offer>;

function numbers(name: string, list: unknown): number[] {
  if (!Array.isArray(list)) throw new EpqError(`Give ${name} as an array of numbers.`);
  return Array.from(list, (value, index) => numeric(`${name}[${index}]`, value));
}

function byPeriod(name: string, value: unknown): lots.ByPeriod {
  return Array.isArray(value) ? numbers(name, value) : numeric(name, value);
}

function completeHorizon(given: Horizon): lots.Horizon {
  checkKeys(
    given,
    Object.keys(lots.LOT_INPUTS).filter((key) => key !== 'lots'),
    'input',
  );
  return {
    demands: numbers('demands', given.demands),
    setupCost: byPeriod('setupCost', given.setupCost),
    holdingCost: byPeriod('holdingCost', given.holdingCost),
    decayCost: numeric('decayCost', given.decayCost ?? 0),
    decayRate: numeric('decayRate', given.decayRate ?? 0),
    onHand: numeric('onHand', given.onHand ?? 0),
    unitCost: byPeriod('unitCost', given.unitCost ?? 0),
  };
}

/** What to make in each period to meet every demand at the least cost. */
export function cheapestLots(horizon: Horizon): number[] {
  return lots.cheapestLots(completeHorizon(horizon));
}

/** What any plan costs over all periods. One that runs short is refused. */
export function costOfLots(plan: readonly number[], horizon: Horizon): number {
  return lots.costOfLots(numbers('lots', plan), completeHorizon(horizon));
}

/** The best batch at each price of a quantity discount, with the cheapest marked. */
export function priceBreaks(offer: Offer): discount.PriceBreak[] {
  checkKeys(offer, [...Object.keys(discount.OFFER_INPUTS), 'kind'], 'input');
  return discount.priceBreaks({
    breaks: numbers('breaks', offer.breaks),
    prices: numbers('prices', offer.prices),
    setupCost: numeric('setupCost', offer.setupCost),
    demandRate: numeric('demandRate', offer.demandRate),
    holdingRate: numeric('holdingRate', offer.holdingRate),
    kind: discount.readKind(offer.kind ?? 'all'),
  });
}

/** The cheapest cycle when demand may wait, at this cost per unit per period. */
export function bestBackorderCycle(item: Item, backorderCost: number): backorder.BackorderCycle {
  return backorder.bestBackorderCycle(complete(item), numeric('backorderCost', backorderCost));
}
