/** What a planner can say that a table or a column is. */
import { COLUMN_KEYS, COLUMNS, type ColumnKey } from '../columns';
import { DATE_FORMS } from '../layout/columns';
import { TIME_UNITS } from '../../plant/periods';
import type { RoleName } from '../reading';
import { ALL_ROLES } from '.';

export interface MeaningChoice {
  meaning: string;
  /** A column may also have none of these, or one that its own heading gives. */
  units: string[];
}

export function roleLabel(name: RoleName): string {
  const title = ALL_ROLES.find((role) => role.name === name)?.title.replace(/^an? /, '') ?? name;
  return title.charAt(0).toUpperCase() + title.slice(1);
}

function unitsOf(key: ColumnKey): string[] {
  const { time } = COLUMNS[key];
  return time ? TIME_UNITS.map((unit) => (time.kind === 'rate' ? `per ${unit}` : `${unit}s`)) : [];
}

/** The meanings that a column of such a table can have. */
export function meaningsOf(name: RoleName): MeaningChoice[] {
  if (name === 'items')
    return COLUMN_KEYS.map((key) => ({ meaning: COLUMNS[key].label, units: unitsOf(key) }));
  const columns = Object.values(ALL_ROLES.find((role) => role.name === name)?.columns ?? {});
  return columns.map(({ label, isDate }) => ({ meaning: label, units: isDate ? [...DATE_FORMS] : [] }));
}
