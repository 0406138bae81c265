import { useEffect, useState } from 'preact/hooks';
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

  useEffect(() => {
    if (!keys) return undefined;
    let newest = 0;
    let timer: number | undefined;
    const refresh = async (): Promise<void> => {
      const turn = ++newest;
      const read = await readLinkedCells(entries);
      if (turn === newest) setCells(read);
    };
    // A burst of changes, such as a large sheet being written, costs one read.
    const refreshSoon = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(refresh, 100);
    };
    void refresh();
    // Renaming a sheet raises neither event, and events can be switched off, so focus refreshes too.
    const watching = watchCells(refreshSoon).catch(() => undefined);
    window.addEventListener('focus', refreshSoon);
    return () => {
      newest++;
      clearTimeout(timer);
      setCells({});
      window.removeEventListener('focus', refreshSoon);
      void watching.then((stop) => stop?.()).catch(() => undefined);
    };
  }, [keys]);

  return cells;
}
