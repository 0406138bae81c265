/** What the user has said about a workbook's tables, as it is stored with that workbook. */
import { ROLES } from '../../tables/reading';
import { IGNORE, type Purpose } from '../../tables/settings';
import type { LineChoices } from '../planner/protocol';
import { isPairs, type Pair } from './answers';
import { firstChoices } from './choices';

export const PLANT_KEY = 'epq.plant';
const VERSION = 1;
const PURPOSES: Purpose[] = ['plan', 'wheel', 'schedule'];
const RUNS_WITHIN: unknown[] = ['', 'week', 'day'];

export interface SavedPlant {
  version: typeof VERSION;
  /** By the item table's headings, as an `AnswerStore` keeps and checks them. */
  tables: unknown[];
  /** By a table's name. */
  roles: Pair[];
  purpose?: Purpose;
  /** Only those that the user changed, so that a start left alone is always today. */
  choices: Partial<LineChoices>;
}

export const NOTHING_SAVED: SavedPlant = { version: VERSION, tables: [], roles: [], choices: {} };

const partsOf = (stored: unknown): Record<string, unknown> =>
  typeof stored === 'object' && stored !== null ? (stored as Record<string, unknown>) : {};

/** Whatever is sound in it. Nothing for a newer format. */
export function restorePlant(stored: unknown): SavedPlant | undefined {
  const { version, tables, roles, purpose, choices } = partsOf(stored);
  if (typeof version === 'number' && version > VERSION) return undefined;
  const usual = partsOf(firstChoices());
  const isSound = ([key, value]: [string, unknown]): boolean =>
    key === 'runsWithin' ? RUNS_WITHIN.includes(value) : value !== null && typeof value === typeof usual[key];
  return {
    version: VERSION,
    tables: Array.isArray(tables) ? tables : [],
    roles: isPairs(roles) ? roles.filter(([, role]) => [...ROLES, IGNORE].includes(role)) : [],
    purpose: PURPOSES.find((each) => each === purpose),
    choices: Object.fromEntries(Object.entries(partsOf(choices)).filter(isSound)),
  };
}
