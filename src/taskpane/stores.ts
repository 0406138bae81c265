/** The places where a setting can be kept. */
import { loadSetting, saveSetting } from '../excel/settings';
import { messageOf } from '../model/errors';

interface Store {
  name: string;
  load(key: string): unknown;
  save(key: string, value: unknown): Promise<void> | void;
  /** What follows "could not be saved". */
  explain(error: unknown): string;
}

export const WORKBOOK: Store = {
  name: 'workbook',
  load: loadSetting,
  save: saveSetting,
  explain: (error) => `with the workbook, which may be read-only. Excel reported: ${messageOf(error)}`,
};

export const BROWSER: Store = {
  name: 'browser',
  load(key) {
    try {
      return JSON.parse(localStorage.getItem(key) ?? '');
    } catch {
      // Nothing is stored, or it is damaged, or storage is blocked.
      return undefined;
    }
  },
  save: (key, value) => localStorage.setItem(key, JSON.stringify(value)),
  explain: () => 'in this browser, whose storage is blocked or full. A reload will lose them.',
};
