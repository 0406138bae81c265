import { useRef, useState } from 'preact/hooks';
import { loadSetting, saveSetting } from '../excel/settings';
import { messageOf } from '../model/errors';
import { EXAMPLE_ENTRIES, restoreEntries, SETTINGS_KEY, type Entries } from './saved';

export type Update = (change: (entries: Entries) => Partial<Entries>) => void;

const NEWER =
  'A newer version of the add-in saved this workbook’s inputs. They are kept, and what you type here is not saved. Update the add-in to see them.';

/** The entries, kept in the workbook if there is one, and a warning when they cannot be. */
export function useEntries(inExcel: boolean): [Entries, Update, string | undefined] {
  const [restored] = useState(() => restoreEntries(inExcel ? loadSetting(SETTINGS_KEY) : undefined));
  const [entries, setEntries] = useState(restored ?? EXAMPLE_ENTRIES);
  const [warning, setWarning] = useState(restored ? undefined : NEWER);
  const latest = useRef(entries);
  const isSaving = useRef(false);

  /** One save at a time, each of the newest entries, however fast the user types. */
  async function save(): Promise<void> {
    if (isSaving.current) return;
    isSaving.current = true;
    try {
      for (let saved; saved !== latest.current;) await saveSetting(SETTINGS_KEY, (saved = latest.current));
      setWarning(undefined);
    } catch (error) {
      setWarning(
        `These inputs could not be saved with the workbook, which may be read-only. Excel reported: ${messageOf(error)}`,
      );
    }
    isSaving.current = false;
  }

  const update: Update = (change) => {
    latest.current = { ...latest.current, ...change(latest.current) };
    setEntries(latest.current);
    if (inExcel && restored) void save();
  };
  return [entries, update, warning];
}
