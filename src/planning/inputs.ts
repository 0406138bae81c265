import type { Model } from '../model/inputs';
import { steadySafety, type SteadyInputs } from '../plant/figures';
import type { NumberKey } from '../tables/columns';
import type { ItemTable } from '../tables/item-table';
import { entryReader, figuresFrom } from '../tables/row-figures';

/** A row of the table as the plan takes it. */
export interface RowInputs extends SteadyInputs {
  leadTime: number;
  /** Whether the row gives one, be it 0. */
  hasDecayCost: boolean;
  /** Whether the row gives these as percentages, the holding cost wholly as one of the unit cost. */
  inPercent: Record<'defects' | 'holdingCost' | 'decayRate', boolean>;
}

/** Returns what works out a row's inputs, or throws why it has none. */
export function inputReader(table: ItemTable, model: Model): (row: number) => RowInputs {
  const entriesOf = entryReader(table);
  return (row) => {
    const lookUp = entriesOf(row);
    const isInPercent = (key: NumberKey): boolean => !lookUp(key, false) && lookUp(key, true) !== undefined;
    // The figures are added to, since copying them would take longer than a row's whole plan.
    const figures = figuresFrom(lookUp);
    figures.buffer.ready = steadySafety(figures);
    return Object.assign(figures, {
      item: Object.assign(figures.item, { model }),
      leadTime: lookUp('leadTime', false) ?? 0,
      hasDecayCost: lookUp('decayCost', false) !== undefined,
      inPercent: {
        defects: isInPercent('defects'),
        holdingCost:
          !lookUp('holdingCost', false) &&
          Boolean(lookUp('holdingCost', true) || !lookUp('storageCost', false)),
        decayRate: isInPercent('decayRate'),
      },
    });
  };
}
