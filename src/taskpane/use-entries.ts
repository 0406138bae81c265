import { EXAMPLE_ENTRIES, restoreEntries, SETTINGS_KEY, type Entries } from './saved';
import { useSetting } from './use-setting';

export type Update = (change: (entries: Entries) => Partial<Entries>) => void;

const FORMAT = { key: SETTINGS_KEY, what: 'inputs', restore: restoreEntries, fallback: EXAMPLE_ENTRIES };

/** The entries, kept in the workbook or else in the browser, and a warning when they cannot be. */
export function useEntries(inExcel: boolean): [Entries, Update, string | undefined] {
  const { value, update, warning } = useSetting(FORMAT, inExcel);
  return [value, update, warning];
}
