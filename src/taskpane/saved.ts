import type { GivenKey } from '../model/given';
import {
  INPUTS,
  mapInputs,
  MODELS,
  PAPER_EXAMPLE,
  PERIODS,
  type InputKey,
  type Model,
  type Period,
} from '../model/inputs';
import type { LimitKey } from '../model/limits';
import { DEFAULT_CHANGES } from '../model/sensitivity';
import { formatSteps } from '../tables/steps';

export const SETTINGS_KEY = 'epq.pane';
export const SETTINGS_VERSION = 1;

/** What the user has entered, as it is stored with the workbook. Texts are kept as typed. */
export interface Entries {
  version: typeof SETTINGS_VERSION;
  period: Period;
  model: Model;
  fields: Record<InputKey, FieldEntry>;
  defectsAsPercent: boolean;
  /** Whether the decay rate's field holds the percentage that is lost in `lossPeriods`. */
  decayAsLoss: boolean;
  lossPeriods: string;
  /** Whether it otherwise holds a percentage of the stock per period. */
  decayAsPercent: boolean;
  stockEffectAsPercent: boolean;
  /** Whether the holding cost's field holds a percentage of `unitCost` a year. */
  holdingAsPercent: boolean;
  unitCost: string;
  showsSymbols: boolean;
  /** In the unit of each input's own field. */
  ranges: Record<GivenKey, { low: string; high: string }>;
  steps: string;
  daysPerYear: string;
  hoursPerDay: string;
  safety: SafetyEntries;
  name: string;
  limits: Record<LimitKey, string>;
  currentBatch: string;
  /** A safety stock in units, for the room that it takes. It comes before the one that `safety` gives. */
  reserve: string;
}

export interface SafetyEntries {
  demandSd: string;
  leadTime: string;
  leadTimeSd: string;
  /** In percent. */
  serviceLevel: string;
  isFillRate: boolean;
}

export interface FieldEntry {
  text: string;
  /** Whether the value comes from the cell bound under `linkId(key)` instead. */
  linked: boolean;
  /** Whether a plain 0.22 in that cell is 22%, where the field is in percent. */
  holdsShare: boolean;
  /** Whether the text is the example's, and has never been typed over. */
  isExample: boolean;
}

/** The inputs that can be in percent, and the entry that says so. */
export const PERCENT_CHOICES: Partial<Record<InputKey, Extract<keyof Entries, `${string}AsPercent`>>> = {
  defects: 'defectsAsPercent',
  holdingCost: 'holdingAsPercent',
  decayRate: 'decayAsPercent',
  stockEffect: 'stockEffectAsPercent',
};

/** Whether the list under the field stands at a percentage. */
export function hasChosenPercent(entries: Entries, key: InputKey): boolean {
  const choice = PERCENT_CHOICES[key];
  return choice !== undefined && (entries[choice] || (key === 'decayRate' && entries.decayAsLoss));
}

export function linkId(key: InputKey): string {
  return `epq.${key}`;
}

export const EXAMPLE_ENTRIES: Entries = {
  version: SETTINGS_VERSION,
  period: 'day',
  model: 'paper',
  fields: mapInputs(({ key }) => ({
    text: String(PAPER_EXAMPLE[key]),
    linked: false,
    holdsShare: false,
    isExample: true,
  })),
  defectsAsPercent: false,
  decayAsLoss: false,
  lossPeriods: '10',
  decayAsPercent: false,
  stockEffectAsPercent: false,
  holdingAsPercent: false,
  unitCost: '',
  showsSymbols: false,
  ranges: { ...mapInputs(() => ({ low: '', high: '' })), unitCost: { low: '', high: '' } },
  steps: formatSteps(DEFAULT_CHANGES),
  daysPerYear: '',
  hoursPerDay: '',
  safety: { demandSd: '', leadTime: '', leadTimeSd: '', serviceLevel: '95', isFillRate: false },
  name: '',
  limits: { shelfLife: '', minBatch: '', maxBatch: '', batchMultiple: '', maxStock: '' },
  currentBatch: '',
  reserve: '',
};

/** Stored entries, with the example's wherever one is missing or damaged. Nothing for a newer format. */
export function restoreEntries(stored: unknown): Entries | undefined {
  const entries = fitTo(EXAMPLE_ENTRIES, stored);
  if (entries.version > SETTINGS_VERSION) return undefined;
  const period = PERIODS.includes(entries.period) ? entries.period : EXAMPLE_ENTRIES.period;
  const model = MODELS.includes(entries.model) ? entries.model : EXAMPLE_ENTRIES.model;
  const fields = mapInputs(({ key }) => {
    const field = entries.fields[key];
    return { ...field, isExample: field.isExample && field.text === EXAMPLE_ENTRIES.fields[key].text };
  });
  const restored: Entries = { ...entries, version: SETTINGS_VERSION, period, model, fields };
  return typeof stored === 'object' && stored && !('limits' in stored) ? upgraded(restored) : restored;
}

/**
 * In a setting without `limits`, a percent sign stands for the choice of unit, a cell that is linked to a field in
 * percent holds a share, and an empty decay cost is 0.
 */
function upgraded(earlier: Entries): Entries {
  const entries = { ...earlier, fields: mapInputs(({ key }) => ({ ...earlier.fields[key] })) };
  for (const { key } of INPUTS) {
    const [field, choice] = [entries.fields[key], PERCENT_CHOICES[key]];
    if (field.linked) field.holdsShare = hasChosenPercent(earlier, key);
    else if (choice && field.text.includes('%')) entries[choice] = true;
  }
  entries.fields.decayCost.text = earlier.fields.decayCost.text.trim() || '0';
  return entries;
}

function fitTo<Shape>(shape: Shape, stored: unknown): Shape {
  if (typeof stored !== typeof shape || stored === null) return shape;
  if (typeof shape !== 'object') return stored as Shape;
  const parts = Object.entries(shape as object).map(([key, part]) => [
    key,
    fitTo(part, (stored as Record<string, unknown>)[key]),
  ]);
  return Object.fromEntries(parts) as Shape;
}
