import type { Buffer } from '../model/buffer';
import { EpqError, quote } from '../model/errors';
import { INSTANT, type Item, type Model } from '../model/inputs';
import type { Limits } from '../model/limits';
import { spreadOf } from '../model/safety';
import { COLUMNS, type NumberKey } from '../tables/columns';
import { deriver, NUMBERS, type Lookup } from '../tables/derive';
import { entryOf, labelOf } from '../tables/fields';
import type { ItemTable } from '../tables/item-table';
import { valueOf } from '../plant/periods';
import { EFFICIENCY_REFUSAL, levelRefusal, MOST_EFFICIENCY } from '../tables/values/extras';

/** A row of the table as the model takes it, with every figure in the demand's period. */
export interface RowInputs {
  item: Item;
  limits: Limits;
  buffer: Buffer;
  leadTime: number;
  setupTime: number;
  /** What a period of setup time costs. 0 where the row has a setup cost of its own. */
  setupRate: number;
  currentBatch: number;
  /** Nothing for an empty cell. */
  onHand?: number;
  usesUnitCost: boolean;
  /**
   * Safety stock as a time of cover, or 0 where the row gives it in units. `buffer.ready` is then this time's
   * steady demand, so a schedule takes this in its place.
   */
  safetyTime: number;
  /** The wait before output can be sold. */
  releaseTime: number;
  /** For a unit that waits for a period. Without it, a shortage has no price and is avoided first. */
  shortageCost?: number;
  /** For each unit made on the row's line. */
  runningCost: number;
  unitCost: number;
  /** Whether the row gives one, be it 0. */
  hasSetupCost: boolean;
  hasHoldingCost: boolean;
  hasDecayCost: boolean;
  /** Whether the row gives these as percentages, the holding cost wholly as one of the unit cost. */
  inPercent: Record<'defects' | 'holdingCost' | 'decayRate', boolean>;
  /** One cycle, where output comes by the load. Otherwise 0. */
  loadTime: number;
}

/** Refusals that the plan sheet words alike. */
export const REFUSALS = {
  efficiency: EFFICIENCY_REFUSAL,
  instantDefects: 'With instant delivery, Defects must be a percentage of the batch.',
  level: levelRefusal,
  noLifeLeft: 'Remaining shelf life takes up the whole Shelf life, so no stock may wait.',
};

/** Returns what works out a row's inputs, or throws why it has none. */
export function inputReader({ fields, calendar }: ItemTable, model: Model): (row: number) => RowInputs {
  const factors = fields.map(({ factor }) => valueOf(factor, calendar));
  const [amounts, shares] = [new Map<NumberKey, number>(), new Map<NumberKey, number>()];
  const lookUp: Lookup<number> = (key, isShare) => (isShare ? shares : amounts).get(key);
  const derive = deriver(NUMBERS, lookUp);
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
    return inputsFrom(lookUp, (key) => derive(key) ?? 0, model);
  };
}

function inputsFrom(lookUp: Lookup<number>, input: (key: NumberKey) => number, model: Model): RowInputs {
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
  const hasDecayCost = lookUp('decayCost', false) !== undefined;
  const isInPercent = (key: NumberKey): boolean => !lookUp(key, false) && lookUp(key, true) !== undefined;
  const usesUnitCost = !hasDecayCost && decayRate > 0 && unitCost > 0;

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
      model,
    },
    limits: {
      minBatch: input('minBatch'),
      maxBatch: input('maxBatch'),
      batchMultiple: input('batchMultiple'),
      maxStock: input('maxStock'),
      shelfLife: input('shelfLife'),
    } satisfies Required<Limits>,
    buffer: {
      ready: input('safetyStock'),
      spread: spreadOf(variation),
      serviceLevel: share('serviceLevel'),
      fillRate: share('fillRate'),
    },
    leadTime: variation.leadTime,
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
    hasDecayCost,
    inPercent: {
      defects: isInPercent('defects'),
      holdingCost:
        !lookUp('holdingCost', false) && (share('holdingCost') > 0 || !lookUp('storageCost', false)),
      decayRate: isInPercent('decayRate'),
    },
    loadTime: input('unitsPerCycle') / productionRate,
  };
}
