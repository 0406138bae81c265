import {
  mapInputs,
  MODELS,
  PAPER_EXAMPLE,
  PERIODS,
  type InputKey,
  type Model,
  type Period,
} from '../model/inputs';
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
  /** Whether the holding cost's field holds a percentage of `unitCost` a year. */
  holdingAsPercent: boolean;
  unitCost: string;
  showsSymbols: boolean;
  /** In the unit of each input's own field. */
  ranges: Record<InputKey, { low: string; high: string }>;
  steps: string;
  daysPerYear: string;
  hoursPerDay: string;
  safety: SafetyEntries;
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
}

export function linkId(key: InputKey): string {
  return `epq.${key}`;
}

export const EXAMPLE_ENTRIES: Entries = {
  version: SETTINGS_VERSION,
  period: 'day',
  model: 'paper',
  fields: mapInputs(({ key }) => ({ text: String(PAPER_EXAMPLE[key]), linked: false })),
  defectsAsPercent: false,
  decayAsLoss: false,
  lossPeriods: '10',
  holdingAsPercent: false,
  unitCost: '',
  showsSymbols: false,
  ranges: mapInputs(() => ({ low: '', high: '' })),
  steps: formatSteps(DEFAULT_CHANGES),
  daysPerYear: '',
  hoursPerDay: '',
  safety: { demandSd: '', leadTime: '', leadTimeSd: '', serviceLevel: '95', isFillRate: false },
};

/** Stored entries, with the example's wherever one is missing or damaged. Nothing for a newer format. */
export function restoreEntries(stored: unknown): Entries | undefined {
  const entries = fitTo(EXAMPLE_ENTRIES, stored);
  if (entries.version > SETTINGS_VERSION) return undefined;
  const period = PERIODS.includes(entries.period) ? entries.period : EXAMPLE_ENTRIES.period;
  const model = MODELS.includes(entries.model) ? entries.model : EXAMPLE_ENTRIES.model;
  return { ...entries, version: SETTINGS_VERSION, period, model };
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
