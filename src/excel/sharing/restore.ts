import { mayReferToSpill, resolveSpills } from '../../formulas/references';
import { EpqError } from '../../model/errors';
import type { Listed, Sheet } from '../../sharing/changes';
import type { LogRecord } from '../../sharing/records';
import { groupRecords, judge, locate, type Content, type Entry } from '../../sharing/restoring';
import { explain, inBatches, partOf, type Monitor } from '../session';
import { removeSheet } from '../write-sheet';
import { findSheets, loadLog } from './logs';
import { readPlaces, readSheets, restoringSteps, writePlaces } from './places';
import { areSpent } from './spent-workings';
import { namesAreEnglish } from './surroundings';

export interface Restored {
  count: number;
  leftAlone: Listed[];
  /** The names of the logs and workings that are still there. */
  keptLogs: string[];
}

/** Brings back the formulas of every log. A log is deleted once all that it records is back. */
export async function restoreWorkbook(monitor: Monitor): Promise<Restored> {
  const sheets = await readSheets(monitor);
  const { logs, workings } = await findSheets(sheets, monitor);
  if (logs.length === 0)
    throw new EpqError('This workbook has no sharing log, so there is nothing to restore.');

  const restored: Restored = { count: 0, leftAlone: [], keptLogs: [] };
  for (const [index, { sheet, number }] of logs.entries()) {
    const { records, hasOtherContent } = await loadLog(sheet, monitor);
    const leftBefore = restored.leftAlone.length;
    try {
      await restoreLog(
        records,
        sheets,
        restored,
        partOf(monitor, index / logs.length, (index + 1) / logs.length),
      );
    } catch (error) {
      throw new EpqError(`${explain(error)} Nothing is lost: choose Restore again for the rest.`);
    }
    let isSpent = restored.leftAlone.length === leftBefore;
    for (const steps of workings.filter((each) => each.number === number)) {
      const others = (await readSheets(monitor)).filter(({ id }) => id !== sheet.id && id !== steps.sheet.id);
      const mayGo = isSpent && (await areSpent(steps, others, monitor));
      if (mayGo && (await removeSheet(steps.sheet.name))) continue;
      restored.keptLogs.push(steps.sheet.name);
      // Only through its log can another Restore find what Excel would not delete.
      if (mayGo) isSpent = false;
    }
    if (!(isSpent && !hasOtherContent && (await removeSheet(sheet.name)))) restored.keptLogs.push(sheet.name);
  }
  return restored;
}

/** A formula with `A1#` in it waits until it is known whether A1 spills again. */
async function restoreLog(
  records: LogRecord[],
  sheets: Sheet[],
  restored: Restored,
  monitor: Monitor,
): Promise<void> {
  const groups = groupRecords(records);
  const needsSpill = ([record]: LogRecord[]): boolean => mayReferToSpill(record?.original ?? '');
  const work = (batch: LogRecord[][]): Promise<void> => restoreBatch(batch, sheets, restored, monitor);
  await inBatches(
    groups.filter((group) => !needsSpill(group)),
    monitor,
    work,
  );
  await inBatches(groups.filter(needsSpill), partOf(monitor, 1, 1), work);
}

async function restoreBatch(
  batch: LogRecord[][],
  sheets: Sheet[],
  restored: Restored,
  monitor: Monitor,
): Promise<void> {
  const leave = ({ where, original }: Listed, reason?: string): void =>
    void restored.leftAlone.push({ where, original, reason });
  const stillFrozen = new Map(restored.leftAlone.map(({ where }) => [where.toUpperCase(), 'A1']));
  const entries: Entry[] = [];
  for (const located of batch.map((group) => locate(group, sheets))) {
    if ('place' in located) entries.push(located);
    else leave(located, located.reason);
  }

  const placesOf = ({ place, spill }: Entry): Entry['place'][] => [place, ...spill.map((part) => part.place)];
  const contents = await readPlaces(entries.flatMap(placesOf), monitor);
  const isEnglish =
    entries.some(({ place }) => 'name' in place) &&
    (await namesAreEnglish(await readSheets(monitor), monitor));
  const jobs = entries.flatMap((entry) => {
    const verdict = judge(
      entry,
      placesOf(entry).map((place) => contents.get(place) as Content),
      isEnglish,
    );
    if (verdict.kind === 'leave') leave(entry, verdict.reason);
    if (verdict.kind !== 'restore') return [];
    if (resolveSpills(entry.original, entry.place.sheet?.name ?? '', stillFrozen) === entry.original)
      return [{ entry, steps: restoringSteps(entry, verdict.clear) }];
    leave(entry, 'It refers to a spill that was not restored.');
    return [];
  });

  const refused = await writePlaces(jobs);
  for (const { entry } of refused)
    leave(entry, 'Excel refused the formula. A table column that it uses may have a new name.');
  restored.count += jobs.length - refused.length;
}
