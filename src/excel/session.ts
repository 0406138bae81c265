import { cancelled, EpqError, messageOf } from '../model/errors';

/** How a long or blocked job keeps the user informed, and how it is stopped. */
export interface Monitor {
  onCellEdit?(isEditing: boolean): void;
  /** From 0 to 1. */
  onProgress?(done: number): void;
  signal?: AbortSignal;
}

type Batch<T> = (context: Excel.RequestContext) => Promise<T>;

/** Microsoft's pages give both codes for a batch that is sent while a cell is being edited. */
const CELL_EDIT_CODES = ['InvalidOperationInCellEditMode', 'InvalidOperation'];

export function codeOf(error: unknown): string | undefined {
  return (error as Partial<OfficeExtension.Error> | undefined)?.code;
}

/** Whether Excel failed a request, as against the user cancelling or a fault of the add-in. */
export function isRefusal(error: unknown): boolean {
  return error instanceof OfficeExtension.Error;
}

/** Runs a batch that changes nothing. If a cell is being edited, says so and tries again after that. */
export async function read<T>(batch: Batch<T>, monitor: Monitor = {}): Promise<T> {
  try {
    return await Excel.run(batch);
  } catch (error) {
    if (!CELL_EDIT_CODES.includes(codeOf(error) ?? '')) throw error;
  }
  monitor.onCellEdit?.(true);
  try {
    return await write(batch);
  } finally {
    monitor.onCellEdit?.(false);
  }
}

/** Runs a batch that must not be repeated, and so waits for the end of a cell edit instead of failing. */
export function write<T>(batch: Batch<T>): Promise<T> {
  return Excel.run({ delayForCellEdit: true }, batch);
}

export function stopIfCancelled({ signal }: Monitor): void {
  if (signal?.aborted) throw cancelled();
}

/** A monitor for one stage of a job, which takes the job's progress from one share to another. */
export function partOf(monitor: Monitor, from: number, to: number): Monitor {
  return { ...monitor, onProgress: (done) => monitor.onProgress?.(from + done * (to - from)) };
}

/** Few enough ranges for Excel to answer at once, and enough to keep the round trips down. */
const BATCH_SIZE = 400;

export async function inBatches<T>(
  all: T[],
  monitor: Monitor,
  work: (batch: T[]) => Promise<void>,
): Promise<void> {
  for (let done = 0; done < all.length; done += BATCH_SIZE) {
    stopIfCancelled(monitor);
    await work(all.slice(done, done + BATCH_SIZE));
    monitor.onProgress?.(Math.min(1, (done + BATCH_SIZE) / all.length));
  }
}

/** A failure in words that end in a full stop. */
export function explain(error: unknown): string {
  if (error instanceof EpqError) return error.message;
  if (codeOf(error) === 'AccessDenied')
    return 'Excel refused the change. Unprotect the workbook or enable editing, then try again.';
  if (codeOf(error) === 'InactiveWorkbook')
    return 'Another workbook came to the front. Go back to this one, and try again.';
  return `Excel reported: ${messageOf(error).replace(/\.?\s*$/, '.')}`;
}

/** Loads what `checkEditable` needs. */
export function loadEditable({
  workbook,
}: Excel.RequestContext): () => { readOnly: boolean; locked: boolean } {
  workbook.load('readOnly');
  workbook.protection.load('protected');
  return () => ({ readOnly: workbook.readOnly, locked: workbook.protection.protected });
}

export function checkEditable({ readOnly, locked }: { readOnly: boolean; locked: boolean }): void {
  if (readOnly)
    throw new EpqError('This workbook is read-only. Enable editing or save a copy, then try again.');
  if (locked) {
    throw new EpqError(
      'This workbook is protected, so no sheet can be added. Choose Review > Protect Workbook to unprotect it, then try again.',
    );
  }
}
