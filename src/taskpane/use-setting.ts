import { useRef, useState } from 'preact/hooks';
import { BROWSER, WORKBOOK } from './stores';

interface Format<Value> {
  key: string;
  /** What it holds, for a message: "inputs". */
  what: string;
  /** Gives nothing for a newer format, which is then left as it is. */
  restore(stored: unknown): Value | undefined;
  fallback: Value;
  /** Without a workbook it then lasts only while the page is open. */
  needsWorkbook?: boolean;
}

export interface Setting<Value> {
  value: Value;
  update(change: (value: Value) => Partial<Value>): void;
  /** Why it is not being saved. */
  warning?: string;
}

/** A value that is kept in the workbook, or without one in the browser. Neither ever gets the other's. */
export function useSetting<Value>(
  { key, what, restore, fallback, needsWorkbook }: Format<Value>,
  inExcel: boolean,
): Setting<Value> {
  const store = inExcel ? WORKBOOK : needsWorkbook ? undefined : BROWSER;
  const [restored] = useState(() => restore(store?.load(key)));
  const [value, setValue] = useState(restored ?? fallback);
  const [warning, setWarning] = useState(
    restored
      ? undefined
      : `A newer version of the add-in saved this ${store?.name}’s ${what}. They are kept, and what you type here is not saved. Update the add-in to see them.`,
  );
  const latest = useRef(value);
  const isSaving = useRef(false);

  /** One save at a time, each of the newest value, however fast the user types. */
  async function save(): Promise<void> {
    if (!store || isSaving.current) return;
    isSaving.current = true;
    try {
      for (let saved; saved !== latest.current;) await store.save(key, (saved = latest.current));
      setWarning(undefined);
    } catch (error) {
      setWarning(`These ${what} could not be saved ${store.explain(error)}`);
    }
    isSaving.current = false;
  }

  function update(change: (value: Value) => Partial<Value>): void {
    latest.current = { ...latest.current, ...change(latest.current) };
    setValue(latest.current);
    if (restored) void save();
  }
  return { value, update, warning };
}
