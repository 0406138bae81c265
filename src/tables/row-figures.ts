/** A row of the item table as the figures that planning takes. */
import { EpqError, quote } from '../model/errors';
import { INSTANT } from '../model/inputs';
import type { Limits } from '../model/limits';
import { spreadOf } from '../model/safety';
import type { RouteFigures } from '../plant/figures';
import { valueOf } from '../plant/periods';
import { COLUMNS, type NumberKey } from './columns';
import { deriver, NUMBERS, type Lookup } from './derive';
import { entryOf, labelOf } from './fields';
import type { ItemTable } from './items';
import { EFFICIENCY_REFUSAL, levelRefusal, MOST_EFFICIENCY } from './values/extras';

/** Refusals that the plan sheet words alike. */
export const REFUSALS = {
  efficiency: EFFICIENCY_REFUSAL,
  instantDefects: 'With instant delivery, Defects must be a percentage of the batch.',
  level: levelRefusal,
  noLifeLeft: 'Remaining shelf life takes up the whole Shelf life, so no stock may wait.',
};

/** Returns what looks up a row's entries, until it is asked for the next row. That throws at a negative one. */
export function entryReader({ fields, calendar }: ItemTable): (row: number) => Lookup<number> {
  const factors = fields.map(({ factor }) => valueOf(factor, calendar));
  const [amounts, shares] = [new Map<NumberKey, number>(), new Map<NumberKey, number>()];
  const lookUp: Lookup<number> = (key, isShare) => (isShare ? shares : amounts).get(key);
  return (row) => {
    amounts.clear();
    shares.clear();
    fields.forEach((field, index) => {
      const entry = entryOf(field, row);
      if (typeof entry !== 'number') return;
      // Below 0, stock is demand that waits.
      if (entry < 0 && field.key !== 'onHand')
        throw new EpqError(`${labelOf(field)} is ${quote(entry)}. It cannot be negative: correct it.`);
      const known = field.isShare ? shares : amounts;
      if (!known.get(field.key)) known.set(field.key, entry * (factors[index] ?? 1));
    });
    return lookUp;
  };
}

/** Throws why the row has none. */
export function figuresFrom(lookUp: Lookup<number>): RouteFigures {
  const derive = deriver(NUMBERS, lookUp);
  const input = (key: NumberKey): number => derive(key) ?? 0;
  const share = (key: NumberKey): number => lookUp(key, true) ?? 0;
  const gives = (...keys: NumberKey[]): boolean =>
    keys.some((key) => (lookUp(key, false) ?? lookUp(key, true)) !== undefined);
  const [unitCost, productionRate, decayRate] = [
    input('unitCost'),
    input('productionRate'),
    input('decayRate'),
  ];
  const isInstant = productionRate === INSTANT;

  if (
    share('holdingCost') + share('interestRate') + share('storageCost') > 0 &&
    unitCost === 0 &&
    !lookUp('holdingCost', false)
  )
    throw new EpqError('Holding cost is a percentage of Unit cost, which is 0 or empty. Enter a Unit cost.');
  if (share('defects') >= 1)
    throw new EpqError(`Defects is ${quote(100 * share('defects'))}% of production. Enter less than 100%.`);
  if (share('efficiency') > MOST_EFFICIENCY) throw new EpqError(REFUSALS.efficiency);
  if (isInstant && lookUp('defects', false)) throw new EpqError(REFUSALS.instantDefects);
  if (lookUp('shelfLife', false) && input('shelfLife') <= 0) throw new EpqError(REFUSALS.noLifeLeft);
  if (productionRate === 0)
    throw new EpqError(
      'Production rate is 0 or empty. Enter a number above 0, or "instant" if the item is bought in.',
    );
  for (const key of ['serviceLevel', 'fillRate'] as const)
    if (share(key) >= 1) throw new EpqError(REFUSALS.level(COLUMNS[key].label));
  const variation = {
    demandRate: input('demandRate'),
    demandSd: input('demandSd'),
    leadTime: input('leadTime'),
    leadTimeSd: input('leadTimeSd'),
  };
  const usesUnitCost = lookUp('decayCost', false) === undefined && decayRate > 0 && unitCost > 0;

  return {
    item: {
      setupCost: input('setupCost'),
      productionRate,
      defects: isInstant ? share('defects') : input('defects'),
      demandRate: input('demandRate'),
      holdingCost: input('holdingCost'),
      decayCost: usesUnitCost ? unitCost : input('decayCost'),
      decayRate,
      stockEffect: input('stockEffect'),
      margin: input('margin'),
      defectCost: input('defectCost'),
    },
    limits: {
      minBatch: input('minBatch'),
      maxBatch: input('maxBatch'),
      batchMultiple: input('batchMultiple'),
      maxStock: input('maxStock'),
      shelfLife: input('shelfLife'),
    } satisfies Required<Limits>,
    buffer: {
      ready: lookUp('safetyStock', false) ?? 0,
      spread: spreadOf(variation),
      serviceLevel: share('serviceLevel'),
      fillRate: share('fillRate'),
    },
    setupTime: input('setupTime'),
    setupRate: lookUp('setupCost', false) ? 0 : input('hourlyRate'),
    currentBatch: input('currentBatch'),
    onHand: lookUp('onHand', false),
    usesUnitCost,
    safetyTime: lookUp('safetyStock', false) ? 0 : input('safetyTime'),
    releaseTime: input('releaseTime'),
    shortageCost: input('shortageCost') || undefined,
    runningCost: input('runningCost'),
    unitCost,
    hasSetupCost: gives('setupCost', 'hourlyRate'),
    hasHoldingCost: gives('holdingCost', 'interestRate', 'storageCost'),
    loadTime: input('unitsPerCycle') / productionRate,
  };
}
