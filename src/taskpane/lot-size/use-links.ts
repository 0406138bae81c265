import { useEffect, useRef, useState } from 'preact/hooks';
import { readLinks, watchCells, type LinkedCell } from '../../excel/links';
import type { Monitor } from '../../excel/session';
import { INPUTS, type InputKey } from '../../model/inputs';
import { linkId, type Entries } from '../saved';

/** A linked input is absent until its cell has been read. */
export type LinkedCells = Partial<Record<InputKey, LinkedCell | 'deleted'>>;

function linkedKeys({ fields }: Entries): InputKey[] {
  return INPUTS.map(({ key }) => key).filter((key) => fields[key].linked);
}

export async function readLinkedCells(entries: Entries, monitor?: Monitor): Promise<LinkedCells> {
  const keys = linkedKeys(entries);
  const cells = await readLinks(keys.map(linkId), monitor);
  return Object.fromEntries(keys.map((key, index) => [key, cells[index] ?? 'deleted']));
}

/** The linked cells, read again whenever the workbook changes. */
export function useLinks(entries: Entries): LinkedCells {
  const [cells, setCells] = useState<LinkedCells>({});
  const keys = linkedKeys(entries).join();
  const hasLinks = keys !== '';
  const latest = useRef({ entries, turn: 0 });
  latest.current.entries = entries;

  async function refresh(): Promise<void> {
    const turn = ++latest.current.turn;
    const read = await readLinkedCells(latest.current.entries);
    if (turn === latest.current.turn) setCells(read);
  }

  useEffect(() => void refresh(), [keys]);

  // One watcher serves every link.
  useEffect(() => {
    if (!hasLinks) return undefined;
    let timer: number | undefined;
    // A burst of changes, such as a large sheet being written, costs one read.
    const refreshSoon = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(refresh, 100);
    };
    const stop = watchCells(refreshSoon);
    // Renaming a sheet or formatting a cell raises neither event, and events can be switched off, so focus refreshes too.
    window.addEventListener('focus', refreshSoon);
    return () => {
      clearTimeout(timer);
      window.removeEventListener('focus', refreshSoon);
      stop();
    };
  }, [hasLinks]);

  return cells;
}
