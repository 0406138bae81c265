/** What the user has said about a workbook's tables, as it is stored with that workbook. */
import type { Purpose } from '../../tables/settings';
import type { LineChoices } from '../planner/protocol';
import { firstChoices } from './choices';
import { MEMORY_VERSION, NO_MEMORY, partsOf, restoreMemory, type Memory } from './memory';

export const PLANT_KEY = 'epq.plant';
const PURPOSES: Purpose[] = ['plan', 'wheel', 'schedule'];
const RUNS_WITHIN: unknown[] = ['', 'week', 'day'];

export interface SavedPlant extends Memory {
  version: typeof MEMORY_VERSION;
  purpose?: Purpose;
  /** Only those that the user changed, so that a start left alone is always today. */
  choices: Partial<LineChoices>;
}

export const NOTHING_SAVED: SavedPlant = { version: MEMORY_VERSION, ...NO_MEMORY, choices: {} };

/** Whatever is sound in it. Nothing for a newer format. */
export function restorePlant(stored: unknown): SavedPlant | undefined {
  const memory = restoreMemory(stored);
  if (!memory) return undefined;
  const { purpose, choices } = partsOf(stored);
  const usual = partsOf(firstChoices());
  const isSound = ([key, value]: [string, unknown]): boolean =>
    key === 'runsWithin' ? RUNS_WITHIN.includes(value) : value !== null && typeof value === typeof usual[key];
  return {
    version: MEMORY_VERSION,
    ...memory,
    purpose: PURPOSES.find((each) => each === purpose),
    choices: Object.fromEntries(Object.entries(partsOf(choices)).filter(isSound)),
  };
}
