import { INSTANT, INSTANT_WORD, isInstant, mapInputs, PERIODS, type Item } from '../../model/inputs';
import type { TimeUnit } from '../../tables/periods';
import { plainDecimal } from '../lot-size/read-text';
import { EXAMPLE_ENTRIES, type Entries } from '../saved';

/** The entries of the Lot size tab for an item of a table. */
export function entriesFor(item: Item, period?: TimeUnit): Partial<Entries> {
  const spell = (value: number): string =>
    value === INSTANT ? INSTANT_WORD : plainDecimal(Number(value.toPrecision(10)));
  return {
    period: PERIODS.find((each) => each === period) ?? 'period',
    model: item.model,
    defectsAsPercent: isInstant(item),
    decayAsLoss: false,
    decayAsPercent: false,
    stockEffectAsPercent: false,
    ranges: EXAMPLE_ENTRIES.ranges,
    name: '',
    limits: EXAMPLE_ENTRIES.limits,
    currentBatch: '',
    holdingAsPercent: false,
    fields: mapInputs(({ key }) => ({
      text: spell(key === 'defects' && isInstant(item) ? 100 * item.defects : item[key]),
      linked: false,
      holdsShare: false,
      isExample: false,
    })),
  };
}
