import { EpqError } from '../model/errors';
import { absolute } from '../sheets/address';
import { read, write, type Monitor } from './session';

/** A link is a binding, which Excel keeps on its cell when rows move or the sheet is renamed. */
export interface LinkedCell {
  /** As Excel shows it: `Data!B2`. */
  address: string;
  /** As a formula refers to it: `Data!$B$2`. */
  reference: string;
  value: string | number | boolean;
  numberFormat: string;
}

/** Binds the selected cell under this id, in place of any cell that had it. */
export async function linkSelection(id: string, monitor: Monitor): Promise<void> {
  const { rowCount, columnCount } = await read(async (context) => {
    const selection = context.workbook.getSelectedRange().load('rowCount,columnCount');
    await context.sync();
    return { rowCount: selection.rowCount, columnCount: selection.columnCount };
  }, monitor);
  if (rowCount * columnCount !== 1)
    throw new EpqError('Several cells are selected. Select the one cell to link to.');
  await write(async (context) => {
    context.workbook.bindings.add(context.workbook.getActiveCell(), 'Range', id);
    await context.sync();
  });
}

export function unlink(id: string): Promise<void> {
  return write(async (context) => {
    const binding = context.workbook.bindings.getItemOrNullObject(id).load('id');
    await context.sync();
    if (!binding.isNullObject) binding.delete();
    await context.sync();
  });
}

/** The cells behind these ids, in one request. A cell that has been deleted gives nothing. */
export async function readLinks(ids: string[], monitor: Monitor = {}): Promise<(LinkedCell | undefined)[]> {
  if (ids.length === 0) return [];
  try {
    return await read(async (context) => {
      const ranges = ids.map((id) =>
        context.workbook.bindings.getItem(id).getRange().load('address,values,numberFormat'),
      );
      await context.sync();
      return ranges.map(describe);
    }, monitor);
  } catch {
    // One broken link fails the whole request, so find out which it is.
    if (ids.length === 1) return [undefined];
    return (await Promise.all(ids.map((id) => readLinks([id], monitor)))).flat();
  }
}

function describe({ address, values, numberFormat }: Excel.Range): LinkedCell {
  const cellStart = address.lastIndexOf('!') + 1;
  const reference = address.slice(0, cellStart) + absolute(address.slice(cellStart));
  return { address, reference, value: values[0]?.[0] ?? '', numberFormat: numberFormat[0]?.[0] ?? 'General' };
}

/** Settles when the latest watcher has started, or has stopped. */
let lastStep: Promise<unknown> = Promise.resolve();

/**
 * Calls back whenever a cell may have a new value. Returns the function that stops it. A watcher waits for the one
 * before it to stop, since stopping ends the events for both. Where Excel refuses, there are no calls.
 */
export function watchCells(onChange: () => void): () => void {
  const started = lastStep.then(() => addHandlers(onChange)).catch(() => undefined);
  lastStep = started;
  return () => {
    lastStep = started.then((remove) => remove?.()).catch(() => undefined);
  };
}

async function addHandlers(onChange: () => void): Promise<() => Promise<void>> {
  const handler = async (): Promise<void> => onChange();
  const handlers = await write(async (context) => {
    const { onChanged, onCalculated } = context.workbook.worksheets;
    const added = [onChanged.add(handler), onCalculated.add(handler)] as const;
    await context.sync();
    return added;
  });
  // A handler can only be removed through the context that added it.
  return () =>
    Excel.run(handlers[0].context, async (context) => {
      for (const added of handlers) added.remove();
      await context.sync();
    });
}
