import type { InputKey } from '../../src/model/inputs';
import { changeField, typeInto } from '../../src/taskpane/lot-size/units';
import { EXAMPLE_ENTRIES, type Entries } from '../../src/taskpane/saved';

/** The entries after typing into some fields of the Lot size tab. */
export function typed(texts: Partial<Record<InputKey, string>>, before = EXAMPLE_ENTRIES): Entries {
  return Object.entries(texts).reduce(
    (entries, [key, text]) => ({ ...entries, ...typeInto(entries, key as InputKey, text) }),
    before,
  );
}

export function linked(entries: Entries, key: InputKey, holdsShare = false): Entries {
  return { ...entries, ...changeField(entries, key, { linked: true, holdsShare }) };
}

export const cellWith = (value: number, numberFormat = 'General') => ({
  address: 'Data!B2',
  reference: 'Data!$B$2',
  value,
  numberFormat,
});

/** An item as a planner knows it, with three percentages. Its best batch is 1,746 units. */
export const YOGHURT = typed(
  {
    setupCost: '250',
    productionRate: '900',
    demandRate: '120',
    defects: '2%',
    holdingCost: '22%',
    decayRate: '3',
  },
  { ...EXAMPLE_ENTRIES, unitCost: '6.50', daysPerYear: '365', decayAsLoss: true, lossPeriods: '10' },
);
