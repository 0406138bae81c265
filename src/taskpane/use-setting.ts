import { useRef, useState } from 'preact/hooks';
import { loadSetting, saveSetting } from '../excel/settings';
import { messageOf } from '../model/errors';

interface Format<Value> {
  key: string;
  /** What it holds, for a message: "inputs". */
  what: string;
  /** Gives nothing for a newer format, which is then left as it is. */
  restore(stored: unknown): Value | undefined;
  fallback: Value;
}

export interface Setting<Value> {
  value: Value;
  update(change: (value: Value) => Partial<Value>): void;
  /** Why it is not being saved. */
  warning?: string;
}

/** A value that is kept in the workbook, if there is one. */
export function useSetting<Value>(
  { key, what, restore, fallback }: Format<Value>,
  inExcel: boolean,
): Setting<Value> {
  const [restored] = useState(() => restore(inExcel ? loadSetting(key) : undefined));
  const [value, setValue] = useState(restored ?? fallback);
  const [warning, setWarning] = useState(
    restored
      ? undefined
      : `A newer version of the add-in saved this workbook’s ${what}. They are kept, and what you type here is not saved. Update the add-in to see them.`,
  );
  const latest = useRef(value);
  const isSaving = useRef(false);

  /** One save at a time, each of the newest value, however fast the user types. */
  async function save(): Promise<void> {
    if (isSaving.current) return;
    isSaving.current = true;
    try {
      for (let saved; saved !== latest.current;) await saveSetting(key, (saved = latest.current));
      setWarning(undefined);
    } catch (error) {
      setWarning(
        `These ${what} could not be saved with the workbook, which may be read-only. Excel reported: ${messageOf(error)}`,
      );
    }
    isSaving.current = false;
  }

  function update(change: (value: Value) => Partial<Value>): void {
    latest.current = { ...latest.current, ...change(latest.current) };
    setValue(latest.current);
    if (inExcel && restored) void save();
  }
  return { value, update, warning };
}
