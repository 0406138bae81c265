import { useState } from 'preact/hooks';
import { localKey } from '../../excel/settings';
import { IGNORE } from '../../tables/settings';
import type { Setting } from '../use-setting';
import { BrowserMemory, NO_MEMORY, TABLES_KEY, type Memory } from './memory';
import type { SavedPlant } from './saved-plant';

export interface Remembering {
  /** The workbook's, or without one the browser's. */
  own: Memory;
  /** What this computer recalls of other workbooks, for tables that this one does not know. */
  borrowed: Memory;
  update(change: (memory: Memory) => Partial<Memory>): void;
}

/** That one workbook does without its Orders says nothing of another's. */
function borrowedFrom({ tables, plants }: Memory): Memory {
  return { tables: tables.filter(({ said }) => said.role !== IGNORE), plants };
}

/** Nothing that is said of the sample is stored. */
export function useMemory(isSample: boolean, saved?: Setting<SavedPlant>): Remembering {
  const [browser] = useState(() =>
    isSample ? undefined : new BrowserMemory(saved ? localKey(TABLES_KEY) : TABLES_KEY, () => localStorage),
  );
  const [local, setLocal] = useState(() => {
    const memory = browser?.load() ?? NO_MEMORY;
    return saved ? borrowedFrom(memory) : memory;
  });
  return {
    own: saved?.value ?? local,
    borrowed: saved ? local : NO_MEMORY,
    update(change) {
      if (saved) saved.update(change);
      else setLocal((memory) => ({ ...memory, ...change(memory) }));
      browser?.update(change);
    },
  };
}
