/** Keeps the desk's tables as the workbook has them now. */
import type { Reading } from '../../excel/read-table';
import type { Monitor } from '../../excel/session';
import type { Extra, Input, Serving } from '../desk/requests';

/** A table as it was chosen. Only cells of the workbook have a `reading`. */
export interface Chosen {
  input: Input;
  /** A range's address, or a file's name. */
  origin: string;
  reading?: Reading;
}

export const chosenFrom = (reading: Reading): Chosen => ({
  input: { grid: reading.grid },
  origin: reading.address,
  reading,
});

export type Sources = Partial<Record<Extra | 'items', Chosen>>;

/** Reads the wanted tables again. If any has changed, gives the desk all of them, and returns them. */
export async function refresh(
  desk: Serving,
  sources: Sources,
  wanted: (keyof Sources)[],
  monitor: Monitor,
): Promise<{ sources: Sources; changed: string[] }> {
  const [now, changed] = [{ ...sources }, [] as string[]];
  for (const key of wanted) {
    const reading = await sources[key]?.reading?.ifChanged(monitor);
    if (!reading) continue;
    now[key] = chosenFrom(reading);
    changed.push(reading.address);
  }
  if (changed.length > 0) {
    if (now.items && now.items !== sources.items) await desk.open(now.items.input);
    for (const extra of ['changeovers', 'holidays'] as const)
      await desk.use({ extra, input: now[extra]?.input });
  }
  return { sources: now, changed };
}
