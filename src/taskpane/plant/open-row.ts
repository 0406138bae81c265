import { figureOf, type GivenItem } from '../../model/given';
import { INSTANT, INSTANT_WORD, mapInputs, PERIODS } from '../../model/inputs';
import type { ItemTable } from '../../tables/items';
import { LIMIT_KEYS } from '../lot-size/fields';
import { plainDecimal } from '../lot-size/read-text';
import { EXAMPLE_ENTRIES, type Entries } from '../saved';

const spell = (value: number): string =>
  value === INSTANT ? INSTANT_WORD : plainDecimal(Number(value.toPrecision(12)));
const spellIfAny = (value = 0): string => (value ? spell(value) : '');

/** The entries of the Lot size tab for an item of a table. They give the plan's batch. */
export function entriesFor(
  { name, given, currentBatch }: { name: string; given: GivenItem; currentBatch: number },
  { period, calendar }: Pick<ItemTable, 'period' | 'calendar'>,
): Partial<Entries> {
  const { figures, percentages, limits = {} } = given;
  const holdingAsPercent = percentages.includes('holdingCost');
  // The tab has a Unit cost to follow only beside a holding cost in percent.
  const follows = given.decayCostFollows && holdingAsPercent;
  return {
    period: PERIODS.find((each) => each === period) ?? 'period',
    model: given.model,
    defectsAsPercent: percentages.includes('defects'),
    decayAsLoss: false,
    decayAsPercent: percentages.includes('decayRate'),
    stockEffectAsPercent: false,
    holdingAsPercent,
    unitCost: spellIfAny(figures.unitCost),
    daysPerYear: spellIfAny(calendar.daysPerYear),
    hoursPerDay: spellIfAny(calendar.hoursPerDay),
    ranges: EXAMPLE_ENTRIES.ranges,
    safety: EXAMPLE_ENTRIES.safety,
    name,
    limits: Object.fromEntries(LIMIT_KEYS.map((key) => [key, spellIfAny(limits[key])])) as Entries['limits'],
    currentBatch: spellIfAny(currentBatch),
    reserve: spellIfAny(given.reserve),
    fields: mapInputs(({ key }) => ({
      text:
        key === 'decayCost' && follows
          ? ''
          : spell(figureOf(given, key) * (percentages.includes(key) ? 100 : 1)),
      linked: false,
      holdsShare: false,
      isExample: false,
    })),
  };
}
